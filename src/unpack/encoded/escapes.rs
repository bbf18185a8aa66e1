//! Finds the words in which an escape stands for a plain character, as in `ghp%5F…` or `a\/b`.

use super::{Decoded, Encoding, SHORTEST_DECODED, hex_value};

/// JSON inside JSON doubles its backslashes, and may escape a slash again.
const MOST_BACKSLASHES: usize = 3;
const KEY_LABELS: &[&str] =
    &["-BEGIN", "-END", " RSA", " EC", " OPENSSH", " ENCRYPTED", " PRIVATE"];

pub fn decoded_words(text: &str) -> impl Iterator<Item = Decoded> {
    let (bytes, mut at, mut floor) = (text.as_bytes(), 0, 0);
    std::iter::from_fn(move || {
        loop {
            at += next_mark(&bytes[at..])?;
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
fn next_mark(bytes: &[u8]) -> Option<usize> {
    memchr::memchr2_iter(b'%', b'\\', bytes).find(|at| {
        matches!(
            bytes.get(at + 1),
            Some(b'2'..=b'7' | b'\\' | b'/' | b'_' | b':' | b'=' | b'x' | b'u' | b'U')
        )
    })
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
    use super::{escape, next_mark};

    #[test]
    fn no_escape_of_a_plain_character_is_passed_over() {
        let mut escapes = 0;
        for mark in [b'%', b'\\'] {
            for next in 0..=u8::MAX {
                for rest in ["1", "41", "0041", "00000041", "{41}", "/", r"\/"] {
                    let bytes = [&[mark, next], rest.as_bytes()].concat();
                    if matches!(escape(&bytes), Some((' '..='~', _))) {
                        assert_eq!(next_mark(&bytes), Some(0), "{}", bytes.escape_ascii());
                        escapes += 1;
                    }
                }
            }
        }
        assert!(escapes > 0);
    }
}
