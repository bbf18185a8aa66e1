//! Writes what Vectorscan looks for on a rule's behalf.
//!
//! A trigger matches somewhere inside every match of its rule, and may match more. That freedom
//! lets it leave out what is slow to compile or run, and spares us the two engines' differences.

use std::fmt::Write;

use regex_syntax::hir::{Class, Hir, HirKind, Repetition};

use super::profile::{class_ranges, fixed_run, flatten};

/// Counting further than this costs automaton states and rejects almost nothing more.
const LONGEST_COUNT: u32 = 24;

/// The same for a list without an end, whose every item costs several states.
const LONGEST_LIST: u32 = 3;

/// A run this long is rare enough to end a trigger.
const LONG_RUN: u32 = 16;

/// Shorter literals are common in ordinary code.
const RARE_LITERAL: usize = 4;

pub fn of_pattern(hir: &Hir) -> Option<String> {
    let mut parts = Vec::new();
    flatten(hir, 0, &mut parts);
    let is_required = |part: &&Hir| part.properties().minimum_len() != Some(0);
    let parts =
        &parts[parts.iter().position(is_required)?..=parts.iter().rposition(is_required)?];
    // Vectorscan is fastest when a literal comes first. Only a strong one can stand for the rest.
    let first_fixed = parts.iter().position(|part| fixed_run(&[part], |_| true) > 0).unwrap_or(0);
    let is_strong = fixed_run(&parts[first_fixed..], |_| true) >= 3;
    // Without one, it would rather run an automaton over every byte than piece a long pattern together.
    let is_long_run =
        |part: &&Hir| matches!(part.kind(), HirKind::Repetition(repeat) if repeat.min >= LONG_RUN);
    let parts = match parts.iter().position(is_long_run) {
        _ if is_strong => past_short_choices(&parts[first_fixed..]),
        Some(run) if run > 0 => &parts[..=run],
        _ => parts,
    };

    let mut trigger = String::new();
    for (index, part) in parts.iter().enumerate() {
        match part.kind() {
            // At either end, the shortest run is part of every longer one.
            HirKind::Repetition(repeat) if index == 0 || index + 1 == parts.len() => {
                write_repeat(repeat, Some(repeat.min.min(LONGEST_COUNT)), &mut trigger);
            }
            _ => write(part, &mut trigger),
        }
    }
    Some(trigger)
}

/// Each short choice in front, as in `(?:sc|ext)_`, ends many ordinary words, and Vectorscan would
/// start an automaton at every one. A longer literal further on is rarer.
fn past_short_choices<'a>(parts: &'a [&'a Hir]) -> &'a [&'a Hir] {
    let is_rare = |part: &&Hir| fixed_run(&[part], |_| true) >= RARE_LITERAL;
    let is_choice = |part: &&Hir| matches!(part.kind(), HirKind::Alternation(_));
    let start = parts.iter().position(|part| is_rare(part) && !is_choice(part));
    let lead = parts.iter().take_while(|part| fixed_run(&[part], |_| true) > 0).count();
    let is_short = fixed_run(&parts[..lead], |_| true) < RARE_LITERAL;
    &parts[start.filter(|_| is_short && parts.first().is_some_and(is_choice)).unwrap_or(0)..]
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

/// Any of the keywords, in any case. With `loose`, `_` stands for any separator or none.
pub fn of_keywords(keywords: &[String], loose: bool) -> String {
    let mut choices = Vec::new();
    for keyword in keywords {
        let mut choice = String::new();
        for byte in keyword.bytes() {
            if loose && !byte.is_ascii_alphanumeric() {
                choice.push_str(r"[_.\-: ]?");
            } else {
                write_byte(byte, &mut choice);
            }
        }
        choices.push(choice);
    }
    format!("(?i){}", choices.join("|"))
}

fn write(hir: &Hir, out: &mut String) {
    match hir.kind() {
        HirKind::Empty | HirKind::Look(_) => {}
        HirKind::Literal(literal) => literal.0.iter().for_each(|&byte| write_byte(byte, out)),
        HirKind::Class(class) => write_class(class, out),
        HirKind::Capture(group) => write(&group.sub, out),
        HirKind::Concat(parts) => parts.iter().for_each(|part| write(part, out)),
        HirKind::Repetition(repeat) => {
            write_repeat(repeat, repeat.max.filter(|&max| max <= LONGEST_COUNT), out);
        }
        HirKind::Alternation(choices) => {
            for (index, choice) in choices.iter().enumerate() {
                out.push_str(if index == 0 { "(?:" } else { "|" });
                write(choice, out);
            }
            out.push(')');
        }
    }
}

fn write_repeat(repeat: &Repetition, max: Option<u32>, out: &mut String) {
    out.push_str("(?:");
    write(&repeat.sub, out);
    let max = max.map_or(String::new(), |max| max.to_string());
    let is_list = repeat.max.is_none() && matches!(repeat.sub.kind(), HirKind::Concat(_));
    let min = repeat.min.min(if is_list { LONGEST_LIST } else { LONGEST_COUNT });
    let _ = write!(out, "){{{min},{max}}}");
}

fn write_class(class: &Class, out: &mut String) {
    let ranges = class_ranges(class);
    let is_wide = matches!(class, Class::Unicode(_)) && ranges.iter().any(|(_, end)| *end > 0x7f);
    let last = if is_wide { 0x7f } else { 0xff };
    out.push('[');
    for (start, end) in ranges.into_iter().filter(|(start, _)| *start <= last) {
        let _ = write!(out, r"\x{start:02x}-\x{:02x}", end.min(last));
    }
    out.push_str(if is_wide { r"\xc0-\xff][\x80-\xbf]{0,3}" } else { "]" });
}

fn write_byte(byte: u8, out: &mut String) {
    if byte.is_ascii_alphanumeric() {
        out.push(byte.into());
    } else {
        let _ = write!(out, r"\x{byte:02x}");
    }
}
