//! The `rules` commands.

use std::io::Write;
use std::path::PathBuf;

use anyhow::Result;
use clap::Subcommand;

use super::output;
use crate::config::{Flags, RuleFiles, RuleFlags, Settings};
use crate::detect::examples;
use crate::finding::Level;
use crate::report::Verdict;
use crate::rules::RuleSet;
use crate::rules::rule::Profile;
use crate::source::{ProjectFiles, project_root};
use crate::text::printable;

#[derive(Subcommand)]
pub enum Command {
    /// List the rules that a scan would use
    List(RuleFlags),
    /// Run the examples and tests that rules carry
    Test {
        /// Rule files and folders [default: the built-in rules]
        #[arg(value_name = "PATH")]
        paths: Vec<PathBuf>,
    },
}

pub fn run(command: Command) -> Result<Verdict> {
    match command {
        Command::List(rules) => list(Flags { rules, ..Flags::default() }),
        Command::Test { paths } => test(&paths),
    }
}

fn list(flags: Flags) -> Result<Verdict> {
    let root = project_root(&std::env::current_dir()?, &[]);
    let settings = Settings::load(&flags, &ProjectFiles::on_disk(&root))?;
    settings.notices.iter().for_each(|notice| output::tell(Level::Note, notice));

    let mut rows: Vec<[&str; 4]> = Vec::new();
    for rule in settings.rules.rules() {
        let profile = match rule.profile() {
            Profile::SelfIdentifying => "self-identifying",
            Profile::ContextDependent => "context-dependent",
        };
        rows.push([&rule.id, rule.confidence.as_str(), profile, &rule.name]);
    }
    rows.sort_unstable();
    let width = rows.iter().map(|[id, ..]| id.len()).max().unwrap_or_default().min(60);
    output::write(None, false, |out| {
        for [id, weight, class, name] in &rows {
            writeln!(
                out,
                "{}",
                printable(&format!("{id:width$}  {weight:7}  {class:17}  {name}"))
            )?;
        }
        Ok(())
    })?;
    Ok(Verdict::Passed)
}

/// The counts of a `rules test` run, and what to show for its failures.
#[derive(Default)]
struct Tally {
    rules: usize,
    untested: usize,
    passed: usize,
    failures: Vec<String>,
}

fn test(paths: &[PathBuf]) -> Result<Verdict> {
    let files = ProjectFiles::on_disk(&std::env::current_dir()?);
    let mut loaded = RuleFiles::default();
    paths.iter().try_for_each(|path| loaded.add(&files, path))?;
    let mut rules = if paths.is_empty() { RuleSet::builtin()? } else { RuleSet::default() };
    loaded.add_to(&mut rules)?;
    loaded.notices.iter().for_each(|notice| output::tell(Level::Note, notice));

    let mut tally = Tally::default();
    for results in examples::run(&rules)? {
        tally.rules += 1;
        tally.untested += usize::from(results.passed + results.failures.len() == 0);
        tally.passed += results.passed;
        tally.failures.extend(results.failures);
    }
    output::write(None, false, |out| write_tally(out, &tally))?;
    Ok(if tally.failures.is_empty() { Verdict::Passed } else { Verdict::Failed })
}

fn write_tally(out: &mut dyn Write, tally: &Tally) -> Result<()> {
    for failure in &tally.failures {
        failure.lines().try_for_each(|line| writeln!(out, "{}", printable(line)))?;
    }
    let Tally { rules, untested, passed, failures } = tally;
    let rules = crate::report::summary::count(*rules, "rule");
    let untested =
        if *untested > 0 { format!(", {untested} without tests") } else { String::new() };
    Ok(writeln!(out, "{rules}{untested}: {passed} passed, {} failed", failures.len())?)
}
