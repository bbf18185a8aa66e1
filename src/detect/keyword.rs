//! What the raw text offers near a keyword, before any verifier has looked.

use std::ops::Range;
use std::sync::LazyLock;

use anyhow::Result;
use regex::bytes::{Regex, RegexBuilder};

use crate::rules::rule::Keywords;

/// Shorter literals are never secrets, and source code is full of them.
pub const SHORTEST_VALUE: usize = 4;
const LONGEST_NAME: usize = 96;
/// How far after a name a value may start.
const REACH: usize = 200;
const LONGEST_VALUE: usize = 8192;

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
    let before = &text.as_bytes()[..end];
    let back = before.iter().rev().take(LONGEST_NAME).take_while(|byte| is_name_byte(byte));
    end - back.count()..rest_of_name(text, end).end
}

/// The value that seems to be assigned to the name ending at `name_end`.
pub fn direct_value(
    text: &str,
    name_end: usize,
    allows_bare: impl Fn() -> bool,
) -> Option<Range<usize>> {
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
        if !last_line.iter().any(|byte| b"=:>".contains(byte)) || !allows_bare() {
            return None;
        }
        if let (b":", [b'-' | b'?' | b'+', default @ ..]) = (gap, rest) {
            // `${NAME:-default}`. After the other two signs comes no value of the name's.
            let length = default.iter().position(|byte| b"}\n".contains(byte))?;
            return (rest[0] == b'-' && length > 0).then(|| start + 1..start + 1 + length);
        }
        let ends = |byte: &u8| byte.is_ascii_whitespace() || b"\"'`<,;\0".contains(byte);
        rest.iter().position(ends).unwrap_or(rest.len())
    };
    (length > 0).then(|| crate::text::whole_characters(text, start..start + length))
}

/// The part of a name that follows a keyword ending at `end`.
pub fn rest_of_name(text: &str, end: usize) -> Range<usize> {
    end..end
        + text.as_bytes()[end..]
            .iter()
            .take(LONGEST_NAME)
            .take_while(|byte| is_name_byte(byte))
            .count()
}

/// Whether `=` or `:` comes next.
pub fn is_set(text: &str, name: &Range<usize>) -> bool {
    text[name.end..].trim_start_matches(' ').starts_with(['=', ':'])
}

/// Whether a rule takes the value for one of its own.
pub fn fits(keywords: &Keywords, value: &str) -> Result<bool> {
    Ok(value.len() >= SHORTEST_VALUE && keywords.value.is_match(value)?)
}

/// Whether a comment seems to be open at `at`. It is asked only of what is known not to be
/// assigned, to tell a line that was commented out from a string or an expression.
pub fn is_in_comment(text: &str, at: usize) -> bool {
    let before = &text.as_bytes()[at.saturating_sub(REACH)..at];
    let line = &before[memchr::memrchr(b'\n', before).map_or(0, |end| end + 1)..];
    let line = line.trim_ascii_start();
    let starts = |mark: &&str| line.starts_with(mark.as_bytes());
    // Looking for one byte of a mark is quicker than setting up a search for all of it.
    let is_open = |shared: u8, open: &[u8], close: &[u8]| {
        let last = |mark: &[u8]| {
            let offset = mark.iter().position(|byte| *byte == shared)?;
            let mut starts =
                memchr::memrchr_iter(shared, before).filter_map(|at| at.checked_sub(offset));
            starts.find(|&start| before[start..].starts_with(mark))
        };
        let starts_word = |at: &usize| before[..*at].last().is_none_or(u8::is_ascii_whitespace);
        last(open).filter(starts_word).is_some_and(|open| Some(open) > last(close))
    };
    let follows_code = |pair: &[u8]| matches!(pair, b" # " | b" //");
    ["#", "//", "-- ", ";", "* ", "% "].iter().any(starts)
        || line.windows(3).any(follows_code)
        || is_open(b'/', b"/*", b"*/")
        || (before.contains(&b'!') && is_open(b'-', b"<!--", b"-->"))
}
