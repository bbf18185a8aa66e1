//! Talks to GitHub. No other module knows tokio or the API.
//!
//! `plan` decides what to post, `comment` and `summary` word it, `conversation` and `upload` send
//! it, and `client` carries every call.

mod client;
mod comment;
mod conversation;
mod diff;
mod error;
mod markdown;
mod marker;
mod pairing;
mod plan;
mod posted;
mod retry;
mod summary;
mod threads;
mod upload;

pub use client::{Client, Endpoints};
pub use conversation::{Conversation, preview};
pub use error::ApiError;
pub use summary::{Outcome, step_summary};
pub use upload::{Processing, upload};

/// A commit id as people quote it.
pub fn short(commit: &str) -> &str {
    commit.get(..7).unwrap_or(commit)
}
