//! Compiles the built-in secret rules, so that the binary starts without parsing or compiling any.

// The library's own modules, of which a build needs only a part.
#![allow(dead_code)]

#[path = "src/rules/confidence.rs"]
mod confidence;
#[path = "src/rules/pattern.rs"]
mod pattern;
#[path = "src/rules/profile.rs"]
mod profile;
#[path = "src/rules/rule.rs"]
mod rule;
#[path = "src/rules/trigger.rs"]
mod trigger;
#[path = "src/rules/vectorscan.rs"]
mod vectorscan;
#[path = "src/rules/yaml.rs"]
mod yaml;

use std::collections::HashSet;
use std::path::PathBuf;
use std::{env, fs};

use anyhow::{Context, Result, anyhow, ensure};

const FOLDER: &str = "rules/secrets";

fn main() -> Result<()> {
    println!("cargo::rerun-if-changed={FOLDER}");
    let rules = read_rules()?;
    let mut triggers = Vec::new();
    for (index, rule) in (0..).zip(&rules) {
        let trigger = rule.trigger.as_deref();
        triggers.push((index, trigger.with_context(|| format!("{} can match nothing", rule.id))?));
    }
    let database = vectorscan::Database::compile(&triggers).map_err(|refusal| {
        let id = refusal.index.map_or("the rules", |index| &rules[index].id);
        anyhow!("Vectorscan refuses {id}: {}", refusal.message)
    })?;

    let out = PathBuf::from(env::var_os("OUT_DIR").context("OUT_DIR is not set")?);
    fs::write(out.join("rules.postcard"), postcard::to_allocvec(&rules)?)?;
    fs::write(out.join("rules.vectorscan"), database.serialize()?)?;
    Ok(())
}

fn read_rules() -> Result<Vec<rule::Rule>> {
    let entries = fs::read_dir(FOLDER)?.map(|entry| Ok(entry?.path()));
    let mut files = entries.collect::<Result<Vec<PathBuf>>>()?;
    files.retain(|file| file.extension().is_some_and(|extension| extension == "yml"));
    files.sort();

    let mut rules = Vec::new();
    for file in files {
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
