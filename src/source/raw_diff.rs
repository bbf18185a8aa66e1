//! Parses git's `--raw -z` listing of changed files, plain and combined.

use anyhow::{Context, Result};

#[derive(Debug, PartialEq, Eq)]
pub struct RawChange {
    /// The commit whose header last came before it, in `diff-tree --stdin` output.
    pub commit: Option<String>,
    pub path: Vec<u8>,
    pub mode: String,
    /// `None` if the content is only in the working tree.
    pub id: Option<String>,
    /// The regular files that it was in each parent.
    pub previous: Vec<String>,
    pub is_unmerged: bool,
}

/// Deleted files are left out.
pub fn parse(output: &[u8]) -> Result<Vec<RawChange>> {
    const UNEXPECTED: &str = "git listed the changes in an unexpected form";
    let mut fields = output.split(|&byte| byte == 0).filter(|field| !field.is_empty());
    let (mut changes, mut commit) = (Vec::new(), None);
    while let Some(field) = fields.next() {
        let field = std::str::from_utf8(field).context(UNEXPECTED)?;
        let parents = field.bytes().take_while(|&byte| byte == b':').count();
        if parents == 0 {
            commit = field.split_whitespace().next().map(str::to_owned);
            continue;
        }
        // A mode for each parent and for the result, then as many ids, then the status.
        let words: Vec<&str> = field[parents..].split(' ').collect();
        let (modes, rest) = words.split_at_checked(parents + 1).context(UNEXPECTED)?;
        let (ids, status) = rest.split_at_checked(parents + 1).context(UNEXPECTED)?;
        let status = status.first().context(UNEXPECTED)?;
        let has_two_paths = parents == 1 && status.starts_with(['R', 'C']);
        let path = fields.nth(usize::from(has_two_paths)).context(UNEXPECTED)?;

        let is_zero = |text: &str| text.bytes().all(|byte| byte == b'0');
        let is_unmerged = *status == "U";
        if is_zero(modes[parents]) && !is_unmerged {
            continue;
        }
        let sides = modes.iter().zip(ids).take(parents);
        let previous = sides.filter(|(mode, _)| super::git::is_regular_file(mode));
        changes.push(RawChange {
            commit: commit.clone(),
            path: path.to_vec(),
            mode: modes[parents].to_owned(),
            id: Some(ids[parents]).filter(|id| !is_zero(id)).map(str::to_owned),
            previous: previous.map(|(_, id)| (*id).to_owned()).collect(),
            is_unmerged,
        });
    }
    Ok(changes)
}
