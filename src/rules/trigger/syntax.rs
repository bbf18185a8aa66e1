//! Writes parts of a pattern in Vectorscan's syntax, and loosens them on the way.

use std::fmt::Write;

use regex_syntax::hir::{Class, Hir, HirKind, Look, Repetition};

use super::{class_ranges, is_fixed};

/// Counting further than this costs automaton states and rejects almost nothing more.
const LONGEST_COUNT: u32 = 24;

/// The same for a list without an end, whose every item costs several states.
const LONGEST_LIST: u32 = 3;

pub fn written(parts: &[&Hir], starts_trigger: bool) -> String {
    let mut trigger = String::new();
    for (index, part) in parts.iter().enumerate() {
        match part.kind() {
            // At either end, the shortest run is part of every longer one.
            HirKind::Repetition(repeat)
                if (index == 0 && starts_trigger) || index + 1 == parts.len() =>
            {
                write_repeat(repeat, Some(repeat.min.min(LONGEST_COUNT)), &mut trigger);
            }
            _ => write(part, &mut trigger),
        }
    }
    trigger
}

fn write(hir: &Hir, out: &mut String) {
    match hir.kind() {
        HirKind::Empty | HirKind::Look(_) => {}
        HirKind::Literal(literal) => out.push_str(&escaped(&literal.0)),
        HirKind::Class(class) => write_class(class, out),
        HirKind::Capture(group) => write(&group.sub, out),
        HirKind::Concat(parts) => {
            if starts_word(parts) {
                out.push_str(r"\b");
            }
            parts.iter().for_each(|part| write(part, out));
        }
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

/// `\bkey` among other choices. Without its boundary it would match all that ends in `key`. In front
/// of a letter, it also holds at the start of a window.
fn starts_word(parts: &[Hir]) -> bool {
    let [boundary, first, ..] = parts else { return false };
    let is_letter = match first.kind() {
        HirKind::Literal(literal) => literal.0[0].is_ascii_alphabetic(),
        HirKind::Class(_) => is_fixed(&first),
        _ => false,
    };
    is_letter && *boundary.kind() == HirKind::Look(Look::WordAscii)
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

pub fn escaped(bytes: &[u8]) -> String {
    let escape = |byte: &u8| match byte.is_ascii_alphanumeric() {
        true => char::from(*byte).to_string(),
        false => format!(r"\x{byte:02x}"),
    };
    bytes.iter().map(escape).collect()
}
