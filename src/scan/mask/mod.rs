//! Keeps secrets out of the text that findings carry.
//!
//! Three things are hidden: what the detector found or suspected in this file, any word that looks
//! generated or like a password, and, once the scan is over, every secret that was found in any file.

mod known;
mod masker;

use std::ops::Range;

pub use known::KnownSecrets;
pub use masker::Masker;

use crate::detect::{looks_chosen, looks_generated};
use crate::secret::MASK;

const LONGEST_PUBLIC_PREFIX: usize = 16;
/// Nothing shorter is taken for a secret.
const CORE: usize = 4;

/// The public prefix, but never more than a third of the secret, and a mask.
pub fn secret(value: &str, public_prefix: usize) -> String {
    let shown = public_prefix.min(LONGEST_PUBLIC_PREFIX).min(value.len() / 3);
    format!("{}{MASK}", value.get(..shown).unwrap_or_default())
}

/// For a parser's error, which puts a string that it did not expect in double quotes, and a key
/// or a choice in backticks.
pub fn quoted_values(message: &str) -> String {
    let Some(first) = message.find(['"', '`']) else { return message.to_owned() };
    let quoting = &message[first..];
    let mut spans = generated_spans(quoting);
    if let (Some(start), Some(end)) = (message.find("string \""), message.rfind("\", expected")) {
        spans.push(start + "string \"".len() - first..end.max(start + "string \"".len()) - first);
    }
    message[..first].to_owned() + &replace(quoting, spans)
}

/// The pieces of `text` between blanks and quotes, each with whether it is a whole string.
fn words(text: &str) -> impl Iterator<Item = (Range<usize>, bool)> {
    let is_quote = |byte: Option<&u8>| matches!(byte, Some(b'"' | b'\'' | b'`'));
    let (bytes, mut at) = (text.as_bytes(), 0);
    text.split([' ', '\t', '\r', '\n', '"', '\'', '`']).map(move |word| {
        let span = at..at + word.len();
        at = span.end + 1;
        let is_string = is_quote(bytes[..span.start].last()) && is_quote(bytes.get(span.end));
        (span, is_string)
    })
}

fn generated_spans(text: &str) -> Vec<Range<usize>> {
    let is_in_word = |byte: &u8| byte.is_ascii_alphanumeric() || b"+/_-".contains(byte);
    let (mut spans, mut at) = (Vec::new(), 0);
    for run in text.as_bytes().chunk_by(|a, b| is_in_word(a) == is_in_word(b)) {
        let span = at..at + run.len();
        at = span.end;
        if is_in_word(&run[0]) && looks_generated(&text[span.clone()]) {
            spans.push(span);
        }
    }
    let strings = words(text).filter_map(|(span, is_string)| is_string.then_some(span));
    spans.extend(strings.filter(|span| looks_chosen(&text[span.clone()])));
    spans
}

/// Sorted, with those that overlap or touch joined.
fn merged(mut spans: Vec<Range<usize>>) -> Vec<Range<usize>> {
    spans.sort_unstable_by_key(|span| span.start);
    spans.dedup_by(|next, kept| {
        let joins = next.start <= kept.end;
        kept.end = if joins { kept.end.max(next.end) } else { kept.end };
        joins
    });
    spans
}

fn replace(text: &str, spans: Vec<Range<usize>>) -> String {
    let (mut masked, mut at) = (String::new(), 0);
    for span in merged(spans) {
        masked.extend([&text[at..span.start], MASK]);
        at = span.end;
    }
    masked + &text[at..]
}

/// What falls inside `part`, counted from its start.
fn clipped(spans: &[Range<usize>], part: &Range<usize>) -> Vec<Range<usize>> {
    let inside = |at: usize| at.clamp(part.start, part.end) - part.start;
    let spans = spans.iter().map(|span| inside(span.start)..inside(span.end));
    spans.filter(|span| !span.is_empty()).collect()
}
