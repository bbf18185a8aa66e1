//! `ci`, run as a workflow would run it, against a stand-in for GitHub.

mod checkouts;
mod conversation;
mod events;
mod github;
mod job;
mod network;
mod project;
mod pull_request;
mod settings;
mod summary;
