//! Keeps secrets out of the text that findings carry.
//!
//! Three things are hidden: what the detector found or suspected in this file, any word that looks
//! generated, and, once the scan is over, every secret that was found in any file.

use std::cell::OnceCell;
use std::collections::{HashMap, HashSet};
use std::ops::Range;

use crate::detect::{Detection, looks_generated};
use crate::finding::{Finding, Kind, Snippet};
use crate::secret::{MASK, Secret};
use crate::structural::CodeRules;
use crate::text::whole_characters;

const LONGEST_PUBLIC_PREFIX: usize = 16;
const LONGEST_LEAD: usize = 60;
const LONGEST_CODE: usize = 120;
const LONGEST_REMARK: usize = 1000;
/// So many bytes of a secret in a row are taken to be a quotation of it.
const PIECE: usize = 10;

/// The public prefix, but never more than a third of the secret, and a mask.
pub fn secret(value: &str, public_prefix: usize) -> String {
    let shown = public_prefix.min(LONGEST_PUBLIC_PREFIX).min(value.len() / 3);
    format!("{}{MASK}", value.get(..shown).unwrap_or_default())
}

/// For a parser's error, which puts what it did not expect in quotes.
pub fn quoted_values(message: &str) -> String {
    let Some(first) = message.find(['"', '`']) else { return message.to_owned() };
    message[..first].to_owned() + &generated_words(&message[first..])
}

/// For text that may quote a file anywhere.
fn generated_words(text: &str) -> String {
    replace(text, generated_spans(text))
}

fn generated_spans(text: &str) -> Vec<Range<usize>> {
    let is_in_word = |byte: &u8| byte.is_ascii_alphanumeric() || b"+/_-".contains(byte);
    let (mut spans, mut at) = (Vec::new(), 0);
    for run in text.as_bytes().chunk_by(|a, b| is_in_word(a) == is_in_word(b)) {
        let span = at..at + run.len();
        at = span.end;
        if is_in_word(&run[0]) && looks_generated(&text[span.clone()]) {
            spans.push(span);
        }
    }
    spans
}

/// Sorted, with those that overlap or touch joined.
fn merged(mut spans: Vec<Range<usize>>) -> Vec<Range<usize>> {
    spans.sort_unstable_by_key(|span| span.start);
    spans.dedup_by(|next, kept| {
        let joins = next.start <= kept.end;
        kept.end = if joins { kept.end.max(next.end) } else { kept.end };
        joins
    });
    spans
}

fn replace(text: &str, spans: Vec<Range<usize>>) -> String {
    let (mut masked, mut at) = (String::new(), 0);
    for span in merged(spans) {
        masked.extend([&text[at..span.start], MASK]);
        at = span.end;
    }
    masked + &text[at..]
}

/// Makes the snippets of one file.
pub struct Masker<'a> {
    text: &'a str,
    hidden: Vec<Range<usize>>,
    /// Every `PIECE` of what is hidden, since a code rule may quote only a part of it.
    pieces: OnceCell<HashSet<&'a [u8]>>,
    code_rules: Option<&'a CodeRules>,
}

impl<'a> Masker<'a> {
    pub fn new(text: &'a str, found: &Detection) -> Self {
        let secrets = found.secrets.iter().map(|secret| secret.span.clone());
        let hidden = merged(secrets.chain(found.suspects.iter().cloned()).collect());
        Self { text, hidden, pieces: OnceCell::new(), code_rules: None }
    }

    /// Lets through a word that a rule's author wrote, such as `pbkdf2_hmac`, however it looks.
    pub fn trusting(self, code_rules: &'a CodeRules) -> Self {
        Self { code_rules: Some(code_rules), ..self }
    }

    pub fn hides_any_of(&self, span: &Range<usize>) -> bool {
        !span.is_empty() && self.hidden_in(span).next().is_some()
    }

    /// Whether text that a fix would write is free of anything that may be a secret.
    pub fn is_harmless(&self, text: &str) -> bool {
        self.quoted_spans(text).is_empty()
    }

    /// For text that a code rule made, which may quote the file anywhere and at any length.
    pub fn remark(&self, text: &str) -> String {
        let masked = replace(text, self.quoted_spans(text));
        let Some((limit, _)) = masked.char_indices().nth(LONGEST_REMARK) else { return masked };
        // Between words, so that no secret known only from another file is cut in two.
        format!("{}…", &masked[..masked[..limit].rfind(char::is_whitespace).unwrap_or(0)])
    }

    fn quoted_spans(&self, text: &str) -> Vec<Range<usize>> {
        let pieces = self.pieces.get_or_init(|| {
            let hidden = self.hidden.iter().map(|span| &self.text.as_bytes()[span.clone()]);
            hidden.flat_map(|one| one.windows(one.len().clamp(CORE, PIECE))).collect()
        });
        let mut spans = generated_spans(text);
        spans.retain(|span| {
            !self.code_rules.is_some_and(|rules| rules.mention(&text[span.clone()]))
        });
        for length in (CORE..=PIECE).filter(|_| !pieces.is_empty()) {
            let windows = text.as_bytes().windows(length).enumerate();
            let quoted = windows.filter(|(_, window)| pieces.contains(window));
            spans.extend(quoted.map(|(at, _)| whole_characters(text, at..at + length)));
        }
        spans
    }

    /// Shows only the name in front of a secret, since its neighbours may be secrets unknown to us.
    pub fn around_secret(&self, line: &Range<usize>, span: &Range<usize>, masked: &str) -> Snippet {
        let line = line.start..line.end.max(span.start);
        let start = self.start_of_lead(line.start, span.start);
        let is_cut =
            self.text[line.start..start].bytes().rev().any(|byte| !byte.is_ascii_whitespace());
        let lead = self.masked(start..span.start);
        let mut text = format!("{}{}", if is_cut { "…" } else { "" }, lead.trim_start());
        let highlight = text.len()..text.len() + masked.len();
        text.push_str(masked);

        let rest = self.text.get(span.end..line.end).unwrap_or("…");
        let closers = rest.bytes().take(4).take_while(|byte| b"\"'`,;)]}".contains(byte)).count();
        text.push_str(&self.masked(span.end..span.end + closers));
        if !rest[closers..].trim_start().is_empty() {
            text.push('…');
        }
        Snippet { text, highlight }
    }

    pub fn around_code(&self, line: &Range<usize>, span: &Range<usize>) -> Snippet {
        let span = span.start.min(line.end)..span.end.min(line.end);
        let start = span.start.saturating_sub(LONGEST_LEAD).max(line.start);
        let shown = whole_characters(self.text, start..line.end.min(span.start + LONGEST_CODE));
        let hidden = self.spans_to_hide(&shown, line);
        // A mask must not be cut in two by the highlight.
        let outside = |at: usize, edge: fn(&Range<usize>) -> usize| {
            let around = hidden.iter().find(|span| span.start < at && at < span.end);
            around.map_or(at, edge).clamp(shown.start, shown.end)
        };
        let (from, to) =
            (outside(span.start, |span| span.start), outside(span.end, |span| span.end));
        let part = |part: Range<usize>| replace(&self.text[part.clone()], clipped(&hidden, &part));
        let ellipsis = |is_cut: bool| if is_cut { "…" } else { "" };

        let mut text =
            ellipsis(shown.start > line.start).to_owned() + part(shown.start..from).trim_start();
        let start = text.len();
        text.push_str(&part(from..to));
        let highlight = start..text.len();
        text.extend([&part(to..shown.end), ellipsis(shown.end < line.end)]);
        Snippet { text, highlight }
    }

    /// Goes back over an operator and a name, and on to the line's start if only keywords are left.
    fn start_of_lead(&self, line_start: usize, secret_start: usize) -> usize {
        let earliest = secret_start.saturating_sub(LONGEST_LEAD).max(line_start);
        let earliest = whole_characters(self.text, earliest..secret_start).start;
        let before = &self.text[earliest..secret_start];
        let is_name = |c: char| c.is_ascii_alphanumeric() || "_.-".contains(c);
        let up_to_name = before.trim_end_matches(|c| " \t\"'`=:>(@&]".contains(c));
        let up_to_name = up_to_name.trim_end_matches(is_name);
        let declaration = up_to_name.trim_end_matches(['"', '\'', '[']);
        let is_plain =
            declaration.chars().all(|c| c.is_ascii_alphabetic() || " \t_$@&*#/<-".contains(c));
        let is_typed =
            declaration.trim_end_matches([' ', '&']).strip_suffix(':').is_some_and(|name| {
                name.chars().all(|c| c.is_ascii_alphabetic() || " \t_".contains(c))
            });
        if earliest == line_start && (is_plain || is_typed) {
            line_start
        } else {
            earliest + up_to_name.trim_end_matches(['"', '\'']).len()
        }
    }

    fn masked(&self, part: Range<usize>) -> String {
        let hidden = self.spans_to_hide(&part, &(0..part.end));
        replace(&self.text[part.clone()], clipped(&hidden, &part))
    }

    /// Looks a little past `part`, within `bounds`, so that a word that is cut is judged whole.
    fn spans_to_hide(&self, part: &Range<usize>, bounds: &Range<usize>) -> Vec<Range<usize>> {
        let wider =
            part.start.saturating_sub(32).max(bounds.start)..(part.end + 32).min(bounds.end);
        let wider = whole_characters(self.text, wider);
        let generated = generated_spans(&self.text[wider.clone()]).into_iter();
        let generated = generated.map(|span| wider.start + span.start..wider.start + span.end);
        merged(generated.chain(self.hidden_in(part).cloned()).collect())
    }

    fn hidden_in(&self, part: &Range<usize>) -> impl Iterator<Item = &Range<usize>> {
        let first = self.hidden.partition_point(|span| span.end <= part.start);
        self.hidden[first..].iter().take_while(|span| span.start < part.end)
    }
}

/// What falls inside `part`, counted from its start.
fn clipped(spans: &[Range<usize>], part: &Range<usize>) -> Vec<Range<usize>> {
    let inside = |at: usize| at.clamp(part.start, part.end) - part.start;
    let spans = spans.iter().map(|span| inside(span.start)..inside(span.end));
    spans.filter(|span| !span.is_empty()).collect()
}

const CORE: usize = 4;

/// Every secret of a scan, indexed by its middle bytes, since many share a start or an end.
pub struct KnownSecrets<'a>(HashMap<&'a [u8], Vec<&'a str>>);

impl<'a> KnownSecrets<'a> {
    pub fn new(secrets: &'a HashSet<Secret>) -> Self {
        let mut index: HashMap<&[u8], Vec<&str>> = HashMap::with_capacity(secrets.len());
        for secret in secrets.iter().map(Secret::expose).filter(|secret| secret.len() >= CORE) {
            index
                .entry(&secret.as_bytes()[core_offset(secret)..][..CORE])
                .or_default()
                .push(secret);
        }
        Self(index)
    }

    pub fn masked(&self, text: &str) -> String {
        replace(text, self.spans_in(text))
    }

    pub fn remove_from(&self, finding: &mut Finding) {
        let Snippet { text, highlight } = &finding.snippet;
        let spans = self.spans_in(text);
        if !spans.is_empty() {
            let parts = [0..highlight.start, highlight.clone(), highlight.end..text.len()];
            let [before, marked, after] =
                parts.map(|part| replace(&text[part.clone()], clipped(&spans, &part)));
            let highlight = before.len()..before.len() + marked.len();
            finding.snippet = Snippet { text: before + &marked + &after, highlight };
        }
        if finding.rule.kind == Kind::Code {
            finding.message = self.masked(&finding.message);
        }
        let is_clean = |text: &str| self.spans_in(text).is_empty();
        finding.fixes.retain(|fix| {
            is_clean(&fix.description) && fix.edits.iter().all(|edit| is_clean(&edit.text))
        });
        finding
            .suggestion
            .take_if(|one| !is_clean(&one.description) || !is_clean(&one.replacement));
    }

    fn spans_in(&self, text: &str) -> Vec<Range<usize>> {
        let mut spans = Vec::new();
        for (at, core) in text.as_bytes().windows(CORE).enumerate() {
            for secret in self.0.get(core).into_iter().flatten() {
                let Some(start) = at.checked_sub(core_offset(secret)) else { continue };
                if text.as_bytes()[start..].starts_with(secret.as_bytes()) {
                    spans.push(start..start + secret.len());
                }
            }
        }
        spans
    }
}

fn core_offset(secret: &str) -> usize {
    (secret.len() - CORE) / 2
}
