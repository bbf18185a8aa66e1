//! The objects that one thread has lately read from packs, which later deltas may build on.

use foldhash::HashMap;

use super::store::Data;

/// Shared out among the threads.
const MOST_BYTES: usize = 48 << 20;
/// More of small objects costs the allocator more than it saves.
const USUAL_BYTES: usize = 8 << 20;
/// Large objects may take more than is usual, until a whole chain of deltas fits.
const FEWEST_OBJECTS: usize = 128;
/// A small object that has left the processor's own cache costs about as much to free as to read.
const MOST_OBJECTS: usize = 512;
/// What the cache spends on an object beside its bytes.
const ENTRY_BYTES: usize = 128;

/// A pack's number, and an offset in it.
pub type Place = (u32, u64);

/// Each time that one half fills, it forgets what was not used since the last time.
#[derive(Default)]
pub struct Cache {
    recent: HashMap<Place, Data>,
    recent_bytes: usize,
    older: HashMap<Place, Data>,
}

impl Cache {
    pub fn get(&mut self, place: Place) -> Option<Data> {
        if let Some(object) = self.recent.get(&place) {
            return Some(object.clone());
        }
        let object = self.older.remove(&place)?;
        Some(self.put(place, object))
    }

    pub fn put(&mut self, place: Place, object: Data) -> Data {
        let weight = object.bytes.len() + ENTRY_BYTES;
        if self.recent_bytes + weight > self.room() / 2 || self.recent.len() == MOST_OBJECTS / 2 {
            std::mem::swap(&mut self.recent, &mut self.older);
            self.recent.clear();
            self.recent_bytes = 0;
        }
        self.recent_bytes += weight;
        self.recent.insert(place, object.clone());
        object
    }

    fn room(&self) -> usize {
        // Asking rayon from outside its pool would start another one.
        let threads = rayon::current_thread_index().map_or(1, |_| rayon::current_num_threads());
        let share = (MOST_BYTES / threads).max(USUAL_BYTES / 2);
        if self.recent.len() < FEWEST_OBJECTS / 2 { share } else { share.min(USUAL_BYTES) }
    }
}
