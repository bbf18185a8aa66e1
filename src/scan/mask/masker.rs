//! Makes the snippets of one file's findings, and checks the text that rules write about it.

use std::cell::OnceCell;
use std::collections::HashSet;
use std::ops::Range;

use super::{CORE, clipped, generated_spans, merged, replace, words};
use crate::detect::{Detection, could_be_password, looks_chosen, names_credential};
use crate::finding::Snippet;
use crate::structural::CodeRules;
use crate::text::whole_characters;

const LONGEST_LEAD: usize = 60;
const LONGEST_CODE: usize = 120;
const LONGEST_REMARK: usize = 1000;
/// So many bytes of a secret in a row, in any case, are taken to be a quotation of it.
const PIECE: usize = 10;
/// The same for a secret so short that this many give too much of it away.
const PIECE_OF_SHORT: usize = 5;
const TYPES: [&str; 3] = ["str", "string", "String"];
const DECLARING: &str = "ARG ENV char const def define export final internal let local private protected pub public readonly set static val var";

pub struct Masker<'a> {
    text: &'a str,
    hidden: Vec<Range<usize>>,
    /// Every `PIECE` of what is hidden, since a code rule may quote only a part of it.
    pieces: OnceCell<HashSet<Vec<u8>>>,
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

    /// Where one secret is, others are: any string or remark beside it that could be a password.
    pub fn may_keep_password(&self, line: &str) -> bool {
        let comment = ["#", "//", "/*"].iter().filter_map(|opener| line.find(opener)).min();
        words(line).any(|(span, is_string)| match comment {
            Some(start) if span.start > start => looks_chosen(&line[span]),
            _ => is_string && could_be_password(&line[span]),
        })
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
            let piece = |length: usize| {
                if length < 2 * PIECE { PIECE_OF_SHORT.min(length).max(CORE) } else { PIECE }
            };
            hidden
                .flat_map(|one| one.windows(piece(one.len())))
                .map(<[u8]>::to_ascii_lowercase)
                .collect()
        });
        let mut spans = generated_spans(text);
        spans.retain(|span| {
            !self.code_rules.is_some_and(|rules| rules.mention(&text[span.clone()]))
        });
        let lower = text.to_ascii_lowercase();
        for length in [CORE, PIECE_OF_SHORT, PIECE].into_iter().filter(|_| !pieces.is_empty()) {
            let windows = lower.as_bytes().windows(length).enumerate();
            let quoted = windows.filter(|(_, window)| pieces.contains(*window));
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

    /// Goes back over a credential's name, and on to the line's start if that only declares it.
    /// Any other word in front of a secret may be another secret.
    fn start_of_lead(&self, line_start: usize, secret_start: usize) -> usize {
        let earliest = secret_start.saturating_sub(LONGEST_LEAD).max(line_start);
        let earliest = whole_characters(self.text, earliest..secret_start).start;
        let before = &self.text[earliest..secret_start];
        let named = before.trim_end_matches(|c| " \t\"'`=:>(@&]".contains(c));
        let untyped = TYPES.iter().find_map(|name| {
            named.strip_suffix(name)?.trim_end_matches([' ', '&']).strip_suffix(':')
        });
        let named = untyped.unwrap_or(named);
        let declaration =
            named.trim_end_matches(|c: char| c.is_ascii_alphanumeric() || "_.-".contains(c));
        let follows_boundary =
            declaration.is_empty() || declaration.ends_with(|c| " \t\"'([{,;&?<$".contains(c));
        if !follows_boundary || !names_credential(&named[declaration.len()..]) {
            return earliest + before.trim_end_matches(['"', '\'', '`']).len();
        }
        let mut keywords =
            declaration.split(|c| " \t\"'$#/*-<".contains(c)).filter(|word| !word.is_empty());
        if earliest == line_start
            && keywords.all(|word| DECLARING.split(' ').chain(TYPES).any(|known| known == word))
        {
            line_start
        } else {
            earliest + declaration.trim_end_matches(['"', '\'']).len()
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
