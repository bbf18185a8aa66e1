//! Runs the examples that secret rules carry through the real detector.

use anyhow::Result;
use rayon::prelude::*;

use super::{Detection, Detector, Options, Search, Unverified};
use crate::finding::Confidence;
use crate::rules::rule::Example;
use crate::rules::{RuleSet, template};
use crate::verify::Verifier;

const DEFAULT_PATH: &str = "example.txt";
pub const OPTIONS: Options = Options {
    min_confidence: Confidence::Low,
    verifier: Verifier::Lexer,
    unverified: Unverified::Drop,
    turbo: false,
    explain: true,
};

#[derive(Default)]
pub struct Results {
    pub passed: usize,
    /// They never quote an example, which may be a real secret that someone pasted in.
    pub failures: Vec<String>,
}

/// The results of each rule, tried on its own.
pub fn run(rules: &RuleSet) -> Result<Vec<Results>> {
    let detector = Detector { rules, options: OPTIONS };
    (0..rules.rules().len()).into_par_iter().map(|index| detector.run_examples(index)).collect()
}

impl Detector<'_> {
    fn run_examples(&self, index: usize) -> Result<Results> {
        let rule = &self.rules.rules()[index];
        // The same values in every run, so that a test cannot pass one day and fail the next.
        let mut random = fastrand::Rng::with_seed(crc32fast::hash(rule.id.as_bytes()).into());
        let mut results = Results::default();
        for (examples, should_match) in [(&rule.examples, true), (&rule.negative_examples, false)] {
            for (number, Example { path, text }) in (1..).zip(examples) {
                let text = template::fill(text, &mut random);
                let search = self.search(path.as_deref().unwrap_or(DEFAULT_PATH), &text, false);
                let found = Search { only_rule: Some(index), ..search }.run()?;
                let failure = match (should_match, found.secrets.is_empty()) {
                    (true, true) => format!("example {number} is not found: {}", why_not(&found)),
                    (false, false) => format!("negative example {number} is found"),
                    _ => {
                        results.passed += 1;
                        continue;
                    }
                };
                results.failures.push(format!("FAILED {}: {failure}", rule.id));
            }
        }
        Ok(results)
    }
}

fn why_not(found: &Detection) -> String {
    let rejection = found.rejected.first().map(|one| format!("{}: {}", one.stage, one.reason));
    rejection.unwrap_or_else(|| "the rule does not match it".to_owned())
}
