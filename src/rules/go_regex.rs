//! Rewrites Go's regular expressions, which gitleaks configs hold, for the `regex` crate.
//!
//! The dialects differ in what is literal: Go takes a stray `{` as itself, and gives no meaning
//! to `[`, `&&`, `--` or `~~` inside a class.

pub fn translate(source: &str) -> String {
    let mut out = String::new();
    let mut rest = source;
    while let Some(character) = rest.chars().next() {
        let taken = if let Some(quoted) = rest.strip_prefix(r"\Q") {
            let literal = quoted.split(r"\E").next().unwrap_or(quoted);
            out.push_str(&regex_syntax::escape(literal));
            (literal.len() + 4).min(rest.len())
        } else if character == '\\' {
            copy_escape(rest, &mut out)
        } else if character == '[' {
            copy_class(rest, &mut out)
        } else {
            if character == '{' && !starts_with_count(rest) {
                out.push('\\');
            }
            out.push(character);
            character.len_utf8()
        };
        rest = &rest[taken..];
    }
    out
}

fn starts_with_count(text: &str) -> bool {
    let Some((count, _)) = text[1..].split_once('}') else { return false };
    let (least, most) = count.split_once(',').unwrap_or((count, ""));
    !least.is_empty() && least.bytes().chain(most.bytes()).all(|byte| byte.is_ascii_digit())
}

/// Copies the escape that `text` starts with, and returns its length.
fn copy_escape(text: &str, out: &mut String) -> usize {
    let mut characters = text[1..].chars();
    let length = match (characters.next(), characters.next()) {
        (None, _) => 1,
        // The `regex` crate reads these two as word boundaries.
        (Some(angle @ ('<' | '>')), _) => {
            out.push(angle);
            return 2;
        }
        (Some('p' | 'P' | 'x'), Some('{')) => text.find('}').map_or(text.len(), |at| at + 1),
        (Some('x'), _) if text.is_char_boundary(4) => 4,
        (Some(escaped), _) => 1 + escaped.len_utf8(),
    };
    out.push_str(&text[..length]);
    length
}

/// Copies the class that `text` starts with, and returns its length.
fn copy_class(text: &str, out: &mut String) -> usize {
    let first = if text.starts_with("[^") { 2 } else { 1 };
    out.push_str(&text[..first]);
    let mut at = first;
    let (mut can_start_range, mut in_range) = (false, false);
    while let Some(character) = text[at..].chars().next() {
        let rest = &text[at..];
        if character == ']' && at > first {
            out.push(']');
            return at + 1;
        }
        let is_dash = character == '-' && can_start_range && !rest.starts_with("-]");
        let named_class = rest.strip_prefix("[:").and_then(|name| name.find(":]"));
        let mut is_single = !is_dash;
        if is_dash {
            out.push('-');
            at += 1;
        } else if let Some(length) = named_class {
            out.push_str(&rest[..length + 4]);
            (at, is_single) = (at + length + 4, false);
        } else if character == '\\' {
            is_single = !rest[1..].starts_with(['d', 'D', 's', 'S', 'w', 'W', 'p', 'P']);
            at += copy_escape(rest, out);
        } else {
            regex_syntax::escape_into(&rest[..character.len_utf8()], out);
            at += character.len_utf8();
        }
        (can_start_range, in_range) = (is_single && !in_range, is_dash);
    }
    at
}
