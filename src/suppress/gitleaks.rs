//! Honours what a project has already told gitleaks to pass over.

use std::path::Path;

use anyhow::{Result, bail};

use super::Subject;
use crate::rules::gitleaks::{Allowlist, Target, corresponds};
use crate::rules::pattern::Expression;
use crate::source::git::Repo;
use crate::text::Text;

pub fn allowlist_covers(allowlist: &Allowlist, subject: &Subject) -> Result<bool> {
    let finding = subject.finding;

    let is_for_secret = finding.masked.is_some();
    if !is_for_secret || !(allowlist.rules.is_empty() || allowlist.rules.contains(&finding.rule.id))
    {
        return Ok(false);
    }
    let target = match allowlist.target {
        Target::Secret => subject.value,
        Target::Match => subject.matched,
        Target::Line => subject.lines,
    };
    let lower = subject.value.to_lowercase();
    let Allowlist { commits, paths, regexes, stopwords, .. } = allowlist;
    let conditions = [
        (!commits.is_empty(), finding.commit.as_ref().is_some_and(|id| commits.contains(id))),
        (!paths.is_empty(), any_matches(paths, &finding.path)?),
        (!regexes.is_empty(), any_matches(regexes, target)?),
        (!stopwords.is_empty(), stopwords.iter().any(|word| lower.contains(word))),
    ];
    let any_holds = conditions.iter().any(|(_, holds)| *holds);
    let all_hold = conditions.iter().all(|(is_set, holds)| !is_set || *holds);
    Ok(any_holds && (all_hold || !allowlist.needs_all))
}

fn any_matches(expressions: &[Expression], text: &str) -> Result<bool> {
    for expression in expressions {
        if expression.is_match(text)? {
            return Ok(true);
        }
    }
    Ok(false)
}

/// A `.gitleaksignore` file: lines of `[COMMIT:]PATH:RULE:LINE`.
#[derive(Default)]
pub struct GitleaksIgnore {
    entries: Vec<Entry>,
    repo: Option<Repo>,
}

struct Entry {
    commit: Option<String>,
    path: String,
    rule: String,
    line: usize,
}

impl GitleaksIgnore {
    /// Also returns the numbers of the lines that are not entries, which gitleaks passes over too.
    pub fn parse(text: &str, repo: Option<Repo>) -> (Self, Vec<usize>) {
        let (mut entries, mut unreadable) = (Vec::new(), Vec::new());
        for (number, line) in (1..).zip(text.lines().map(str::trim)) {
            if !line.is_empty() && !line.starts_with('#') {
                Entry::parse(line)
                    .map_or_else(|| unreadable.push(number), |entry| entries.push(entry));
            }
        }
        (Self { entries, repo }, unreadable)
    }

    pub fn covers(&self, subject: &Subject) -> Result<bool> {
        let finding = subject.finding;
        for entry in self.entries.iter().filter(|entry| entry.path == finding.path) {
            // Our rule for the same secret has another id, and often is a more specific one.
            let is_builtin_secret = subject.is_builtin && finding.masked.is_some();
            if !is_builtin_secret && entry.rule != finding.rule.id {
                continue;
            }
            let is_on_line =
                (finding.region.start.line..=finding.region.end.line).contains(&entry.line);
            // An entry for a commit means the secret that was on that line then, wherever it is now.
            let covers = match self.line_then(entry) {
                Ok(line) => subject.value.lines().next().is_some_and(|first| line.contains(first)),
                Err(_) => is_on_line && may_be_same_rule(&entry.rule, &finding.rule.id),
            };
            if covers {
                return Ok(true);
            }
        }
        Ok(false)
    }

    fn line_then(&self, entry: &Entry) -> Result<String> {
        let (Some(repo), Some(commit)) = (&self.repo, &entry.commit) else { bail!("no commit") };
        let Some(file) = repo.entry(commit, Path::new(&entry.path))? else { bail!("no file") };
        let text = Text::decode(repo.required(&file.id)?.1);
        Ok(text.content.lines().nth(entry.line - 1).unwrap_or_default().to_owned())
    }
}

impl Entry {
    fn parse(line: &str) -> Option<Self> {
        let mut fields = line.rsplitn(3, ':');
        let number = fields.next()?.parse::<usize>().ok()?;
        let (rule, place) = (fields.next()?, fields.next()?);
        let is_commit =
            |text: &str| text.len() >= 40 && text.bytes().all(|b| b.is_ascii_hexdigit());
        let (commit, path) = match place.split_once(':') {
            Some((commit, path)) if is_commit(commit) => (Some(commit.to_owned()), path),
            _ => (None, place),
        };
        let path = path.trim_start_matches("./").replace('\\', "/");
        // A rule that matches a path alone is recorded at line 0.
        Some(Self { commit, path, rule: rule.to_owned(), line: number.max(1) })
    }
}

fn may_be_same_rule(theirs: &str, ours: &str) -> bool {
    let vendor = |id: &str| id.split(['-', '.']).next().map(str::to_owned);
    let is_generic = [theirs, ours].iter().any(|id| id.starts_with("generic"));
    is_generic || vendor(theirs) == vendor(ours) || corresponds(theirs, ours)
}
