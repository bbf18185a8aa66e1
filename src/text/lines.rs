//! Converts between byte offsets and the positions that people and SARIF use.

use std::cell::Cell;
use std::ops::{Range, RangeInclusive};

use crate::finding::{Position, Region};

pub struct LineIndex<'a> {
    text: &'a str,
    starts: Vec<usize>,
    /// The last answer. Counting on from it keeps many findings on one long line linear.
    last: Cell<(usize, Position)>,
}

impl<'a> LineIndex<'a> {
    pub fn new(text: &'a str) -> Self {
        let after_newlines = memchr::memchr_iter(b'\n', text.as_bytes()).map(|at| at + 1);
        Self {
            text,
            starts: std::iter::once(0).chain(after_newlines).collect(),
            last: Cell::new((0, Position { line: 1, column: 1 })),
        }
    }

    pub fn line_of(&self, offset: usize) -> usize {
        self.starts.partition_point(|&start| start <= offset)
    }

    /// The lines that a span touches. One that ends with a line break does not touch the next.
    pub fn lines_of(&self, span: &Range<usize>) -> RangeInclusive<usize> {
        self.line_of(span.start)..=self.line_of(span.end.saturating_sub(1).max(span.start))
    }

    /// The span grown to whole lines, without the last one's ending.
    pub fn whole_lines(&self, span: &Range<usize>) -> Range<usize> {
        let (first, last) = self.lines_of(span).into_inner();
        self.starts[first - 1]..self.line_span(last).map_or(span.end, |line| line.end)
    }

    /// The bytes of a line without its ending, or `None` if there is no such line.
    pub fn line_span(&self, line: usize) -> Option<Range<usize>> {
        let start = *self.starts.get(line.checked_sub(1)?)?;
        let end = self.starts.get(line).map_or(self.text.len(), |next| next - 1);
        Some(start..end - usize::from(self.text[start..end].ends_with('\r')))
    }

    /// A line without its ending. Empty if there is no such line.
    pub fn line(&self, line: usize) -> &'a str {
        self.line_span(line).map_or("", |span| &self.text[span])
    }

    /// `offset` must be on a character boundary.
    pub fn position(&self, offset: usize) -> Position {
        let line = self.line_of(offset);
        let units = |span: Range<usize>| self.text[span].encode_utf16().count();
        let column = match self.last.get() {
            (at, known) if known.line == line && at <= offset => known.column + units(at..offset),
            (at, known) if known.line == line => known.column - units(offset..at),
            _ => 1 + units(self.starts[line - 1]..offset),
        };
        self.last.set((offset, Position { line, column }));
        Position { line, column }
    }

    pub fn region(&self, span: &Range<usize>) -> Region {
        Region { start: self.position(span.start), end: self.position(span.end) }
    }

    /// `None` if the position is outside the text or inside a character.
    pub fn offset(&self, position: Position) -> Option<usize> {
        let span = self.line_span(position.line)?;
        let mut column = 1;
        for (at, character) in self.text[span.clone()].char_indices() {
            if column >= position.column {
                return (column == position.column).then_some(span.start + at);
            }
            column += character.len_utf16();
        }
        (column == position.column).then_some(span.end)
    }
}
