//! Secret rules: their file formats, and the set that a scan runs.
//!
//! `build.rs` includes the modules from `confidence` to `yaml` too, to compile the built-in rules.
//! Those must import nothing else of this crate.

pub mod confidence;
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

#[cfg(test)]
mod tests;
