"""Running XeLaTeX on a folder, and cutting its log down to what a user can act on."""

import os
import re
import shutil
import subprocess
import tempfile
from collections.abc import Mapping
from pathlib import Path

from calcdoc.engine.errors import InputError
from calcdoc.report.latex.confinement import refuse_outside_reads

MAIN_FILE = "report.tex"
SECONDS_ALLOWED = 600
_MOST_PASSES = 5
_NOT_INSTALLED = (
    "the LaTeX engine needs XeLaTeX, which is not installed. On Debian or Ubuntu: "
    "apt-get install --no-install-recommends texlive-xetex texlive-fonts-recommended lmodern. "
    "On Windows or macOS: install TeX Live or MacTeX (tug.org/texlive). "
    "The default engine and --format tex need no TeX."
)
# TeX's own settings, which outrank its configuration files: read and write in the build folder only, and run nothing.
_SETTINGS = {"openin_any": "p", "openout_any": "p", "shell_escape": "f", "max_print_line": "10000"}
_SETTINGS |= {"MKTEXTFM": "0", "MKTEXPK": "0", "MKTEXMF": "0", "MKTEXTEX": "0", "FORCE_SOURCE_DATE": "1", "TZ": "UTC"}
_SEARCH_PATHS = ("TEXINPUTS", "TEXMFOUTPUT", "TEXMF_OUTPUT_DIRECTORY")


def find_programs() -> tuple[str, str]:
    xelatex, driver = shutil.which("xelatex"), shutil.which("xdvipdfmx")
    if not xelatex or not driver:
        raise InputError(_NOT_INSTALLED)
    return xelatex, driver


def compile_folder(files: Mapping[str, bytes], epoch: int, *, has_own_code: bool) -> tuple[bytes, list[str]]:
    """The PDF, dated `epoch`, and its warnings. What a project's own LaTeX has read is checked."""
    xelatex, driver = find_programs()
    inherited = {name: value for name, value in os.environ.items() if name not in _SEARCH_PATHS}
    environment = inherited | _SETTINGS | {"SOURCE_DATE_EPOCH": str(epoch)}
    with tempfile.TemporaryDirectory(prefix="calcdoc-") as temporary:
        folder = Path(temporary)
        for name, content in files.items():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            (folder / name).write_bytes(content)
        log = _typeset(xelatex, folder, environment)
        if has_own_code:
            refuse_outside_reads(folder, set(files))
        converted = _run([driver, "-E", "-z", "6", "-V", "7", "-o", "report.pdf", "report.xdv"], folder, environment)
        complaints = re.findall(r"xdvipdfmx:(?:warning|fatal): *(.+)", converted.stdout)
        if converted.returncode:
            raise InputError(f"LaTeX could not write the PDF: {' '.join(complaints[-2:]) or converted.stdout[-200:]}")
        found = _warnings(log) + [f"LaTeX: {own}" for own in complaints]
        return (folder / "report.pdf").read_bytes(), list(dict.fromkeys(found))


def _typeset(xelatex: str, folder: Path, environment: Mapping[str, str]) -> str:
    """Run until the page numbers have settled, and give the last log."""
    options = ["-no-pdf", "-no-shell-escape", "-interaction=nonstopmode", "-halt-on-error", "-file-line-error"]
    references = None
    for _ in range(_MOST_PASSES):
        finished = _run([xelatex, *options, "-recorder", MAIN_FILE], folder, environment)
        if finished.returncode:
            raise _cause(finished.stdout)
        if not (folder / "report.xdv").exists():
            raise InputError("LaTeX made no pages.", "templates/latex")
        before, references = references, (folder / "report.aux").read_bytes()
        if before == references:
            break
    return (folder / "report.log").read_text("utf-8", "replace")


def _run(command: list[str], folder: Path, environment: Mapping[str, str]) -> subprocess.CompletedProcess[str]:
    try:
        return subprocess.run(
            command,
            cwd=folder,
            env=environment,
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            encoding="utf-8",
            errors="replace",
            timeout=SECONDS_ALLOWED,
        )
    except subprocess.TimeoutExpired:
        raise InputError(
            f"LaTeX was stopped after {SECONDS_ALLOWED} s. Look for a command that calls itself in templates/ or styles/."
        ) from None
    except OSError as error:
        raise InputError(f"cannot run {command[0]}: {error.strerror}.") from None


def _cause(output: str) -> InputError:
    if absent := re.search(r"File `(.+?)' not found", output):
        return InputError(
            f"LaTeX cannot find {absent[1]}. If it belongs to a TeX package, install that package; "
            "a template can read no file outside the report's own."
        )
    error = re.search(r"^(?:(?:\./)?(\S+?):(\d+):|!) (.+)", output, re.MULTILINE)
    if not error:
        return InputError(f"LaTeX stopped: {' '.join(output.split())[-200:]}")
    message = f"LaTeX stopped: {error[3].removeprefix('LaTeX Error: ').strip().rstrip('.')}"
    if place := re.search(r"^l\.\d+ (.*\S)", output[error.end() :], re.MULTILINE):
        message += f", at: {place[1]}"
    if error[1] and error[1].startswith("styles/"):
        return InputError(message, f"{error[1]}:{error[2]}")
    line = f" (line {error[2]} of the {MAIN_FILE} that --format tex writes)" if error[1] == MAIN_FILE else ""
    return InputError(message + line)


def _warnings(log: str) -> list[str]:
    found = [
        f"No font has the character {character!r}."
        for character in re.findall(r"Missing character: There is no (.+?) ", log)
    ]
    # The style logs each page as it is finished, so an overflow is on the next one logged, or just after it.
    for overfull in re.finditer(r"Overfull \\([hv])box \(([\d.]+)pt too \w+\)(?:.*?lines? (\d+))?", log):
        page = re.search(r"calcdoc page (-?\d+)", log[overfull.end() :])
        edge = "into the margin" if overfull[1] == "h" else "past the foot of the page"
        line = f" (line {overfull[3]} of {MAIN_FILE})" if overfull[3] else ""
        found.append(
            f"Something runs {float(overfull[2]):.0f} pt {edge}{f' near page {page[1]}' if page else ''}{line}."
        )
    return found + [f"LaTeX: {own}" for own in re.findall(r"^(?:LaTeX|Package \S+)(?: Font)? Warning: (.+)", log, re.M)]
