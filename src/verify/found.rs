//! Collects what the readers find in one text, and in the texts embedded in it.

use super::bytes::{Scan, Span, is_blank, is_name, is_word};
use crate::language::Language;
use crate::verify::Assignment;

/// A script in a page in a Markdown fence in a notebook is as deep as real files go.
const DEEPEST_EMBEDDING: u8 = 4;
/// Many values can share one key, so a longer one would cost its length each time.
pub const LONGEST_NAME: usize = 256;
const TEMPLATE_MARKS: [(&str, &str); 7] =
    [("${", "}"), ("$(", ")"), ("{{", "}}"), ("{%", "%}"), ("<%", "%>"), ("<?", "?>"), ("#{", "}")];

pub struct Found<'a> {
    pub text: &'a str,
    pub bytes: &'a [u8],
    pub list: Vec<Assignment>,
    depth: u8,
}

impl<'a> Found<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { text, bytes: text.as_bytes(), list: Vec::new(), depth: 0 }
    }

    /// Records a value that is known to be a literal.
    pub fn literal(&mut self, key: Span, value: Span, quoted: bool) {
        if key.len() > LONGEST_NAME {
            return;
        }
        let is_sigil = |byte: u8| matches!(byte, b'$' | b'@' | b':' | b'-');
        // On the command line of Java or Gradle: `-Dsonar.login`.
        let is_property = matches!(&self.bytes[key.clone()], [b'-', b'D' | b'P', name @ ..] if name.contains(&b'.'));
        let start = key.start + if is_property { 2 } else { 0 };
        let key = self.bytes.trimmed(self.bytes[..key.end].skip(start, is_sigil)..key.end);
        let value = self.bytes.trimmed(self.without_inner_quotes(value));
        if !key.is_empty() && !value.is_empty() {
            self.list.push(Assignment { key, value, quoted });
        }
    }

    /// Records a value of a format that tools fill in. Of a template only the default is literal.
    pub fn setting(&mut self, key: Span, value: Span, quoted: bool) {
        let value = self.bytes.trimmed(value);
        let written = &self.bytes[value.clone()];
        if !is_template(written) {
            self.literal(key, value, quoted);
        } else if let Some((name, default)) = self.expansion_default(value.clone()) {
            self.literal(name, default.clone(), quoted);
            self.literal(key, default, quoted);
        } else if let Some(default) = template_default(written) {
            self.literal(key, value.start + default.start..value.start + default.end, true);
        }
    }

    /// The two parts of `${NAME:-default}`, and of Spring's `${name:default}`.
    pub fn expansion_default(&self, mut span: Span) -> Option<(Span, Span)> {
        loop {
            let bytes = &self.bytes[..span.end];
            if !bytes.has(span.start, "${") || !bytes.ends_with(b"}") {
                return None;
            }
            let name = span.start + 2..bytes.skip(span.start + 2, is_name);
            let start = match bytes[name.end..] {
                [b':', b'?' | b'+', ..] => return None,
                [b':', b'-' | b'=', ..] => name.end + 2,
                [b':' | b'=', ..] => name.end + 1,
                _ => return None,
            };
            span = start..span.end - 1;
            if !bytes.has(start, "${") {
                let default = &bytes[span.clone()];
                // Serverless writes look-ups as `${env:NAME}`.
                let sources = ["env", "self", "opt", "ssm", "file", "param", "cf", "s3", "sys"];
                let is_source = sources.contains(&&self.text[name.clone()]);
                let is_literal = !is_source && !is_template(default) && !default.contains(&b'}');
                return is_literal.then(|| (name, self.unquoted(span)));
            }
        }
    }

    /// A string of source code for a build tool to paste holds the quotes of another: `'"…"'`.
    fn without_inner_quotes(&self, span: Span) -> Span {
        match &self.bytes[span.clone()] {
            [b'\\', b'"', inner @ .., b'\\', b'"'] | [b'"', inner @ .., b'"']
                if !inner.contains(&b'"') =>
            {
                let quote = (span.len() - inner.len()) / 2;
                span.start + quote..span.end - quote
            }
            _ => span,
        }
    }

    pub fn unquoted(&self, span: Span) -> Span {
        match self.bytes[span.clone()] {
            [b'"', .., b'"'] | [b'\'', .., b'\''] => span.start + 1..span.end - 1,
            _ => span,
        }
    }

    /// Reads a part of the text as another language.
    pub fn embedded(&mut self, span: Span, language: Language) {
        let start = span.start;
        self.derived(&self.text[span], language, |offset| start + offset);
    }

    /// Reads a text made from this one. `origin` leads from its offsets back to ours.
    pub fn derived(&mut self, text: &str, language: Language, origin: impl Fn(usize) -> usize) {
        if self.depth == DEEPEST_EMBEDDING {
            return;
        }
        let mut inner = Found { depth: self.depth + 1, ..Found::new(text) };
        super::lexer::read(&mut inner, language);
        self.absorb(inner, origin);
    }

    pub fn absorb(&mut self, inner: Found, origin: impl Fn(usize) -> usize) {
        self.list.extend(inner.list.into_iter().map(|found| Assignment {
            key: origin(found.key.start)..origin(found.key.end),
            value: origin(found.value.start)..origin(found.value.end),
            quoted: found.quoted,
        }));
    }
}

fn is_template(value: &[u8]) -> bool {
    if let [b'$', name @ ..] | [b'%', name @ .., b'%'] = value
        && name.first().is_some_and(|first| !first.is_ascii_digit())
        && (name.iter().all(|&byte| is_word(byte) && !byte.is_ascii_lowercase())
            || name.iter().all(|&byte| byte.is_ascii_lowercase() || byte == b'_'))
    {
        return true;
    }
    if matches!(value, [b'`', .., b'`']) {
        return true;
    }
    memchr::memchr3(b'{', b'(', b'<', value).is_some()
        && TEMPLATE_MARKS.iter().any(|(open, close)| {
            value.seek(0, open).is_some_and(|at| value.seek(at + 2, close).is_some())
        })
}

/// The string in `{{ name | default("…") }}` or `<%= ENV["NAME"] || "…" %>`.
fn template_default(value: &[u8]) -> Option<Span> {
    if !value.has(0, "{{") && !value.has(0, "<%") && !value.has(0, "${{") {
        return None;
    }
    ["default", "||", ") {"].iter().find_map(|mark| {
        let open = value.skip(value.seek(0, mark)? + mark.len(), |b| is_blank(b) || b == b'(');
        let close = matches!(value.at(open), b'"' | b'\'').then(|| value.closing_quote(open))??;
        Some(open + 1..close)
    })
}
