//! The filters that every match goes through, whichever way it was found.

use std::ops::Range;

use anyhow::Result;

use super::check::{self, Outcome};
use super::words::entropy;
use super::{Candidate, Search, setting, shape};
use crate::rules::rule::{Matcher, Rule};

impl Search<'_> {
    pub(super) fn filter(
        &mut self,
        index: usize,
        span: Range<usize>,
        matched: Range<usize>,
    ) -> Result<Option<Candidate>> {
        let (rule, value) = (self.rule(index), &self.text[span.clone()]);
        let objection = self.objection(rule, value)?.or_else(|| {
            let reason = setting::objection(rule, self.path, self.text, &span)?;
            Some(("placeholder", reason))
        });
        if let Some((stage, reason)) = objection {
            self.reject(index, &span, stage, reason);
            return Ok(None);
        }
        let confidence =
            match rule.check.map_or(Outcome::Sound, |check| check::run(check, self.text, &span)) {
                Outcome::Sound => rule.confidence,
                Outcome::Doubtful => rule.confidence.lowered(),
                Outcome::Unsound(reason) => {
                    self.reject(index, &span, "structure", reason);
                    return Ok(None);
                }
            };
        Ok(Some(Candidate { rule: index, span, matched, confidence, decoded: None }))
    }

    /// The stage that turns the value down, and its reason.
    pub(super) fn objection(
        &self,
        rule: &Rule,
        value: &str,
    ) -> Result<Option<(&'static str, &'static str)>> {
        if rule.min_entropy > 0.0 && entropy(value) < rule.min_entropy {
            return Ok(Some(("entropy", "its entropy is below the rule's minimum")));
        }
        let prefix = match &rule.matcher {
            Matcher::Pattern(pattern) => pattern.public_prefix,
            _ => 0,
        };
        if let Some(reason) = shape::objection(rule.shape, value, prefix) {
            return Ok(Some(("placeholder", reason)));
        }
        let is_excepted =
            rule.except.as_ref().map_or(Ok(false), |except| except.is_match(value))?;
        Ok(is_excepted.then_some(("placeholder", "the rule makes an exception for it")))
    }
}
