//! Settles the candidates that are secrets only if they are assigned to a telling name.

use std::ops::Range;

use anyhow::Result;

use super::{Candidate, Mentions, Search, Unverified, keyword, name, pattern};
use crate::language::Language;
use crate::rules::rule::Matcher;
use crate::verify::{Assignment, Verifier};

const LONGEST_REREAD: usize = 1024;

impl Search<'_> {
    /// `unconfirmed` are matches of context-dependent patterns that have passed the filters.
    pub(super) fn settle_context(
        &mut self,
        unconfirmed: Vec<Candidate>,
        mentions: &[Mentions],
    ) -> Result<()> {
        if unconfirmed.is_empty() && mentions.is_empty() {
            return Ok(());
        }
        if self.depth > 0 {
            // Decoded text has no language, and nobody encodes a comment.
            let direct = self.direct_candidates(mentions, true)?;
            self.found.secrets.extend(unconfirmed.into_iter().chain(direct));
            return Ok(());
        }
        if self.options.turbo {
            let direct = self.direct_candidates(mentions, true)?;
            self.leave_unverified(unconfirmed.into_iter().chain(direct), "--turbo is on");
            return Ok(());
        }

        let language = Language::of(self.path, self.text);

        let is_worth_verifying = !unconfirmed.is_empty()
            || !language.quotes_every_literal()
            || self.options.explain
            || self.has_promising_literal(mentions)?;
        if !is_worth_verifying {
            return Ok(());
        }
        let direct = self.direct_candidates(mentions, language.has_bare_values())?;
        match self.options.verifier.assignments(self.text, language) {
            Ok(assignments) => {
                self.confirm_patterns(unconfirmed, &assignments)?;
                self.confirm_keywords(direct, mentions, assignments)?;
            }
            Err(why) => {
                // The raw text shows only the commonest forms. A lexer, if it can run, knows the rest.
                let others = Verifier::Lexer.assignments(self.text, language).unwrap_or_default();
                let others = self.assigned_candidates(mentions, others)?;
                let candidates = unconfirmed.into_iter().chain(direct).chain(others);
                self.leave_unverified(candidates, &why.to_string());
            }
        }
        Ok(())
    }

    /// Most source files that mention a keyword have no literal near it, and need no verifier.
    fn has_promising_literal(&self, mentions: &[Mentions]) -> Result<bool> {
        // Several rules share each keyword, and the text after it is read once for all of them.
        let mut places: Vec<(u32, &Mentions)> = mentions
            .iter()
            .flat_map(|one| one.hits.iter().map(move |hit| (hit.end, one)))
            .collect();
        places.sort_by_key(|(end, _)| *end);
        for place in places.chunk_by(|a, b| a.0 == b.0) {
            let name = keyword::name_around(self.text, place[0].0 as usize);
            let literals = keyword::literals_after(self.text, &name);
            if literals.as_ref().is_some_and(Vec::is_empty) {
                continue;
            }
            for (_, mention) in place {
                if !self.is_telling(mention, &name)? {
                    continue;
                }
                let Some(literals) = &literals else { return Ok(true) };
                for value in literals.iter().map(|literal| &self.text[literal.clone()]) {
                    if mention.keywords.value.is_match(value)?
                        && self.objection(self.rule(mention.rule), value)?.is_none()
                    {
                        return Ok(true);
                    }
                }
            }
        }
        Ok(false)
    }

    fn is_telling(&self, mention: &Mentions, name: &Range<usize>) -> Result<bool> {
        name::is_telling(&self.text[name.clone()], mention.keywords)
    }

    fn keyword_candidate(
        &mut self,
        mention: &Mentions,
        name: &Range<usize>,
        value: &Range<usize>,
    ) -> Result<Option<Candidate>> {
        let fits = value.len() >= keyword::SHORTEST_VALUE
            && mention.keywords.value.is_match(&self.text[value.clone()])?;
        if !fits {
            return Ok(None);
        }
        let matched = name.start.min(value.start)..name.end.max(value.end);
        self.filter(mention.rule, value.clone(), matched)
    }

    /// The candidates as the raw text shows them, comments and strings included.
    fn direct_candidates(&mut self, mentions: &[Mentions], bare: bool) -> Result<Vec<Candidate>> {
        let mut candidates = Vec::new();
        for mention in mentions {
            let mut searched_to = 0;
            for hit in mention.hits {
                if hit.end as usize <= searched_to {
                    continue;
                }
                let name = keyword::name_around(self.text, hit.end as usize);
                searched_to = name.end;
                if self.is_telling(mention, &name)?
                    && let Some(value) = keyword::direct_value(self.text, name.end, bare)
                {
                    let candidate = self.keyword_candidate(mention, &name, &value)?;
                    // Going over a long value again for each keyword in it would be quadratic.
                    if candidate.is_some() || value.len() > LONGEST_REREAD {
                        searched_to = value.end;
                    }
                    candidates.extend(candidate);
                }
            }
        }
        Ok(candidates)
    }

    fn assigned_candidates(
        &mut self,
        mentions: &[Mentions],
        mut assignments: Vec<Assignment>,
    ) -> Result<Vec<Candidate>> {
        assignments.sort_by_key(|assignment| assignment.key.end);
        let mut confirmed = Vec::new();
        for mention in mentions {
            let mut next = 0;
            for hit in mention.hits {
                let end = hit.end as usize;
                next += assignments[next..].partition_point(|assignment| assignment.key.end < end);
                while let Some(Assignment { key, value, .. }) =
                    assignments.get(next).filter(|assignment| assignment.key.start < end)
                {
                    if self.is_telling(mention, key)? {
                        confirmed.extend(self.keyword_candidate(mention, key, value)?);
                    }
                    next += 1;
                }
            }
        }
        Ok(confirmed)
    }

    fn confirm_keywords(
        &mut self,
        direct: Vec<Candidate>,
        mentions: &[Mentions],
        assignments: Vec<Assignment>,
    ) -> Result<()> {
        let mut confirmed = self.assigned_candidates(mentions, assignments)?;
        confirmed.sort_by_key(|candidate| candidate.span.start);
        for candidate in direct {
            if confirmed.binary_search_by_key(&candidate.span.start, |one| one.span.start).is_err()
            {
                self.reject_as_unassigned(&candidate);
            }
        }
        self.found.secrets.extend(confirmed);
        Ok(())
    }

    fn confirm_patterns(
        &mut self,
        unconfirmed: Vec<Candidate>,
        assignments: &[Assignment],
    ) -> Result<()> {
        'candidates: for candidate in unconfirmed {
            // Only the assignment at this very place may vouch for it.
            let after = assignments.partition_point(|one| one.value.start <= candidate.span.start);
            let around = assignments[..after].iter().rev();
            for assignment in around.take_while(|one| one.value.end >= candidate.span.end) {
                if self.snippet_yields(assignment, &candidate)? {
                    self.found.secrets.push(candidate);
                    continue 'candidates;
                }
            }
            self.reject_as_unassigned(&candidate);
        }
        Ok(())
    }

    /// Whether the rule, run again on the assignment alone, captures the same secret.
    fn snippet_yields(&self, assignment: &Assignment, candidate: &Candidate) -> Result<bool> {
        let Matcher::Pattern(rule) = &self.rule(candidate.rule).matcher else { return Ok(false) };
        let Assignment { key, value, .. } = assignment;
        // A pattern may insist on the file's own punctuation, so the text as written counts too.
        if value == &candidate.span && key.start < value.start && candidate.matched.start < key.end
        {
            return Ok(true);
        }
        if value.start <= candidate.matched.start {
            return Ok(true);
        }
        let secret = &self.text[candidate.span.clone()];
        let start = &self.text[value.start..candidate.span.end];
        let end = crate::text::whole_characters(self.text, 0..candidate.matched.end.min(value.end));
        let rest = &self.text[candidate.span.end..end.end.max(candidate.span.end)];
        for quote in ["", "\""] {
            let snippet = format!("{} = {quote}{start}{rest}{quote}", &self.text[key.clone()]);
            let captures = pattern::confirm(rule, &snippet, &[])?;
            if captures.into_iter().any(|(span, _)| &snippet[span] == secret) {
                return Ok(true);
            }
        }
        Ok(false)
    }

    fn reject_as_unassigned(&mut self, candidate: &Candidate) {
        self.found.suspects.push(candidate.span.clone());
        let reason =
            "not a literal assigned to this name; it is in a comment, a string or an expression";
        self.reject(candidate.rule, &candidate.span, "verify", reason);
    }

    fn leave_unverified(&mut self, candidates: impl Iterator<Item = Candidate>, why: &str) {
        if self.options.unverified == Unverified::Keep {
            return self.found.secrets.extend(candidates);
        }
        for Candidate { rule, span, .. } in candidates {
            self.reject(rule, &span, "verify", &format!("dropped unverified: {why}"));
            self.found.suspects.push(span.clone());
            self.found.unverified_dropped.push(span);
        }
    }
}
