//! Chooses where in a pattern its trigger starts.

use regex_syntax::hir::literal::{Extractor, Literal, Seq};
use regex_syntax::hir::{Hir, HirKind};

use super::fixed_run;

/// A run this long is rare enough to end a trigger.
const LONG_RUN: u32 = 16;

/// Shorter literals are common in ordinary code.
const RARE_LITERAL: usize = 4;

/// How many literals may stand for a pattern's choices, as for a digit.
const MOST_SPELLINGS: usize = 10;

pub fn is_fixed(part: &&Hir) -> bool {
    fixed_run(&[part], |_| true) > 0
}

pub fn is_long_run(part: &&Hir) -> bool {
    matches!(part.kind(), HirKind::Repetition(repeat) if repeat.min >= LONG_RUN)
}

/// Some of a pattern's parts, spelled out in every way, and the parts after them.
pub struct Start<'a> {
    pub literals: Vec<Vec<u8>>,
    pub rest: &'a [&'a Hir],
}

impl Start<'_> {
    fn strength(&self) -> usize {
        self.literals.iter().map(Vec::len).min().unwrap_or(0)
    }
}

/// Vectorscan would stop at every `xa` of `xa[ap]t-`, and start an automaton at every `sk-` of
/// `sk-\w+MARK`. Both have a longer literal to offer.
pub fn rarer_start<'a>(parts: &'a [&'a Hir], first_fixed: usize) -> Option<Start<'a>> {
    let lead: Vec<&Hir> = parts[first_fixed..].iter().copied().take_while(is_fixed).collect();
    let own = Some(fixed_run(&lead, |_| true)).filter(|&own| own < RARE_LITERAL)?;
    // What is left of the pattern must still be rare, or its rule would be compiled for nothing.
    let last = parts.iter().rposition(is_long_run).unwrap_or(0).max(first_fixed);
    let starts = (0..=last).filter_map(|first| spelled_out(&parts[first..]));
    starts
        .filter(|start| start.strength() > own)
        .min_by_key(|start| RARE_LITERAL.saturating_sub(start.strength()))
}

/// As many of the first parts as few literals can stand for, up to the last that is fixed.
fn spelled_out<'a>(parts: &'a [&'a Hir]) -> Option<Start<'a>> {
    let (mut extractor, mut spellings) = (Extractor::new(), Seq::new([b""]));
    extractor.limit_total(MOST_SPELLINGS);
    let mut longest = None;
    for (index, part) in parts.iter().enumerate() {
        // Vectorscan ignores case by itself.
        if matches!(part.kind(), HirKind::Class(_)) && is_fixed(part) {
            break;
        }
        spellings.cross_forward(&mut extractor.extract(part));
        let is_usable = |all: &&[Literal]| spellings.is_exact() && all.len() <= MOST_SPELLINGS;
        let Some(literals) = spellings.literals().filter(is_usable) else { break };
        if is_fixed(part) {
            let literals = literals.iter().map(|literal| literal.as_bytes().to_vec()).collect();
            longest = Some(Start { literals, rest: &parts[index + 1..] });
        }
    }
    longest
}
