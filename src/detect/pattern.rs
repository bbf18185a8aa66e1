//! Confirms Vectorscan's hits with the rule's own regex, in windows around them.

use std::ops::Range;

use anyhow::Result;
use regex::bytes::Captures;

use crate::rules::pattern::{Pattern, SecretPart};
use crate::rules::vectorscan::Hit;

/// How far a pattern without a limit of its own may reach from a hit. PGP keys are the longest.
const FARTHEST_REACH: usize = 128 << 10;

/// Each secret's span, with that of the whole match. Without hits, searches all of the text.
pub fn confirm(
    pattern: &Pattern,
    text: &str,
    hits: &[Hit],
) -> Result<Vec<(Range<usize>, Range<usize>)>> {
    let regex = pattern.expression.regex()?;
    let bytes = text.as_bytes();
    let mut confirmed = Vec::new();
    for window in windows(pattern, text.len(), hits) {
        let mut at = window.start;
        while let Some(groups) = regex.captures_at(&bytes[..window.end], at) {
            let whole = groups.get_match().range();
            let secret = secret_span(pattern.secret, &groups);
            // What follows the secret may be the boundary in front of the next one.
            at = secret.as_ref().map_or(whole.end, |secret| secret.end).max(whole.start + 1);
            if pattern.secret == SecretPart::Token && runs_on_from_word(bytes, whole.start) {
                continue;
            }
            let widen = |span: Range<usize>| crate::text::whole_characters(text, span);
            confirmed.extend(secret.map(|secret| (widen(secret), widen(whole))));
        }
    }
    Ok(confirmed)
}

/// Merged, so that no byte is searched twice however many hits there are.
fn windows(pattern: &Pattern, length: usize, hits: &[Hit]) -> Vec<Range<usize>> {
    let mut windows: Vec<Range<usize>> = Vec::new();
    if hits.is_empty() || pattern.searches_whole_file {
        windows.push(0..length);
        return windows;
    }
    // More than the longest match and what must follow it, so that a window's edge never passes for the text's.
    let reach = pattern.longest.unwrap_or(FARTHEST_REACH).saturating_add(2);
    for hit in hits {
        let at = hit.end as usize;
        let window = at.saturating_sub(reach)..at.saturating_add(reach).min(length);
        match windows.last_mut() {
            Some(last) if last.end >= window.start => last.end = window.end,
            _ => windows.push(window),
        }
    }
    windows
}

fn secret_span(part: SecretPart, groups: &Captures) -> Option<Range<usize>> {
    let group = match part {
        SecretPart::Token => groups.get(1),
        SecretPart::Group(index) => groups.get(index),
        SecretPart::FirstGroup => {
            groups.iter().skip(1).flatten().find(|group| !group.is_empty()).or(groups.get(0))
        }
    };
    group.filter(|group| !group.is_empty()).map(|group| group.range())
}

/// An escape such as `\n`, `%3D` or a log's colour code in front of a token ends in a letter, yet separates.
fn runs_on_from_word(text: &[u8], start: usize) -> bool {
    let before = &text[..start];
    let follows_escape = matches!(
        before,
        [.., b'\\', b'n' | b'r' | b't']
            | [.., b'%', b'0'..=b'7', _]
            | [.., b'[' | b';', b'0'..=b'9', b'm']
            | [.., b'[' | b';', b'0'..=b'9', b'0'..=b'9', b'm']
            | [.., b'\\', b'x', _, _]
            | [.., b'\\', b'u', _, _, _, _]
    );
    text[start].is_ascii_alphanumeric()
        && before.last().is_some_and(u8::is_ascii_alphanumeric)
        && !follows_escape
}
