"""The equilibrium path, followed from one event to the next. Between events the frame is linear."""

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from calcdoc.analysis.frame.model import AnalysisError
from calcdoc.analysis.frame.results import Event
from calcdoc.analysis.frame.springs import Mask, Springs
from calcdoc.analysis.frame.structure import Array, Loading, Structure
from calcdoc.engine.words import Words

# Rates below this share of the largest are rounding, and events this close together are one.
_NEGLIGIBLE = 1e-8
_AT_LIMIT = 1e-7
_BLOCK_TRIALS = 12


class Rates(NamedTuple):
    """How all changes along one step. `factor` is 1 while the load rises, and -1 while it falls."""

    factor: float
    displacements: Array
    forces: Array
    spring_forces: Array
    flows: Array


# Which way the load goes, 1 or -1, given the displacements and the flows under a rising load.
Sense = Callable[[Array, Array], float]


class Path:
    def __init__(self, structure: Structure, stiffness: Array) -> None:
        self.structure, self.springs = structure, Springs(structure)
        self._elastic, self._tangent = stiffness, stiffness.copy()
        self._blocks = structure.in_freedoms(stiffness)
        self._flow_matrices = np.zeros_like(stiffness)
        self._weights = np.sqrt(self.springs.stiffness)[:, None]
        self._stale: set[int] = set()
        self.displacements = np.zeros(structure.size)
        self.forces = np.zeros((len(stiffness), 4))
        self._spring_forces = self.springs.forces(self.forces)
        self._at_limit: Mask = np.zeros_like(self.springs.flowing)
        # The springs and sides that the last step ended at.
        self.newest: tuple[NDArray[np.intp], ...] = np.nonzero(self._at_limit)
        self.overshoot = 0.0

    def rates(self, loading: Loading, sense: Sense) -> Rates | None:
        """Settle which springs flow and which unload. None if no choice agrees with `sense`.

        All that contradict their state are switched together. Should that go round in a circle, only
        the first is, which is Murty's rule and must end as long as the frame does not soften.
        """
        springs, start = self.springs, self.springs.flowing.copy()
        seen: set[bytes] = set()
        singly = False
        for trial in range(_BLOCK_TRIALS + 50 + 4 * int(self._at_limit.sum())):
            rates = self._rates(loading, sense)
            flows, forces = rates.flows * self._weights, rates.spring_forces / self._weights
            noise = _NEGLIGIBLE * max(flows.max(initial=0), -flows.min(initial=0), forces.max(initial=0))
            wrong = np.where(springs.flowing, flows < -noise, self._at_limit & (forces > noise))
            if not wrong.any():
                return rates
            key = springs.flowing.tobytes()
            if key in seen and singly:
                break
            if not singly and (key in seen or trial >= _BLOCK_TRIALS):
                singly, seen = True, set()
            seen.add(key)
            if singly:
                wrong.ravel()[wrong.argmax() + 1 :] = False
            self._switch(wrong)
        self._switch(springs.flowing ^ start)
        return None

    def _switch(self, which: Mask) -> None:
        self.springs.flowing ^= which
        self._stale.update(self.springs.element[which.any(axis=1)].tolist())

    def _rates(self, loading: Loading, sense: Sense) -> Rates:
        structure, springs = self.structure, self.springs
        if self._stale:
            stale = np.array(sorted(self._stale), dtype=np.intp)
            self._flow_matrices[stale] = matrices = springs.flow_matrices(stale)
            self._tangent[stale] = tangent = self._elastic[stale] - springs.relief(stale, matrices)
            self._blocks[stale] = structure.in_freedoms(tangent, stale)
            self._stale.clear()
        loads = loading.vector
        if loading.spread.any():
            loads = loads + structure.resistance(np.einsum("eij,ej->ei", self._tangent, loading.sag))
        displacements = structure.solve(self._blocks, loads)
        deformations = structure.deformations(displacements) - loading.sag
        forces = np.einsum("eij,ej->ei", self._tangent, deformations)
        flows = springs.flows(self._flow_matrices, deformations)
        sign = sense(displacements, flows)
        return Rates(sign, sign * displacements, sign * forces, sign * springs.forces(forces), sign * flows)

    def advance(self, rates: Rates, most: float, step: int) -> tuple[float, list[Event]]:
        """Go to the next event, or by `most` if that is nearer. Gives the distance gone, and the events there."""
        springs = self.springs
        distances = springs.distances(self._spring_forces, rates.spring_forces, rates.flows, self._at_limit)
        distance = min(most, float(distances.min(initial=math.inf)))
        if not math.isfinite(distance):
            raise AnalysisError(Words("the load does not move the control point", "荷重により制御点が変位しない"))
        self.displacements = self.displacements + distance * rates.displacements
        self.forces = self.forces + distance * rates.forces
        springs.flow(distance * rates.flows)
        self._spring_forces = forces = springs.forces(self.forces)
        self.overshoot = max(self.overshoot, springs.overshoot(forces))
        near = forces >= springs.limit - _AT_LIMIT * springs.strength[:, None]
        arrived = distances <= distance * (1 + _NEGLIGIBLE)
        arrived |= near & ~self._at_limit & (rates.spring_forces > 0)
        self._at_limit = (self._at_limit & near) | springs.flowing | arrived
        self.newest = np.nonzero(arrived)
        events = []
        for spring, side in zip(*(own.tolist() for own in self.newest), strict=True):
            self._stale.add(int(springs.element[spring]))
            if passed := springs.arrive(spring, side):
                events.append(Event(step, *passed[:3], passed.event, float(forces[spring, 0])))
        return distance, events

    def imbalance(self, loads: Array) -> Array:
        return self.structure.resistance(self.forces) - loads
