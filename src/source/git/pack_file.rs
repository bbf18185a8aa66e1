//! Reads the entries of a pack's data file. It is not mapped: the system maps up to 2 MiB around
//! each byte that is touched, so every thread would soon hold all of the pack.

use std::fs::File;

use gix_pack::data::Entry;
use gix_pack::index;
use gix_zlib::{Decompress, FlushDecompress, Status};

/// For each thread. A repository may have more packs than a process may open files.
const MOST_OPEN: usize = 4;
/// A size, and the id of a base.
const LONGEST_HEADER: usize = 64;
/// Enough for most commits, trees and deltas.
const SHORTEST_READ: usize = 512;
const LONGEST_READ: usize = 256 << 10;

/// Those that one thread has lately read, each with its pack's number. The latest is last.
#[derive(Default)]
pub struct PackFiles(Vec<(u32, PackFile)>);

pub struct PackFile {
    file: File,
    hash: gix_hash::Kind,
    buffer: Vec<u8>,
    /// The part of the file that the buffer starts with.
    start: u64,
    length: usize,
}

impl PackFiles {
    pub fn of(&mut self, number: u32, index: &index::File) -> Option<&mut PackFile> {
        if let Some(known) = self.0.iter().rposition(|open| open.0 == number) {
            self.0[known..].rotate_left(1);
        } else {
            self.0.drain(..self.0.len().saturating_sub(MOST_OPEN - 1));
            let file = File::open(index.path().with_extension("pack")).ok()?;
            let hash = index.object_hash();
            self.0.push((number, PackFile { file, hash, buffer: Vec::new(), start: 0, length: 0 }));
        }
        self.0.last_mut().map(|(_, file)| file)
    }
}

impl PackFile {
    /// `None`, here and below, if it is damaged or cannot be read.
    pub fn entry(&mut self, offset: u64) -> Option<Entry> {
        let hash = self.hash;
        Entry::from_bytes(self.bytes_at(offset, LONGEST_HEADER)?, offset, hash).ok()
    }

    pub fn inflate(&mut self, entry: &Entry, inflater: &mut Decompress) -> Option<Vec<u8>> {
        let mut bytes = vec![0; usize::try_from(entry.decompressed_size).ok()?];
        inflater.reset();
        loop {
            let (read, written) = (inflater.total_in(), inflater.total_out());
            let room = bytes.get_mut(usize::try_from(written).ok()?..)?;
            // A pack does not say how long the compressed form is.
            let input = self.bytes_at(entry.data_offset + read, room.len() / 2 + LONGEST_HEADER)?;
            if inflater.decompress(input, room, FlushDecompress::None).ok()? == Status::StreamEnd {
                return (inflater.total_out() == entry.decompressed_size).then_some(bytes);
            }
            if (read, written) == (inflater.total_in(), inflater.total_out()) {
                return None;
            }
        }
    }

    /// About as many as are wanted, or more.
    fn bytes_at(&mut self, offset: u64, wanted: usize) -> Option<&[u8]> {
        let wanted = wanted.min(LONGEST_READ);
        let skipped = offset.checked_sub(self.start).and_then(|it| usize::try_from(it).ok());
        if let Some(skipped) = skipped.filter(|it| self.length.saturating_sub(*it) >= wanted) {
            return Some(&self.buffer[skipped..self.length]);
        }
        let wanted = wanted.max(SHORTEST_READ);
        self.buffer.resize(wanted.max(self.buffer.len()), 0);
        (self.start, self.length) = (offset, 0);
        self.length = read_at(&self.file, &mut self.buffer[..wanted], offset).ok()?;
        Some(&self.buffer[..self.length])
    }
}

fn read_at(file: &File, buffer: &mut [u8], offset: u64) -> std::io::Result<usize> {
    #[cfg(unix)]
    return std::os::unix::fs::FileExt::read_at(file, buffer, offset);
    #[cfg(windows)]
    return std::os::windows::fs::FileExt::seek_read(file, buffer, offset);
}
