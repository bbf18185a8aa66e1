//! A stateful stand-in for GitHub on the loopback interface: REST, GraphQL and git over HTTP,
//! for pull request 7 of `octo/app`.

mod alerts;
mod api;
mod git_http;
mod graphql;
mod openapi;
mod shapes;

use std::collections::{BTreeSet, VecDeque};
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, MutexGuard};
use std::thread;
use std::time::Instant;

use serde_json::{Value, json};
use tiny_http::{Header, Request, Response, Server};

pub use alerts::Dismissal;

pub const ACTIONS: &str = "github-actions[bot]";

#[derive(Clone, Debug, Default)]
pub struct Comment {
    pub id: u64,
    pub author: String,
    pub body: String,
    pub path: String,
    pub line: u64,
    pub commit: String,
    pub reply_to: Option<u64>,
}

pub struct Upload {
    pub commit: String,
    pub reference: String,
    pub sarif: Value,
}

pub struct Call {
    /// Such as `POST pulls/7/reviews`.
    pub name: String,
    pub url: String,
    pub body: Value,
    pub at: Instant,
}

/// What happens to one call in place of its proper answer.
pub enum Fault {
    Status(u16),
    RateLimit(u16, Vec<(&'static str, String)>),
    /// The 422 for comments that come too quickly.
    Throttle,
    LandsButFails,
    LandsButHangs,
}

#[derive(Default)]
pub struct State {
    pub token: String,
    /// Who the token belongs to.
    pub login: String,
    pub is_read_only: bool,
    pub cannot_resolve: bool,
    pub code_scanning_is_off: bool,
    /// Speaks git's old protocol, and hands out only what refs point at.
    pub refuses_ids: bool,
    /// `/api/v3` on Enterprise Server.
    pub api_prefix: &'static str,
    pub without_patch: Vec<&'static str>,
    /// Files whose lines look fine in the patch, and draw a 422 all the same.
    pub rejects_lines_in: Vec<&'static str>,
    /// Answers to polls for an upload. `complete` once they are used up.
    pub processing: VecDeque<Value>,
    /// Each is used once, on the first call of that name.
    pub faults: Vec<(&'static str, Fault)>,

    /// The pull request, as its last event had it.
    pub pull: Value,
    pub dismissals: Vec<Dismissal>,
    pub inline: Vec<Comment>,
    pub timeline: Vec<Comment>,
    /// Their bodies.
    pub reviews: Vec<String>,
    pub resolved: BTreeSet<u64>,
    pub uploads: Vec<Upload>,
    pub calls: Vec<Call>,
    pub git_requests: usize,
    pub git_bytes: usize,
    /// Requests and replies that GitHub's description does not allow.
    pub violations: Vec<String>,
    repository: PathBuf,
    hanging: Vec<Request>,
}

pub struct GitHub {
    pub url: String,
    server: Arc<Server>,
    state: Arc<Mutex<State>>,
}

impl GitHub {
    pub fn serve(repository: &Path, token: &str) -> Self {
        openapi::load();
        let server = Arc::new(Server::http("127.0.0.1:0").unwrap());
        let state = Arc::new(Mutex::new(State {
            token: token.into(),
            login: ACTIONS.into(),
            repository: repository.into(),
            ..State::default()
        }));
        let (listener, shared) = (server.clone(), state.clone());
        thread::spawn(move || {
            listener.incoming_requests().for_each(|request| shared.lock().unwrap().handle(request));
        });
        Self { url: format!("http://{}", server.server_addr()), server, state }
    }

    pub fn state(&self) -> MutexGuard<'_, State> {
        self.state.lock().unwrap()
    }
}

impl Drop for GitHub {
    fn drop(&mut self) {
        self.server.unblock();
    }
}

struct Reply {
    status: u16,
    body: Value,
    headers: Vec<(&'static str, String)>,
}

impl Reply {
    fn new(status: u16, body: Value) -> Self {
        Self { status, body, headers: Vec::new() }
    }

    fn error(status: u16, message: &str) -> Self {
        Self::new(status, json!({ "message": message, "documentation_url": "https://example.com" }))
    }
}

impl State {
    pub fn count(&self, name: &str) -> usize {
        self.calls.iter().filter(|call| call.name == name).count()
    }

    /// Adds a comment, inline if it has a path, and returns it with its id.
    pub fn add(&mut self, comment: Comment) -> Comment {
        // Real ids no longer fit in 32 bits.
        let id = (1 << 32) + (self.inline.len() + self.timeline.len()) as u64;
        let list = if comment.path.is_empty() { &mut self.timeline } else { &mut self.inline };
        list.push(Comment { id, ..comment });
        list[list.len() - 1].clone()
    }

    fn handle(&mut self, mut request: Request) {
        let mut body = Vec::new();
        request.as_reader().read_to_end(&mut body).unwrap();
        // A proxy is given the whole URL.
        let url = request.url().to_owned();
        let local =
            url.strip_prefix("http://").map_or(&*url, |rest| &rest[rest.find('/').unwrap()..]);
        let (path, query) = local.split_once('?').unwrap_or((local, ""));
        if path.starts_with("/octo/") {
            return self.serve_git(request, path, query, &body);
        }
        let method = request.method().to_string();
        let graphql = format!("{}/graphql", self.api_prefix.trim_end_matches("/v3"));
        let path =
            if path == graphql { "/graphql" } else { path.strip_prefix(self.api_prefix).unwrap() };
        let name = format!("{method} {}", path.strip_prefix("/repos/octo/app/").unwrap_or(path));
        if !headers(&request, "transfer-encoding").is_empty() {
            self.violations.push(format!("{name} comes in chunks, which some proxies refuse"));
        }
        let body: Value = serde_json::from_slice(&body).unwrap_or_default();
        let at = Instant::now();
        self.calls.push(Call { name: name.clone(), url: url.clone(), body: body.clone(), at });

        self.violations.extend(openapi::check_request(&method, path, query, &body));
        let fault = self.faults.iter().position(|(call, _)| *call == name);
        let reply = match fault.map(|index| self.faults.remove(index).1) {
            _ if headers(&request, "authorization") != [format!("Bearer {}", self.token)] => {
                Reply::error(401, "Bad credentials")
            }
            Some(Fault::Status(status)) => Reply::error(status, "Something went wrong"),
            Some(Fault::Throttle) => {
                let errors = ["was submitted too quickly"];
                Reply::new(422, json!({ "message": "Unprocessable Entity", "errors": errors }))
            }
            Some(Fault::RateLimit(status, headers)) => {
                Reply { headers, ..Reply::error(status, "You have exceeded a limit") }
            }
            fault => {
                let reply = self.answer(&name, query, &body);
                self.violations.extend(openapi::check_reply(
                    &method,
                    path,
                    reply.status,
                    &reply.body,
                ));
                match fault {
                    Some(Fault::LandsButHangs) => return self.hanging.push(request),
                    Some(_) => Reply::error(502, "Bad gateway"),
                    None => reply,
                }
            }
        };
        let headers = reply.headers.iter().map(|(name, value)| (*name, &**value));
        let headers = headers.chain([("Content-Type", "application/json")]);
        respond(request, reply.status, headers, reply.body.to_string().into_bytes());
    }
}

fn headers(request: &Request, name: &'static str) -> Vec<String> {
    let named = request.headers().iter().filter(|header| header.field.equiv(name));
    named.map(|header| header.value.to_string()).collect()
}

fn respond<'a>(
    request: Request,
    status: u16,
    headers: impl IntoIterator<Item = (&'a str, &'a str)>,
    body: Vec<u8>,
) {
    let mut response = Response::from_data(body).with_status_code(status);
    for (name, value) in headers {
        response.add_header(Header::from_bytes(name, value).unwrap());
    }
    crate::support::http::answer(request, response);
}
