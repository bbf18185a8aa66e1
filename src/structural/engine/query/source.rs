//! Adapts a query's text before Tree-sitter reads it, and maps errors back to what was written.
//!
//! The crate evaluates and hides the predicates that it knows, and gets the `any-*` ones wrong.
//! Renaming them all leaves them to us.

use std::ops::Range;

use super::Remark;
use super::nesting::Nesting;
use super::predicate::Operator;

/// The name that every predicate we know is given.
pub const KNOWN: &str = "ours?";

pub struct Prepared {
    pub text: String,
    /// The known predicates, in order, with their offsets as written.
    pub predicates: Vec<(Operator, usize)>,
    pub warnings: Vec<Remark>,
    /// Each changed range as written, and the length of what replaced it.
    changes: Vec<(Range<usize>, usize)>,
}

impl Prepared {
    /// `renames` gives node types their names in today's grammar.
    pub fn new(source: &str, renames: &[(&str, &str)]) -> Result<Self, Remark> {
        let tokens = tokens(source);
        let text_at = |index: usize| tokens.get(index).map_or("", |span| &source[span.clone()]);
        let mut prepared = Self {
            text: String::new(),
            predicates: Vec::new(),
            warnings: Vec::new(),
            changes: Vec::new(),
        };
        let mut nesting = Nesting::default();
        let mut index = 0;
        while let Some(span) = tokens.get(index) {
            match (text_at(index), text_at(index + 1)) {
                ("(", "#" | ".") => {
                    let closing = (index..tokens.len()).find(|&at| text_at(at) == ")");
                    let Some(closing) = closing else { break };
                    let whole = span.start..tokens[closing].end;
                    prepared.predicate(source, whole, &tokens[index + 2..=closing]);
                    index = closing;
                }
                (bracket @ ("(" | "["), next) => {
                    nesting.open(span, bracket, next)?;
                    if let Some((_, new)) = renames.iter().find(|(old, _)| *old == next)
                        && bracket == "("
                    {
                        prepared.replace(source, tokens[index + 1].clone(), new);
                    }
                }
                (".", ")") if nesting.is_in_group() => {
                    let message = "a `.` at the end of a group anchors nothing";
                    prepared.warnings.push(Remark::at(span.start, message));
                    prepared.replace(source, span.clone(), " ");
                }
                (token, _) if matches!(token, ")" | "]" | "_") || token.starts_with('"') => {
                    let mut suffixes = String::new();
                    while let suffix @ ("*" | "+" | "?" | "@") = text_at(index + 1) {
                        suffixes.push_str(suffix);
                        index += if suffix == "@" { 2 } else { 1 };
                    }
                    nesting.pattern(span, token, &suffixes)?;
                }
                _ => {}
            }
            index += 1;
        }
        prepared.replace(source, source.len()..source.len(), "");
        Ok(prepared)
    }

    /// `rest` starts at the predicate's name and ends with its closing parenthesis.
    fn predicate(&mut self, source: &str, whole: Range<usize>, rest: &[Range<usize>]) {
        let has_mark = source[rest[0].end..].starts_with(['?', '!']);
        let name = rest[0].start..rest[0].end + usize::from(has_mark);
        if let Some(operator) = Operator::named(&source[name.clone()]) {
            self.predicates.push((operator, whole.start));
            self.replace(source, name, KNOWN);
        } else if rest.len() > 1 {
            let message = format!("unknown predicate #{} filters nothing", &source[name]);
            self.warnings.push(Remark::at(whole.start, message));
            self.replace(source, whole, "(#unknown?)");
        }
    }

    /// Changes must come in order.
    fn replace(&mut self, source: &str, span: Range<usize>, new: &str) {
        let copied = self.changes.last().map_or(0, |(changed, _)| changed.end);
        self.text.push_str(&source[copied..span.start]);
        self.text.push_str(new);
        self.changes.push((span, new.len()));
    }

    pub fn offset_as_written(&self, offset: usize) -> usize {
        let (mut written, mut prepared) = (0, 0);
        for (span, length) in &self.changes {
            let start = prepared + span.start - written;
            if offset < start + length {
                return (written + offset - prepared).min(span.start);
            }
            (written, prepared) = (span.end, start + length);
        }
        written
    }
}

/// Strings, names and single signs. Comments and white space are left out.
fn tokens(source: &str) -> Vec<Range<usize>> {
    let is_name = |character: char| character.is_alphanumeric() || matches!(character, '_' | '-');
    let mut tokens = Vec::new();
    let mut rest = source.char_indices().peekable();
    while let Some((start, first)) = rest.next() {
        if first == '"' {
            while let Some((_, character)) = rest.next().filter(|&(_, next)| next != '"') {
                if character == '\\' {
                    rest.next();
                }
            }
        } else if is_name(first) {
            while rest.next_if(|&(_, next)| is_name(next) || next == '.').is_some() {}
        } else if first == ';' {
            while rest.next_if(|&(_, next)| next != '\n').is_some() {}
            continue;
        } else if first.is_whitespace() {
            continue;
        }
        tokens.push(start..rest.peek().map_or(source.len(), |&(end, _)| end));
    }
    tokens
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    #[test]
    fn strings_and_comments_are_left_alone() {
        let source = "; (#eq? (old)\n((old) @a (#any-eq? @a \"\\\"(#eq? (old) .)\"))";
        let prepared = Prepared::new(source, &[("old", "newer")]).unwrap();
        assert_eq!(prepared.text, "; (#eq? (old)\n((newer) @a (#ours? @a \"\\\"(#eq? (old) .)\"))");
        let after_both = prepared.text.rfind("@a").unwrap();
        assert_eq!(prepared.offset_as_written(after_both), source.rfind("@a").unwrap());
    }

    #[test]
    fn only_a_repeat_of_nothing_is_refused() {
        for endless in ["(a ((b)? @x)+)", "(a ((b)* (c)?) @x *)", "[(b) _?]+", "((#eq? @a b))?"] {
            assert!(Prepared::new(endless, &[]).is_err(), "{endless}");
        }
        for sound in ["(a (b)?)+", "(a (\",\" (b)?)*)", "((b)+)*", "(a ((b)?)?)", "((_) ((#x)))+"] {
            assert!(Prepared::new(sound, &[]).is_ok(), "{sound}");
        }
    }

    proptest! {
        #![proptest_config(crate::testing::seeded())]

        #[test]
        fn offsets_map_back_in_order(source in r#"(\(|\)|\[|\(#|\.|eq|\?|old|"|\\|;|\n| |é){0,24}"#) {
            let Ok(prepared) = Prepared::new(&source, &[("old", "newer")]) else { return Ok(()) };
            let offsets: Vec<usize> =
                (0..=prepared.text.len()).map(|at| prepared.offset_as_written(at)).collect();
            prop_assert!(offsets.is_sorted());
            prop_assert_eq!(offsets.last(), Some(&source.len()));
        }
    }
}
