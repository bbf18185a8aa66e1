//! Reads objects out of a pack, keeping on each thread those that later deltas may build on.

use std::cell::RefCell;
use std::path::Path;
use std::sync::Arc;
use std::sync::atomic::{AtomicU32, Ordering};

use foldhash::{HashMap, HashMapExt, HashSet, HashSetExt};
use gix_hash::oid;
use gix_pack::data::entry::Header;
use gix_pack::{data, index};
use rayon::prelude::*;

use super::cache::Cache;
use super::delta::Delta;
use super::pack_file::PackFiles;
use super::store::{Data, Lookup};

/// Keeping an object of this many bytes costs more than reading it again, should a delta need it.
const QUICKLY_INFLATED: usize = 512;
/// Git makes no longer chain of deltas, so this one is a circle.
const LONGEST_CHAIN: usize = 4096;
/// Worth opening the pack for.
const HEADERS_AT_ONCE: usize = 1024;

thread_local!(static READER: RefCell<Reader> = RefCell::default());

pub struct Pack {
    /// Unique in this process.
    pub number: u32,
    index: index::File,
}

impl Pack {
    pub fn open(index: &Path, hash: gix_hash::Kind) -> Option<Self> {
        static OPENED: AtomicU32 = AtomicU32::new(0);
        let index = index::File::at(index, hash).ok()?;
        Some(Self { number: OPENED.fetch_add(1, Ordering::Relaxed), index })
    }

    pub fn index_path(&self) -> &Path {
        self.index.path()
    }

    pub fn offset_of(&self, id: &oid) -> Option<u64> {
        Some(self.index.pack_offset_at_index(super::index::position(&self.index, id)?))
    }

    /// `None` if it is damaged, or builds on something that is elsewhere or over the limit.
    pub fn read(&self, offset: u64, limit: u64) -> Option<Lookup> {
        READER.with_borrow_mut(|reader| reader.read(self, offset, limit))
    }

    /// `offsets` and their bases, each object followed by all that builds on it. In the pack's own
    /// order, a base has often left the cache by the time that its last delta comes.
    pub fn depth_first(&self, offsets: &[u64]) -> Vec<u64> {
        let mut links = self.links(offsets);
        links.par_sort_unstable();
        let mut built_on = HashMap::with_capacity(links.len());
        built_on.extend(links.chunk_by(|a, b| a.0 == b.0).map(|links| (links[0].0, links)));
        let (mut order, mut pending, mut base) = (Vec::new(), Vec::new(), None);
        loop {
            let next = built_on.get(&base).copied().unwrap_or_default();
            pending.extend(next.iter().rev().map(|(_, offset)| *offset));
            base = pending.pop();
            let Some(offset) = base else { return order };
            order.push(offset);
        }
    }

    /// A base and what builds on it, for each of `offsets` and all that they build on.
    fn links(&self, offsets: &[u64]) -> Vec<(Option<u64>, u64)> {
        let link = |files: &mut PackFiles, offset: u64| {
            let entry = files.of(self.number, &self.index).and_then(|file| file.entry(offset));
            (entry.and_then(|entry| self.base_of(&entry)), offset)
        };
        let (mut seen, mut links) = (HashSet::with_capacity(offsets.len()), Vec::new());
        let mut wanted = offsets.to_vec();
        while !wanted.is_empty() {
            wanted.retain(|offset| seen.insert(*offset));
            let known = links.len();
            let each = wanted.into_par_iter().with_min_len(HEADERS_AT_ONCE);
            links.par_extend(each.map_init(PackFiles::default, link));
            wanted = links[known..].iter().filter_map(|(base, _)| *base).collect();
        }
        links
    }

    fn base_of(&self, entry: &data::Entry) -> Option<u64> {
        match entry.header {
            Header::OfsDelta { base_distance } => entry.checked_base_pack_offset(base_distance),
            Header::RefDelta { base_id } => self.offset_of(&base_id),
            _ => None,
        }
    }
}

#[derive(Default)]
struct Reader {
    files: PackFiles,
    inflater: gix_zlib::Decompress,
    cache: Cache,
}

impl Reader {
    fn read(&mut self, pack: &Pack, mut offset: u64, limit: u64) -> Option<Lookup> {
        let mut deltas: Vec<(u64, Vec<u8>)> = Vec::new();
        let mut object = loop {
            if let Some(object) = self.cache.get((pack.number, offset)) {
                break object;
            }
            let file = self.files.of(pack.number, &pack.index)?;
            let entry = file.entry(offset)?;
            if entry.decompressed_size > limit || deltas.len() > LONGEST_CHAIN {
                return (deltas.is_empty() && entry.header.is_base()).then_some(Lookup::TooLarge);
            }
            let bytes = file.inflate(&entry, &mut self.inflater)?;
            if let Some(kind) = entry.header.as_kind() {
                let object = Data { kind, bytes: Arc::new(bytes) };
                let is_worth_keeping = !deltas.is_empty() || object.bytes.len() > QUICKLY_INFLATED;
                break if is_worth_keeping {
                    self.cache.put((pack.number, offset), object)
                } else {
                    object
                };
            }
            if Delta::parse(&bytes)?.size > limit {
                return deltas.is_empty().then_some(Lookup::TooLarge);
            }
            deltas.push((std::mem::replace(&mut offset, pack.base_of(&entry)?), bytes));
        };
        for (offset, delta) in deltas.into_iter().rev() {
            let bytes = Arc::new(Delta::parse(&delta)?.apply(&object.bytes)?);
            object = self.cache.put((pack.number, offset), Data { kind: object.kind, bytes });
        }
        Some(if object.bytes.len() as u64 > limit {
            Lookup::TooLarge
        } else {
            Lookup::Found(object)
        })
    }
}
