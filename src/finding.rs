//! What a scan produces. Every stage before reporting fills these in, and every output reads them.
//!
//! All text here is already free of secrets. It is not yet escaped: paths, messages and snippets
//! come from the scanned repository, and each output must keep them from being read as markup.

use std::collections::BTreeMap;
use std::fmt;
use std::ops::Range;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

pub use crate::rules::confidence::Confidence;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Level {
    Note,
    Warning,
    Error,
}

impl Level {
    pub fn as_str(self) -> &'static str {
        match self {
            Self::Note => "note",
            Self::Warning => "warning",
            Self::Error => "error",
        }
    }
}

/// Both count from 1. Columns count UTF-16 code units, and only `\n` ends a line.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Position {
    pub line: usize,
    pub column: usize,
}

/// `end` is exclusive.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
pub struct Region {
    pub start: Position,
    pub end: Position,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Kind {
    Secret,
    Code,
}

/// What people are told about a rule.
#[derive(Debug)]
pub struct RuleInfo {
    pub id: String,
    pub kind: Kind,
    /// A short title, such as "GitHub personal access token".
    pub name: String,
    /// How to revoke the secret, or the code rule's description.
    pub help: String,
    pub url: Option<String>,
    /// Always true for secrets.
    pub is_security: bool,
    pub cwe: Option<String>,
}

#[derive(Clone, Debug)]
pub struct Finding {
    pub rule: Arc<RuleInfo>,
    /// With forward slashes, relative to the repository or to the current folder.
    pub path: String,
    pub region: Region,
    pub level: Level,
    /// `None` for code rules.
    pub confidence: Option<Confidence>,
    pub message: String,
    /// 32 hex digits over rule, path, value and occurrence number.
    pub fingerprint: String,
    /// That of the first occurrence, and so the same for all copies in the file.
    pub first_fingerprint: String,
    /// The secret's public prefix, if any, and a mask. `None` for code rules.
    pub masked: Option<String>,
    pub snippet: Snippet,
    /// Set when the secret is gone at the head. `region` then refers to this commit.
    pub commit: Option<String>,
    pub fixes: Vec<Fix>,
    pub suggestion: Option<Suggestion>,
}

/// The finding's first line, masked and cut to a readable length.
#[derive(Clone, Debug, Default)]
pub struct Snippet {
    pub text: String,
    /// Byte offsets into `text`.
    pub highlight: Range<usize>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Fix {
    pub description: String,
    /// In order, within the file and not overlapping.
    pub edits: Vec<Edit>,
}

/// Replaces `region`, which is empty for an insertion.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Edit {
    pub region: Region,
    pub text: String,
}

/// A fix as whole lines, the form that a GitHub suggestion needs.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Suggestion {
    pub description: String,
    pub first_line: usize,
    pub last_line: usize,
    /// Joined with `\n`, without a final one.
    pub replacement: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Silencer {
    Marker,
    Allow,
    Baseline,
}

#[derive(Clone, Debug)]
pub struct Silenced {
    pub finding: Finding,
    pub by: Silencer,
}

/// Something that kept the scan from looking. Any one of them makes the exit code 2.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
pub struct Problem {
    pub path: String,
    pub message: String,
}

impl fmt::Display for Problem {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &*self.path {
            "" => formatter.write_str(&self.message),
            path => write!(formatter, "{path}: {}", self.message),
        }
    }
}

/// A candidate that did not become a finding, kept for `--explain`.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
pub struct Rejection {
    pub path: String,
    pub position: Position,
    pub rule: String,
    pub stage: &'static str,
    pub reason: String,
}

#[derive(Clone, Debug, Default, Serialize)]
pub struct Counts {
    pub files: usize,
    pub bytes: usize,
    /// Commits of the range whose own changes were scanned.
    pub commits: usize,
    /// Of `files`, those that got the self-identifying rules only.
    pub binary_files: usize,
    /// Files, or whole folders of a tree, left out by `.kingfisherignore`, `--exclude` or the config.
    pub excluded: usize,
    /// Symbolic links, submodules and other things that are not regular files.
    pub not_followed: usize,
    /// Candidates dropped because no verifier could run on their file.
    pub unverified_dropped: usize,
    pub below_confidence: usize,
}

/// The result of one scan. Every list is sorted.
#[derive(Debug, Default)]
pub struct Report {
    pub findings: Vec<Finding>,
    pub silenced: Vec<Silenced>,
    pub problems: Vec<Problem>,
    pub rejections: Vec<Rejection>,
    pub counts: Counts,
    /// Faults in code rules that leave the scan complete.
    pub warnings: Vec<String>,
    /// By path, the digest of the text that the findings' fixes refer to.
    pub digests: BTreeMap<String, String>,
}
