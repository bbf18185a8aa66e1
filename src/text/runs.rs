//! Finds long runs of letters and digits. Source code has few, and tokens and Base64 are made of them.

use std::ops::Range;

/// Every run of `BLOCK + STRIDE - 1` characters holds a whole block that starts at a stride.
const BLOCK: usize = 2 * STRIDE;
const STRIDE: usize = 8;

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
    const BATCH: usize = 64;
    let mut follows_full_stride = false;
    for (start, chunk) in (from..).step_by(BATCH).zip(bytes.get(from..)?.chunks(BATCH)) {
        let mut padded = [0; BATCH];
        let batch = chunk.first_chunk::<BATCH>().unwrap_or_else(|| {
            padded[..chunk.len()].copy_from_slice(chunk);
            &padded
        });
        // No branches and a fixed length, so that this compiles to a few vector instructions.
        let flags = batch.map(|byte| {
            u8::from((byte.wrapping_sub(b'0') < 10) | ((byte | 0x20).wrapping_sub(b'a') < 26))
        });
        let strides = flags.as_chunks::<STRIDE>().0.iter().enumerate();
        let full = strides
            .fold(0_u32, |full, (index, stride)| full | u32::from(*stride == [1; STRIDE]) << index);
        let second_halves = full & (full << 1 | u32::from(follows_full_stride));
        if second_halves != 0 {
            return Some(start + (second_halves.trailing_zeros() as usize + 1) * STRIDE - BLOCK);
        }
        follows_full_stride = full >> (BATCH / STRIDE - 1) == 1;
    }
    None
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
