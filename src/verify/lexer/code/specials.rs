//! The tokens whose delimiters vary or depend on what comes before them. Each reader here returns
//! `None`, and leaves everything as it was, if its token is not at hand.

use super::tokenizer::{Tokenizer, closer_of};
use super::tokens::Kind;
use crate::verify::bytes::{Scan, Span, is_word};
use crate::verify::lexer::syntax::{Form, Special};

impl Special {
    pub fn first_bytes(self) -> &'static str {
        match self {
            Self::Character => "'",
            Self::Regex => "/",
            Self::HashedString => "#",
            Self::TaggedString | Self::QuoteRun => "\"",
            Self::LongBracket => "[-",
            Self::Heredoc => "<",
            Self::PercentString => "%",
            Self::SigilString => "~",
            Self::QuoteWord => "({[</|!#",
            Self::Symbol => ":",
            Self::PunctuationName => "?!\"'`/#",
            Self::DocumentBlock => "=",
            Self::PhpTags => "?#/",
            Self::Jsx => "<>\"'",
        }
    }
}

impl Tokenizer<'_> {
    pub fn special(&mut self) -> bool {
        let byte = self.bytes[self.at];
        self.tokens.syntax.specials.iter().any(|special| {
            special.first_bytes().bytes().any(|first| first == byte)
                && match special {
                    Special::Character => self.character(),
                    Special::Regex => self.regex(),
                    Special::HashedString => self.hashed_string(),
                    Special::TaggedString => self.tagged_string(),
                    Special::QuoteRun => self.quote_run(),
                    Special::LongBracket => self.long_bracket(),
                    Special::Heredoc => self.heredoc(),
                    Special::PercentString => self.percent_string(),
                    Special::SigilString => self.sigil_string(),
                    Special::QuoteWord => self.quote_word(),
                    Special::Symbol => self.symbol(),
                    Special::PunctuationName => self.punctuation_name(),
                    Special::DocumentBlock => self.document_block(),
                    Special::PhpTags => self.php_tag(),
                    Special::Jsx => self.jsx_token(),
                }
                .is_some()
        })
    }

    fn character(&mut self) -> Option<()> {
        let rest = &self.bytes[self.at + 1..self.bytes.len().min(self.at + 12)];
        let length = match rest {
            [b'\\', _, escape @ ..] => escape.iter().position(|&b| b == b'\'').map(|at| at + 2),
            _ => Some(rest.skip(1, |byte| byte & 0xc0 == 0x80)).filter(|&at| rest.at(at) == b'\''),
        };
        match length {
            Some(length) => self.take(Kind::Opaque, self.at + length + 2),
            None => self.at += 1,
        }
        Some(())
    }

    /// Whether an operand comes next, so that `/` or `%` opens a literal and is no operator.
    pub fn expects_value(&self) -> bool {
        let (tokens, last) = (&self.tokens, self.last());
        let is_argument = tokens.syntax.allows(Form::BareCall)
            && self.bytes.at(self.at.wrapping_sub(1)).is_ascii_whitespace()
            && !matches!(self.bytes.at(self.at + 1), b' ' | b'=');
        match tokens.kind(last) {
            Kind::None | Kind::Open => true,
            // `</a>` closes a JSX element, and `a! / b` and `a++ / b` divide.
            Kind::Operator => match tokens.code(last) {
                b"<" => false,
                b"!" => {
                    !matches!(tokens.kind(last - 1), Kind::Word | Kind::Close)
                        || tokens.is_keyword(last - 1)
                }
                sign @ (b"+" | b"-") => tokens.code(last - 1) != sign,
                _ => true,
            },
            Kind::Word => tokens.is_keyword(last) || (is_argument && !tokens.is(last, "def")),
            Kind::Close if tokens.is(tokens.partner(last) - 1, "if") => true,
            _ => self.starts_line && is_argument,
        }
    }

    fn regex(&mut self) -> Option<()> {
        let bytes = self.bytes;
        let is_comment = self.tokens.syntax.line_comments.contains(&"//");
        if (is_comment && matches!(bytes.at(self.at + 1), b'/' | b'*')) || !self.expects_value() {
            return None;
        }
        // Where `#` starts a comment, a regex may span lines and any bare slash ends it.
        if !is_comment {
            return self.delimited(self.at, Kind::Opaque);
        }
        let (mut at, mut in_class) = (self.at + 1, false);
        loop {
            match bytes.at(at) {
                b'\n' => return self.pass_over(self.at + 1..at.min(bytes.len())),
                b'\\' => at += 1,
                b'[' => in_class = true,
                b']' => in_class = false,
                b'/' if !in_class => return self.finish(Kind::Opaque, self.at..at, at + 1),
                _ => {}
            }
            at += 1;
        }
    }

    fn hashed_string(&mut self) -> Option<()> {
        let hashes = self.bytes[self.at..].iter().take(255).take_while(|&&b| b == b'#').count();
        let open = self.at + hashes;
        // Rust's `r#type` is the name `type`.
        if self.touching_word() == b"r" && is_word(self.bytes.at(open)) {
            self.drop_prefix();
            self.at = open;
            return Some(());
        }
        (self.bytes.at(open) == b'"').then_some(())?;
        let is_block = self.touching_word().is_empty() && self.bytes.has(open, "\"\"\"");
        let quotes = if is_block { 3 } else { 1 };
        if !self.touching_word().is_empty() {
            self.drop_prefix();
        }
        self.raw(open + quotes, &[&b"\"\"\""[..quotes], &self.bytes[self.at..open]].concat())
    }

    fn tagged_string(&mut self) -> Option<()> {
        matches!(self.touching_word(), b"R" | b"LR" | b"uR" | b"UR" | b"u8R").then_some(())?;
        let rest = &self.bytes[self.at + 1..];
        let tag = &rest[..rest.iter().take(17).position(|&byte| byte == b'(')?];
        self.drop_prefix();
        self.raw(self.at + tag.len() + 2, &[b")", tag, b"\""].concat())
    }

    fn quote_run(&mut self) -> Option<()> {
        (self.bytes.has(self.at, "\"\"\"") && !self.touching_word().contains(&b'@'))
            .then_some(())?;
        let start = self.bytes.skip(self.at, |byte| byte == b'"');
        // After a `$` the word stays, and keeps the template from being anyone's value.
        self.raw(start, &self.bytes[self.at..start])
    }

    fn long_bracket(&mut self) -> Option<()> {
        let is_comment = self.bytes.has(self.at, "--");
        let open = self.at + if is_comment { 2 } else { 0 };
        (self.bytes.at(open) == b'[').then_some(())?;
        let second = self.bytes.skip(open + 1, |byte| byte == b'=');
        (self.bytes.at(second) == b'[').then_some(())?;
        self.raw(second + 1, &[b"]", &self.bytes[open + 1..second], b"]"].concat());
        if is_comment {
            self.tokens.list.pop();
        }
        Some(())
    }

    /// A string from the delimiter at `open` to its match. Brackets nest in it.
    pub fn delimited(&mut self, open: usize, kind: Kind) -> Option<()> {
        let (opener, closer) = (self.bytes.at(open), closer_of(self.bytes.at(open)));
        let (mut at, mut depth) = (open + 1, 1);
        while let Some(&byte) = self.bytes.get(at) {
            depth += i32::from(byte == opener && opener != closer) - i32::from(byte == closer);
            if depth == 0 {
                return self.finish(kind, open + 1..at, at + 1);
            }
            at += 1 + usize::from(byte == b'\\');
        }
        self.pass_over(open + 1..self.bytes.len())
    }

    pub fn raw(&mut self, start: usize, close: &[u8]) -> Option<()> {
        match self.bytes.seek(start, close) {
            Some(end) => self.finish(Kind::Text, start..end, end + close.len()),
            None => self.pass_over(start..self.bytes.len()),
        }
    }

    pub fn finish(&mut self, kind: Kind, content: Span, end: usize) -> Option<()> {
        self.push(kind, content);
        self.at = end;
        Some(())
    }

    /// Goes on after an opener that nothing in `searched` closes.
    pub fn pass_over(&mut self, searched: Span) -> Option<()> {
        let end = self.patience.resume(searched);
        self.finish(Kind::Opaque, 0..0, end)
    }
}
