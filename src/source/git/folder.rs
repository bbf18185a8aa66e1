//! Compares one version of a folder with those that it came from, without entering other folders.

use std::cell::Cell;
use std::cmp::Ordering;
use std::sync::Arc;

use anyhow::{Context, Result};
use gix_hash::oid;
use gix_object::tree::{EntryRef, name_order};
use gix_object::{Kind, TreeRef, TreeRefIter};
use smallvec::SmallVec;

use super::{ObjectId, Repo};

/// A folder's tree in each parent. An audit holds very many, and few commits have two parents.
pub type ParentTrees = SmallVec<[Option<ObjectId>; 1]>;

/// Quickest with one folder's versions, the newest first: each is then the last one's parent.
pub struct Comparer<'a> {
    repo: &'a Repo,
    last_parent: Cell<Option<(ObjectId, Arc<Vec<u8>>)>>,
}

/// An entry that none of the parents has.
#[derive(Clone, Copy)]
pub struct Difference<'a> {
    pub entry: EntryRef<'a>,
    /// What each parent has under its name instead.
    pub before: &'a [Option<EntryRef<'a>>],
}

impl Difference<'_> {
    /// A folder's path ends with `/`, unless it is the root's.
    pub fn path_in(&self, folder: &[u8]) -> Vec<u8> {
        let end: &[u8] = if self.entry.mode.is_tree() { b"/" } else { b"" };
        [folder, self.entry.filename, end].concat()
    }

    pub fn trees_before(&self) -> ParentTrees {
        self.before.iter().map(|old| old.map(|it| it.oid.into())).collect()
    }
}

impl<'a> Comparer<'a> {
    pub fn new(repo: &'a Repo) -> Self {
        Self { repo, last_parent: Cell::default() }
    }

    /// Returns whether the folder has lost an entry. `None` is a parent without this folder.
    pub fn differences(
        &self,
        tree: &oid,
        parents: &[Option<ObjectId>],
        visit: &mut dyn FnMut(Difference) -> Result<()>,
    ) -> Result<bool> {
        let read = |id: &oid| self.repo.data_of_kind(id, Kind::Tree);
        let kept = self.last_parent.take().filter(|(id, _)| **id == *tree);
        let bytes = kept.map_or_else(|| read(tree), |(_, bytes)| Ok(bytes))?;
        let old_trees = parents.iter().map(|id| id.map(|id| Ok((id, read(&id)?))).transpose());
        let old_trees = old_trees.collect::<Result<Vec<_>>>()?;
        self.last_parent.set(old_trees.first().cloned().flatten());

        let olds = old_trees.iter().map(|old| match old {
            Some((tree, rest)) => Cursor { tree, rest },
            None => Cursor { tree, rest: &[] },
        });
        let (mut new, mut olds) = (Cursor { tree, rest: &bytes }, olds.collect::<Vec<_>>());
        let (mut before, mut has_losses) = (Vec::new(), false);
        loop {
            if let [old] = &mut olds[..] {
                new.skip_shared(old);
            }
            let Some(entry) = new.next()? else { break };
            before.clear();
            for old in &mut olds {
                has_losses |= old.skip_to(&entry)?;
                before.push(old.next_if(|next| order(next, &entry).is_eq())?);
            }
            if !before.iter().flatten().any(|old| is_same(old, &entry)) {
                visit(Difference { entry, before: &before })?;
            }
        }
        Ok(has_losses || olds.iter().any(|old| !old.rest.is_empty()))
    }
}

/// The entries of a tree that are still to come.
#[derive(Clone, Copy)]
struct Cursor<'t> {
    tree: &'t oid,
    rest: &'t [u8],
}

impl<'t> Cursor<'t> {
    fn next(&mut self) -> Result<Option<EntryRef<'t>>> {
        let entry = TreeRefIter::from_bytes(self.rest, self.tree.kind()).next().transpose();
        let entry = entry.ok().with_context(|| damaged(self.tree))?;
        self.rest = &self.rest[self.length_of_next().unwrap_or(0)..];
        Ok(entry)
    }

    fn next_if(&mut self, is_wanted: impl Fn(&EntryRef) -> bool) -> Result<Option<EntryRef<'t>>> {
        let mut ahead = *self;
        Ok(ahead.next()?.filter(is_wanted).inspect(|_| *self = ahead))
    }

    /// Returns whether it skipped any. If a tree is not sorted, more files count as new, and none
    /// is lost.
    fn skip_to(&mut self, entry: &EntryRef) -> Result<bool> {
        let left = self.rest.len();
        while self.next_if(|next| order(next, entry).is_lt())?.is_some() {}
        Ok(self.rest.len() < left)
    }

    /// Most entries of a folder are as they were, byte for byte, and need no parsing.
    fn skip_shared(&mut self, old: &mut Self) {
        if self.rest == old.rest {
            (self.rest, old.rest) = (&[], &[]);
        }
        while let Some(length) = self.length_of_next()
            && let Some(after) = old.rest.strip_prefix(&self.rest[..length])
        {
            (self.rest, old.rest) = (&self.rest[length..], after);
        }
    }

    /// An entry is a mode, a blank, a name, a NUL and an id.
    fn length_of_next(&self) -> Option<usize> {
        let length = memchr::memchr(0, self.rest)? + 1 + self.tree.as_bytes().len();
        (length <= self.rest.len()).then_some(length)
    }
}

fn order(a: &EntryRef, b: &EntryRef) -> Ordering {
    name_order(a.filename, a.mode.is_tree(), b.filename, b.mode.is_tree())
}

/// A file that only became executable is the same. A link that became a file is not.
fn is_same(old: &EntryRef, new: &EntryRef) -> bool {
    old.oid == new.oid && old.mode.is_link() == new.mode.is_link()
}

pub(super) fn entries<'t>(id: &oid, bytes: &'t [u8]) -> Result<Vec<EntryRef<'t>>> {
    let tree = TreeRef::from_bytes(bytes, id.kind()).ok();
    Ok(tree.with_context(|| damaged(id))?.entries)
}

fn damaged(tree: &oid) -> String {
    format!("tree {tree} is damaged")
}
