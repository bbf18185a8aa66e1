//! Spares the verifier the source files in which it could confirm nothing that would count.
//!
//! Most source files mention a keyword, and few have a secret. Where every literal is in quotes, a
//! value lies between two quotes of one kind, or right after its name inside a string. Either way
//! it is in the same statement as the name. The gate cannot tell which quotes open and which close,
//! so it tries every pair, and wherever it is unsure it lets the verifier run.

use std::ops::Range;

use anyhow::Result;

use super::name::is_telling;
use super::statement::{Statement, Statements};
use super::{Match, Mentions, Search, keyword};
use crate::rules::rule::Keywords;
use crate::rules::vectorscan::Hit;
use crate::verify::Verifier;

/// Judging one literal costs about as much as lexing this many bytes.
const BYTES_PER_LITERAL: usize = 256;

impl<'t> Search<'t> {
    /// `statements` is `None` in a language that has bare values.
    pub(super) fn needs_verifier<'m>(
        &self,
        statements: Option<&Statements<'t>>,
        matches: impl Iterator<Item = &'m Match>,
        mentions: &[Mentions],
    ) -> Result<bool> {
        let (text, options) = (self.document.text, self.detector.options);
        let is_wanted = options.is_exhaustive || options.verifier == Verifier::TreeSitter;
        let Some(statements) = statements.filter(|_| !is_wanted) else { return Ok(true) };
        let mut values: Vec<_> = matches.map(|one| (one.rule, &text[one.span.clone()])).collect();
        for mention in mentions {
            let Some(possible) = possible_values(text, statements, mention) else {
                return Ok(true);
            };
            for value in possible {
                if keyword::fits(mention.keywords, value)? {
                    values.push((mention.rule, value));
                }
            }
        }
        if values.len() > text.len() / BYTES_PER_LITERAL {
            return Ok(true);
        }
        for (rule, value) in values {
            if self.assessor.could_count(self.rule(rule), value)? {
                return Ok(true);
            }
        }
        Ok(false)
    }
}

/// All that the verifier might find assigned to one rule's names. `None` if there is no telling.
fn possible_values<'t>(
    text: &'t str,
    statements: &Statements<'t>,
    mention: &Mentions,
) -> Option<Vec<&'t str>> {
    let (mut values, mut last, mut room) = (Vec::new(), None, text.len());
    for at in mention.hits.iter().map(|hit| hit.end as usize) {
        let (statement, name) = (statements.at(at), keyword::name_around(text, at));
        if statement.has_quotes && is_set_in_string(text, &name, &statement.span) {
            return None;
        }
        if may_have_bare_value(text, &name, statement) {
            if text[name.end..].trim_start_matches([' ', '=', ':']).starts_with("${") {
                return None;
            }
            if let Some(value) = keyword::direct_value(text, name.end, || true) {
                // Going over a long value again for each keyword in it would be quadratic.
                room = room.checked_sub(value.len())?;
                values.push(&text[value]);
            }
        }
        if statement.has_quotes && last.replace(&statement.span) != Some(&statement.span) {
            values.extend(statement.literals(text)?);
        }
    }
    Some(values)
}

/// Without a quote, the name can only be in a settings file that is a string of many lines. There,
/// no blank follows a name.
fn may_have_bare_value(text: &str, name: &Range<usize>, statement: &Statement) -> bool {
    keyword::is_set(text, name) && (statement.has_quotes || !text[name.end..].starts_with(' '))
}

/// For each rule, the hits in a name that may be one of its own and may have a value.
pub(super) fn telling_hits(
    text: &str,
    statements: Option<&Statements>,
    mentions: &[Mentions],
) -> Result<Vec<Vec<Hit>>> {
    let may_have_value = |&(at, statement): &(u32, &Statement)| {
        statement.has_quotes || may_be_set_without_quotes(text, at as usize)
    };
    // Several rules share each keyword, and few of its places are left.
    let places: Option<Vec<u32>> =
        statements.map(|all| all.places().filter(may_have_value).map(|(at, _)| at).collect());
    let mut all = Vec::new();
    for mention in mentions {
        let mut hits = Vec::new();
        let is_left =
            |hit: &&Hit| places.as_ref().is_none_or(|it| it.binary_search(&hit.end).is_ok());
        for hit in mention.hits.iter().filter(is_left) {
            let at = hit.end as usize;
            if may_be_telling(text, &keyword::name_around(text, at), at, mention.keywords)? {
                hits.push(*hit);
            }
        }
        all.push(hits);
    }
    Ok(all)
}

/// As in a settings file, or in a comment.
fn may_be_set_without_quotes(text: &str, keyword_end: usize) -> bool {
    let rest = keyword::rest_of_name(text, keyword_end);
    let is_in_comment =
        || keyword::is_in_comment(text, keyword::name_around(text, keyword_end).start);
    keyword::is_set(text, &rest) && (!text[rest.end..].starts_with(' ') || is_in_comment())
}

/// The verifier may take only a part of `a.token.equals` for the name, or more than `key` of
/// `"api key"`.
pub(super) fn may_be_telling(
    text: &str,
    name: &Range<usize>,
    keyword_end: usize,
    keywords: &Keywords,
) -> Result<bool> {
    let (bytes, is_joint) = (text.as_bytes(), |byte: &u8| matches!(byte, b'.' | b'-'));
    let (before, after) = (&bytes[name.start..keyword_end], &bytes[keyword_end..name.end]);
    let start = name.start + before.iter().rposition(is_joint).map_or(0, |at| at + 1);
    let end = keyword_end + after.iter().position(is_joint).unwrap_or(after.len());
    let is_end_of_string = text[name.end..].starts_with(['"', '\'', '`'])
        && !text[..name.start].ends_with(['"', '\'', '`']);
    let readings = [name.clone(), start..end, name.start..end, start..name.end];
    for reading in readings.into_iter().take(if *name == (start..end) { 1 } else { 4 }) {
        if is_end_of_string || is_telling(&text[reading], keywords)? {
            return Ok(true);
        }
    }
    Ok(false)
}

/// `"user=a;token=…&b"`, where only the verifier knows how far the value goes.
fn is_set_in_string(text: &str, name: &Range<usize>, statement: &Range<usize>) -> bool {
    const REACH: usize = 256;
    let before = &text.as_bytes()
        [name.start.saturating_sub(REACH).max(statement.start.min(name.start))..name.start];
    let mut line = before.iter().rev().take_while(|byte| **byte != b'\n');
    matches!(text.as_bytes()[name.end..], [b'=', next, ..] if next.is_ascii_graphic() && !b"\"'`=%".contains(&next))
        && line.any(|byte| b"\"'`".contains(byte))
}
