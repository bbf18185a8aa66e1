//! The job's log: plain lines, and the workflow commands that become annotations.

use std::io::{self, Write};

use crate::finding::{Finding, Level, Region, Report};
use crate::report::{summary, text};
use crate::secret::without_credentials;
use crate::text::printable;

/// The runner keeps ten of each level a step. Three warnings are left for refused API calls.
const ROOM: [(Level, &str, usize); 3] =
    [(Level::Error, "error", 10), (Level::Warning, "warning", 7), (Level::Note, "notice", 10)];

pub fn info(message: &str) {
    print(&printable(&without_credentials(message)));
}

pub fn warning(message: &str) {
    print(&format!("::warning title=Kingfisher::{}", data(&without_credentials(message))));
}

/// For text that is safe already. A closed pipe must not keep the rest from being reported.
pub fn print(text: &str) {
    let _ = writeln!(io::stdout(), "{text}");
}

pub fn report(report: &Report) {
    let out = &mut anstream::stdout();
    let _ = text::write_findings(out, report).and_then(|()| text::write_rejections(out, report));
    for problem in &report.problems {
        let _ = text::write_message(&mut anstream::stderr(), Level::Error, &problem.to_string());
    }
    report.warnings.iter().for_each(|message| warning(message));
    annotate(report);
    print(&summary::closing(report));
}

fn annotate(report: &Report) {
    for (level, command, room) in ROOM {
        let problems = (report.problems.iter().filter(|_| level == Level::Error))
            .map(|problem| format!("title=Incomplete scan::{}", data(&problem.to_string())));
        let findings = report.findings.iter().filter(|finding| finding.level == level);
        for annotation in problems.take(room / 2).chain(findings.map(annotation)).take(room) {
            print(&format!("::{command} {annotation}"));
        }
    }
}

fn annotation(finding: &Finding) -> String {
    let title = property(&format!("{} ({})", finding.rule.name, finding.rule.id));
    let Region { start, end } = finding.region;
    // Its line is that of an earlier commit, which the message names.
    if finding.commit.is_some() {
        let place = format!("{}:{}", finding.path, start.line);
        return format!("title={title}::{}", data(&format!("{place}: {}", finding.message)));
    }
    let mut place =
        format!("file={},line={},endLine={}", property(&finding.path), start.line, end.line);
    if start.line == end.line {
        place += &format!(",col={},endColumn={}", start.column, end.column);
    }
    format!("{place},title={title}::{}", data(&finding.message))
}

fn data(text: &str) -> String {
    printable(&text.replace('%', "%25").replace('\r', "%0D").replace('\n', "%0A"))
}

fn property(text: &str) -> String {
    text.split(':').map(data).collect::<Vec<_>>().join("%3A").replace(',', "%2C")
}
