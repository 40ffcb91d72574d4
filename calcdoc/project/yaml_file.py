"""YAML as located nodes. Scalars stay text, so `001`, `1E3` and `NO` are what was typed."""

import re
from pathlib import Path
from typing import Any

import yaml

from calcdoc.engine.errors import Faults, InputError, excerpt
from calcdoc.engine.units import narrow
from calcdoc.project.files import read_text, relative
from calcdoc.project.nodes import Mapping, Node, Scalar, Sequence, is_blank, mapping, sequence

MAX_NESTING = 30
MAX_ALIASED_NODES = 1_000_000
_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_WIDE_SPACE_AFTER_KEY = re.compile("^( *+(?:- )?[\\w.-]++:)[\u00a0\u3000]", re.MULTILINE)
_HINTS = {
    "mapping values are not allowed": "Check the indentation, and quote text that holds ': '.",
    "cannot start any token": "Indent with spaces, not tabs, and quote text that starts with @, % or `.",
    "tab character": "Indent with spaces, not tabs.",
    "expected ',' or": "Inside { } or [ ], quote text that holds brackets, or write one key a line.",
    "expected key": "Check the indentation, and quote text that starts with [ or a quote mark.",
}


def read_yaml(folder: Path, path: Path, faults: Faults) -> Mapping:
    return mapping(parse_yaml(read_text(folder, path), relative(folder, path), faults))


def parse_yaml(text: str, name: str, faults: Faults) -> Node:
    try:
        return _Builder(_WIDE_SPACE_AFTER_KEY.sub(r"\1 ", text), name, faults).document()
    except yaml.MarkedYAMLError as error:
        mark = error.problem_mark or error.context_mark
        unclosed = "end of stream" in str(error.problem) or "expected ':'" in str(error.problem)
        line = (error.context_mark or mark if unclosed else mark).line + 1 if mark else 1
        hint = next((hint for sign, hint in _HINTS.items() if sign in str(error.problem)), "")
        if "\N{FULLWIDTH COLON}" in "".join(text.split("\n")[max(line - 2, 0) : line]):
            hint = "A key ends with a plain colon and a space, not with a full-width colon."
        raise InputError(f"bad YAML: {error.problem}. {hint}".strip(), f"{name}:{line}") from None
    except yaml.reader.ReaderError as error:
        line = text.count("\n", 0, max(text.find(chr(error.character)), 0)) + 1
        raise InputError(f"bad YAML: a control character (U+{error.character:04X}).", f"{name}:{line}") from None


class _Builder:
    """Builds from events, because the library's own composer recurses without a limit."""

    def __init__(self, text: str, name: str, faults: Faults) -> None:
        self._events = iter(yaml.parse(text, Loader=_LOADER))
        self._name, self._faults = name, faults
        self._anchors: dict[str, tuple[Node, int]] = {}
        self._count = self._aliased = 0

    def document(self) -> Node:
        root: Node | None = None
        for event in self._events:
            if isinstance(event, yaml.NodeEvent):
                found = self._node(event, 0)
                if root is not None and not is_blank(found):
                    raise InputError("a file holds one YAML document. Remove the --- line.", found.source)
                root = root or found
        return root or Mapping(f"{self._name}:1")

    def _node(self, event: Any, depth: int) -> Node:
        source = f"{self._name}:{event.start_mark.line + 1}"
        if isinstance(event, yaml.AliasEvent):
            return self._alias(str(event.anchor), source)
        if depth > MAX_NESTING:
            raise InputError(f"nested more than {MAX_NESTING} deep.", source)
        if event.tag and event.tag != "tag:yaml.org,2002:str":
            raise InputError("YAML tags are not read. Quote text that starts with !.", source)
        before = self._count
        self._count += 1
        node: Node
        if isinstance(event, yaml.ScalarEvent):
            node = Scalar(event.value, source)
        elif isinstance(event, yaml.SequenceStartEvent):
            node = Sequence(source)
            while not isinstance(item := next(self._events), yaml.SequenceEndEvent):
                node.items.append(self._node(item, depth + 1))
        else:
            node = self._mapping(source, depth, event.flow_style)
        if event.anchor:
            self._anchors[event.anchor] = (node, self._count - before)
        return node

    def _alias(self, anchor: str, source: str) -> Node:
        if anchor not in self._anchors:
            raise InputError(f"there is no anchor &{anchor} above. Quote text that starts with *.", source)
        node, size = self._anchors[anchor]
        self._count += size
        self._aliased += size
        if self._aliased > MAX_ALIASED_NODES:
            raise InputError(f"YAML aliases expand to more than {MAX_ALIASED_NODES} values.", source)
        return node

    def _mapping(self, source: str, depth: int, flow: bool) -> Mapping:
        node, merged = Mapping(source), []
        while not isinstance(event := next(self._events), yaml.MappingEndEvent):
            key = self._node(event, depth + 1)
            value_event = next(self._events)
            value = self._node(value_event, depth + 1)
            if not isinstance(key, Scalar):
                raise InputError("a key must be plain text. Quote it.", key.source)
            if key.text.startswith(("\N{IDEOGRAPHIC SPACE}", "\N{NO-BREAK SPACE}")):
                raise InputError(
                    "this line is indented with a full-width or no-break space. Use plain ones.", key.source
                )
            name = narrow(key.text)
            if flow and is_blank(value) and not getattr(value_event, "style", None):
                raise InputError(
                    f"inside {{ }}, YAML cuts a value at each comma, which leaves {excerpt(name)} alone. "
                    'Quote the whole value ("min(a, b)"), or write one key a line.',
                    key.source,
                )
            if name == "<<":
                merged += [mapping(item) for item in sequence(value)]
            elif name in node.items:
                first = node.key_sources[name]
                self._faults.add(f"the key {excerpt(name)} is given twice; the first is at {first}.", key.source)
            else:
                node.items[name], node.key_sources[name] = value, key.source
        for other in merged:
            node.items = other.items | node.items
            node.key_sources = other.key_sources | node.key_sources
        return node
