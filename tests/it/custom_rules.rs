//! Users' secret rules: our YAML, Kingfisher's and Nosey Parker's, and gitleaks' files.

use crate::support::{Project, fake};

fn rule(body: &str) -> String {
    format!("rules:\n  - id: corp.key\n    name: Corp key\n    {}\n", body.replace('\n', "\n    "))
}

#[test]
fn every_built_in_rule_passes_its_examples() {
    let run = Project::folder().run(&["rules", "test"]);
    assert_eq!(run.code, 0, "{}{}", run.stdout, run.stderr);
    assert!(!run.stdout.contains("without tests"), "{}", run.stdout);
    assert!(Project::folder().run(&["rules", "list"]).stdout.lines().count() >= 300);
}

#[test]
fn rules_test_fails_on_a_wrong_example() {
    let body = "token: 'corp_[a-z0-9]{20}'\nexamples: ['corp_{{loweralnum:20}}', 'corp_short']\nnegative_examples: ['corp_{{loweralnum:20}}']";
    let run = Project::folder().write("r.yml", rule(body)).run(&["rules", "test", "r.yml"]);
    assert_eq!(run.code, 1);
    insta::assert_snapshot!(run.stdout, @r"
    FAILED corp.key: example 2 is not found: the rule does not match it
    FAILED corp.key: negative example 1 is found
    1 rule: 1 passed, 2 failed
    ");
}

#[test]
fn another_tools_yaml_loads_and_its_keyword_pattern_is_verified() {
    let body = "pattern: |\n  (?xi) \\b corpnet (?# the vendor) (?:.|[\\n\\r]){0,24}? \\b ([a-z0-9]{24}) \\b\nmin_entropy: 3.0\nconfidence: high\nvalidation:\n  type: Http";
    let (project, value) = (Project::folder(), fake::alphanumeric(1, 24));
    project.write("rules/r.yaml", rule(body));
    project.write("a.py", format!("corpnet_handle = '{value}'\n# corpnet_handle = '{value}'\n"));
    let run = project.scan(&["--rules", "rules"]);
    assert_eq!((run.places(), run.rules()), (vec!["a.py:1".into()], vec!["corp.key".into()]));
    assert!(run.stderr.contains("`validation` is not supported and is ignored in corp.key"));
}

#[test]
fn a_pattern_is_profiled_by_its_shape() {
    for (pattern, profile) in [
        (r"\b(corp_[a-z0-9]{20})\b", "self-identifying"),
        (r"(?i)corp.{0,20}(ck_[a-z0-9]{20})", "self-identifying"),
        (r"Authorization: Corp (\w{20})", "self-identifying"),
        (r"corp://\w+:(\w+)@", "self-identifying"),
        (r"(?i)corp.{0,20}\b([a-z0-9]{20})\b", "context-dependent"),
        (r#"corp_key\s*=\s*"(\w{20})""#, "context-dependent"),
    ] {
        let project = Project::folder();
        project.write("r.yml", rule(&format!("pattern: '{pattern}'")));
        let listed =
            project.run(&["rules", "list", "--no-builtin-rules", "--rules", "r.yml"]).stdout;
        assert!(listed.contains(profile), "{pattern}: {listed}");
    }
}

#[test]
fn a_pattern_too_much_for_vectorscan_still_runs() {
    let project = Project::folder();
    project.write(
        "r.yml",
        rule("pattern: 'corp_(?:(?:(?:[a-z]\\d?){24}-?){24}){20}|corp_\\p{Greek}{6}'\nshape: any"),
    );
    assert_eq!(
        project.write("a.txt", "x\ncorp_αβγδεζ").scan(&["--rules", "r.yml", "a.txt"]).places(),
        ["a.txt:2"]
    );
}

#[test]
fn a_broken_rule_names_its_file_id_and_cause() {
    let good = rule("token: 'corp_[a-z]{20}'");
    for (file, text, cause) in [
        ("r.yml", rule("pattern: 'corp_(['"), "unclosed"),
        ("r.yml", rule("pattern: 'a*'"), "empty text"),
        ("r.yml", rule("token: abc\nconfidence: sure"), "confidence"),
        ("r.yml", rule("confidence: low"), "exactly one of"),
        ("r.yml", format!("{good}{}", &good[7..]), "duplicate id"),
        ("r.toml", "[[rules]]\nid = 'corp.key'\nregex = '(?=a)'".to_owned(), "look-around"),
        (
            "r.toml",
            "[[rules]]\nid = 'corp.key'\nregex = '(a)'\nsecretGroup = 2".to_owned(),
            "no group 2",
        ),
    ] {
        Project::folder()
            .write(file, text)
            .scan(&["--rules", file])
            .assert_error(&[file, "corp.key", cause]);
    }
    let clash = good.replace("corp.key", "generic.password");
    Project::folder().write("r.yml", clash).scan(&["--rules", "r.yml"]).assert_error(&["built-in"]);
}

const GITLEAKS: &str = r#"
[extend]
useDefault = true
disabledRules = ["private-key", "no-such-rule"]

[[rules]]
id = "corp-ticket"
description = "Corp ticket"
regex = '''{(tkt)/([\w-.]{12})}'''
secretGroup = 2
entropy = 2.5
keywords = ["TKT"]
path = '''\.txt$'''
[[rules.allowlists]]
stopwords = ["Demo"]
[[rules.allowlists]]
condition = "AND"
regexTarget = "line"
regexes = ['^sandbox']
paths = ['^a\.']
[[rules.required]]
id = "other"

[[rules]]
id = "keystore"
path = '''\.p12$'''

[[rules]]
id = "github-pat"
[rules.allowlist]
paths = ['^docs/']

[allowlist]
paths = ['^vendor/']
"#;

#[test]
fn a_gitleaks_config_is_picked_up_and_obeyed() {
    let project = Project::folder();
    let ticket = format!("{{tkt/{}}}", fake::alphanumeric(1, 12));
    let lines = format!("{ticket}\nsandbox {ticket}\n{{tkt/aaaaaaaaaaab}}\n{{tkt/demo7Hq2Lx9Z}}\n");
    project
        .write(".gitleaks.toml", GITLEAKS)
        .write("a.txt", &lines)
        .write("b.txt", &lines)
        .write("c.md", &lines);
    project.write("key.pem", fake::private_key(1)).write("store.p12", "\0\u{1}");
    for path in ["docs/t", "vendor/t", "src/t"] {
        project.write(path, fake::github_token(1));
    }
    let run = project.scan(&[]);
    assert_eq!(run.places(), ["a.txt:1", "b.txt:1", "b.txt:2", "src/t:1", "store.p12:1"]);
    assert_eq!(run.findings()[0]["column"], 6);
    for notice in [".gitleaks.toml", "`required` is not supported", "no-such-rule"] {
        assert!(run.stderr.contains(notice), "{}", run.stderr);
    }
}

#[test]
fn a_gitleaks_config_can_extend_and_override_another() {
    let project = Project::folder();
    let rule = |id: &str, regex: &str| format!("[[rules]]\nid = '{id}'\nregex = '{regex}'\n");
    project.write("base.toml", rule("one", "first-[0-9]{4}") + &rule("two", "second-[0-9]{4}"));
    project.write(
        "own.toml",
        format!("[extend]\npath = 'base.toml'\n{}", rule("two", "third-[0-9]{4}")),
    );
    project.write("a.txt", "first-1839\nsecond-1839\nthird-1839\n");
    assert_eq!(project.scan(&["--rules", "own.toml"]).places(), ["a.txt:1", "a.txt:3"]);
}

#[test]
fn a_gitleaksignore_entry_follows_its_secret_and_hides_no_other() {
    let project = Project::repo();
    let [old, new, loose] = [1, 2, 3].map(fake::github_token);
    let commit = project.write("a.txt", &old).commit("Add");
    project.write("a.txt", format!("{new}\n{old}\n")).write("b.txt", format!("{loose}\n{loose}\n"));
    project.write(
        ".gitleaksignore",
        format!("# known\n{commit}:a.txt:github-pat:1\nb.txt:github-pat:2\nnonsense\n"),
    );
    let run = project.scan(&[]);
    assert_eq!(run.places(), ["a.txt:1", "b.txt:1"]);
    assert!(run.stderr.contains(".gitleaksignore, line 4"));
}

#[test]
fn an_allowlist_reaches_our_rules_only_for_an_id_that_the_config_does_not_define() {
    let project = Project::folder();
    project.write("a.env", format!("DB_PASSWORD={}", fake::password(1)));
    let config = |regex: &str| {
        format!(
            "[extend]\nuseDefault = true\n[[rules]]\nid = 'generic-api-key'\n{regex}\n[rules.allowlist]\npaths = ['env']\n"
        )
    };
    assert_eq!(project.write(".gitleaks.toml", config("")).scan(&[]).code, 0);
    assert_eq!(project.write(".gitleaks.toml", config("regex = 'key-[0-9]+'")).scan(&[]).code, 1);
}
