//! Cuts out the statements that mention a keyword, and their literals, without lexing the file.

use std::cell::OnceCell;
use std::ops::Range;

use super::Mentions;
use crate::language::Language;

/// A statement with more is left to the verifier.
const MOST_LITERALS: usize = 128;

/// In the order of the text.
pub struct Statements<'t> {
    all: Vec<Statement<'t>>,
    /// Where a keyword ends, and the index of its statement.
    places: Vec<(u32, usize)>,
}

pub struct Statement<'t> {
    pub span: Range<usize>,
    pub has_quotes: bool,
    /// Several rules share each keyword.
    literals: OnceCell<Option<Vec<&'t str>>>,
}

impl<'t> Statements<'t> {
    /// `None` unless the language quotes every literal.
    pub fn around(mentions: &[Mentions], text: &'t str, language: Language) -> Option<Self> {
        language.quotes_every_literal().then_some(())?;
        let mut ends = Vec::with_capacity(mentions.iter().map(|one| one.hits.len()).sum());
        mentions.iter().for_each(|one| ends.extend(one.hits.iter().map(|hit| hit.end)));
        ends.sort();
        ends.dedup();
        let (mut all, mut places) = (Vec::<Statement>::new(), Vec::with_capacity(ends.len()));
        let mut served = 0;
        for end in ends {
            if all.is_empty() || served < end as usize {
                let span;
                (span, served) = statement_around(text, end as usize, language);
                let has_quotes =
                    memchr::memchr3(b'"', b'\'', b'`', text[span.clone()].as_bytes()).is_some();
                all.push(Statement { span, has_quotes, literals: OnceCell::new() });
            }
            places.push((end, all.len() - 1));
        }
        Some(Self { all, places })
    }

    pub fn places(&self) -> impl Iterator<Item = (u32, &Statement<'t>)> {
        self.places.iter().map(|&(end, statement)| (end, &self.all[statement]))
    }

    /// `place` is one of those that they were made for.
    pub fn at(&self, place: usize) -> &Statement<'t> {
        let index = self.places.partition_point(|&(end, _)| (end as usize) < place);
        &self.all[self.places[index].1]
    }
}

impl<'t> Statement<'t> {
    /// `None` if a value may be only a part of one, or if there are too many.
    pub fn literals(&self, text: &'t str) -> Option<&[&'t str]> {
        self.literals.get_or_init(|| literals_in(&text[self.span.clone()])).as_deref()
    }
}

/// The lines between two that end a statement with `;`. In some languages that is all of the text.
///
/// A licence at the top of a file, or a header that has only macros, would make one long statement,
/// so a block comment and a macro each count as one.
///
/// Also gives the offset up to which it is the statement of later keywords too.
fn statement_around(text: &str, at: usize, language: Language) -> (Range<usize>, usize) {
    if matches!(language, Language::Python | Language::Go) {
        return (0..text.len(), text.len());
    }
    let bytes = text.as_bytes();
    if matches!(language, Language::C | Language::Cpp)
        && let Some(span) = macro_around(text, at)
    {
        // Code below the macro may go on past the next one.
        let line_end = memchr::memchr(b'\n', &bytes[at..]).map_or(text.len(), |end| at + end);
        return (span, line_end);
    }
    let span = comment_around(text, at).unwrap_or_else(|| {
        let is_end = |semicolon: &usize| ends_statement(text, *semicolon);
        let start = memchr::memrchr_iter(b';', &bytes[..at]).find(is_end);
        let end = memchr::memchr_iter(b';', &bytes[at..]).map(|end| at + end).find(is_end);
        start.unwrap_or(0)..end.unwrap_or(text.len())
    });
    (span.clone(), span.end)
}

/// From the `#define` that starts this line up to the next one, or to the end of a statement.
fn macro_around(text: &str, at: usize) -> Option<Range<usize>> {
    let bytes = text.as_bytes();
    let is_macro = |line: usize| bytes[line..].starts_with(b"#define");
    let start = memchr::memrchr(b'\n', &bytes[..at]).map_or(0, |end| end + 1);
    is_macro(start).then_some(())?;
    let is_end = |&mark: &usize| match bytes[mark] {
        b';' => ends_statement(text, mark),
        _ => bytes[mark - 1] == b'\n' && is_macro(mark),
    };
    let end = memchr::memchr2_iter(b';', b'#', &bytes[at..]).map(|end| at + end).find(is_end);
    Some(start..end.unwrap_or(text.len()))
}

/// A block comment that has its lines to itself. Marks elsewhere may be in a string, as in a glob.
fn comment_around(text: &str, at: usize) -> Option<Range<usize>> {
    let bytes = text.as_bytes();
    let opens = |mark: usize| bytes[mark..].starts_with(b"/*");
    let closes = |mark: usize| bytes[..=mark].ends_with(b"*/");
    let is_border = |&mark: &usize| match bytes[mark] {
        b';' => ends_statement(text, mark),
        _ => opens(mark) || closes(mark),
    };
    let start = memchr::memrchr2_iter(b';', b'/', &bytes[..at]).find(is_border)?;
    let before = text[..start].trim_end_matches([' ', '\t']);
    (opens(start) && (before.is_empty() || before.ends_with('\n'))).then_some(())?;
    let end = memchr::memchr2_iter(b';', b'/', &bytes[at..]).map(|end| at + end).find(is_border)?;
    (closes(end) && text[end + 1..].starts_with(['\r', '\n'])).then_some(start..end)
}

fn ends_statement(text: &str, semicolon: usize) -> bool {
    let (before, bytes) = (&text[..semicolon], text.as_bytes());
    // A property's accessors stand between its name and its value.
    let follows_accessor =
        before.ends_with("get") || before.ends_with("set") || before.ends_with("init");
    if !matches!(bytes[semicolon + 1..], [b'\n', ..] | [b'\r', b'\n', ..]) || follows_accessor {
        return false;
    }
    // Most lines have no mark that a comment needs.
    let mark = memchr::memrchr3(b'\n', b'/', b'*', before.as_bytes());
    if mark.is_none_or(|at| bytes[at] == b'\n') {
        return true;
    }
    let line = before[before.rfind('\n').map_or(0, |end| end + 1)..].trim_start();
    !(line.starts_with("* ") || line.contains("//") || line.contains("/*"))
}

/// What lies between each two quotes of a kind.
fn literals_in(statement: &str) -> Option<Vec<&str>> {
    let mut literals = Vec::new();
    for quote in [b'"', b'\'', b'`'] {
        let (mut last, mut last_unescaped) = (None, None);
        for at in memchr::memchr_iter(quote, statement.as_bytes()) {
            let is_escaped = statement[..at].ends_with('\\');
            let is_raw = statement[..at].ends_with('R')
                && statement[at + 1..].starts_with(|c: char| c == '(' || c.is_alphabetic());
            let whole = last_unescaped.filter(|_| !is_escaped && last_unescaped != last);
            for start in last.into_iter().chain(whole) {
                let literal: &str = statement[start + 1..at].trim();
                if literal.starts_with("${") && literal.contains([':', '=', '-']) {
                    return None;
                }
                literals.push(literal);
                literals.extend(literal.strip_suffix('\\').map(str::trim));
            }
            if is_raw || literals.len() > MOST_LITERALS {
                return None;
            }
            last = Some(at);
            last_unescaped = if is_escaped { last_unescaped } else { last };
        }
    }
    Some(literals)
}

#[cfg(test)]
mod tests {
    use super::{Language, statement_around};

    #[test]
    fn a_comment_on_its_own_lines_and_a_macro_are_statements() {
        for (text, expected) in [
            ("/* a\n key */\n#include \"b\"\nc;\n", "/* a\n key *"),
            ("a(\n\t/* key */\r\n'b');\n", "/* key *"),
            ("#define A 'a'\n#define key \\\n'b'\n#define C 'c'\n", "#define key \\\n'b'\n"),
            ("#define key 1\na;\n'b'", "#define key 1\na"),
            // None of these is sure to be one.
            ("a = \"b/*\"\nkey */\n'c'", "a = \"b/*\"\nkey */\n'c'"),
            ("/* a */\nkey /* b */\n'c'", "/* a */\nkey /* b */\n'c'"),
            ("`\n/*\n`\nkey = /* a */\n'b'", "`\n/*\n`\nkey = /* a */\n'b'"),
            ("/* key */ 'a'", "/* key */ 'a'"),
            ("key = {\n#define A 1\n, 'b' }", "key = {\n#define A 1\n, 'b' }"),
        ] {
            let at = text.find("key").unwrap() + "key".len();
            assert_eq!(&text[statement_around(text, at, Language::C).0], expected);
        }
    }
}
