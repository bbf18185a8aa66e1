//! Runs the `git` program's plumbing on one repository.

use std::ffi::{OsStr, OsString};
use std::io::{BufRead, BufReader, Read, Write};
use std::os::unix::ffi::OsStrExt;
use std::path::{Path, PathBuf};
use std::process::{Child, ChildStdin, ChildStdout, Command, Output, Stdio};
use std::sync::{Arc, Mutex, PoisonError};

use anyhow::{Context, Result, anyhow, bail, ensure};

const NO_GIT: &str = "cannot run git; install it and put it on the PATH";

/// Cheap to clone. Clones share their `git cat-file` processes.
#[derive(Clone)]
pub struct Repo {
    root: PathBuf,
    idle_readers: Arc<Mutex<Vec<Reader>>>,
    fetch: Option<Arc<Fetch>>,
}

type Fetch = dyn Fn(&str) -> Result<()> + Send + Sync;

pub enum Object {
    Found { id: String, bytes: Vec<u8> },
    TooLarge,
    Missing,
}

pub struct TreeEntry {
    pub mode: String,
    pub name: Vec<u8>,
    pub id: String,
}

impl TreeEntry {
    pub fn is_folder(&self) -> bool {
        self.mode == "40000"
    }
}

/// Symbolic links and submodules have other modes.
pub fn is_regular_file(mode: &str) -> bool {
    mode.starts_with("100")
}

impl Repo {
    /// `root` is the top of a working tree, or a bare repository.
    pub fn at(root: &Path) -> Self {
        Self { root: root.to_owned(), idle_readers: Arc::default(), fetch: None }
    }

    /// `fetch` gets the chance to bring a `required` object that is missing.
    pub fn fetching_with(self, fetch: impl Fn(&str) -> Result<()> + Send + Sync + 'static) -> Self {
        Self { fetch: Some(Arc::new(fetch)), ..self }
    }

    /// The repository whose working tree holds the absolute path `inside`.
    pub fn discover(inside: &Path) -> Option<Self> {
        inside.ancestors().find(|folder| folder.join(".git").exists()).map(Self::at)
    }

    pub fn root(&self) -> &Path {
        &self.root
    }

    pub fn command(&self) -> Command {
        // A CI workspace often belongs to another user than the one in the job's container.
        let mut trusted = OsString::from("safe.directory=");
        trusted.push(&self.root);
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

    fn command_with<S: AsRef<OsStr>>(&self, arguments: &[S]) -> Command {
        let mut command = self.command();
        // It compares commits, yet first reads the index, which grows with the repository.
        if arguments.first().is_some_and(|name| name.as_ref() == "diff-tree") {
            command.env("GIT_INDEX_FILE", "/nonexistent/index");
        }
        command.args(arguments);
        command
    }

    /// The full id of the commit that `revision` names, if the repository has it.
    pub fn resolve(&self, revision: &str) -> Result<Option<String>> {
        if revision.is_empty() || revision.contains(['\n', '\r', '\0']) {
            return Ok(None);
        }
        Ok(match self.object(&format!("{revision}^{{commit}}"), u64::MAX)? {
            Object::Found { id, .. } => Some(id),
            Object::TooLarge | Object::Missing => None,
        })
    }

    /// The parents that a commit names, even if a shallow clone lacks them.
    pub fn recorded_parents(&self, commit: &str) -> Result<Vec<String>> {
        let text = String::from_utf8_lossy(&self.required(commit)?.1).into_owned();
        let header = text.lines().take_while(|line| !line.is_empty());
        Ok(header.filter_map(|line| line.strip_prefix("parent ")).map(str::to_owned).collect())
    }

    /// What `commit` has at `path`, which is relative to the root and has no `..`.
    pub fn entry(&self, commit: &str, path: &Path) -> Result<Option<TreeEntry>> {
        let id = format!("{commit}^{{tree}}");
        let mut entry = TreeEntry { mode: "40000".to_owned(), name: Vec::new(), id };
        for name in path {
            let children = if entry.is_folder() { self.tree(&entry.id)? } else { Vec::new() };
            match children.into_iter().find(|child| child.name == name.as_bytes()) {
                Some(child) => entry = child,
                None => return Ok(None),
            }
        }
        Ok(Some(entry))
    }

    pub fn tree(&self, name: &str) -> Result<Vec<TreeEntry>> {
        let (id, bytes) = self.required(name)?;
        let (mut rest, mut entries) = (&bytes[..], Vec::new());
        // Each entry is `MODE NAME\0` and an id in binary.
        while let (Some(space), Some(end)) = (memchr::memchr(b' ', rest), memchr::memchr(0, rest)) {
            let child = rest.get(end + 1..end + 1 + id.len() / 2).filter(|_| space < end);
            let child = child.with_context(|| format!("tree {id} is damaged"))?;
            entries.push(TreeEntry {
                mode: String::from_utf8_lossy(&rest[..space]).into_owned(),
                name: rest[space + 1..end].to_vec(),
                id: crate::text::hex(child),
            });
            rest = &rest[end + 1 + child.len()..];
        }
        Ok(entries)
    }

    /// The id and content of an object that must be there.
    pub fn required(&self, name: &str) -> Result<(String, Vec<u8>)> {
        let mut object = self.object(name, u64::MAX)?;
        if let (Object::Missing, Some(fetch)) = (&object, &self.fetch) {
            fetch(name)?;
            object = self.object(name, u64::MAX)?;
        }
        match object {
            Object::Found { id, bytes } => Ok((id, bytes)),
            _ => bail!("the repository lacks the object {name}; fetch it and retry"),
        }
    }

    pub fn object(&self, name: &str, limit: u64) -> Result<Object> {
        let pool = || self.idle_readers.lock().unwrap_or_else(PoisonError::into_inner);
        let idle = pool().pop();
        let mut reader = idle.map_or_else(|| Reader::start(self), Ok)?;
        let object = reader.read(name, limit).map_err(|error| {
            // The reader's own stderr is closed, since a pipe that nobody drains could block it.
            let complaint = self.run(&["cat-file", "-s", "--end-of-options", name]).err();
            complaint.unwrap_or_else(|| anyhow!("git cannot read {name}: {error}"))
        })?;
        // Ending the process is quicker than reading past what is too large.
        if !matches!(object, Object::TooLarge) {
            pool().push(reader);
        }
        Ok(object)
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

/// A running `git cat-file --batch`.
struct Reader {
    child: Child,
    requests: ChildStdin,
    replies: BufReader<ChildStdout>,
}

impl Reader {
    fn start(repo: &Repo) -> Result<Self> {
        let mut command = repo.command();
        command.args(["cat-file", "--batch"]).stdin(Stdio::piped()).stdout(Stdio::piped());
        let mut child = command.stderr(Stdio::null()).spawn().context(NO_GIT)?;
        let requests = child.stdin.take().context(NO_GIT)?;
        let replies = BufReader::new(child.stdout.take().context(NO_GIT)?);
        Ok(Self { child, requests, replies })
    }

    fn read(&mut self, name: &str, limit: u64) -> Result<Object> {
        self.requests.write_all(format!("{name}\n").as_bytes())?;
        let mut header = String::new();
        self.replies.read_line(&mut header)?;
        if header.ends_with(" missing\n") || header.ends_with(" ambiguous\n") {
            return Ok(Object::Missing);
        }
        let [id, _, size] = header.split_whitespace().collect::<Vec<_>>()[..] else {
            bail!("git gave no answer");
        };
        let size: u64 = size.parse()?;
        if size > limit {
            return Ok(Object::TooLarge);
        }
        let mut bytes = vec![0; usize::try_from(size)? + 1];
        self.replies.read_exact(&mut bytes)?;
        bytes.pop();
        Ok(Object::Found { id: id.to_owned(), bytes })
    }
}

impl Drop for Reader {
    fn drop(&mut self) {
        // Neither can fail in a way that matters: the process only reads.
        let _ = self.child.kill();
        let _ = self.child.wait();
    }
}
