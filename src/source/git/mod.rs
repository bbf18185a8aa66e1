//! Reads one git repository.
//!
//! Objects, plain ref names, simple ranges and comparisons of trees are read in process, since
//! starting `git` costs more than a small scan. Whatever that cannot answer for certain goes to the
//! `git` program: a missing or damaged object, a partial clone, reftable, a rename.

mod ancestry;
mod batch;
mod cache;
mod commit;
mod compare;
mod delta;
mod files;
mod folder;
mod index;
mod layout;
mod objects;
mod pack;
mod pack_file;
mod partial;
mod raw_diff;
mod refs;
mod store;
mod trees;

use std::ffi::{OsStr, OsString};
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Output, Stdio};
use std::sync::{Arc, OnceLock};

use anyhow::{Context, Result, ensure};

pub use ancestry::UNSHALLOW_ADVICE;
pub use commit::{Commit, Tip};
pub use files::{Addable, Tracked};
pub use folder::{Comparer, Difference, ParentTrees};
pub use gix_hash::ObjectId;
pub use objects::{Object, TreeEntry, is_regular_file, parse_id};
pub use raw_diff::RawChange;
pub use trees::{NewFile, ensure_depth};

use super::name_of;
use layout::Layout;
use store::Store;

const NO_GIT: &str = "cannot run git; install it and put it on the PATH";

/// Cheap to clone. Clones share their open packs and `git cat-file` processes.
#[derive(Clone)]
pub struct Repo {
    root: PathBuf,
    shared: Arc<Shared>,
    fetch: Option<Arc<Fetch>>,
}

#[derive(Default)]
struct Shared {
    /// `None` if only git can tell where the repository's files are.
    direct: OnceLock<Option<Direct>>,
    readers: batch::Readers,
    common_folder: OnceLock<Option<PathBuf>>,
    lfs_storage: OnceLock<Option<String>>,
}

struct Direct {
    layout: Layout,
    store: Store,
}

type Fetch = dyn Fn(&str) -> Result<()> + Send + Sync;

impl Repo {
    /// `root` is the top of a working tree, or a bare repository.
    pub fn at(root: &Path) -> Self {
        Self { root: root.to_owned(), shared: Arc::default(), fetch: None }
    }

    /// `fetch` gets the chance to bring a `required` object that is missing.
    pub fn fetching_with(self, fetch: impl Fn(&str) -> Result<()> + Send + Sync + 'static) -> Self {
        Self { fetch: Some(Arc::new(fetch)), ..self }
    }

    /// The repository whose working tree holds the absolute path `inside`.
    pub fn discover(inside: &Path) -> Option<Self> {
        inside.ancestors().find(|folder| Self::is_top(folder)).map(Self::at)
    }

    /// Whether `folder` is the top of a working tree. An empty `.git` folder does not make it one.
    pub fn is_top(folder: &Path) -> bool {
        let git = folder.join(".git");
        git.metadata().is_ok_and(|found| found.is_file() || git.join("HEAD").exists())
    }

    pub fn root(&self) -> &Path {
        &self.root
    }

    /// The `.git` folder that all of its working trees share.
    pub fn common_folder(&self) -> Option<&Path> {
        let ask =
            || Some(self.root.join(self.lines(&["rev-parse", "--git-common-dir"]).ok()?.pop()?));
        match self.direct() {
            Some(direct) => Some(&direct.layout.common),
            None => self.shared.common_folder.get_or_init(ask).as_deref(),
        }
    }

    /// Where Git LFS was told to keep its objects, absolute or relative to the common folder.
    pub fn lfs_storage(&self) -> Option<&str> {
        let ask = || self.lines(&["config", "--type=path", "lfs.storage"]).ok()?.pop();
        self.shared.lfs_storage.get_or_init(ask).as_deref()
    }

    fn direct(&self) -> Option<&Direct> {
        let open = || {
            let layout = Layout::of(&self.root)?;
            Some(Direct { store: Store::open(&layout)?, layout })
        };
        self.shared.direct.get_or_init(open).as_ref()
    }

    pub fn command(&self) -> Command {
        // A CI workspace often belongs to another user than the one in the job's container.
        let mut trusted = OsString::from("safe.directory=");
        trusted.push(if cfg!(windows) { name_of(&self.root).into() } else { self.root.clone() });
        let mut command = Command::new("git");
        command.current_dir(&self.root).arg("-c").arg(trusted);
        // The first would run a program of the repository's choosing. The rest cap git's memory.
        for setting in [
            "core.fsmonitor=false",
            "core.packedGitWindowSize=8m",
            "core.packedGitLimit=32m",
            "core.deltaBaseCacheLimit=32m",
        ] {
            command.args(["-c", setting]);
        }
        // Git before 2.38 takes no `safe.directory` from the command line, but trusts a named folder.
        let git_folder = self.root.join(".git");
        if std::env::var_os("GIT_DIR").is_none() && git_folder.exists() {
            command.env("GIT_DIR", git_folder).env("GIT_WORK_TREE", &self.root);
        }
        command.env("GIT_NO_REPLACE_OBJECTS", "1").env("GIT_TERMINAL_PROMPT", "0");
        command.stdin(Stdio::null());
        command
    }

    /// The command's output, or its complaint as an error.
    pub fn run<S: AsRef<OsStr>>(&self, arguments: &[S]) -> Result<Vec<u8>> {
        output_of(self.command_with(arguments).output().context(NO_GIT)?)
    }

    pub fn run_with_input(&self, arguments: &[&str], input: &[u8]) -> Result<Vec<u8>> {
        pipe(self.command_with(arguments), input)
    }

    /// Like `run`, for a command that prints lines of text.
    pub fn lines(&self, arguments: &[&str]) -> Result<Vec<String>> {
        Ok(String::from_utf8_lossy(&self.run(arguments)?).lines().map(str::to_owned).collect())
    }

    fn command_with<S: AsRef<OsStr>>(&self, arguments: &[S]) -> Command {
        let mut command = self.command();
        // It compares commits, yet first reads the index, which grows with the repository.
        if arguments.first().is_some_and(|name| name.as_ref() == "diff-tree") {
            command.env("GIT_INDEX_FILE", "/nonexistent/index");
        }
        command.args(arguments);
        command
    }
}

/// Like `Repo::run_with_input`, for a command that needs more than arguments.
pub fn pipe(mut command: Command, input: &[u8]) -> Result<Vec<u8>> {
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = command.spawn().context(NO_GIT)?;
    let mut pipe = child.stdin.take().context(NO_GIT)?;
    std::thread::scope(|scope| {
        // If git stops reading, its exit status tells why.
        scope.spawn(move || pipe.write_all(input));
        output_of(child.wait_with_output()?)
    })
}

fn output_of(output: Output) -> Result<Vec<u8>> {
    ensure!(output.status.success(), complaint(&output.stderr));
    Ok(output.stdout)
}

fn complaint(stderr: &[u8]) -> String {
    let text = crate::secret::without_credentials(&String::from_utf8_lossy(stderr));
    format!("git failed: {}", text.split_whitespace().collect::<Vec<_>>().join(" "))
}
