"""Reading from git. Nothing here changes the work tree, the index or the repository."""

import os
import subprocess
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import NamedTuple

from calcdoc.engine.errors import InputError
from calcdoc.project.files import MAX_FILE_BYTES

# A folder from someone else may bring a .git/config, which must not get a program run or a host asked.
_CONFINED = ("--no-optional-locks", "-c", "core.fsmonitor=false", "-c", "protocol.allow=never")
# A hook sets these for its own repository and folder.
_INHERITED = ("GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE", "GIT_PREFIX")
_SYMLINK = "120000"


class _Failed(InputError):
    """git ran, and said no."""


class Head(NamedTuple):
    commit: str = ""
    uncommitted: bool = False


def _git(folder: Path, arguments: Sequence[str], feed: bytes = b"") -> bytes:
    environment = {key: own for key, own in os.environ.items() if key not in _INHERITED}
    environment |= {"LC_ALL": "C", "GIT_ALLOW_PROTOCOL": "none"}
    try:
        done = subprocess.run(
            ["git", "-C", str(folder), *_CONFINED, *arguments], input=feed, capture_output=True, env=environment
        )
    except OSError:
        raise InputError("git is not installed, or is not on the PATH. Comparing revisions needs it.") from None
    if done.returncode:
        raise _Failed("git: " + done.stderr.decode(errors="replace").strip().removeprefix("fatal: "))
    return done.stdout


def resolve(folder: Path, revision: str) -> str:
    """The commit's full name."""
    if not folder.is_dir():
        raise InputError(f"{folder} is not a folder.")
    try:
        _git(folder, ["rev-parse", "--git-dir"])
    except _Failed as error:
        if "not a git repository" not in str(error):
            raise
        raise InputError(f"{folder} is not in a git repository. Run `git init` there, and commit.") from None
    try:
        commit = _git(folder, ["rev-parse", "--verify", "--end-of-options", f"{revision}^{{commit}}"]).decode().strip()
    except _Failed:
        commit = ""
    if not commit.isalnum():
        if revision == "HEAD":
            raise InputError("the repository has no commit yet, so there is nothing to compare with.")
        raise InputError(f"the repository has no revision {revision!r}.")
    return commit


def head(folder: Path) -> Head:
    """Empty where there is no git, no repository, or no commit that holds the project."""
    try:
        commit = resolve(folder, "HEAD")
        _git(folder, ["cat-file", "-e", f"{commit}:./project.yaml"])
        options = ["--porcelain", "--untracked-files=all", "--ignore-submodules=all"]
        return Head(commit, bool(_git(folder, [*_no_filters(folder), "status", *options, "--", ".", ":!build"])))
    except InputError:
        return Head()


def _no_filters(folder: Path) -> list[str]:
    """`status` would run the filter programs that the repository's own settings name."""
    listed = os.fsdecode(_git(folder, ["config", "--list", "--name-only", "--show-scope", "-z"])).split("\0")
    own = (key for scope, key in zip(listed[::2], listed[1::2], strict=False) if scope in ("local", "worktree"))
    return [part for key in own if key.startswith("filter.") for part in ("-c", f"{key}=")]


@contextmanager
def checked_out(folder: Path, commit: str) -> Iterator[Path]:
    """A temporary copy of the project folder as it was in the commit."""
    files = list(_files(folder, commit))
    if not any(name == "project.yaml" for _, _, name in files):
        raise InputError(f"the commit {commit[:10]} has no project.yaml in {folder}.")
    stream = _git(folder, ["cat-file", "--batch"], "".join(f"{blob}\n" for _, blob, _ in files).encode())
    with tempfile.TemporaryDirectory(prefix="calcdoc-") as temporary:
        copy, end = Path(temporary).resolve(), 0
        for mode, _, name in files:
            start = stream.index(b"\n", end) + 1
            end = start + int(stream[end:start].split()[-1]) + 1
            _write(copy, name, stream[start : end - 1], mode == _SYMLINK)
        yield copy


def _files(folder: Path, commit: str) -> Iterator[tuple[str, str, str]]:
    """Mode, blob and path. Drawings and models that are too large to be a project's input are left out."""
    for line in _git(folder, ["ls-tree", "-r", "-z", "--long", commit]).split(b"\0")[:-1]:
        about, name = os.fsdecode(line).split("\t", 1)
        mode, kind, blob, size = about.split()
        if kind != "blob" or name.startswith("build/"):
            continue
        if not size.isdecimal():
            raise InputError(f"the repository lacks {name} of {commit[:10]}. Fetch that commit in full.")
        if int(size) <= MAX_FILE_BYTES or name.startswith(("members/", "forces/", "checks/")):
            yield mode, blob, name


def _write(copy: Path, name: str, content: bytes, is_link: bool) -> None:
    path = copy / name
    if not path.resolve().is_relative_to(copy):
        raise InputError(f"the commit holds {name!r}, which lies outside the project folder.")
    path.parent.mkdir(parents=True, exist_ok=True)
    if is_link:
        # Where links cannot be made, git too writes the target's name as the file's text.
        with suppress(OSError):
            return path.symlink_to(os.fsdecode(content))
    path.write_bytes(content)
