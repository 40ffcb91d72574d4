"""Private. The command line: each module adds its commands to `app`."""

from calcdoc.cli import results, starting
from calcdoc.cli.app import main

__all__ = ["main", "results", "starting"]
