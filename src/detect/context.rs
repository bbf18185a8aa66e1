//! Settles whether the matches that depend on a name are assigned to it.

use std::ops::Range;

use anyhow::Result;

use super::name::is_telling;
use super::statement::Statements;
use super::{Match, Mentions, Search, Standing, gate, keyword, pattern};
use crate::language::Language;
use crate::rules::rule::Matcher;
use crate::text::whole_characters;
use crate::unpack::{Decoded, Encoding, base64};
use crate::verify::{Assignment, Verifier};

const LONGEST_REREAD: usize = 1024;
/// How much of what is written around an assignment, such as its quotes, goes into its snippet.
const SNIPPET_MARGIN: usize = 64;

impl Search<'_> {
    /// `unconfirmed` are the matches of context-dependent patterns.
    pub(super) fn settle_context(
        &mut self,
        unconfirmed: Vec<Match>,
        mentions: &[Mentions],
    ) -> Result<()> {
        if unconfirmed.is_empty() && mentions.is_empty() {
            return Ok(());
        }
        let (text, options) = (self.document.text, self.detector.options);
        let is_verified = self.encoded.is_none() && !options.turbo;
        let language = is_verified.then(|| Language::of(self.document.path, text));
        // Most keywords are a part of some other word, and only the verifier could make more of those.
        let statements = language.and_then(|language| Statements::around(mentions, text, language));
        let hits = gate::telling_hits(text, statements.as_ref(), mentions)?;
        let telling =
            mentions.iter().zip(&hits).map(|(mention, hits)| Mentions { hits, ..*mention });
        let telling: Vec<Mentions> = telling.collect();
        let Some(language) = language else {
            // Decoded text has no language, and nobody encodes a comment.
            let standing =
                if options.turbo { Standing::Unverified(None) } else { Standing::Assigned };
            let direct = direct_matches(text, &telling, true)?;
            return self.offer_all(unconfirmed.into_iter().chain(direct), standing);
        };

        let direct = direct_matches(text, &telling, language.has_bare_values())?;
        if !self.needs_verifier(statements.as_ref(), unconfirmed.iter().chain(&direct), &telling)? {
            return unconfirmed
                .into_iter()
                .chain(direct)
                .try_for_each(|one| self.offer_unassigned(one, language));
        }
        match options.verifier.assignments(text, language) {
            Ok(assignments) => {
                for found in unconfirmed {
                    self.confirm_pattern(found, &assignments, language)?;
                }
                if options.verifier == Verifier::TreeSitter {
                    assignments.iter().try_for_each(|one| self.search_decoded_value(one))?;
                }
                let assigned = assigned_matches(text, mentions, assignments)?;
                self.confirm_keywords(direct, assigned, language)
            }
            Err(why) => {
                // The raw text shows only the commonest forms. A lexer, if it can run, knows the rest.
                let others = Verifier::Lexer.assignments(text, language).unwrap_or_default();
                let others = assigned_matches(text, mentions, others)?;
                let all = unconfirmed.into_iter().chain(direct).chain(others);
                self.offer_all(all, Standing::Unverified(Some(why)))
            }
        }
    }

    fn offer_all(
        &mut self,
        mut all: impl Iterator<Item = Match>,
        standing: Standing,
    ) -> Result<()> {
        all.try_for_each(|found| self.offer(found, standing))
    }

    fn offer_unassigned(&mut self, found: Match, language: Language) -> Result<()> {
        let is_comment = language != Language::Json
            && keyword::is_in_comment(self.document.text, found.span.start);
        self.offer(found, if is_comment { Standing::InComment } else { Standing::Unassigned })
    }

    fn confirm_keywords(
        &mut self,
        direct: Vec<Match>,
        mut assigned: Vec<Match>,
        language: Language,
    ) -> Result<()> {
        assigned.sort_by_key(|found| found.span.start);
        for found in direct {
            if assigned.binary_search_by_key(&found.span.start, |one| one.span.start).is_err() {
                self.offer_unassigned(found, language)?;
            }
        }
        self.offer_all(assigned.into_iter(), Standing::Assigned)
    }

    fn confirm_pattern(
        &mut self,
        found: Match,
        assignments: &[Assignment],
        language: Language,
    ) -> Result<()> {
        // Only the assignment at this very place may vouch for it.
        let after = assignments.partition_point(|one| one.value.start <= found.span.start);
        let around = assignments[..after].iter().rev();
        for assignment in around.take_while(|one| one.value.end >= found.span.end) {
            if self.snippet_yields(assignment, &found)? {
                let name = Some(assignment.key.clone()).filter(|_| assignment.value == found.span);
                return self.offer(Match { name, ..found }, Standing::Assigned);
            }
        }
        self.offer_unassigned(found, language)
    }

    /// Whether the rule, run again on the assignment alone, captures the same bytes of its value.
    fn snippet_yields(
        &self,
        Assignment { key, value, .. }: &Assignment,
        found: &Match,
    ) -> Result<bool> {
        let Matcher::Pattern(rule) = &self.rule(found.rule).matcher else { return Ok(false) };
        let text = self.document.text;
        let yields = |snippet: &str, at: usize| -> Result<bool> {
            let captures = pattern::confirm(rule, snippet, &[])?;
            Ok(captures.iter().any(|(span, _)| *span == (at..at + found.span.len())))
        };
        // Of a long value, the part that the match is in will do.
        let part = found.matched.start.saturating_sub(SNIPPET_MARGIN).max(value.start)
            ..value.end.min(found.matched.end + SNIPPET_MARGIN);
        let part =
            whole_characters(text, part.start.min(found.span.start)..part.end.max(found.span.end));
        for quote in ["", "\""] {
            let lead = format!("{} = {quote}", &text[key.clone()]);
            let at = lead.len() + found.span.start - part.start;
            if yields(&format!("{lead}{}{quote}", &text[part.clone()]), at)? {
                return Ok(true);
            }
        }
        // A pattern may insist on the file's own punctuation, so the assignment as written counts too.
        if key.start >= value.start || found.span.start - key.start > LONGEST_REREAD {
            return Ok(false);
        }
        let written = as_written(text, key.start..part.end);
        yields(&text[written.clone()], found.span.start - written.start)
    }

    /// Offers a value that is Base64 for ASCII once more, decoded, under the same name.
    fn search_decoded_value(&mut self, Assignment { key, value, .. }: &Assignment) -> Result<()> {
        let text = self.document.text;
        let decoded =
            Some(&text[value.clone()]).filter(|it| !it.contains(' ')).and_then(base64::decode);
        let decoded = decoded.and_then(|bytes| String::from_utf8(bytes).ok()).unwrap_or_default();
        let decoded = decoded.trim_end();
        if decoded.len() < keyword::SHORTEST_VALUE
            || !decoded.bytes().all(|it| it.is_ascii_graphic())
        {
            return Ok(());
        }
        let quote = if decoded.contains('"') { '\'' } else { '"' };
        let text = format!("{} = {quote}{decoded}{quote}", &text[key.clone()]);
        self.search_decoded(&Decoded { span: value.clone(), text, encoding: Encoding::Base64 })
    }
}

/// Grows an assignment over the rest of its name and the punctuation at both its ends.
fn as_written(text: &str, span: Range<usize>) -> Range<usize> {
    let (before, after) = (&text.as_bytes()[..span.start], &text.as_bytes()[span.end..]);
    let is_in_name = |byte: &&u8| byte.is_ascii_alphanumeric() || b"_-.$@:>[<\"'`".contains(byte);
    let back = before.iter().rev().take(SNIPPET_MARGIN).take_while(is_in_name).count();
    let ahead =
        after.iter().take(SNIPPET_MARGIN).take_while(|it| it.is_ascii_punctuation()).count();
    let blank = usize::from(after.get(ahead).is_some_and(u8::is_ascii_whitespace));
    span.start - back..span.end + ahead + blank
}

fn keyword_match(
    text: &str,
    mention: &Mentions,
    name: &Range<usize>,
    value: &Range<usize>,
) -> Result<Option<Match>> {
    Ok(keyword::fits(mention.keywords, &text[value.clone()])?.then(|| Match {
        rule: mention.rule,
        span: value.clone(),
        matched: name.start.min(value.start)..name.end.max(value.end),
        name: Some(name.clone()),
    }))
}

/// The matches as the raw text shows them, comments and strings included. In a comment, a value
/// needs no quotes in any language.
fn direct_matches(text: &str, mentions: &[Mentions], has_bare_values: bool) -> Result<Vec<Match>> {
    let mut matches = Vec::new();
    for mention in mentions {
        let mut searched_to = 0;
        for hit in mention.hits {
            if hit.end as usize <= searched_to {
                continue;
            }
            let name = keyword::name_around(text, hit.end as usize);
            searched_to = name.end;
            let allows_bare = || {
                has_bare_values
                    || (keyword::is_set(text, &name) && keyword::is_in_comment(text, name.start))
            };
            if is_telling(&text[name.clone()], mention.keywords)?
                && let Some(value) = keyword::direct_value(text, name.end, allows_bare)
            {
                // Going over a long value again for each keyword in it would be quadratic.
                if value.len() > LONGEST_REREAD {
                    searched_to = value.end;
                }
                matches.extend(keyword_match(text, mention, &name, &value)?);
            }
        }
    }
    Ok(matches)
}

fn assigned_matches(
    text: &str,
    mentions: &[Mentions],
    mut assignments: Vec<Assignment>,
) -> Result<Vec<Match>> {
    assignments.sort_by_key(|assignment| assignment.key.end);
    let mut matches = Vec::new();
    for mention in mentions {
        let mut next = 0;
        for hit in mention.hits {
            let end = hit.end as usize;
            next += assignments[next..].partition_point(|assignment| assignment.key.end < end);
            while let Some(Assignment { key, value, .. }) =
                assignments.get(next).filter(|assignment| assignment.key.start < end)
            {
                if is_telling(&text[key.clone()], mention.keywords)? {
                    matches.extend(keyword_match(text, mention, key, value)?);
                }
                next += 1;
            }
        }
    }
    Ok(matches)
}
