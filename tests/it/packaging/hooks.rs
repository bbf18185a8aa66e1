//! Git hooks through the real pre-commit, husky and lefthook, set up as the manual says.

use std::process::Command;

use super::server::Files;
use super::{CHECKOUT, VERSION, assert_has, documented, expect, on_path, path_with, scanner};
use super::{this_platform, write_archive, write_program};
use crate::support::{Project, fake, isolated};

/// A server with our repository, as acme/scanner, and its release.
struct Host {
    folder: Project,
    server: Files,
}

impl Host {
    fn new() -> Self {
        let folder = Project::folder();
        let source = Project::repo();
        let files =
            [".pre-commit-hooks.yaml", "pyproject.toml", "Cargo.toml", "LICENSE", "packaging"];
        expect(0, Command::new("cp").arg("-R").args(files).arg(&source.root).current_dir(CHECKOUT));
        source.commit("Release");
        source.git(&["tag", "v0.0.0"]);
        folder.git(&["clone", "-q", "--bare", source.root.to_str().unwrap(), "acme/scanner.git"]);
        folder.git(&["-C", "acme/scanner.git", "update-server-info"]);
        let host = Self { server: Files::serve(folder.root.clone()), folder };
        host.release(&scanner());
        host
    }

    fn release_folder() -> String {
        format!("acme/scanner/releases/download/v{VERSION}")
    }

    fn release(&self, program: &str) {
        let folder = self.folder.root.join(Self::release_folder());
        write_archive(&folder, &this_platform(), program);
        expect(0, isolated("sh", &folder).args(["-c", "sha256sum *.tar.gz >SHA256SUMS"]));
    }
}

/// A clone with a remote, whose owner's home is elsewhere and who has no compiler.
struct Developer {
    project: Project,
    home: Project,
    registry: Files,
}

impl Developer {
    fn new() -> Self {
        let (project, home) = (Project::repo(), Project::folder());
        home.git(&["init", "-q", "--bare", "remote.git"]);
        project.git(&["remote", "add", "origin", home.root.join("remote.git").to_str().unwrap()]);
        write_program(&home.root.join("bin/cargo"), "echo no compiler; exit 1");
        Self { project, registry: Files::serve(home.root.join("nothing")), home }
    }

    fn with_the_scanner_on_path() -> Self {
        let developer = Self::new();
        write_program(&developer.home.root.join("bin/kingfisher-action"), &scanner());
        developer
    }

    fn shell(&self, code: &str) -> Command {
        let mut command = isolated("sh", &self.project.root);
        command.args(["-ec", code]).env("HOME", &self.home.root);
        command.env("PATH", path_with(&self.home.root.join("bin")));
        command.env("PIP_INDEX_URL", self.registry.url());
        command.env("VIRTUALENV_NO_PERIODIC_UPDATE", "1");
        command
    }

    fn use_pre_commit(&self, repository: &str, suffix: &str) {
        on_path("pre-commit");
        let config = documented("install.md", "default_install_hook_types")
            .replace("https://github.com/OWNER/kingfisher-action", repository)
            .replace(&format!("v{VERSION}"), "v0.0.0");
        let ids = regex::Regex::new("id: [a-z-]+").unwrap();
        self.project.write(
            ".pre-commit-config.yaml",
            &*ids.replace_all(&config, format!("${{0}}{suffix}")),
        );
        expect(0, &mut self.shell("pre-commit install"));
    }

    #[track_caller]
    fn assert_guarded(&self) {
        let token = fake::github_token(1);
        let stopped = |code: &str| {
            let printed = expect(1, &mut self.shell(code));
            assert_has(&printed, &["deploy.env"]);
            assert!(!printed.contains(&token[4..]), "a secret was repeated");
        };
        let leak = format!("echo TOKEN={token} >deploy.env; git add deploy.env");
        let hide = "git commit -qnm Leak; git rm -q deploy.env; git commit -qnm Hide";
        expect(
            0,
            &mut self.shell("git add -A; git commit -q --allow-empty -m Hooks; git branch clean"),
        );

        // The first push of all, a later one, and a new branch. The secret is gone at each head.
        for push in ["-u origin main", "", "origin main:new"] {
            stopped(&format!("{leak}; git commit -qm Leak"));
            stopped(&format!("{hide}; git push -q {push}"));
            expect(0, &mut self.shell(&format!("git reset -q --hard clean; git push -q {push}")));
        }
        expect(0, &mut self.shell("git push -q origin :new"));
    }
}

#[test]
fn the_default_hooks_install_the_release_and_ask_no_registry() {
    let (host, developer) = (Host::new(), Developer::new());
    developer.use_pre_commit(&format!("{}/acme/scanner.git", host.server.url()), "");
    developer.assert_guarded();
    let downloads = host.server.asked().into_iter().filter(|path| path.ends_with(".tar.gz"));
    assert_eq!((downloads.count(), developer.registry.asked()), (1, vec![]));
}

#[test]
fn the_system_hooks_use_the_scanner_on_path() {
    let (host, developer) = (Host::new(), Developer::with_the_scanner_on_path());
    developer
        .use_pre_commit(host.folder.root.join("acme/scanner.git").to_str().unwrap(), "-system");
    developer.assert_guarded();
}

#[test]
fn the_lines_for_husky_stop_a_commit_and_a_push() {
    on_path("husky");
    let developer = Developer::with_the_scanner_on_path();
    expect(0, &mut developer.shell(&format!("husky; {}", documented("install.md", ".husky/"))));
    developer.assert_guarded();
}

#[test]
fn the_lines_for_lefthook_stop_a_commit_and_a_push() {
    on_path("lefthook");
    let developer = Developer::with_the_scanner_on_path();
    developer.project.write("lefthook.yml", documented("install.md", "use_stdin"));
    expect(0, &mut developer.shell(&documented("install.md", ".lefthook/")));
    expect(0, &mut developer.shell("lefthook install"));
    developer.assert_guarded();
}

#[test]
fn the_lines_for_plain_git_stop_a_commit_and_a_push() {
    let developer = Developer::with_the_scanner_on_path();
    expect(0, &mut developer.shell(&documented("install.md", ".git/hooks/")));
    developer.assert_guarded();
}

/// Runs Python code in a clone of `host` whose origin is said to be `origin`.
fn in_a_clone(host: &Host, developer: &Developer, origin: &str, code: &str) -> Command {
    let script = r#"
        rm -rf clone; git clone -q "$SOURCE" clone; cd clone; git remote set-url origin "$ORIGIN"
        PYTHONPATH=packaging python3 -c "from packer import backend, download; $CODE""#;
    let mut command = developer.shell(script);
    command.env("SOURCE", host.folder.root.join("acme/scanner.git"));
    command.envs([("ORIGIN", origin), ("CODE", code)]);
    command
}

#[test]
fn releases_are_looked_for_where_the_clone_came_from() {
    let (host, developer) = (Host::new(), Developer::new());
    let with_login = format!("https://me:{}@example.com/a/b", fake::password(1));
    let uv_cache = Project::folder();
    uv_cache.write(".git/FETCH_HEAD", "0123\t\ttag 'v1' of https://example.com/a/b\n");
    let origins = [
        uv_cache.root.to_str().unwrap(),
        "https://example.com/a/b.git/",
        "git@example.com:a/b.git",
        "ssh://git@example.com:22/a/b",
        &with_login,
    ];
    for origin in origins {
        let url =
            expect(0, &mut in_a_clone(&host, &developer, origin, "print(download.releases_url())"));
        assert_eq!(url, "https://example.com/a/b/releases\n");
    }
}

#[test]
fn without_a_release_the_hook_builds_but_a_wrong_checksum_is_fatal() {
    let (host, developer) = (Host::new(), Developer::new());
    let origin = format!("{}/acme/scanner", host.server.url());
    let install = |origin: &str| in_a_clone(&host, &developer, origin, "backend.build_wheel('.')");
    let failed = expect(1, &mut install("/a/folder"));
    assert_has(&failed, &["not cloned from a server", "kingfisher-action-system"]);
    expect(0, install("/a/folder").env("KINGFISHER_RELEASES_URL", format!("{origin}/releases/")));

    let cargo = r#"mkdir "$6/bin"; touch "$6/bin/kingfisher-action""#;
    write_program(&developer.home.root.join("bin/cargo"), cargo);
    assert_has(
        &expect(0, &mut install(&format!("{origin}-fork"))),
        &["Building from source", "Not Found"],
    );
    host.release("exit 127");
    assert_has(&expect(0, &mut install(&origin)), &["Building from source", "does not run here"]);

    let swapped = host.folder.root.join(Host::release_folder());
    write_archive(&swapped, &this_platform(), r#"touch "$HOME/ran""#);
    assert_has(&expect(1, &mut install(&origin)), &["but SHA256SUMS says"]);
    assert!(!developer.home.root.join("ran").exists());
}
