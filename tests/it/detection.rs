//! What is a secret and what is not, with every built-in rule on.

use base64::Engine;
use base64::prelude::{BASE64_STANDARD, BASE64_URL_SAFE_NO_PAD};

use crate::support::{Project, Run, fake};

fn scan(path: &str, text: &str) -> Run {
    Project::folder().write(path, text).scan(&[])
}

/// The values come in halves, so that this file passes its own scan.
#[track_caller]
fn assert_each_is_found(name: &str, halves: &[(&str, &str)]) {
    let lines: Vec<_> = halves.iter().map(|(a, b)| format!("{name} = '{a}{b}'\n")).collect();
    let expected: Vec<_> = (1..=lines.len()).map(|line| format!("a.py:{line}")).collect();
    assert_eq!(scan("a.py", &lines.concat()).places(), expected);
}

#[test]
fn the_most_specific_rule_gives_the_single_finding() {
    let token = fake::github_token(1);
    let run =
        scan("a.env", &format!("API_TOKEN={token}\nURL=https://bot:{token}@github.com/o/r\n"));
    assert_eq!(run.rules(), ["github.personal-access-token"; 2]);
}

#[test]
fn a_failed_checksum_lowers_confidence_and_hides_nothing() {
    let run =
        scan("a.txt", &format!("{}\nghp_{}\n", fake::github_token(1), fake::alphanumeric(2, 36)));
    let confidences: Vec<_> = run.findings().iter().map(|one| one["confidence"].clone()).collect();
    assert_eq!(confidences, ["high", "medium"]);
}

#[test]
fn a_token_must_stand_alone_but_an_escape_separates() {
    let token = fake::github_token(1);
    let run = scan("a.txt", &format!("x{token}\n\\n{token}\n%3D{token}\n{token},{token}\n"));
    assert_eq!(run.places(), ["a.txt:2", "a.txt:3", "a.txt:4", "a.txt:4"]);
}

#[test]
fn base64_is_opened_and_the_finding_points_at_the_encoded_text() {
    let inner = format!("first={}\npassword={}\n", fake::github_token(1), fake::password(1));
    let encoded = BASE64_STANDARD.encode(&inner);
    let run = scan("a.py", &format!("# {encoded}\n"));
    assert_eq!(run.findings().len(), 2);
    for finding in run.findings() {
        assert_eq!(
            (&finding["column"], &finding["end_column"]),
            (&3.into(), &(3 + encoded.len()).into())
        );
    }
    run.assert_hides(&encoded[..encoded.len() - 2]);

    let key = BASE64_STANDARD.encode(fake::private_key(1));
    let wrapped: Vec<_> = key.as_bytes().chunks(76).map(String::from_utf8_lossy).collect();
    let twice = BASE64_URL_SAFE_NO_PAD.encode(BASE64_STANDARD.encode(fake::github_token(2)));
    let run = scan("a.txt", &format!("{}\n\npath/to/{twice}\n", wrapped.join("\r\n  ")));
    assert_eq!(run.rules(), ["private-key.pem", "github.personal-access-token"]);
}

#[test]
fn json_in_a_string_is_data_but_prose_in_one_is_not() {
    let value = fake::password(1);
    let text = format!(
        "send('''\n{{\"refresh_token\": \"{value}\"}}''')\nprint('set token = \"{value}\"')\n"
    );
    assert_eq!(scan("a.py", &text).places(), ["a.py:2"]);
}

#[test]
fn passwords_that_people_choose_are_found() {
    let halves = [
        ("Summer", "2024!"),
        ("hun", "ter2"),
        ("P@ssw", "0rd!"),
        ("Super", "Secret123"),
        ("sun", "shine"),
        ("correct horse ", "battery staple"),
        ("Welcome", "1!"),
        ("dragon", "1987"),
        ("Admin", "@123"),
        ("blue-walrus", "-tango"),
        ("Tr0ub4", "dor&3"),
        ("My$ecure", "Pa55"),
        ("john.", "Smith1984"),
    ];
    assert_each_is_found("db_password", &halves);
}

#[test]
fn what_only_looks_like_a_secret_is_passed_over() {
    let (hex, random) =
        ("9f3a7c1e5b".to_owned() + "08d246e1a9c7f350b8d4e62a1c9f70", fake::alphanumeric(1, 32));
    let values = [
        "changeme",
        "password",
        "<your password>",
        "${DB_PASSWORD}",
        "$DB_PASSWORD",
        "{{ vault_pw }}",
        "%DB_PASS%",
        "********",
        "xxxxxxxx",
        "12345678",
        "02030405060708090a0b0c",
        "DB_PASSWORD",
        "Enter your password",
        "Mot de passe",
        "Пароль",
        "/run/secrets/db",
        "ENC(abc123def456)",
        "required",
        "my-secret-password",
        "^4.17.21",
        "user.password",
        "pwdmodule.c",
        "YOUR_PASSWORD_HERE",
        "%s",
        "Y2hhbmdlbWU=",
        "required|min:8",
    ];
    let mut text: String = values.iter().map(|value| format!("password = '{value}'\n")).collect();
    for name in ["commit", "token_sha256", "public_key", "secret_name", "cache_key", "api_key_id"] {
        text += &format!("{name} = '{hex}'\n");
    }
    text += &format!("api_key = 'pk_live_{random}'\ntoken = 'ghp_{}'\n", "x".repeat(36));
    text += &format!("password = '$2b$12${random}'\nurl = 'https://user:pass@example.com'\n");
    assert_eq!(scan("a.py", &text).places(), [""; 0]);

    let lock = format!(
        r#"{{"js-tokens": "^4.0.0", "jsonwebtoken": "9.0.2-beta.1", "auth-token": "sha512-{random}"}}"#
    );
    assert_eq!(scan("package-lock.json", &lock).places(), [""; 0]);
    assert_eq!(scan("locales/sw.yml", &format!("password: {}\n", "nywila")).places(), [""; 0]);
}

#[test]
fn labels_steps_and_badges_are_no_secrets() {
    let (project, random) = (Project::folder(), fake::alphanumeric(1, 10));
    project.write("lang/sq/auth.php", format!("<?php return ['password' => 'Fjal{}'];", "kzimi"));
    project.write("a.py", format!("password = '{}6{}'", "パスワードは", "文字以上にしてください"));
    project.write("b.cs", format!("var scaleFirstPass = \"{}\";", "vpp=w=2:afbc=1"));
    project.write("c.ts", format!("enum Brand {{ AcmePasswordManager = '{random}' }}"));
    project.write(
        "d.md",
        format!("<img src=\"https://img.shields.io/c?style=flat&token={random}\"/></a>"),
    );
    assert_eq!(project.scan(&[]).places(), [""; 0]);
}

#[test]
fn a_row_in_a_table_of_hashes_is_no_secret_but_one_in_a_list_of_secrets_is() {
    let mut random = fastrand::Rng::with_seed(1);
    let mut table = |name: fn(usize) -> String| {
        let names = (0..20).map(name).chain(["api_key".to_owned()]);
        names.map(|name| format!("{name}: {:032x}\n", random.u128(..))).collect::<String>()
    };
    assert_eq!(scan("a.yml", &table(|row| format!("page_{row}"))).places(), [""; 0]);
    assert_eq!(scan("a.yml", &table(|row| format!("shop_{row}_token"))).places().len(), 21);
    assert_eq!(scan("a.yml", &table(|row| format!("id_{}", row % 5))).places(), ["a.yml:21"]);
    let environment = table(|row| format!("page_{row}")).to_uppercase();
    assert_eq!(scan("a.yml", &environment).places(), ["a.yml:21"]);
}

#[test]
fn generated_keys_are_found_though_a_part_looks_like_a_template_or_a_word() {
    let halves = [
        ("k2!v9^x$(@v)8q", "w#7z&j4+b=0f"),
        ("sit(#f=q7v!x2^", "9k&zp@4j"),
        ("7%s}Zj!B^D|=m2", "#q&9Xw@t"),
        ("f3fca79decafe7", "dead71beefedc812b"),
        ("0xtUq4Zw", "k7GvhP2m"),
    ];
    assert_each_is_found("api_key", &halves);
}

#[test]
fn a_key_of_bytes_is_one_finding_and_none_of_it_is_shown() {
    let mut random = fastrand::Rng::with_seed(1);
    let mut row = || (0..8).map(|_| format!("{:#04x}, ", random.u8(..))).collect::<String>();
    let run = scan("a.c", &format!("uint8_t aes_key[] = {{ {}\n  {}\n}};\n", row(), row()));
    assert_eq!(run.rules(), ["generic.key-bytes"]);
    assert_eq!(run.findings()[0]["end_line"], 2);
    assert!(!run.stdout.contains("0x"), "{}", run.stdout);
}

#[test]
fn confidence_decides_what_is_shown_and_what_fails() {
    let project = Project::folder();
    project.write("r.yml", "rules: [{id: low, token: 'low_[A-Za-z0-9]{20}', confidence: low}]");
    project.write("a.txt", format!("low_{}", fake::alphanumeric(1, 20)));
    let hidden = project.scan(&["--rules", "r.yml"]);
    assert_eq!(
        (hidden.places().len(), &hidden.json()["summary"]["below_confidence"]),
        (0, &1.into())
    );
    let shown = project.scan(&["--rules", "r.yml", "--min-confidence", "low"]);
    assert_eq!((shown.code, &shown.findings()[0]["level"]), (0, &"warning".into()));
    assert_eq!(
        project.scan(&["--rules", "r.yml", "--min-confidence", "low", "--fail-on", "warning"]).code,
        1
    );
}

#[test]
fn candidates_are_kept_in_their_usual_forms_where_no_verifier_runs() {
    let (project, value) = (Project::folder(), fake::password(1));
    project.write("a.yml", format!("- name: DB_PASSWORD\n  value: {value}\n"));
    project.write("b.py", format!("password: str | None = '{value}'\n"));
    project.write("c.tf", format!("variable \"db_password\" {{ default = \"{value}\" }}\n"));
    project.write("d.js", format!("run(process.env.DB_PASSWORD || '{value}');\n"));
    assert_eq!(project.scan(&["--turbo"]).json()["summary"]["unverified_dropped"], 4);
    assert_eq!(
        project.scan(&["--turbo", "--unverified", "keep"]).places(),
        ["a.yml:2", "b.py:1", "c.tf:1", "d.js:1"]
    );
}
