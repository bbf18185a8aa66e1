//! The filters that every match goes through, whichever way it was found.

use std::ops::Range;

use anyhow::Result;

use super::check::{self, Outcome};
use super::words::entropy;
use super::{Candidate, Search, shape};
use crate::rules::rule::{Matcher, Rule, Shape};

const TRANSLATION_FOLDERS: [&str; 9] = [
    "i18n",
    "l10n",
    "lang",
    "langs",
    "languages",
    "locale",
    "locales",
    "translation",
    "translations",
];
const TRANSLATION_EXTENSIONS: [&str; 7] = ["arb", "ftl", "po", "pot", "strings", "xlf", "xliff"];

impl Search<'_> {
    pub(super) fn filter(
        &mut self,
        index: usize,
        span: Range<usize>,
        matched: Range<usize>,
    ) -> Result<Option<Candidate>> {
        let (rule, value) = (self.rule(index), &self.text[span.clone()]);
        if let Some((stage, reason)) = self.objection(rule, value)? {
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
        Ok(Some(Candidate { rule: index, span, matched, key: None, confidence, decoded: None }))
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
        if rule.shape == Shape::Password && is_translation(self.path, value) {
            return Ok(Some(("placeholder", "it is a translated label")));
        }
        let is_excepted =
            rule.except.as_ref().map_or(Ok(false), |except| except.is_match(value))?;
        Ok(is_excepted.then_some(("placeholder", "the rule makes an exception for it")))
    }
}

/// In a file of translations, anything without a digit is a word of some language.
fn is_translation(path: &str, value: &str) -> bool {
    let path = path.to_ascii_lowercase();
    let (folders, file) = path.rsplit_once('/').unwrap_or(("", &path));
    let (stem, extension) = file.rsplit_once('.').unwrap_or((file, ""));
    let is_bundle = ["messages", "strings", "labels"].iter().any(|start| stem.starts_with(start));
    let is_translated = folders.split('/').any(|folder| TRANSLATION_FOLDERS.contains(&folder))
        || TRANSLATION_EXTENSIONS.contains(&extension)
        || (is_bundle && ["properties", "xml", "json", "yml", "yaml", "resx"].contains(&extension));
    is_translated && !value.contains(|c: char| c.is_ascii_digit())
}
