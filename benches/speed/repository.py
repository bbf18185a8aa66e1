"""Writes a git repository that is packed and checked out, as a fresh clone is."""

import os
import subprocess
from collections.abc import Iterable
from pathlib import Path

from . import BenchError

Commit = Iterable[tuple[str, bytes]]
"""The paths that a commit writes, with their content."""


def plain_environment() -> dict[str, str]:
    """An environment without the user's settings for git or for any scanner."""
    return {
        "PATH": os.environ["PATH"],
        "GIT_CONFIG_GLOBAL": os.devnull,
        "GIT_CONFIG_NOSYSTEM": "1",
    }


def write_repository(folder: Path, base: Commit, change: Iterable[Commit]) -> None:
    """Puts `base` on the branch main, and `change` on top of it on the branch change."""
    git = ["git", "-C", str(folder), "-c", "fastimport.unpackLimit=0"]
    environment = plain_environment()
    subprocess.run([*git, "init", "--quiet", "--initial-branch=main"], env=environment, check=True)
    with subprocess.Popen(
        [*git, "fast-import", "--quiet"], env=environment, stdin=subprocess.PIPE
    ) as importer:
        stream = importer.stdin
        assert stream is not None

        def write_commit(branch: bytes, number: int, files: Commit) -> None:
            stream.write(b"commit refs/heads/%s\n" % branch)
            stream.write(b"committer bench <bench@example.com> %d +0000\n" % (1700000000 + number))
            stream.write(b"data 5\nwork\n")
            for path, content in files:
                stream.write(b"M 644 inline %s\ndata %d\n" % (os.fsencode(path), len(content)))
                stream.write(content)

        write_commit(b"main", 0, base)
        stream.write(b"\nreset refs/heads/change\nfrom refs/heads/main\n\n")
        for number, files in enumerate(change, 1):
            write_commit(b"change", number, files)
    if importer.returncode:
        raise BenchError(f"git fast-import failed in {folder}")
    subprocess.run([*git, "checkout", "--quiet", "change"], env=environment, check=True)
