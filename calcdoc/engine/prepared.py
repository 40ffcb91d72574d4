"""What `Calc` works out once and shares between cases. These are memos of pure functions."""

import math
import sys
from dataclasses import replace
from functools import lru_cache
from numbers import Real
from pathlib import Path

from calcdoc.engine.entries import Branch, Definition, Kind, Value
from calcdoc.engine.errors import InputError, Invalid
from calcdoc.engine.expression import Expr, quantity
from calcdoc.engine.method import Input, Method
from calcdoc.engine.notation import Number, plain
from calcdoc.engine.parser import parse_formula, valid_name
from calcdoc.engine.rounding import as_given
from calcdoc.engine.steps import Comparison, Step, require_condition
from calcdoc.engine.units import PURE, Unit, parse_unit
from calcdoc.engine.words import Text, Words, joined

_memo = lru_cache(maxsize=100_000)
_INSTALLED_IN = Path(__file__).parents[2]
_NOT_FINITE = Words(" is not a finite number", " が有限の値でない")

Place = tuple[str, int]


def caller(depth: int) -> Place:
    frame = sys._getframe(depth)
    return frame.f_code.co_filename, frame.f_lineno


@_memo
def source_line(place: Place) -> str:
    """`file:line`, with no folder that is particular to this machine."""
    path = Path(place[0])
    if path.is_absolute():
        path = path.relative_to(_INSTALLED_IN) if path.is_relative_to(_INSTALLED_IN) else Path(path.name)
    return f"{path.as_posix()}:{place[1]}"


def plain_value(name: str, value: object) -> float | str:
    if isinstance(value, str):
        return str(value)
    if type(value) is not float and not isinstance(value, Real):
        raise InputError(f"{name} must be a plain number or a word, not {type(value).__name__}.")
    if not math.isfinite(value):
        raise Invalid(joined(name, _NOT_FINITE))
    return float(value) + 0.0


@_memo
def definition(
    name: str, kind: Kind, unit: Unit, title: Text, symbol: str, ref: Text, depends: tuple[str, ...], material: str
) -> Definition:
    return Definition(name, kind, unit, title, symbol, ref, depends=depends, material=material)


@_memo
def names_in(branches: tuple[Branch, ...]) -> tuple[str, ...]:
    trees = [tree for branch in branches for tree in (branch.formula, branch.when) if tree is not None]
    return tuple(dict.fromkeys(name for tree in trees for name in tree.names))


@_memo
def step(
    name: str,
    formulas: Expr | tuple[Branch, ...],
    names: tuple[str, ...],
    units: tuple[Unit, ...],
    unit: str | None,
    title: Text,
    ref: Text,
    symbol: str,
    empirical: tuple[tuple[str, str], ...],
    material: str,
    place: Place,
) -> Step:
    described = Definition(
        valid_name(name),
        "step",
        PURE if unit is None else parse_unit(unit),
        title,
        symbol,
        ref,
        (Branch(formulas),) if isinstance(formulas, Expr) else formulas,
        tuple((own, parse_unit(text)) for own, text in empirical),
        material=material,
    )
    return Step(described, dict(zip(names, units, strict=True)), source_line(place), infer_unit=unit is None)


@_memo
def comparison(
    name: str, demand: Expr, capacity: Expr, units: tuple[Unit, ...], title: Text, ref: Text, place: Place
) -> Comparison:
    by_name = dict(zip(demand.names + capacity.names, units, strict=True))
    return Comparison(name, demand, capacity, by_name, title, ref, source_line(place))


@_memo
def checked_condition(test: Expr, units: tuple[Unit, ...]) -> None:
    require_condition(test, dict(zip(test.names, units, strict=True)))


@_memo
def tested_range(value: Expr, low: float, high: float, unit: str) -> tuple[Expr, Words]:
    least, most = as_given(low), plain(Number(as_given(high), parse_unit(unit)))
    if low == high:
        return value.equals(quantity(low, unit)), Words(f"Tested only at {most}", f"実験は {most} のみ")
    within = (quantity(low, unit) <= value) & (value <= quantity(high, unit))
    return within, Words(f"Tested only from {least} to {most}", f"実験範囲は {least}〜{most}")


@_memo
def default_value(declared: Input) -> Value:
    return Value(declared.defined_as("default"), plain_value(declared.name, declared.default))


@_memo
def default_formula(declared: Input, method: Method) -> Expr:
    return parse_formula(str(declared.default)[1:], method.inputs)


@_memo
def default_step(declared: Input, formula: Expr, units: tuple[Unit, ...]) -> Step:
    described = replace(declared.defined_as("default"), branches=(Branch(formula),))
    return Step(described, dict(zip(formula.names, units, strict=True)), "")
