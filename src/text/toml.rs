//! Parses TOML with errors that give the line but do not quote it, since it may hold a secret.

use anyhow::{Result, anyhow};
use serde::de::DeserializeOwned;

pub fn parse_toml<T: DeserializeOwned>(text: &str) -> Result<T> {
    toml::from_str(text).map_err(|error| {
        let cause = error.message().trim().replace('\n', "; ");
        match error.span().and_then(|span| text.get(..span.start)) {
            Some(before) => anyhow!("line {}: {cause}", before.matches('\n').count() + 1),
            None => anyhow!(cause),
        }
    })
}
