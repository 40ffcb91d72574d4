"""Projects that are nothing but long formula sheets."""

from typing import NamedTuple

from tests.support import write_project

INPUTS = {"w": (12, "kN/m"), "L": (6, "m"), "b": (300, "mm"), "D": (600, "mm"), "d_t": (60, "mm"), "F_c": (24, "MPa")}
# The formulas of a sheet, in turn. Each takes the result of the one before. They are valid Python too.
FORMULAS = (
    ("M", "{k} * w * L**2 / 8", "kN*m", "Midspan moment"),
    ("sigma", "6 * {} / (b * D**2)", "MPa", "Bending stress"),
    ("f", "sqrt({}**2 + 3 * (w / b)**2)", "MPa", "Combined stress"),
    ("N", "{} * b * (D - d_t)", "kN", "Resultant force"),
    ("r", "{} / (0.85 * F_c * b * D)", "", "Axial ratio"),
)


class Equation(NamedTuple):
    name: str
    formula: str
    unit: str
    title: str


def equations(count):
    made = []
    for index in range(count):
        name, formula, unit, title = FORMULAS[index % len(FORMULAS)]
        formula = formula.format(made and made[-1].name, k=round(1 + index / 1000, 3))
        made.append(Equation(f"{name}_{index + 1}", formula, unit, title))
    return made


def members(count):
    """Each member's inputs, as a number and a unit."""
    return {f"B{n + 1}": INPUTS | {"w": (round(10 + n / 100, 2), "kN/m")} for n in range(count)}


def write_sheets(folder, sheets, length):
    """Each member has the inputs, `length` equations and a check."""
    steps = {
        own.name: {"formula": own.formula, "title": own.title, "ref": f"({number})", "unit": own.unit or "-"}
        for number, own in enumerate(equations(length), 1)
    }
    sheet = {
        "method": "long",
        "title": "A long sheet",
        "inputs": {name: {"unit": unit, "title": "An input"} for name, (_, unit) in INPUTS.items()},
        "steps": steps,
        "checks": {"axial": {"demand": list(steps)[-1], "capacity": "0.9"}},
    }
    declared = {
        member: {"method": "long"} | {name: f"{value} {unit}" for name, (value, unit) in inputs.items()}
        for member, inputs in members(sheets).items()
    }
    return write_project(folder, {"checks/long.yaml": sheet, "members/all.yaml": declared})
