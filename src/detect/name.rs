//! Whether a name is one of those that a keyword rule is after.

use std::cell::RefCell;

use anyhow::Result;
use foldhash::HashMap;

use crate::lexicon::{WORDS, pieces};
use crate::rules::rule::{Keywords, Serial};

/// A keyword this long is no accident even inside a word, as in `mydatadog`.
const DISTINCT_LENGTH: usize = 6;
/// For each thread, so that memory does not grow with the scan.
const MOST_KNOWN_NAMES: usize = 8192;

thread_local! {
    /// A project's files share most of their names, and several rules ask about each.
    static KNOWN: RefCell<HashMap<Box<str>, Known>> = RefCell::default();
}

struct Known {
    in_snake_case: String,
    answers: Vec<(Serial, bool)>,
}

/// Whether the name says that its value is the kind of secret that `keywords` stand for.
pub fn is_telling(name: &str, keywords: &Keywords) -> Result<bool> {
    KNOWN.with_borrow_mut(|names| {
        if let Some(known) = names.get_mut(name) {
            return known.answer(keywords);
        }
        if names.len() == MOST_KNOWN_NAMES {
            names.clear();
        }
        let known = Known { in_snake_case: snake_case(name), answers: Vec::new() };
        names.entry(name.into()).or_insert(known).answer(keywords)
    })
}

impl Known {
    fn answer(&mut self, keywords: &Keywords) -> Result<bool> {
        if let Some((_, answer)) = self.answers.iter().find(|it| it.0 == keywords.serial) {
            return Ok(*answer);
        }
        let answer = is_telling_in_snake_case(&self.in_snake_case, keywords)?;
        self.answers.push((keywords.serial, answer));
        Ok(answer)
    }
}

fn is_telling_in_snake_case(snake: &str, keywords: &Keywords) -> Result<bool> {
    if let Some(names) = &keywords.names
        && !names.is_match(snake)?
    {
        return Ok(false);
    }
    let words: Vec<&str> = snake.split('_').collect();
    let is_generic = keywords.names.is_some();
    let squeezed = words.concat();
    let present = keywords.keywords.iter().filter(|one| squeezed.contains(*one));
    let ends = present.filter_map(|one| last_word_of(one, &words, &squeezed, is_generic));
    let Some(keyword_end) = ends.max() else { return Ok(false) };

    // The last noun says what the value is: `token_url` is a URL, and `url_token` a token.
    let noun = words.iter().rposition(|word| WORDS.credential.has(word));
    let noun = noun.map_or(keyword_end, |noun| noun.max(keyword_end));
    let describes = words[noun + 1..].iter().any(|word| WORDS.describing.has(word));
    let is_private = words.iter().any(|word| WORDS.private.has(word));
    let is_public = !is_private && words.iter().any(|word| WORDS.public.has(word));
    let is_digest = words[noun].contains("pass") && words.iter().any(|word| WORDS.digest.has(word));
    // A vendor may well call its secret a routing key, so this is for generic rules only.
    let is_handle = is_generic
        && matches!(words[..=noun], [.., kind, "key" | "token"] if WORDS.handle.has(kind));
    let is_step = matches!(words[..=noun], [.., kind, "pass"] if WORDS.step.has(kind));
    Ok(!describes && !is_public && !is_digest && !is_handle && !is_step)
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
fn last_word_of(
    keyword: &str,
    words: &[&str],
    squeezed: &str,
    may_be_mid_word: bool,
) -> Option<usize> {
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
