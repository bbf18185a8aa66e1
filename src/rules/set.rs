//! The secret rules of one run, with the Vectorscan databases that say where each may match.

use std::ops::Range;
use std::sync::{Arc, LazyLock, OnceLock};

use anyhow::{Result, anyhow, bail};

use super::rule::Rule;
use super::trigger::NEAR_RUN;
use super::vectorscan::{Database, Hit};
use crate::finding::{Kind, RuleInfo};

const BUILTIN_RULES: &[u8] = include_bytes!(concat!(env!("OUT_DIR"), "/rules.postcard"));
const WITH_EXAMPLES: &[u8] =
    include_bytes!(concat!(env!("OUT_DIR"), "/rules-with-examples.postcard"));

/// Loaded by the first thread that needs one, while the others list and read files.
type Embedded = LazyLock<Result<Database>>;
static ANYWHERE: Embedded = LazyLock::new(|| {
    Database::deserialize(include_bytes!(concat!(env!("OUT_DIR"), "/anywhere.vectorscan")))
});
/// Run only around long runs of letters and digits.
static NEAR_RUNS: Embedded = LazyLock::new(|| {
    Database::deserialize(include_bytes!(concat!(env!("OUT_DIR"), "/near-runs.vectorscan")))
});

/// A smaller list may start in another thread's freed memory, and growing it then takes that
/// thread's lock.
const USUAL_HITS: usize = 256;

const GENERAL_ADVICE: &str =
    "Revoke the secret with the service that issued it, and make a new one.";

#[derive(Default)]
pub struct RuleSet {
    rules: Vec<Rule>,
    infos: Vec<OnceLock<Arc<RuleInfo>>>,
    builtin_count: usize,
    /// Of users' rules.
    databases: Vec<Database>,
    /// Rules that Vectorscan cannot watch for, and that therefore run on every file.
    untriggered: Vec<usize>,
}

impl RuleSet {
    /// Without their examples and references.
    pub fn builtin() -> Result<Self> {
        Self::from_embedded(BUILTIN_RULES)
    }

    pub fn builtin_with_examples() -> Result<Self> {
        Self::from_embedded(WITH_EXAMPLES)
    }

    fn from_embedded(rules: &[u8]) -> Result<Self> {
        let rules: Vec<Rule> = postcard::from_bytes(rules)?;
        Ok(Self {
            infos: rules.iter().map(|_| OnceLock::new()).collect(),
            builtin_count: rules.len(),
            rules,
            databases: Vec::new(),
            untriggered: Vec::new(),
        })
    }

    /// Adds users' rules, in a database of their own.
    pub fn extend(&mut self, rules: Vec<Rule>) -> Result<()> {
        let first = self.rules.len();
        self.rules.extend(rules);
        self.infos.resize_with(self.rules.len(), OnceLock::new);

        let mut triggers = Vec::new();
        for (index, rule) in self.rules.iter().enumerate().skip(first) {
            match &rule.trigger {
                Some(trigger) => triggers.push((u32::try_from(index)?, trigger.as_str())),
                None => self.untriggered.push(index),
            }
        }
        while !triggers.is_empty() {
            match Database::compile(&triggers) {
                Ok(database) => {
                    self.databases.push(database);
                    break;
                }
                Err(refusal) => match refusal.index {
                    Some(index) => self.untriggered.push(triggers.remove(index).0 as usize),
                    None => bail!("Vectorscan cannot compile the rules: {}", refusal.message),
                },
            }
        }
        Ok(())
    }

    pub fn rules(&self) -> &[Rule] {
        &self.rules
    }

    pub fn enabled(&self) -> impl Iterator<Item = &Rule> {
        self.rules.iter().filter(|rule| !rule.is_disabled)
    }

    pub fn retain(&mut self, mut keep: impl FnMut(&str) -> bool) {
        self.rules.iter_mut().for_each(|rule| rule.is_disabled |= !keep(&rule.id));
    }

    /// Loads the built-in ones on another thread. If that fails, the first text loads them or says why.
    pub fn start_loading_databases() {
        let _ = std::thread::Builder::new().spawn(|| {
            LazyLock::force(&ANYWHERE);
            LazyLock::force(&NEAR_RUNS);
        });
    }

    pub fn is_builtin(&self, index: usize) -> bool {
        index < self.builtin_count
    }

    /// The rules that have `hits`, each with its own, and those that run on every text.
    pub fn to_apply<'h>(&'h self, hits: &'h [Hit]) -> impl Iterator<Item = (usize, &'h [Hit])> {
        let triggered = hits.chunk_by(|a, b| a.id == b.id).map(|hits| (hits[0].id as usize, hits));
        triggered.chain(self.untriggered.iter().map(|&index| (index, &[][..])))
    }

    /// Sorted by rule, then by offset. A hit's id is its rule's index.
    pub fn hits(&self, text: &str, runs: &[Range<usize>]) -> Result<Vec<Hit>> {
        let mut hits = Vec::with_capacity(USUAL_HITS);
        for database in &self.databases {
            database.scan(text.as_bytes(), &mut hits)?;
        }
        if self.builtin_count > 0 {
            loaded(&ANYWHERE)?.scan(text.as_bytes(), &mut hits)?;
            for group in runs.chunk_by(|a, b| b.start - a.end <= 2 * NEAR_RUN) {
                let start = group[0].start.saturating_sub(NEAR_RUN);
                let end = text.len().min(group[group.len() - 1].end + NEAR_RUN);
                let (known, offset) = (hits.len(), u32::try_from(start)?);
                loaded(&NEAR_RUNS)?.scan(&text.as_bytes()[start..end], &mut hits)?;
                hits[known..].iter_mut().for_each(|hit| hit.end += offset);
            }
        }
        hits.sort_unstable_by_key(|hit| u64::from(hit.id) << 32 | u64::from(hit.end));
        Ok(hits)
    }

    pub fn info(&self, index: usize) -> Arc<RuleInfo> {
        let rule = &self.rules[index];
        let info = self.infos[index].get_or_init(|| {
            Arc::new(RuleInfo {
                id: rule.id.clone(),
                kind: Kind::Secret,
                name: rule.name.clone(),
                help: rule.revoke.as_deref().unwrap_or(GENERAL_ADVICE).trim().to_owned(),
                url: rule.references.first().cloned(),
                is_security: true,
                cwe: Some("798".to_owned()),
                is_public: rule.public,
            })
        });
        Arc::clone(info)
    }
}

fn loaded(database: &Embedded) -> Result<&Database> {
    database.as_ref().map_err(|error| anyhow!("cannot load the built-in rules: {error}"))
}
