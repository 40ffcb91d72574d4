"""How long a PDF takes, as a whole process: 1,000 equations, then 100 pages against 1,000.

python -m tests.benchmarks.report_scale [equations|pages]
"""

import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from pypdf import PdfReader

from tests.support import write_project

STEPS = 50
INPUTS = {"w": "12 kN/m", "L": "6 m", "b": "300 mm", "D": "600 mm", "F_c": "24 N/mm^2"}
# The formulas of a sheet, in turn. Each takes the result of the one before.
FORMULAS = (
    ("M", "{k} * w * L^2 / 8", "kN*m", "Midspan moment"),
    ("sigma", "6 * {} / (b * D^2)", "N/mm^2", "Bending stress"),
    ("f", "sqrt({}^2 + 3 * (w / b)^2)", "N/mm^2", "Combined stress"),
    ("N", "{} * b * (D - 60 mm)", "kN", "Resultant force"),
    ("r", "{} / (0.85 * F_c * b * D)", "", "Axial ratio"),
)
# Builds, then prints its own peak memory, which Windows does not report.
BUILD = """
import atexit, sys
if sys.platform != "win32":
    import resource
    unit = 1 if sys.platform == "darwin" else 1024
    atexit.register(lambda: print(resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * unit))
from calcdoc.cli import main
main(sys.argv[1:])
"""


def write_sheets(folder, members, equations=STEPS):
    """A project whose every member has five inputs, that many equations and a check."""
    steps, last = {}, ""
    for index in range(equations):
        name, formula, unit, title = FORMULAS[index % len(FORMULAS)]
        own = {"formula": formula.format(last, k=round(1 + index / 1000, 3)), "title": title, "ref": f"({index + 1})"}
        last = f"{name}_{index + 1}"
        steps[last] = own | ({"unit": unit} if unit else {})
    sheet = {
        "method": "long",
        "title": "A long sheet",
        "inputs": {name: {"unit": typed.split()[1], "title": "An input"} for name, typed in INPUTS.items()},
        "steps": steps,
        "checks": {"axial": {"demand": last, "capacity": "0.9"}},
    }
    declared = {f"B{n + 1}": {"method": "long", **INPUTS, "w": f"{10 + n / 100:.2f} kN/m"} for n in range(members)}
    return write_project(folder, {"checks/long.yaml": sheet, "members/all.yaml": declared})


def build(members, equations=STEPS, runs=1):
    """Median seconds, pages, and peak megabytes."""
    with tempfile.TemporaryDirectory() as folder:
        output = write_sheets(Path(folder), members, equations) / "report.pdf"
        times = []
        for _ in range(runs):
            start = time.perf_counter()
            command = [sys.executable, "-c", BUILD, "build", folder, "-o", str(output)]
            done = subprocess.run(command, check=True, capture_output=True, text=True)
            times.append(time.perf_counter() - start)
        peak = done.stdout.split()[-1]
        return statistics.median(times), len(PdfReader(output).pages), int(peak) / 1e6 if peak.isdecimal() else 0


def main(parts):
    if "equations" in parts:
        for members in (1, 1000 // STEPS):
            seconds, pages, _ = build(members, 1000 // members, runs=3)
            print(f"1,000 equations on {members} sheet(s): {seconds:.1f} s, {pages} pages (median of 3)")
    if "pages" in parts:
        small, large = build(24), build(246)
        for seconds, pages, megabytes in (small, large):
            print(f"{pages} pages: {seconds:.1f} s, {megabytes:.0f} MB")
        print(f"{large[1] / small[1]:.1f} times the pages take {large[0] / small[0]:.1f} times the time")


if __name__ == "__main__":
    main(sys.argv[1:] or ("equations", "pages"))
