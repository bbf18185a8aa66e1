//! A rule's pattern, with what is measured of it when it is loaded.

use anyhow::{Result, ensure};
use serde::{Deserialize, Serialize};

use super::expression::Expression;
use super::rule::Profile;
use super::{profile, trigger};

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
        let trigger = trigger::of_pattern(&hir);
        // A pattern may reach far from its run, and still have a trigger that does not.
        let parsed_trigger = trigger.as_deref().and_then(|it| Expression::parse(it).ok());
        let is_near_long_run = trigger::is_near_long_run(&hir)
            || parsed_trigger.is_some_and(|(_, it)| trigger::is_near_long_run(&it));
        let pattern = Self {
            expression,
            secret,
            profile: profile::of(&hir, group),
            longest: hir.properties().maximum_len(),
            searches_whole_file: false,
            is_near_long_run,
            public_prefix: profile::public_prefix(&hir, group),
        };
        Ok((pattern, trigger))
    }
}
