//! Follows JSX elements, so that a quote or a `/*` in their text opens nothing. Tags and the code
//! between braces are left to the tokenizer.

use std::collections::HashSet;

use super::tokenizer::Tokenizer;
use super::tokens::Kind;
use crate::verify::bytes::{Scan, is_name};

#[derive(Default)]
pub struct Jsx<'a> {
    trees: Vec<Tree>,
    /// The names in the file's closing tags. What is never closed is a cast or a type parameter.
    closed: Option<HashSet<&'a [u8]>>,
}

/// An element in code, with those nested directly in it.
struct Tree {
    /// How many brackets are open around it.
    depth: usize,
    open_elements: usize,
    /// Above zero inside a tag, and above one in the tag's type arguments.
    open_angles: usize,
}

fn tag_name(bytes: &[u8], start: usize) -> &[u8] {
    &bytes[start..bytes.skip(start, is_name)]
}

impl Tokenizer<'_> {
    /// The tree that we are directly in, with no bracket between.
    fn tree(&mut self) -> Option<&mut Tree> {
        let depth = self.depth();
        while self.jsx.trees.pop_if(|tree| tree.depth > depth).is_some() {}
        self.jsx.trees.last_mut().filter(|tree| tree.depth == depth)
    }

    pub fn jsx_token(&mut self) -> Option<()> {
        let (bytes, at) = (self.bytes, self.at);
        let Some(tree) = self.tree() else { return self.start_tree() };
        match bytes[at] {
            b'<' => tree.open_angles += 1,
            b'>' => tree.open_angles = tree.open_angles.saturating_sub(1),
            // An attribute has no escapes, and may span lines.
            _ => return self.raw(at + 1, &bytes[at..=at]),
        }
        tree.open_elements += usize::from(tree.open_angles == 0 && bytes[at - 1] != b'/');
        self.take(Kind::Operator, at + 1);
        self.jsx_children();
        Some(())
    }

    fn start_tree(&mut self) -> Option<()> {
        let bytes = self.bytes;
        let is_operand = || self.expects_value() || self.tokens.is(self.last(), "default");
        (bytes[self.at] == b'<' && is_operand()).then_some(())?;
        let name = tag_name(bytes, self.at + 1);
        let closed = self.jsx.closed.get_or_insert_with(|| {
            memchr::memmem::find_iter(bytes, "</").map(|at| tag_name(bytes, at + 2)).collect()
        });
        let is_tag = match name {
            b"" => bytes.at(self.at + 1) == b'>',
            b"string" | b"any" => false,
            _ => true,
        };
        (is_tag && closed.contains(name)).then_some(())?;
        self.jsx.trees.push(Tree { depth: self.depth(), open_elements: 0, open_angles: 1 });
        self.take(Kind::Operator, self.at + 1);
        Some(())
    }

    /// After a tag or a bracket, steps over text and closing tags up to the next tag or code.
    pub fn jsx_children(&mut self) {
        let bytes = self.bytes;
        loop {
            let start = self.at;
            let Some(tree) = self.tree().filter(|tree| tree.open_angles == 0) else { return };
            if tree.open_elements == 0 {
                break;
            }
            let end = bytes.skip(start, |byte| !b"<>{}".contains(&byte));
            // Text cannot hold `>` or `}`, so this was code after all.
            if !b"<{".contains(&bytes.at(end)) {
                break;
            }
            let is_closing = bytes.has(end, "</");
            tree.open_elements -= usize::from(is_closing);
            self.tokens.prose.push(start..end);
            if !is_closing {
                return self.take(Kind::Opaque, end);
            }
            let name_end =
                bytes.skip(end + 2, |b| is_name(b) || b == b':' || b.is_ascii_whitespace());
            self.take(Kind::Opaque, name_end + usize::from(bytes.at(name_end) == b'>'));
        }
        self.jsx.trees.pop();
    }
}
