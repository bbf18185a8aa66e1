//! Finds long runs of letters and digits. Source code has few, and tokens and Base64 are made of them.

use std::ops::Range;

use fearless_simd::prelude::*;
use fearless_simd::{Level, dispatch, i8x64, u8x64};

/// Every run of `BLOCK + STRIDE - 1` characters holds a whole block that starts at a stride.
const BLOCK: usize = 2 * STRIDE;
const STRIDE: usize = 8;
const BATCH: usize = 64;

/// Every run of 23 characters or more, whole, and some of those from 16 up.
pub fn alphanumeric_runs(text: &str) -> Vec<Range<usize>> {
    runs_with(Level::new(), text)
}

fn runs_with(level: Level, text: &str) -> Vec<Range<usize>> {
    let (bytes, mut runs, mut at) = (text.as_bytes(), Vec::new(), 0);
    while let Some(block) = dispatch!(level, simd => next_block(simd, bytes, at)) {
        let before = bytes[..block].iter().rev().take_while(|byte| byte.is_ascii_alphanumeric());
        at = block + bytes[block..].iter().take_while(|byte| byte.is_ascii_alphanumeric()).count();
        runs.push(block - before.count()..at);
    }
    runs
}

#[inline(always)]
fn next_block<S: Simd>(simd: S, bytes: &[u8], from: usize) -> Option<usize> {
    let (batches, rest) = bytes.get(from..)?.as_chunks::<BATCH>();
    let mut last_full = 0;
    for (index, batch) in batches.iter().enumerate() {
        let ends = block_ends(simd, batch, &mut last_full);
        if ends != 0
            && let Some(block) = first_true_block(bytes, from + index * BATCH, ends)
        {
            return Some(block);
        }
    }
    let mut padded = [0; BATCH];
    padded[..rest.len()].copy_from_slice(rest);
    first_true_block(bytes, bytes.len() - rest.len(), block_ends(simd, &padded, &mut last_full))
}

#[inline(always)]
fn block_ends<S: Simd>(simd: S, batch: &[u8; BATCH], last_full: &mut u64) -> u64 {
    let full = full_strides(simd, batch);
    full & (full << STRIDE | std::mem::replace(last_full, full) >> (BATCH - STRIDE))
}

#[cold]
fn first_true_block(bytes: &[u8], batch_start: usize, ends: u64) -> Option<usize> {
    let ends = (STRIDE..=BATCH).step_by(STRIDE).filter(|end| ends >> (end - 1) & 1 == 1);
    let mut starts = ends.map(|end| batch_start + end - BLOCK);
    starts.find(|&start| bytes[start..][..BLOCK].iter().all(u8::is_ascii_alphanumeric))
}

/// A bit for each byte, which is set if it ends a stride that may have only letters and digits.
/// Letting the rarer punctuation pass halves the work.
#[inline(always)]
fn full_strides<S: Simd>(simd: S, batch: &[u8; BATCH]) -> u64 {
    let batch: i8x64<S> = u8x64::load_array_ref(simd, batch).bitcast();
    let flags =
        !(batch.simd_lt(b'0'.cast_signed()) | batch.simd_eq(b'_'.cast_signed())).to_bitmask();
    // Adding 1 carries into a stride's last bit only if the seven before it are set.
    let (first, last) = (u64::from_ne_bytes([1; 8]), u64::from_ne_bytes([0x80; 8]));
    ((flags & !last) + first) & flags & last
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    proptest! {
        #![proptest_config(crate::testing::seeded())]

        #[test]
        fn no_long_run_is_missed_or_cut(text in "([a-zA-Z0-9]{0,40}[_é @\\[`{/:]){0,8}[a-z]{0,30}") {
            let expected: Vec<&str> = text.split(|c: char| !c.is_ascii_alphanumeric()).filter(|run| run.len() >= 23).collect();
            for level in crate::testing::simd_levels() {
                let runs = super::runs_with(level, &text).into_iter().map(|run| &text[run]);
                prop_assert_eq!(&runs.filter(|run| run.len() >= 23).collect::<Vec<_>>(), &expected);
            }
        }
    }
}
