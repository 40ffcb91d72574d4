"""TeX's log, cut down to what a user can act on."""

import re
from collections.abc import Mapping

from calcdoc.engine.errors import InputError

MAIN_FILE = "report.tex"
# The file and line where TeX has them, the message, and the text that it had just read.
_ERROR = re.compile(r"^(?:(?:\./)?(\S+?):(\d+):|!) (.+)\n(.*)", re.MULTILINE)
_OVERFULL = re.compile(r"Overfull \\([hv])box \(([\d.]+)pt too \w+\)(?:.*?lines? (\d+))?")
_PAGE = re.compile(r"calcdoc page (\d+)")


def cause(output: str, own_code: Mapping[str, str]) -> InputError:
    """Why TeX stopped, at its line in the project's own LaTeX if that can be told."""
    if absent := re.search(r"File `(.+?)' not found", output):
        return InputError(
            f"LaTeX cannot find {absent[1]}. If it belongs to a TeX package, install that package; "
            "a template can read no file outside the report's own."
        )
    error = _ERROR.search(output)
    if not error:
        return InputError(f"LaTeX stopped: {' '.join(output.split())[-200:]}")
    file, line, complaint, just_read = error.groups()
    source = f"{file}:{line}" if file in own_code else ""
    message = f"LaTeX stopped: {complaint.removeprefix('LaTeX Error: ').strip().rstrip('.')}"
    if complaint.startswith("Undefined control") and (commands := re.findall(r"\\[A-Za-z@]+", just_read)):
        message = f"LaTeX does not know the command {commands[-1]}."
        source = source or _where_typed(commands[-1], own_code)
    elif complaint.startswith("File ended while scanning"):
        message += ". A brace is not closed."
    elif place := re.search(r"^l\.\d+ (.*\S)", output[error.start() :], re.MULTILINE):
        message += f", at: {place[1]}"
    if not source and file == MAIN_FILE:
        message += f" (line {line} of the {MAIN_FILE} that --format tex writes)"
    return InputError(message, source)


def _where_typed(command: str, own_code: Mapping[str, str]) -> str:
    for path, text in own_code.items():
        for number, line in enumerate(text.split("\n"), 1):
            if re.search(re.escape(command) + "(?![A-Za-z])", line):
                return f"{path}:{number}"
    return ""


def warnings_in(log: str) -> list[str]:
    found = [f"No font has the character {own!r}." for own in re.findall(r"Missing character: There is no (.+?) ", log)]
    for overfull in _OVERFULL.finditer(log):
        direction, points, line = overfull.groups()
        edge = "into the margin" if direction == "h" else "past the foot of the page"
        # The style logs each page as it is finished, so an overflow is on the next one logged, or just after it.
        page = _PAGE.search(log, overfull.end())
        place = (f" near page {page[1]}" if page else "") + (f" (line {line} of {MAIN_FILE})" if line else "")
        found.append(f"Something runs {float(points):.0f} pt {edge}{place}.")
    others = re.findall(r"^(?:LaTeX|Package \S+)(?: Font)? Warning: (.+)", log, re.MULTILINE)
    return found + [f"LaTeX: {own}" for own in others]
