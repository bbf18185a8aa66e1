//! A loopback server that serves a folder and notes what it was asked for.

use std::path::PathBuf;
use std::sync::{Arc, Mutex};

use tiny_http::{Response, Server};

use crate::support::http;

pub struct Files {
    server: Arc<Server>,
    asked: Arc<Mutex<Vec<String>>>,
}

impl Files {
    pub fn serve(folder: PathBuf) -> Self {
        let server = Arc::new(Server::http("127.0.0.1:0").unwrap());
        let files = Self { server: Arc::clone(&server), asked: Arc::default() };
        let asked = Arc::clone(&files.asked);
        std::thread::spawn(move || {
            for request in server.incoming_requests() {
                let path = request.url().split('?').next().unwrap().to_owned();
                let response = match std::fs::read(folder.join(&path[1..])) {
                    Ok(bytes) => Response::from_data(bytes),
                    Err(_) => Response::from_data([]).with_status_code(404),
                };
                asked.lock().unwrap().push(path);
                http::answer(request, response);
            }
        });
        files
    }

    pub fn url(&self) -> String {
        format!("http://{}", self.server.server_addr())
    }

    pub fn asked(&self) -> Vec<String> {
        self.asked.lock().unwrap().clone()
    }
}

impl Drop for Files {
    fn drop(&mut self) {
        self.server.unblock();
    }
}
