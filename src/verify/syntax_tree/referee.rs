//! Measures the lexers against Tree-sitter on a folder of real files. See docs/verification.md.

use std::collections::{BTreeMap, HashSet};
use std::hash::{DefaultHasher, Hash, Hasher};
use std::time::Duration;

use cpu_time::ThreadTime;

use crate::language::Language;
use crate::text::Text;
use crate::verify::found::Found;
use crate::verify::{Assignment, Verifier};

#[derive(Default)]
struct Tally {
    files: usize,
    unparsed: usize,
    bytes: usize,
    expected: usize,
    agreed: usize,
    lexed: usize,
    lexer_time: Duration,
    parser_time: Duration,
}

/// The least CPU time of some runs.
fn time<T>(runs: usize, run: impl Fn() -> T) -> Duration {
    let once = |_| {
        let start = ThreadTime::now();
        std::hint::black_box(run());
        start.elapsed()
    };
    (0..runs).map(once).min().unwrap_or_default()
}

impl Tally {
    fn add(&mut self, path: &str, text: &str, language: Language) {
        let mut referee = Found::new(text);
        if super::query(&mut referee, language).is_err() {
            self.unparsed += 1;
            return;
        }
        // The lexers keep a dotted key whole, so keys agree if they end at the same byte.
        let identity = |pair: &Assignment| (pair.key.end, pair.value.clone());
        let lexed = Verifier::Lexer.assignments(text, language).unwrap();
        let lexed: HashSet<_> = lexed.iter().map(identity).collect();
        let expected: HashSet<_> = referee.list.iter().map(identity).collect();
        for (_, value) in expected.difference(&lexed) {
            let line = text[..value.start].matches('\n').count() + 1;
            eprintln!("missed {language:?} {path}:{line} at byte {}", value.start);
        }
        self.files += 1;
        self.bytes += text.len();
        self.expected += expected.len();
        self.agreed += expected.intersection(&lexed).count();
        self.lexed += lexed.len();
        self.lexer_time += time(3, || Verifier::Lexer.assignments(text, language));
        self.parser_time += time(1, || Verifier::TreeSitter.assignments(text, language));
    }
}

#[test]
#[ignore = "needs a folder of source files in REFEREE_FILES"]
fn the_lexers_find_what_tree_sitter_finds() {
    let folder = std::env::var("REFEREE_FILES").expect("REFEREE_FILES names a folder");
    let mut tallies: BTreeMap<Language, Tally> = BTreeMap::new();
    let mut seen = HashSet::new();
    for entry in ignore::WalkBuilder::new(folder).standard_filters(false).build().flatten() {
        let Ok(text) = Text::read(entry.path()) else { continue };
        let path = entry.path().to_string_lossy();
        let language = Language::of(&path, &text.content);
        let mut hasher = DefaultHasher::new();
        text.content.hash(&mut hasher);
        let fits = text.content.len() <= Verifier::TreeSitter.size_limit();
        if fits && crate::grammar::of(language).is_some() && seen.insert(hasher.finish()) {
            tallies.entry(language).or_default().add(&path, &text.content, language);
        }
    }
    println!(
        "| Language | Files | Unparsed | Tree-sitter finds | Lexer agrees | Lexer finds \
         | Lexer ms/MB | Tree-sitter ms/MB |"
    );
    for (language, tally) in &tallies {
        let Tally { files, unparsed, expected, lexed, .. } = tally;
        let share = 100.0 * tally.agreed as f64 / *expected as f64;
        let [lexer, parser] = [tally.lexer_time, tally.parser_time]
            .map(|time| time.as_secs_f64() * 1e9 / tally.bytes as f64);
        println!(
            "| {language:?} | {files} | {unparsed} | {expected} | {share:.2}% | {lexed} \
             | {lexer:.1} | {parser:.0} |"
        );
    }
    assert!(!tallies.is_empty(), "the folder has no source files");
    assert!(tallies.values().all(|tally| tally.agreed * 100 >= tally.expected * 99));
}
