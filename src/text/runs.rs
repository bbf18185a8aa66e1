//! Finds long runs of letters and digits. Source code has few, and tokens and Base64 are made of them.

use std::ops::Range;

use wide::i8x16;

/// Every run of `BLOCK + STRIDE - 1` characters holds a whole block that starts at a stride.
const BLOCK: usize = 2 * STRIDE;
const STRIDE: usize = 8;
const BATCH: usize = 64;

/// Every run of 23 characters or more, whole, and some of those from 16 up.
pub fn alphanumeric_runs(text: &str) -> Vec<Range<usize>> {
    let (bytes, mut runs, mut at) = (text.as_bytes(), Vec::new(), 0);
    while let Some(block) = next_block(bytes, at) {
        let before = bytes[..block].iter().rev().take_while(|byte| byte.is_ascii_alphanumeric());
        at = block + bytes[block..].iter().take_while(|byte| byte.is_ascii_alphanumeric()).count();
        runs.push(block - before.count()..at);
    }
    runs
}

fn next_block(bytes: &[u8], from: usize) -> Option<usize> {
    let (batches, rest) = bytes.get(from..)?.as_chunks::<BATCH>();
    let mut last_full = 0;
    let mut find = |index: usize, batch: &[u8; BATCH]| {
        let full = full_strides(batch);
        let second_halves = full & (full << STRIDE | last_full >> (BATCH - STRIDE));
        last_full = full;
        let end = second_halves.trailing_zeros() as usize + 1;
        (second_halves != 0).then(|| from + index * BATCH + end - BLOCK)
    };
    batches.iter().enumerate().find_map(|(index, batch)| find(index, batch)).or_else(|| {
        let mut padded = [0; BATCH];
        padded[..rest.len()].copy_from_slice(rest);
        find(batches.len(), &padded)
    })
}

/// A bit for each byte, which is set if it ends a stride that has only letters and digits.
#[inline(always)]
fn full_strides(batch: &[u8; BATCH]) -> u64 {
    // Moves a range to the bottom of the signed bytes, where one comparison tests both its ends.
    let within = |lane: i8x16, first: i8, count: i8| {
        (lane + i8x16::splat(i8::MIN.wrapping_sub(first))).simd_lt(i8x16::splat(i8::MIN + count))
    };
    let flags = batch.as_chunks::<16>().0.iter().rev().fold(0, |flags: u64, lane| {
        let lane = i8x16::from_array(lane.map(u8::cast_signed));
        let letters = within(lane | i8x16::splat(0x20), b'a'.cast_signed(), 26);
        flags << 16 | u64::from((letters | within(lane, b'0'.cast_signed(), 10)).to_bitmask())
    });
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
            let runs = super::alphanumeric_runs(&text).into_iter().map(|run| &text[run]);
            prop_assert_eq!(runs.filter(|run| run.len() >= 23).collect::<Vec<_>>(), expected);
        }
    }
}
