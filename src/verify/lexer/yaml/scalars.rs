//! Where YAML's scalars and labels end.

use crate::verify::bytes::{Scan, is_blank, is_name};

/// Whether this can follow the sign of an anchor, an alias or a tag.
pub fn is_label(name: &[u8]) -> bool {
    let name = name.strip_prefix(b"!").unwrap_or(name);
    name.iter().all(|&byte| is_name(byte) || b":/".contains(&byte))
}

pub fn closing_quote(bytes: &[u8], open: usize) -> Option<usize> {
    let mut close = bytes.closing_quote(open)?;
    while bytes.has(close, "''") {
        close = bytes.closing_quote(close + 1)?;
    }
    Some(close)
}

/// Where an unquoted scalar ends: at the line's end, a comment, or one of `stops`. A colon stops
/// it only before a blank, and nothing does between `{{` and `}}` or `${` and `}`.
pub fn plain_end(bytes: &[u8], start: usize, stops: &[u8]) -> usize {
    let mut braces = 0_usize;
    let ends = |&at: &usize| match bytes[at] {
        b'\n' => true,
        b'{' if braces > 0 || bytes.at(at + 1) == b'{' || bytes.at(at.wrapping_sub(1)) == b'$' => {
            braces += 1;
            false
        }
        byte if braces > 0 => {
            braces -= usize::from(byte == b'}');
            false
        }
        b'#' => at > start && is_blank(bytes[at - 1]),
        b':' => !stops.is_empty() && bytes.at(at + 1).is_ascii_whitespace(),
        byte => !byte.is_ascii_alphanumeric() && stops.contains(&byte),
    };
    (start..bytes.len()).find(ends).unwrap_or(bytes.len())
}
