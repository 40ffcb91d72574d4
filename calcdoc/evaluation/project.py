"""Calculating all members, each after those that it depends on."""

from graphlib import CycleError, TopologicalSorter

from calcdoc._version import __version__
from calcdoc.engine.errors import Faults, InputError, did_you_mean
from calcdoc.engine.trace import Member, Trace
from calcdoc.evaluation.links import split_target
from calcdoc.evaluation.member import MemberRun, link_targets
from calcdoc.project.model import MemberSpec, Project


def evaluate_project(project: Project) -> Trace:
    results = _Results(project)
    for member_id in results.in_order():
        with results.faults.catch():
            results.member(member_id)
    results.faults.raise_any()
    members = tuple(results.done[member_id] for member_id in project.members if member_id in results.done)
    used = {spec.method.name: spec.method for spec in project.members.values()}
    return Trace(
        project.title,
        members,
        project.number,
        project.language,
        project.revisions,
        project.shared,
        project.combinations,
        tuple(method.info for method in used.values()),
        project.warnings,
        __version__,
    )


class _Results:
    def __init__(self, project: Project) -> None:
        self.project = project
        self.faults = Faults()
        self.done: dict[str, Member] = {}
        self._ids = dict.fromkeys([*project.members, *sorted(project.faulty)])
        self._failed = set(project.faulty)
        self._running: list[str] = []

    def in_order(self) -> list[str]:
        """Links in formulas are ordered here, so that a long chain needs no deep recursion."""
        needs: dict[str, list[str]] = {}
        for member_id, spec in self.project.members.items():
            needs[member_id] = []
            targets = [(target, given.source) for target, _, given in link_targets(spec)]
            for target, source in targets + [(target, spec.source) for target in spec.forces_from]:
                try:
                    needs[member_id].append(self.split(target)[0])
                except InputError as error:
                    self.faults.found += error.at(source).faults
                    self._failed.add(member_id)
        while True:
            try:
                return list(TopologicalSorter(needs).static_order())
            except CycleError as error:
                cycle = error.args[1][::-1]
                self.faults.found += self._cycle(cycle).faults
                self._failed.update(cycle)
                needs |= {member_id: [] for member_id in cycle}

    def split(self, target: str) -> tuple[str, str]:
        return split_target(target, self._ids)

    def spec(self, member_id: str) -> MemberSpec:
        if member_id not in self._ids:
            raise InputError(f"there is no member {member_id!r}.{did_you_mean(member_id, self._ids)}")
        if member_id in self._failed:
            # That member's own fault is already reported.
            raise InputError([])
        return self.project.members[member_id]

    def member(self, member_id: str) -> Member:
        if member_id in self._running:
            raise self._cycle([*self._running[self._running.index(member_id) :], member_id])
        if member_id not in self.done:
            spec = self.spec(member_id)
            self._running.append(member_id)
            try:
                self.done[member_id] = MemberRun(spec, self).finish()
            except InputError as error:
                self._failed.add(member_id)
                raise error.at(spec.source, member_id) from error.__cause__
            finally:
                self._running.pop()
        return self.done[member_id]

    def _cycle(self, cycle: list[str]) -> InputError:
        spec = self.project.members[cycle[0]]
        sources = (given.source for target, _, given in link_targets(spec) if target.startswith(cycle[1]))
        return InputError(f"these members form a cycle: {' -> '.join(cycle)}.", next(sources, spec.source))
