//! The config's `[[allow]]` entries.

use anyhow::{Context, Result, ensure};
use ignore::gitignore::{Gitignore, GitignoreBuilder};
use serde::Deserialize;

use super::Subject;
use crate::rules::expression::Expression;
use crate::rules::is_named_by;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct AllowEntry {
    fingerprint: Option<String>,
    rule: Option<String>,
    path: Option<String>,
    #[serde(alias = "pattern", alias = "value-pattern", alias = "value_pattern")]
    value: Option<String>,
    reason: Option<String>,
}

/// Every condition that it has must hold.
pub struct Allow {
    fingerprint: Option<String>,
    rule: Option<String>,
    path: Option<Gitignore>,
    value: Option<Expression>,
}

impl Allow {
    pub fn new(entry: AllowEntry) -> Result<Self> {
        let AllowEntry { fingerprint, rule, path, value, reason } = entry;
        let conditions = [&fingerprint, &rule, &path, &value];
        ensure!(
            conditions.iter().any(|condition| condition.is_some()),
            "it needs a `fingerprint`, `rule`, `path` or `value`"
        );
        ensure!(
            conditions.into_iter().flatten().all(|condition| !condition.trim().is_empty()),
            "it has an empty condition"
        );
        ensure!(reason.is_some_and(|reason| !reason.trim().is_empty()), "it needs a `reason`");
        let glob = |glob: String| GitignoreBuilder::new("").add_line(None, &glob)?.build();
        Ok(Self {
            fingerprint: fingerprint.map(|fingerprint| fingerprint.trim().to_lowercase()),
            rule,
            path: path.map(glob).transpose().context("`path`")?,
            value: value.as_deref().map(Expression::new).transpose().context("`value`")?,
        })
    }

    pub fn names(&self, fingerprint: &str) -> bool {
        self.fingerprint.as_deref() == Some(fingerprint)
    }

    pub fn covers(&self, subject: &Subject) -> Result<bool> {
        let finding = subject.finding;
        let names_rule = |rule: &String| is_named_by(&finding.rule.id, rule);
        let names_path = |glob: &Gitignore| {
            glob.matched_path_or_any_parents(finding.path.trim_start_matches('/'), false)
                .is_ignore()
        };
        Ok(self
            .fingerprint
            .as_ref()
            .is_none_or(|named| subject.fingerprints().any(|it| it == named))
            && self.rule.as_ref().is_none_or(names_rule)
            && self.path.as_ref().is_none_or(names_path)
            && self.value.as_ref().map_or(Ok(true), |value| value.is_match(subject.value))?)
    }
}
