//! The scans that an event calls for, each under the right side's settings.

use std::collections::HashSet;
use std::path::Path;

use anyhow::Result;

use super::commits::Commits;
use super::event::Event;
use super::runner::Runner;
use super::{Arguments, Side, log};
use crate::config::{FailOn, Flags, Settings};
use crate::finding::{Finding, Problem, Report};
use crate::scan::Scanner;
use crate::secret::without_credentials;
use crate::source::{ProjectFiles, Target};

#[derive(Default)]
pub struct Scan {
    /// What decides the exit code.
    pub report: Report,
    pub fail_on: FailOn,
    /// `None` if nothing was scanned.
    pub head: Option<String>,
    /// What the base's settings would report, and the pull request's own do not.
    pub hidden: Vec<Finding>,
    /// For a push. An upload of its changes alone would close the alerts in all other files.
    tree: Option<Report>,
}

impl Scan {
    pub fn of(event: &Event, runner: &Runner, arguments: &Arguments) -> Result<Self> {
        if let Event::Deletion = event {
            log::info("The push deletes a ref, so there is nothing to scan.");
            return Ok(Self::default());
        }
        let commits = Commits::obtain(event, runner)?;
        let (root, repo) = (&runner.workspace, &commits.repo);
        let is_target = matches!(event, Event::PullRequest(pull) if pull.is_target);
        let trusts_head = arguments.config_from == Side::Head && !is_target;
        let files = if trusts_head {
            ProjectFiles::on_disk_else_in_commit(root, repo, &commits.checked_out)
        } else {
            ProjectFiles::in_commit(root, repo, &commits.base)
        };
        let settings = Settings::load(&arguments.flags, &files)?;
        settings.notices.iter().for_each(|notice| log::info(&format!("note: {notice}")));

        let scanner = Scanner::new(&settings);
        let mut scan =
            Self { fail_on: settings.fail_on, head: Some(commits.head.clone()), ..Self::default() };
        match event {
            Event::WholeTree { .. } => scan.report = scanner.scan(&commits.tree()?)?,
            Event::PullRequest(_) => {
                let change = commits.change()?;
                scan.report = scanner.with_suggestions().scan(&change)?;
                if trusts_head {
                    match under_base_settings(
                        &commits,
                        &change,
                        &settings,
                        &files,
                        &arguments.flags,
                    ) {
                        Ok(findings) => scan.hidden = without(findings, &scan.report.findings),
                        Err(error) => log::warning(&format!(
                            "Cannot tell what this pull request's settings hide: {error:#}"
                        )),
                    }
                }
            }
            _ => {
                scan.report = scanner.scan(&commits.change()?)?;
                if event.upload_reference().is_some() {
                    let tree = commits.tree().and_then(|tree| scanner.scan(&tree));
                    scan.tree = Some(tree.unwrap_or_else(|error| Self::failed(&error).report));
                }
            }
        }
        Ok(scan)
    }

    /// A scan that could not start is reported like any other incomplete one.
    pub fn failed(error: &anyhow::Error) -> Self {
        let problem =
            Problem { path: String::new(), message: without_credentials(&format!("{error:#}")) };
        Self { report: Report { problems: vec![problem], ..Report::default() }, ..Self::default() }
    }

    pub fn uploadable(&self) -> &Report {
        self.tree.as_ref().unwrap_or(&self.report)
    }
}

/// What the base's settings find. Nothing, and no second scan, if the change leaves them alone.
fn under_base_settings(
    commits: &Commits,
    change: &Target,
    settings: &Settings,
    head_files: &ProjectFiles,
    flags: &Flags,
) -> Result<Vec<Finding>> {
    let changed = commits.changed_files()?;
    let affects = |settings: &Settings, files: &ProjectFiles| {
        let mut paths = changed.iter().map(|file| &file.path);
        paths.any(|path| settings.depends_on(path) || files.has_followed(Path::new(path)))
    };
    let affects_head = affects(settings, head_files);
    // Only the base's settings know of a rule file that the change deletes.
    if !affects_head && !changed.iter().any(|file| file.is_deleted) {
        return Ok(Vec::new());
    }
    let files = ProjectFiles::in_commit(head_files.root(), &commits.repo, &commits.base);
    // A flag may name a file that the change itself brings.
    let is_at_base = |path: &std::path::PathBuf| {
        let path = std::path::absolute(path).unwrap_or_default();
        !matches!(files.read(&path), Ok(None))
    };
    let mut flags = flags.clone();
    flags.rules.config = flags.rules.config.filter(is_at_base);
    flags.baseline = flags.baseline.filter(is_at_base);
    flags.rules.rules.retain(is_at_base);
    match Settings::load(&flags, &files) {
        Ok(base) if affects_head || affects(&base, &files) => {
            Ok(Scanner::new(&base).scan(change)?.findings)
        }
        Err(error) if affects_head => Err(error),
        _ => Ok(Vec::new()),
    }
}

/// Goes by place, since another rule may report the same secret now.
fn without(mut findings: Vec<Finding>, reported: &[Finding]) -> Vec<Finding> {
    let place = |it: &Finding| {
        (it.path.clone(), it.commit.clone(), it.region.start.line, it.region.start.column)
    };
    let reported: HashSet<_> = reported.iter().map(place).collect();
    findings.retain(|finding| !reported.contains(&place(finding)));
    findings
}
