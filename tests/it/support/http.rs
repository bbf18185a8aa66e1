//! How every loopback stand-in answers.

use std::io::{Cursor, Write};

use tiny_http::{HTTPVersion, Request, Response};

/// Also tells the client to hang up. Of connections that arrive together, `tiny_http` may leave one
/// waiting until another ends, and a client that keeps the others alive would wait for ever.
pub fn answer(request: Request, response: Response<Cursor<Vec<u8>>>) {
    let mut bytes = Vec::new();
    let is_head = request.method().as_str() == "HEAD";
    response.raw_print(&mut bytes, HTTPVersion(1, 1), request.headers(), is_head, None).unwrap();
    // `add_header` drops this one.
    let headers = bytes.iter().position(|byte| *byte == b'\n').unwrap() + 1;
    bytes.splice(headers..headers, *b"Connection: close\r\n");
    let mut client = request.into_writer();
    // The client may have given up.
    let _ = client.write_all(&bytes).and_then(|()| client.flush());
}
