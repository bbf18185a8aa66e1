//! Parses git's `--raw -z` listing of changed files, plain and combined.

use anyhow::{Context, Result};

#[derive(Debug, PartialEq, Eq)]
pub struct RawChange {
    /// The commit whose header last came before it, in `diff-tree --stdin` output.
    pub commit: Option<String>,
    pub path: Vec<u8>,
    pub renamed_from: Option<Vec<u8>>,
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
        let renamed_from = has_two_paths.then(|| fields.next()).flatten().map(<[u8]>::to_vec);
        let path = fields.next().context(UNEXPECTED)?;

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
            renamed_from,
            mode: modes[parents].to_owned(),
            id: Some(ids[parents]).filter(|id| !is_zero(id)).map(str::to_owned),
            previous: previous.map(|(_, id)| (*id).to_owned()).collect(),
            is_unmerged,
        });
    }
    Ok(changes)
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    proptest! {
        #![proptest_config(crate::testing::seeded())]

        #[test]
        fn any_file_name_comes_back_whole(old in "[^\0]{1,9}", new in "[:\n\t é0a]{1,9}") {
            let listing = format!("c1\0:100644 100755 a1 b1 R90\0{old}\0{new}\0c2\0::000000 100644 100644 00 a2 b2 AM\0{new}\0");
            let changes = super::parse(listing.as_bytes()).unwrap();
            let seen: Vec<_> = changes.iter().map(|one| (one.commit.as_deref(), &one.path[..], one.previous.concat())).collect();
            prop_assert_eq!(seen, [(Some("c1"), new.as_bytes(), "a1".to_owned()), (Some("c2"), new.as_bytes(), "a2".to_owned())]);
        }

        #[test]
        fn a_listing_cut_before_its_path_is_an_error(length in 1..22_usize) {
            prop_assert!(super::parse(&b":100644 100644 a1 b1 M\0"[..length]).is_err());
        }
    }
}
