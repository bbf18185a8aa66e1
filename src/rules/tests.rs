use std::sync::LazyLock;

use proptest::prelude::*;

use super::expression::Expression;
use super::pattern::{Pattern, SecretPart};
use super::rule::{Matcher, Rule};
use super::{RuleSet, go_regex, template, yaml};
use crate::testing::seeded;

fn any_pattern() -> impl Strategy<Value = String> {
    let atom = prop::sample::select(vec![
        "a",
        "ab",
        "aaaa",
        "é",
        "[ab]",
        "[^a]",
        ".",
        r"\b",
        "(?i:B)",
        r"\pL",
        "(?m:^)",
        r"\ba",
        r"(?i:\bb)",
        "[ab]b[ab]",
    ]);
    atom.prop_map(str::to_owned).prop_recursive(3, 8, 3, |inner| {
        let repeat = prop::sample::select(vec!["?", "*", "+", "{2}", "{1,30}?", "{26,}"]);
        prop_oneof![
            prop::collection::vec(inner.clone(), 2..4).prop_map(|parts| parts.concat()),
            (inner.clone(), inner.clone()).prop_map(|(a, b)| format!("({a}|{b})")),
            (inner, repeat).prop_map(|(part, repeat)| format!("(?:{part}){repeat}")),
        ]
    })
}

fn set_of(source: &str) -> Option<RuleSet> {
    let (pattern, trigger) = Pattern::new(source, SecretPart::FirstGroup).ok()?;
    let mut set = RuleSet::default();
    set.extend(vec![Rule::new("test".to_owned(), Matcher::Pattern(pattern), trigger)]).unwrap();
    Some(set)
}

#[test]
fn a_trigger_that_vectorscan_refuses_leaves_its_rule_to_run_on_every_file() {
    let rule =
        |trigger: &str| Rule::new(trigger.to_owned(), Matcher::WholeFile, Some(trigger.to_owned()));
    let mut set = RuleSet::default();
    set.extend(vec![rule("one"), rule("(?<=a)b"), rule("two")]).unwrap();
    assert_eq!(set.to_apply(&[]).map(|it| it.0).collect::<Vec<_>>(), [1]);
    assert_eq!(set.hits("two", &[]).unwrap()[0].id, 2);
}

#[test]
fn only_a_pattern_that_stays_close_to_a_long_run_is_looked_for_there_alone() {
    for (source, expected) in [
        ("re_[a-z0-9]{23,}", true),
        ("[MN][a-z]([0-9]{21})-x", true),
        ("re_[a-z0-9]{22}", false),
        ("re_[a-z0-9_]{40}", false),
        ("re_[a-z]{12}-[a-z]{12}", false),
        ("re_(?:[a-z]{30}|x)", false),
        ("re_.*[a-z]{30}", false),
        // Its trigger ends with the run.
        (r"[MN][a-z]{5}[a-z0-9]{17}\.\w+", true),
    ] {
        let (pattern, _) = Pattern::new(source, SecretPart::Token).unwrap();
        assert_eq!(pattern.is_near_long_run, expected, "{source}");
    }
}

#[test]
fn a_trigger_with_a_short_literal_starts_at_a_rarer_one() {
    for (source, expected) in [
        ("(?:ab|cde)_[0-9]+key1[0-9]{16}", r"key1(?:[\x30-\x39]){16,16}"),
        ("a[bc]d[0-9]+", r"abd(?:[\x30-\x39]){1,1}|acd(?:[\x30-\x39]){1,1}"),
        // Rare already.
        ("(?:abc|def)g[0-9]+key1x{16}", r"(?:abc|def)g(?:[\x30-\x39]){1,}key1(?:x){16,16}"),
        // The later one alone would match too much.
        ("abc[0-9]+key1", r"abc(?:[\x30-\x39]){1,}key1"),
    ] {
        let (_, trigger) = Pattern::new(source, SecretPart::Token).unwrap();
        assert_eq!(trigger.as_deref(), Some(expected));
    }
}

#[test]
fn a_trigger_keeps_the_boundary_in_front_of_a_choice() {
    let set = set_of(r"(?i)(?:\bkey|secret)=").unwrap();
    let ends =
        |text: &str| set.hits(text, &[]).unwrap().iter().map(|it| it.end).collect::<Vec<_>>();
    assert_eq!(ends("key= monkey= éKEY= mysecret="), [4, 19, 29]);
}

#[test]
fn go_expressions_keep_their_meaning() {
    for (source, matching, other) in [
        (r"^\${\w+}$", "${a}", "$a"),
        (r"^[\w-.]{2}$", "-.", "a,"),
        (r"^[[a&&b]$", "&", "c"),
        (r"^[]a-c-e]$", "-", "d"),
        (r"^\Qa.b\E\<$", "a.b<", "axb<"),
        (r"^[[:digit:]x]{2,}{,1}$", "1x{,1}", "1x"),
    ] {
        let expression = Expression::new(&go_regex::translate(source)).unwrap();
        assert!(
            expression.is_match(matching).unwrap() && !expression.is_match(other).unwrap(),
            "{source}"
        );
    }
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn a_trigger_fires_inside_every_match(source in any_pattern(), text in "[abBé \n]{0,12}a{0,30}[bé]{0,30}") {
        let Some(set) = set_of(&source).filter(|set| set.to_apply(&[]).next().is_none()) else { return Ok(()) };
        let Matcher::Pattern(pattern) = &set.rules()[0].matcher else { unreachable!() };
        let hits = set.hits(&text, &[]).unwrap();
        for found in pattern.expression.regex().unwrap().find_iter(text.as_bytes()) {
            prop_assert!(hits.iter().any(|hit| (found.start()..=found.end()).contains(&(hit.end as usize))));
        }
    }

    #[test]
    fn a_keyword_has_a_hit_in_its_last_word_however_it_is_joined(
        words in prop::collection::vec(("[a-zA-Z0-9]{1,10}", "[_.: -]?"), 1..5),
    ) {
        let keyword = words.iter().map(|(word, _)| word.to_lowercase()).collect::<Vec<_>>().join("_");
        let mut set = RuleSet::default();
        set.extend(yaml::parse(&format!("rules: [{{id: a, keywords: ['{keyword}'], value: x}}]")).unwrap().rules).unwrap();
        let text: String = words.iter().map(|(word, joint)| format!("{joint}{word}")).collect();
        let last_word = text.len() - words[words.len() - 1].0.len();
        prop_assert!(set.hits(&text, &[]).unwrap().iter().any(|hit| hit.end as usize > last_word));
    }

    #[test]
    fn a_quoted_go_literal_matches_itself(noise in r"[\[\]{}\\^:\-QExpé1,]{0,12}", literal in "[ -DF-~é]{1,12}") {
        go_regex::translate(&noise);
        let expression = Expression::new(&go_regex::translate(&format!(r"^\Q{literal}\E$"))).unwrap();
        prop_assert!(expression.is_match(&literal).unwrap());
    }

    #[test]
    fn text_without_a_template_is_left_alone(text in r"[{}()\[\]é\-a4]{0,24}") {
        prop_assert_eq!(template::fill(&text, &mut fastrand::Rng::with_seed(1)), text);
    }

    #[test]
    fn any_pattern_is_a_rule_or_an_error_that_names_it(source in r"[()?#\[\]\\a*|é{}1]{1,12}") {
        if let Err(error) = yaml::parse(&format!("rules: [{{id: mine, pattern: '{source}'}}]")) {
            prop_assert_eq!(error.to_string(), "rule mine");
        }
    }
}

static BUILTIN: LazyLock<RuleSet> = LazyLock::new(|| RuleSet::builtin().unwrap());

fn prebuilt_expressions() -> Vec<&'static Expression> {
    let mut all = Vec::new();
    for rule in BUILTIN.rules().iter().filter(|rule| rule.generic) {
        if let Matcher::Assignment(keywords) = &rule.matcher {
            all.extend(keywords.names.iter().chain([&keywords.value]).chain(&rule.except));
        }
    }
    all
}

#[test]
fn the_generic_rules_need_nothing_compiled() {
    let all = prebuilt_expressions();
    assert!(!all.is_empty() && all.iter().all(|expression| expression.automaton().is_some()));
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn an_automaton_answers_as_its_expression_does(
        text in "(pass|word|pw|key|token|secret|api|db|pk|MI|_|_|[0-9]{1,5}|[A-Z]{1,9}|[ -/é\n]){0,6}",
    ) {
        for expression in prebuilt_expressions() {
            let expected = expression.regex().unwrap().is_match(text.as_bytes());
            prop_assert_eq!(expression.is_match(&text).unwrap(), expected, "{}", expression.source);
        }
    }
}
