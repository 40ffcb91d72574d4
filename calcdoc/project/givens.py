"""What a user typed for an input, read against the input's declaration."""

from collections.abc import Collection

from calcdoc.engine.errors import Faults, InputError, did_you_mean
from calcdoc.engine.expression import Expr, named, renamed
from calcdoc.engine.method import Input
from calcdoc.engine.parser import parse_formula
from calcdoc.engine.units import TEXT, normalise
from calcdoc.project.model import SHARED, Given, TableRow
from calcdoc.project.nodes import Mapping, Node, Scalar, is_blank, mapping, scalar, sequence
from calcdoc.project.quantities import in_unit, parse_quantity

_SYNONYMS = {"長期": "long", "短期": "short"}


def formula_in(text: str) -> str | None:
    text = text.strip()
    return text[1:] if text.startswith(("=", "\N{FULLWIDTH EQUALS SIGN}")) else None


def read_given(declared: Input, node: Node, shared: Collection[str]) -> Given:
    """`shared` holds the names of the project's values."""
    try:
        if declared.columns:
            return Given(node.source, rows=_rows(declared, node, shared))
        text = scalar(node).text.strip()
        if not text:
            raise InputError("no value is given.")
        if (formula := formula_in(text)) is not None:
            return Given(node.source, formula=_over_project(formula, shared))
        given = _literal(declared, text, node.source)
    except InputError as error:
        raise error.at(node.source, declared.name) from None
    if given.value is not None and (breach := declared.breach(given.value)):
        raise InputError(breach.en + did_you_mean(str(given.value), declared.choices), node.source)
    return given


def _over_project(text: str, shared: Collection[str]) -> Expr:
    formula = parse_formula(text, shared, links=True)
    return renamed(formula, {name: named(SHARED + name) for name in formula.names if name in shared})


def _literal(declared: Input, text: str, source: str) -> Given:
    if declared.own_unit is not TEXT:
        number, unit = parse_quantity(text)
        value = in_unit(number, unit, declared.own_unit)
        return Given(source, value, "" if value == number and "/" not in text.split()[0] else text)
    if text not in declared.choices:
        spelling = _SYNONYMS.get(text, normalise(text)).casefold()
        text = next((choice for choice in declared.choices if choice.casefold() == spelling), text)
    return Given(source, text)


def _rows(declared: Input, node: Node, shared: Collection[str]) -> tuple[TableRow, ...]:
    faults, rows = Faults(), []
    columns = {column.name: column for column in declared.columns}
    for item in sequence(node):
        with faults.catch():
            if isinstance(item, Scalar) and len(columns) == 1:
                item = Mapping(item.source, dict.fromkeys(columns, item))
            row = mapping(item)
            row.allow(columns, faults)
            cells = {}
            for name, column in columns.items():
                with faults.catch():
                    if column.required or (name in row.items and not is_blank(row.items[name])):
                        cells[name] = read_given(column, row.need(name), shared)
            rows.append(TableRow(cells, row.source))
    faults.raise_any()
    if not rows:
        raise InputError("the table has no rows.")
    return tuple(rows)
