//! What the raw text offers near a keyword, before any verifier has looked.

use std::ops::Range;
use std::sync::LazyLock;

use regex::bytes::{Regex, RegexBuilder};

/// Shorter literals are never secrets, and source code is full of them.
pub const SHORTEST_VALUE: usize = 4;
const LONGEST_NAME: usize = 96;
/// How far after a name a value may start.
const REACH: usize = 200;
const LONGEST_VALUE: usize = 8192;
const QUOTES_CONSIDERED: usize = 8;

/// The usual ways from a name to its value, in any language.
static GAP: LazyLock<Regex> = LazyLock::new(|| {
    let gap = r#"(?x) \A \\?["'`]? \]? (?:\[\d*\])? [\ \t]*
        (?: (?: </\w+> )? [\s,{]* ["'<]? (?i:value|default) ["']? [\ \t]* [=:>]   # a name/value pair
          | (?: :[\w&'<>\[\]?.|\ \t]+ | \w+[\ \t]* )? (?: =>|:=|=+ )               # maybe after a type
          | \]?\)? [\ \t]* (?: \|\| | \?\? | or )                                  # a default
          | [:>(,] )?
        \s* (?: (?: [\w.:\[\]]+\( )?? [bruLR@]? \\? ["'`] )?"#;
    RegexBuilder::new(gap).unicode(false).build().expect("the expression is valid")
});

fn is_name_byte(byte: &u8) -> bool {
    byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b'-' | b'.')
}

/// The whole name that a keyword ending at `end` is part of.
pub fn name_around(text: &str, end: usize) -> Range<usize> {
    let (before, after) = text.as_bytes().split_at(end);
    let back = before.iter().rev().take(LONGEST_NAME).take_while(|byte| is_name_byte(byte));
    let ahead = after.iter().take(LONGEST_NAME).take_while(|byte| is_name_byte(byte));
    end - back.count()..end + ahead.count()
}

/// The value that seems to be assigned to the name ending at `name_end`.
pub fn direct_value(text: &str, name_end: usize, allow_bare: bool) -> Option<Range<usize>> {
    let bytes = text.as_bytes();
    let after = &bytes[name_end..bytes.len().min(name_end + REACH)];
    let gap = GAP.find(after)?.as_bytes();
    let start = name_end + gap.len();
    let rest = &bytes[start..bytes.len().min(start + LONGEST_VALUE)];
    let length = if let [opening @ .., quote @ (b'"' | b'\'' | b'`')] = gap
        // A quote right after the name closes it.
        && !matches!(opening, [] | [b'\\'])
    {
        let end = memchr::memchr2(*quote, b'\n', rest).filter(|&at| rest[at] != b'\n')?;
        end - usize::from(rest[..end].ends_with(b"\\"))
    } else {
        let last_line = gap.rsplit(|&byte| byte == b'\n').next().unwrap_or(gap);
        if !allow_bare || !last_line.iter().any(|byte| b"=:>".contains(byte)) {
            return None;
        }
        let ends = |byte: &u8| byte.is_ascii_whitespace() || b"\"'`<,;\0".contains(byte);
        rest.iter().position(ends).unwrap_or(rest.len())
    };
    (length > 0).then(|| crate::text::whole_characters(text, start..start + length))
}

/// Everything that might be a string literal in the statement that goes on from `name`.
///
/// This decides whether a source file is worth a verifier's time, so it errs towards yes: it
/// cannot know which quotes open and which close, and offers what lies between each pair.
/// `None` means that only a verifier can tell.
pub fn literals_after(text: &str, name: &Range<usize>) -> Option<Vec<Range<usize>>> {
    let (bytes, name_end) = (text.as_bytes(), name.end);
    let reach = &bytes[name_end..bytes.len().min(name_end + REACH)];
    if memchr::memchr3(b'"', b'\'', b'`', reach).is_none() {
        return Some(Vec::new());
    }
    // These are rare enough, and likely enough to be secrets, to take no chance with.
    if ["assw", "ASSW", "ecret", "ECRET"].iter().any(|part| text[name.clone()].contains(part)) {
        return None;
    }
    let mut literals = Vec::new();
    let (mut last, mut quotes) = (0, 0);
    // A name in quotes may be one half of a name/value pair that spans lines.
    let mut spare_lines = if matches!(bytes.get(name_end), Some(b'"' | b'\'')) { 2 } else { 0 };
    // Its other half may also come first: `{ value: "…", name: "KEY" }`.
    let closes_object = || {
        bytes[name_end + 1..].iter().take(REACH).find(|byte| !b", \t\r\n".contains(byte))
            == Some(&b'}')
    };
    if spare_lines > 0 && closes_object() {
        return None;
    }
    for at in name_end..name_end + reach.len() {
        match bytes[at] {
            b';' if quotes == 0 && !matches!(bytes.get(at + 1), Some(b' ')) => break,
            b'\n' if b"=:(,>|?[\\+".contains(&last) => {}
            b'\n' if starts_with_operator(&bytes[at..]) => {}
            b'\n' if spare_lines == 0 => break,
            b'\n' => spare_lines -= 1,
            quote @ (b'"' | b'\'' | b'`') => {
                let rest = &bytes[at + 1..bytes.len().min(at + LONGEST_VALUE)];
                let is_raw = matches!((last, rest.first()), (b'R', _) | (_, Some(b'\n' | b'\r')));
                let is_triple = rest.starts_with(&[quote, quote]);
                if is_triple || (is_raw && (quote == b'`' || last == b'R')) {
                    return None;
                }
                literals.extend(closing_quote(rest, quote).map(|length| at + 1..at + 1 + length));
                quotes += 1;
                if quotes == QUOTES_CONSIDERED {
                    break;
                }
            }
            _ => {}
        }
        if !bytes[at].is_ascii_whitespace() {
            last = bytes[at];
        }
    }
    Some(literals)
}

fn starts_with_operator(next_line: &[u8]) -> bool {
    let mut visible = next_line.iter().take(REACH).filter(|byte| !byte.is_ascii_whitespace());
    visible.next().is_some_and(|byte| b"=|?.\"".contains(byte))
}

fn closing_quote(rest: &[u8], quote: u8) -> Option<usize> {
    let mut ends = memchr::memchr2_iter(quote, b'\n', rest);
    let end = ends.find(|&at| rest[at] == b'\n' || !rest[..at].ends_with(b"\\"))?;
    (rest[end] == quote && end >= SHORTEST_VALUE).then_some(end)
}
