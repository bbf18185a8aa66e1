//! Walks files and folders on disk.
//!
//! `.gitignore` spares the scan build output, but only as far as git obeys it too: a tracked file
//! is scanned regardless, since a force-added `.env` is the classic leak.

use std::collections::BTreeSet;
use std::ffi::OsStr;
use std::fs::FileType;
use std::os::unix::ffi::OsStrExt;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};

use anyhow::Result;
use ignore::{DirEntry, WalkBuilder, WalkState};

use super::git::Repo;
use super::{Content, Entry, Exclusions, STANDARD_INPUT, Source};
use crate::finding::Problem;

struct Walk<'a> {
    root: &'a Path,
    exclusions: &'a Exclusions,
    threads: usize,
    emit: &'a (dyn Fn(Entry) + Sync),
    /// Tracked files that `.gitignore` matches and that the walker has not come across.
    forced: Mutex<BTreeSet<PathBuf>>,
}

/// `paths` are absolute and exist, or are `-`.
pub fn walk(
    root: &Path,
    paths: &[PathBuf],
    exclusions: &Exclusions,
    threads: usize,
    emit: &(dyn Fn(Entry) + Sync),
) {
    let walk = Walk { root, exclusions, threads, emit, forced: Mutex::default() };
    for path in paths {
        if path == Path::new("-") {
            emit(Entry::Source(Source::whole(STANDARD_INPUT.to_owned(), Content::StandardInput)));
        } else if path.is_dir() {
            walk.folder(path);
        } else {
            // What is named outright is read whatever it is, so `scan <(command)` works.
            walk.file(path, true);
        }
    }
}

impl Walk<'_> {
    fn folder(&self, folder: &Path) {
        if let Some(repo) = folder.parent().and_then(Repo::discover)
            && !folder.join(".git").exists()
        {
            self.note_forced_files(&repo, folder);
        }
        let mut builder = WalkBuilder::new(folder);
        builder.hidden(false).ignore(false).threads(self.threads);
        builder.build_parallel().run(|| {
            Box::new(|entry| match entry {
                Ok(entry) => self.visit(&entry),
                Err(error) => {
                    self.report(&error, folder);
                    WalkState::Continue
                }
            })
        });
        let forced =
            std::mem::take(&mut *self.forced.lock().unwrap_or_else(PoisonError::into_inner));
        for path in forced {
            match path.symlink_metadata() {
                Ok(metadata) => self.file(&path, metadata.is_file()),
                // Deleted, or outside a sparse checkout.
                Err(error) if error.kind() == std::io::ErrorKind::NotFound => {}
                Err(error) => self.problem(&path, format!("cannot read the file: {error}")),
            }
        }
    }

    fn visit(&self, entry: &DirEntry) -> WalkState {
        let path = entry.path();
        if entry.depth() > 0 && entry.file_name() == ".git" {
            return WalkState::Skip;
        }
        let kind = entry.file_type();
        if entry.depth() > 0 && !kind.as_ref().is_some_and(FileType::is_dir) {
            self.forced.lock().unwrap_or_else(PoisonError::into_inner).remove(path);
            self.file(path, kind.as_ref().is_some_and(FileType::is_file));
            return WalkState::Continue;
        }
        if self.is_left_out(path, &self.name(path), true) {
            return WalkState::Skip;
        }
        if let Ok(git) = path.join(".git").metadata() {
            if entry.depth() > 0 && git.is_file() && is_submodule(path) {
                (self.emit)(Entry::NotFollowed);
                return WalkState::Skip;
            }
            self.note_forced_files(&Repo::at(path), path);
        }
        WalkState::Continue
    }

    fn file(&self, path: &Path, is_readable_kind: bool) {
        let name = self.name(path);
        if self.is_left_out(path, &name, false) {
            return;
        }
        (self.emit)(if is_readable_kind {
            Entry::Source(Source::whole(name, Content::File(path.to_owned())))
        } else {
            Entry::NotFollowed
        });
    }

    fn is_left_out(&self, path: &Path, name: &str, is_folder: bool) -> bool {
        match self.exclusions.excludes(name, is_folder) {
            Ok(false) => return false,
            Ok(true) => (self.emit)(Entry::Excluded),
            Err(error) => self.problem(path, format!("{error:#}")),
        }
        true
    }

    fn note_forced_files(&self, repo: &Repo, folder: &Path) {
        match forced_files(repo, folder) {
            Ok(files) => self.forced.lock().unwrap_or_else(PoisonError::into_inner).extend(files),
            Err(error) => {
                self.problem(
                    folder,
                    format!("cannot tell which ignored files are tracked: {error:#}"),
                );
            }
        }
    }

    fn report(&self, error: &ignore::Error, path: &Path) {
        match error {
            ignore::Error::WithPath { path, err } => self.report(err, path),
            ignore::Error::WithDepth { err, .. } => self.report(err, path),
            ignore::Error::Io(cause) if path.is_dir() || !path.exists() => {
                self.problem(path, format!("cannot read the folder: {cause}"));
            }
            // The rest are faults in git's ignore files, which only make the scan cover more.
            _ => {}
        }
    }

    fn problem(&self, path: &Path, message: String) {
        let name = Some(self.name(path)).filter(|name| !name.is_empty());
        (self.emit)(Entry::Problem(Problem { path: name.unwrap_or_else(|| ".".into()), message }));
    }

    fn name(&self, path: &Path) -> String {
        path.strip_prefix(self.root).unwrap_or(path).to_string_lossy().into_owned()
    }
}

/// A linked working tree has a `.git` file too, but is nobody else's to scan.
fn is_submodule(folder: &Path) -> bool {
    std::fs::read_to_string(folder.join(".git")).is_ok_and(|link| link.contains("/modules/"))
}

fn forced_files(repo: &Repo, folder: &Path) -> Result<Vec<PathBuf>> {
    let git = repo.root().join(".git");
    // An empty `.git` folder is no repository, and one without an index tracks nothing.
    if git.is_dir() && !git.join("index").exists() {
        return Ok(Vec::new());
    }
    let options = ["--literal-pathspecs", "ls-files", "-z", "-ci", "--exclude-standard", "--"];
    let mut arguments = options.map(OsStr::new).to_vec();
    arguments.push(folder.as_os_str());
    let listed = repo.run(&arguments)?;
    let names = listed.split(|&byte| byte == 0).filter(|name| !name.is_empty());
    Ok(names.map(|name| repo.root().join(OsStr::from_bytes(name))).collect())
}
