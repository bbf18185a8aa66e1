//! scripts/run, its sample, and the set-up on a machine that lacks things.

use std::fs;
use std::os::unix::fs::symlink;
use std::process::{Command, Output};

use tempfile::TempDir;

use super::{CHECKOUT, both_streams, path_with, write_cargo, write_program};
use crate::support::BINARY;

/// A machine whose PATH has a few basic programs and otherwise only stand-ins, which log their
/// calls. No real package manager is in reach.
struct Machine(TempDir);

impl Machine {
    fn with(user_id: u32, stand_ins: &[&str]) -> Self {
        let machine = Self(tempfile::tempdir().unwrap());
        let path = std::env::var_os("PATH").unwrap();
        for name in ["bash", "dirname", "env", "sed", "sort"] {
            let mut places = std::env::split_paths(&path).map(|folder| folder.join(name));
            let real = places.find(|place| place.is_file()).unwrap();
            symlink(real, machine.0.path().join(name)).unwrap();
        }
        machine.program("id", &format!("echo {user_id}"));
        for name in stand_ins {
            let body = format!(r#"[ "$1" = --prefix ] || echo "{name} $*" >>"$HOME/log"; echo ok"#);
            machine.program(name, &body);
        }
        machine
    }

    fn program(&self, name: &str, body: &str) {
        write_program(&self.0.path().join(name), body);
    }

    fn run(&self, script: &str) -> Output {
        Command::new(self.0.path().join("bash"))
            .args(["-euo", "pipefail", "-c", &format!(r#"source "$0"; {script}"#)])
            .arg(format!("{CHECKOUT}/scripts/lib/setup.sh"))
            .env_clear()
            .envs([("PATH", self.0.path()), ("HOME", self.0.path())])
            .output()
            .unwrap()
    }

    fn log(&self) -> String {
        fs::read_to_string(self.0.path().join("log")).unwrap_or_default()
    }
}

#[test]
fn only_what_is_missing_is_installed_and_it_is_announced() {
    let cases = [
        (0, "apt-get", "apt-get install", "cmake libboost-dev"),
        (1000, "apt-get", "sudo env DEBIAN_FRONTEND", "cmake libboost-dev"),
        (1000, "dnf", "sudo dnf install", "cmake boost-devel"),
        (1000, "brew", "brew install", "cmake boost"),
    ];
    for (user_id, manager, command, packages) in cases {
        let machine = Machine::with(user_id, &[manager, "sudo", "git"]);
        let output = machine.run("need git cmake boost");
        let log = machine.log();
        let install = log.lines().last().unwrap();
        assert!(install.starts_with(command) && install.ends_with(packages), "{log}");
        assert!(output.status.success() && output.stdout.is_empty());
        assert!(both_streams(&output).contains(&format!("Installing {packages} with {manager}")));
    }
}

#[test]
fn a_machine_that_has_everything_is_left_alone() {
    let machine = Machine::with(0, &["apt-get", "git", "cmake"]);
    let output = machine.run("need git cmake");
    assert_eq!((output.status.code(), both_streams(&output)), (Some(0), String::new()));
    assert_eq!(machine.log(), "");
}

#[test]
fn what_cannot_be_installed_is_named() {
    let broken = Machine::with(0, &[]);
    broken.program("dnf", "exit 1");
    let cases = [
        (Machine::with(0, &[]), "install c++, then try again"),
        (Machine::with(1000, &["dnf"]), "as root, then try again: dnf install -y -q gcc-c++"),
        (Machine::with(1000, &["brew"]), "xcode-select --install"),
        (broken, "dnf could not install gcc-c++"),
    ];
    for (machine, advice) in cases {
        let output = machine.run("need c++");
        assert_eq!(output.status.code(), Some(2));
        assert!(both_streams(&output).contains(advice), "{}", both_streams(&output));
    }
}

#[test]
fn rust_is_updated_only_if_it_is_too_old() {
    for (version, updates) in [("1.9.0", true), ("1.89.1", true), ("1.900.0-nightly", false)] {
        let machine = Machine::with(0, &["rustup"]);
        machine.program("cargo", &format!("echo cargo {version}"));
        assert!(machine.run("need_rust").status.success());
        assert_eq!(machine.log().starts_with("rustup toolchain install"), updates, "{version}");
    }
}

#[test]
fn run_leaves_folder_arguments_streams_and_exit_code_to_the_scanner() {
    let folder = tempfile::tempdir().unwrap();
    let here = folder.path().canonicalize().unwrap();
    write_cargo(&here.join("bin"), r#"pwd -P; printf '[%s]' "$@"; cat; exit 1"#);
    fs::write(here.join("input"), "text").unwrap();
    let output = Command::new(format!("{CHECKOUT}/scripts/run"))
        .args(["scan", "a b", "-"])
        .current_dir(&here)
        .env("PATH", path_with(&here.join("bin")))
        .env("CARGO_TARGET_DIR", "out")
        .stdin(fs::File::open(here.join("input")).unwrap())
        .output()
        .unwrap();
    let stdout = String::from_utf8(output.stdout).unwrap();
    assert_eq!(stdout, format!("{}\n[scan][a b][-]text", here.display()));
    assert_eq!(output.status.code(), Some(1));
    assert!(here.join("out/debug/kingfisher-action").is_file());
}

#[test]
fn the_sample_shows_findings_comments_and_sarif_but_no_secret() {
    let folder = tempfile::tempdir().unwrap();
    let outputs = folder.path().join("outputs");
    let output = Command::new(format!("{CHECKOUT}/scripts/sample"))
        .arg(BINARY)
        .env("TMPDIR", folder.path())
        .env("GITHUB_OUTPUT", &outputs)
        .output()
        .unwrap();
    let shown = both_streams(&output);
    assert!(output.status.success(), "{shown}");
    for part in ["billing.py:4", "deploy.yml", "kingfisher:ignore", "primaryLocationLineHash"] {
        assert!(shown.contains(part), "no {part} in {shown}");
    }
    assert!(!regex::Regex::new("sk_live_[A-Za-z0-9]{8}").unwrap().is_match(&shown));
    assert!(!outputs.exists(), "the sample wrote to the outputs of the job around it");
}
