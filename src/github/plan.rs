//! Decides what to post and what to edit, from findings, hunks and existing comments. No I/O.

use std::cmp::Reverse;
use std::collections::{HashMap, HashSet};
use std::ops::RangeInclusive;

use super::Outcome;
use super::comment::{self, Ending};
use super::diff::Diff;
use super::marker::State;
use super::pairing::{self, Pair, Subject};
use super::posted::Comment;
use crate::finding::{Finding, Kind};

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
    /// `None` leaves the thread as it is.
    pub is_resolved: Option<bool>,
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
    let subjects = pairing::pairs(outcome, posted).into_iter().filter_map(|pair| pair.subject);
    let mut seen: HashSet<&str> = subjects.map(|it| &*it.finding.fingerprint).collect();
    let mut findings: Vec<&Finding> = (outcome.report.findings.iter())
        .filter(|finding| finding.commit.is_none() && seen.insert(&finding.fingerprint))
        .collect();
    findings.sort_by_key(|finding| (Reverse(finding.level), finding.rule.kind == Kind::Code));
    findings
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

/// The comments whose finding has changed its state or its fingerprint.
pub fn edits(outcome: &Outcome, posted: &[Comment]) -> Vec<Edit> {
    let edit = |Pair { comment, mark, subject }: Pair| {
        let (id, head) = (comment.id, outcome.head?);
        let is_earlier = |Subject { finding, .. }: &Subject| {
            finding.commit.is_some() && finding.first_fingerprint == mark.first
        };
        let ending = match subject.or_else(|| pairing::subjects(outcome).find(is_earlier)) {
            Some(Subject { finding, silenced_by: None }) if finding.commit.is_none() => {
                if mark.state != State::Open {
                    // The comment may sit on other lines by now, so it gets no suggestion.
                    let body = comment::open(finding, None);
                    return Some(Edit { id, body, is_resolved: Some(false) });
                }
                return (mark.fingerprint != finding.fingerprint).then(|| {
                    let body = comment::renumbered(&comment.body, mark, finding);
                    Edit { id, body, is_resolved: None }
                });
            }
            // A scan that did not see everything cannot say that something is gone.
            _ if !outcome.report.problems.is_empty() => return None,
            Some(Subject { silenced_by: Some(by), .. }) => Ending::Silenced { by },
            Some(Subject { finding, .. }) => Ending::Removed { still_in: finding.commit.as_ref()? },
            None => Ending::Fixed,
        };
        (ending.state() != mark.state).then(|| Edit {
            id,
            body: comment::closed(&comment.body, mark, &ending, head),
            is_resolved: Some(true),
        })
    };
    pairing::pairs(outcome, posted).into_iter().filter_map(edit).collect()
}
