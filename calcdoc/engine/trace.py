"""The trace: plain, immutable data on everything that was calculated. All output is made from it."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property, reduce
from typing import Literal, NamedTuple

from calcdoc.engine.errors import InputError, did_you_mean
from calcdoc.engine.expression import Expr, negated
from calcdoc.engine.figures import Figure
from calcdoc.engine.units import PURE, TEXT, Unit, convert, narrow, parse_unit
from calcdoc.engine.words import Language, Text, Words

Status = Literal["ok", "ng", "invalid", "info"]
Term = Literal["long", "short", ""]
# input: given by the user, as a number or a formula. default: an input that was not given.
# load: one load case's force, before it is combined. link: a copy of a value from elsewhere.
# lookup: read from a table. analysis: a solver's result.
Kind = Literal["input", "default", "load", "link", "step", "lookup", "analysis"]
Cell = float | Text | None
DEFAULT_CASE = "default"


class Branch(NamedTuple):
    """One formula of a step. The first branch whose condition holds, or that has none, is taken."""

    formula: Expr
    when: Expr | None = None
    ref: Text = ""


@dataclass(frozen=True, eq=False)
class Definition:
    """What a value is. It is shared by every case that computes it."""

    name: str
    kind: Kind
    unit: Unit = PURE
    title: Text = ""
    symbol: str = ""
    ref: Text = ""
    branches: tuple[Branch, ...] = ()
    # The names that enter as pure numbers, each in its unit; the result then takes `unit`.
    empirical: tuple[tuple[str, Unit], ...] = ()
    # The values and tables that a lookup or an analysis rests on.
    depends: tuple[str, ...] = ()
    material: str = ""


class Origin(NamedTuple):
    """Where a linked value was calculated. `member` is empty for a project value."""

    member: str
    case: str
    name: str


class Value(NamedTuple):
    definition: Definition
    value: float | str
    source: str = ""
    branch: int = 0
    # The winning term of each min and max in the formula, outermost first.
    governs: tuple[Expr, ...] = ()
    # An input as it was typed in another unit, or the table row or the analysis a value came from.
    detail: Text = ""
    origin: Origin | None = None

    @property
    def name(self) -> str:
        return self.definition.name

    @property
    def unit(self) -> Unit:
        return self.definition.unit

    @property
    def symbol(self) -> str:
        return self.definition.symbol or self.definition.name

    @property
    def formula(self) -> Expr | None:
        branches = self.definition.branches
        return branches[self.branch].formula if branches else None

    @property
    def condition(self) -> Expr | None:
        """Why this branch: its own condition, or else that none of the earlier ones holds."""
        branches = self.definition.branches
        if branches and branches[self.branch].when is not None:
            return branches[self.branch].when
        failed = [negated(branch.when) for branch in branches[: self.branch] if branch.when is not None]
        return reduce(Expr.__and__, failed) if failed else None

    @property
    def ref(self) -> Text:
        branches = self.definition.branches
        return (branches and branches[self.branch].ref) or self.definition.ref

    @property
    def uses(self) -> tuple[str, ...]:
        formula = self.formula
        if formula is None:
            return self.definition.depends
        tried = [b.when for b in self.definition.branches[: self.branch + 1] if b.when is not None]
        return tuple(dict.fromkeys(name for expr in (formula, *tried) for name in expr.names))

    @property
    def in_base_units(self) -> float | str:
        return self.value if isinstance(self.value, str) else self.value * self.unit.factor


@dataclass(frozen=True, eq=False)
class Criterion:
    """What a check compares."""

    name: str
    demand: Expr
    capacity: Expr
    unit: Unit
    title: Text = ""
    ref: Text = ""
    source: str = ""


class Check(NamedTuple):
    criterion: Criterion
    demand: float
    capacity: float
    # None where the capacity is zero or less.
    utilisation: float | None

    @property
    def name(self) -> str:
        return self.criterion.name

    @property
    def status(self) -> Status:
        return "ok" if self.utilisation is not None and self.utilisation <= 1 else "ng"

    @property
    def value_name(self) -> str:
        return f"utilisation[{self.name}]"

    def as_value(self) -> Value:
        """With no utilisation, the word `ng`."""
        own = self.criterion
        if self.utilisation is None:
            verdict = Definition(self.value_name, "lookup", TEXT, own.title, depends=own.capacity.names)
            return Value(verdict, "ng", own.source)
        ratio = (Branch(abs(own.demand) / own.capacity),)
        return Value(
            Definition(self.value_name, "step", PURE, own.title, "", own.ref, ratio), self.utilisation, own.source
        )

    @property
    def severity(self) -> float:
        return float("inf") if self.utilisation is None else self.utilisation

    @property
    def reason(self) -> Text:
        return Words("the capacity is zero or less", "耐力がゼロ以下") if self.utilisation is None else ""


class Condition(NamedTuple):
    """A test that a method made.

    Where it does not hold, `domain` makes the case invalid and `caution` gives a warning, both with
    `title` as the message. A `decision` chose which steps follow.
    """

    role: Literal["domain", "caution", "decision"]
    test: Expr
    holds: bool
    title: Text
    ref: Text = ""


class Column(NamedTuple):
    name: str
    unit: str = ""
    title: Text = ""
    symbol: str = ""


class Table(NamedTuple):
    name: str
    title: Text
    columns: tuple[Column, ...]
    rows: tuple[tuple[Cell, ...], ...]
    ref: Text = ""
    # False for long data, such as a curve's points: the trace holds it and the report leaves it out.
    printed: bool = True
    # Where each row was typed, for a table that is an input.
    sources: tuple[str, ...] = ()
    depends: tuple[str, ...] = ()
    # Set on a copy of another member's table.
    origin: Origin | None = None

    def cells(self, column: str) -> list[Cell]:
        index = [own.name for own in self.columns].index(column)
        return [row[index] for row in self.rows]

    def numbers(self, column: str, unit: str = "") -> list[float]:
        """A column in `unit`. An empty cell or a word is NaN."""
        own = next(own for own in self.columns if own.name == column)
        scale = convert(1.0, parse_unit(own.unit), parse_unit(unit))
        return [c * scale if isinstance(c, int | float) else float("nan") for c in self.cells(column)]


class Analysis(NamedTuple):
    """One run of a solver. Its results follow as tables and as values of kind `analysis`."""

    title: Text
    model: Text
    settings: tuple[tuple[Text, Text], ...]
    # The largest equilibrium error, relative to the load.
    residual: float
    depends: tuple[str, ...]
    ref: Text = ""


class Remark(NamedTuple):
    role: Literal["heading", "note", "warning"]
    text: Text


Entry = Value | Check | Condition | Table | Analysis | Remark


def worst_status(statuses: list[Status]) -> Status:
    order: tuple[Status, ...] = ("invalid", "ng", "ok")
    return next((status for status in order if status in statuses), "info")


@dataclass(frozen=True)
class Case:
    """One run of a method: everything it recorded, in order."""

    name: str
    entries: tuple[Entry, ...]
    # Why the case is invalid. The entries then stop where the calculation did.
    reason: Text = ""
    combination: str = ""
    position: str = ""
    term: Term = ""
    # Set on a trial: the method that it ran.
    method: str = ""

    @cached_property
    def values(self) -> dict[str, Value]:
        return {entry.definition.name: entry for entry in self.entries if isinstance(entry, Value)}

    @cached_property
    def checks(self) -> tuple[Check, ...]:
        return tuple([entry for entry in self.entries if type(entry) is Check])

    @property
    def tables(self) -> dict[str, Table]:
        return {entry.name: entry for entry in self.entries if isinstance(entry, Table)}

    @property
    def warnings(self) -> list[Text]:
        return [entry.text for entry in self.entries if type(entry) is Remark and entry.role == "warning"]

    @property
    def status(self) -> Status:
        return "invalid" if self.reason else worst_status([check.status for check in self.checks])

    @property
    def governing_check(self) -> Check | None:
        return max(self.checks, key=lambda check: check.severity, default=None)

    @property
    def utilisation(self) -> float | None:
        check = self.governing_check
        return None if self.reason or check is None else check.utilisation

    def value(self, name: str) -> Value:
        """A recorded value; or, as `utilisation[bending]`, a check's utilisation, for links to it."""
        if name not in self.values:
            for check in self.checks:
                if name == check.value_name:
                    return check.as_value()
            raise InputError(f"there is no value {name!r}.{did_you_mean(name, self.values)}")
        return self.values[name]

    def resting_under(self, names: Iterable[str]) -> list[Value]:
        """These values and all that they use within the case, in the order they were recorded."""
        needed = set(names)
        for entry in reversed(self.entries):
            if isinstance(entry, Value | Table) and entry.name in needed:
                needed.update(entry.uses if isinstance(entry, Value) else entry.depends)
        return [value for name, value in self.values.items() if name in needed]

    def number(self, name: str, unit: str = "") -> float:
        value = self.value(name)
        if value.unit is TEXT:
            raise InputError(f"{name} is a word, not a number.")
        return convert(float(value.value), value.unit, parse_unit(unit))

    def text(self, name: str) -> str:
        return str(self.value(name).value)


@dataclass(frozen=True)
class Member:
    id: str
    method: str
    cases: tuple[Case, ...]
    title: Text = ""
    note: Text = ""
    source: str = ""
    warnings: tuple[Text, ...] = ()
    figures: tuple[Figure, ...] = ()
    # Runs that carry no verdict: the points of a study, and other members' sections under this one's forces.
    trials: tuple[Case, ...] = ()
    # Tables over all cases or trials, such as a study's results.
    tables: tuple[Table, ...] = ()
    # The members whose results this one rests on.
    depends: tuple[str, ...] = ()
    # The engineer's written reason for issuing the member although it is `ng`.
    justification: str = ""

    @cached_property
    def status(self) -> Status:
        return worst_status([case.status for case in self.cases])

    @cached_property
    def governing_case(self) -> Case:
        """The first invalid case, or else the one with the highest utilisation."""

        def severity(case: Case) -> tuple[bool, float]:
            check = case.governing_check
            return bool(case.reason), -1.0 if case.reason or check is None else check.severity

        return max(self.cases, key=severity)

    @property
    def utilisation(self) -> float | None:
        return self.governing_case.utilisation

    @property
    def reason(self) -> Text:
        check = self.governing_case.governing_check
        return self.governing_case.reason or (check.reason if check else "")

    @property
    def governing(self) -> dict[str, tuple[Case, Check]]:
        """For each check, the case in which it is worst."""
        worst: dict[str, tuple[Case, Check]] = {}
        for case in self.cases:
            for check in case.checks:
                if check.name not in worst or check.severity > worst[check.name][1].severity:
                    worst[check.name] = (case, check)
        return worst

    def case(self, name: str) -> Case:
        """A case or a trial."""
        known = {case.name: case for case in (*self.trials, *self.cases)}
        if name not in known:
            raise InputError(f"{self.id} has no case {name!r}.{did_you_mean(name, known)}")
        return known[name]


class MethodInfo(NamedTuple):
    name: str
    title: Text
    sources: tuple[Text, ...] = ()
    departures: tuple[Text, ...] = ()
    not_checked: tuple[Text, ...] = ()
    built_in: bool = False


class Revision(NamedTuple):
    id: str
    date: str
    description: str = ""


class Combination(NamedTuple):
    name: str
    factors: tuple[tuple[float, str], ...]
    term: Term = ""
    ref: Text = ""
    source: str = ""


@dataclass(frozen=True)
class Trace:
    title: str
    members: tuple[Member, ...]
    number: str = ""
    language: Language = "en"
    revisions: tuple[Revision, ...] = ()
    # The project's shared `values`.
    shared: Case = Case(DEFAULT_CASE, ())
    combinations: tuple[Combination, ...] = ()
    methods: tuple[MethodInfo, ...] = ()
    warnings: tuple[Text, ...] = ()
    version: str = ""

    @cached_property
    def _by_id(self) -> dict[str, Member]:
        return {member.id: member for member in self.members}

    @property
    def passed(self) -> bool:
        return all(member.status in ("ok", "info") for member in self.members)

    def member(self, member_id: str) -> Member:
        member_id = member_id if member_id in self._by_id else narrow(member_id)
        if member_id not in self._by_id:
            raise InputError(f"there is no member {member_id!r}.{did_you_mean(member_id, self._by_id)}")
        return self._by_id[member_id]

    def case_of(self, origin: Origin) -> Case:
        return self.member(origin.member).case(origin.case) if origin.member else self.shared
