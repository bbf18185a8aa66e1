//! Cuts apart a file that is partly UTF-16 and partly 8-bit text, as `>>` leaves one when a shell
//! and PowerShell both write to it.
//!
//! UTF-16 has a NUL in every ASCII character, so 8-bit text can only be a stretch without one.
//! Chinese or Russian in UTF-16 has such stretches too, and must not be taken for it.

/// So many bytes of varied ASCII in a row are no accident in any script.
const SURE_LENGTH: usize = 24;

/// UTF-16 without its byte-order mark, and the 8-bit text after it. Either may be empty.
pub struct Part<'a> {
    pub wide: &'a [u8],
    pub narrow: &'a [u8],
}

/// The file's parts, if it has 8-bit text and NULs that may be those of UTF-16.
pub fn parts(bytes: &[u8], big_endian: bool) -> Option<Vec<Part<'_>>> {
    let mark: &[u8] = if big_endian { b"\xfe\xff" } else { b"\xff\xfe" };
    let after_mark = |at: usize| if bytes[at..].starts_with(mark) { at + mark.len() } else { at };
    let mut parts = Vec::new();
    let mut wide = after_mark(0);
    let mut from = wide;
    for nul in memchr::memchr_iter(0, bytes).chain([bytes.len()]) {
        let start = from + from.saturating_sub(wide) % 2;
        let is_last = nul == bytes.len();
        let end = if big_endian || is_last { nul } else { nul.saturating_sub(1) };
        from = nul + 1;
        let Some(stretch) = bytes.get(start.max(wide)..end) else { continue };
        let narrow = stretch.strip_suffix(mark).unwrap_or(stretch);
        if has_long_ascii(narrow) || is_short_lines(narrow, &bytes[end..], big_endian) {
            parts.push(Part { wide: &bytes[wide..start.max(wide)], narrow });
            wide = end;
        }
    }
    if parts.is_empty() {
        return None;
    }
    parts.push(Part { wide: &bytes[wide..], narrow: &[] });
    // One NUL between two texts separates records.
    let is_separator = |part: &Part| part.wide.len() == 2 && !part.wide.contains(&b'\n');
    let has_text = bytes.starts_with(mark) || parts.iter().any(|part| part.wide.len() >= 8);
    (has_text && !parts.iter().any(is_separator)).then_some(parts)
}

/// Kana and box drawing are pairs of ASCII bytes too, but one of each pair is always the same.
fn has_long_ascii(stretch: &[u8]) -> bool {
    let is_varied = |window: &[u8]| {
        window.windows(3).filter(|three| three[0] == three[2]).count() < 4
            && window.iter().filter(|&&byte| byte == b'0').count() < 5
    };
    let mut runs = stretch.split(|byte| !matches!(byte, b' '..=b'~'));
    runs.any(|run| run.windows(SURE_LENGTH).any(is_varied))
}

/// Whole lines of UTF-8, with nothing or plain UTF-16 after them.
fn is_short_lines(stretch: &[u8], after: &[u8], big_endian: bool) -> bool {
    let is_text = |text: &str| text.chars().all(|c| !c.is_control() || c.is_ascii_whitespace());
    // A line feed is also the high byte of Gurmukhi, and the low byte of a common Chinese word.
    let has_few_line_feeds = || memchr::memchr_iter(b'\n', stretch).count() * 3 < stretch.len();
    let is_ascii_unit = |unit: &[u8]| unit.get(usize::from(!big_endian)) == Some(&0);
    stretch.ends_with(b"\n")
        && (!big_endian || stretch.len() >= SURE_LENGTH / 2)
        && (stretch == b"\n" || has_few_line_feeds())
        && after.chunks(2).take(3).all(is_ascii_unit)
        && str::from_utf8(stretch).is_ok_and(is_text)
}
