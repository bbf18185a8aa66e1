//! Decides whether a team has already said that a finding is fine.

mod allow;
mod baseline;
mod gitleaks;
mod markers;

use anyhow::Result;

pub use allow::{Allow, AllowEntry};
pub use baseline::Baseline;
pub use gitleaks::GitleaksIgnore;
pub use markers::Markers;

use crate::finding::{Finding, Silencer};
use crate::rules::gitleaks::Allowlist;

/// A finding with the raw text behind it, which silencing needs and outputs never see.
pub struct Subject<'a> {
    pub finding: &'a Finding,
    pub value: &'a str,
    /// The value with what identified it.
    pub matched: &'a str,
    /// The whole lines that it is on.
    pub lines: &'a str,
    pub is_builtin: bool,
}

#[derive(Default)]
pub struct Silencers {
    pub allows: Vec<Allow>,
    pub allowlists: Vec<Allowlist>,
    pub gitleaks_ignore: GitleaksIgnore,
    pub baseline: Baseline,
}

impl Silencers {
    pub fn silencer(&self, subject: &Subject, markers: &Markers) -> Result<Option<Silencer>> {
        if markers.cover(&subject.finding.region) {
            return Ok(Some(Silencer::Marker));
        }
        for allow in &self.allows {
            if allow.covers(subject)? {
                return Ok(Some(Silencer::Allow));
            }
        }
        for allowlist in &self.allowlists {
            if gitleaks::allowlist_covers(allowlist, subject)? {
                return Ok(Some(Silencer::Allow));
            }
        }
        if self.gitleaks_ignore.covers(subject)? {
            return Ok(Some(Silencer::Allow));
        }
        Ok(self.baseline.covers(subject.finding).then_some(Silencer::Baseline))
    }
}
