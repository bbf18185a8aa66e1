//! Findings for people, laid out like a compiler's errors.
//!
//! The text is always coloured. Write it through `anstream`, which strips that where it must.

use std::io::{self, Write};

use annotate_snippets::{AnnotationKind, Level as Style, Renderer, Snippet};

use crate::finding::{Finding, Kind, Level, Report};
use crate::text::printable;

pub fn write_findings(out: &mut dyn Write, report: &Report) -> io::Result<()> {
    let renderer = Renderer::styled().term_width(200);
    report.findings.iter().try_for_each(|finding| writeln!(out, "{}\n", render(finding, &renderer)))
}

/// The lines of `--explain`.
pub fn write_rejections(out: &mut dyn Write, report: &Report) -> io::Result<()> {
    for one in &report.rejections {
        let place = format!("{}:{}:{}", one.path, one.position.line, one.position.column);
        let line = format!("rejected[{}]: {place}: {}: {}", one.rule, one.stage, one.reason);
        writeln!(out, "{}", printable(&line))?;
    }
    Ok(())
}

pub fn write_problems(out: &mut dyn Write, report: &Report) -> io::Result<()> {
    report.warnings.iter().try_for_each(|warning| write_message(out, Level::Warning, warning))?;
    let mut problems = report.problems.iter();
    problems.try_for_each(|one| write_message(out, Level::Error, &one.to_string()))
}

/// One line, such as `error: …`.
pub fn write_message(out: &mut dyn Write, level: Level, message: &str) -> io::Result<()> {
    let title = style(level).primary_title(printable(message));
    writeln!(out, "{}", Renderer::styled().render(&[annotate_snippets::Group::with_title(title)]))
}

fn style(level: Level) -> Style<'static> {
    match level {
        Level::Error => Style::ERROR,
        Level::Warning => Style::WARNING,
        Level::Note => Style::NOTE,
    }
}

fn render(finding: &Finding, renderer: &Renderer) -> String {
    let start = finding.region.start;

    let (source, highlight) = (&finding.snippet.text, &finding.snippet.highlight);
    let shown = |end: usize| printable(&source[..end].replace('\t', " "));
    let mut annotation =
        AnnotationKind::Primary.span(shown(highlight.start).len()..shown(highlight.end).len());
    if let Some(confidence) = finding.confidence {
        annotation = annotation.label(format!("{} confidence", confidence.as_str()));
    }
    let snippet = Snippet::source(shown(source.len()))
        .path(printable(&finding.path))
        .line_start(start.line)
        .annotation(annotation);

    let title = style(finding.level).primary_title(printable(&finding.message));
    let mut group = title.id(printable(&finding.rule.id)).element(snippet);
    let help = finding.rule.help.lines().next().filter(|_| finding.rule.kind == Kind::Secret);
    let fixes = finding.fixes.iter().map(|fix| fix.description.as_str());
    for line in help.into_iter().chain(fixes) {
        group = group.element(Style::HELP.message(printable(line)));
    }
    let fingerprint = Style::NOTE.message(format!("fingerprint {}", finding.fingerprint));
    with_column(&renderer.render(&[group.element(fingerprint)]), start.column)
}

/// The renderer's `--> path:line:column` counts in the masked snippet, not in the file.
fn with_column(rendered: &str, column: usize) -> String {
    let mut lines: Vec<String> = rendered.splitn(3, '\n').map(str::to_owned).collect();
    if let Some(place) = lines.get_mut(1) {
        *place = format!("{}{column}", place.trim_end_matches(|c: char| c.is_ascii_digit()));
    }
    lines.join("\n")
}
