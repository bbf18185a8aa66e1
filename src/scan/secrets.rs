//! One text, through the detector and the judge.

use std::cell::{LazyCell, RefCell};
use std::collections::HashMap;
use std::ops::Range;

use anyhow::Result;

use crate::detect::{self, Assessor, Candidate, Detector, Document, Standing};
use crate::finding::Confidence;
use crate::judge::overlap::{Judged, Taken, most_specific};
use crate::judge::{Objection, Place, Role, Unverified, Verdict, judge, objection_to_value};
use crate::rules::RuleSet;
use crate::rules::rule::Rule;
use crate::secret::Secret;
use crate::validate::{Credential, Sighting, Validator};
use crate::verify::{Unverifiable, Verifier};

#[derive(Clone, Copy, Debug)]
pub struct Options {
    pub min_confidence: Confidence,
    pub verifier: Verifier,
    pub unverified: Unverified,
    pub turbo: bool,
    pub explain: bool,
}

#[derive(Clone, Copy)]
pub struct Finder<'a> {
    detector: Detector<'a>,
    options: Options,
    validator: Option<&'a Validator>,
}

#[derive(Default)]
pub struct Secrets {
    /// In the order of the text.
    pub reported: Vec<Judged>,
    /// What a check needs, by the rule, the start and the value of a secret.
    pub credentials: HashMap<(usize, usize, Secret), Credential>,
    /// Every value that a rule matched, whatever the verdict.
    pub matched: Vec<Range<usize>>,
    /// Filled only for `--explain`.
    pub rejected: Vec<Rejected>,
    pub unverified: Vec<(Range<usize>, Option<Unverifiable>)>,
    pub below_confidence: Vec<Range<usize>>,
}

pub struct Rejected {
    pub rule: usize,
    pub span: Range<usize>,
    pub stage: &'static str,
    pub reason: String,
}

struct Assessment<'a> {
    finder: &'a Finder<'a>,
    path: &'a str,
    /// Most files have no candidate that gets far enough to need it.
    role: &'a dyn Fn() -> Role,
    secrets: Secrets,
    publishable: Taken,
    /// By rule, the last value and what was against it. Generated files repeat one many times.
    last: RefCell<foldhash::HashMap<*const Rule, (Secret, Option<Objection>)>>,
}

impl Options {
    /// For a rule's examples, which should show all that it can find and why it finds no more.
    pub const LENIENT: Self = Self {
        min_confidence: Confidence::Low,
        verifier: Verifier::Lexer,
        unverified: Unverified::Drop,
        turbo: false,
        explain: true,
    };
}

impl<'a> Finder<'a> {
    pub fn new(rules: &'a RuleSet, options: Options) -> Self {
        let Options { verifier, turbo, .. } = options;
        let detection = detect::Options { verifier, turbo, is_exhaustive: false };
        Self {
            detector: Detector { rules, options: detection, only_rule: None },
            options,
            validator: None,
        }
    }

    pub fn with_validator(self, validator: Option<&'a Validator>) -> Self {
        Self { validator, ..self }
    }

    pub fn with_only_rule(mut self, index: usize) -> Self {
        self.detector.only_rule = Some(index);
        self
    }

    /// Verifies every file, so that `matched` has even the values that could never be reported.
    pub fn exhaustive(mut self) -> Self {
        self.detector.options.is_exhaustive = true;
        self
    }

    pub fn find(&self, document: Document, role: &dyn Fn() -> Role) -> Result<Secrets> {
        let (path, secrets, role) = (document.path, Secrets::default(), LazyCell::new(role));
        let mut assessment = Assessment {
            finder: self,
            path,
            role: &|| *role,
            secrets,
            publishable: Taken::default(),
            last: RefCell::default(),
        };
        self.detector.detect(document, &mut assessment)?;
        Ok(assessment.finish())
    }

    /// False only if the text has nothing to report or to count, whatever its path.
    pub fn may_find(&self, text: &str) -> Result<bool> {
        self.detector.may_find(text, &|rule, value| {
            Ok(self.options.explain || objection_to_value(rule, value)?.is_none())
        })
    }
}

pub fn why_unverified(why: Option<Unverifiable>) -> String {
    why.map_or("--turbo is on".to_owned(), |why| why.to_string())
}

impl Assessor for Assessment<'_> {
    fn could_count(&self, rule: &Rule, value: &str) -> Result<bool> {
        Ok(self.objection_to_value(rule, value)?.is_none())
    }

    fn take(&mut self, candidate: Candidate) -> Result<()> {
        let Candidate { rule, span, matched, name, decoded, evidence } = candidate;
        self.secrets.matched.push(span.clone());
        if let Some(objection) = self.objection_to_value(evidence.rule, evidence.value())? {
            self.object(rule, &span, objection);
            return Ok(());
        }
        let place = Place { path: self.path, role: self.role };
        match judge(&evidence, place, self.finder.options.unverified)? {
            Verdict::Nothing(objection) => self.object(rule, &span, objection),
            Verdict::Publishable(objection) => {
                self.object(rule, &span, objection);
                // What else is in the same encoded span is not made public by it.
                if decoded.is_none() {
                    self.publishable.insert(&span, 0);
                }
            }
            Verdict::Unverified(_) if evidence.rule.is_disabled => {}
            Verdict::Unverified(why) => {
                self.reject(rule, &span, "verify", || {
                    format!("dropped unverified: {}", why_unverified(why))
                });
                self.secrets.unverified.push((span, why));
            }
            Verdict::Secret(weight) => {
                let value = Secret::new(evidence.value());
                let validator =
                    self.finder.validator.filter(|_| self.finder.detector.rules.is_builtin(rule));
                let (id, text) = (&evidence.rule.id, evidence.text);
                let sighting = Sighting {
                    rule: id,
                    value: evidence.value(),
                    text,
                    span: evidence.span.clone(),
                };
                if let Some(credential) = validator.and_then(|it| it.credential(&sighting)) {
                    self.secrets.credentials.insert((rule, span.start, value.clone()), credential);
                }
                let (is_in_comment, rivals) =
                    (evidence.standing == Standing::InComment, Vec::new());
                let judged = Judged {
                    rule,
                    span,
                    matched,
                    name,
                    value,
                    decoded,
                    weight,
                    is_in_comment,
                    rivals,
                };
                self.secrets.reported.push(judged);
            }
        }
        Ok(())
    }
}

impl Assessment<'_> {
    fn objection_to_value(&self, rule: &Rule, value: &str) -> Result<Option<Objection>> {
        let (mut last, key) = (self.last.borrow_mut(), std::ptr::from_ref(rule));
        if let Some((_, objection)) = last.get(&key).filter(|(known, _)| known.expose() == value) {
            return Ok(*objection);
        }
        let objection = objection_to_value(rule, value)?;
        last.insert(key, (Secret::new(value), objection));
        Ok(objection)
    }

    fn finish(mut self) -> Secrets {
        let (rules, least) = (self.finder.detector.rules, self.finder.options.min_confidence);
        let mut all = std::mem::take(&mut self.secrets.reported);
        all.retain(|one| {
            !(rules.rules()[one.rule].generic && self.publishable.is_most_of(&one.span))
        });
        let mut taken = Taken::default();
        for secret in most_specific(all, rules, least) {
            taken.insert(&secret.span, 0);
            if rules.rules()[secret.rule].is_disabled {
                self.object(
                    secret.rule,
                    &secret.span,
                    Objection { stage: "disabled", reason: "its rule is turned off" },
                );
            } else if secret.weight.confidence < least {
                let (stage, reason) = match secret.is_in_comment {
                    true => ("verify", "it is in a comment, and so below --min-confidence"),
                    false => ("confidence", "it is below --min-confidence"),
                };
                self.object(secret.rule, &secret.span, Objection { stage, reason });
                self.secrets.below_confidence.push(secret.span);
            } else {
                self.secrets.reported.push(secret);
            }
        }
        let dropped = &mut self.secrets.unverified;
        dropped.retain(|(span, _)| !taken.overlaps(span));
        dropped.sort_by_key(|(span, _)| span.start);
        dropped.dedup_by_key(|(span, _)| span.start);
        self.secrets
    }

    fn object(&mut self, rule: usize, span: &Range<usize>, Objection { stage, reason }: Objection) {
        self.reject(rule, span, stage, || reason.to_owned());
    }

    fn reject(
        &mut self,
        rule: usize,
        span: &Range<usize>,
        stage: &'static str,
        reason: impl FnOnce() -> String,
    ) {
        if self.finder.options.explain {
            self.secrets.rejected.push(Rejected {
                rule,
                span: span.clone(),
                stage,
                reason: reason(),
            });
        }
    }
}
