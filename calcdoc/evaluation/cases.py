"""Which cases a member is checked for: its load cases, combined."""

from collections.abc import Sequence
from typing import NamedTuple

from calcdoc.engine.errors import Faults, InputError, did_you_mean
from calcdoc.engine.trace import DEFAULT_CASE, Combination, Member, Origin, Table, Term
from calcdoc.engine.units import convert, parse_unit
from calcdoc.project.model import Forces, Given, MemberSpec

FORCES_TABLE = "forces"
_ROW_KEYS = ("member", "case", "position")


class CasePlan(NamedTuple):
    combination: str = ""
    position: str = ""
    term: Term = ""
    # Each load case with its factor.
    loads: tuple[tuple[float, Forces], ...] = ()
    # False for a row that is checked as it stands.
    summed: bool = False

    @property
    def name(self) -> str:
        name = self.combination or DEFAULT_CASE
        return f"{name} @ {self.position}" if self.position else name


def plan_cases(spec: MemberSpec, forces: Sequence[Forces], combinations: Sequence[Combination]) -> list[CasePlan]:
    """A load case or a force that is missing is a fault, never a zero."""
    faults = Faults()
    positions: dict[str, dict[str, Forces]] = {}
    for row in forces:
        first = positions.setdefault(row.position, {}).setdefault(row.case, row)
        if first is not row:
            faults.add(
                f"{_who(spec, row)} has load case {row.case!r} twice; the first is at {first.source}.", row.source
            )
    names = dict.fromkeys(name for row in forces for name in row.values)
    for row in forces:
        for name in names:
            if name not in row.values:
                faults.add(f"{_who(spec, row)} has no {name} in load case {row.case!r}. Write 0 for none.", row.source)
    for name in names:
        if name in spec.inputs:
            where = next(row.source for row in forces if name in row.values)
            faults.add(f"{spec.id}: {name} is given here and also at {where}.", spec.inputs[name].source)
    needed = dict.fromkeys(case for combination in combinations for _, case in combination.factors)
    for rows in positions.values():
        if missing := [case for case in needed if case not in rows]:
            row, listed = next(iter(rows.values())), ", ".join(map(repr, missing))
            hint = did_you_mean(missing[0], [case for case in rows if case not in needed])
            faults.add(f"{_who(spec, row)} has no load case {listed}, which the combinations need.{hint}", row.source)
    faults.raise_any()
    if not combinations:
        return [CasePlan(row.case, row.position, "", ((1.0, row),)) for row in forces]
    return [
        CasePlan(own.name, position, own.term, tuple([(factor, rows[case]) for factor, case in own.factors]), True)
        for own in combinations
        for position, rows in positions.items()
    ]


def _who(spec: MemberSpec, row: Forces) -> str:
    return f"{spec.id} at {row.position}" if row.position else spec.id


def supplied_forces(spec: MemberSpec, supplier: Member) -> list[Forces]:
    """The rows for `spec` in another member's table `forces`: member, case, position, then forces."""
    case = supplier.cases[0]
    table = case.tables.get(FORCES_TABLE)
    rows = [] if table is None else _rows(spec, table, Origin(supplier.id, case.name, FORCES_TABLE), supplier.source)
    if not rows:
        raise InputError(f"{spec.id}: {supplier.id} gives no forces for this member.", spec.source)
    return rows


def _rows(spec: MemberSpec, table: Table, origin: Origin, source: str) -> list[Forces]:
    rows = []
    for cells in table.rows:
        row = {column.name: cell for column, cell in zip(table.columns, cells, strict=True)}
        if row["member"] != spec.id:
            continue
        values = {}
        for column in table.columns:
            declared, cell = spec.method.inputs.get(column.name), row[column.name]
            if declared and column.name not in _ROW_KEYS and isinstance(cell, float):
                value = convert(cell, parse_unit(column.unit), declared.own_unit)
                values[column.name] = Given(source, value, origin=origin)
        rows.append(Forces(str(row["case"]), str(row.get("position") or ""), values, source))
    return rows
