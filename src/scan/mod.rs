//! Drives a target through the stages, in parallel, and gathers one sorted report.
//!
//! `change` takes a range's files, commits and messages, `document` one version of a file, `text`
//! one text in that, and `secrets` runs the detector and the judge on it. `outcome` adds it all up.

mod audit;
mod change;
mod document;
pub mod examples;
mod outcome;
mod queue;
mod raw;
mod redactor;
mod secrets;
mod settings;
#[cfg(test)]
mod tests;
mod text;

use std::panic::{AssertUnwindSafe, catch_unwind};

use anyhow::{Context, Result, anyhow};
use rayon::prelude::*;

pub use redactor::Redactor;
pub use secrets::Options;
pub use settings::Settings;

use crate::finding::{Origin, Problem, Report};
use crate::source::git::Repo;
use crate::source::{self, Entry, Target};
use crate::unpack::{self, Piece};
use crate::validate::Validator;
use outcome::Outcome;
use secrets::Finder;

/// Parsers and the JavaScript engine recurse.
const WORKER_STACK: usize = 16 << 20;

pub struct Scanner<'a> {
    settings: &'a Settings,
    on_file: &'a (dyn Fn() + Sync),
    /// Called once, by a scan that knows beforehand how often it will call `on_file`.
    on_total: &'a (dyn Fn(u64) + Sync),
    suggests: bool,
    texts: Vec<(Origin, String)>,
    validator: Option<&'a Validator>,
}

impl<'a> Scanner<'a> {
    pub fn new(settings: &'a Settings) -> Self {
        Self {
            settings,
            on_file: &|| (),
            on_total: &|_| (),
            suggests: false,
            texts: Vec::new(),
            validator: None,
        }
    }

    /// Offers to read secrets from the environment, at the price of parsing their files.
    pub fn with_suggestions(self) -> Self {
        Self { suggests: true, ..self }
    }

    /// With a change, also scans texts that are not in the repository, such as its title.
    pub fn with_texts(self, texts: Vec<(Origin, String)>) -> Self {
        Self { texts, ..self }
    }

    pub fn with_validator(self, validator: Option<&'a Validator>) -> Self {
        Self { validator, ..self }
    }

    pub fn with_progress(
        self,
        on_file: &'a (dyn Fn() + Sync),
        on_total: &'a (dyn Fn(u64) + Sync),
    ) -> Self {
        Self { on_file, on_total, ..self }
    }

    /// An error means that the target could not even be listed. Lesser faults are in the report.
    pub fn scan(&self, target: &Target) -> Result<Report> {
        let Settings { rules, code_rules, jobs, .. } = self.settings;
        let workers = rayon::ThreadPoolBuilder::new()
            .num_threads(*jobs)
            .stack_size(WORKER_STACK)
            .build()
            .context("cannot start the worker threads; lower --jobs")?;
        let mut outcome = workers.install(|| self.gather(target))?;
        if rules.enabled().next().is_none() && !code_rules.could_run() {
            let message = "no rule could run; mend the queries that the warnings name".into();
            outcome.problems.push(Problem { path: String::new(), message });
        }
        let mut warnings = code_rules.warnings();
        warnings.extend(self.validator.into_iter().flat_map(|it| outcome.validate(it)));
        Ok(outcome.into_report(warnings))
    }

    fn gather(&self, target: &Target) -> Result<Outcome> {
        match target {
            Target::Paths { root, paths } => {
                let (exclusions, walkers) =
                    (&self.settings.exclusions, rayon::current_num_threads().div_ceil(2));
                let (sender, entries) = queue::batched();
                Ok(std::thread::scope(|scope| {
                    let emit = move |entry| sender.send(entry);
                    scope.spawn(move || source::walk(root, paths, exclusions, walkers, &emit));
                    self.scan_all(entries.par_bridge(), None)
                }))
            }
            Target::History { repo } => self.audit(repo),
            _ => self.scan_change(target),
        }
    }

    fn scan_all(
        &self,
        entries: impl ParallelIterator<Item = Entry>,
        repo: Option<&Repo>,
    ) -> Outcome {
        let scan_into = |outcome: Outcome, entry| outcome.merge(self.scan_entry(entry, repo));
        entries.fold(Outcome::default, scan_into).reduce(Outcome::default, Outcome::merge)
    }

    fn scan_entry(&self, entry: Entry, repo: Option<&Repo>) -> Outcome {
        let mut outcome = Outcome::default();
        match entry {
            Entry::Excluded => outcome.counts.excluded += 1,
            Entry::NotFollowed => outcome.counts.not_followed += 1,
            Entry::Problem(problem) => outcome.problems.push(problem),
            Entry::Source(source) => {
                // A bug that one file brings out must not cost the findings of all the others.
                let scanned = catch_unwind(AssertUnwindSafe(|| self.scan_source(&source, repo)));
                match scanned.unwrap_or_else(|_| {
                    Err(anyhow!("the scanner crashed on it; please report this"))
                }) {
                    Ok(scanned) => outcome = scanned,
                    Err(error) => {
                        let place = source.commit.map(|commit| format!("in commit {commit}: "));
                        let message = format!("{}{error:#}", place.unwrap_or_default());
                        outcome.problems.push(Problem { path: source.path, message });
                    }
                }
                (self.on_file)();
            }
        }
        outcome
    }

    /// False only if no path could make these bytes give a secret, a count or a gap.
    fn has_candidates(&self, bytes: Vec<u8>) -> bool {
        let (finder, mut has_any) = (self.finder(), false);
        let opened = unpack::open("", bytes, &mut |piece| {
            has_any = has_any
                || match piece {
                    Piece::Text { text, .. } => finder.may_find(&text.content)?,
                    Piece::Gap { .. } => true,
                };
            Ok(())
        });
        has_any || opened.is_err()
    }

    fn finder(&self) -> Finder<'a> {
        Finder::new(&self.settings.rules, self.settings.detection).with_validator(self.validator)
    }
}
