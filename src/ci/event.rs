//! The event that started the workflow, reduced to what decides the scan.

use std::fs;

use anyhow::{Context, Result, ensure};
use serde_json::Value;

use super::runner::{self, variable};

pub enum Event {
    PullRequest(PullRequest),
    MergeGroup {
        base: String,
        head: String,
        reference: Option<String>,
    },
    Push(Push),
    /// A push that deletes a branch or a tag.
    Deletion,
    /// `schedule`, `workflow_dispatch` and all other events that name no change.
    WholeTree {
        head: Option<String>,
        reference: Option<String>,
    },
}

pub struct PullRequest {
    pub number: u64,
    pub base: String,
    pub base_branch: Option<String>,
    pub head: String,
    pub commits: usize,
    pub is_from_fork: bool,
    /// `pull_request_target`, whose token can write although a stranger wrote the change.
    pub is_target: bool,
}

pub struct Push {
    pub reference: String,
    /// `None` for a new branch or tag.
    pub before: Option<String>,
    pub head: String,
    /// `None` if it is the pushed branch itself, or unknown.
    pub default_branch: Option<String>,
    /// How many of the listed commits GitHub had not seen before.
    pub new_commits: usize,
}

impl Event {
    pub fn from_environment() -> Result<Self> {
        let name = variable("GITHUB_EVENT_NAME").context(
            "GITHUB_EVENT_NAME is not set: `ci` runs in GitHub Actions; elsewhere use `scan --base REV`",
        )?;
        let Some(path) = runner::path("GITHUB_EVENT_PATH") else {
            return Self::parse(&name, &Value::Null).with_context(|| {
                format!("GITHUB_EVENT_PATH is not set; it must name the {name} event's JSON file")
            });
        };
        let read = || Self::parse(&name, &serde_json::from_slice(&fs::read(&path)?)?);
        read().with_context(|| {
            format!(
                "GITHUB_EVENT_PATH must name the {name} event's JSON, but {} does not",
                path.display()
            )
        })
    }

    fn parse(name: &str, payload: &Value) -> Result<Self> {
        let text = |pointer: &str| Some(payload.pointer(pointer)?.as_str()?.to_owned());
        let commit = |pointer: &str| {
            let field = pointer[1..].replace('/', ".");
            commit_id(&field, text(pointer).with_context(|| format!("it has no {field}"))?)
        };
        let checked_out =
            || variable("GITHUB_SHA").map(|id| commit_id("GITHUB_SHA", id)).transpose();
        Ok(match name {
            _ if name.starts_with("pull_request") => {
                let pull = &payload["pull_request"];
                let number = pull["number"].as_u64().or(payload["number"].as_u64());
                let repository = |side: &str| &pull[side]["repo"]["full_name"];
                Self::PullRequest(PullRequest {
                    head: commit("/pull_request/head/sha")?,
                    base: commit("/pull_request/base/sha")?,
                    number: number.context("it has no pull_request.number")?,
                    base_branch: text("/pull_request/base/ref")
                        .or_else(|| variable("GITHUB_BASE_REF")),
                    commits: pull["commits"].as_u64().unwrap_or(1) as usize,
                    is_from_fork: repository("head") != repository("base"),
                    is_target: name == "pull_request_target",
                })
            }
            "merge_group" => Self::MergeGroup {
                base: commit("/merge_group/base_sha")?,
                head: commit("/merge_group/head_sha")?,
                reference: text("/merge_group/head_ref").or_else(|| variable("GITHUB_REF")),
            },
            "push" if payload["deleted"] == true || is_absent(&commit("/after")?) => Self::Deletion,
            "push" => {
                let reference =
                    text("/ref").or_else(|| variable("GITHUB_REF")).context("it has no ref")?;
                // For an annotated tag, `after` is the tag and GITHUB_SHA its commit.
                let tagged =
                    if reference.starts_with("refs/tags/") { checked_out()? } else { None };
                let commits = payload["commits"].as_array().into_iter().flatten();
                Self::Push(Push {
                    before: Some(commit("/before")?).filter(|before| !is_absent(before)),
                    head: tagged.map_or_else(|| commit("/after"), Ok)?,
                    default_branch: text("/repository/default_branch")
                        .filter(|branch| reference != format!("refs/heads/{branch}")),
                    new_commits: commits.filter(|commit| commit["distinct"] != false).count(),
                    reference,
                })
            }
            _ => Self::WholeTree { head: checked_out()?, reference: variable("GITHUB_REF") },
        })
    }

    /// The ref under which code scanning should file the results, if it should have them.
    pub fn upload_reference(&self) -> Option<String> {
        let reference = match self {
            Self::PullRequest(pull) => return Some(pull.head_reference()),
            Self::Push(push) => &push.reference,
            Self::WholeTree { reference, .. } => reference.as_ref()?,
            Self::MergeGroup { .. } | Self::Deletion => return None,
        };
        // A merge queue's branch vanishes before anyone could see its alerts.
        (!reference.starts_with("refs/heads/gh-readonly-queue/")).then(|| reference.clone())
    }
}

impl PullRequest {
    pub fn head_reference(&self) -> String {
        format!("refs/pull/{}/head", self.number)
    }
}

/// Ids go on git's command line and into URLs, so nothing else may pass for one.
fn commit_id(field: &str, id: String) -> Result<String> {
    let is_id = matches!(id.len(), 40 | 64) && id.bytes().all(|byte| byte.is_ascii_hexdigit());
    ensure!(is_id, "{field} is not a full commit id");
    Ok(id.to_ascii_lowercase())
}

fn is_absent(id: &str) -> bool {
    id.bytes().all(|byte| byte == b'0')
}
