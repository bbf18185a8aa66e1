//! Lists a repository's whole history for an audit: each blob once, with every path that it has had.
//!
//! The list comes from the trees and not from the packs' indexes. Only the trees tell that a blob
//! is missing, and a pack may hold blobs that no ref leads to.

mod graph;
mod versions;

use std::collections::HashSet;
use std::sync::Arc;

use anyhow::Result;
use rayon::prelude::*;

use super::git::{ObjectId, Repo};
use super::{Content, Exclusions, Source};
use crate::finding::Problem;
use graph::Graph;

pub struct History {
    /// In the order in which they are quickest to read, those of one blob together.
    pub versions: Vec<Version>,
    /// The commits, oldest first, then the annotated tags, then what other refs name.
    pub events: Vec<ObjectId>,
    /// How many of `events` are commits, and how many have a message.
    pub commits: usize,
    pub messages: usize,
    /// Counts of distinct paths.
    pub excluded: usize,
    pub not_followed: usize,
    pub problems: Vec<Problem>,
}

/// A blob at a path.
pub struct Version {
    pub blob: ObjectId,
    pub path: Arc<str>,
    /// The first of the history's `events` that has it.
    pub event: usize,
    pub is_at_head: bool,
}

impl History {
    pub fn of(repo: &Repo, exclusions: &Exclusions) -> Result<Self> {
        let graph = Graph::of(repo)?;
        let mut events: Vec<_> = graph.commits.iter().map(|commit| commit.id).collect();
        let commits = events.len();
        events.extend(&graph.tags);
        let messages = events.len();
        events.extend(graph.others.iter().map(|(_, id, _)| id));

        let listed = versions::list(repo, &graph, messages);
        let mut problems = graph.problems;
        problems.extend(listed.problems);
        let (versions, not_followed) = (listed.versions, listed.not_followed.len());
        let mut history =
            Self { versions, events, commits, messages, excluded: 0, not_followed, problems };
        history.exclude(exclusions);
        history.fetch_what_is_promised(repo);
        history.put_in_order(repo);
        Ok(history)
    }

    pub fn source(&self, version: &Version) -> Source {
        let commit = (!version.is_at_head).then(|| self.events[version.event].to_string());
        let content = Content::Blob(version.blob.to_string());
        Source { commit, ..Source::whole(version.path.to_string(), content) }
    }

    fn exclude(&mut self, exclusions: &Exclusions) {
        let paths: foldhash::HashSet<&Arc<str>> = self.versions.iter().map(|it| &it.path).collect();
        let verdicts = paths.into_par_iter().map(|path| (path, exclusions.excludes(path, false)));
        let mut left_out = HashSet::new();
        for (path, verdict) in verdicts.filter(|it| !matches!(it.1, Ok(false))).collect::<Vec<_>>()
        {
            left_out.insert(Arc::clone(path));
            match verdict {
                Ok(_) => self.excluded += 1,
                Err(error) => {
                    let (path, message) = (path.to_string(), format!("{error:#}"));
                    self.problems.push(Problem { path, message });
                }
            }
        }
        self.versions.retain(|version| !left_out.contains(&version.path));
    }

    /// Left to itself, git would fetch the blobs of a partial clone one at a time.
    fn fetch_what_is_promised(&mut self, repo: &Repo) {
        let blobs = self.versions.par_iter().map(|version| version.blob);
        let absent: HashSet<ObjectId> = blobs.filter(|id| !repo.has(id)).collect();
        if let Err(error) = repo.fetch_promised(&absent) {
            let message = format!(
                "not scanned: {} versions of files that this partial clone lacks; scan a clone \
                 made without --filter ({error:#})",
                absent.len()
            );
            self.problems.push(Problem { path: String::new(), message });
            self.versions.retain(|version| !absent.contains(&version.blob));
        }
    }

    /// The sort is stable, so the versions of one blob stay together.
    fn put_in_order(&mut self, repo: &Repo) {
        let blobs: Vec<_> = self.versions.iter().map(|version| version.blob).collect();
        let versions = std::mem::take(&mut self.versions);
        let mut versions: Vec<_> = repo.turns(&blobs).into_iter().zip(versions).collect();
        versions.par_sort_by_key(|(turn, _)| *turn);
        self.versions = versions.into_iter().map(|(_, version)| version).collect();
    }
}
