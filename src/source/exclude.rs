//! The paths that a project has asked us to skip.

use std::path::Path;
use std::sync::{Arc, Mutex, PoisonError};

use anyhow::{Context, Result, anyhow};
use foldhash::HashMap;
use ignore::gitignore::{Gitignore, GitignoreBuilder};

use super::ProjectFiles;
use crate::globs::{self, cause};

pub const IGNORE_FILE: &str = ".kingfisherignore";

pub struct Exclusions {
    /// From `--exclude` and the config. No ignore file can take these back.
    globs: Gitignore,
    files: ProjectFiles,
    folders: Mutex<HashMap<String, Arc<Folder>>>,
}

#[derive(Default)]
struct Folder {
    is_excluded: bool,
    /// The ignore files that apply inside it, outermost first, each with the length of its prefix.
    ignore_files: Vec<(usize, Arc<Gitignore>)>,
}

impl Exclusions {
    pub fn new(globs: &[String], files: ProjectFiles) -> Result<Self> {
        let globs = globs::of_setting("exclude", globs)?;
        let exclusions = Self { globs, files, folders: Mutex::default() };
        exclusions.folder("")?;
        Ok(exclusions)
    }

    /// `path` is relative to the project's root, or absolute if it is outside.
    pub fn excludes(&self, path: &str, is_folder: bool) -> Result<bool> {
        if path.is_empty() {
            return Ok(false);
        }
        let (parent, name) = path.rsplit_once('/').unwrap_or(("", path));
        if path.starts_with('/') || Path::new(path).is_absolute() {
            return Ok(self.globs.matched(name, is_folder).is_ignore());
        }
        let parent = self.folder(parent)?;
        let innermost_first = parent.ignore_files.iter().rev();
        let mut verdicts =
            innermost_first.map(|(prefix, file)| file.matched(&path[*prefix..], is_folder));
        Ok(parent.is_excluded
            || self.globs.matched(path, is_folder).is_ignore()
            || verdicts
                .find(|verdict| !verdict.is_none())
                .is_some_and(|verdict| verdict.is_ignore()))
    }

    fn folder(&self, path: &str) -> Result<Arc<Folder>> {
        let known = || self.folders.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(folder) = known().get(path) {
            return Ok(Arc::clone(folder));
        }
        let mut folder = Folder { is_excluded: self.excludes(path, true)?, ..Folder::default() };
        if !path.is_empty() {
            let parent = path.rsplit_once('/').map_or("", |(parent, _)| parent);
            folder.ignore_files.clone_from(&self.folder(parent)?.ignore_files);
        }
        let file = Path::new(path).join(IGNORE_FILE);
        if !folder.is_excluded
            && let Some(text) = self.files.read(&file)?
        {
            let prefix = path.len() + usize::from(!path.is_empty());
            folder.ignore_files.push((prefix, Arc::new(parse(&file, &text)?)));
        }
        Ok(Arc::clone(known().entry(path.to_owned()).or_insert(Arc::new(folder))))
    }
}

fn parse(file: &Path, text: &str) -> Result<Gitignore> {
    let mut builder = GitignoreBuilder::new("");
    for (number, line) in (1..).zip(text.lines()) {
        let place = |error| anyhow!("{}, line {number}: {}", file.display(), cause(error));
        builder.add_line(None, line).map_err(place)?;
    }
    builder.build().with_context(|| file.display().to_string())
}
