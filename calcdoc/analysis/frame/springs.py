"""The state of every spring. Only its inelastic part is here; the elastic part is in its element's stiffness."""

import math
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from calcdoc.analysis.frame.model import PLACES, Place, Skeleton, refuse
from calcdoc.analysis.frame.structure import Array, Structure

# A flat branch keeps this share of its element's stiffness. That decides how hinges share a rotation
# which statics leaves open, as at a joint where all have yielded, and keeps a mechanism solvable.
_LEAST_SLOPE = 1e-9
_SIGNS = np.array([1.0, -1.0])
Mask = NDArray[np.bool_]


class _Branch(NamedTuple):
    """A straight part of a skeleton, as force against inelastic deformation."""

    event: str
    force: float
    start: float
    slope: float


class Passed(NamedTuple):
    element: str
    place: Place
    sign: int
    event: str


class Springs:
    """Arrays of shape (springs, 2) hold the positive side and then the negative one, in magnitudes."""

    def __init__(self, structure: Structure) -> None:
        self._structure = structure
        rows = structure.spring_rows
        self._coupling = rows @ structure.stiffness
        self._among = self._coupling @ rows.transpose(0, 2, 1)
        found = [
            (n, PLACES.index(place), skeleton)
            for n, element in enumerate(structure.elements)
            for place, skeleton in element.springs.items()
            # A spring at a pin carries nothing.
            if self._among[n, PLACES.index(place), PLACES.index(place)] > 0
        ]
        self.element = np.array([own[0] for own in found], dtype=np.intp)
        self.place = np.array([own[1] for own in found], dtype=np.intp)
        self._rows = rows[self.element, self.place]
        self.stiffness = self._among[self.element, self.place, self.place]
        self._branches = [
            [_branches(structure.elements[n].name, skeleton, sign) for sign in (1, -1)] for n, _, skeleton in found
        ]
        first = [[own[0].force if own else math.inf for own in sides] for sides in self._branches]
        # The force at which each side flows; how far it has flowed; and how far it will have at its next corner.
        self.limit = np.array(first, dtype=float).reshape(-1, 2)
        self.flowed, self._corner = np.zeros_like(self.limit), np.zeros_like(self.limit)
        self._slope = np.zeros_like(self.limit)
        self._passed = np.zeros(self.limit.shape, dtype=int)
        self.strength = np.where(np.isfinite(self.limit), self.limit, 0).max(axis=1, initial=0)
        self.flowing: Mask = np.zeros(self.limit.shape, dtype=bool)

    def forces(self, element_forces: Array) -> Array:
        """Each spring's force, as each of its sides sees it."""
        return np.asarray(np.einsum("si,si->s", self._rows, element_forces[self.element])[:, None] * _SIGNS)

    def flow_matrices(self, elements: NDArray[np.intp]) -> Array:
        """For each of these elements, the matrix that gives its springs' flow from its deformations."""
        active = np.zeros((len(self._among), len(PLACES)))
        slopes = np.ones_like(active)
        springs, sides = np.nonzero(self.flowing)
        where = self.element[springs], self.place[springs]
        active[where] = 1.0
        slopes[where] = np.maximum(self._slope[springs, sides], _LEAST_SLOPE * self.stiffness[springs])
        active, slopes = active[elements, :, None], slopes[elements, :, None]
        among = self._among[elements] * active * active.transpose(0, 2, 1) + slopes * np.eye(len(PLACES))
        return np.asarray(np.linalg.solve(among, self._coupling[elements] * active), dtype=float)

    def relief(self, elements: NDArray[np.intp], flow_matrices: Array) -> Array:
        """The stiffness that these elements lose by that flow."""
        return np.asarray(self._coupling[elements].transpose(0, 2, 1) @ flow_matrices)

    def flows(self, flow_matrices: Array, deformations: Array) -> Array:
        rows = flow_matrices[self.element, self.place]
        return np.asarray(np.einsum("si,si->s", rows, deformations[self.element])[:, None] * _SIGNS)

    def distances(self, forces: Array, force_rates: Array, flow_rates: Array, at_limit: Mask) -> Array:
        """How far the step can go before each side starts to flow, or reaches its next corner."""
        gaps = np.where(self.flowing, self._corner - self.flowed, self.limit - forces)
        rates = np.where(self.flowing, flow_rates, force_rates)
        closing = (rates > 0) & (self.flowing | ~at_limit)
        return np.asarray(np.maximum(np.divide(gaps, rates, out=np.full_like(gaps, math.inf), where=closing), 0))

    def flow(self, amounts: Array) -> None:
        amounts = np.where(self.flowing, amounts, 0)
        self.flowed += amounts
        self.limit += self._slope * amounts

    def arrive(self, spring: int, side: int) -> Passed | None:
        """Start a side flowing, or turn its corner. Gives the event, unless it only resumes an old branch."""
        resumes = self._passed[spring, side] and not self.flowing[spring, side]
        self.flowing[spring] = (side == 0, side == 1)
        if resumes:
            return None
        branch, *later = self._branches[spring][side][self._passed[spring, side] :]
        self._passed[spring, side] += 1
        self._slope[spring, side] = branch.slope
        self._corner[spring, side] = later[0].start if later else math.inf
        name = self._structure.elements[self.element[spring]].name
        return Passed(name, PLACES[self.place[spring]], 1 - 2 * side, branch.event)

    def overshoot(self, forces: Array) -> float:
        """The most by which a force lies outside its skeleton, relative to the spring's strength."""
        excess = (forces - self.limit).max(axis=1, initial=0)
        strong = self.strength > 0
        return float((excess[strong] / self.strength[strong]).max(initial=0))


def _branches(element: str, skeleton: Skeleton, sign: int) -> list[_Branch]:
    corners = skeleton.corners(sign)
    if not corners:
        return []
    points = [(deformation - force / skeleton.stiffness, force) for deformation, force in skeleton.points(sign)]
    rises = all(a[0] < b[0] and a[1] <= b[1] for a, b in pairwise(points))
    if not (rises and points[0][1] >= 0 and 0 <= skeleton.last_slope < skeleton.stiffness):
        raise refuse(
            element,
            "past its first corner, a spring's skeleton must neither fall nor be as steep as at first",
            "ばねの骨格曲線は、第1折れ点以降の勾配が 0 以上かつ初期剛性未満でなければならない",
        )
    slopes = [(b[1] - a[1]) / (b[0] - a[0]) for a, b in pairwise(points)]
    slopes.append(skeleton.last_slope / (1 - skeleton.last_slope / skeleton.stiffness))
    return [
        _Branch(corner.event, force, start, slope)
        for corner, (start, force), slope in zip(corners, points, slopes, strict=True)
    ]
