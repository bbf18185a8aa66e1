//! Text, JSON and SARIF, and that none of them repeats a secret.

use crate::support::{Project, Run, fake, sarif};

fn sample() -> Project {
    let project = Project::folder();
    let text = format!(
        "import os\n\nGITHUB_TOKEN = \"{}\"\nconnect(user=\"app\", password=\"{}\", port=5432)\n",
        fake::github_token(1),
        fake::password(1)
    );
    project
        .write("app/settings.py", text)
        .write("skipped.log", "")
        .write(".kingfisherignore", "*.log\n");
    project
}

#[test]
fn text_reads_like_a_compilers() {
    insta::assert_snapshot!(sample().run(&["scan"]).stdout);
}

#[test]
fn json_keeps_its_fields() {
    insta::assert_snapshot!(sample().scan(&[]).stdout);
}

#[test]
fn colour_is_for_terminals_and_for_those_who_ask() {
    let project = sample();
    assert!(!project.run(&["scan"]).stdout.contains('\u{1b}'));
    assert!(
        Run::of(project.command().arg("scan").env("CLICOLOR_FORCE", "1"), b"")
            .stdout
            .contains('\u{1b}')
    );
}

#[test]
fn sarif_is_valid_and_has_what_code_scanning_needs() {
    let project = sample();
    project
        .write("ü #1%.txt", format!("😀é {}", fake::github_token(2)))
        .write("large", [b'a'; 2000]);
    project.run(&[
        "scan",
        "--format",
        "sarif",
        "--output",
        "out/r.sarif",
        "--max-file-size",
        "1kB",
    ]);
    let log = sarif::validated(&project.read("out/r.sarif"));
    let run = &log["runs"][0];
    assert_eq!(run["columnKind"], "utf16CodeUnits");
    assert_eq!(run["automationDetails"]["id"], "kingfisher-action/");
    assert_eq!(run["invocations"][0]["executionSuccessful"], false);
    for result in run["results"].as_array().unwrap() {
        let rule = &run["tool"]["driver"]["rules"][result["ruleIndex"].as_u64().unwrap() as usize];
        assert_eq!(rule["id"], result["ruleId"]);
        assert_eq!(rule["properties"]["security-severity"], "8.0");
        let texts = ["shortDescription", "fullDescription", "help"].map(|key| &rule[key]["text"]);
        let fingerprint = &result["partialFingerprints"]["primaryLocationLineHash"];
        assert!(
            texts.into_iter().chain([fingerprint]).all(|text| !text.as_str().unwrap().is_empty())
        );
    }
    let place = &run["results"][2]["locations"][0]["physicalLocation"];
    assert_eq!(place["artifactLocation"]["uri"], "%C3%BC%20%231%25.txt");
    assert_eq!(
        (&place["region"]["startColumn"], &place["region"]["endColumn"]),
        (&5.into(), &45.into())
    );

    let empty = sarif::validated(&Project::folder().run(&["scan", "--format", "sarif"]).stdout);
    assert_eq!(empty["runs"][0]["results"], serde_json::json!([]));
}

#[test]
fn no_output_repeats_a_secret_or_its_neighbour() {
    let [token, other] = [1, 2].map(fake::github_token);
    let (password, unknown, key) =
        (fake::password(1), fake::alphanumeric(9, 20), fake::private_key(1));
    let worded = ["blue", "walrus", "tango"].concat();
    let project = Project::folder();
    project.write(
        "a.py",
        format!(
            "import os\nf('{unknown}', password='{password}', t='{token}')  # {other} {password}\n"
        ),
    );
    project.write(
        "b.py",
        format!("import os\npassword = '{worded}'\ntoken = '{token}'  # not {worded}\n"),
    );
    project.write("c.txt", format!("{worded} {token}\n{unknown}:{other}\n{key}"));
    for format in ["text", "json", "sarif"] {
        let run = project.run(&["scan", "--format", format, "--explain"]);
        assert_eq!(run.code, 1);
        for secret in [&token, &other, &password, &unknown, &worded, key.lines().nth(1).unwrap()] {
            run.assert_hides(secret);
        }
    }
}

#[test]
fn a_file_name_cannot_steer_a_terminal_or_a_runner() {
    let project = Project::folder();
    project.write(
        "a\n::error::x\u{1b}[2J##[warning]\u{202e}.txt",
        format!("\u{1b}[31m{}", fake::github_token(1)),
    );
    for format in ["text", "json", "sarif"] {
        let run = Run::of(project.command().args(["scan", "--format", format]), b"");
        assert_eq!(run.code, 1);
        assert!(!run.stdout.contains("##[") && !run.stdout.contains('\u{1b}'));
        assert!(run.stdout.lines().all(|line| !line.trim_start().starts_with("::")));
    }
}

#[test]
fn a_word_in_front_of_a_secret_is_shown_only_if_it_names_one() {
    let (token, worded) = (fake::github_token(1), ["Winter", "2024"].concat());
    let text = format!(
        "bob:{worded}:{token}\npassword {worded} {token}\nhorse-staple:{token}\nconst TOKEN: &str = \"{token}\";\n"
    );
    let findings = Project::folder().write("a.rs", text).scan(&[]).findings();
    let snippets: Vec<_> = findings.iter().map(|one| one["snippet"].as_str().unwrap()).collect();
    assert_eq!(snippets[..3], ["…ghp_********"; 3]);
    assert_eq!(snippets[3], "const TOKEN: &str = \"ghp_********\";");
}

#[test]
fn an_error_in_a_settings_file_does_not_quote_it() {
    let (token, worded) = (fake::github_token(1), ["sun", "flowers"].concat());
    let run =
        Project::folder().write(".kingfisherignore", format!("\n{token}[z-a]")).run(&["scan"]);
    run.assert_error(&[".kingfisherignore, line 2", "invalid range"]);
    run.assert_hides(&token);
    let run =
        Project::folder().write(".kingfisher.toml", format!("allow = ['{worded}']")).run(&["scan"]);
    run.assert_error(&["invalid type"]);
    run.assert_hides(&worded);
}

#[cfg(feature = "tree-sitter")]
#[test]
fn a_code_rule_cannot_quote_a_secret_altered_or_with_the_secret_rules_off() {
    let rule = "name: quote\nlanguage: PYTHON\nseverity: ERROR\ncategory: SECURITY\nis_published: true\n\
        tree_sitter_query: '(string_content) @n'\n\
        code: 'function visit(q) { const n = q.captures.n; addError(buildError(n.start.line, n.start.col, n.end.line, n.end.col, n.text.slice(0, 9).toUpperCase())); }'\n";
    let (project, worded) = (Project::folder(), ["blue", "walrus", "tango"].concat());
    project
        .write("team/ruleset.yaml", "name: team\n")
        .write("team/quote.yaml", rule)
        .write("a.py", format!("password = '{worded}'\n"));
    let run = project.scan(&["--no-builtin-rules", "--rules", "team"]);
    assert_eq!(run.rules(), ["team/quote"]);
    assert!(!run.stdout.to_lowercase().contains("walr"), "{}", run.stdout);
}
