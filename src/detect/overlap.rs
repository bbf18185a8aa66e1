//! Leaves one candidate for each secret: the one whose rule says most about it.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::mem;

use super::{Candidate, Search};
use crate::rules::rule::{Matcher, Profile};

impl Search<'_> {
    pub(super) fn keep_most_specific(&mut self) {
        let mut candidates = mem::take(&mut self.found.secrets);
        // One that is hidden for its low confidence must not hide another with it.
        let is_shown = |candidate: &Candidate| candidate.confidence >= self.options.min_confidence;
        candidates.sort_by_key(|candidate| Reverse((is_shown(candidate), self.rank(candidate))));

        // From the start of each span that is taken to its end, and whether it is Base64.
        let mut taken: BTreeMap<usize, (usize, bool)> = BTreeMap::new();
        for candidate in candidates {
            let Candidate { rule, span, .. } = &candidate;
            let is_encoded = candidate.decoded.is_some();
            let before = taken.range(..span.end).next_back();
            let rival = before.filter(|(_, (end, _))| *end > span.start);
            // One run of Base64 can hold several secrets.
            if rival.is_some_and(|rival| !is_encoded || rival != (&span.start, &(span.end, true))) {
                self.found.suspects.push(span.clone());
                continue;
            }
            taken.insert(span.start, (span.end, is_encoded));
            if candidate.confidence >= self.options.min_confidence {
                self.found.secrets.push(candidate);
            } else {
                self.reject(*rule, span, "confidence", "it is below --min-confidence");
                self.found.suspects.push(span.clone());
                self.found.below_confidence.push(span.clone());
            }
        }
        self.found.secrets.sort_by_key(|candidate| (candidate.span.start, candidate.rule));
        let dropped = &mut self.found.unverified_dropped;
        dropped.retain(|span| {
            taken.range(..span.end).next_back().is_none_or(|(_, (end, _))| *end <= span.start)
        });
        dropped.sort_by_key(|span| span.start);
        dropped.dedup_by_key(|span| span.start);
    }

    fn rank(&self, candidate: &Candidate) -> impl Ord + use<> {
        let rule = self.rule(candidate.rule);
        let is_specific = !rule.generic && !matches!(rule.matcher, Matcher::WholeFile);
        // A team that wrote its own rule for a secret wants to see that rule's name.
        let is_custom = is_specific && !self.rules.is_builtin(candidate.rule);
        let is_self_identifying = rule.profile() == Profile::SelfIdentifying;
        let keyword_length = match &rule.matcher {
            Matcher::Assignment(rule) if is_specific => rule.keywords.iter().map(String::len).min(),
            _ => None,
        };
        (
            (is_specific, is_custom, is_self_identifying, candidate.decoded.is_none()),
            (rule.confidence, candidate.span.len(), keyword_length),
            Reverse(candidate.rule),
        )
    }
}
