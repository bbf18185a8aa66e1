//! The only holder of a raw secret. It can be neither displayed nor serialised.
//! Also keeps the job's own credentials out of error text.

use std::{env, fmt};

use base64::Engine;
use base64::prelude::BASE64_STANDARD;

/// Stands for hidden text of any length, so that a mask does not give the length away.
pub const MASK: &str = "********";

/// In order of preference.
pub const TOKEN_VARIABLES: [&str; 2] = ["GITHUB_TOKEN", "GH_TOKEN"];
/// A shorter one is a dummy, and masking it would garble ordinary words.
const MIN_TOKEN_BYTES: usize = 8;

#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Secret(Box<str>);

impl Secret {
    pub fn new(value: &str) -> Self {
        Self(value.into())
    }

    /// For hashing, comparing and masking. Never for output.
    pub fn expose(&self) -> &str {
        &self.0
    }
}

impl fmt::Debug for Secret {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(MASK)
    }
}

/// A token as git sends it, after `Authorization: Basic`.
pub fn basic_login(token: &str) -> String {
    BASE64_STANDARD.encode(format!("x-access-token:{token}"))
}

/// Masks the job's token and the credentials in URLs, in text that git or a server had a hand in.
pub fn without_credentials(text: &str) -> String {
    let mask_login = |word: &str| {
        let parts = word
            .split_once("://")
            .and_then(|(scheme, rest)| Some((scheme, rest.rsplit_once('@')?.1)));
        parts.map_or_else(|| word.to_owned(), |(scheme, host)| format!("{scheme}://{MASK}@{host}"))
    };
    let mut text: String = text.split_inclusive(char::is_whitespace).map(mask_login).collect();
    for token in TOKEN_VARIABLES.iter().filter_map(|name| env::var(name).ok()) {
        let token = token.trim();
        if token.len() >= MIN_TOKEN_BYTES {
            text = text.replace(token, MASK).replace(&basic_login(token), MASK);
        }
    }
    text
}
