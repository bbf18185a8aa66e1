//! `ci --validate`, against a stand-in for the vendor on the loopback interface.

use std::collections::HashSet;
use std::sync::{Arc, Mutex};
use std::thread;

use serde_json::json;
use tiny_http::{Header, Response, Server};

use super::job::{Job, assert_has};
use super::project::Project;

#[derive(Default)]
struct Tokens {
    live: HashSet<String>,
    requests: usize,
}

struct Vendor {
    server: Arc<Server>,
    tokens: Arc<Mutex<Tokens>>,
}

impl Vendor {
    fn knowing(live: &[&str]) -> Self {
        let server = Arc::new(Server::http("127.0.0.1:0").unwrap());
        let live = live.iter().map(|token| format!("Bearer {token}")).collect();
        let tokens = Arc::new(Mutex::new(Tokens { live, requests: 0 }));
        let (listener, shared) = (server.clone(), tokens.clone());
        thread::spawn(move || {
            for request in listener.incoming_requests() {
                let mut tokens = shared.lock().unwrap();
                tokens.requests += 1;
                let is_live =
                    request.headers().iter().any(|it| tokens.live.contains(it.value.as_str()));
                let (status, body) = match is_live {
                    true => (200, json!({ "login": "octocat", "id": 1 })),
                    false => (401, json!({ "message": "Bad credentials" })),
                };
                let header = Header::from_bytes("Content-Type", "application/json").unwrap();
                let reply = Response::from_string(body.to_string()).with_header(header);
                crate::support::http::answer(request, reply.with_status_code(status));
            }
        });
        Self { server, tokens }
    }

    /// As the proxy too, it would refuse a request that was meant for a real vendor.
    fn asked_by<'a>(&self, job: Job<'a>) -> Job<'a> {
        let url = format!("http://{}", self.server.server_addr());
        job.args(&format!("--validate --validate-url github={url}")).env("https_proxy", &url)
    }

    fn requests(&self) -> usize {
        self.tokens.lock().unwrap().requests
    }
}

impl Drop for Vendor {
    fn drop(&mut self) {
        self.server.unblock();
    }
}

#[test]
fn remove_revoke_rerun_turns_the_check_green() {
    let project = Project::new();
    let token = project.token();
    let vendor = Vendor::knowing(&[&token]);
    project.commit(&[("app.txt", &token)]);
    let run = |code| vendor.asked_by(project.pull_request()).expect(code);

    let annotation = run(1).annotation("error");
    for words in ["it is active", "1. Remove it", "2. Revoke it", "3. Rerun the check"] {
        assert_has(&annotation, words);
    }
    project.commit(&[("app.txt", "")]);
    run(1);
    assert_has(&project.state().inline[0].body, "2. Rerun the check");
    vendor.tokens.lock().unwrap().live.clear();
    run(0);

    let state = project.state();
    for text in [&state.inline[0].body, &state.timeline[0].body] {
        assert_has(text, "This does not block the check");
        assert_has(text, "rejected");
    }
}

#[test]
fn active_keys_come_first() {
    let project = Project::new();
    let (dead, live) = (project.token(), project.token());
    let vendor = Vendor::knowing(&[&live]);
    project.commit(&[("a.txt", &dead), ("b.txt", &live)]);

    let run = vendor.asked_by(project.pull_request()).expect(1);

    assert_has(run.commands("error")[0], "file=b.txt");
    let state = project.state();
    assert_eq!((&*state.inline[0].path, vendor.requests()), ("b.txt", 2));
    for text in [&run.summary, &state.timeline[0].body] {
        assert_has(text, "2 findings.\n\n**Active: revoke these first**\n\n- [`b.txt:1`]");
    }
}

#[test]
fn a_forks_keys_are_sent_nowhere_under_any_event() {
    for (project, requests) in [(Project::forked(), 0), (Project::new(), 5)] {
        let vendor = Vendor::knowing(&[]);
        let head = project.commit(&[("app.py", &project.leak())]);
        let queue = &format!("refs/heads/gh-readonly-queue/main/pr-7-{}", project.first);
        project.git(&["update-ref", queue, &head]);
        let group = json!({ "base_sha": project.first, "head_sha": head, "head_ref": queue });
        let comment = json!({ "issue": { "pull_request": {} } });

        for job in [
            project.pull_request(),
            project.pull_request_target(),
            project.workflow_run(),
            Job::new(&project, "merge_group", queue, json!({ "merge_group": group })),
            project.push(queue, &project.first),
            // Its event does not say where the pull request is from.
            Job::new(&project, "issue_comment", "refs/heads/feature", comment),
        ] {
            vendor.asked_by(job).expect(1);
        }

        assert_eq!(vendor.requests(), requests);
    }
}

#[test]
fn a_push_asks_once_and_a_dismissed_key_is_not_sent() {
    let project = Project::new();
    let vendor = Vendor::knowing(&[]);
    project.commit(&[("app.py", &project.leak())]);
    let job = vendor.asked_by(project.push("refs/heads/feature", &project.first));

    assert_has(&job.expect(1).sarif["runs"][0]["results"].to_string(), "rejected");
    project.state().dismiss(0, "");
    project.commit(&[("more.py", &project.leak())]);
    vendor.asked_by(project.push("refs/heads/feature", &project.first)).expect(1);

    assert_eq!(vendor.requests(), 2);
}
