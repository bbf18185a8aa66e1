//! A file as tokens with their brackets paired. An index outside the list is a token of no kind,
//! so that patterns can look around without checking bounds.

use crate::verify::bytes::Span;
use crate::verify::lexer::syntax::Code;

/// No token. Far enough from both ends of `u32` to survive a few steps either way.
pub const NONE: usize = 1 << 31;
/// Empty tokens in front of the real ones, so that looking back never goes below zero.
pub const PADDING: usize = 8;
/// How many tokens a pattern looks through. The bound keeps hostile input linear.
pub const REACH: usize = 48;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Word,
    /// A string without interpolation. Its span is its content.
    Text,
    /// Any other value: a number, a character, a regex, a template.
    Opaque,
    Open,
    Close,
    Operator,
    None,
}

#[derive(Clone, Copy)]
pub struct Token {
    pub start: u32,
    pub end: u32,
    /// The opening bracket that the token is inside.
    pub parent: u32,
    /// For a bracket, the other one.
    pub partner: u32,
    pub kind: Kind,
    pub starts_line: bool,
}

pub const NO_TOKEN: Token = Token {
    start: 0,
    end: 0,
    parent: NONE as u32,
    partner: NONE as u32,
    kind: Kind::None,
    starts_line: true,
};

pub struct Tokens<'a> {
    pub bytes: &'a [u8],
    pub syntax: &'static Code,
    pub list: Vec<Token>,
    /// The parts of the file that are not code.
    pub page: Vec<Span>,
    /// The text of JSX elements.
    pub prose: Vec<Span>,
}

impl<'a> Tokens<'a> {
    fn get(&self, index: usize) -> &Token {
        self.list.get(index).unwrap_or(&NO_TOKEN)
    }

    pub fn literals(&self) -> impl Iterator<Item = usize> {
        (0..self.list.len()).filter(|&index| self.list[index].kind == Kind::Text)
    }

    pub fn kind(&self, index: usize) -> Kind {
        self.get(index).kind
    }

    pub fn span(&self, index: usize) -> Span {
        self.get(index).start as usize..self.get(index).end as usize
    }

    pub fn content(&self, index: usize) -> &'a [u8] {
        &self.bytes[self.span(index)]
    }

    /// How a word, bracket or operator is written. A string's content never passes for one.
    pub fn code(&self, index: usize) -> &'a [u8] {
        if matches!(self.kind(index), Kind::Text | Kind::Opaque) {
            b""
        } else {
            self.content(index)
        }
    }

    pub fn is(&self, index: usize, code: &str) -> bool {
        self.code(index) == code.as_bytes()
    }

    pub fn is_word(&self, index: usize) -> bool {
        self.kind(index) == Kind::Word
    }

    /// A string or a symbol.
    pub fn is_label(&self, index: usize) -> bool {
        self.kind(index) == Kind::Text || (self.is_word(index) && self.code(index)[0] == b':')
    }

    pub fn is_member_access(&self, index: usize) -> bool {
        matches!(self.code(index), b"." | b"?." | b"&." | b"->" | b"::")
    }

    pub fn starts_line(&self, index: usize) -> bool {
        self.get(index).starts_line
    }

    pub fn parent(&self, index: usize) -> usize {
        self.get(index).parent as usize
    }

    pub fn partner(&self, index: usize) -> usize {
        self.get(index).partner as usize
    }

    /// The tokens before `index` inside the same brackets, nearest first. A bracketed group is
    /// given as its opening bracket.
    pub fn before(&self, index: usize) -> impl Iterator<Item = usize> {
        let step = |&index: &usize| match self.kind(index - 1) {
            Kind::Open | Kind::None => None,
            Kind::Close => Some(self.partner(index - 1)),
            _ => Some(index - 1),
        };
        std::iter::successors(step(&index), step).take(REACH)
    }

    /// The tokens directly inside the bracket `open`.
    pub fn inside(&self, open: usize) -> impl Iterator<Item = usize> {
        let step = |&index: &usize| match self.kind(index) {
            Kind::Open => Some(self.partner(index) + 1),
            _ => Some(index + 1),
        };
        std::iter::successors(Some(open + 1), step)
            .take_while(|&index| !matches!(self.kind(index), Kind::Close | Kind::None))
            .take(REACH)
    }

    /// Words that lead into an expression or a statement, and so name nothing.
    pub fn is_keyword(&self, index: usize) -> bool {
        let is_reserved = matches!(
            self.code(index),
            b"return"
                | b"case"
                | b"when"
                | b"if"
                | b"elif"
                | b"elsif"
                | b"else"
                | b"unless"
                | b"while"
                | b"until"
                | b"for"
                | b"in"
                | b"and"
                | b"or"
                | b"not"
                | b"is"
                | b"as"
                | b"do"
                | b"then"
                | b"typeof"
                | b"void"
                | b"yield"
                | b"await"
                | b"throw"
                | b"try"
                | b"except"
                | b"finally"
                | b"with"
                | b"lambda"
                | b"import"
                | b"instanceof"
        );
        is_reserved && !self.is_member_access(index - 1)
    }
}
