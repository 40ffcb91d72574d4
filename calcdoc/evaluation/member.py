"""Calculating one member: each of its cases, its trials and its figures."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Protocol

from calcdoc.engine.calc import Calc
from calcdoc.engine.entries import Check, Origin, Value
from calcdoc.engine.errors import Faults, Impossible, InputError, Invalid, did_you_mean
from calcdoc.engine.parser import split_link
from calcdoc.engine.recorder import Recorder
from calcdoc.engine.surroundings import linked_value
from calcdoc.engine.trace import Case, Member
from calcdoc.engine.units import TEXT, convert
from calcdoc.engine.words import Text, Words, joined
from calcdoc.evaluation import links
from calcdoc.evaluation.cases import CasePlan, plan_cases, require_both_signs, supplied_forces, supplied_warnings
from calcdoc.evaluation.inputs import record_forces, record_given
from calcdoc.project.library import located
from calcdoc.project.members import report_missing
from calcdoc.project.model import SHARED, Given, MemberSpec, Project


class Results(Protocol):
    """The rest of the project. Asking for a member calculates it first."""

    project: Project

    def split(self, target: str) -> tuple[str, str]: ...

    def spec(self, member_id: str) -> MemberSpec: ...

    def member(self, member_id: str) -> Member: ...


def link_targets(spec: MemberSpec) -> list[tuple[str, str, Given]]:
    """Each `[target].name` in the member's inputs and forces."""
    givens = [*spec.inputs.values(), *(given for row in spec.forces for given in row.values.values())]
    linking = (given for given in givens if given.value is None)
    return [(*link, given) for given in linking for name in given.names if (link := split_link(name))]


class MemberRun:
    """With `point`, the run is that point of a study, and its cases are trials."""

    def __init__(self, spec: MemberSpec, results: Results, point: str = "") -> None:
        self.spec, self.results, self.point = spec, results, point
        self.trials: dict[str, Case] = {}
        self.depends: dict[str, None] = {}
        self.read: set[str] = set()
        self._warnings = list(spec.warnings)
        self._links: dict[tuple[str, str], links.Link] = {}

    def finish(self) -> Member:
        spec = self.spec
        try:
            cases = self.cases()
        except Invalid as failure:
            cases = (Case(CasePlan().name, (), failure.reason),)
        warnings = [*self._warnings, *(warning for case in cases for warning in case.warnings)]
        if not any(case.reason for case in cases):
            warnings += [_unused(name) for name in spec.inputs if name not in self.read]
        member = Member(
            spec.id,
            spec.method.name,
            cases,
            spec.title,
            spec.note,
            spec.source,
            tuple(dict.fromkeys(warnings)),
            trials=tuple(self.trials.values()),
            depends=tuple(self.depends),
            justification=spec.justification,
        )
        return self._with_figures(member)

    def other(self, member_id: str) -> Member:
        self.depends[member_id] = None
        return self.results.member(member_id)

    def link(self, target: str, name: str) -> links.Link:
        if (target, name) not in self._links:
            member_id, place = self.results.split(target)
            self._links[target, name] = links.Link(self.other(member_id), place, name)
        return self._links[target, name]

    def plans(self) -> list[CasePlan]:
        spec, forces = self.spec, list(self.spec.forces)
        for supplier in map(self.other, spec.forces_from):
            links.require_valid(supplier)
            require_both_signs(supplier, self.results.project.combinations)
            forces += supplied_forces(spec, supplier)
            self._warnings += supplied_warnings(spec, supplier, self.results.project.combinations)
        if forces:
            return plan_cases(spec, forces, self.results.project.combinations)
        # With no forces of its own, a member follows the combinations of the results that it takes.
        inherited: dict[str, CasePlan] = {}
        for target, name, given in link_targets(spec):
            try:
                link = self.link(target, name)
                if link.follows_combination:
                    for case in link.cases:
                        inherited.setdefault(case.combination, CasePlan(case.combination, "", case.term))
            except InputError as error:
                raise error.at(given.source) from None
        return list(inherited.values()) or [CasePlan()]

    def cases(self) -> tuple[Case, ...]:
        plans, typed = self.plans(), typed_inputs(self.spec)
        faults = Faults()
        supplied = {*self.spec.inputs, *(plans[0].loads[0][1].values if plans[0].loads else ())}
        if all(plan.term for plan in plans):
            supplied.add("term")
        report_missing(self.spec, supplied, faults)
        faults.raise_any()
        return tuple(
            CaseRun(self, self.spec, plan, self._name(plan), bool(self.point)).finish(typed.copy()) for plan in plans
        )

    def _name(self, plan: CasePlan) -> str:
        if not self.point:
            return plan.name
        return f"{self.point} @ {plan.name}" if plan.combination else self.point

    def _with_figures(self, member: Member) -> Member:
        draw = self.spec.method.draw
        if draw is None or member.status == "invalid":
            return member
        try:
            return replace(member, figures=tuple(draw(member)))
        except Invalid as failure:
            warning = joined(Words("A figure could not be drawn: ", "図を描けない: "), failure.reason)
            return replace(member, warnings=(*member.warnings, warning))
        except Exception as error:
            filename = self.spec.method.calculate.__code__.co_filename
            raise located(error, filename, self.spec.source) from error


def typed_inputs(spec: MemberSpec) -> Recorder:
    """The inputs that are the same in every case."""
    recorder = Recorder()
    for name, declared in spec.method.inputs.items():
        given = spec.inputs.get(name)
        if given is not None and given.value is not None and name != "term":
            recorder.add(Value(declared.definition, given.value, given.source, 0, (), given.typed, given.origin))
    return recorder


class CaseRun:
    """One run of `spec`'s method. `spec` is the owner's own, or a variant of any member for a trial."""

    def __init__(self, owner: MemberRun, spec: MemberSpec, plan: CasePlan, name: str, trial: bool = False) -> None:
        self._owner, self._spec, self._plan, self._name, self._trial = owner, spec, plan, name, trial

    def finish(self, recorder: Recorder) -> Case:
        method, plan = self._spec.method, self._plan
        calc = Calc(method, recorder, self, self._spec.source)
        reason: Text = ""
        try:
            self._record_inputs(recorder, calc)
            method.calculate(calc)
        except Invalid as failure:
            reason = failure.reason
        except ArithmeticError as error:
            reason = f"{type(error).__name__}: {error}"
        except Impossible as error:
            # A study may well step past what can be built; that point is then invalid.
            if not self._owner.point:
                raise
            reason = error.reason
        except (Exception, SystemExit) as error:
            raise located(error, method.calculate.__code__.co_filename, self._spec.source) from error
        if not self._trial:
            self._owner.read |= calc._read
        labels = (plan.combination, plan.position, plan.term, method.name if self._trial else "")
        return Case(self._name, tuple(recorder.entries), reason, *labels)

    def _record_inputs(self, recorder: Recorder, calc: Calc) -> None:
        method, plan, givens = self._spec.method, self._plan, self._spec.inputs
        if plan.term and "term" in method.inputs:
            if "term" in givens and givens["term"].value != plan.term:
                calc.warn(_TERM_REPLACED)
            combinations = self._owner.results.project.combinations
            source = next(own.source for own in combinations if own.name == plan.combination)
            givens = givens | {"term": Given(source, plan.term)}
        for name, given in givens.items():
            if name not in recorder.values:
                record_given(recorder, method.inputs[name], given, self._fetch)
        record_forces(recorder, method, plan, self._fetch)

    def _fetch(self, name: str) -> Value:
        if link := split_link(name):
            return linked_value(name, *self.linked_case(*link), link[1])
        shared, original = self._owner.results.project.shared, name.removeprefix(SHARED)
        if original not in shared.values:
            # That value's own fault is already reported.
            raise InputError([])
        return linked_value(name, "", shared, original)

    def method_of(self, member: str) -> str:
        return self._other_spec(member).method.name

    def takes_forces(self, member: str) -> bool:
        return self._spec.id in self._other_spec(member).forces_from

    def linked_case(self, member: str, name: str) -> tuple[str, Case]:
        link = self._owner.link(member, name)
        return link.member_id, link.case_for(self._plan)

    def long_term_loads(self) -> list[tuple[float, str]]:
        combinations = self._owner.results.project.combinations
        lasting = {case for own in combinations if own.term == "long" for _, case in own.factors}
        return [(factor, row.case) for factor, row in self._plan.loads if self._plan.summed and row.case in lasting]

    def governing(self, member: str, position: str) -> tuple[Case, Check]:
        other = self._owner.other(member)
        links.require_valid(other)
        found = [(case, check) for case in other.cases if position in ("", case.position) for check in case.checks]
        if not found:
            raise InputError(f"{member} has no check{position and f' at {position}'}.", self._spec.source)
        return max(found, key=lambda pair: pair[1].severity)

    def probe(self, member: str, label: str, overrides: Mapping[str, Value | float | str]) -> tuple[str, Case]:
        other, owner = self._other_spec(member), self._owner
        inputs = other.inputs | {key: self._override(other, key, own) for key, own in overrides.items()}
        variant = replace(other, inputs=inputs)
        name = f"{member} @ {label}" + ("" if self._name == CasePlan().name else f" @ {self._name}")
        if name in owner.trials:
            raise InputError(f"{name!r} is probed a second time. Give each probe its own label.")
        plan = CasePlan(self._plan.combination)
        trial = owner.trials[name] = CaseRun(owner, variant, plan, name, True).finish(typed_inputs(variant))
        if trial.reason:
            raise Invalid(joined(name, ": ", trial.reason))
        return owner.spec.id, trial

    def _other_spec(self, member: str) -> MemberSpec:
        try:
            return self._owner.results.spec(member)
        except InputError as error:
            raise error.at(self._spec.source, self._spec.id) from None

    def _override(self, other: MemberSpec, name: str, own: Value | float | str) -> Given:
        if name not in other.method.inputs:
            hint = did_you_mean(name, other.method.inputs)
            raise InputError(f"{other.id} ({other.method.name}) has no input {name!r}.{hint}", self._spec.source)
        declared, origin = other.method.inputs[name], None
        if isinstance(own, Value):
            origin = Origin(self._owner.spec.id, self._name, own.name)
            own = own.value if own.unit is TEXT else convert(float(own.value), own.unit, declared.own_unit)
        if breach := declared.breach(own):
            raise Invalid(joined(other.id, ": ", breach))
        return Given(self._spec.source, own if isinstance(own, str) else float(own), origin=origin)


_TERM_REPLACED = Words(
    "The member's own term is not used: each combination sets it.",
    "部材に指定された term は用いず、荷重組合せの長期・短期の別による。",
)


def _unused(name: str) -> Words:
    return Words(f"The input {name} is given, but not used.", f"入力 {name} は計算に用いられていない。")
