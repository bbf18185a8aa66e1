//! Judges the name that a value is assigned to.

use anyhow::Result;

use super::vocabulary::{
    CREDENTIAL_WORDS, DESCRIBING_WORDS, DIGEST_WORDS, HANDLE_WORDS, PUBLIC_WORDS, STEP_WORDS,
};
use super::words::pieces;
use crate::rules::rule::Keywords;

/// A keyword this long is no accident even inside a word, as in `mydatadog`.
const DISTINCT_LENGTH: usize = 6;

/// Whether the name says that its value is the kind of secret that `keywords` stand for.
pub fn is_telling(name: &str, keywords: &Keywords) -> Result<bool> {
    let snake = snake_case(name);
    if let Some(names) = &keywords.names
        && !names.is_match(&snake)?
    {
        return Ok(false);
    }
    let words: Vec<&str> = snake.split('_').collect();
    let is_generic = keywords.names.is_some();
    let ends = keywords.keywords.iter().filter_map(|one| last_word_of(one, &words, is_generic));
    let Some(keyword_end) = ends.max() else { return Ok(false) };

    // The last noun says what the value is: `token_url` is a URL, and `url_token` a token.
    let noun = words.iter().rposition(|word| CREDENTIAL_WORDS.has(word));
    let noun = noun.map_or(keyword_end, |noun| noun.max(keyword_end));
    let describes = words[noun + 1..].iter().any(|word| DESCRIBING_WORDS.has(word));
    let is_private = words.iter().any(|word| ["secret", "password", "private"].contains(word));
    let is_public = !is_private && words.iter().any(|word| PUBLIC_WORDS.has(word));
    let is_digest = words[noun].contains("pass") && words.iter().any(|word| DIGEST_WORDS.has(word));
    // A vendor may well call its secret a routing key, so this is for generic rules only.
    let is_handle = is_generic
        && matches!(words[..=noun], [.., kind, "key" | "token"] if HANDLE_WORDS.has(kind));
    let is_step = matches!(words[..=noun], [.., kind, "pass"] if STEP_WORDS.has(kind));
    Ok(!describes && !is_public && !is_digest && !is_handle && !is_step)
}

/// Whether it is plainly the name of a credential, and so not one itself.
pub fn names_credential(name: &str) -> bool {
    let is_noun = |word: &str| {
        CREDENTIAL_WORDS.has(word) || ["bearer", "auth", "url"].contains(&&*word.to_lowercase())
    };
    let is_separated = name.contains(['_', '-', '.']) || !name.contains(char::is_numeric);
    is_separated && pieces(name).any(is_noun)
}

fn snake_case(name: &str) -> String {
    let mut snake = String::with_capacity(name.len() + 4);
    for piece in pieces(name) {
        if !snake.is_empty() {
            snake.push('_');
        }
        snake.push_str(piece);
    }
    snake.make_ascii_lowercase();
    snake
}

/// The index of the word in which the keyword's last occurrence ends.
fn last_word_of(keyword: &str, words: &[&str], may_be_mid_word: bool) -> Option<usize> {
    let squeezed = words.concat();
    let word_at = |offset: usize| {
        let mut start = 0;
        words.iter().enumerate().find_map(|(index, word)| {
            start += word.len();
            (offset < start).then_some((index, offset == start - word.len()))
        })
    };
    squeezed.rmatch_indices(keyword).find_map(|(at, _)| {
        let ((first, starts_word), (last, _)) = (word_at(at)?, word_at(at + keyword.len() - 1)?);
        let is_distinct = may_be_mid_word || keyword.len() >= DISTINCT_LENGTH;
        (starts_word || (is_distinct && first == last)).then_some(last)
    })
}
