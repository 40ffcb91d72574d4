"""A signed project to copy and edit, and a git repository to put it in."""

import functools
import shutil
import subprocess
from pathlib import Path

import pytest

import calcdoc
from tests.support import PROJECTS, run

FROZEN = Path(__file__).with_name("frozen")
MEMBERS = "members/frame.yaml"
EXAMPLES = sorted(path.parent for path in PROJECTS.glob("*/project.yaml"))
SIGNERS = {"prepared": "Preparer", "checked": "Checker", "approved": "Approver"}

needs_git = pytest.mark.skipif(not shutil.which("git"), reason="git is not installed")


@functools.cache
def calculated(folder):
    """The examples take seconds each, and several tests read them."""
    project = calcdoc.load(folder)
    return project, calcdoc.evaluate(project)


def copy_of_frozen(folder, signed=True):
    shutil.copytree(FROZEN, folder, ignore=None if signed else shutil.ignore_patterns("signoff.yaml"))
    return folder


def edit(folder, name, old, new):
    text = (folder / name).read_text("utf-8")
    assert old in text
    (folder / name).write_text(text.replace(old, new, 1), "utf-8")


def sign_all(folder, *options):
    for role, name in SIGNERS.items():
        result = run("sign", folder, "--role", role, "--by", name, *options)
        assert result.code == 0, result.err


def git(folder, *arguments):
    settings = ["-c", "user.name=Preparer", "-c", "user.email=preparer@example.invalid", "-c", "commit.gpgsign=false"]
    done = subprocess.run(["git", "-C", folder, *settings, *arguments], capture_output=True, check=True, text=True)
    return done.stdout.strip()


def commit(folder):
    git(folder, "add", "-A")
    git(folder, "commit", "-qm", "A revision")
    return git(folder, "rev-parse", "HEAD")
