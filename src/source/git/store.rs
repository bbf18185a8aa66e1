//! Finds objects among a repository's packs and loose files, and those that it borrows.

use std::ffi::OsStr;
use std::sync::{Arc, PoisonError, RwLock};

use foldhash::HashMap;
use gix_hash::{ObjectId, oid};
use gix_object::Kind;
use gix_odb::{alternate, loose};
use rayon::prelude::*;

use super::layout::Layout;
use super::pack::Pack;

/// Git reads what claims to be larger, so that a damaged size cannot exhaust our memory.
const LARGEST: u64 = 256 << 20;

/// `None` for an object that is in no pack.
pub type Turn = Option<(u32, u32)>;

#[derive(Clone)]
pub struct Data {
    pub kind: Kind,
    pub bytes: Arc<Vec<u8>>,
}

pub enum Lookup {
    Found(Data),
    TooLarge,
}

pub struct Store {
    hash: gix_hash::Kind,
    folders: Vec<loose::Store>,
    packs: RwLock<Vec<Pack>>,
}

impl Store {
    pub fn open(layout: &Layout) -> Option<Self> {
        let own = layout.common.join("objects");
        let borrowed = alternate::resolve(own.clone(), &layout.common).ok()?;
        let options =
            loose::Options { alloc_limit_bytes: Some(LARGEST as usize), ..<_>::default() };
        let open = |folder| loose::Store::at_opts(folder, layout.hash, options);
        let folders = [own].into_iter().chain(borrowed).map(open).collect();
        let store = Self { hash: layout.hash, folders, packs: RwLock::default() };
        store.open_new_packs();
        Some(store)
    }

    /// `None` if it is not here or cannot be read, in which case git has the last word.
    pub fn read(&self, id: &oid, limit: u64) -> Option<Lookup> {
        if id.kind() != self.hash {
            return None;
        }
        let from_pack = || self.in_packs(id, |pack, offset| pack.read(offset, limit.min(LARGEST)));
        let lookup = match from_pack() {
            Some(lookup) => lookup,
            None => self.read_loose(id, limit).or_else(|| {
                self.open_new_packs();
                from_pack()?
            }),
        };
        lookup.filter(|lookup| matches!(lookup, Lookup::Found(_)) || limit <= LARGEST)
    }

    pub fn has(&self, id: &oid) -> bool {
        self.in_packs(id, |_, _| ()).is_some()
            || self.folders.iter().any(|folder| folder.contains(id))
    }

    /// For each of `ids`, its turn in the order in which they are quickest to read.
    pub fn turns(&self, ids: &[ObjectId]) -> Vec<Turn> {
        let place = |(number, id): (usize, &ObjectId)| {
            self.in_packs(id, |pack, offset| (pack.number, offset, number))
        };
        let mut places: Vec<_> = ids.par_iter().enumerate().filter_map(place).collect();
        places.par_sort_unstable();
        let packs = self.packs.read().unwrap_or_else(PoisonError::into_inner);
        let mut turns = vec![None; ids.len()];
        for places in places.chunk_by(|a, b| a.0 == b.0) {
            let Some(pack) = packs.iter().find(|pack| pack.number == places[0].0) else { continue };
            let offsets: Vec<u64> = places.iter().map(|(_, offset, _)| *offset).collect();
            let order = pack.depth_first(&offsets);
            let turn_of: HashMap<u64, u32> = order.into_iter().zip(0..).collect();
            for (_, offset, number) in places {
                turns[*number] = turn_of.get(offset).map(|turn| (pack.number, *turn));
            }
        }
        turns
    }

    /// A fetch or a repack may have brought some.
    pub fn open_new_packs(&self) {
        let mut packs = self.packs.write().unwrap_or_else(PoisonError::into_inner);
        let listings = self.folders.iter().flat_map(|it| it.path().join("pack").read_dir());
        let mut indexes: Vec<_> = (listings.flatten().flatten())
            .filter(|file| file.path().extension() == Some(OsStr::new("idx")))
            .filter(|file| packs.iter().all(|pack| pack.index_path() != file.path()))
            .map(|file| (file.metadata().map_or(0, |it| it.len()), file.path()))
            .collect();
        // The largest is the likeliest to have an object.
        indexes.sort_unstable();
        let opened = indexes.iter().rev().filter_map(|(_, path)| Pack::open(path, self.hash));
        packs.extend(opened);
    }

    fn in_packs<T>(&self, id: &oid, with_place: impl Fn(&Pack, u64) -> T) -> Option<T> {
        let packs = self.packs.read().unwrap_or_else(PoisonError::into_inner);
        packs.iter().find_map(|pack| pack.offset_of(id).map(|offset| with_place(pack, offset)))
    }

    fn read_loose(&self, id: &oid, limit: u64) -> Option<Lookup> {
        let folder = self.folders.iter().find(|folder| folder.contains(id))?;
        if limit < LARGEST && folder.try_header(id).ok()??.0 > limit {
            return Some(Lookup::TooLarge);
        }
        let mut bytes = Vec::new();
        let kind = folder.try_find(id, &mut bytes).ok()??.kind;
        let fits = bytes.len() as u64 <= limit;
        Some(if fits {
            Lookup::Found(Data { kind, bytes: Arc::new(bytes) })
        } else {
            Lookup::TooLarge
        })
    }
}
