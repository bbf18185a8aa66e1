//! Finds the words in which an escape stands for a plain character, as in `ghp%5F…` or `a\/b`.

use fearless_simd::prelude::*;
use fearless_simd::{Level, dispatch, i8x64, u8x64};

use super::{Decoded, Encoding, SHORTEST_DECODED, hex_value};

/// JSON inside JSON doubles its backslashes, and may escape a slash again.
const MOST_BACKSLASHES: usize = 3;
const BATCH: usize = 64;
const KEY_LABELS: &[&str] =
    &["-BEGIN", "-END", " RSA", " EC", " OPENSSH", " ENCRYPTED", " PRIVATE"];

pub fn decoded_words(text: &str) -> impl Iterator<Item = Decoded> {
    let (bytes, mut at, mut floor) = (text.as_bytes(), 0, 0);
    std::iter::from_fn(move || {
        loop {
            at += next_mark(Level::new(), &bytes[at..])?;
            if escape(&bytes[at..]).is_none_or(|(character, _)| !matches!(character, ' '..='~')) {
                at += 1;
                continue;
            }
            let word = decode_word(text, word_start(bytes, floor, at));
            floor = word.span.end.max(at + 1);
            at = floor;
            if word.text.len() >= SHORTEST_DECODED {
                return Some(word);
            }
        }
    })
}

/// Passes over `%s`, `\n` and their like, which are nearly all the marks in source code.
fn next_mark(level: Level, bytes: &[u8]) -> Option<usize> {
    dispatch!(level, simd => next_mark_with(simd, bytes))
}

#[inline(always)]
fn next_mark_with<S: Simd>(simd: S, bytes: &[u8]) -> Option<usize> {
    let mut at = 0;
    while let Some(batch) = bytes[at..].first_chunk() {
        let found = marks(simd, batch);
        if found != 0 {
            return Some(at + found.trailing_zeros() as usize);
        }
        at += BATCH;
    }
    let mut padded = [0; BATCH + 1];
    padded[..bytes.len() - at].copy_from_slice(&bytes[at..]);
    let found = marks(simd, &padded);
    (found != 0).then(|| at + found.trailing_zeros() as usize)
}

/// A bit for each byte but the last, which is set if an escape may start there.
#[inline(always)]
fn marks<S: Simd>(simd: S, batch: &[u8; BATCH + 1]) -> u64 {
    let mark = u8x64::from_slice(simd, &batch[..BATCH]);
    let next: i8x64<S> = u8x64::from_slice(simd, &batch[1..]).bitcast();
    let [slash, eight, n] = [b'/', b'8', b'n'].map(u8::cast_signed);
    let percent = mark.simd_eq(b'%') & next.simd_lt(eight);
    let backslash = mark.simd_eq(b'\\') & next.simd_ne(n);
    ((percent | backslash) & next.simd_gt(slash - 1)).to_bitmask()
}

fn is_in_word(byte: u8) -> bool {
    byte.is_ascii_graphic() && !b"\"'`<>()[]{},&|\\".contains(&byte)
}

fn word_start(bytes: &[u8], floor: usize, start: usize) -> usize {
    let length = bytes[floor..start].iter().rev().take_while(|&&byte| is_in_word(byte)).count();
    let (before, word) = bytes[..start].split_at(start - length);
    // The word starts after an escape such as `\n` or `\u00e9`, and not in it.
    let escaped = match word {
        _ if !before.ends_with(b"\\") => 0,
        [b'n' | b'r' | b't', ..] => 1,
        [b'x', _, _, ..] => 3,
        [b'u', _, _, _, _, ..] => 5,
        _ => 0,
    };
    start - length + escaped
}

fn decode_word(text: &str, start: usize) -> Decoded {
    let (bytes, mut decoded, mut end) = (text.as_bytes(), String::new(), start);
    let mut encoding = Encoding::Escapes;
    while let Some(&byte) = bytes.get(end) {
        let plain = || is_in_word(byte).then_some((char::from(byte), 1));
        let Some((character, length)) = escape(&bytes[end..]).or_else(plain) else { break };
        if byte == b'%' && length > 1 {
            encoding = Encoding::Percent;
        }
        // A form has `+` for a space. It is kept, as in Base64, but for the labels of a key.
        let is_label = || KEY_LABELS.iter().any(|label| decoded.ends_with(label));
        decoded.push(if byte == b'+' && is_label() { ' ' } else { character });
        end += length;
    }
    Decoded { span: start..end, text: decoded, encoding }
}

/// The character that `bytes` starts with an escape for, and the length of that escape.
fn escape(bytes: &[u8]) -> Option<(char, usize)> {
    let number = |digits: &[u8]| char::from_u32(hex_value(digits)?);
    let backslashes =
        bytes.iter().take(MOST_BACKSLASHES).take_while(|&&byte| byte == b'\\').count();
    let (character, length) = match &bytes[backslashes..] {
        [b'%', rest @ ..] if backslashes == 0 => (number(rest.get(..2)?)?, 3),
        _ if backslashes == 0 => return None,
        // JSON, Markdown and Java's properties.
        [plain @ (b'/' | b'_' | b':' | b'='), ..] => (char::from(*plain), 1),
        [b'x', rest @ ..] => (number(rest.get(..2)?)?, 3),
        [b'u', b'{', rest @ ..] => {
            let digits = rest.iter().take(7).position(|&byte| byte == b'}')?;
            (number(&rest[..digits])?, digits + 3)
        }
        [b'u', rest @ ..] => (number(rest.get(..4)?)?, 5),
        [b'U', rest @ ..] => (number(rest.get(..8)?)?, 9),
        _ => return None,
    };
    Some((character, backslashes + length))
}

#[cfg(test)]
mod tests {
    use super::{BATCH, escape, next_mark};
    use crate::testing::simd_levels;

    #[test]
    fn no_escape_of_a_plain_character_is_passed_over() {
        let mut escapes = 0;
        for mark in [b'%', b'\\'] {
            for next in 0..=u8::MAX {
                for rest in ["1", "41", "0041", "00000041", "{41}", "/", r"\/"] {
                    let bytes = [&[mark, next], rest.as_bytes()].concat();
                    if matches!(escape(&bytes), Some((' '..='~', _))) {
                        for level in simd_levels() {
                            assert_eq!(
                                next_mark(level, &bytes),
                                Some(0),
                                "{}",
                                bytes.escape_ascii()
                            );
                        }
                        escapes += 1;
                    }
                }
            }
        }
        assert!(escapes > 0);
    }

    #[test]
    fn an_escape_is_found_wherever_it_stands_in_a_batch() {
        let filler = "%s\\n é".bytes().cycle();
        for level in simd_levels() {
            for (before, after) in (0..3 * BATCH).flat_map(|at| [(at, 0), (at, BATCH)]) {
                let mut bytes: Vec<u8> = filler.clone().take(before).collect();
                assert_eq!(next_mark(level, &bytes), None);
                bytes.extend(b"%5F".iter().copied().chain(filler.clone().take(after)));
                assert_eq!(next_mark(level, &bytes), Some(before));
            }
        }
    }
}
