"""Private. The command line: each module adds its commands to `app`."""

from calcdoc.cli import building, results, starting
from calcdoc.cli.app import main

__all__ = ["building", "main", "results", "starting"]
