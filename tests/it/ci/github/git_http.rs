//! A private repository over git's smart HTTP, served by `git http-backend`.

use std::io::{Seek, Write};

use base64::Engine;
use base64::prelude::BASE64_STANDARD;
use tiny_http::Request;

use super::{State, headers, respond};
use crate::ci::project::git_command;

impl State {
    pub fn git_authorization(&self) -> String {
        format!("Basic {}", BASE64_STANDARD.encode(format!("x-access-token:{}", self.token)))
    }

    pub(super) fn serve_git(&mut self, request: Request, path: &str, query: &str, body: &[u8]) {
        self.git_requests += 1;
        if headers(&request, "authorization") != [self.git_authorization()] {
            return respond(request, 401, [("WWW-Authenticate", "Basic realm=\"GitHub\"")], vec![]);
        }
        if let Some(index) = self.faults.iter().position(|(call, _)| *call == "git") {
            self.faults.remove(index);
            return respond(request, 503, [], vec![]);
        }
        let Some(path) = path.strip_prefix("/octo/app") else {
            return respond(request, 404, [], vec![]);
        };
        let mut input = tempfile::tempfile().unwrap();
        input.write_all(body).and_then(|()| input.rewind()).unwrap();
        let header = |name| headers(&request, name).concat();
        let output = git_command(&self.repository)
            .args(["-c", "uploadpack.allowFilter=true", "http-backend"])
            .env("GIT_PROJECT_ROOT", &self.repository)
            .env("GIT_HTTP_EXPORT_ALL", "1")
            .env(
                "GIT_PROTOCOL",
                if self.refuses_ids { String::new() } else { header("git-protocol") },
            )
            .env("PATH_INFO", format!("/.git{}", path.trim_start_matches(".git")))
            .env("QUERY_STRING", query)
            .env("REQUEST_METHOD", request.method().as_str())
            .env("CONTENT_TYPE", header("content-type"))
            .env("HTTP_CONTENT_ENCODING", header("content-encoding"))
            .stdin(input)
            .output()
            .unwrap()
            .stdout;
        self.git_bytes += output.len();
        let end = output.windows(4).position(|bytes| bytes == b"\r\n\r\n").unwrap();
        let head = String::from_utf8_lossy(&output[..end]);
        let fields = head.lines().filter_map(|line| line.split_once(": "));
        respond(request, 200, fields, output[end + 4..].to_vec());
    }
}
