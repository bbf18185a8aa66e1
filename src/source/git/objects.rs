//! Reads a repository's objects by id or by name.

use std::path::Path;
use std::sync::Arc;

use anyhow::{Context, Result, ensure};
use gix_hash::oid;
use gix_object::Kind;

use super::folder::entries;
use super::store::{Data, Lookup, Turn};
use super::{ObjectId, Repo, Tip, refs};

const FOLDER_MODE: &str = "40000";

pub enum Object {
    Found { id: String, bytes: Vec<u8> },
    TooLarge,
    Missing,
}

pub struct TreeEntry {
    pub mode: String,
    pub name: Vec<u8>,
    pub id: String,
}

impl TreeEntry {
    pub fn is_folder(&self) -> bool {
        self.mode == FOLDER_MODE
    }
}

/// Symbolic links and submodules have other modes.
pub fn is_regular_file(mode: &str) -> bool {
    mode.starts_with("100")
}

pub fn parse_id(hex: &str) -> Result<ObjectId> {
    ObjectId::from_hex(hex.as_bytes()).ok().context("expected the full id of a git object")
}

impl Repo {
    /// The full id of the commit that `revision` names, if the repository has it.
    pub fn resolve(&self, revision: &str) -> Result<Option<String>> {
        if revision.is_empty() || revision.contains(['\n', '\r', '\0']) {
            return Ok(None);
        }
        if let Some(id) = self.id_of(revision).filter(|id| self.has(id))
            && let Ok((Tip::Commit(commit), _)) = self.peel(id)
        {
            return Ok(Some(commit.to_string()));
        }
        let found = self.shared.readers.read(self, &format!("{revision}^{{commit}}"), u64::MAX)?;
        Ok(found.map(|(id, _)| id.to_string()))
    }

    /// The parents that a commit names, even if a shallow clone lacks them.
    pub fn recorded_parents(&self, commit: &str) -> Result<Vec<String>> {
        let (id, _) = self.required(commit)?;
        Ok(self.commit(parse_id(&id)?)?.parents.iter().map(ObjectId::to_string).collect())
    }

    /// What `commit` has at `path`, which is relative to the root and has no `..`.
    pub fn entry(&self, commit: &str, path: &Path) -> Result<Option<TreeEntry>> {
        let known = self.id_of(commit).and_then(|id| self.commit_at_hand(id));
        let id = known.map_or_else(|| format!("{commit}^{{tree}}"), |it| it.tree.to_string());
        let mut entry = TreeEntry { mode: FOLDER_MODE.to_owned(), name: Vec::new(), id };
        for name in path {
            if !entry.is_folder() {
                return Ok(None);
            }
            match self.children(&entry.id, Some(name.as_encoded_bytes()))?.pop() {
                Some(child) => entry = child,
                None => return Ok(None),
            }
        }
        Ok(Some(entry))
    }

    pub fn tree(&self, name: &str) -> Result<Vec<TreeEntry>> {
        self.children(name, None)
    }

    fn children(&self, tree: &str, only: Option<&[u8]>) -> Result<Vec<TreeEntry>> {
        let (id, bytes) = self.required(tree)?;
        let children = entries(&parse_id(&id)?, &bytes)?.into_iter();
        Ok(children
            .filter(|child| only.is_none_or(|name| child.filename == name))
            .map(|child| TreeEntry {
                mode: child.mode.kind().as_octal_str().to_string(),
                name: child.filename.to_vec(),
                id: child.oid.to_string(),
            })
            .collect())
    }

    /// The id and content of an object that must be there.
    pub fn required(&self, name: &str) -> Result<(String, Vec<u8>)> {
        let mut object = self.object(name, u64::MAX)?;
        if let (Object::Missing, Some(fetch)) = (&object, &self.fetch) {
            fetch(name)?;
            object = self.object(name, u64::MAX)?;
        }
        match object {
            Object::Found { id, bytes } => Ok((id, bytes)),
            _ => Err(lacks(name)),
        }
    }

    pub fn object(&self, name: &str, limit: u64) -> Result<Object> {
        let at_hand = |id: ObjectId| Some((id, self.direct()?.store.read(&id, limit)?));
        let found = match self.id_of(name).and_then(at_hand) {
            None => self.shared.readers.read(self, name, limit)?,
            found => found,
        };
        Ok(match found {
            Some((id, Lookup::Found(data))) => {
                Object::Found { id: id.to_string(), bytes: Arc::unwrap_or_clone(data.bytes) }
            }
            Some((_, Lookup::TooLarge)) => Object::TooLarge,
            None => Object::Missing,
        })
    }

    /// For each of `ids`, its turn in the order in which they are quickest to read.
    pub fn turns(&self, ids: &[ObjectId]) -> Vec<Turn> {
        self.direct().map_or_else(|| vec![None; ids.len()], |direct| direct.store.turns(ids))
    }

    /// False also if only git could find it.
    pub fn has(&self, id: &oid) -> bool {
        self.direct().is_some_and(|direct| direct.store.has(id))
    }

    fn id_of(&self, name: &str) -> Option<ObjectId> {
        refs::resolve(&self.direct()?.layout, name)
    }

    /// Only if that takes no `git` process.
    pub(super) fn data_at_hand(&self, id: &oid) -> Option<Data> {
        match self.direct()?.store.read(id, u64::MAX)? {
            Lookup::Found(data) => Some(data),
            Lookup::TooLarge => None,
        }
    }

    pub(super) fn data(&self, id: &oid) -> Result<Data> {
        if let Some(data) = self.data_at_hand(id) {
            return Ok(data);
        }
        match self.shared.readers.read(self, &id.to_string(), u64::MAX)? {
            Some((_, Lookup::Found(data))) => Ok(data),
            _ => Err(lacks(&id.to_string())),
        }
    }

    pub(super) fn data_of_kind(&self, id: &oid, kind: Kind) -> Result<Arc<Vec<u8>>> {
        let data = self.data(id)?;
        ensure!(data.kind == kind, "the object {id} should be a {kind}, but is a {}", data.kind);
        Ok(data.bytes)
    }
}

fn lacks(name: &str) -> anyhow::Error {
    anyhow::anyhow!("the repository lacks the object {name}; fetch it and retry")
}
