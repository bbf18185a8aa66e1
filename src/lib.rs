//! Stops secrets at the pull request.
//!
//! Data moves one way through the stages: `source`, `unpack`, `detect` with `verify` (or `structural`,
//! for code rules), `judge`, `select`, `validate`, `redact`, `report`, `github`. `scan` drives them up
//! to `redact`, and `cli` and `ci` drive `scan`.
//! The command line is the product's interface, so the library exports nothing but [`run`].

mod advice;
mod ci;
mod cli;
mod config;
mod detect;
mod finding;
mod fix;
mod github;
mod globs;
#[cfg(feature = "tree-sitter")]
mod grammar;
mod judge;
mod language;
mod lexicon;
mod redact;
mod report;
mod rules;
mod scan;
mod secret;
mod select;
mod source;
mod structural;
#[cfg(feature = "tree-sitter")]
mod suggest;
#[cfg(test)]
mod testing;
mod text;
mod unpack;
mod validate;
mod verify;

pub use cli::run;
