//! A regular expression: checked when it is loaded, and compiled only on first use or by the build.

use std::sync::OnceLock;

use anyhow::{Result, anyhow};
use regex::bytes::{Regex, RegexBuilder};
use regex_automata::Input;
use regex_automata::dfa::{Automaton, dense};
use regex_syntax::hir::Hir;
use serde::{Deserialize, Serialize};

/// Wide counted repeats, common in imported rules, outgrow the crate's default of 10 MB.
const COMPILED_SIZE_LIMIT: usize = 128 << 20;

#[derive(Debug, Serialize, Deserialize)]
pub struct Expression {
    pub source: String,
    /// Off unless the expression needs it, since ASCII classes compile many times faster.
    pub unicode: bool,
    /// An automaton that `build.rs` made of it, which answers `is_match` with nothing to compile.
    pub prebuilt: Option<Vec<u8>>,
    #[serde(skip)]
    automaton: OnceLock<Option<Box<dense::DFA<Vec<u32>>>>>,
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
        let (automaton, compiled) = Default::default();
        Ok((Self { source: source.to_owned(), unicode, prebuilt: None, automaton, compiled }, hir))
    }

    pub fn regex(&self) -> Result<&Regex> {
        let compiled = self.compiled.get_or_init(|| {
            let mut builder = RegexBuilder::new(&self.source);
            builder.unicode(self.unicode).size_limit(COMPILED_SIZE_LIMIT).build()
        });
        compiled.as_ref().map_err(|_| anyhow!("a regular expression is too large to compile"))
    }

    pub fn is_match(&self, text: &str) -> Result<bool> {
        let input = Input::new(text).earliest(true);
        match self.automaton().map(|automaton| automaton.try_search_fwd(&input)) {
            Some(Ok(found)) => Ok(found.is_some()),
            _ => Ok(self.regex()?.is_match(text.as_bytes())),
        }
    }

    /// `None` also if it was built for another byte order.
    pub fn automaton(&self) -> Option<&dense::DFA<Vec<u32>>> {
        let bytes = self.prebuilt.as_deref()?;
        let load = || Some(Box::new(dense::DFA::from_bytes(bytes).ok()?.0.to_owned()));
        self.automaton.get_or_init(load).as_deref()
    }
}
