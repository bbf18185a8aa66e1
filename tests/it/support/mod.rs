//! A throw-away project to run the binary in, and credentials made up at run time.
#![allow(dead_code)]

pub mod fake;
pub mod http;
pub mod sarif;

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use serde_json::Value;

pub const BINARY: &str = env!("CARGO_BIN_EXE_kingfisher-action");

pub struct Project {
    pub root: PathBuf,
    _folder: tempfile::TempDir,
}

pub struct Run {
    pub code: i32,
    pub stdout: String,
    pub stderr: String,
}

/// A command that sees neither this machine's git settings nor a CI runner's variables.
pub fn isolated(program: &str, folder: &Path) -> Command {
    let mut command = Command::new(program);
    command.current_dir(folder).env_clear().env("PATH", std::env::var_os("PATH").unwrap());
    command
        .env("HOME", folder)
        .env("GIT_CONFIG_GLOBAL", "/dev/null")
        .env("GIT_CONFIG_NOSYSTEM", "1");
    for role in ["AUTHOR", "COMMITTER"] {
        command
            .env(format!("GIT_{role}_NAME"), "test")
            .env(format!("GIT_{role}_EMAIL"), "test@example.com");
    }
    command
}

impl Project {
    /// A folder that is not a repository.
    pub fn folder() -> Self {
        let folder = tempfile::tempdir().unwrap();
        Self { root: folder.path().canonicalize().unwrap(), _folder: folder }
    }

    /// A repository with one commit on `main`.
    pub fn repo() -> Self {
        let project = Self::folder();
        project.git(&["init", "-q", "-b", "main"]);
        project.write("README.md", "# Project\n");
        project.commit("Start");
        project
    }

    pub fn write(&self, path: &str, content: impl AsRef<[u8]>) -> &Self {
        let path = self.root.join(path);
        std::fs::create_dir_all(path.parent().unwrap()).unwrap();
        std::fs::write(path, content).unwrap();
        self
    }

    pub fn read(&self, path: &str) -> String {
        std::fs::read_to_string(self.root.join(path)).unwrap()
    }

    pub fn git(&self, arguments: &[&str]) -> String {
        let run = Run::of(isolated("git", &self.root).args(arguments), b"");
        assert_eq!(run.code, 0, "git {arguments:?}: {}", run.stderr);
        run.stdout.trim().to_owned()
    }

    /// Commits everything and returns the commit's id.
    pub fn commit(&self, message: &str) -> String {
        self.git(&["add", "-A"]);
        self.git(&["commit", "-q", "--allow-empty", "-m", message]);
        self.git(&["rev-parse", "HEAD"])
    }

    pub fn command(&self) -> Command {
        isolated(BINARY, &self.root)
    }

    pub fn run(&self, arguments: &[&str]) -> Run {
        Run::of(self.command().args(arguments), b"")
    }

    /// Runs `scan --format json` with more arguments.
    pub fn scan(&self, arguments: &[&str]) -> Run {
        self.run(&[&["scan", "--format", "json"], arguments].concat())
    }
}

impl Run {
    pub fn of(command: &mut Command, input: &[u8]) -> Self {
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        let mut child = command.spawn().unwrap();
        child.stdin.take().unwrap().write_all(input).unwrap();
        let output = child.wait_with_output().unwrap();
        Self {
            code: output.status.code().expect("the process was killed"),
            stdout: String::from_utf8(output.stdout).unwrap(),
            stderr: String::from_utf8(output.stderr).unwrap(),
        }
    }

    pub fn json(&self) -> Value {
        serde_json::from_str(&self.stdout)
            .unwrap_or_else(|error| panic!("{error}\n{}", self.stderr))
    }

    pub fn findings(&self) -> Vec<Value> {
        self.json()["findings"].as_array().unwrap().clone()
    }

    /// `path:line` of each finding of a JSON report.
    pub fn places(&self) -> Vec<String> {
        let place = |one: &Value| format!("{}:{}", one["path"].as_str().unwrap(), one["line"]);
        self.findings().iter().map(place).collect()
    }

    /// The rule id of each finding of a JSON report.
    pub fn rules(&self) -> Vec<String> {
        self.findings().iter().map(|one| one["rule"].as_str().unwrap().to_owned()).collect()
    }

    #[track_caller]
    pub fn assert_error(&self, expected: &[&str]) {
        assert_eq!(self.code, 2, "{}{}", self.stdout, self.stderr);
        for text in expected {
            assert!(self.stderr.contains(text), "no `{text}` in: {}", self.stderr);
        }
    }

    #[track_caller]
    pub fn assert_hides(&self, secret: &str) {
        assert_hidden_in(&[&*self.stdout, &self.stderr].concat(), secret);
    }
}

/// No six characters of it in a row, but for a public prefix such as `ghp_`.
#[track_caller]
pub fn assert_hidden_in(text: &str, secret: &str) {
    let prefix = secret.get(..8).and_then(|start| start.rfind('_')).map_or(0, |at| at + 1);
    let characters: Vec<char> = secret[prefix..].chars().collect();
    for piece in characters.windows(characters.len().min(6)).map(String::from_iter) {
        assert!(!text.contains(&piece), "`{piece}` of a secret was repeated in: {text}");
    }
}
