//! Reads shell scripts and Dockerfiles, where everything is a word and quoting is optional.

mod forms;

use crate::language::Language;
use crate::verify::bytes::{Patience, Scan, Span, is_blank, is_name, is_word};
use crate::verify::found::Found;

/// Deeper substitutions are read as plain characters, which bounds the recursion.
const DEEPEST: usize = 24;

pub fn read(found: &mut Found) {
    let known = found.list.len();
    // Guessing which quote is the stray one would mislead in a script that has none.
    for suspects_strays in [false, true] {
        found.list.truncate(known);
        let (bytes, patience, heredocs) = (found.bytes, Patience::new(found.bytes), Vec::new());
        let mut shell = Shell {
            found,
            bytes,
            at: 0,
            depth: 0,
            patience,
            heredocs,
            suspects_strays,
            has_stray: false,
        };
        shell.commands(None);
        if !shell.has_stray {
            break;
        }
    }
}

struct Shell<'f, 'a> {
    found: &'f mut Found<'a>,
    bytes: &'a [u8],
    at: usize,
    depth: usize,
    patience: Patience,
    /// The tags whose bodies start on the next line, each with the variable that gets the body.
    heredocs: Vec<(Span, Option<Span>)>,
    suspects_strays: bool,
    has_stray: bool,
}

#[derive(Clone, Default)]
struct Word {
    span: Span,
    /// Where the last expansion in the word starts.
    expansion: Option<usize>,
}

impl Shell<'_, '_> {
    /// Reads commands up to and including `closer`.
    fn commands(&mut self, closer: Option<u8>) {
        let bytes = self.bytes;
        let mut earlier: [Word; 2] = Default::default();
        let (mut parentheses, mut cases) = (0_usize, 0_usize);
        while let Some(&byte) = bytes.get(self.at) {
            match byte {
                _ if Some(byte) == closer && (byte == b'`' || parentheses + cases == 0) => {
                    self.at += 1;
                    return;
                }
                _ if is_blank(byte) => self.at += 1,
                b'\\' if matches!(bytes.at(self.at + 1), b'\r' | b'\n') => {
                    self.at = bytes.line_end(self.at) + 1;
                }
                b'#' => self.at = bytes.line_end(self.at),
                b'<' if bytes.has(self.at, "<<") => self.heredoc_tag(),
                b'\n' | b';' | b'&' | b'|' | b'<' | b'>' | b'(' | b')' => {
                    parentheses = (parentheses + usize::from(byte == b'('))
                        .saturating_sub(usize::from(byte == b')'));
                    earlier = Default::default();
                    self.at += 1;
                    if byte == b'\n' {
                        self.heredoc_bodies();
                    }
                }
                _ => {
                    let word = self.word(closer);
                    // The patterns of a `case` end in a parenthesis that closes nothing.
                    match &bytes[word.span.clone()] {
                        b"case" if earlier[1].span.is_empty() => cases += 1,
                        b"esac" => cases = cases.saturating_sub(1),
                        _ => {}
                    }
                    self.interpret(&earlier, &word);
                    earlier = [earlier[1].clone(), word];
                }
            }
        }
    }

    fn word(&mut self, closer: Option<u8>) -> Word {
        let bytes = self.bytes;
        let (start, mut expansion) = (self.at, None);
        while let Some(&byte) = bytes.get(self.at) {
            match byte {
                b' ' | b'\t' | b'\r' | b'\n' | b';' | b'&' | b'|' | b'<' | b'>' | b'(' | b')' => {
                    break;
                }
                b'`' if closer == Some(byte) => break,
                b'\\' if matches!(bytes.at(self.at + 1), b'\r' | b'\n') => break,
                b'\\' => self.at += 2,
                b'\'' => self.single_quoted(),
                b'"' => self.until(b'"', &mut expansion),
                _ => self.character(&mut expansion),
            }
        }
        self.at = self.at.min(bytes.len());
        Word { span: start..self.at, expansion }
    }

    fn single_quoted(&mut self) {
        let (bytes, open) = (self.bytes, self.at);
        let has_escapes = bytes.at(open.wrapping_sub(1)) == b'$';
        let mut at = open + 1;
        while at < bytes.len() && bytes[at] != b'\'' {
            at += 1 + usize::from(has_escapes && bytes[at] == b'\\');
        }
        self.at = at;
        self.leave_quote(open);
    }

    /// Reads a double-quoted string or a `${…}`, from its opening byte.
    fn until(&mut self, closer: u8, expansion: &mut Option<usize>) {
        let open = self.at;
        self.at += 1;
        while let Some(&byte) = self.bytes.get(self.at).filter(|&&byte| byte != closer) {
            match byte {
                b'\\' => self.at += 2,
                b'"' => self.until(b'"', expansion),
                b'\n' if closer == b'}' => return,
                _ => self.character(expansion),
            }
        }
        self.leave_quote(open);
    }

    /// Steps over the closing quote. If there is none, the opening one was a stray.
    fn leave_quote(&mut self, open: usize) {
        let bytes = self.bytes;
        // A quote between `=` and a word, lines later, opens a value and closes nothing.
        let opens_value = || {
            bytes[self.at - 1] == b'='
                && is_word(bytes.at(self.at + 1))
                && bytes[open..self.at].contains(&b'\n')
        };
        self.at = if self.at >= bytes.len() || (self.suspects_strays && opens_value()) {
            self.has_stray = true;
            self.patience.resume(open + 1..self.at.min(bytes.len()))
        } else {
            self.at + 1
        };
    }

    /// Steps over one character, or over the whole expansion that it starts.
    fn character(&mut self, expansion: &mut Option<usize>) {
        let start = self.at;
        let (byte, next) = (self.bytes[start], self.bytes.at(start + 1));
        self.at += 1;
        if !(byte == b'`' || (byte == b'$' && (is_word(next) || b"({@*#?!$".contains(&next)))) {
            return;
        }
        if self.depth < DEEPEST {
            self.depth += 1;
            match (byte, next) {
                (b'`', _) => self.commands(Some(b'`')),
                (_, b'(') => {
                    self.at += 1;
                    self.commands(Some(b')'));
                }
                (_, b'{') => {
                    self.until(b'}', expansion);
                    self.at = self.at.min(self.bytes.len());
                    if let Some((name, default)) = self.default_of(start..self.at) {
                        self.found.literal(name, default, false);
                    }
                }
                _ => {}
            }
            self.depth -= 1;
        }
        *expansion = Some(start);
    }

    fn heredoc_tag(&mut self) {
        let (bytes, operator) = (self.bytes, self.at);
        self.at = bytes.skip(operator, |byte| byte == b'<');
        let start = bytes.skip(self.at, |byte| b"- \t\"'\\".contains(&byte));
        let tag = start..bytes.skip(start, is_name);
        if self.at != operator + 2 || tag.is_empty() || bytes[start].is_ascii_digit() {
            return;
        }
        self.at = tag.end
            + usize::from(
                b"\"'".contains(&bytes[start - 1]) && bytes.at(tag.end) == bytes[start - 1],
            );
        // `NAME=$(cat <<TAG` and `read NAME <<TAG`
        let before = &bytes[..bytes.skip_back(operator, is_blank)];
        let captured =
            before.strip_suffix(b"$(cat").map(|rest| rest.strip_suffix(b"\"").unwrap_or(rest));
        let end = captured.and_then(|rest| rest.strip_suffix(b"=")).unwrap_or(before).len();
        let name = bytes.skip_back(end, is_word)..end;
        let is_variable =
            captured.is_some() || !bytes[name.clone()].iter().any(u8::is_ascii_lowercase);
        self.heredocs.push((tag, is_variable.then_some(name)));
    }

    fn heredoc_bodies(&mut self) {
        for (tag, variable) in std::mem::take(&mut self.heredocs) {
            let Some((body, end)) = self.bytes.heredoc(self.at, &self.bytes[tag], true) else {
                self.at = self.patience.resume(self.at..self.bytes.len());
                continue;
            };
            if let Some(name) = variable {
                self.found.setting(name, body.clone(), true);
            }
            // A heredoc mostly writes a configuration file.
            self.found.embedded(body, Language::Dotenv);
            self.at = end;
        }
    }
}
