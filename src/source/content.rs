//! One version of one file, or a message, and how its bytes are read.

use std::fs::File;
use std::io::{ErrorKind, Read};
use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};

use anyhow::{Context, Result, anyhow, bail};

use super::IGNORE_FILE;
use super::git::{Object, ObjectId, Repo};
use super::lfs::Pointer;
use crate::finding::{Gap, GapKind, Origin};

pub const STANDARD_INPUT: &str = "<stdin>";

pub struct Source {
    pub path: String,
    pub origin: Origin,
    pub content: Content,
    /// The versions that it descends from. What one of them has is not new.
    pub previous: Vec<Previous>,
    /// The commit that made this version, if it is an earlier one than the head. For a message, the
    /// commit or annotated tag that has it.
    pub commit: Option<String>,
}

pub struct Previous {
    pub path: String,
    pub blob: String,
}

pub enum Content {
    Text(String),
    Blob(String),
    File(PathBuf),
    StandardInput,
    Absent(Gap),
}

/// What reading a source gives.
pub enum Body {
    Bytes(Vec<u8>),
    Absent(Gap),
}

impl Source {
    pub fn whole(path: String, content: Content) -> Self {
        Self { path, origin: Origin::File, content, previous: Vec::new(), commit: None }
    }

    /// A text that is no file.
    pub fn message(origin: Origin, text: String) -> Self {
        Self { origin, ..Self::whole(origin.label().to_owned(), Content::Text(text)) }
    }

    /// The message of a commit or of an annotated tag.
    pub fn message_of(repo: &Repo, id: ObjectId) -> Result<Self> {
        let text = String::from_utf8_lossy(&repo.message(id)?).into_owned();
        Ok(Self { commit: Some(id.to_string()), ..Self::message(Origin::CommitMessage, text) })
    }

    pub fn read(&self, repo: Option<&Repo>, limit: u64) -> Result<Body> {
        let too_large = || {
            anyhow!(
                "not scanned: it is larger than the limit of {limit} bytes; raise --max-file-size \
                 or list it in {IGNORE_FILE}"
            )
        };
        let bytes = match &self.content {
            Content::Text(text) => return Ok(Body::Bytes(text.clone().into_bytes())),
            Content::Absent(gap) => return Ok(Body::Absent(gap.clone())),
            Content::Blob(id) => read_blob(repo, id, limit)?,
            Content::File(path) => read_file(path, limit)?,
            Content::StandardInput => read_within(std::io::stdin().lock(), 0, limit)?,
        };
        let bytes = bytes.ok_or_else(too_large)?;
        let Some(pointer) = Pointer::parse(&bytes) else { return Ok(Body::Bytes(bytes)) };
        let owner = match &self.content {
            Content::File(path) => repository_of(path),
            _ => repo.cloned(),
        };
        Ok(match owner.and_then(|repo| pointer.object_in(&repo)) {
            Some(object) => Body::Bytes(read_file(&object, limit)?.ok_or_else(too_large)?),
            None => Body::Absent(Gap {
                path: self.path.clone(),
                member: None,
                kind: GapKind::LfsPointer,
                message: "its content is in Git LFS and not in this clone; fetch it with `git lfs \
                          fetch`, or check out with `lfs: true`"
                    .to_owned(),
            }),
        })
    }
}

impl Previous {
    /// `None` if it is too large to read, or only in Git LFS. It then vouches for nothing.
    pub fn read(&self, repo: Option<&Repo>, limit: u64) -> Result<Option<Vec<u8>>> {
        let bytes = read_blob(repo, &self.blob, limit)?;
        let Some((pointer, repo)) = bytes.as_deref().and_then(Pointer::parse).zip(repo) else {
            return Ok(bytes);
        };
        pointer.object_in(repo).map_or(Ok(None), |object| read_file(&object, limit))
    }
}

/// The last one is kept, since a tree of pointers would otherwise start git for each.
fn repository_of(file: &Path) -> Option<Repo> {
    static LAST: Mutex<Option<Repo>> = Mutex::new(None);
    let found = Repo::discover(std::path::absolute(file).ok()?.parent()?)?;
    let mut last = LAST.lock().unwrap_or_else(PoisonError::into_inner);
    last.take_if(|last| last.root() != found.root());
    Some(last.get_or_insert(found).clone())
}

/// `None`, here and below, if it is over the limit.
fn read_blob(repo: Option<&Repo>, id: &str, limit: u64) -> Result<Option<Vec<u8>>> {
    match repo.context("there is no repository to read from")?.object(id, limit)? {
        Object::Found { bytes, .. } => Ok(Some(bytes)),
        Object::TooLarge => Ok(None),
        Object::Missing => {
            bail!("the repository lacks its content (blob {id}); fetch it and retry")
        }
    }
}

fn read_file(path: &Path, limit: u64) -> Result<Option<Vec<u8>>> {
    let file = File::open(path).context("cannot read the file")?;
    let size = file.metadata().context("cannot read the file")?.len();
    if size > limit { Ok(None) } else { read_within(file, size, limit) }
}

fn read_within(mut reader: impl Read, expected: u64, limit: u64) -> Result<Option<Vec<u8>>> {
    // `read_to_end` alone takes many small reads. The spare byte shows that one read reached the end.
    let mut bytes = vec![0; usize::try_from(expected)? + 1];
    let first = loop {
        match reader.read(&mut bytes) {
            Err(error) if error.kind() == ErrorKind::Interrupted => {}
            outcome => break outcome.context("cannot read the file")?,
        }
    };
    bytes.truncate(first);
    if first as u64 != expected {
        let mut rest = reader.take(limit.saturating_add(1).saturating_sub(first as u64));
        rest.read_to_end(&mut bytes).context("cannot read the file")?;
    }
    Ok((bytes.len() as u64 <= limit).then_some(bytes))
}
