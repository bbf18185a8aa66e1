//! Turns what a script reported into byte spans and fixes that are safe to apply.

use std::ops::Range;

use serde::Deserialize;

use super::syntax::Parsed;
use crate::finding::Position;
use crate::text::RawFix;

/// Start line and column, end line and column. JavaScript's integers can be of any size or sign.
type Corners = [f64; 4];

#[derive(Deserialize)]
pub struct Reported {
    message: String,
    region: Corners,
    fixes: Vec<ReportedFix>,
}

#[derive(Deserialize)]
struct ReportedFix {
    description: String,
    edits: Vec<ReportedEdit>,
}

#[derive(Deserialize)]
struct ReportedEdit {
    region: Corners,
    text: String,
}

pub struct Found {
    pub span: Range<usize>,
    pub message: String,
    /// Each fix, or why it cannot be used.
    pub fixes: Vec<Result<RawFix, &'static str>>,
}

impl Reported {
    /// A finding outside the file moves to the nearest place in it. A fix must be exact.
    pub fn resolve(self, file: &Parsed) -> Found {
        let columns = &file.outline().columns;
        let [start, end] = positions(self.region).map(|at| columns.nearest_offset(&file.text, at));
        let span = before_return(&file.text, start.min(end))..before_return(&file.text, end);
        let fixes = self.fixes.into_iter().map(|fix| fix.resolve(file)).collect();
        Found { span, message: self.message, fixes }
    }
}

impl ReportedFix {
    fn resolve(self, file: &Parsed) -> Result<RawFix, &'static str> {
        let edits = self.edits.into_iter().map(|edit| edit.resolve(file));
        let mut edits = edits.collect::<Result<Vec<_>, _>>()?;
        edits.sort_by_key(|(span, _)| (span.start, span.end));
        if edits.is_empty() {
            return Err("it has no edits");
        }
        if edits.windows(2).any(|pair| pair[0].0.end > pair[1].0.start) {
            return Err("its edits overlap");
        }
        Ok(RawFix { description: self.description, edits })
    }
}

impl ReportedEdit {
    fn resolve(self, file: &Parsed) -> Result<(Range<usize>, String), &'static str> {
        let (text, columns) = (&file.text, &file.outline().columns);
        let exact = |position: Position| {
            let offset = columns.nearest_offset(text, position);
            (columns.position(offset) == position).then_some(offset)
        };
        let [Some(start), Some(end)] = positions(self.region).map(exact) else {
            return Err("an edit names a position that the file does not have");
        };
        if start > end {
            return Err("an edit starts after its end");
        }
        let span = before_return(text, start)..before_return(text, end);
        let kept_return = self.text.strip_suffix('\r').filter(|_| span.end < end);
        let mut new = kept_return.unwrap_or(&self.text).to_owned();
        if new.contains('\n') && has_crlf(text, start) {
            new = new.replace("\r\n", "\n").replace('\n', "\r\n");
        }
        Ok((span, new))
    }
}

/// The casts saturate, so a negative number becomes 0, which no line or column has.
fn positions([line, column, end_line, end_column]: Corners) -> [Position; 2] {
    let position =
        |line: f64, column: f64| Position { line: line as usize, column: column as usize };
    [position(line, column), position(end_line, end_column)]
}

/// Some grammars end a comment between `\r` and `\n`. That pair is never split.
fn before_return(text: &str, offset: usize) -> usize {
    offset - usize::from(text[..offset].ends_with('\r') && text[offset..].starts_with('\n'))
}

/// Whether the line at `offset`, or the last one that has an ending, ends in `\r\n`.
fn has_crlf(text: &str, offset: usize) -> bool {
    let newline = text[offset..].find('\n').map(|at| offset + at).or_else(|| text.rfind('\n'));
    newline.is_some_and(|at| text[..at].ends_with('\r'))
}
