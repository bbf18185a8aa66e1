//! The `scan` command.

use std::io::IsTerminal;
use std::mem::ManuallyDrop;
use std::path::{Path, PathBuf};
use std::sync::OnceLock;
use std::sync::atomic::{AtomicU64, Ordering};
use std::time::{Duration, Instant};

use anyhow::{Context, Result, ensure};
use clap::Args;
use indicatif::{ProgressBar, ProgressStyle};

use super::{formats, output, target};
use crate::advice::{Scope, Situation};
use crate::config::{FailOn, Flags, Settings, Side};
use crate::finding::{Level, Report};
use crate::fix;
use crate::report::Verdict;
use crate::scan::Scanner;
use crate::select::Baseline;
use crate::source::{ProjectFiles, Target};
use crate::validate::{self, Validator};

/// A scan that ends sooner shows no progress.
const PROGRESS_DELAY: Duration = Duration::from_millis(500);

#[derive(Args)]
pub struct Arguments {
    #[command(flatten)]
    target: target::Flags,
    #[command(flatten)]
    formats: formats::Flags,
    /// Which side of a change supplies config, ignore files and rules
    #[arg(long, value_name = "SIDE", default_value = "head")]
    config_from: Side,
    /// Record the findings for --baseline, and do not fail on them
    #[arg(long, value_name = "FILE")]
    write_baseline: Option<PathBuf>,
    /// Apply the code rules' fixes to the working tree, then report what is left
    #[arg(long)]
    fix: bool,
    #[command(flatten)]
    flags: Flags,
    #[command(flatten)]
    validation: validate::Flags,
}

pub fn run(arguments: &Arguments) -> Result<Verdict> {
    let reads_input = arguments.target.reads_standard_input();
    ensure!(!(arguments.fix && reads_input), "--fix cannot change standard input; name a file");
    let (root, paths) = arguments.target.place()?;
    let validator = Validator::new(&arguments.validation)?;
    let (target, settings) = arguments.target_and_settings(&root, paths)?;
    // The process is about to end, which frees the rules faster than dropping them would.
    let settings = ManuallyDrop::new(settings);
    settings.notices.iter().for_each(|notice| output::tell(Level::Note, notice));
    let scan = || {
        scan_with_progress(Scanner::new(&settings.scan).with_validator(validator.as_ref()), &target)
    };
    let mut report = scan()?;
    if arguments.fix {
        let applied = fix::apply(&root, &report);
        output::tell(Level::Note, &applied.summary());
        if applied.fixes > 0 {
            report = scan()?;
        }
        report.problems.extend(applied.refused);
        report.problems.sort();
    }
    if report.counts.files == 0 && matches!(target, Target::Paths { .. }) {
        output::tell(
            Level::Warning,
            "no file was scanned; one that .gitignore matches is scanned only if it is tracked or named",
        );
    }
    if arguments.config_from == Side::Head
        && let Err(error) = arguments.compare_settings(&settings, &target, &mut report)
    {
        output::tell(
            Level::Warning,
            &format!("cannot tell what this change's settings hide: {error:#}"),
        );
    }
    let situation = arguments.situation(&settings, &target, &report);
    arguments.formats.write(&report, &situation, &target)?;
    arguments.write_baseline(&report, Verdict::of(&report, settings.fail_on))
}

fn fork_point(target: &Target) -> Option<String> {
    let (repo, bases, head) = match target {
        Target::Range { repo, bases, head } => (repo, &bases[..], head),
        Target::WorkingTree { repo, base, head } => (repo, std::slice::from_ref(base), head),
        Target::Push { repo, push } if push.ranges.len() == 1 => {
            (repo, &push.ranges[0].bases[..], &push.ranges[0].head)
        }
        _ => return None,
    };
    repo.span(bases, head, false).ok()?.forks.pop().map(|id| id.to_string())
}

impl Arguments {
    fn target_and_settings(
        &self,
        root: &Path,
        paths: Option<Vec<PathBuf>>,
    ) -> Result<(Target, Settings)> {
        if self.config_from == Side::Base {
            let target = self.target.target(root, paths)?;
            let base = target::base_of(&target)?;
            let (repo, base) =
                base.context("--config-from base needs a base; add --base or --staged")?;
            let settings =
                Settings::load(&self.flags, &ProjectFiles::in_commit(root, repo, &base))?;
            return Ok((target, settings));
        }
        // Finding the commits takes about as long as loading the rules.
        std::thread::scope(|scope| {
            let target = scope.spawn(|| self.target.target(root, paths));
            let settings = Settings::load(&self.flags, &ProjectFiles::on_disk(root));
            Ok((target.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))?, settings?))
        })
    }

    /// Says what the change's own settings hide, and reports what they no longer silence.
    fn compare_settings(
        &self,
        settings: &Settings,
        target: &Target,
        report: &mut Report,
    ) -> Result<()> {
        let Some((repo, base)) = target::base_of(target)? else { return Ok(()) };
        let hidden = settings.hidden_from_base(&self.flags, (repo, &base), target, report)?;
        hidden.disclosure().iter().for_each(|line| output::tell(Level::Warning, line));
        let root = repo.root().to_owned();
        let tree = match target {
            Target::Range { head, .. } => {
                Target::Commit { repo: repo.clone(), commit: head.clone() }
            }
            Target::WorkingTree { .. } => Target::Paths { paths: vec![root.clone()], root },
            // A hook is about what is being sent, and the pull request will be about the rest.
            _ => return Ok(()),
        };
        settings.add_exposed(&hidden, || Ok(tree), report)
    }

    fn situation(&self, settings: &Settings, target: &Target, report: &Report) -> Situation {
        let has_commits = matches!(
            target,
            Target::Push { .. } | Target::Range { .. } | Target::WorkingTree { .. }
        );
        let scope = match target {
            Target::History { .. } => Scope::History,
            _ if has_commits && settings.scan.history => Scope::Branch,
            _ => Scope::Files,
        };
        Situation {
            stage: self.target.stage(),
            scope,
            fail_on: if self.write_baseline.is_some() { FailOn::Never } else { settings.fail_on },
            fork_point: report.findings.first().and_then(|_| fork_point(target)),
            config_file: self.flags.rules.config.as_ref().map(|file| file.display().to_string()),
            is_config_from_base: self.config_from == Side::Base,
        }
    }

    fn write_baseline(&self, report: &Report, verdict: Verdict) -> Result<Verdict> {
        let Some(file) = &self.write_baseline else { return Ok(verdict) };
        if verdict == Verdict::Incomplete {
            output::tell(Level::Error, "no baseline was written, because the scan is incomplete");
            return Ok(verdict);
        }
        output::write(Some(file), false, |out| {
            Ok(out.write_all(Baseline::render(report)?.as_bytes())?)
        })?;
        output::tell(Level::Note, &format!("wrote the baseline {}", file.display()));
        Ok(Verdict::Passed)
    }
}

fn scan_with_progress(scanner: Scanner, target: &Target) -> Result<Report> {
    if !std::io::stderr().is_terminal() {
        return scanner.scan(target);
    }
    let spinner = ProgressStyle::with_template("{spinner} Scanning: {human_pos} files, {elapsed}")?;
    let with_total = ProgressStyle::with_template("Scanning {bar:40} {percent}%, {elapsed}")?;
    let bar = ProgressBar::new_spinner().with_style(spinner);
    let (start, files, total) = (Instant::now(), AtomicU64::new(0), OnceLock::new());
    let on_total = |files| {
        total.get_or_init(|| files);
    };
    let on_file = || {
        let done = files.fetch_add(1, Ordering::Relaxed) + 1;
        if start.elapsed() > PROGRESS_DELAY {
            if let Some(&total) = total.get().filter(|_| bar.length().is_none()) {
                bar.set_style(with_total.clone());
                bar.set_length(total);
            }
            bar.set_position(done);
        }
    };
    let report = scanner.with_progress(&on_file, &on_total).scan(target);
    bar.finish_and_clear();
    report
}
