//! Compiles the built-in secret rules and their checks, so that the binary starts without parsing
//! or compiling any.

// The library's own modules, of which a build needs only a part.
#![allow(dead_code)]

#[path = "src/validate/check.rs"]
mod check;
#[path = "src/finding/confidence.rs"]
mod confidence;
#[path = "src/rules/expression.rs"]
mod expression;
#[path = "src/rules/pattern.rs"]
mod pattern;
#[path = "src/rules/profile.rs"]
mod profile;
#[path = "src/rules/rule.rs"]
mod rule;
#[path = "src/rules/trigger/mod.rs"]
mod trigger;
#[path = "src/rules/vectorscan.rs"]
mod vectorscan;
#[path = "src/rules/yaml.rs"]
mod yaml;

use std::collections::HashSet;
use std::path::PathBuf;
use std::{env, fs};

use anyhow::{Context, Result, anyhow, ensure};
use regex_automata::dfa::{StartKind, dense};
use regex_automata::nfa::thompson;
use regex_automata::util::syntax;

const FOLDER: &str = "rules/secrets";
const CODE_FOLDER: &str = "rules/code";

fn main() -> Result<()> {
    println!("cargo::rerun-if-changed={FOLDER}");
    let mut rules = read_rules()?;
    let out = PathBuf::from(env::var_os("OUT_DIR").context("OUT_DIR is not set")?);
    fs::write(out.join("anywhere.vectorscan"), database(&rules, false)?)?;
    fs::write(out.join("near-runs.vectorscan"), database(&rules, true)?)?;
    fs::write(out.join("rules-with-examples.postcard"), postcard::to_allocvec(&rules)?)?;
    fs::write(out.join("checks.postcard"), postcard::to_allocvec(&catalog(&rules)?)?)?;
    // A scan needs none of this, and reading it would be a good part of its start-up.
    for rule in &mut rules {
        (rule.trigger, rule.references) = (None, Vec::new());
        (rule.examples, rule.negative_examples) = (Vec::new(), Vec::new());
    }
    for rule in rules.iter_mut().filter(|rule| rule.generic) {
        prebuild(rule).with_context(|| format!("rule {}", rule.id))?;
    }
    fs::write(out.join("rules.postcard"), postcard::to_allocvec(&rules)?)?;
    fs::write(out.join("code_rules.rs"), code_rule_files()?)?;
    Ok(())
}

/// The rules that need a long run of letters and digits go in a database of their own. Their short
/// prefixes, such as `re_` and `SK`, would slow the pass over every byte.
fn database(rules: &[rule::Rule], near_runs: bool) -> Result<Vec<u8>> {
    let (mut triggers, mut ids) = (Vec::new(), Vec::new());
    for (index, rule) in (0..).zip(rules) {
        if rule.is_near_long_run() == near_runs {
            let trigger = rule.trigger.as_deref();
            triggers.push((index, trigger.with_context(|| format!("{} has no trigger", rule.id))?));
            ids.push(rule.id.as_str());
        }
    }
    let database = vectorscan::Database::compile(&triggers).map_err(|refusal| {
        let id = refusal.index.map_or("the rules", |index| ids[index]);
        anyhow!("Vectorscan refuses {id}: {}", refusal.message)
    })?;
    database.serialize()
}

/// Nearly every scan meets a name such as `key`, and would compile these.
fn prebuild(rule: &mut rule::Rule) -> Result<()> {
    let rule::Matcher::Assignment(keywords) = &mut rule.matcher else { return Ok(()) };
    for expression in keywords.names.iter_mut().chain([&mut keywords.value]).chain(&mut rule.except)
    {
        let automaton = dense::Builder::new()
            .configure(dense::Config::new().start_kind(StartKind::Unanchored).minimize(true))
            .syntax(syntax::Config::new().unicode(expression.unicode).utf8(false))
            .thompson(thompson::Config::new().utf8(false))
            .build(&expression.source)
            .map_err(|error| anyhow!("{error}"))?;
        let (bytes, padding) = automaton.to_bytes_little_endian();
        expression.prebuilt = Some(bytes[padding..].to_vec());
    }
    Ok(())
}

/// A Rust array of each built-in code rule file's name and text.
fn code_rule_files() -> Result<String> {
    println!("cargo::rerun-if-changed={CODE_FOLDER}");
    let mut files = Vec::new();
    for entry in fs::read_dir(CODE_FOLDER)? {
        let file = entry?.path();
        if file.extension().is_some_and(|extension| extension == "yaml") {
            files.push((file.display().to_string(), fs::read_to_string(&file)?));
        }
    }
    files.sort();
    Ok(format!("{files:?}"))
}

fn rule_files() -> Result<Vec<PathBuf>> {
    let entries = fs::read_dir(FOLDER)?.map(|entry| Ok(entry?.path()));
    let mut files = entries.collect::<Result<Vec<PathBuf>>>()?;
    files.retain(|file| file.extension().is_some_and(|extension| extension == "yml"));
    files.sort();
    Ok(files)
}

fn read_rules() -> Result<Vec<rule::Rule>> {
    let mut rules = Vec::new();
    for file in rule_files()? {
        let name = || file.display().to_string();
        let parsed = yaml::parse(&fs::read_to_string(&file)?).with_context(name)?;
        ensure!(parsed.notices.is_empty(), "{}: {}", name(), parsed.notices.join("; "));
        rules.extend(parsed.rules);
    }
    let mut ids = HashSet::new();
    for rule in &rules {
        ensure!(ids.insert(&rule.id), "two rules have the id {}", rule.id);
    }
    Ok(rules)
}

/// Only the build reads `checks`, so no file in a scanned repository can define one.
fn catalog(rules: &[rule::Rule]) -> Result<check::Catalog> {
    #[derive(serde::Deserialize)]
    struct File {
        #[serde(default)]
        checks: Vec<check::Check>,
    }

    let mut checks = Vec::new();
    for file in rule_files()? {
        let name = || format!("{}: checks", file.display());
        let parsed: File = yaml::from_str(&fs::read_to_string(&file)?).with_context(name)?;
        for mut check in parsed.checks {
            check.vet(|id| rules.iter().any(|rule| rule.id == id)).with_context(name)?;
            check.vendor = file.file_stem().unwrap_or_default().to_string_lossy().into_owned();
            checks.push(check);
        }
    }
    let vendors = rules.iter().map(|rule| check::vendor_of(&rule.id).to_owned()).collect();
    Ok(check::Catalog { checks, vendors })
}
