//! A rule's regular expressions: checked and measured when loaded, compiled only on first use.

use std::sync::OnceLock;

use anyhow::{Result, anyhow, ensure};
use regex::bytes::{Regex, RegexBuilder};
use regex_syntax::hir::Hir;
use serde::{Deserialize, Serialize};

use super::rule::Profile;
use super::{profile, trigger};

/// Wide counted repeats, common in imported rules, outgrow the crate's default of 10 MB.
const COMPILED_SIZE_LIMIT: usize = 128 << 20;

#[derive(Debug, Serialize, Deserialize)]
pub struct Expression {
    source: String,
    /// Off unless the expression needs it, since ASCII classes compile many times faster.
    unicode: bool,
    #[serde(skip)]
    compiled: OnceLock<Result<Regex, regex::Error>>,
}

impl Expression {
    pub fn new(source: &str) -> Result<Self> {
        Ok(Self::parse(source)?.0)
    }

    pub fn parse(source: &str) -> Result<(Self, Hir)> {
        let parse = |unicode: bool| {
            let mut parser =
                regex_syntax::ParserBuilder::new().unicode(unicode).utf8(false).build();
            parser.parse(source).map(|hir| (unicode, hir)).map_err(Box::new)
        };
        let (unicode, hir) = parse(false).or_else(|_| parse(true)).map_err(|error| {
            // The crate's own message quotes the expression, which may spell out a secret.
            let (cause, span) = match &*error {
                regex_syntax::Error::Parse(error) => (error.kind().to_string(), error.span()),
                regex_syntax::Error::Translate(error) => (error.kind().to_string(), error.span()),
                _ => return anyhow!("invalid regular expression"),
            };
            anyhow!("invalid regular expression: {cause}, at character {}", span.start.offset + 1)
        })?;
        Ok((Self { source: source.to_owned(), unicode, compiled: OnceLock::new() }, hir))
    }

    pub fn regex(&self) -> Result<&Regex> {
        let compiled = self.compiled.get_or_init(|| {
            let mut builder = RegexBuilder::new(&self.source);
            builder.unicode(self.unicode).size_limit(COMPILED_SIZE_LIMIT).build()
        });
        compiled.as_ref().map_err(|_| anyhow!("a regular expression is too large to compile"))
    }

    pub fn is_match(&self, text: &str) -> Result<bool> {
        Ok(self.regex()?.is_match(text.as_bytes()))
    }
}

/// Which part of a match is the secret.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum SecretPart {
    /// All of it, provided that it does not run on from or into a letter or digit.
    Token,
    Group(usize),
    /// The first group that took part, else all of it.
    FirstGroup,
}

#[derive(Debug, Serialize, Deserialize)]
pub struct Pattern {
    pub expression: Expression,
    pub secret: SecretPart,
    pub profile: Profile,
    /// The longest match in bytes, if there is a limit.
    pub longest: Option<usize>,
    /// The trigger is a keyword that may stand anywhere in the file, not a part of the match.
    pub searches_whole_file: bool,
    /// The trigger need only be looked for around long runs of letters and digits.
    pub is_near_long_run: bool,
    /// How many leading bytes of the secret are fixed by the pattern, and so may be shown.
    pub public_prefix: usize,
}

impl Pattern {
    /// Also returns the trigger, if the pattern has one.
    pub fn new(source: &str, secret: SecretPart) -> Result<(Self, Option<String>)> {
        let (mut expression, hir) = Expression::parse(source)?;
        if secret == SecretPart::Token {
            // Inside the expression, so that a choice that ends too early gives way to another.
            expression = Expression::new(&format!(r"({source})(?:[^A-Za-z0-9]|\z)"))?;
        }
        ensure!(hir.properties().minimum_len() != Some(0), "the pattern matches empty text");
        let secret = match secret {
            SecretPart::FirstGroup => profile::named_secret(&hir).map_or(secret, SecretPart::Group),
            SecretPart::Group(group) => {
                let groups = hir.properties().explicit_captures_len();
                ensure!(group <= groups, "the pattern has no group {group}");
                secret
            }
            SecretPart::Token => secret,
        };
        let group = match secret {
            SecretPart::Token => 0,
            SecretPart::Group(group) => group,
            SecretPart::FirstGroup => 1,
        };
        let pattern = Self {
            expression,
            secret,
            profile: profile::of(&hir, group),
            longest: hir.properties().maximum_len(),
            searches_whole_file: false,
            is_near_long_run: trigger::is_near_long_run(&hir),
            public_prefix: profile::public_prefix(&hir, group),
        };
        Ok((pattern, trigger::of_pattern(&hir)))
    }
}
