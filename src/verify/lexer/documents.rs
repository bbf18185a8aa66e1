//! Reads the formats that mix prose with code: Markdown and Jupyter notebooks.

use super::code::{self, Kind, Tokens};
use super::table;
use crate::language::Language;
use crate::verify::bytes::{Scan, Span, is_blank, is_name};
use crate::verify::found::Found;
use crate::verify::inline;

pub fn read_markdown(found: &mut Found) {
    let bytes = found.bytes;
    let mut at = 0;
    while at < bytes.len() {
        let mut end = bytes.line_end(at);
        let start = bytes.skip(at, is_blank);
        let fence = &bytes[start..bytes.skip(start, |byte| byte == b'`' || byte == b'~')];
        if fence.len() >= 3 && !bytes[start + fence.len()..end].contains(&b'`') {
            let label = bytes.skip(start + fence.len(), |byte| is_blank(byte) || byte == b'{');
            let label = found.text[label..bytes.skip(label, is_name)].to_ascii_lowercase();
            let (body, after) =
                bytes.heredoc(end, fence, false).unwrap_or((end..bytes.len(), bytes.len()));
            read_fence(found, body, Language::of_label(&label));
            end = bytes.line_end(after);
        } else {
            inline::read(found, at..end);
        }
        at = end + 1;
    }
}

fn read_fence(found: &mut Found, body: Span, language: Option<Language>) {
    // A shell fence often shows a session, with output that no shell could read.
    if language == Some(Language::Bash) {
        found.embedded(body.clone(), Language::Bash);
        found.embedded(body, Language::Dotenv);
    } else {
        found.embedded(body, language.unwrap_or(Language::Plain));
    }
}

pub fn read_notebook(found: &mut Found) {
    let tokens = Tokens::new(found.bytes, &table::JSON);
    let is_key = |index: usize, name: &str| {
        tokens.content(index) == name.as_bytes() && tokens.is(index + 1, ":")
    };
    let kernel = tokens
        .literals()
        .find(|&key| is_key(key, "language") && is_key(tokens.parent(key) - 2, "kernelspec"));
    let label = kernel.and_then(|key| found.text.get(tokens.span(key + 2))).unwrap_or_default();
    let kernel = Language::of_label(&label.to_ascii_lowercase()).unwrap_or(Language::Python);

    let mut read_up_to = 0;
    for literal in tokens.literals() {
        if literal < read_up_to {
            continue;
        }
        let cell_type = is_key(literal, "source")
            .then(|| tokens.sibling(tokens.parent(literal), |key| key == b"cell_type"));
        let Some(cell_type) = cell_type.flatten() else {
            code::read_literal(found, &tokens, literal);
            continue;
        };
        let first = literal + 2 + usize::from(tokens.is(literal + 2, "["));
        let mut cell = Cell::default();
        read_up_to = first;
        while tokens.kind(read_up_to) == Kind::Text && !tokens.is(read_up_to + 1, ":") {
            cell.append(found.text, tokens.span(read_up_to));
            read_up_to += 1 + usize::from(tokens.is(read_up_to + 1, ","));
        }
        cell.read(
            found,
            if tokens.content(cell_type) == b"code" { kernel } else { Language::Markdown },
        );
    }
}

/// A cell's source without its JSON escapes.
#[derive(Default)]
struct Cell {
    source: String,
    /// For each byte of `source`, and for its end, the offset in the file.
    origins: Vec<usize>,
}

impl Cell {
    fn append(&mut self, text: &str, span: Span) {
        self.origins.pop();
        let mut characters = text[span.clone()].char_indices();
        while let Some((offset, mut character)) = characters.next() {
            if character == '\\' {
                character = match characters.next().map_or('\\', |(_, escaped)| escaped) {
                    'n' => '\n',
                    'r' | 't' => ' ',
                    'u' => {
                        let digits = characters.as_str().get(..4).unwrap_or_default();
                        let code = u32::from_str_radix(digits, 16).ok();
                        if code.is_some() {
                            characters.nth(3);
                        }
                        code.and_then(char::from_u32).unwrap_or('?')
                    }
                    other => other,
                };
            }
            self.source.push(character);
            self.origins.resize(self.source.len(), span.start + offset);
        }
        self.origins.push(span.end);
    }

    fn read(&self, found: &mut Found, language: Language) {
        let is_shell = self.source.starts_with("%%bash") || self.source.starts_with("%%sh");
        let language = if is_shell { Language::Bash } else { language };
        found.derived(&self.source, language, |offset| self.origins[offset]);
        // `%env NAME=value` and `!command` are shell lines in any kernel.
        let mut start = 0;
        for line in self.source.split_inclusive('\n') {
            if line.starts_with(['%', '!']) {
                found.derived(line, Language::Bash, |offset| self.origins[start + offset]);
            }
            start += line.len();
        }
    }
}
