"""A column with a hinge at its end, driven through a history of drift under a constant axial force."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from calcdoc.analysis.fibre.equilibrium import GaveUp, Shortfall, Solver
from calcdoc.analysis.fibre.materials import Array
from calcdoc.analysis.fibre.section import Layers, Section, Trial

# A step is this drift, or the greatest so far if that is more, over `Cantilever.steps`.
LEAST_DRIFT_SCALE = 0.005
# A step that finds no equilibrium is halved this often before the loss is accepted.
HALVINGS = 4
_LANDING = 1e-5
_MOST_STEPS = 100_000


@dataclass(frozen=True)
class Cantilever:
    """From a fixed end to the point of contraflexure: uniform curvature over the hinge, elastic above it."""

    section: Section
    axial_force: float
    shear_span: float
    hinge_length: float
    layer_thickness: float
    steps: int


@dataclass(frozen=True)
class Response:
    """One entry for each step. `moment` is counted from the one that holds the loaded column straight."""

    drift: Array
    curvature: Array
    strain: Array
    moment: Array
    # The horizontal force, with P-Δ taken off.
    force: Array
    # None where the history ended with the axial force still carried.
    loss: Shortfall | None
    residual: float
    fibres: int
    EI: float

    @property
    def greatest_drift(self) -> float:
        return float(np.abs(self.drift).max())

    def greatest_strain(self, y: float) -> float:
        return float((self.strain + self.curvature * y).max())


class _Point(NamedTuple):
    drift: float
    curvature: float
    strain: float
    moment: float
    error: float


class _Run:
    def __init__(self, column: Cantilever) -> None:
        self._column = column
        self._layers = Layers(column.section, column.layer_thickness)
        self._solver = Solver(self._layers, column.axial_force)
        span, hinge = column.shear_span, column.hinge_length
        self._per_curvature = hinge * (1 - hinge / (2 * span))
        self._per_moment = (span - hinge) ** 3 / (3 * self._layers.EI * span**2)
        self._straight_moment = 0.0
        self._scale = LEAST_DRIFT_SCALE
        self._points = [_Point(0.0, 0.0, 0.0, 0.0, 0.0)]

    def through(self, targets: Iterable[float]) -> Response:
        loss = self._load()
        for target in targets:
            loss = loss or self._go_to(target)
        drift, curvature, strain, moment, error = np.array(self._points).T
        force = moment / self._column.shear_span - self._column.axial_force * drift
        residual = float(error.max()) / self._column.axial_force
        return Response(drift, curvature, strain, moment, force, loss, residual, self._layers.count, self._layers.EI)

    def _load(self) -> Shortfall | None:
        found = self._solver.solve(0.0, 0.0)
        if isinstance(found, Shortfall):
            return found
        self._straight_moment = self._layers.moment(found)
        self._points = [self._point(found)]
        self._layers.commit(found)
        return None

    def _go_to(self, target: float) -> Shortfall | None:
        sense = math.copysign(1.0, target - self._points[-1].drift)
        # Rates per unit of curvature, from the last step. A reversal starts at the elastic one.
        drift_rate, strain_rate = self._per_curvature + self._per_moment * self._layers.EI, 0.0
        halvings, near = 0, _LANDING * self._scale
        for _ in range(_MOST_STEPS):
            last = self._points[-1]
            left = (target - last.drift) * sense
            if left <= near:
                # So that a column which reached a drift is never said to have fallen a hair short of it.
                self._points[-1] = last._replace(drift=target)
                return None
            step = sense * min(self._scale / self._column.steps / 2**halvings, left) / drift_rate
            found = self._solver.solve(last.curvature + step, last.strain + strain_rate * step)
            if isinstance(found, Shortfall):
                if halvings == HALVINGS:
                    return found
                halvings += 1
                continue
            point = self._point(found)
            drift_rate = max((point.drift - last.drift) / step, self._per_curvature)
            strain_rate = (point.strain - last.strain) / step
            if (point.drift - target) * sense <= near:
                self._layers.commit(found)
                self._points.append(point)
                self._scale = max(self._scale, abs(point.drift))
        raise GaveUp(f"the drift {target:.4g} was not reached")

    def _point(self, trial: Trial) -> _Point:
        moment = self._layers.moment(trial) - self._straight_moment
        drift = self._per_curvature * trial.curvature + self._per_moment * moment
        return _Point(drift, trial.curvature, trial.strain, moment, abs(trial.force - self._column.axial_force))


@lru_cache(maxsize=256)
def analyse(column: Cantilever, targets: tuple[float, ...]) -> Response:
    """Go to each drift in turn, until the history ends or the axial force is lost. Raises `GaveUp`."""
    return _Run(column).through(targets)


def moment_curvature(layers: Layers, axial_force: float, curvatures: Iterable[float]) -> Array:
    """The moment about y = 0 at each curvature in turn. The list stops short if the axial force is lost."""
    solver, strain, moments = Solver(layers, axial_force), 0.0, []
    for curvature in curvatures:
        found = solver.solve(curvature, strain)
        if isinstance(found, Shortfall):
            break
        layers.commit(found)
        strain = found.strain
        moments.append(layers.moment(found))
    return np.array(moments)
