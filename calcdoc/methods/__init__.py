"""Private. The built-in methods.

`<subject>/<name_with_underscores>.py` holds the method of that name, and is imported only when a
project uses it. Files and folders that start with an underscore hold what methods share.
"""

import importlib
from functools import cache
from pathlib import Path

from calcdoc.engine.method import Method


@cache
def _modules() -> dict[str, str]:
    paths = sorted(Path(__file__).parent.glob("[!_]*/[!_]*.py"))
    return {path.stem.replace("_", "-"): f"{__name__}.{path.parent.name}.{path.stem}" for path in paths}


def names() -> list[str]:
    return sorted(_modules())


@cache
def load(name: str) -> Method:
    module = importlib.import_module(_modules()[name])
    return next(item for item in vars(module).values() if isinstance(item, Method) and item.name == name)
