//! The three ways that the action gets its binary: given, released, or built.

use std::collections::HashMap;
use std::env::consts::{ARCH, OS};
use std::os::unix::fs::symlink;
use std::process::Command;
use std::sync::Arc;
use std::{fs, thread};

use sha2::{Digest, Sha256};
use tiny_http::{Response, Server};

use super::runner::{Outcome, Runner, scanner};
use super::{CHECKOUT, write_program};

const RELEASE: &str = concat!("/acme/scanner/releases/download/v", env!("CARGO_PKG_VERSION"));

/// A loopback server with one release, of the repository acme/scanner.
struct Releases(Arc<Server>);

impl Releases {
    fn serve(files: Vec<(String, Vec<u8>)>) -> Self {
        let server = Arc::new(Server::http("127.0.0.1:0").unwrap());
        let files: HashMap<_, _> =
            files.into_iter().map(|(name, bytes)| (format!("{RELEASE}/{name}"), bytes)).collect();
        let listener = Arc::clone(&server);
        thread::spawn(move || {
            for request in listener.incoming_requests() {
                let response = match files.get(request.url()) {
                    Some(bytes) => Response::from_data(bytes.clone()),
                    None => Response::from_data([]).with_status_code(404),
                };
                crate::support::http::answer(request, response);
            }
        });
        Self(server)
    }

    fn of(program: &str) -> Self {
        let archive = archive(program);
        Self::serve(vec![checksums(&asset(), &archive), (asset(), archive)])
    }

    fn url(&self) -> String {
        format!("http://{}", self.0.server_addr())
    }

    fn runner(&self) -> Runner {
        let mut runner = Runner::new();
        runner.environment.insert("GITHUB_SERVER_URL", self.url());
        runner.context.insert("github.action_repository".into(), "acme/scanner".into());
        runner
    }
}

impl Drop for Releases {
    fn drop(&mut self) {
        self.0.unblock();
    }
}

fn asset() -> String {
    format!("kingfisher-action-{OS}-{}.tar.gz", ARCH.replace("aarch64", "arm64"))
}

fn archive(program: &str) -> Vec<u8> {
    let folder = tempfile::tempdir().unwrap();
    write_program(&folder.path().join("kingfisher-action"), program);
    let mut tar = Command::new("tar");
    tar.args(["-czf", "-", "kingfisher-action"]).current_dir(&folder).output().unwrap().stdout
}

fn checksums(name: &str, content: &[u8]) -> (String, Vec<u8>) {
    let sum: String = Sha256::digest(content).iter().map(|byte| format!("{byte:02x}")).collect();
    ("SHA256SUMS".into(), format!("{}  other.tar.gz\n{sum}  {name}\n", "0".repeat(64)).into())
}

#[track_caller]
fn assert_ran(outcome: &Outcome, origin: &str) {
    assert_eq!((outcome.code, &*outcome.outputs["findings"]), (0, origin), "{}", outcome.log);
    assert_eq!(outcome.log.contains("::notice"), origin == "built", "{}", outcome.log);
}

#[track_caller]
fn assert_refused(runner: &Runner, inputs: &[(&str, &str)], reason: &str) {
    let Outcome { code, log, .. } = runner.run(inputs);
    assert!(code == 2 && log.contains("::error") && log.contains(reason), "{code}: {log}");
    assert_eq!(runner.arguments(), None);
}

#[test]
fn a_given_binary_comes_before_the_release() {
    let releases = Releases::of(&scanner("released"));
    let runner = releases.runner();
    write_program(&runner.path("work space/my tools/scanner"), &scanner("by-path"));
    write_program(&runner.path("bin/scanner"), &scanner("by-name"));
    assert_ran(&runner.run(&[("binary", "my tools/scanner")]), "by-path");
    assert_ran(&runner.run(&[("binary", "scanner")]), "by-name");
}

#[test]
fn a_given_binary_that_cannot_run_is_an_error() {
    let runner = Runner::new();
    write_program(&runner.path("work space/in-workspace"), &scanner("workspace"));
    fs::write(runner.path("work space/plain"), "").unwrap();
    assert_refused(&runner, &[("binary", "./absent")], "no such file");
    assert_refused(&runner, &[("binary", "./plain")], "not executable");
    assert_refused(&runner, &[("binary", "in-workspace")], "not on PATH");
    assert_refused(&runner, &[("binary", "./a\nfindings=0")], "line break");
}

#[test]
fn with_no_inputs_the_release_of_its_own_version_runs() {
    let releases = Releases::of(&scanner("released"));
    let runner = releases.runner();
    assert_ran(&runner.run(&[]), "released");
    assert_eq!(runner.read("bin/cargo.log"), None);
    assert_eq!(fs::read_dir(runner.path("work space")).unwrap().count(), 0);
}

#[test]
fn inside_another_action_it_still_finds_its_own_repository() {
    let releases = Releases::of(&scanner("released"));
    let mut runner = releases.runner();
    runner.context.insert("github.action_repository".into(), "acme/outer".into());
    runner.action_path = runner.path("_actions/acme/scanner/release/v1");
    fs::create_dir_all(runner.action_path.parent().unwrap()).unwrap();
    symlink(CHECKOUT, &runner.action_path).unwrap();
    assert_ran(&runner.run(&[]), "released");
}

#[test]
fn releases_can_come_from_a_mirror() {
    let mirror = Releases::of(&scanner("mirrored"));
    let url = format!("{}/acme/scanner/releases/", mirror.url());
    assert_ran(&Runner::new().run(&[("releases-url", &url)]), "mirrored");
}

#[test]
fn a_wrong_checksum_is_fatal() {
    let published = checksums(&asset(), &archive(&scanner("released")));
    let releases = Releases::serve(vec![published, (asset(), archive(r#"touch "$HOME/ran""#))]);
    let runner = releases.runner();
    assert_refused(&runner, &[], "but SHA256SUMS says");
    assert_eq!((runner.read("ran"), runner.read("bin/cargo.log")), (None, None));
}

#[test]
fn every_form_of_checksum_line_is_checked() {
    let good = archive(&scanner("released"));
    let sum: String = Sha256::digest(&good).iter().map(|byte| format!("{byte:02X}")).collect();
    for form in ["SUM *FILE\n", "SUM  ./FILE\r\n", "SHA256 (FILE) = SUM\n"] {
        let serve = |sum: &str| {
            let line = form.replace("SUM", sum).replace("FILE", &asset());
            Releases::serve(vec![("SHA256SUMS".into(), line.into()), (asset(), good.clone())])
        };
        assert_ran(&serve(&sum).runner().run(&[]), "released");
        assert_refused(&serve(&"0".repeat(64)).runner(), &[], "but SHA256SUMS says");
    }
}

#[test]
fn a_release_that_is_no_archive_is_fatal() {
    let releases = Releases::serve(vec![checksums(&asset(), b"text"), (asset(), b"text".into())]);
    assert_refused(&releases.runner(), &[], "does not hold");
}

#[test]
fn without_a_usable_release_it_builds_and_says_why() {
    let good = archive(&scanner("released"));
    let cases = [
        (Releases::serve(vec![(asset(), good.clone())]), "SHA256SUMS could not be downloaded"),
        (Releases::serve(vec![checksums(&asset(), &good)]), ".tar.gz could not be downloaded"),
        (Releases::serve(vec![checksums("x", &good), (asset(), good)]), "does not list"),
        (Releases::of("exit 127"), "does not run on this system"),
    ];
    for (releases, reason) in cases {
        let outcome = releases.runner().run(&[]);
        assert_ran(&outcome, "built");
        assert!(outcome.log.contains(reason), "{}", outcome.log);
    }
}

#[test]
fn a_build_runs_in_the_actions_folder_and_without_the_token() {
    let runner = Runner::new();
    assert_ran(&runner.run(&[]), "built");
    let checkout = fs::canonicalize(CHECKOUT).unwrap();
    let expected = format!("{} token= build --locked --profile release\n", checkout.display());
    assert_eq!(runner.read("bin/cargo.log"), Some(expected));
}

#[test]
fn a_failed_build_fails_the_step() {
    let runner = Runner::new();
    write_program(&runner.path("bin/cargo"), r#"[ "$1" = --version ] && echo cargo 1.999.0"#);
    assert_refused(&runner, &[], "the build failed");
}

#[test]
fn windows_gets_no_build_from_source() {
    let mut runner = Runner::new();
    runner.environment.insert("RUNNER_OS", "Windows".into());
    assert_refused(&runner, &[], "Linux or macOS runner");
}
