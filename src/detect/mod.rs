//! Finds what might be a secret in one text, and gathers the evidence about it. It decides nothing.
//!
//! Vectorscan says where each rule may match. `pattern` and `keyword` turn those hits into
//! candidates, `context` has a verifier say whether those that depend on a name are assigned to it,
//! and `gate` spares the verifier the files in which nothing could count. Encoded spans go through
//! the same steps.

mod context;
mod evidence;
mod gate;
mod keyword;
mod name;
mod pattern;
mod statement;
mod survey;

use std::ops::Range;

use anyhow::{Context, Result};

pub use evidence::{Candidate, Evidence, InDecoded, Standing};

use crate::rules::RuleSet;
use crate::rules::rule::{Keywords, Matcher, Profile, Rule};
use crate::rules::vectorscan::Hit;
use crate::text::alphanumeric_runs;
use crate::unpack::{self, Decoded, Encoding};
use crate::verify::Verifier;

/// How many layers of encoding are opened.
const DEEPEST_ENCODING: usize = 2;

#[derive(Clone, Copy, Debug)]
pub struct Options {
    pub verifier: Verifier,
    pub turbo: bool,
    /// Verify even a file in which no value could count.
    pub is_exhaustive: bool,
}

#[derive(Clone, Copy)]
pub struct Document<'a> {
    /// Gives the language, and is matched against rules' paths.
    pub path: &'a str,
    pub text: &'a str,
    /// False for prose and for binary data, where only what is self-identifying counts.
    pub has_assignments: bool,
}

/// Takes the candidates as they are found, since the evidence borrows from text that does not last.
pub trait Assessor {
    /// Whether the value could be reported under this rule, wherever it stood.
    fn could_count(&self, rule: &Rule, value: &str) -> Result<bool>;
    fn take(&mut self, candidate: Candidate) -> Result<()>;
}

#[derive(Clone, Copy)]
pub struct Detector<'a> {
    pub rules: &'a RuleSet,
    pub options: Options,
    /// Set when one rule's examples are run.
    pub only_rule: Option<usize>,
}

/// One pass over a document, or over a decoded span of it.
struct Search<'a> {
    detector: Detector<'a>,
    document: Document<'a>,
    encoded: Option<Encoded>,
    assessor: &'a mut dyn Assessor,
}

/// Where decoded text came from.
#[derive(Clone)]
struct Encoded {
    /// In the outermost text.
    span: Range<usize>,
    encoding: Encoding,
    depth: usize,
    layer: usize,
}

/// A rule's match, before anything is known of its context.
#[derive(Clone)]
struct Match {
    rule: usize,
    span: Range<usize>,
    /// The value together with what identified it.
    matched: Range<usize>,
    name: Option<Range<usize>>,
}

/// Where the keywords of one rule occur.
struct Mentions<'a> {
    rule: usize,
    keywords: &'a Keywords,
    hits: &'a [Hit],
}

impl Detector<'_> {
    pub fn detect(&self, document: Document, assessor: &mut dyn Assessor) -> Result<()> {
        Search { detector: *self, document, encoded: None, assessor }.run()
    }
}

impl<'a> Search<'a> {
    fn run(&mut self) -> Result<()> {
        let (rules, text) = (self.detector.rules, self.document.text);
        let runs = alphanumeric_runs(text);
        let hits = rules.hits(text, &runs)?;

        let (mut unconfirmed, mut mentions) = (Vec::new(), Vec::new());
        for (index, hits) in rules.to_apply(&hits) {
            self.apply(index, hits, &mut unconfirmed, &mut mentions)
                .with_context(|| format!("rule {}", self.rule(index).id))?;
        }
        self.settle_context(unconfirmed, &mentions)?;
        if !self.detector.options.turbo && self.depth() < DEEPEST_ENCODING {
            unpack::decoded_spans(text, &runs).try_for_each(|one| self.search_decoded(&one))?;
        }
        Ok(())
    }

    fn apply<'h>(
        &mut self,
        index: usize,
        hits: &'h [Hit],
        unconfirmed: &mut Vec<Match>,
        mentions: &mut Vec<Mentions<'h>>,
    ) -> Result<()>
    where
        'a: 'h,
    {
        let (rule, Document { path, text, has_assignments }) = (self.rule(index), self.document);
        let needs_context = rule.profile() == Profile::ContextDependent;
        let is_for_path = rule.path.as_ref().map_or(Ok(true), |paths| paths.is_match(path))?;
        if !is_for_path
            || self.detector.only_rule.is_some_and(|only| only != index)
            || (needs_context && !has_assignments)
        {
            return Ok(());
        }
        match &rule.matcher {
            Matcher::Assignment(keywords) => {
                mentions.push(Mentions { rule: index, keywords, hits });
            }
            Matcher::Pattern(pattern) => {
                for (span, matched) in pattern::confirm(pattern, text, hits)? {
                    let found = Match { rule: index, span, matched, name: None };
                    if needs_context {
                        unconfirmed.push(found);
                    } else {
                        self.offer(found, Standing::SelfIdentifying)?;
                    }
                }
            }
            Matcher::WholeFile if self.encoded.is_none() && !text.is_empty() => {
                let all = 0..text.len();
                let found = Match { rule: index, span: all.clone(), matched: all, name: None };
                self.offer(found, Standing::SelfIdentifying)?;
            }
            Matcher::WholeFile => {}
        }
        Ok(())
    }

    fn search_decoded(&mut self, decoded: &Decoded) -> Result<()> {
        let depth = self.depth() + 1;
        let encoded = match &self.encoded {
            Some(outer) => Encoded { depth, layer: decoded.span.end, ..outer.clone() },
            None => {
                Encoded { span: decoded.span.clone(), encoding: decoded.encoding, depth, layer: 0 }
            }
        };
        // Other encodings hide a few characters of a text, and do not show that it is no comment.
        let has_assignments = self.document.has_assignments && decoded.encoding == Encoding::Base64;
        let document = Document { text: &decoded.text, has_assignments, ..self.document };
        Search {
            detector: self.detector,
            document,
            encoded: Some(encoded),
            assessor: self.assessor,
        }
        .run()
    }

    fn offer(&mut self, found: Match, standing: Standing) -> Result<()> {
        let Match { rule, span, matched, name } = found;
        let text = self.document.text;
        let evidence = Evidence {
            rule: self.rule(rule),
            is_builtin: self.detector.rules.is_builtin(rule),
            text,
            span: span.clone(),
            name: name.clone().map(|name| &text[name]),
            standing,
        };
        self.assessor.take(match &self.encoded {
            None => Candidate { rule, span, matched, name, decoded: None, evidence },
            Some(outer) => {
                let decoded =
                    Some(InDecoded { encoding: outer.encoding, layer: outer.layer, span });
                let (span, matched) = (outer.span.clone(), outer.span.clone());
                Candidate { rule, span, matched, name: None, decoded, evidence }
            }
        })
    }

    fn depth(&self) -> usize {
        self.encoded.as_ref().map_or(0, |encoded| encoded.depth)
    }

    fn rule(&self, index: usize) -> &'a Rule {
        &self.detector.rules.rules()[index]
    }
}
