"""How a PDF's time and memory grow from 100 pages to 1,000."""

import tempfile
from pathlib import Path

from tests.benchmarks.measuring import Row, command, page_count, print_table
from tests.benchmarks.sheets import write_sheets

# The numbers of sheets of 50 equations that come nearest to 100 and 1,000 pages.
SMALL, LARGE = 24, 246


def build(sheets, runs):
    with tempfile.TemporaryDirectory() as scratch:
        process = command("build", write_sheets(Path(scratch), sheets, 50), runs=runs)
        return process, page_count(Path(scratch, "build/report.pdf"))


def rows():
    (small, few), (large, many) = build(SMALL, 3), build(LARGE, 1)
    ratio = large.seconds / small.seconds
    yield Row(
        f"{few} pages to {many:,} pages",
        f"{small.seconds:.1f} s to {large.seconds:.1f} s: {ratio:.1f} times; {large.megabytes:,.0f} MB",
        "at most 12 times the time, under 2 GB",
        ratio <= 12 and large.megabytes < 2000,
    )


if __name__ == "__main__":
    print_table(rows())
