//! Questions to a repository that may be shallow, or lack the contents of files.

use std::collections::{BTreeSet, HashSet};
use std::fs;
use std::path::Path;

use anyhow::Result;

use super::request::{Kind, Range, Request};
use crate::source::git::Repo;

pub fn contains(repo: &Repo, tip: &str, commit: &str) -> bool {
    ask(repo, &["merge-base", "--is-ancestor", commit, tip], "").is_ok()
}

/// None if the head shares no history with any of the bases.
pub fn merge_bases(repo: &Repo, head: &str, bases: &[String]) -> Vec<String> {
    let mut arguments = vec!["merge-base", "--all", head];
    arguments.extend(bases.iter().map(String::as_str));
    let found = if bases.is_empty() { None } else { ask(repo, &arguments, "").ok() };
    found.unwrap_or_default().lines().map(Into::into).collect()
}

/// Whether more history would leave the range as it is.
pub fn is_whole(
    repo: &Repo,
    shallow_file: &Path,
    request: &Request,
    range: &Range,
) -> Result<bool> {
    let shallow = fs::read_to_string(shallow_file).unwrap_or_default();
    let shallow: HashSet<&str> = shallow.lines().collect();
    if shallow.is_empty() || request.kind == Kind::Snapshot {
        return Ok(true);
    }
    // A first commit can be listed as shallow too.
    let is_cut =
        |id: &str| shallow.contains(id) && !repo.recorded_parents(id).is_ok_and(|it| it.is_empty());
    let walk = ["rev-list", "--timestamp", "--boundary", "--stdin"];
    let listing = ask(repo, &walk, &revisions(&range.head, &range.bases))?;
    let (forks, commits): (Vec<_>, Vec<_>) = listing
        .lines()
        .filter_map(|line| line.split_once(' '))
        .partition(|(_, id)| id.starts_with('-'));
    if commits.iter().any(|(_, id)| is_cut(id)) {
        return Ok(false);
    }
    let oldest = commits.iter().filter_map(|(time, _)| time.parse::<u64>().ok()).min();
    let Some(oldest) = oldest.filter(|_| !range.bases.is_empty()) else { return Ok(true) };
    // Below a cut on the base's side there may be commits that we now take for the change's own.
    // That cannot be if the cut is older than all of them, or below the one point where they fork.
    let mut base_side = range.bases.join("\n") + "\n";
    if let [(_, fork)] = forks[..] {
        base_side += &fork.replace('-', "^");
    }
    let recent = ask(repo, &["rev-list", &format!("--max-age={oldest}"), "--stdin"], &base_side)?;
    Ok(!recent.lines().any(is_cut))
}

/// Both sides of every difference within the range, and between its ends.
pub fn changed_blobs(
    repo: &Repo,
    head: &str,
    bases: &[String],
    merge_bases: &[String],
) -> Result<BTreeSet<String>> {
    let mut comparisons = ask(repo, &["rev-list", "--stdin"], &revisions(head, bases))?;
    comparisons.extend(merge_bases.iter().map(|merge_base| format!("{head} {merge_base}\n")));
    let compare = ["diff-tree", "--stdin", "-r", "-m", "--root", "--no-renames", "--no-abbrev"];
    let mut blobs = BTreeSet::new();
    // A path is quoted if it holds a newline, so each line is one entry.
    for entry in ask(repo, &compare, &comparisons)?.lines().filter_map(|it| it.strip_prefix(':')) {
        if let [old_mode, new_mode, old, new, _] = entry.splitn(5, ' ').collect::<Vec<_>>()[..] {
            let sides = [(old_mode, old), (new_mode, new)].into_iter();
            blobs.extend(sides.filter(|(mode, _)| is_blob(mode)).map(|(_, id)| id.to_owned()));
        }
    }
    Ok(blobs)
}

pub fn tree_blobs(repo: &Repo, commit: &str) -> Result<BTreeSet<String>> {
    let listing = ask(repo, &["ls-tree", "-r", commit], "")?;
    let entries = listing.lines().filter(|entry| is_blob(entry));
    Ok(entries.filter_map(|entry| entry.split([' ', '\t']).nth(2)).map(Into::into).collect())
}

/// Those of `objects` that are not here, one a line.
pub fn absent(repo: &Repo, objects: BTreeSet<String>) -> Result<String> {
    let input: String = objects.into_iter().map(|id| id + "\n").collect();
    let output = ask(repo, &["cat-file", "--batch-check=%(objectname)", "--buffer"], &input)?;
    Ok(output
        .lines()
        .filter_map(|line| line.strip_suffix(" missing"))
        .flat_map(|id| [id, "\n"])
        .collect())
}

/// A file or a symbolic link, and not a submodule.
fn is_blob(mode: &str) -> bool {
    mode.starts_with("100") || mode.starts_with("120")
}

fn revisions(head: &str, bases: &[String]) -> String {
    bases.iter().fold(format!("{head}\n"), |list, base| format!("{list}^{base}\n"))
}

pub fn ask(repo: &Repo, arguments: &[&str], input: &str) -> Result<String> {
    Ok(String::from_utf8_lossy(&repo.run_with_input(arguments, input.as_bytes())?).into_owned())
}
