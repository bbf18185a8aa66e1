//! Recognises values that stand in for a secret, or that are plainly something else.

use super::data::LIMITS;
use super::shape::is_drawn;
use crate::lexicon::{WORDS, pieces, share_of_words};

const INTERPOLATIONS: [(&str, &str); 8] = [
    ("${", "}"),
    ("{{", "}"),
    ("#{", "}"),
    ("%{", "}"),
    ("{%", "%}"),
    ("$(", ")"),
    ("%(", ")"),
    ("<%", "%>"),
];
const WRAPPINGS: [(&str, &str); 9] = [
    ("<", ">"),
    ("{", "}"),
    ("[", "]"),
    ("(", ")"),
    ("%", "%"),
    ("@", "@"),
    ("__", "__"),
    ("#", "#"),
    ("&lt;", "&gt;"),
];

/// A generator draws a short word now and then, but hardly a long one that is all in one case.
pub fn has_placeholder_text(value: &str) -> bool {
    const SURE_LENGTH: usize = 6;
    let lower = value.to_ascii_lowercase();
    if !WORDS.placeholder_text.is_within(&lower) {
        return false;
    }
    let is_sure = |word: &str| {
        let mut written = lower.match_indices(word).map(|(at, _)| &value[at..at + word.len()]);
        (!word.contains(char::is_alphabetic) && (word != "..." || lower.ends_with(word)))
            || (word.len() >= SURE_LENGTH
                && written.any(|it| pieces(it).all(|piece| piece.len() > 1)))
    };
    let is_present = |word: &&str| lower.contains(word);
    !is_drawn(value) || WORDS.placeholder_text.iter().filter(is_present).any(is_sure)
}

/// Mostly runs such as `aaaa`, `1234` and `qwer`, or one short piece over and over.
pub fn is_predictable(value: &str) -> bool {
    const ROWS: &[u8] = b"1234567890 qwertyuiop asdfghjkl zxcvbnm";
    let symbols: Vec<u8> = value.bytes().filter(u8::is_ascii_alphanumeric).take(256).collect();
    let symbols = symbols.to_ascii_lowercase();
    let follows =
        |a: &u8, b: &u8| a.abs_diff(*b) <= 1 || ROWS.windows(2).any(|row| row == [*a, *b]);
    let in_runs: usize = symbols.chunk_by(follows).map(<[u8]>::len).filter(|&run| run >= 4).sum();
    let other_letters =
        value.chars().filter(|c| !c.is_ascii() && c.is_alphabetic()).take(256).count();
    in_runs * 10 >= (symbols.len() + other_letters) * 9
        || is_filler(&value.to_ascii_lowercase())
        || counts_in_hex(value)
        || (symbols.len() >= 8 && distinct_triples(&symbols) * 2 < symbols.len() - 2)
}

fn distinct_triples(symbols: &[u8]) -> usize {
    let triples = symbols.windows(3).map(|it| u32::from_le_bytes([it[0], it[1], it[2], 0]));
    let mut triples: Vec<u32> = triples.collect();
    triples.sort_unstable();
    triples.dedup();
    triples.len()
}

/// A plain word, repeated as far as some length asked for: `stringstri`.
fn is_filler(lower: &str) -> bool {
    let bytes = lower.as_bytes();
    let repeats = |period: &usize| bytes[*period..] == bytes[..bytes.len() - period];
    (3..bytes.len().min(16))
        .filter(repeats)
        .any(|period| lower.get(..period).is_some_and(|word| WORDS.ordinary.has(word)))
}

/// Bytes in even steps, such as `000102…` and `102030…`.
fn counts_in_hex(value: &str) -> bool {
    let byte = |at: usize| u8::from_str_radix(value.get(at..at + 2)?, 16).ok();
    let bytes: Option<Vec<u8>> = (0..value.len()).step_by(2).map(byte).collect();
    bytes.is_some_and(|bytes| {
        let mut steps = bytes.windows(2).map(|pair| pair[1].wrapping_sub(pair[0]));
        bytes.len() >= 6 && steps.next().is_some_and(|first| steps.all(|step| step == first))
    })
}

/// Drawn from letters, digits and punctuation alike, as Django's keys and password managers' are.
/// By chance, such text often holds something like `$(a)` or `%s`.
pub fn is_scrambled(value: &str) -> bool {
    let count = |is_member: fn(&u8) -> bool| value.bytes().filter(is_member).count();
    value.len() >= 20
        && "!#$%&*+=@^~".chars().filter(|&symbol| value.contains(symbol)).count() >= 5
        && count(u8::is_ascii_graphic) == value.len()
        && count(u8::is_ascii_alphanumeric) * 2 > value.len()
        && count(u8::is_ascii_digit) >= 2
        && share_of_words(value) < 0.35
        && !value.contains("://")
        && !is_regex(value)
}

/// A reference whose marks no generator would draw by chance.
pub fn is_whole_reference(value: &str) -> bool {
    let holds_name = |(open, close): &(&str, &str)| {
        let inner = value.split_once(open).and_then(|(_, rest)| Some(rest.split_once(close)?.0));
        (value.starts_with(open) && value.ends_with(close))
            || inner.is_some_and(|inner| {
                inner.len() >= 3 && share_of_words(inner) > LIMITS.most_words.token
            })
    };
    INTERPOLATIONS.iter().any(holds_name) || WORDS.indirections.starts(&value.to_ascii_lowercase())
}

/// A variable, a template or a pointer to where the secret is kept.
pub fn is_reference(value: &str) -> bool {
    // Generated passwords hold brackets too, but with other punctuation between them.
    let is_tame = |inner: &str| !inner.contains(['!', '#', '^', '&', '*']);
    let interpolates = INTERPOLATIONS.iter().any(|(open, close)| {
        value.split_once(open).is_some_and(|(before, rest)| match rest.split_once(close) {
            Some((inner, _)) => before.is_empty() || is_tame(inner),
            None => before.is_empty(),
        })
    });
    let is_wrapped = WRAPPINGS.iter().any(|(open, close)| {
        let inner = value.strip_prefix(open).and_then(|rest| rest.strip_suffix(close));
        inner.is_some_and(is_tame)
    });
    let lower = value.to_ascii_lowercase();
    // A match may start inside a template.
    let closes_template = value.contains("}}") && !value.contains("{{");
    interpolates
        || closes_template
        || is_wrapped
        || names_variable(value)
        || is_format_string(value)
        || WORDS.indirections.starts(&lower)
}

fn names_variable(value: &str) -> bool {
    let is_name = |c: char| c.is_ascii_alphanumeric() || "_:.-/>".contains(c);
    let is_whole_name = |name: &str| !name.is_empty() && name.chars().all(is_name);
    let bare = value.trim_start_matches(['\\', '`']).trim_end_matches([',', ';']);
    // A password may start with `$` too, but a variable seldom mixes digits into both cases.
    let is_mixed = [char::is_lowercase, char::is_uppercase].iter().all(|case| bare.contains(case))
        && bare.trim_end_matches(char::is_numeric).contains(char::is_numeric)
        && !bare.contains(['_', ':', '.']);
    if !is_mixed
        && bare.strip_prefix('$').is_some_and(|name| is_whole_name(name.trim_start_matches('$')))
    {
        return true;
    }
    let is_worded_name = |name: &str| {
        let name = name.split(|c| !is_name(c)).next().unwrap_or(name);
        name.len() >= 4 && share_of_words(name) > 0.9
    };
    let has_sigil = bare.strip_prefix(['@', ':', '*', '&', '%', '!', '-']).is_some_and(|name| {
        is_whole_name(name) && !name.contains(|c: char| c.is_ascii_digit()) && is_worded_name(name)
    });
    let embeds = |rest: &str| {
        is_worded_name(rest) && (rest.contains('_') || !rest.contains(char::is_lowercase))
    };
    let braces = |rest: &str| {
        rest.split_once('}').is_some_and(|(name, _)| name.is_empty() || is_worded_name(name))
    };
    has_sigil || bare.split('$').skip(1).any(embeds) || bare.split('{').skip(1).any(braces)
}

/// Too short to be sure of, but with capitals, small letters and digits all over it.
fn looks_drawn_around(value: &str) -> bool {
    let is_mixed = [char::is_lowercase, char::is_uppercase, char::is_numeric]
        .iter()
        .all(|class| value.contains(class));
    is_mixed
        && value.matches('%').count() == 1
        && pieces(value).count() >= 5
        && share_of_words(value) < LIMITS.most_words.other
}

fn is_format_string(value: &str) -> bool {
    value.match_indices('%').any(|(at, _)| {
        let rest =
            value[at + 1..].trim_start_matches(|c: char| c.is_ascii_digit() || "*.-#".contains(c));
        let rest = rest.trim_start_matches(['l', 'z', 'h']);
        let after = rest.strip_prefix(['s', 'd', 'v', 'x', 'X', 'u', 'q', 'r', 'p', '@']);
        let is_plain = !value.contains(['!', '^', '&', '$']) && !looks_drawn_around(value);
        is_plain
            && after.is_some_and(|after| !after.starts_with(|c: char| c.is_ascii_alphanumeric()))
    })
}

/// What kind of harmless thing the value is, if its form says so.
pub fn harmless_form(value: &str) -> Option<&'static str> {
    harmless_whole(value).or_else(|| is_code(value).then_some("it is code"))
}

/// Those of the forms that generated text can be a part of.
pub fn harmless_whole(value: &str) -> Option<&'static str> {
    let lower = value.to_ascii_lowercase();
    let digest = lower.strip_prefix("sha").or(lower.strip_prefix("md"));
    let after_size = digest.map(|rest| rest.trim_start_matches(|c: char| c.is_ascii_digit()));
    // PostgreSQL and MySQL write a password's hash so.
    let bare = lower.strip_prefix("md5").or(lower.strip_prefix('*'));
    let is_call =
        value.split_once('(').is_some_and(|(callee, _)| callee.len() > 5 && is_code(value));
    if (WORDS.digest_prefixes.starts(&lower) && value.len() > 20)
        || after_size.is_some_and(|rest| rest.starts_with([':', '-', '$', '=']))
        || bare.is_some_and(is_hex_digest)
    {
        Some("it is a hash")
    } else if lower.contains("://") || lower.starts_with("www.") || is_path(value) {
        Some("it is a URL or a path")
    } else if is_version_or_date(&lower) {
        Some("it is a version, a date or a number")
    } else if is_call || (is_regex(value) && value.contains('[')) {
        Some("it is code")
    } else {
        None
    }
}

pub fn is_hex_digest(value: &str) -> bool {
    LIMITS.hash.hex_lengths.contains(&value.len())
        && value.bytes().all(|byte| byte.is_ascii_hexdigit())
}

fn is_path(value: &str) -> bool {
    let is_rooted =
        WORDS.path_roots.starts(&value.to_ascii_lowercase()) || value.get(1..3) == Some(":\\");
    let extension = value.rsplit_once('.').map(|(_, extension)| extension);
    is_rooted
        || extension
            .is_some_and(|extension| WORDS.extensions.iter().any(|known| known == extension))
        || (value.contains(['/', '\\'])
            && share_of_words(value) > 0.75
            && !value.contains(['!', '@', '#']))
}

fn is_version_or_date(lower: &str) -> bool {
    let bare = lower.trim_start_matches(['^', '~', '>', '<', '=', 'v', ' ', '-']);
    let numbers: Vec<&str> = bare.splitn(3, ['.', '-', '/', ':']).collect();
    let is_number =
        |part: &str| (1..=4).contains(&part.len()) && part.bytes().all(|b| b.is_ascii_digit());
    let is_hex_constant = lower.strip_prefix("0x").is_some_and(|digits| {
        let digits = digits.trim_end_matches(['u', 'l', ',', ';']);
        digits.len() <= 16 && digits.bytes().all(|b| b.is_ascii_hexdigit() || b == b'_')
    });
    let is_colour = lower.strip_prefix('#').is_some_and(|digits| {
        matches!(digits.len(), 3 | 6 | 8) && digits.bytes().all(|b| b.is_ascii_hexdigit())
    });
    // A rate, such as `5/m/user`.
    let is_rate = lower.split_once('/').is_some_and(|(count, unit)| {
        is_number(count) && unit.split(['/', ',']).next().is_some_and(|it| WORDS.units.has(it))
    });
    is_hex_constant
        || is_rate
        || is_colour
        || match numbers[..] {
            [first, second] => {
                is_number(first) && second.bytes().all(|b| b.is_ascii_digit() || b == b'x')
            }
            [first, second, _] => is_number(first) && is_number(second),
            _ => false,
        }
}

/// A call, a subscript, a member or a regular expression, as plain text and Markdown hold them.
fn is_code(value: &str) -> bool {
    let value = value.trim_end_matches([',', ';']);
    let is_identifier = |name: &str| {
        name.chars().all(|c| c.is_ascii_alphanumeric() || "_.:$@->?".contains(c))
            && share_of_words(name) > 0.75
    };
    let is_call =
        value.split_once(['(', '[', '<']).is_some_and(|(callee, _)| is_identifier(callee));
    let is_member = is_identifier(value)
        && !value.ends_with(|c: char| c.is_ascii_digit() || c == '.')
        && (value.contains(['.']) || value.contains("::") || value.contains("->"));
    is_call || is_member || is_regex(value) || value.ends_with("\\n")
}

fn is_regex(value: &str) -> bool {
    let has_count =
        value.split("]{").skip(1).any(|rest| rest.starts_with(|c: char| c.is_ascii_digit()));
    let has_range =
        value.contains('[') && ["a-z", "A-Z", "0-9"].iter().any(|range| value.contains(range));
    let has_class = ["\\d", "\\w", "\\s", "\\S", "(?:", "(?i", "(.*", "(.+"]
        .iter()
        .any(|class| value.contains(class));
    let looks_around = ["(?=", "(?!", "(?<"].iter().any(|start| value.starts_with(start));
    has_count || has_range || looks_around || (has_class && value.contains(['+', '*', '{']))
}
