//! Compares a tree with those of its parents, reading only the folders that differ from all.

use anyhow::{Result, ensure};
use gix_hash::oid;
use gix_object::tree::{EntryKind, EntryMode, EntryRef};

use super::folder::{Comparer, Difference};
use super::{ObjectId, Repo, Tip};

/// Git's own limit, `core.maxTreeDepth`.
const DEEPEST: usize = 2048;

/// A file, link or submodule that none of the parents has at this path.
pub struct NewFile<'a> {
    pub path: &'a [u8],
    pub mode: EntryMode,
    pub id: &'a oid,
    /// What each parent has there instead.
    pub before: &'a [Option<EntryRef<'a>>],
}

impl Repo {
    /// Returns whether any folder that it read has lost an entry. `None` is a parent without files.
    pub fn new_files(
        &self,
        tree: ObjectId,
        parents: &[Option<ObjectId>],
        visit: &mut dyn FnMut(NewFile),
    ) -> Result<bool> {
        if parents.contains(&Some(tree)) {
            return Ok(false);
        }
        descend(&Comparer::new(self), (&tree, parents), (b"", 0), visit)
    }

    /// For a ref that leads to no commit. A blob has no path, and goes by the ref's name.
    pub fn visit_tagged(&self, tip: Tip, name: &str, visit: &mut dyn FnMut(NewFile)) -> Result<()> {
        match tip {
            Tip::Commit(_) => {}
            Tip::Tree(tree) => _ = self.new_files(tree, &[], visit)?,
            Tip::Blob(id) => {
                let (path, mode) = (name.as_bytes(), EntryKind::Blob.into());
                visit(NewFile { path, mode, id: &id, before: &[] });
            }
        }
        Ok(())
    }
}

fn descend(
    comparer: &Comparer,
    (tree, parents): (&oid, &[Option<ObjectId>]),
    (folder, depth): (&[u8], usize),
    visit: &mut dyn FnMut(NewFile),
) -> Result<bool> {
    ensure_depth(tree, depth)?;
    let mut has_losses_below = false;
    let has_losses = comparer.differences(tree, parents, &mut |difference| {
        let Difference { entry, before } = difference;
        let path = difference.path_in(folder);
        if entry.mode.is_tree() {
            let trees = (entry.oid, &difference.trees_before()[..]);
            has_losses_below |= descend(comparer, trees, (&path, depth + 1), visit)?;
        } else {
            visit(NewFile { path: &path, mode: entry.mode, id: entry.oid, before });
        }
        Ok(())
    })?;
    Ok(has_losses || has_losses_below)
}

pub fn ensure_depth(tree: &oid, depth: usize) -> Result<()> {
    ensure!(depth < DEEPEST, "tree {tree} is more than {DEEPEST} folders deep");
    Ok(())
}
