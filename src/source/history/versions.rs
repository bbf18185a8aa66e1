//! Compares each commit with its parents, to find every blob at every path that it has had.
//!
//! It goes folder by folder and not commit by commit. One folder's versions are deltas of each other,
//! so what a version needs was read just before, however many folders there are.

use std::sync::Arc;

use anyhow::Result;
use foldhash::{HashMap, HashSet};
use rayon::prelude::*;

use super::Version;
use super::graph::Graph;
use crate::finding::Problem;
use crate::source::git::{
    Comparer, Difference, NewFile, ObjectId, ParentTrees, Repo, ensure_depth,
};

/// Bounds the memory for the folders that wait their turn.
const COMMITS_AT_ONCE: usize = 65_536;
/// A folder with more versions is shared among the threads.
const STEPS_AT_ONCE: usize = 1024;

/// One version of a folder, and its parents' versions.
struct Step {
    event: usize,
    tree: ObjectId,
    parents: ParentTrees,
}

/// By the folder's path, the newest first.
type Level = HashMap<Vec<u8>, Vec<Step>>;

#[derive(Default)]
pub struct Listed {
    /// By blob, then path, each once.
    pub versions: Vec<Version>,
    /// The paths of links and submodules.
    pub not_followed: HashSet<Arc<str>>,
    pub problems: Vec<Problem>,
}

/// The graph's `others` are the events from `first_other` on.
pub fn list(repo: &Repo, graph: &Graph, first_other: usize) -> Listed {
    let mut listed = Listed::default();
    for (run, commits) in graph.commits.chunks(COMMITS_AT_ONCE).enumerate() {
        // Packs keep the newest trees whole, and older ones as deltas of them.
        let roots = commits.iter().enumerate().rev().map(|(number, commit)| Step {
            event: run * COMMITS_AT_ONCE + number,
            tree: commit.tree,
            parents: commit.parents.iter().map(|id| graph.trees.get(id).copied()).collect(),
        });
        let roots = roots.filter(|step| !step.parents.contains(&Some(step.tree)));
        listed = listed.merge(descend(repo, graph, roots.collect()));
    }

    let mut lister = Lister::default();
    for (event, (name, _, tip)) in (first_other..).zip(&graph.others) {
        let files = repo.visit_tagged(*tip, name, &mut |file| lister.add(&file, event, false));
        lister.note(name, files);
    }
    if let Some(event) = graph.commits.iter().rposition(|commit| Some(commit.id) == graph.head) {
        let tree = graph.commits[event].tree;
        let files = repo.new_files(tree, &[], &mut |file| lister.add(&file, event, true));
        lister.note("HEAD", files.map(drop));
    }
    listed = listed.merge(lister.listed);

    let versions = &mut listed.versions;
    versions
        .par_sort_unstable_by(|a, b| (a.blob, &a.path, a.event).cmp(&(b.blob, &b.path, b.event)));
    versions.dedup_by(|later, first| {
        let is_same = later.blob == first.blob && later.path == first.path;
        first.is_at_head |= is_same && later.is_at_head;
        is_same
    });
    listed
}

fn descend(repo: &Repo, graph: &Graph, roots: Vec<Step>) -> Listed {
    let (mut listed, mut level) = (Listed::default(), Level::from_iter([(Vec::new(), roots)]));
    for depth in 0.. {
        let mut pieces = Vec::new();
        for (folder, steps) in &level {
            pieces.extend(steps.chunks(STEPS_AT_ONCE).map(|steps| (&folder[..], steps)));
        }
        if pieces.is_empty() {
            break;
        }
        // Git makes deltas between trees of one name.
        pieces.sort_by(|a, b| a.0.iter().rev().cmp(b.0.iter().rev()));
        let list = |(folder, steps)| {
            let mut lister = Lister::default();
            lister.folder(repo, graph, (folder, depth), steps);
            (lister.listed, lister.below)
        };
        let outcomes: Vec<_> = pieces.into_par_iter().with_max_len(1).map(list).collect();
        level = Level::default();
        for (files, below) in outcomes {
            listed = listed.merge(files);
            below
                .into_iter()
                .for_each(|(path, steps)| level.entry(path).or_default().extend(steps));
        }
    }
    listed
}

impl Listed {
    fn merge(mut self, other: Self) -> Self {
        self.versions.extend(other.versions);
        self.not_followed.extend(other.not_followed);
        self.problems.extend(other.problems);
        self
    }
}

#[derive(Default)]
struct Lister {
    listed: Listed,
    paths: HashSet<Arc<str>>,
    below: Level,
}

impl Lister {
    fn folder(
        &mut self,
        repo: &Repo,
        graph: &Graph,
        (path, depth): (&[u8], usize),
        steps: &[Step],
    ) {
        let comparer = Comparer::new(repo);
        for Step { event, tree, parents } in steps {
            let mut add = |difference: Difference| {
                self.add_difference(difference, path, *event);
                Ok(())
            };
            // If it is a parent's tree that cannot be read, this commit's files still can.
            let compared = ensure_depth(tree, depth).and_then(|()| {
                (comparer.differences(tree, parents, &mut add))
                    .or_else(|_| comparer.differences(tree, &[], &mut add))
            });
            if let Err(error) = compared {
                self.note(&format!("commit {}", graph.commits[*event].id), Err(error));
            }
        }
    }

    fn add_difference(&mut self, difference: Difference, folder: &[u8], event: usize) {
        let (Difference { entry, before }, path) = (difference, difference.path_in(folder));
        if entry.mode.is_tree() {
            let step = Step { event, tree: entry.oid.into(), parents: difference.trees_before() };
            self.below.entry(path).or_default().push(step);
        } else {
            self.add(
                &NewFile { path: &path, mode: entry.mode, id: entry.oid, before },
                event,
                false,
            );
        }
    }

    fn add(&mut self, file: &NewFile, event: usize, is_at_head: bool) {
        let path = self.shared(file.path);
        if file.mode.is_blob() {
            self.listed.versions.push(Version { blob: file.id.into(), path, event, is_at_head });
        } else {
            self.listed.not_followed.insert(path);
        }
    }

    fn shared(&mut self, path: &[u8]) -> Arc<str> {
        let path = String::from_utf8_lossy(path);
        self.paths.get(&*path).cloned().unwrap_or_else(|| {
            let path = Arc::from(path);
            self.paths.insert(Arc::clone(&path));
            path
        })
    }

    fn note(&mut self, place: &str, result: Result<()>) {
        if let Err(error) = result {
            let message = format!("cannot list all files of {place}: {error:#}");
            self.listed.problems.push(Problem { path: String::new(), message });
        }
    }
}
