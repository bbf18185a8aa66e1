//! The text of an inline comment, while its finding stands and afterwards.

use super::markdown::{code, fenced, link, prose};
use super::marker::{Mark, Marker, State};
use super::short;
use crate::finding::{Finding, Kind, Level, Suggestion};

/// Parts the status from the title, so that the title outlives the finding.
const SEPARATOR: &str = " · ";
const REVOKE: &str = "**Revoke it.** ";

pub fn open(finding: &Finding, suggestion: Option<&Suggestion>) -> String {
    let rule = &finding.rule;
    let status = match finding.level {
        Level::Error => "Error",
        Level::Warning => "Warning",
        Level::Note => "Note",
    };
    let marker = Marker::Finding(Mark::open(finding));
    let mut parts =
        vec![format!("{marker}\n**{status}**{SEPARATOR}{} ({})", title(finding), code(&rule.id))];
    let more =
        rule.url.as_ref().map(|url| format!(" {}", link("Details", url))).unwrap_or_default();
    match rule.kind {
        Kind::Secret => {
            parts.push("It has been pushed, so deleting the line does not make it safe.".into());
            parts.push(format!("{REVOKE}{}{more}", prose(&rule.help)));
        }
        Kind::Code => {
            parts.push(prose(&finding.message));
            if rule.help != finding.message {
                parts.push(prose(&rule.help) + &more);
            }
        }
    }
    if let Some(suggestion) = suggestion {
        parts.push(prose(&suggestion.description));
        parts.push(fenced("suggestion", &suggestion.replacement));
    }
    parts.push(format!(
        "<sub>A false alarm? Add a `kingfisher:ignore` comment to the line, or the path to \
         `.kingfisherignore`. Fingerprint: `{}`</sub>",
        finding.fingerprint
    ));
    parts.retain(|part| !part.is_empty());
    parts.join("\n\n")
}

/// An open comment whose finding has another fingerprint now, as a copy above it came or went.
pub fn renumbered(old_body: &str, old: Mark, finding: &Finding) -> String {
    let text = old_body.split_once('\n').unwrap_or_default().1;
    let text = text.replace(old.fingerprint, &finding.fingerprint);
    format!("{}\n{text}", Marker::Finding(Mark::open(finding)))
}

/// The rule's name, and the masked value if there is one.
pub fn title(finding: &Finding) -> String {
    let name = prose(&finding.rule.name);
    finding.masked.as_ref().map_or(name.clone(), |masked| format!("{name} {}", code(masked)))
}

/// Why a finding no longer stands at the head.
pub enum Ending<'a> {
    Removed { still_in: &'a str },
    Fixed,
    Silenced { by: &'a str },
}

impl Ending<'_> {
    pub fn state(&self) -> State {
        match self {
            Self::Removed { .. } => State::Removed,
            Self::Fixed => State::Fixed,
            Self::Silenced { .. } => State::Silenced,
        }
    }
}

/// Rewrites one of our comments. The advice on revoking stays, since a fix does not unleak.
pub fn closed(old_body: &str, mark: Mark, ending: &Ending, head: &str) -> String {
    let title = old_body.lines().nth(1).and_then(|line| line.split_once(SEPARATOR));
    let title = title.map_or("a finding", |(_, title)| title);
    let revoke = old_body.lines().find(|line| line.starts_with(REVOKE));
    let head = short(head);
    let (status, sentence, revoke) = match ending {
        Ending::Removed { still_in } => {
            let still_in = short(still_in);
            let sentence = format!(
                "Fixed at the head ({head}), but anyone can still read it in commit {still_in}. \
                 Rotate it."
            );
            ("Removed", sentence, revoke)
        }
        Ending::Fixed => ("Fixed", format!("No longer found in this file as of {head}."), revoke),
        Ending::Silenced { by } => ("Silenced", format!("Silenced by {by} as of {head}."), None),
    };
    let marker = Marker::Finding(Mark { state: ending.state(), ..mark });
    let revoke = revoke.map(|line| format!("\n\n{line}")).unwrap_or_default();
    format!("{marker}\n**{status}**{SEPARATOR}{title}\n\n{sentence}{revoke}")
}
