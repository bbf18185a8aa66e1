//! Applies fixes to a text, leaving out those that would get in each other's way.

use std::collections::BTreeMap;
use std::ops::Range;

/// Its texts may hold secrets.
pub struct RawFix {
    pub description: String,
    /// Byte spans with their replacements: in order, within the file and not overlapping.
    pub edits: Vec<(Range<usize>, String)>,
}

/// Replacements by start and end.
type Edits = BTreeMap<(usize, usize), String>;

/// The new text, and how many fixes it holds. Each is taken whole or not at all, and an earlier one
/// wins. An edit that several fixes share, such as adding an import, is made once.
pub fn apply_fixes<'a>(text: &str, fixes: impl Iterator<Item = &'a RawFix>) -> (String, usize) {
    let (mut taken, mut count) = (Edits::new(), 0);
    for fix in fixes {
        let mut edits = Edits::new();
        for (span, new) in &fix.edits {
            edits.entry((span.start, span.end)).or_default().push_str(new);
        }
        if edits.iter().all(|(span, new)| fits(&taken, *span, new)) {
            taken.extend(edits);
            count += 1;
        }
    }
    let (mut fixed, mut copied) = (String::with_capacity(text.len()), 0);
    for ((start, end), new) in &taken {
        fixed.extend([&text[copied..*start], new]);
        copied = *end;
    }
    (fixed + &text[copied..], count)
}

fn fits(taken: &Edits, (start, end): (usize, usize), new: &str) -> bool {
    match taken.get(&(start, end)) {
        Some(other) => other == new,
        None => taken.range(..(end, 0)).next_back().is_none_or(|(&(_, until), _)| until <= start),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn fix(edits: &[(Range<usize>, &str)]) -> RawFix {
        let edits = edits.iter().map(|(span, new)| (span.clone(), (*new).to_owned())).collect();
        RawFix { description: String::new(), edits }
    }

    #[test]
    fn a_fix_that_overlaps_an_earlier_one_is_left_out_whole() {
        let fixes = [
            fix(&[(2..5, "X")]),
            fix(&[(0..1, "lost"), (4..6, "lost")]),
            fix(&[(3..3, "lost")]),
            fix(&[(1..9, "lost")]),
            fix(&[(5..6, "Y")]),
        ];
        assert_eq!(apply_fixes("0123456789", fixes.iter()), ("01XY6789".to_owned(), 2));
    }

    #[test]
    fn a_shared_edit_is_made_once() {
        let fixes = [
            fix(&[(0..0, "<"), (0..0, "<"), (0..1, "A")]),
            fix(&[(0..0, "<<"), (2..3, "C")]),
            fix(&[(0..0, "lost")]),
        ];
        assert_eq!(apply_fixes("abc", fixes.iter()), ("<<AbC".to_owned(), 2));
    }
}
