use std::sync::LazyLock;

use proptest::prelude::*;

use super::secrets::{Finder, Options};
use crate::detect::Document;
use crate::judge::Role;
use crate::rules::RuleSet;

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

/// What may stand between a name and its value, or seem to start or end a comment or a macro.
const BORDERS: [&str; 12] = [
    "/*",
    "*/",
    "\n/* ",
    " */\n",
    "\n * ",
    "\n/* a */\n",
    "\n#define ",
    "\n#if A\n",
    " \\\n",
    "\n",
    "`\n/*\n`\n",
    "\"a/*\"",
];

fn borders() -> impl Strategy<Value = String> {
    prop::collection::vec(prop::sample::select(&BORDERS[..]), 0..3).prop_map(|all| all.concat())
}

proptest! {
    #![proptest_config(crate::testing::seeded())]

    #[test]
    fn no_gate_changes_a_result(
        parts in prop::collection::vec(prop::sample::select(&PARTS[..]), 0..16),
        path in prop::sample::select(vec!["a.py", "a.js", "a.cs", "a.c", "a.go", "a.yml", "a.txt"]),
    ) {
        assert_gates_agree(path, &parts.concat());
    }

    #[test]
    fn no_comment_or_macro_hides_a_value_from_the_gate(
        [before, between, after] in [borders(), borders(), borders()],
        (open, close) in prop::sample::select(vec![(" ", ""), (" = ", ";"), ("[] = {", "};"), ("(", ");")]),
        inside in prop::sample::select(vec!["", "*/", "/*"]),
        path in prop::sample::select(vec!["a.c", "a.cpp", "a.js", "a.rs", "a.java"]),
    ) {
        let value = ["Zq7k", inside, "x9Wv2Lm4Tn1Rc5Hy"].concat();
        assert_gates_agree(path, &format!("{before}api_key{open}{between}\"{value}\"{close}{after}"));
    }
}

#[test]
fn no_gate_changes_a_result_in_any_form_that_the_lexers_know() {
    let mut found = 0;
    for entry in std::fs::read_dir("tests/fixtures/verification").unwrap() {
        let file = entry.unwrap().path();
        let text = String::from_utf8_lossy(&std::fs::read(&file).unwrap()).into_owned();
        // One value at a time, so that none opens the gate for another.
        let value = ["Zq7k", "x9Wv2Lm4Tn1Rc5Hy"].concat();
        for (at, _) in text.match_indices("@YES") {
            let planted = format!("{}{value}{}", &text[..at], &text[at + "@YES".len()..]);
            let planted = planted.replace("@YES", "x").replace("@NO", "x");
            // Nearly any literal could be a password, and few could be a key.
            for text in
                [planted.replace("password", "api_key").replace("Password", "ApiKey"), planted]
            {
                found += assert_gates_agree(&file.to_string_lossy(), &text);
            }
        }
    }
    assert!(found > 0);
}

#[test]
fn a_macro_with_a_keyword_does_not_cut_short_the_code_below_it() {
    let value = ["Zq7k", "x9Wv2Lm4Tn1Rc5Hy"].concat();
    for code in [
        "char api_key[\n#define A 33\nA] = \"@\";\n",
        "const char *api_key = x ? y\n#define A 0\n : \"@\";\n",
        "c = { name: \"api_key\",\n#define A 1\n , value: \"@\" };\n",
    ] {
        for above in ["#define KEY_LEN 32\n", "#define KEY_LEN 32\n/* key */\n"] {
            let text = above.to_owned() + &code.replace('@', &value);
            assert_eq!(assert_gates_agree("a.cpp", &text), 1, "{text}");
        }
    }
}

/// Gives the number of secrets.
fn assert_gates_agree(path: &str, text: &str) -> usize {
    let finder = Finder::new(&RULES, Options { explain: false, ..Options::LENIENT });
    // The gate lets a short text through unexamined.
    let text = &format!("{text}{}", format!("\n{:255}", "").repeat(64));
    let find = |finder: Finder| {
        let found = finder
            .find(Document { path, text, has_assignments: true }, &|| Role::Ordinary)
            .unwrap();
        found.reported.into_iter().map(|it| (it.rule, it.span, it.weight)).collect::<Vec<_>>()
    };
    let all = find(finder.exhaustive());
    assert_eq!(find(finder), all, "{path}: {text}");
    assert!(all.is_empty() || finder.may_find(text).unwrap(), "{path}: {text}");
    all.len()
}
