//! Stops secrets at the pull request.
#![allow(dead_code)]

mod finding;
#[cfg(feature = "tree-sitter")]
mod grammar;
mod language;
mod rules;
mod secret;
mod text;

mod verify;

#[cfg(feature = "tree-sitter")]
mod structural;

mod github;
