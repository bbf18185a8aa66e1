//! Writes what Vectorscan looks for on a rule's behalf.
//!
//! A trigger matches somewhere inside every match of its rule, and may match more. That freedom
//! lets it leave out what is slow to compile or run, and spares us the two engines' differences.

mod keywords;
mod start;
mod syntax;

use regex_syntax::hir::{Hir, HirKind};

pub use keywords::of_keywords;

use super::profile::{class_ranges, fixed_run, flatten};
use start::{Start, is_fixed, is_long_run, rarer_start};
use syntax::{escaped, written};

pub fn of_pattern(hir: &Hir) -> Option<String> {
    let mut parts = Vec::new();
    flatten(hir, 0, &mut parts);
    let is_required = |part: &&Hir| part.properties().minimum_len() != Some(0);
    let parts =
        &parts[parts.iter().position(is_required)?..=parts.iter().rposition(is_required)?];
    // Vectorscan is fastest when a literal comes first. Only a strong one can stand for the rest.
    let first_fixed = parts.iter().position(is_fixed).unwrap_or(0);
    if let Some(Start { literals, rest }) = rarer_start(parts, first_fixed) {
        let rest = written(rest, false);
        return Some(literals.iter().map(|it| escaped(it) + &rest).collect::<Vec<_>>().join("|"));
    }
    let is_strong = fixed_run(&parts[first_fixed..], |_| true) >= 3;
    // Without one, it would rather run an automaton over every byte than piece a long pattern together.
    let parts = match parts.iter().position(is_long_run) {
        _ if is_strong => &parts[first_fixed..],
        Some(run) if run > 0 => &parts[..=run],
        _ => parts,
    };
    Some(written(parts, true))
}

/// How far from a long run of letters and digits the rest of a match may lie.
pub const NEAR_RUN: usize = 320;

/// Whether every match lies within `NEAR_RUN` of a run of 23 or more letters and digits.
pub fn is_near_long_run(hir: &Hir) -> bool {
    let is_alphanumeric = |hir: &Hir| match hir.kind() {
        HirKind::Class(class) => class_ranges(class).into_iter().all(|(start, end)| {
            (start..=end)
                .all(|member| char::from_u32(member).is_some_and(|c| c.is_ascii_alphanumeric()))
        }),
        _ => false,
    };
    let length_in_run = |part: &&Hir| match part.kind() {
        HirKind::Repetition(repeat) if is_alphanumeric(&repeat.sub) => Some(repeat.min),
        _ => is_alphanumeric(part).then_some(1),
    };
    let mut parts = Vec::new();
    flatten(hir, 0, &mut parts);
    let mut groups: Vec<&[&Hir]> =
        parts.chunk_by(|a, b| length_in_run(a).is_some() && length_in_run(b).is_some()).collect();
    let is_long = |group: &&[&Hir]| group.iter().filter_map(length_in_run).sum::<u32>() >= 23;
    let Some(run) = groups.iter().position(is_long) else { return false };
    groups.remove(run);
    let others =
        groups.concat().iter().map(|part| part.properties().maximum_len()).sum::<Option<usize>>();
    others.is_some_and(|length| length <= NEAR_RUN)
}
