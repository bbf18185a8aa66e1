//! A code rule's findings take the same road as secrets.

use serde_json::json;

use super::{messages, project, rule, scan, with};
use crate::support::{Project, fake};

fn flagging_calls() -> Project {
    project(&[with(
        rule("calls", "(call) @c", "flag(q.captures.c, 'pass')"),
        "category",
        "SECURITY",
    )])
}

#[test]
fn only_lines_that_are_new_at_the_head_count() {
    let project = flagging_calls();
    let base = project.write("a.py", "old()\n").commit("Old");
    project.write("a.py", "old()\ngone()\n").commit("Add");
    project.write("a.py", "x = 1\nold()\nnew()\nmarked()  # kingfisher:ignore\n").commit("Change");
    let run = project.scan(&["--base", &base, "--head", "HEAD"]);
    assert_eq!((run.code, run.places()), (1, vec!["a.py:3".to_owned()]));
    assert_eq!(run.json()["silenced"][0]["line"], 4);
    assert_eq!(run.findings()[0]["fingerprint"], project.scan(&[]).findings()[1]["fingerprint"]);
}

#[test]
fn a_baseline_survives_moved_lines() {
    let project = flagging_calls();
    project.write("a.py", "f()\nf()\n").scan(&["--write-baseline", "known.json"]);
    project.write("a.py", "g()\nif x:\n    f()\nf()\nf()\n");
    assert_eq!(project.scan(&["--baseline", "known.json"]).places(), ["a.py:1", "a.py:5"]);
}

#[test]
fn a_fix_becomes_a_sarif_replacement() {
    let sarif =
        flagging_calls().write("a.py", "'😀'; f()\n").run(&["scan", "--format", "sarif"]).json();
    let result = &sarif["runs"][0]["results"][0];
    assert_eq!(result["ruleId"], "team/calls");
    assert_eq!(
        result["fixes"][0]["artifactChanges"][0]["replacements"],
        json!([{
            "deletedRegion": {"startLine": 1, "startColumn": 7, "endLine": 1, "endColumn": 10},
            "insertedContent": {"text": "pass"},
        }])
    );
}

#[test]
fn no_text_from_a_script_repeats_a_secret() {
    // The second is made of words, so only knowing it as a secret can hide it.
    let secrets = [fake::github_token(3), ["Winter", "Garden", "Monkey", "Table", "7!"].concat()];
    for secret in &secrets {
        let source = format!("connect(password='{secret}')\n");
        let echo = "const { c } = q.captures; say(c.text); say(c.text.slice(22)); flag(c, `safe(${c.text})`)";
        let rules =
            [rule("echo", "(call) @c", echo), rule("throws", "(call) @c", "throw code.slice(22)")];
        let project = project(&rules);
        project.write("a.py", source);
        for format in ["text", "json", "sarif"] {
            let run = project.run(&["scan", "--format", format]);
            run.assert_error(&["team/throws threw"]);
            assert!(run.stdout.contains("team/echo"));
            run.assert_hides(secret);
        }
    }
}

#[test]
fn a_word_of_the_rule_itself_is_not_taken_for_a_secret() {
    let unknown = fake::alphanumeric(4, 20);
    let visit = "say('use x509v3_crl for', q.captures.c.text); flag(q.captures.c, 'x509v3_crl()')";
    let run = scan(rule("newer", "(call) @c", visit), &format!("f({unknown})"));
    assert_eq!(messages(&run), ["found", "use x509v3_crl for f(********)"]);
    assert_eq!(run.findings()[1]["fixes"][0]["edits"][0]["text"], "x509v3_crl()");
}

#[test]
fn a_long_message_is_cut() {
    let run = scan(rule("long", "(call) @c", "say('word '.repeat(5000))"), "f()");
    assert_eq!(messages(&run), [format!("{}…", ["word"; 200].join(" "))]);
}
