//! The trigger of a rule that is known by its keywords.

use super::escaped;

/// Vectorscan stops wherever it meets the last eight bytes of a literal. A word this long would
/// fill them, with its separator.
const LONG_WORD: usize = 7;

/// So much of a long last word is kept, which leaves room for the word before it.
const WORD_STUB: usize = 4;

const SEPARATORS: &[u8] = b"_.-: ";

/// Any of the keywords, in any case. With `loose`, `_` stands for any separator or none, and the
/// hit is somewhere in the last word.
pub fn of_keywords(keywords: &[String], loose: bool) -> String {
    let choices = keywords.iter().map(|keyword| match loose {
        true => of_words(keyword.as_bytes()),
        false => escaped(keyword.as_bytes()),
    });
    format!("(?i){}", choices.collect::<Vec<_>>().join("|"))
}

/// Keeps Vectorscan from watching for one long word alone, such as `channel` in `line_channel`.
fn of_words(keyword: &[u8]) -> String {
    let words: Vec<&[u8]> = keyword.split(|byte| !byte.is_ascii_alphanumeric()).collect();
    let [before @ .., previous, last] = &words[..] else { return escaped(keyword) };
    let joint = format!("[{}]?", escaped(SEPARATORS));
    let lead = before.iter().map(|word| escaped(word) + &joint).collect::<String>();
    let lead = lead + &escaped(previous);
    let last = escaped(if last.len() >= LONG_WORD { &last[..WORD_STUB] } else { last });
    // It spells out one joint by itself, but between two it takes the word.
    if before.is_empty() || previous.len() < LONG_WORD {
        return format!("{lead}{joint}{last}");
    }
    let joints = SEPARATORS.chunks(1).map(escaped).chain([String::new()]);
    joints.map(|joint| format!("{lead}{joint}{last}")).collect::<Vec<_>>().join("|")
}
