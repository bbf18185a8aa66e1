//! `scan --fix`.

use std::fs;

use super::{assert_holds, project, rule};
use crate::support::Project;

fn replacing_calls(replacement: &str) -> Project {
    project(&[rule("calls", "(call) @c", &format!("flag(q.captures.c, {replacement})"))])
}

fn utf16(text: &str) -> Vec<u8> {
    text.encode_utf16().flat_map(u16::to_le_bytes).collect()
}

#[test]
fn encoding_and_line_ends_are_kept() {
    let project = replacing_calls(r"'[\n]'");
    let files: [(&str, Vec<u8>, Vec<u8>); 4] = [
        ("bom.py", "\u{feff}'😀'; f()".into(), "\u{feff}'😀'; [\n]".into()),
        ("mixed.py", "f()\r\ng()\n".into(), "[\r\n]\r\n[\n]\n".into()),
        ("latin.py", b"'\xe9'; f()\n".into(), b"'\xe9'; [\n]\n".into()),
        ("wide.py", utf16("\u{feff}x = f()\r\n"), utf16("\u{feff}x = [\r\n]\r\n")),
    ];
    files.iter().for_each(|(name, before, _)| _ = project.write(name, before));
    let run = project.scan(&["--fix"]);
    assert_eq!((run.code, run.findings().len()), (0, 0));
    assert_holds(&run.stderr, &["fixed 5 findings in 4 files"]);
    for (name, _, after) in files {
        assert_eq!(fs::read(project.root.join(name)).unwrap(), after, "{name}");
    }
}

#[test]
fn replacing_a_comment_keeps_its_carriage_return() {
    let project = project(&[rule("notes", "(comment) @c", "flag(q.captures.c, '# new')")]);
    project.write("a.py", "x = 1  # old\r\ny = 2\r\n").scan(&["--fix"]);
    assert_eq!(project.read("a.py"), "x = 1  # new\r\ny = 2\r\n");
}

#[test]
fn overlapping_old_and_silenced_findings_are_left() {
    let project = replacing_calls("`[${q.captures.c.children[1].text}]`");
    let base = project.write("a.py", "old()\n").commit("Old");
    project.write("a.py", "old()\nf(g())\nh()  # kingfisher:ignore\n");
    let run = project.scan(&["--fix", "--base", &base]);
    assert_eq!(project.read("a.py"), "old()\n[(g())]\nh()  # kingfisher:ignore\n");
    assert_eq!((run.code, run.places()), (1, vec!["a.py:2".to_owned()]));
    assert_holds(&run.stderr, &["left 1 whose fix overlaps"]);
}

#[test]
fn a_file_that_cannot_be_fixed_exactly_is_left_alone() {
    let project = replacing_calls("'\"😀\"'");
    let (mixed, latin) = (b"'\xc3\xa9 \xe9'; f()\n", b"'\xe9'; f()\n");
    project.write("mixed.py", mixed).write("latin.py", latin).write("plain.py", "f()\n");
    project.write("edited.py", "f()\n").git(&["add", "-A"]);
    project.write("edited.py", "x = 1\nf()\n").scan(&["--fix", "--staged"]).assert_error(&[
        "mixed.py: not fixed: its encoding is mixed",
        "latin.py: not fixed: its encoding cannot hold",
        "edited.py: not fixed: the working tree's copy is not",
    ]);
    assert_eq!(fs::read(project.root.join("mixed.py")).unwrap(), mixed);
    assert_eq!(fs::read(project.root.join("latin.py")).unwrap(), latin);
    assert_eq!([project.read("edited.py"), project.read("plain.py")], ["x = 1\nf()\n", "\"😀\"\n"]);
    project.scan(&["--fix", "-"]).assert_error(&["standard input"]);
}

#[cfg(unix)]
#[test]
fn permissions_are_kept_and_respected() {
    use std::os::unix::fs::PermissionsExt;

    let project = replacing_calls("'pass'");
    for (name, mode) in [("tool.py", 0o750), ("locked.py", 0o444)] {
        project.write(name, "f()\n");
        fs::set_permissions(project.root.join(name), fs::Permissions::from_mode(mode)).unwrap();
    }
    project.scan(&["--fix"]).assert_error(&["locked.py: not fixed: it is read-only"]);
    let mode = fs::metadata(project.root.join("tool.py")).unwrap().permissions().mode();
    assert_eq!((project.read("tool.py").as_str(), mode & 0o777), ("pass\n", 0o750));
    assert_eq!(project.git(&["status", "--short"]), "?? locked.py\n?? tool.py");
}
