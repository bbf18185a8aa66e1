//! The report as JSON, for scripts. Fields are only ever added.

use std::io::Write;

use anyhow::Result;
use serde::Serialize;

use crate::finding::{
    Confidence, Counts, Finding, Fix, Kind, Level, Problem, Rejection, Report, Silencer,
};

const VERSION: u32 = 1;

#[derive(Serialize)]
struct Document<'a> {
    version: u32,
    complete: bool,
    findings: Vec<Item<'a>>,
    silenced: Vec<Item<'a>>,
    problems: &'a [Problem],
    warnings: &'a [String],
    rejected: &'a [Rejection],
    summary: &'a Counts,
}

#[derive(Serialize)]
struct Item<'a> {
    rule: &'a str,
    kind: Kind,
    level: Level,
    confidence: Option<Confidence>,
    message: &'a str,
    path: &'a str,
    line: usize,
    column: usize,
    end_line: usize,
    end_column: usize,
    commit: Option<&'a str>,
    fingerprint: &'a str,
    masked: Option<&'a str>,
    snippet: &'a str,
    help: &'a str,
    fixes: &'a [Fix],
    #[serde(skip_serializing_if = "Option::is_none")]
    silenced_by: Option<Silencer>,
}

pub fn write(out: &mut dyn Write, report: &Report) -> Result<()> {
    let document = Document {
        version: VERSION,
        complete: report.problems.is_empty(),
        findings: report.findings.iter().map(|finding| item(finding, None)).collect(),
        silenced: report.silenced.iter().map(|one| item(&one.finding, Some(one.by))).collect(),
        problems: &report.problems,
        warnings: &report.warnings,
        rejected: &report.rejections,
        summary: &report.counts,
    };
    write_value(out, &document)
}

/// Pretty JSON in which no string can be taken for a CI runner's `##[command]`.
pub(super) fn write_value(out: &mut dyn Write, value: &impl Serialize) -> Result<()> {
    let json = serde_json::to_string_pretty(value)?;
    for (index, part) in json.split("##[").enumerate() {
        write!(out, "{}{part}", if index == 0 { "" } else { r"#\u0023[" })?;
    }
    Ok(writeln!(out)?)
}

fn item(finding: &Finding, silenced_by: Option<Silencer>) -> Item<'_> {
    Item {
        rule: &finding.rule.id,
        kind: finding.rule.kind,
        level: finding.level,
        confidence: finding.confidence,
        message: &finding.message,
        path: &finding.path,
        line: finding.region.start.line,
        column: finding.region.start.column,
        end_line: finding.region.end.line,
        end_column: finding.region.end.column,
        commit: finding.commit.as_deref(),
        fingerprint: &finding.fingerprint,
        masked: finding.masked.as_deref(),
        snippet: &finding.snippet.text,
        help: &finding.rule.help,
        fixes: &finding.fixes,
        silenced_by,
    }
}
