//! Rule profiling: what the shape of a pattern says about the secrets it matches.

use regex_syntax::hir::{Capture, Class, Hir, HirKind};

use super::rule::Profile;

const KEYWORD_LETTERS: usize = 3;

/// Context-dependent means a keyword, room for `=` or `:`, and a value with no mark of its own.
/// Anything else is self-identifying, because a verifier could never confirm it.
pub fn of(hir: &Hir, secret_group: usize) -> Profile {
    let mut parts = Vec::new();
    flatten(hir, secret_group, &mut parts);
    let holds_secret =
        |part: &&Hir| find_group(part, &|g| g.index as usize == secret_group).is_some();
    let Some(at) = parts.iter().position(holds_secret) else {
        return Profile::SelfIdentifying;
    };
    let (before, secret, after) = (&parts[..at], parts[at], &parts[at + 1..]);

    let is_marked = fixed_run(&[secret], |_| true) >= KEYWORD_LETTERS;
    let has_keyword = fixed_run(before, |byte| byte.is_ascii_alphabetic()) >= KEYWORD_LETTERS;
    let is_embedded = fixed_run(before, |byte| byte == b'/') >= 2
        || fixed_run(after, |byte| !b"\"'`;, \t\r\n".contains(&byte)) > 0;
    if has_keyword && ends_in_gap(before) && !is_marked && !is_embedded {
        Profile::ContextDependent
    } else {
        Profile::SelfIdentifying
    }
}

/// The index of the group that names itself the secret.
pub fn named_secret(hir: &Hir) -> Option<usize> {
    let is_secret = |name: &str| ["secret", "token"].contains(&&*name.to_ascii_lowercase());
    find_group(hir, &|group| group.name.as_deref().is_some_and(is_secret))
        .map(|group| group.index as usize)
}

pub fn public_prefix(hir: &Hir, secret_group: usize) -> usize {
    let group = find_group(hir, &|group| group.index as usize == secret_group);
    // With several groups, the secret may come from another than the first.
    let is_ambiguous = group.is_some() && hir.properties().static_explicit_captures_len().is_none();
    let (length, is_all_fixed) = leading_fixed(group.map_or(hir, |group| &group.sub));
    // A pattern that spells out the whole secret has no public part.
    if is_ambiguous || is_all_fixed { 0 } else { length }
}

/// The length of the fixed text that every match starts with, and whether that is all of it.
fn leading_fixed(hir: &Hir) -> (usize, bool) {
    match hir.kind() {
        HirKind::Empty | HirKind::Look(_) => (0, true),
        HirKind::Literal(literal) => (literal.0.len(), true),
        HirKind::Capture(group) => leading_fixed(&group.sub),
        HirKind::Class(_) | HirKind::Repetition(_) => (0, false),
        HirKind::Alternation(choices) => {
            let each: Vec<_> = choices.iter().map(leading_fixed).collect();
            let shortest = each.iter().map(|(length, _)| *length).min().unwrap_or(0);
            (shortest, each.iter().all(|(_, whole)| *whole))
        }
        HirKind::Concat(parts) => {
            let mut total = 0;
            for (index, part) in parts.iter().enumerate() {
                // One letter between two literals, as in `gh[po]_`, names a kind of token.
                let next = parts.get(index + 1).map(Hir::kind);
                let names_kind = total > 0
                    && matches!(
                        (part.kind(), next),
                        (HirKind::Class(_), Some(HirKind::Literal(_)))
                    );
                let (length, whole) = if names_kind { (1, true) } else { leading_fixed(part) };
                total += length;
                if !whole {
                    return (total, false);
                }
            }
            (total, true)
        }
    }
}

fn find_group<'a>(hir: &'a Hir, wanted: &dyn Fn(&Capture) -> bool) -> Option<&'a Capture> {
    match hir.kind() {
        HirKind::Capture(group) if wanted(group) => Some(group),
        kind => kind.subs().iter().find_map(|sub| find_group(sub, wanted)),
    }
}

/// The parts that follow one another, looking into every group but the secret's.
pub fn flatten<'a>(hir: &'a Hir, kept_group: usize, parts: &mut Vec<&'a Hir>) {
    match hir.kind() {
        HirKind::Concat(subs) => subs.iter().for_each(|sub| flatten(sub, kept_group, parts)),
        HirKind::Capture(group) if group.index as usize != kept_group => {
            flatten(&group.sub, kept_group, parts);
        }
        _ => parts.push(hir),
    }
}

/// The longest run of fixed, wanted bytes that every match of `parts` must hold.
pub fn fixed_run(parts: &[&Hir], wanted: fn(u8) -> bool) -> usize {
    fn walk(hir: &Hir, wanted: fn(u8) -> bool, run: &mut usize, best: &mut usize) {
        let mut step = |byte: Option<u8>| {
            *run = if byte.is_some_and(wanted) { *run + 1 } else { 0 };
            *best = (*best).max(*run);
        };
        match hir.kind() {
            HirKind::Empty | HirKind::Look(_) => {}
            HirKind::Literal(literal) => literal.0.iter().for_each(|&byte| step(Some(byte))),
            HirKind::Class(class) => step(caseless_letter(class)),
            HirKind::Capture(group) => walk(&group.sub, wanted, run, best),
            HirKind::Concat(subs) => subs.iter().for_each(|sub| walk(sub, wanted, run, best)),
            HirKind::Repetition(repeat) if repeat.min > 0 => walk(&repeat.sub, wanted, run, best),
            HirKind::Repetition(_) => *run = 0,
            HirKind::Alternation(choices) => {
                let each = choices.iter().map(|choice| {
                    let (mut run, mut best) = (*run, 0);
                    walk(choice, wanted, &mut run, &mut best);
                    (run, best)
                });
                let least = each.reduce(|a, b| (a.0.min(b.0), a.1.min(b.1))).unwrap_or((0, 0));
                (*run, *best) = (least.0, least.1.max(*best));
            }
        }
    }
    let (mut run, mut best) = (0, 0);
    parts.iter().for_each(|part| walk(part, wanted, &mut run, &mut best));
    best
}

/// `(?i)k` is parsed as the class `[Kk]`.
fn caseless_letter(class: &Class) -> Option<u8> {
    match ascii_members(class)[..] {
        [upper, lower] if upper.is_ascii_uppercase() && upper + 32 == lower => Some(lower),
        _ => None,
    }
}

pub fn class_ranges(class: &Class) -> Vec<(u32, u32)> {
    match class {
        Class::Bytes(class) => class.iter().map(|r| (r.start().into(), r.end().into())).collect(),
        Class::Unicode(class) => class.iter().map(|r| (r.start().into(), r.end().into())).collect(),
    }
}

fn ascii_members(class: &Class) -> Vec<u8> {
    let members = class_ranges(class).into_iter().flat_map(|(start, end)| start..=end.min(0x7f));
    members.map(|member| member as u8).collect()
}

/// Whether `=` or `:` can stand between the last required letter and the end of `parts`.
fn ends_in_gap(parts: &[&Hir]) -> bool {
    fn allows_operator(hir: &Hir) -> bool {
        match hir.kind() {
            HirKind::Literal(literal) => {
                let mut tail = literal.0.iter().rev().take_while(|b| !b.is_ascii_alphanumeric());
                tail.any(|byte| b"=:".contains(byte))
            }
            HirKind::Class(class) => ascii_members(class).iter().any(|byte| b"=:".contains(byte)),
            kind => kind.subs().iter().any(allows_operator),
        }
    }
    let decisive = parts.iter().rev().find(|part| {
        allows_operator(part) || fixed_run(&[part], |byte| byte.is_ascii_alphanumeric()) > 0
    });
    decisive.is_some_and(|part| allows_operator(part))
}
