//! Rule files in their several forms, and the `rules` commands.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use serde_json::{Value, json};
use sha2::{Digest, Sha256};

use super::{assert_holds, project, rule, with};
use crate::support::{Project, fake};

/// A rule as Datadog exports it.
fn encoded(name: &str) -> Value {
    let plain = rule(name, "(call) @call", "say('found')");
    let encode = |key: &str| STANDARD.encode(plain[key].as_str().unwrap());
    let sum: String = Sha256::digest(encode("code")).iter().map(|b| format!("{b:02x}")).collect();
    json!({
        "name": name, "language": "PYTHON", "severity": "NOTICE", "category": "NEW_KIND",
        "rule_type": "TREE_SITTER_QUERY", "code": encode("code"), "checksum": sum,
        "tree_sitter_query": encode("tree_sitter_query"), "cwe": "", "pattern": null,
        "short_description": STANDARD.encode("No calls"), "description": null, "unknown": [1],
        "tests": [{"filename": "a.py", "code": STANDARD.encode("f(g())"), "annotation_count": 2}],
    })
}

#[test]
fn json_rulesets_and_api_responses_load() {
    let mut from_api = with(encoded("three"), "type", "TREE_SITTER_QUERY");
    from_api.as_object_mut().unwrap().remove("rule_type");
    let kotlin = with(encoded("other"), "language", "KOTLIN");
    let list = json!([{"name": "set", "rules": [encoded("one"), encoded("set/two"), kotlin]}]);
    let response = json!({"data": {"attributes": {"name": "api", "rules": [from_api]}}});
    let project = Project::folder();
    project.write("r/list.json", list.to_string()).write("r/api.json", response.to_string());

    let run = project.write("a.py", "f()").scan(&["--rules", "r", "--no-builtin-rules"]);
    assert_eq!(
        (run.code, run.rules()),
        (0, ["api/three", "set/one", "set/two"].map(String::from).into())
    );
    assert_holds(&run.stderr, &["warning", "KOTLIN", "set/other"]);
    assert_holds(&project.run(&["rules", "test", "r"]).stdout, &["3 rules: 3 passed, 0 failed"]);
    assert_holds(&project.run(&["rules", "list", "--rules", "r"]).stdout, &["set/two", "No calls"]);
}

#[test]
fn a_bad_rule_file_stops_the_scan() {
    for (key, value, cause) in [
        ("checksum", "00", "checksum"),
        ("rule_type", "REGEX", "REGEX"),
        ("severity", "FATAL", "FATAL"),
        ("tree_sitter_query", "(call) @call", "not Base64"),
    ] {
        let file = json!([{"name": "set", "rules": [with(encoded("one"), key, value)]}]);
        let run = Project::folder().write("r.json", file.to_string()).scan(&["--rules", "r.json"]);
        run.assert_error(&["r.json: rule one", cause]);
    }
    let project = project(&[rule("one", "(call) @c", "")]);
    project.write("rules/copy.yaml", rule("one", "(list) @c", "").to_string());
    project.scan(&[]).assert_error(&["team/one: duplicate id", "rules/copy.yaml"]);
    project
        .write("rules/copy.yaml", "name: two\ncode: x\n")
        .scan(&[])
        .assert_error(&["copy.yaml", "language"]);
}

#[test]
fn a_yaml_rule_takes_its_ruleset_from_the_folder() {
    let published = rule("one", "(call) @c", "say('found')");
    let draft = with(with(published.clone(), "name", "draft"), "is_published", false);
    let project = project(&[published.clone(), draft]);
    project
        .write(".kingfisher.toml", "")
        .write("a.py", "f()")
        .write("lone.yml", published.to_string());
    project.write("rules/static-analysis.datadog.yml", "rulesets: [team]\n");
    for path in ["rules", "rules/one.yaml", "rules/ruleset.yaml"] {
        assert_eq!(project.scan(&["--rules", path]).rules(), ["team/one"], "{path}");
    }
    assert_eq!(project.scan(&["--rules", "lone.yml"]).rules(), ["custom/one"]);
}

#[test]
fn a_failed_test_shows_findings_and_console_output() {
    let token = fake::github_token(1);
    let test = |code: &str, count: u8| json!({"filename": "t.py", "code": code, "annotation_count": count});
    let visit = "console.log('saw', 1, { a: [null] }, q.captures.c.children[0], code); flag(q.captures.c, 'g()')";
    let tests =
        [test("f()", 1), test(&format!("\nf('{token}')"), 0), with(test("f()", 1), "fixed", "h()")];
    let counted = with(rule("counted", "(call) @c", visit), "tests", tests.to_vec());
    let crashing = with(rule("crashing", "(call) @c", "throw 'oh'"), "tests", vec![test("f()", 0)]);

    let run = project(&[counted, crashing, rule("unparsed", "(call) @c", "let;")])
        .run(&["rules", "test", "rules"]);
    assert_eq!(run.code, 1);
    assert_holds(
        &run.stdout,
        &[
            "team/counted: test 2 (t.py): expected 0 findings, got 1",
            r#"console: saw 1 {"a":[null]} {"cstType":"identifier","fieldName":"function","start":{"line":2,"col":1}"#,
            "finding at 2:1: found",
            "test 3 (t.py): the fixes do not give",
            "team/crashing: test 1 (t.py): the rule threw oh",
            "team/unparsed: the script threw at script line 1: SyntaxError",
            "1 passed, 4 failed",
        ],
    );
    run.assert_hides(&token);
}

#[test]
fn the_tree_shows_errors_and_no_secret() {
    let (project, password) = (Project::folder(), fake::password(2));
    project.write("a.js", format!("const password = '{password}';\nf(1;")).write("a.txt", "");
    let run = project.run(&["rules", "ast", "a.js"]);
    assert_holds(&run.stdout, &["name: (identifier) ; 1:7-1:15 password", "(MISSING \")\")"]);
    run.assert_hides(&password);
    project.run(&["rules", "ast", "a.txt"]).assert_error(&["a.txt", "extensions"]);
    project.run(&["rules", "ast", "gone.py"]).assert_error(&["gone.py"]);
}

#[test]
fn the_built_in_pack_passes_its_tests_and_waits_to_be_asked_for() {
    let project = Project::folder();
    let tested =
        project.run(&["rules", "test", concat!(env!("CARGO_MANIFEST_DIR"), "/rules/code")]);
    assert_eq!((tested.code, tested.stderr.as_str()), (0, ""), "{}", tested.stdout);
    assert!(!tested.stdout.contains("without tests"));
    let listed = project.run(&["rules", "list", "--code-rules", "--no-builtin-rules"]).stdout;
    assert_holds(&tested.stdout, &[&format!("{} rules:", listed.lines().count())]);

    let code = "requests.get(url, verify=False)\ntoken = random.random()\n";
    project.write("app.py", code).write("tests/app.py", code);
    assert!(project.scan(&[]).findings().is_empty());
    assert_eq!(project.scan(&["--code-rules"]).places(), ["app.py:1", "app.py:2"]);
    assert_eq!(project.scan(&["--code-rules", "--fix"]).code, 0);
    let fixed = "requests.get(url, verify=True)\ntoken = random.SystemRandom().random()\n";
    assert_eq!(project.read("app.py"), fixed);
}
