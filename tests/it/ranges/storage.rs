//! However git stores a repository, a range gives the same report.

use super::{on_branch, scan_branch};
use crate::support::{BINARY, Project, Run, fake, isolated};

fn lines(seed: u64) -> String {
    (0..40).map(|line| format!("line {}\n", seed * 100 + line)).collect()
}

fn remove_object(project: &Project, revision: &str) {
    let id = project.git(&["rev-parse", revision]);
    let file = project.root.join(format!(".git/objects/{}/{}", &id[..2], &id[2..]));
    std::fs::remove_file(file).unwrap();
}

/// One token stays on line 41 of `kept.txt`, and one was on line 41 of `passing.txt`.
fn leak_twice(project: &Project) {
    project.write("kept.txt", lines(1)).write("passing.txt", lines(2)).commit("Start");
    project.git(&["checkout", "-q", "-b", "topic"]);
    project.write("passing.txt", lines(2) + &fake::github_token(1)).commit("Leak");
    project.write("passing.txt", lines(2) + "mended");
    project.write("kept.txt", lines(1) + &fake::github_token(2)).commit("Leak again");
}

const LEAKS: [&str; 2] = ["kept.txt:41", "passing.txt:41"];

#[test]
fn one_missing_blob_leaves_a_report_of_the_rest() {
    let project = Project::repo();
    project.write("old.txt", lines(1)).write("same.txt", fake::github_token(1)).commit("Old");
    project.git(&["checkout", "-q", "-b", "topic"]);
    project.git(&["mv", "old.txt", "new.txt"]);
    project.git(&["mv", "same.txt", "moved.txt"]);
    project.write("new.txt", lines(1) + "more").write("a.txt", fake::github_token(2));
    project.git(&["add", "."]);
    remove_object(&project, ":new.txt");
    let staged = project.scan(&["--staged"]);
    let tree = project.git(&["write-tree", "--missing-ok"]);
    let commit = project.git(&["commit-tree", "-p", "HEAD", "-m", "Change", &tree]);
    for run in [staged, project.scan(&["--base", "main", "--head", &commit])] {
        run.assert_error(&["new.txt", "lacks its content"]);
        assert_eq!(run.places(), ["a.txt:1"]);
    }
}

#[test]
fn a_plain_range_needs_no_git_program() {
    let project = Project::repo();
    leak_twice(&project);
    let packings = [
        &["status"][..],
        &["gc", "-q"],
        &["-c", "repack.useDeltaBaseOffset=false", "repack", "-adfq"],
    ];
    std::fs::remove_file(project.root.join(".git/config")).unwrap();
    for packing in packings {
        project.git(packing);
        let mut command = project.command();
        command.env("PATH", "").args(["scan", "-f", "json", "--base", "main", "--head", "HEAD"]);
        assert_eq!(Run::of(&mut command, b"").places(), LEAKS, "{packing:?}");
    }
}

#[test]
fn many_packs_and_large_objects_need_no_git_program_either() {
    let (project, mut random) = (on_branch(), fastrand::Rng::with_seed(1));
    // Noise does not compress, so the last object takes several reads.
    for (seed, size) in (1..).zip([0, 100, 500, 1000, 5000, 70_000, 600_000]) {
        let noise: Vec<u8> = std::iter::repeat_with(|| random.u8(..)).take(size).collect();
        let token = format!("\n{}\n", fake::github_token(seed));
        project.write(&format!("{seed}.bin"), [&noise, token.as_bytes()].concat());
        project.write(&format!("{seed}.empty"), "").commit("Leak");
        project.git(&["repack", "-dq"]);
    }
    std::fs::remove_file(project.root.join(".git/config")).unwrap();
    let mut command = project.command();
    command.env("PATH", "").args(["scan", "-f", "json", "--base", "main", "--head", "HEAD"]);
    let run = Run::of(&mut command, b"");
    assert_eq!((run.code, run.findings().len()), (1, 7), "{}", run.stderr);
}

#[test]
fn other_formats_are_read() {
    for format in ["--object-format=sha256", "--ref-format=reftable"] {
        let project = Project::folder();
        let mut init = isolated("git", &project.root);
        // Reftable came with git 2.45.
        if Run::of(init.args(["init", "-q", "-b", "main", format]), b"").code != 0 {
            continue;
        }
        leak_twice(&project);
        for packing in ["status", "gc"] {
            project.git(&[packing]);
            assert_eq!(scan_branch(&project).places(), LEAKS, "{format}");
            assert_eq!(project.scan(&["--all-history"]).places(), LEAKS, "{format}");
        }
    }
}

#[test]
fn other_kinds_of_clone_are_read() {
    let origin = Project::repo();
    leak_twice(&origin);
    origin.git(&["config", "uploadpack.allowFilter", "true"]);
    let url = format!("file://{}", origin.root.display());
    let kinds =
        ["--bare", "--filter=blob:none", "--filter=tree:0", "--reference", "--separate-git-dir"];
    for kind in kinds {
        for target in [&["--base", "HEAD~2", "--head", "HEAD"][..], &["--all-history"]] {
            let (clone, elsewhere) = (Project::folder(), Project::folder());
            let option = match kind {
                "--reference" => format!("{kind}={}", origin.root.display()),
                "--separate-git-dir" => format!("{kind}={}/git", elsewhere.root.display()),
                _ => kind.to_owned(),
            };
            clone.git(&["clone", "-q", &option, &url, "."]);
            let run = clone.scan(target);
            assert_eq!((run.code, run.places()), (1, LEAKS.map(String::from).into()), "{kind}");
        }
    }
}

#[test]
fn names_mean_what_they_mean_to_git() {
    let (project, linked) = (on_branch(), Project::folder());
    project.write("a.txt", fake::github_token(1)).commit("One");
    project.git(&["tag", "-a", "-m", "A tag wins over a branch", "main"]);
    project.write("b.txt", fake::github_token(2)).commit("Two");
    project.git(&["pack-refs", "--all"]);
    // The loose ref is newer than the packed one.
    project.write("c.txt", fake::github_token(3)).commit("Three");
    assert_eq!(scan_branch(&project).places(), ["b.txt:1", "c.txt:1"]);

    project.git(&["worktree", "add", "-q", "--detach", linked.root.to_str().unwrap(), "HEAD~"]);
    let arguments = ["scan", "-f", "json", "--base", "heads/main", "--head", "HEAD"];
    let run = Run::of(isolated(BINARY, &linked.root).args(arguments), b"");
    assert_eq!(run.places(), ["a.txt:1", "b.txt:1"]);
    for name in ["../HEAD", "config", "refs/heads", "topic.lock"] {
        project.scan(&["--base", name]).assert_error(&["unknown revision"]);
    }
}

#[test]
fn a_damaged_pack_never_passes() {
    let project = Project::repo();
    leak_twice(&project);
    project.git(&["gc", "-q"]);
    let packs = project.root.join(".git/objects/pack").read_dir().unwrap();
    let mut packs = packs.map(|file| file.unwrap().path());
    let pack = packs.find(|file| file.extension().is_some_and(|it| it == "pack")).unwrap();
    let (whole, mut random) = (std::fs::read(&pack).unwrap(), fastrand::Rng::with_seed(1));
    for round in 0..24 {
        let (mut bytes, place) = (whole.clone(), random.usize(..whole.len()));
        bytes[place] ^= random.u8(1..);
        bytes.truncate(if round % 4 == 0 { place } else { whole.len() });
        std::fs::remove_file(&pack).unwrap();
        std::fs::write(&pack, bytes).unwrap();
        let run =
            if round % 2 == 0 { scan_branch(&project) } else { project.scan(&["--all-history"]) };
        assert!(!run.stderr.contains("panicked"), "round {round}: {}", run.stderr);
        assert!(run.code == 2 || run.places() == LEAKS, "round {round}: {}", run.stdout);
    }
}

/// Each commit has a token in its message, so the findings name the commits that were scanned.
#[test]
fn the_commits_are_those_that_git_lists_whatever_the_merges_and_clocks() {
    for seed in 0..6 {
        let (project, mut random) = (Project::folder(), fastrand::Rng::with_seed(seed));
        project.git(&["init", "-q"]);
        let mut stream = String::new();
        for number in 1..=14_u64 {
            // Git itself misjudges a range below more than five wrong clocks in a row.
            let time = 1_700_000_000 + number * 10 - u64::from(number % 4 == 0) * random.u64(..40);
            let message = fake::github_token(number);
            stream += &format!("commit refs/heads/c{number}\nmark :{number}\n");
            stream += &format!("committer a <a@example.com> {time} +0000\ndata 40\n{message}\n");
            let parents = random.choose_multiple(number.saturating_sub(4).max(1)..number, 2);
            let count = 1 + usize::from(random.u8(..4) == 0);
            for (word, parent) in ["from", "merge"].iter().zip(parents).take(count) {
                stream += &format!("{word} :{parent}\n");
            }
        }
        Run::of(isolated("git", &project.root).args(["fast-import", "--quiet"]), stream.as_bytes());
        for _ in 0..5 {
            let [base, head] = [1, 8].map(|least| format!("c{}", random.u8(least..=14)));
            let listed = project.git(&["rev-list", &format!("{base}..{head}")]);
            let mut expected: Vec<_> = listed.lines().collect();
            let findings = project.scan(&["--base", &base, "--head", &head]).findings();
            let mut scanned: Vec<_> =
                findings.iter().map(|it| it["commit"].as_str().unwrap()).collect();
            expected.sort_unstable();
            scanned.sort_unstable();
            assert_eq!(scanned, expected, "seed {seed}, {base}..{head}");
        }
    }
}
