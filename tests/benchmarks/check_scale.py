"""`calcdoc check` on a large job read from CSV, and the same formulas on bare pint quantities.

python -m tests.benchmarks.check_scale [MEMBERS]
"""

import math
import os
import random
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import pint

import calcdoc
from tests.support import write_project

INPUTS = {"b": "mm", "D": "mm", "d_t": "mm", "a_t": "mm^2", "a_w": "mm^2", "s": "mm", "L": "m"}
STRENGTHS = {"F_c": "N/mm^2", "f_t": "N/mm^2"}
FORCES = {"N": "kN", "M": "kN*m", "Q": "kN"}
# Valid both as calcdoc formulas and as Python. They are typical work, and follow no standard.
STEPS = {
    "d": ("D - d_t", "mm"),
    "j": ("7 * d / 8", "mm"),
    "A": ("b * D", "mm^2"),
    "Z": ("b * D**2 / 6", "mm^3"),
    "I": ("b * D**3 / 12", "mm^4"),
    "i": ("sqrt(I / A)", "mm"),
    "slenderness": ("L / i", ""),
    "p_t": ("a_t / (b * d)", ""),
    "p_w": ("min(a_w / (b * s), 0.012)", ""),
    "f_c": ("F_c / 3", "N/mm^2"),
    "f_s": ("F_c / 30", "N/mm^2"),
    "sigma_0": ("N / A", "N/mm^2"),
    "sigma_b": ("abs(M) / Z", "N/mm^2"),
    "sigma": ("abs(sigma_0) + sigma_b", "N/mm^2"),
    "M_a": ("a_t * f_t * j + 0.4 * N * D * (1 - sigma_0 / F_c)", "kN*m"),
    "span_ratio": ("abs(M) / (abs(Q) * d)", ""),
    "alpha": ("min(max(4 / (span_ratio + 1), 1), 2)", ""),
    "Q_a": ("b * j * (alpha * f_s + 0.5 * f_t * (p_w - 0.002))", "kN"),
    "N_a": ("A * f_c * (1 - 0.4 * (slenderness / 120)**2)", "kN"),
    "tau": ("Q / (b * j)", "N/mm^2"),
}
CHECKS = {"axial": ("N", "N_a"), "bending": ("M", "M_a"), "shear": ("Q", "Q_a")}
CASES = ("G", "P", "S", "Wx", "Wy", "Kx", "Ky")
# The child measures itself, since only it knows its own peak.
CHILD = """
import atexit, sys
from calcdoc.cli import main
def peak():
    try:
        import resource
    except ImportError:
        return print("nan nan", file=sys.stderr)
    unit = 1 if sys.platform == "darwin" else 1024
    used = resource.getrusage(resource.RUSAGE_SELF)
    print(used.ru_utime + used.ru_stime, used.ru_maxrss * unit / 1e6, file=sys.stderr)
atexit.register(peak)
main(sys.argv[1:])
"""


def job(count):
    """Each member's inputs, and its forces by load case."""
    chance = random.Random(1)
    members, forces = {}, {}
    for number in range(count):
        sizes = (chance.randrange(500, 900, 50), chance.randrange(600, 1000, 50), 70, chance.randrange(2500, 4000))
        members[f"C{number}"] = dict(zip(INPUTS | STRENGTHS, (*sizes, 254, 100, 3.5, 30, 215), strict=True))
        forces[f"C{number}"] = {
            case: {name: round(chance.uniform(*((100, 130) if case == "G" else (5, 60))), 1) for name in FORCES}
            for case in CASES
        }
    return members, forces


def write_job(folder, members, forces):
    def table(labels, units, rows):
        header = [*labels, *(f"{name} [{unit}]" for name, unit in units.items())]
        return "".join(",".join(map(str, row)) + "\n" for row in (header, *rows))

    sheet = {
        "method": "column",
        "inputs": {name: {"unit": unit} for name, unit in (INPUTS | STRENGTHS | FORCES).items()},
        "steps": {name: {"formula": formula, "unit": unit} for name, (formula, unit) in STEPS.items()},
        "checks": {name: {"demand": demand, "capacity": capacity} for name, (demand, capacity) in CHECKS.items()},
    }
    schedule = ((name, "column", *own.values()) for name, own in members.items())
    rows = ((name, case, *own.values()) for name, cases in forces.items() for case, own in cases.items())
    files = {
        "project.yaml": {"format": 1, "title": "Scale", "combinations": "art82"},
        "checks/column.yaml": sheet,
        "members/columns.csv": table(("id", "method"), INPUTS | STRENGTHS, schedule),
        "forces/frame.csv": table(("member", "case"), FORCES, rows),
    }
    return write_project(folder, files)


def whole_process(folder):
    start = time.perf_counter()
    command = [sys.executable, "-c", CHILD, "check", str(folder)]
    done = subprocess.run(command, capture_output=True, text=True, env=os.environ | {"CALCDOC_CACHE": "off"})
    assert done.returncode == 0, done.stderr
    cpu, peak = map(float, done.stderr.splitlines()[-1].split())
    return f"{time.perf_counter() - start:.2f} s ({cpu:.2f} s CPU), {peak:.0f} MB"


def on_bare_pint(members, forces, combinations):
    """Each member's utilisation, with no record kept. Units are parsed and formulas compiled beforehand."""
    registry = pint.UnitRegistry()
    units = {name: registry.Unit(unit) for name, unit in (INPUTS | STRENGTHS | FORCES).items()}
    steps = [(name, compile(formula, name, "eval"), registry.Unit(unit)) for name, (formula, unit) in STEPS.items()]
    functions, pure, worst = {"sqrt": lambda x: x**0.5}, registry.Unit(""), {}
    start = time.process_time()
    for member, inputs in members.items():
        scope = {name: registry.Quantity(value, units[name]) for name, value in inputs.items()}
        loads = {
            case: {name: registry.Quantity(value, units[name]) for name, value in own.items()}
            for case, own in forces[member].items()
        }
        ratios = []
        for combination in combinations:
            for name in FORCES:
                terms = [loads[case][name] if k == 1 else k * loads[case][name] for k, case in combination.factors]
                scope[name] = sum(terms[1:], terms[0])
            for name, code, unit in steps:
                value = eval(code, functions, scope)
                scope[name] = value.to(unit) if isinstance(value, pint.Quantity) else value
            ratios += [(abs(scope[demand]) / scope[capacity]).m_as(pure) for demand, capacity in CHECKS.values()]
        worst[member] = max(ratios)
    return time.process_time() - start, worst


def main(count):
    members, forces = job(count)
    with tempfile.TemporaryDirectory() as scratch:
        folder = write_job(Path(scratch, "whole"), members, forces)
        # Before this process grows: a child's peak memory starts from its parent's.
        once = whole_process(folder)
        twice = whole_process(write_job(Path(scratch, "twice"), *job(2 * count)))
        start = time.process_time()
        project = calcdoc.load(folder)
        loaded = time.process_time()
        trace = calcdoc.evaluate(project)
        evaluated = time.process_time() - loaded
    bare, worst = on_bare_pint(members, forces, trace.combinations)
    assert all(math.isclose(member.utilisation, worst[member.id], rel_tol=1e-9) for member in trace.members)
    print(f"{count} members x {len(trace.combinations)} combinations x {len(STEPS)} steps and {len(CHECKS)} checks")
    print(f"calcdoc check, whole process, no cache: {once}")
    print(f"  with twice the members:               {twice}")
    print(f"reading the folder (CPU):               {loaded - start:.2f} s")
    print(f"evaluation with the full trace (CPU):   {evaluated:.2f} s")
    print(f"the same on bare pint (CPU):            {bare:.2f} s, {bare / evaluated:.1f} times as long")


if __name__ == "__main__":
    main(int(sys.argv[1]) if len(sys.argv) > 1 else 1000)
