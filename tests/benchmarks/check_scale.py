"""`calcdoc check` on a large job read from CSV, the same formulas on bare pint quantities, and built-in methods."""

import math
import random
import tempfile
import time
from pathlib import Path

import pint

import calcdoc
from tests.benchmarks.measuring import Row, command, print_table, timed
from tests.benchmarks.preview import write_floors
from tests.support import write_project

MEMBERS = 1000
# So many of the office floor's members have about 10,000 cases.
FLOOR_MEMBERS = 704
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


def rows():
    members, forces = job(MEMBERS)
    with tempfile.TemporaryDirectory() as scratch:
        folder = write_job(Path(scratch, "job"), members, forces)
        once = command("check", folder, runs=3)
        twice = command("check", write_job(Path(scratch, "twice"), *job(2 * MEMBERS)))
        floors = command("check", write_floors(Path(scratch, "floors"), FLOOR_MEMBERS))
        project = calcdoc.load(folder)
        ours, trace = timed(lambda: calcdoc.evaluate(project))
    bare, worst = on_bare_pint(members, forces, trace.combinations)
    assert all(math.isclose(member.utilisation, worst[member.id], rel_tol=1e-9) for member in trace.members)
    yield Row(
        f"{sum(len(member.cases) for member in trace.members):,} member-cases with the full trace",
        f"{ours:.2f} s; bare pint {bare:.1f} s: {bare / ours:.1f} times faster",
        "5 times faster than bare pint",
        bare / ours >= 5,
    )
    yield Row(
        f"`check` {MEMBERS:,} members x {len(trace.combinations)} combinations x {len(STEPS)} steps",
        f"{once.seconds:.1f} s, {once.megabytes:.0f} MB",
        "under 10 s and 1 GB",
        once.seconds < 10 and once.megabytes < 1000,
    )
    yield Row("... twice the members", f"{twice.seconds:.1f} s, {twice.megabytes:.0f} MB")
    yield Row(
        f"`check` {FLOOR_MEMBERS} RC and steel members, about 10,000 cases",
        f"{floors.seconds:.1f} s, {floors.megabytes:.0f} MB",
    )


if __name__ == "__main__":
    print_table(rows())
