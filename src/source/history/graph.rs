//! Everything that a repository's refs lead to: commits, annotated tags, and the odd tagged file.

use std::collections::BinaryHeap;

use anyhow::{Result, ensure};
use foldhash::{HashMap, HashMapExt, HashSet, HashSetExt};

use crate::finding::Problem;
use crate::source::git::{Commit, ObjectId, Repo, Tip, UNSHALLOW_ADVICE, parse_id};

#[derive(Default)]
pub struct Graph {
    /// Parents first, and otherwise oldest first.
    pub commits: Vec<Commit>,
    /// Of each commit that could be read.
    pub trees: HashMap<ObjectId, ObjectId>,
    /// `None` before the first commit.
    pub head: Option<ObjectId>,
    pub tags: Vec<ObjectId>,
    /// The refs that lead to no commit: each one's name, what it names, and where that leads.
    pub others: Vec<(String, ObjectId, Tip)>,
    pub problems: Vec<Problem>,
}

impl Graph {
    /// What cannot be read becomes a problem, and the rest is still listed.
    pub fn of(repo: &Repo) -> Result<Self> {
        let head = repo.resolve("HEAD")?.as_deref().map(parse_id).transpose()?;
        let mut graph = Self { head, ..Self::default() };
        let mut tips = Vec::from_iter(head);
        // Unlike `for-each-ref` and `show-ref`, this neither passes over a broken ref nor stops.
        let listing = repo.lines(&["rev-parse", "--all", "--symbolic", "--all"])?;
        ensure!(listing.len() % 2 == 0, "the refs changed while they were listed; retry");
        let (ids, names) = listing.split_at(listing.len() / 2);
        for (id, name) in ids.iter().zip(names) {
            let id = parse_id(id)?;
            match repo.peel(id) {
                Ok((tip, tags)) => {
                    graph.tags.extend(tags);
                    match tip {
                        Tip::Commit(commit) => tips.push(commit),
                        other => graph.others.push((name.clone(), id, other)),
                    }
                }
                Err(error) => graph.note(format!("cannot scan {name}: {error:#}")),
            }
        }
        graph.tags.sort_unstable();
        graph.tags.dedup();
        let commits = graph.reachable(repo, tips);
        graph.trees = commits.iter().map(|(id, commit)| (*id, commit.tree)).collect();
        graph.commits = oldest_first(commits);
        Ok(graph)
    }

    fn reachable(&mut self, repo: &Repo, mut pending: Vec<ObjectId>) -> HashMap<ObjectId, Commit> {
        let shallow = repo.shallow_commits();
        let (mut commits, mut unreadable, mut is_cut) = (HashMap::new(), HashSet::new(), false);
        while let Some(id) = pending.pop() {
            if commits.contains_key(&id) || unreadable.contains(&id) {
                continue;
            }
            match repo.commit(id) {
                Ok(mut commit) => {
                    if shallow.contains(&id) {
                        is_cut |= !std::mem::take(&mut commit.parents).is_empty();
                    }
                    pending.extend(&commit.parents);
                    commits.insert(id, commit);
                }
                Err(error) => {
                    unreadable.insert(id);
                    self.note(format!("cannot scan a commit and those before it: {error:#}"));
                }
            }
        }
        if is_cut {
            self.note(format!(
                "the clone is shallow, so earlier commits were not scanned; {UNSHALLOW_ADVICE}"
            ));
        }
        commits
    }

    fn note(&mut self, message: String) {
        self.problems.push(Problem { path: String::new(), message });
    }
}

fn oldest_first(mut commits: HashMap<ObjectId, Commit>) -> Vec<Commit> {
    let mut children: HashMap<ObjectId, usize> = HashMap::with_capacity(commits.len());
    for parent in commits.values().flat_map(|commit| &commit.parents) {
        *children.entry(*parent).or_default() += 1;
    }
    let childless = commits.values().filter(|commit| !children.contains_key(&commit.id));
    let mut ready: BinaryHeap<_> = childless.map(|commit| (commit.time, commit.id)).collect();
    let mut ordered = Vec::with_capacity(commits.len());
    while let Some(commit) = ready.pop().and_then(|(_, id)| commits.remove(&id)) {
        for parent in &commit.parents {
            let left = children.entry(*parent).and_modify(|left| *left -= 1).or_default();
            ready.extend(commits.get(parent).filter(|_| *left == 0).map(|it| (it.time, it.id)));
        }
        ordered.push(commit);
    }
    // Only a damaged repository has a circle of commits, which would never become ready.
    ordered.extend(commits.into_values());
    ordered.reverse();
    ordered
}
