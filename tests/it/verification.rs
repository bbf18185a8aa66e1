//! Context verification: the fixtures of every language, the gates, encodings and hostile files.

mod encodings;
mod gates;
mod hostile;

use crate::support::{Project, fake};

/// A fixture is a source file with `@YES` where a secret must be found and `@NO` where it must not.
const FIXTURES: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/fixtures/verification");
const MARKS: [&str; 2] = ["@YES", "@NO"];

/// Writes a copy of the fixture for each mark, with a password there and nowhere else, so that no
/// hit can help another. Returns the places to be found.
fn plant(project: &Project, name: &str) -> Vec<String> {
    let fixture = std::fs::read_to_string(format!("{FIXTURES}/{name}")).unwrap();
    let blanked = |text: &str| text.replace(MARKS[0], "x").replace(MARKS[1], "x");
    let mut expected = Vec::new();
    for (at, mark) in MARKS.iter().flat_map(|mark| fixture.match_indices(mark)) {
        let (before, after) = (blanked(&fixture[..at]), blanked(&fixture[at + mark.len()..]));
        let path = format!("{at}/{name}");
        project.write(&path, format!("{before}{}{after}", fake::password(at as u64)));
        if mark == MARKS[0] {
            expected.push(format!("{path}:{}", before.matches('\n').count() + 1));
        }
    }
    assert!(!expected.is_empty(), "{name} has nothing to find");
    expected
}

fn assert_fixtures_hold(names: impl Iterator<Item = String>, arguments: &[&str]) {
    let project = Project::folder();
    let expected: Vec<String> = names.flat_map(|name| plant(&project, &name)).collect();
    let run = project.scan(arguments);
    let found = run.places();
    let missed: Vec<_> = expected.iter().filter(|place| !found.contains(place)).collect();
    let wrong: Vec<_> = found.iter().filter(|place| !expected.contains(place)).collect();
    assert!(missed.is_empty() && wrong.is_empty(), "missed {missed:?}, wrongly found {wrong:?}");
    assert_eq!(found.len(), expected.len(), "a secret was reported twice");
    assert_eq!(run.json()["summary"]["unverified_dropped"], 0);
}

#[test]
fn the_lexers_tell_assignments_from_lookalikes() {
    let files = std::fs::read_dir(FIXTURES).unwrap();
    assert_fixtures_hold(files.map(|file| file.unwrap().file_name().into_string().unwrap()), &[]);
}

#[cfg(feature = "tree-sitter")]
#[test]
fn tree_sitter_tells_assignments_from_lookalikes() {
    let extensions = "sh c cs cpp css go html java js php py rb rs toml ts yaml".split(' ');
    let names = extensions.map(|extension| format!("sample.{extension}"));
    assert_fixtures_hold(names, &["--verifier", "tree-sitter", "--unverified", "drop"]);
}

#[test]
fn an_assignment_does_not_vouch_for_its_copy_in_a_comment() {
    let line = format!("password = \"{}\"\n", fake::password(1));
    let project = Project::folder();
    project.write("app.py", format!("# {line}{line}\n{line}# {line}"));
    assert_eq!(project.scan(&[]).places(), ["app.py:2", "app.py:4"]);
}

#[test]
fn a_self_identifying_token_needs_no_assignment() {
    let project = Project::folder();
    project.write("app.py", format!("# {}\n", fake::github_token(1)));
    assert_eq!(project.scan(&[]).places(), ["app.py:1"]);
}
