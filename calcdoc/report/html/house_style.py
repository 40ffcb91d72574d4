"""The project's own templates and styles, with the files they name carried inside them."""

import base64
import posixpath
from pathlib import PurePosixPath
from typing import Any, NamedTuple
from urllib.parse import unquote

import tinycss2
from tinycss2.ast import URLToken

from calcdoc.engine.errors import Faults, InputError
from calcdoc.project.files import files_in, read_text, relative
from calcdoc.project.model import Project
from calcdoc.report.notes import read_image
from calcdoc.report.templating import project_templates

MEDIA_TYPES = {
    "png": "image/png",
    "jpg": "image/jpeg",
    "jpeg": "image/jpeg",
    "gif": "image/gif",
    "svg": "image/svg+xml",
    "woff": "font/woff",
}


def data_url(content: bytes, extension: str) -> str:
    media_type = MEDIA_TYPES.get(extension.lower(), "application/octet-stream")
    return f"data:{media_type};base64,{base64.b64encode(content).decode()}"


class HouseStyle(NamedTuple):
    project: Project
    templates: dict[str, str]
    css: str

    def asset(self, path: str) -> str:
        """A file of the project folder, as an address that holds it."""
        return data_url(read_image(self.project, posixpath.normpath(path)), PurePosixPath(path).suffix[1:])


def read_house_style(project: Project) -> HouseStyle:
    style, faults = HouseStyle(project, project_templates(project.folder), ""), Faults()
    sheets = []
    for path in files_in(project.folder, "styles"):
        if path.suffix.lower() == ".css":
            tokens = tinycss2.parse_component_value_list(read_text(project.folder, path), skip_comments=True)
            _embed(style, tokens, relative(project.folder, path), faults)
            sheets.append(tinycss2.serialize(tokens))
    faults.raise_any()
    # The sheet stands inside a <style> element, which nothing in it may close.
    return style._replace(css="\n".join(sheets).replace("</", "<\\/"))


def _embed(style: HouseStyle, tokens: list[Any], path: str, faults: Faults) -> None:
    for index, token in enumerate(tokens):
        with faults.catch(f"{path}:{token.source_line}"):
            if token.type == "at-keyword" and token.lower_value == "import":
                raise InputError("@import is not read. Every .css file in styles/ is used, in name order.")
            if token.type == "error":
                raise InputError(f"this is not CSS: {token.message}")
            if address := _address(token):
                own = address if ":" in address else posixpath.join(posixpath.dirname(path), unquote(address))
                url = style.asset(own)
                tokens[index] = URLToken(token.source_line, token.source_column, url, f"url({url})")
            elif inner := getattr(token, "content", None) or getattr(token, "arguments", None):
                _embed(style, inner, path, faults)


def _address(token: Any) -> str:
    address = token.value if token.type == "url" else ""
    if token.type == "function" and token.lower_name == "url":
        address = next((argument.value for argument in token.arguments if argument.type == "string"), "")
    return "" if address.startswith(("data:", "#")) else str(address)
