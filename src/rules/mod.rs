//! Secret rules: their file formats, and the set that a scan runs.
//!
//! `build.rs` includes the modules from `expression` to `yaml` too, to compile the built-in rules.
//! Those must import nothing else of this crate but `confidence`.

pub mod expression;
pub mod pattern;
mod profile;
pub mod rule;
mod trigger;
pub mod vectorscan;
pub mod yaml;

pub mod checksum;
pub mod gitleaks;
mod go_regex;
mod set;
pub mod template;

pub use set::RuleSet;

use crate::finding::confidence;

/// `name` is an id, or the start of one and `*`.
pub fn is_named_by(id: &str, name: &str) -> bool {
    name.strip_suffix('*').map_or(id == name, |prefix| id.starts_with(prefix))
}

#[cfg(test)]
mod tests;
