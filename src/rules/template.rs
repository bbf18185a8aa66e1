//! Fills the templates in rule examples, so that no rule file holds anything like a credential.

use base64::Engine;
use base64::prelude::{BASE64_STANDARD, BASE64_URL_SAFE_NO_PAD};
use fastrand::Rng;

use super::checksum::crc32_base62;

const WORDS: [&str; 8] =
    ["Summer", "Harbour", "Falcon", "Winter", "Maple", "Granite", "Orchid", "Thunder"];
const LONGEST_FILL: usize = 1 << 16;

/// What is not a template we know stays as it is, since imported examples are literal.
pub fn fill(template: &str, random: &mut Rng) -> String {
    let mut filled = String::new();
    let mut rest = template;
    while let Some(at) = rest.find("{{") {
        filled.push_str(&rest[..at]);
        rest = &rest[at..];
        let (text, length) = expand(&rest[2..], &filled, random)
            .map_or(("{".to_owned(), 1), |(text, length)| (text, length + 4));
        filled.push_str(&text);
        rest = &rest[length..];
    }
    filled + rest
}

/// The text for the template that `rest` starts with, and its length without the braces.
fn expand(rest: &str, so_far: &str, random: &mut Rng) -> Option<(String, usize)> {
    if let Some(inner) = rest.strip_prefix("base64(") {
        let end = inner.find(")}}")?;
        let encoded = BASE64_STANDARD.encode(fill(&inner[..end], random));
        return Some((encoded, "base64()".len() + end));
    }
    let name = &rest[..rest.find("}}")?];
    let text = match name {
        "uuid" => fill("{{hex:8}}-{{hex:4}}-4{{hex:3}}-{{[89ab]:1}}{{hex:3}}-{{hex:12}}", random),
        "word" => WORDS[random.usize(..WORDS.len())].to_owned(),
        "crc32-base62" => crc32_base62(so_far.rsplit('_').next()?),
        "jwt" => {
            let claims = fill(r#"{"sub":"{{alnum:12}}","iat":17{{digits:8}} }"#, random);
            let parts = [r#"{"alg":"HS256","typ":"JWT"}"#, &claims];
            let [header, claims] = parts.map(|part| BASE64_URL_SAFE_NO_PAD.encode(part));
            format!("{header}.{claims}.{}", fill("{{alnum:43}}", random))
        }
        _ => {
            let (class, count) = name.rsplit_once(':')?;
            let count = count.parse().ok().filter(|&count: &usize| count <= LONGEST_FILL)?;
            if class == "bytes" {
                let bytes: Vec<_> = (0..count).map(|_| format!("{:#04x}", random.u8(..))).collect();
                return Some((bytes.join(", "), name.len()));
            }
            let alphabet = alphabet(class)?;
            (0..count).map(|_| alphabet[random.usize(..alphabet.len())]).collect()
        }
    };
    Some((text, name.len()))
}

fn alphabet(class: &str) -> Option<Vec<char>> {
    let members = match class {
        "alnum" => "A-Za-z0-9",
        "alpha" => "A-Za-z",
        "base32" => "A-Z2-7",
        "base64" => "A-Za-z0-9+/",
        "base64url" => "A-Za-z0-9_-",
        "digits" => "0-9",
        "hex" => "0-9a-f",
        "HEX" => "0-9A-F",
        "lower" => "a-z",
        "loweralnum" => "a-z0-9",
        "upper" => "A-Z",
        "upperalnum" => "A-Z0-9",
        _ => class.strip_prefix('[')?.strip_suffix(']')?,
    };
    let members: Vec<char> = members.chars().collect();
    let (mut alphabet, mut rest) = (Vec::new(), &members[..]);
    loop {
        rest = match rest {
            [] => return Some(alphabet).filter(|alphabet| !alphabet.is_empty()),
            [first, '-', last, rest @ ..] if *first != '\\' => {
                alphabet.extend(*first..=*last);
                rest
            }
            ['\\', member, rest @ ..] | [member, rest @ ..] => {
                alphabet.push(*member);
                rest
            }
        };
    }
}
