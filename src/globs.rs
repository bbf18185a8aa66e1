//! Reads a setting's list of paths, which are written as in `.gitignore`.

use anyhow::{Result, anyhow};
use ignore::gitignore::{Gitignore, GitignoreBuilder};

pub fn of_setting(setting: &str, globs: &[String]) -> Result<Gitignore> {
    let mut builder = GitignoreBuilder::new("");
    for (number, glob) in (1..).zip(globs) {
        let relative = glob.strip_prefix('.').filter(|rest| rest.starts_with('/'));
        let place = |error| anyhow!("`{setting}` pattern number {number}: {}", cause(error));
        builder.add_line(None, relative.unwrap_or(glob)).map_err(place)?;
    }
    Ok(builder.build()?)
}

/// Without the pattern, which may be a secret that someone hoped to silence this way.
pub fn cause(error: ignore::Error) -> String {
    match error {
        ignore::Error::Glob { err, .. } => err,
        other => other.to_string(),
    }
}
