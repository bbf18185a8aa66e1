//! Decides what to post and what to edit, from findings, hunks and existing comments. No I/O.

use std::cmp::Reverse;
use std::collections::{HashMap, HashSet};
use std::ops::RangeInclusive;

use super::Outcome;
use super::comment::{self, Ending};
use super::diff::Diff;
use super::marker::{Marker, State};
use super::posted::Comment;
use crate::finding::{Finding, Kind, Silencer};

/// Larger reviews run into GitHub's abuse limits.
pub const MAX_COMMENTS: usize = 30;
const MAX_SUGGESTION_BYTES: usize = 10_000;

pub struct Draft<'a> {
    pub finding: &'a Finding,
    pub lines: RangeInclusive<usize>,
    pub body: String,
}

pub struct Edit {
    pub id: u64,
    pub body: String,
    pub is_resolved: bool,
}

/// Why a finding at the head has no inline comment.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Unplaced {
    NoPatch,
    PastCap,
    Refused,
}

#[derive(Default)]
pub struct Review<'a> {
    pub drafts: Vec<Draft<'a>>,
    /// By fingerprint.
    pub unplaced: HashMap<&'a str, Unplaced>,
}

/// The findings at the head that have never had a comment, the gravest first.
pub fn uncommented<'a>(outcome: &Outcome<'a>, posted: &[Comment]) -> Vec<&'a Finding> {
    let mut seen = fingerprints(posted);
    let mut findings: Vec<&Finding> = (outcome.report.findings.iter())
        .filter(|finding| finding.commit.is_none() && seen.insert(&finding.fingerprint))
        .collect();
    findings.sort_by_key(|finding| (Reverse(finding.level), finding.rule.kind == Kind::Code));
    findings
}

pub fn fingerprints(posted: &[Comment]) -> HashSet<&str> {
    posted.iter().filter_map(|comment| Some(marked(comment)?.0)).collect()
}

pub fn review<'a>(outcome: &Outcome<'a>, posted: &[Comment], diff: &Diff) -> Review<'a> {
    // A rerun at the same head goes on with the same review, and so does not add the next 30.
    let is_at_head = |comment: &&Comment| comment.original_commit_id.as_deref() == outcome.head;
    let room = MAX_COMMENTS.saturating_sub(posted.iter().filter(is_at_head).count());
    let mut review = Review::default();
    for finding in uncommented(outcome, posted) {
        match draft(finding, diff) {
            Some(draft) if review.drafts.len() < room => review.drafts.push(draft),
            Some(_) => _ = review.unplaced.insert(&finding.fingerprint, Unplaced::PastCap),
            None => _ = review.unplaced.insert(&finding.fingerprint, Unplaced::NoPatch),
        }
    }
    review
}

fn draft<'a>(finding: &'a Finding, diff: &Diff) -> Option<Draft<'a>> {
    if let Some(suggestion) = &finding.suggestion {
        let lines = suggestion.first_line..=suggestion.last_line;
        if suggestion.replacement.len() <= MAX_SUGGESTION_BYTES
            && diff.overlap(&finding.path, lines.clone()).as_ref() == Some(&lines)
        {
            return Some(Draft { finding, lines, body: comment::open(finding, Some(suggestion)) });
        }
    }
    // One line only: GitHub quotes the anchored lines, and a whole private key need not be mailed.
    let lines = finding.region.start.line..=finding.region.end.line;
    let line = *diff.overlap(&finding.path, lines)?.start();
    Some(Draft { finding, lines: line..=line, body: comment::open(finding, None) })
}

/// The comments whose finding has changed state.
pub fn edits(outcome: &Outcome, posted: &[Comment]) -> Vec<Edit> {
    let edit = |comment: &Comment| {
        let head = outcome.head?;
        let (fingerprint, state) = marked(comment)?;
        let is_it = |finding: &&Finding| finding.fingerprint == fingerprint;
        let found = outcome.report.findings.iter().filter(is_it).min_by_key(|it| &it.commit);
        let ending = match found.map(|finding| (finding, &finding.commit)) {
            Some((_, None)) if state == State::Open => return None,
            // The comment may sit on other lines by now, so it gets no suggestion.
            Some((finding, None)) => {
                let body = comment::open(finding, None);
                return Some(Edit { id: comment.id, body, is_resolved: false });
            }
            // A scan that did not see everything cannot say that something is gone.
            _ if !outcome.report.problems.is_empty() => return None,
            Some((_, Some(still_in))) => Ending::Removed { still_in },
            None => {
                silencer(outcome, fingerprint).map_or(Ending::Fixed, |by| Ending::Silenced { by })
            }
        };
        (ending.state() != state).then(|| Edit {
            id: comment.id,
            body: comment::closed(&comment.body, fingerprint, &ending, head),
            is_resolved: true,
        })
    };
    posted.iter().filter_map(edit).collect()
}

fn silencer(outcome: &Outcome, fingerprint: &str) -> Option<&'static str> {
    let silenced = outcome.report.silenced.iter().find(|it| it.finding.fingerprint == fingerprint);
    match silenced.map(|silenced| silenced.by) {
        Some(Silencer::Marker) => Some("a marker in the code"),
        Some(Silencer::Allow) => Some("an allow entry in the config"),
        Some(Silencer::Baseline) => Some("the baseline"),
        None => (outcome.hidden.iter().any(|finding| finding.fingerprint == fingerprint))
            .then_some("this pull request's changes to the scanner's settings"),
    }
}

fn marked(comment: &Comment) -> Option<(&str, State)> {
    match Marker::of(&comment.body)? {
        Marker::Finding { fingerprint, state } => Some((fingerprint, state)),
        Marker::Summary => None,
    }
}
