//! Walks files and folders on disk.
//!
//! In a repository, the files are those that git tracks or would add. That spares the scan build
//! output, but not a force-added `.env`, which is the classic leak. Elsewhere every file counts.

mod listing;

use std::fs::FileType;
use std::path::{Path, PathBuf};

use anyhow::Result;
use ignore::{DirEntry, WalkBuilder, WalkState};

use super::git::Repo;
use super::{Content, Entry, Exclusions, STANDARD_INPUT, Source, name_of};
use crate::finding::Problem;
use listing::Listing;

struct Walk<'a> {
    root: &'a Path,
    exclusions: &'a Exclusions,
    /// Whether the root is the current folder.
    starts_at_root: bool,
    threads: usize,
    emit: &'a (dyn Fn(Entry) + Sync),
}

/// `paths` are absolute and exist, or are `-`.
pub fn walk(
    root: &Path,
    paths: &[PathBuf],
    exclusions: &Exclusions,
    threads: usize,
    emit: &(dyn Fn(Entry) + Sync),
) {
    let walk = Walk::new(root, exclusions, threads, emit);
    for path in paths {
        if path == Path::new("-") {
            emit(Entry::Source(Source::whole(STANDARD_INPUT.to_owned(), Content::StandardInput)));
        } else if !path.is_dir() {
            // What is named outright is read whatever it is, so `scan <(command)` works.
            walk.file(path, true);
        } else if !walk.is_left_out(path, true) {
            match Repo::discover(path).filter(|repo| has_say_over(repo, path)) {
                Some(repo) => walk.repository(&repo, path),
                None => walk.every_file(path),
            }
        }
    }
}

/// The files that git would add to a repository.
pub fn untracked(
    repo: &Repo,
    exclusions: &Exclusions,
    emit: &(dyn Fn(Entry) + Sync),
) -> Result<()> {
    let root = repo.root();
    let walk = Walk::new(root, exclusions, 1, emit);
    Listing::new(&walk, root).addable(repo.addable(root)?);
    Ok(())
}

/// Whoever names an ignored folder, or one in `.git`, wants it scanned all the same.
fn has_say_over(repo: &Repo, folder: &Path) -> bool {
    folder == repo.root() || !(folder.starts_with(repo.root().join(".git")) || repo.ignores(folder))
}

impl<'a> Walk<'a> {
    fn new(
        root: &'a Path,
        exclusions: &'a Exclusions,
        threads: usize,
        emit: &'a (dyn Fn(Entry) + Sync),
    ) -> Self {
        let starts_at_root = std::env::current_dir().is_ok_and(|folder| folder == root);
        Self { root, exclusions, starts_at_root, threads, emit }
    }

    fn repository(&self, repo: &Repo, folder: &Path) {
        let mut listing = Listing::new(self, folder);
        let listed = std::thread::scope(|scope| {
            // Looking for new files takes longer, and the scan can start without them.
            let addable = scope.spawn(|| repo.addable(folder));
            listing.tracked(repo.tracked(folder)?);
            addable.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))
        });
        match listed {
            Ok(addable) => listing.addable(addable),
            Err(error) => {
                self.problem(folder, format!("cannot tell which files git ignores: {error:#}"));
                self.every_file(folder);
            }
        }
    }

    fn every_file(&self, folder: &Path) {
        let mut builder = WalkBuilder::new(folder);
        builder.standard_filters(false).threads(self.threads).build_parallel().run(|| {
            Box::new(|entry| match entry {
                Ok(entry) => self.visit(&entry),
                Err(error) => {
                    self.report(&error, folder);
                    WalkState::Continue
                }
            })
        });
    }

    fn visit(&self, entry: &DirEntry) -> WalkState {
        let (path, kind) = (entry.path(), entry.file_type());
        if entry.depth() == 0 {
            return WalkState::Continue;
        }
        if entry.file_name() == ".git" {
            return WalkState::Skip;
        }
        if !kind.as_ref().is_some_and(FileType::is_dir) {
            self.file(path, kind.as_ref().is_some_and(FileType::is_file));
        } else if self.is_left_out(path, true) {
            return WalkState::Skip;
        } else if Repo::is_top(path) {
            self.repository(&Repo::at(path), path);
            return WalkState::Skip;
        }
        WalkState::Continue
    }

    fn file(&self, path: &Path, is_readable_kind: bool) {
        let relative = path.strip_prefix(self.root).unwrap_or(path);
        let name = name_of(relative);
        if self.is_name_left_out(&name, path, false) {
            return;
        }
        // The system looks up each folder of a path again for every file.
        let shortest = if self.starts_at_root { relative } else { path };
        (self.emit)(if is_readable_kind {
            Entry::Source(Source::whole(name, Content::File(shortest.to_owned())))
        } else {
            Entry::NotFollowed
        });
    }

    fn is_left_out(&self, path: &Path, is_folder: bool) -> bool {
        self.is_name_left_out(&self.name(path), path, is_folder)
    }

    fn is_name_left_out(&self, name: &str, path: &Path, is_folder: bool) -> bool {
        match self.exclusions.excludes(name, is_folder) {
            Ok(false) => return false,
            Ok(true) => (self.emit)(Entry::Excluded),
            Err(error) => self.problem(path, format!("{error:#}")),
        }
        true
    }

    fn report(&self, error: &ignore::Error, path: &Path) {
        match error {
            ignore::Error::WithPath { path, err } => self.report(err, path),
            ignore::Error::WithDepth { err, .. } => self.report(err, path),
            cause => self.problem(path, format!("cannot read the folder: {cause}")),
        }
    }

    fn problem(&self, path: &Path, message: String) {
        (self.emit)(Entry::Problem(Problem { path: self.visible_name(path), message }));
    }

    fn name(&self, path: &Path) -> String {
        name_of(path.strip_prefix(self.root).unwrap_or(path))
    }

    fn visible_name(&self, path: &Path) -> String {
        Some(self.name(path)).filter(|name| !name.is_empty()).unwrap_or_else(|| ".".into())
    }
}
