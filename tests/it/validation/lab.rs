//! A project whose scans can reach only loopback. Every vendor with a check is given a stand-in's
//! URL, and a request that went elsewhere all the same would meet a proxy that refuses it.

use std::collections::BTreeMap;
use std::fs;
use std::sync::{Arc, LazyLock, Mutex};
use std::thread;

use tiny_http::{Header, Response, Server};

use crate::support::{Project, Run};

/// GitHub's replies.
pub const ACTIVE: (u16, &str) = (200, r#"{"login":"ada","id":7}"#);
pub const REJECTED: (u16, &str) = (401, r#"{"message":"Bad credentials"}"#);

/// Read from the rule files, so that a new check cannot be forgotten here.
pub static VENDORS: LazyLock<Vec<String>> = LazyLock::new(|| {
    let files = fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/rules/secrets")).unwrap();
    files
        .map(|entry| entry.unwrap().path())
        .filter(|file| fs::read_to_string(file).unwrap().contains("\nchecks:"))
        .map(|file| file.file_stem().unwrap().to_str().unwrap().to_owned())
        .collect()
});

#[derive(Clone, Debug)]
pub struct Call {
    pub method: String,
    pub url: String,
    /// By lower-case name.
    pub headers: BTreeMap<String, String>,
    pub body: String,
}

impl Call {
    pub fn holds(&self, text: &str) -> bool {
        self.headers.values().chain([&self.url, &self.body]).any(|part| part.contains(text))
    }
}

#[derive(Clone)]
pub struct Reply {
    status: u16,
    body: String,
    headers: Vec<Header>,
}

impl Reply {
    pub fn new(status: u16, body: &str) -> Self {
        Self { status, body: body.to_owned(), headers: Vec::new() }
    }

    pub fn with(mut self, name: &str, value: &str) -> Self {
        self.headers.push(Header::from_bytes(name, value).unwrap());
        self
    }
}

impl From<(u16, &str)> for Reply {
    fn from((status, body): (u16, &str)) -> Self {
        Self::new(status, body)
    }
}

pub struct StandIn {
    pub url: String,
    server: Arc<Server>,
    calls: Arc<Mutex<Vec<Call>>>,
}

impl StandIn {
    pub fn new(answer: impl Fn(&Call) -> Reply + Send + Sync + 'static) -> Self {
        let server = Arc::new(Server::http("127.0.0.1:0").unwrap());
        let url = format!("http://{}", server.server_addr());
        let stand_in = Self { url, server: server.clone(), calls: Arc::default() };
        let (calls, answer) = (stand_in.calls.clone(), Arc::new(answer));
        thread::spawn(move || {
            for mut request in server.incoming_requests() {
                let mut call = Call {
                    method: request.method().to_string(),
                    url: request.url().to_owned(),
                    headers: BTreeMap::new(),
                    body: String::new(),
                };
                for Header { field, value } in request.headers() {
                    call.headers.insert(field.to_string().to_lowercase(), value.to_string());
                }
                let _ = request.as_reader().read_to_string(&mut call.body);
                calls.lock().unwrap().push(call.clone());
                let answer = answer.clone();
                thread::spawn(move || {
                    let Reply { status, body, headers } = answer(&call);
                    let response = Response::from_string(body).with_status_code(status);
                    let response = headers.into_iter().fold(response, Response::with_header);
                    crate::support::http::answer(request, response);
                });
            }
        });
        stand_in
    }

    pub fn answering(reply: impl Into<Reply>) -> Self {
        let reply = reply.into();
        Self::new(move |_| reply.clone())
    }

    pub fn calls(&self) -> Vec<Call> {
        self.calls.lock().unwrap().clone()
    }
}

impl Drop for StandIn {
    fn drop(&mut self) {
        self.server.unblock();
    }
}

pub struct Lab {
    pub project: Project,
    /// Serves each vendor under `/to-VENDOR`.
    pub vendors: StandIn,
    /// By vendor, the ports on loopback that serve instead.
    pub ports: BTreeMap<&'static str, u16>,
    pub timeout_seconds: u32,
    proxy: StandIn,
}

impl Lab {
    pub fn new(answer: impl Fn(&Call) -> Reply + Send + Sync + 'static) -> Self {
        Self {
            project: Project::repo(),
            vendors: StandIn::new(answer),
            ports: BTreeMap::new(),
            timeout_seconds: 10,
            proxy: StandIn::answering((403, "")),
        }
    }

    pub fn answering(reply: impl Into<Reply>) -> Self {
        let reply = reply.into();
        Self::new(move |_| reply.clone())
    }

    pub fn calls(&self) -> Vec<Call> {
        self.vendors.calls()
    }

    /// Runs `scan` with every vendor's URL.
    pub fn run(&self, arguments: &[&str]) -> Run {
        let mut command = self.project.command();
        command.arg("scan").env("KINGFISHER_HTTP_TIMEOUT", self.timeout_seconds.to_string());
        for name in ["http_proxy", "https_proxy", "all_proxy"] {
            command.env(name, &self.proxy.url).env(name.to_uppercase(), &self.proxy.url);
        }
        for vendor in VENDORS.iter() {
            command.arg("--validate-url").arg(match self.ports.get(vendor.as_str()) {
                Some(port) => format!("{vendor}=http://127.0.0.1:{port}"),
                None => format!("{vendor}={}/to-{vendor}", self.vendors.url),
            });
        }
        let run = Run::of(command.args(arguments), b"");
        assert_eq!(self.proxy.calls().len(), 0, "a request was not for its stand-in");
        run
    }

    /// Validates, and reports as JSON.
    pub fn scan(&self, arguments: &[&str]) -> Run {
        self.run(&[&["--validate", "--format", "json"], arguments].concat())
    }
}

/// Each finding's `validation`, in the order of paths and lines.
pub fn states(run: &Run) -> Vec<String> {
    let mut findings = run.findings();
    findings
        .sort_by_key(|one| (one["path"].to_string(), one["line"].as_u64(), one["column"].as_u64()));
    findings.iter().map(|one| one["validation"].as_str().unwrap_or("null").to_owned()).collect()
}

/// `<a8>` becomes 8 random letters and digits. `u` is upper case, `h` hex and `d` digits.
pub fn filled(template: &str, seed: u64) -> String {
    let mut random = fastrand::Rng::with_seed(seed);
    let place = regex::Regex::new(r"<([auhd])(\d+)>").unwrap();
    let fill = |groups: &regex::Captures| -> String {
        let character = |_| match &groups[1] {
            "a" => random.alphanumeric(),
            "u" => random.uppercase(),
            "h" => random.digit(16),
            _ => random.digit(10),
        };
        (0..groups[2].parse::<usize>().unwrap()).map(character).collect()
    };
    place.replace_all(template, fill).into_owned()
}
