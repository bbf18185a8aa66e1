//! One scan as Markdown: the pull request's summary comment, and the job's step summary.

use std::collections::HashMap;
use std::fmt::Write;

use super::markdown::{code, link, prose, url_path};
use super::marker::Marker;
use super::plan::{MAX_COMMENTS, Unplaced};
use super::{comment, short};
use crate::finding::{Finding, Kind, Report, Silencer};
use crate::report::summary::{closing, count};

/// GitHub's limits are 65,536 characters and 1 MiB. The slack is for headings and closing lines.
const COMMENT_BYTES: usize = 60_000;
const STEP_SUMMARY_BYTES: usize = 900_000;

/// Everything that there is to tell about one run.
pub struct Outcome<'a> {
    pub report: &'a Report,
    /// What the base's settings would report, and the pull request's own do not.
    pub hidden: &'a [Finding],
    /// Markers are worth a reviewer's look only on lines that the change adds.
    pub is_change: bool,
    /// `None` if nothing was scanned.
    pub head: Option<&'a str>,
    /// The repository's web address.
    pub url: &'a str,
}

struct Section {
    heading: String,
    items: Vec<String>,
}

impl Outcome<'_> {
    /// Whether a pull request that has no summary yet should get one.
    pub(super) fn is_news(&self) -> bool {
        !self.report.findings.is_empty()
            || !self.hidden.is_empty()
            || self.marked().next().is_some()
    }

    fn marked(&self) -> impl Iterator<Item = &Finding> {
        (self.report.silenced.iter())
            .filter(|silenced| self.is_change && silenced.by == Silencer::Marker)
            .map(|silenced| &silenced.finding)
    }

    fn at_head(&self) -> impl Iterator<Item = &Finding> {
        self.report.findings.iter().filter(|finding| finding.commit.is_none())
    }

    fn section<'f>(&self, heading: &str, findings: impl Iterator<Item = &'f Finding>) -> Section {
        Section { heading: heading.into(), items: findings.map(|it| self.item(it)).collect() }
    }

    fn item(&self, finding: &Finding) -> String {
        let (path, line) = (&finding.path, finding.region.start.line);
        let commit = finding.commit.as_deref().or(self.head).unwrap_or("HEAD");
        // Without `plain`, GitHub renders Markdown files and ignores the line.
        let url = format!("{}/blob/{commit}/{}?plain=1#L{line}", self.url, url_path(path));
        let mut item = link(&code(&format!("{path}:{line}")), &url);
        if let Some(commit) = &finding.commit {
            let url = format!("{}/commit/{commit}", self.url);
            let _ = write!(item, " in commit {}", link(&code(short(commit)), &url));
        }
        let what = match finding.rule.kind {
            Kind::Secret => comment::title(finding),
            Kind::Code => prose(&finding.message),
        };
        format!("{item}: {what} ({}, {})", code(&finding.rule.id), finding.level.as_str())
    }

    fn render(&self, at_head: Vec<Section>, limit: usize) -> String {
        let Report { findings, problems, .. } = self.report;
        let verdict = match (findings.len(), problems.is_empty()) {
            (0, true) => "no findings".into(),
            (0, false) => "the scan is incomplete".into(),
            (number, true) => count(number, "finding"),
            (number, false) => count(number, "finding") + ", and the scan is incomplete",
        };
        let problems = problems.iter().map(|problem| match &*problem.path {
            "" => prose(&problem.message),
            path => format!("{}: {}", code(path), prose(&problem.message)),
        });
        let mut sections =
            vec![Section { heading: "Not scanned".into(), items: problems.collect() }];
        sections.extend(at_head);
        sections.extend([
            self.section(
                "Removed, but still readable in an earlier commit: rotate these",
                findings.iter().filter(|finding| finding.commit.is_some()),
            ),
            self.section("Silenced by markers that this change adds", self.marked()),
            self.section(
                "Hidden by this change's edits to the scanner's settings",
                self.hidden.iter(),
            ),
            Section { heading: "How to revoke".into(), items: self.revocations() },
        ]);
        let mut text = format!("### Kingfisher: {verdict}\n{}", fit(&sections, limit));
        if let Some(head) = self.head {
            let _ = writeln!(text, "\n<sub>At {}: {}</sub>", short(head), closing(self.report));
        }
        text
    }

    fn revocations(&self) -> Vec<String> {
        let mut rules: Vec<_> = self.report.findings.iter().map(|finding| &finding.rule).collect();
        rules.retain(|rule| rule.kind == Kind::Secret && !rule.help.is_empty());
        rules.sort_by_key(|rule| &rule.id);
        rules.dedup_by_key(|rule| &rule.id);
        let name =
            |name: &str, url: &Option<String>| link(&prose(name), url.as_deref().unwrap_or(""));
        rules.iter().map(|it| format!("{}: {}", name(&it.name, &it.url), prose(&it.help))).collect()
    }
}

pub fn step_summary(outcome: &Outcome) -> String {
    outcome.render(vec![outcome.section("Findings", outcome.at_head())], STEP_SUMMARY_BYTES)
}

pub fn comment(outcome: &Outcome, unplaced: &HashMap<&str, Unplaced>) -> String {
    let past_cap = format!("Past the limit of {MAX_COMMENTS} comments a review");
    let groups = [
        ("With an inline comment", None),
        ("Where GitHub shows no diff to comment on", Some(Unplaced::NoPatch)),
        ("Where GitHub did not take a comment", Some(Unplaced::Refused)),
        (&past_cap, Some(Unplaced::PastCap)),
    ];
    let sections = groups.map(|(heading, reason)| {
        let belongs = |finding: &&Finding| unplaced.get(&*finding.fingerprint).copied() == reason;
        outcome.section(heading, outcome.at_head().filter(belongs))
    });
    format!("{}\n{}", Marker::Summary, outcome.render(sections.into(), COMMENT_BYTES))
}

/// Sections take turns at the space, so that a long one cannot crowd out a short one.
fn fit(sections: &[Section], mut space: usize) -> String {
    let mut shown = vec![0; sections.len()];
    for turn in 0..sections.iter().map(|section| section.items.len()).max().unwrap_or(0) {
        for (section, shown) in sections.iter().zip(&mut shown) {
            let cost = section.items.get(turn).map(|item| item.len() + "- \n".len());
            if let Some(cost) = cost.filter(|&cost| *shown == turn && cost <= space) {
                space -= cost;
                *shown += 1;
            }
        }
    }
    let mut text = String::new();
    for (Section { heading, items }, shown) in sections.iter().zip(shown) {
        if !items.is_empty() {
            let _ = write!(text, "\n**{heading}**\n\n");
        }
        for item in &items[..shown] {
            let _ = writeln!(text, "- {item}");
        }
        if shown < items.len() {
            let _ = writeln!(text, "- and {} more, too many to list here", items.len() - shown);
        }
    }
    text
}
