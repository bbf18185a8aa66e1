//! Refuses the queries that Tree-sitter cannot be trusted to finish or to reject.

use std::ops::Range;

use super::Remark;

/// Tree-sitter's query parser recurses, and has no limit of its own.
const MAX_DEPTH: usize = 1000;

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Node,
    Group,
    Choice,
}

/// An open bracket.
struct Frame {
    kind: Kind,
    /// For each pattern in it, whether that can match without a node.
    optional: Vec<bool>,
}

/// Follows the brackets of a query, given its tokens outside predicates.
#[derive(Default)]
pub struct Nesting(Vec<Frame>);

impl Nesting {
    pub fn is_in_group(&self) -> bool {
        self.0.last().is_some_and(|frame| frame.kind == Kind::Group)
    }

    pub fn open(&mut self, span: &Range<usize>, bracket: &str, next: &str) -> Result<(), Remark> {
        let kind = match bracket {
            "[" => Kind::Choice,
            _ if next.starts_with(['(', '[', '"']) => Kind::Group,
            _ => Kind::Node,
        };
        self.0.push(Frame { kind, optional: Vec::new() });
        if self.0.len() > MAX_DEPTH {
            return Err(Remark::at(span.start, format!("nested over {MAX_DEPTH} deep")));
        }
        Ok(())
    }

    /// Ends a bracket, or takes a string or a wildcard. `suffixes` are its quantifiers and `@`s.
    pub fn pattern(
        &mut self,
        span: &Range<usize>,
        token: &str,
        suffixes: &str,
    ) -> Result<(), Remark> {
        let closed = if matches!(token, ")" | "]") { self.0.pop() } else { None };
        let is_optional = match closed {
            Some(Frame { kind: Kind::Node, .. }) | None => false,
            Some(Frame { optional, .. }) if optional.is_empty() && !suffixes.is_empty() => {
                return Err(Remark::at(
                    span.start,
                    "this group holds no node to capture or repeat",
                ));
            }
            Some(Frame { optional, .. }) if optional.is_empty() => return Ok(()),
            Some(Frame { kind: Kind::Group, optional }) => !optional.contains(&false),
            Some(Frame { kind: Kind::Choice, optional }) => optional.contains(&true),
        };
        // The engine would go round for ever, taking memory and never asking whether to stop.
        if is_optional && suffixes.contains(['*', '+']) {
            return Err(Remark::at(span.start, "this repeats a pattern that can match nothing"));
        }
        if let Some(outer) = self.0.last_mut() {
            outer.optional.push(is_optional || suffixes.contains(['*', '?']));
        }
        Ok(())
    }
}
