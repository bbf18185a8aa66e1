//! Reads HTML and XML through `tl`: attributes, element text, and embedded scripts and styles.
//!
//! `tl` takes the inside of a script for markup, and knows neither CDATA nor tabs. So it gets a
//! copy of the same length with all that smoothed out. Its nodes are read as a flat list, since
//! its ways of walking the tree recurse.

use crate::language::Language;
use crate::verify::bytes::{Patience, Scan, Span, is_name};
use crate::verify::found::Found;
use crate::verify::inline;
use crate::verify::names::{self, Field};

const CDATA: (&str, &str) = ("<![CDATA[", "]]>");

pub fn read(found: &mut Found, has_scripts: bool) {
    let copy = smoothed(found, has_scripts);
    let Ok(document) = tl::parse(&copy, tl::ParserOptions::default()) else { return };
    let span_of = |part: &[u8]| {
        let start = part.as_ptr().addr().checked_sub(copy.as_ptr().addr())?;
        Some(start..start + part.len()).filter(|span| span.end <= copy.len())
    };
    let mut markup = Markup { found, element: None, label: None };
    for node in document.nodes() {
        match node {
            tl::Node::Tag(tag) => {
                let attributes = tag.attributes();
                let raw = attributes.unstable_raw().iter().filter_map(|(_, value)| value.as_ref());
                let values = raw.chain(attributes.id()).chain(attributes.class());
                if let Some(name) = span_of(tag.name().as_bytes()) {
                    markup
                        .tag(name, values.filter_map(|value| span_of(value.as_bytes())).collect());
                }
            }
            tl::Node::Raw(text) => {
                if let Some(span) = span_of(text.as_bytes()) {
                    markup.text(span.clone(), copy[span].trim_ascii().is_empty());
                }
            }
            tl::Node::Comment(_) => {}
        }
    }
}

struct Markup<'f, 'a> {
    found: &'f mut Found<'a>,
    /// The name of the element just opened, and the name that its attributes give it.
    element: Option<(Span, Option<Span>)>,
    /// A name that waits for a `<value>` element.
    label: Option<Span>,
}

impl Markup<'_, '_> {
    fn tag(&mut self, name: Span, mut values: Vec<Span>) {
        let bytes = self.found.bytes;
        // `tl` gives attributes in no fixed order, and cuts some names short.
        values.sort_unstable_by_key(|value| value.start);
        let (mut label, mut id, mut content, mut input_type) = (None, None, None, None);
        for value in values {
            let quoted = matches!(bytes[value.start - 1], b'"' | b'\'');
            let is_gap = |byte: u8| byte == b'=' || byte.is_ascii_whitespace();
            let end = bytes.skip_back(value.start - usize::from(quoted), is_gap);
            let key = bytes.skip_back(end, |byte| is_name(byte) || b":@".contains(&byte))..end;
            let written = &bytes[key.clone()];
            let is_binding =
                [":", "@", "v-", "ng-", "bind:"].iter().any(|mark| written.has(0, mark));
            if is_binding || (!quoted && bytes.at(value.start) == b'{') {
                continue;
            }
            match names::field(local_name(written)) {
                Field::Name => label = label.or(Some(value.clone())),
                Field::Value => content = Some((value.clone(), quoted)),
                Field::Other if written == b"content" => content = Some((value.clone(), quoted)),
                Field::Other if written == b"id" => id = Some(value.clone()),
                Field::Other if names::is_password_type(written, &bytes[value.clone()]) => {
                    input_type = Some(value.clone());
                }
                Field::Other => {}
            }
            self.found.setting(key, value.clone(), quoted);
            inline::read_inside(self.found, value);
        }
        let label = label.or(id);
        if let Some((value, quoted)) = content {
            for key in input_type.into_iter().chain([label.clone().unwrap_or(name.clone())]) {
                self.found.setting(key, value.clone(), quoted);
            }
            self.label = None;
        } else if label.is_some() || !holds_value(&bytes[name.clone()]) {
            self.label = label.clone();
        }
        self.element = Some((name, label));
    }

    fn text(&mut self, span: Span, is_blank: bool) {
        let (bytes, element) = (self.found.bytes, self.element.take());
        if is_blank {
            return;
        }
        let mut value = bytes.trimmed(span.clone());
        let inner = bytes[value.clone()].strip_prefix(CDATA.0.as_bytes());
        let quoted = inner.is_some_and(|inner| inner.ends_with(CDATA.1.as_bytes()));
        if quoted {
            value = value.start + CDATA.0.len()..value.end - CDATA.1.len();
        }
        let is_closed = |name: &Span| {
            bytes.has(span.end, "</") && bytes[span.end + 2..].starts_with(&bytes[name.clone()])
        };
        if let Some((name, label)) = element.filter(|(name, _)| is_closed(name)) {
            let written = local_name(&bytes[name.clone()]);
            let waiting = self.label.take().filter(|_| holds_value(written));
            if names::field(written) == Field::Name {
                self.label = Some(value.clone());
            }
            for key in [Some(name), label.or(waiting)].into_iter().flatten() {
                self.found.setting(key, value.clone(), quoted);
            }
        }
        inline::read(self.found, value);
    }
}

fn local_name(name: &[u8]) -> &[u8] {
    &name[name.skip_back(name.len(), |byte| byte != b':')..]
}

fn holds_value(element: &[u8]) -> bool {
    element == b"string" || names::field(local_name(element)) == Field::Value
}

/// The copy for `tl`. Reads the scripts and styles that it leaves out.
fn smoothed(found: &mut Found, has_scripts: bool) -> String {
    let bytes = found.bytes;
    let smooth = |&byte: &u8| match byte {
        b'\t' | b'\r' | b'\x0c' => b' ',
        b'.' | 0x80.. => b'-',
        other => other,
    };
    let mut copy: Vec<u8> = bytes.iter().map(smooth).collect();
    let mut patience = Patience::new(bytes);
    let mut at = 0;
    while let Some(open) =
        bytes.get(at..).and_then(|rest| memchr::memchr(b'<', rest)).map(|offset| at + offset)
    {
        at = open + 1;
        let hidden = [("<!--", "-->"), CDATA, ("<%", "%>"), ("<?", "?>")];
        if let Some((opener, closer)) = hidden.iter().find(|(opener, _)| bytes.has(open, opener)) {
            copy[open] = b'-';
            let Some(close) = bytes.seek(open + opener.len(), closer) else {
                at = patience.resume(at..bytes.len());
                continue;
            };
            at = close + closer.len();
            copy[open..at].fill(b'-');
            if *opener == "<!--" {
                // `tl` passes over a closing tag that matches nothing.
                (copy[open], copy[open + 1], copy[at - 1]) = (b'<', b'/', b'>');
            }
        } else if !bytes.at(at).is_ascii_alphabetic() && !b"/!_".contains(&bytes.at(at)) {
            copy[open] = b'-';
        } else if has_scripts && let Some((body, language)) = raw_text(bytes, at) {
            copy[body.clone()].fill(b' ');
            at = body.end;
            found.embedded(body, language);
        }
    }
    String::from_utf8(copy).unwrap_or_default()
}

/// The body and language of the script or style whose tag name starts at `at`.
fn raw_text(bytes: &[u8], at: usize) -> Option<(Span, Language)> {
    let name = &bytes[at..bytes.skip(at, is_name)];
    let is_style = name.eq_ignore_ascii_case(b"style");
    if !is_style && !name.eq_ignore_ascii_case(b"script") {
        return None;
    }
    let start = bytes.skip(at, |byte| !matches!(byte, b'>' | b'<')) + 1;
    if bytes.at(start - 1) != b'>' || bytes[start - 2] == b'/' {
        return None;
    }
    let says = |word: &str| bytes[at..start].seek(0, word).is_some();
    let language = match is_style {
        true if says("scss") || says("less") => Language::Scss,
        true => Language::Css,
        false if says("template") || says("/html") => Language::Html,
        false if says("json") => Language::Json,
        false => Language::TypeScript,
    };
    let mut closers = memchr::memmem::find_iter(&bytes[start..], "</").map(|offset| start + offset);
    let closes = |&end: &usize| {
        bytes.get(end + 2..end + 2 + name.len()).is_some_and(|tag| tag.eq_ignore_ascii_case(name))
    };
    Some((start..closers.find(closes).unwrap_or(bytes.len()), language))
}
