//! Honours what a project has already told gitleaks to pass over.

use std::collections::{BTreeMap, HashMap, HashSet};
use std::path::Path;
use std::sync::{Arc, OnceLock};

use anyhow::Result;

use super::Subject;
use crate::rules::expression::Expression;
use crate::rules::gitleaks::{Allowlist, Target, counterparts};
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
    by_path: HashMap<String, FileEntries>,
    repo: Option<Repo>,
}

struct Entry {
    commit: Option<String>,
    path: String,
    rule: String,
    line: usize,
}

#[derive(Default)]
struct FileEntries {
    entries: Vec<Entry>,
    /// Made when the file first has a finding.
    index: OnceLock<Index>,
}

/// An entry for a commit means the secret that was on that line then, wherever it is now. Any other
/// means whatever is on the line today. Entries are given by their positions.
#[derive(Default)]
struct Index {
    by_line: BTreeMap<usize, Vec<usize>>,
    /// By each `KEY_LENGTH` bytes of the line that an entry named.
    by_text: HashMap<Vec<u8>, Vec<usize>>,
    then: HashMap<usize, Arc<Vec<String>>>,
}

/// No secret is shorter.
const KEY_LENGTH: usize = 4;

impl GitleaksIgnore {
    /// Also returns the numbers of the lines that are not entries, which gitleaks passes over too.
    pub fn parse(text: &str, repo: Option<Repo>) -> (Self, Vec<usize>) {
        let (mut by_path, mut unreadable) = (HashMap::<_, FileEntries>::new(), Vec::new());
        for (number, line) in (1..).zip(text.lines().map(str::trim)) {
            match Entry::parse(line) {
                _ if line.is_empty() || line.starts_with('#') => {}
                Some(entry) => by_path.entry(entry.path.clone()).or_default().entries.push(entry),
                None => unreadable.push(number),
            }
        }
        (Self { by_path, repo }, unreadable)
    }

    pub fn covers(&self, subject: &Subject) -> bool {
        let finding = subject.finding;
        let Some(FileEntries { entries, index }) = self.by_path.get(&finding.path) else {
            return false;
        };
        let index = index.get_or_init(|| self.index(entries));
        // Our rule for the same secret has another id, and often is a more specific one.
        let is_builtin_secret = subject.is_builtin && finding.masked.is_some();
        let is_for_rule = |at: &&usize| is_builtin_secret || entries[**at].rule == finding.rule.id;

        let on_lines = index.by_line.range(finding.region.start.line..=finding.region.end.line);
        let mut on_lines = on_lines.flat_map(|(_, all)| all).filter(is_for_rule);
        let first = subject.written.lines().next().unwrap_or_default().trim().as_bytes();
        let end = &first[first.len().saturating_sub(KEY_LENGTH)..];
        let mut with_text = index.by_text.get(end).into_iter().flatten().filter(is_for_rule);
        let was_there = |at: &usize| {
            let mut then = index.then[at].iter().skip(entries[*at].line - 1);
            subject
                .written
                .lines()
                .all(|line| then.next().is_some_and(|old| old.contains(line.trim())))
        };
        (finding.member.is_none()
            && on_lines.any(|at| may_be_same_rule(&entries[*at].rule, &finding.rule.id)))
            || with_text.any(was_there)
    }

    fn index(&self, entries: &[Entry]) -> Index {
        let (mut index, mut versions) = (Index::default(), HashMap::new());
        for (at, entry) in entries.iter().enumerate() {
            let lines = versions.entry(&entry.commit).or_insert_with(|| self.lines_then(entry));
            let Some(lines) = lines else {
                index.by_line.entry(entry.line).or_default().push(at);
                continue;
            };
            let line = lines.get(entry.line - 1).map_or(&[][..], String::as_bytes);
            for key in line.windows(KEY_LENGTH).collect::<HashSet<_>>() {
                index.by_text.entry(key.to_vec()).or_default().push(at);
            }
            index.then.insert(at, Arc::clone(lines));
        }
        index
    }

    fn lines_then(&self, entry: &Entry) -> Option<Arc<Vec<String>>> {
        let (repo, commit) = self.repo.as_ref().zip(entry.commit.as_ref())?;
        let file = repo.entry(commit, Path::new(&entry.path)).ok()??;
        let text = Text::decode(repo.required(&file.id).ok()?.1);
        Some(Arc::new(text.content.lines().map(str::to_owned).collect()))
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
    is_generic || vendor(theirs) == vendor(ours) || !counterparts(theirs, &[ours]).is_empty()
}
