//! The lists in `rules/judge/words.toml`, which says what each is for.

use std::sync::{LazyLock, OnceLock};

use aho_corasick::{AhoCorasick, AhoCorasickKind};
use foldhash::HashSet;
use serde::{Deserialize, Deserializer};

pub static WORDS: LazyLock<Lists> = LazyLock::new(|| {
    toml::from_str(include_str!("../../rules/judge/words.toml")).expect("the tests load it")
});

#[derive(Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
pub struct Lists {
    pub abbreviations: Words,
    pub credential: Words,
    pub describing: Words,
    pub public: Words,
    pub handle: Words,
    pub step: Words,
    pub digest: Words,
    pub placeholder_text: Words,
    pub pretence: Words,
    pub stand_in_text: Words,
    pub ordinary: Words,
    pub translated_labels: Words,
    pub private: Words,
    pub local: Words,
    pub account: Words,
    pub indirections: Words,
    pub digest_prefixes: Words,
    pub extensions: Words,
    pub path_roots: Words,
    pub declaring: Words,
    pub joining: Words,
    pub showable: Words,
    pub numbered: Words,
    pub signing_in: Words,
    pub filler: Words,
    pub telltale: Words,
    pub pretence_text: Words,
    pub secret_holders: Words,
    pub checksum: Words,
    pub units: Words,
    pub followers: [String; 26],
}

/// Lower-case words separated by white space. Lists are read once and last as long as the process.
#[derive(Default)]
pub struct Words {
    list: Vec<&'static str>,
    set: OnceLock<HashSet<&'static str>>,
    finder: OnceLock<AhoCorasick>,
}

impl<'de> Deserialize<'de> for Words {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Ok(Self {
            list: String::deserialize(deserializer)?.leak().split_whitespace().collect(),
            ..Self::default()
        })
    }
}

impl Words {
    pub fn iter(&self) -> impl Iterator<Item = &'static str> {
        self.list.iter().copied()
    }

    /// Whether `lower`, which is in lower case, starts with one of the words.
    pub fn starts(&self, lower: &str) -> bool {
        self.iter().any(|word| lower.starts_with(word))
    }

    pub fn has(&self, word: &str) -> bool {
        let set = self.set.get_or_init(|| self.iter().collect());
        if word.chars().any(char::is_uppercase) {
            set.contains(word.to_lowercase().as_str())
        } else {
            set.contains(word)
        }
    }

    /// Whether one of the words is anywhere in `lower`, which is in lower case.
    pub fn is_within(&self, lower: &str) -> bool {
        let finder = self.finder.get_or_init(|| {
            // The kind that is quickest to build, since most scans ask only a few times.
            let mut builder = AhoCorasick::builder();
            builder.kind(Some(AhoCorasickKind::NoncontiguousNFA)).prefilter(false);
            builder.build(&self.list).expect("the list is short")
        });
        finder.is_match(lower)
    }
}
