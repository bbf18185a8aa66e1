use std::sync::LazyLock;

use proptest::prelude::*;

use super::{Detector, Options, Unverified};
use crate::finding::Confidence;
use crate::rules::RuleSet;
use crate::scan::mask::Masker;
use crate::text::LineIndex;
use crate::verify::Verifier;

static RULES: LazyLock<RuleSet> = LazyLock::new(|| RuleSet::builtin().unwrap());

const PARTS: [&str; 26] = [
    "password",
    "api_key",
    "token",
    " = ",
    ":",
    "\"",
    "'",
    "\n",
    "\r\n",
    " ",
    "é",
    "😀",
    "\\",
    "#",
    "%",
    "$",
    "{",
    "}",
    "://u:",
    "@h",
    "Bearer ",
    "Zq7k",
    "x9Wv2Lm4Tn1Rc5Hy",
    "cGFzc3dvcmQ9",
    "--",
    "<<",
];

proptest! {
    #![proptest_config(crate::testing::seeded())]

    #[test]
    fn no_snippet_shows_its_secret(
        parts in prop::collection::vec(prop::sample::select(&PARTS[..]), 0..40),
        path in prop::sample::select(vec!["a.py", "a.txt", "a.yml", "a.c"]),
        turbo: bool,
    ) {
        let text = parts.concat();
        let (min_confidence, verifier) = (Confidence::Low, Verifier::Lexer);
        let options = Options { min_confidence, verifier, unverified: Unverified::Keep, turbo, explain: !turbo };
        let found = Detector { rules: &RULES, options }.detect(path, &text, false).unwrap();
        let (masker, lines) = (Masker::new(&text, &found), LineIndex::new(&text));
        for secret in found.secrets.iter().filter(|secret| text.matches(secret.value(&text)).count() == 1) {
            let line = lines.whole_lines(&(secret.span.start..secret.span.start));
            for snippet in [masker.around_secret(&line, &secret.span, "*"), masker.around_code(&line, &line)] {
                prop_assert!(!snippet.text.contains(secret.value(&text)));
                prop_assert!(snippet.text.get(snippet.highlight).is_some());
            }
        }
    }
}
