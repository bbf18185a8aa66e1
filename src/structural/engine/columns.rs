//! Positions as scripts see them. Unlike `LineIndex`, this answers in any order without walking a
//! line, which matters when a rule roams a minified file, and it accepts positions that are off.

use crate::finding::Position;

/// One place in the text, counted both ways.
#[derive(Clone, Copy, Default)]
struct Mark {
    byte: usize,
    unit: usize,
}

pub struct Columns {
    line_starts: Vec<usize>,
    /// The start of the text and the end of each non-ASCII character. Between two marks, bytes and
    /// UTF-16 units advance together.
    marks: Vec<Mark>,
}

impl Columns {
    pub fn new(text: &str) -> Self {
        let mut line_starts = vec![0];
        let mut marks = vec![Mark::default()];
        let mut unit = 0;
        for (byte, character) in text.char_indices() {
            unit += character.len_utf16();
            if character == '\n' {
                line_starts.push(byte + 1);
            } else if !character.is_ascii() {
                marks.push(Mark { byte: byte + character.len_utf8(), unit });
            }
        }
        Self { line_starts, marks }
    }

    pub fn position(&self, offset: usize) -> Position {
        let line = self.line_starts.partition_point(|&start| start <= offset);
        Position { line, column: 1 + self.unit(offset) - self.unit(self.line_starts[line - 1]) }
    }

    /// The offset in `text` that is nearest to `position`.
    pub fn nearest_offset(&self, text: &str, position: Position) -> usize {
        let Some(line) = position.line.checked_sub(1) else { return 0 };
        let Some(&start) = self.line_starts.get(line) else { return text.len() };
        let end = self.line_starts.get(line + 1).map_or(text.len(), |next| next - 1);
        let unit = self.unit(start).saturating_add(position.column.saturating_sub(1));
        let mark = self.marks[self.marks.partition_point(|mark| mark.unit <= unit) - 1];
        character_start(text, mark.byte.saturating_add(unit - mark.unit).min(end))
    }

    fn unit(&self, offset: usize) -> usize {
        let mark = self.marks[self.marks.partition_point(|mark| mark.byte <= offset) - 1];
        mark.unit + offset - mark.byte
    }
}

/// The nearest character boundary at or before `offset`.
pub fn character_start(text: &str, offset: usize) -> usize {
    (0..=offset.min(text.len())).rev().find(|&at| text.is_char_boundary(at)).unwrap_or(0)
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::text::LineIndex;

    proptest! {
        #![proptest_config(crate::testing::seeded())]

        #[test]
        fn agrees_with_the_line_index_and_round_trips(text in "[a\\n\\ré€😀]{0,30}") {
            let (columns, lines) = (Columns::new(&text), LineIndex::new(&text));
            for offset in (0..=text.len()).filter(|&at| text.is_char_boundary(at)) {
                prop_assert_eq!(columns.position(offset), lines.position(offset));
                prop_assert_eq!(columns.nearest_offset(&text, columns.position(offset)), offset);
            }
        }

        #[test]
        fn any_position_lands_on_a_character(
            text in "[a\\né😀]{0,12}", line in 0..9usize, column in 0..20usize,
        ) {
            let offset = Columns::new(&text).nearest_offset(&text, Position { line, column });
            prop_assert!(text.is_char_boundary(offset));
        }
    }
}
