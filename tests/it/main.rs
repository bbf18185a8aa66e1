//! End-to-end tests: the real binary on real git repositories. One binary, so that it links once.

mod action;
mod ci;
mod support;
mod verification;
