"""Finding the strain that carries the axial force at a given curvature, or showing that there is none."""

from typing import NamedTuple

import numpy as np

from calcdoc.analysis.fibre.section import Layers, Trial

# Of the concrete's squash load.
TOLERANCE = 1e-6
SECANT_TRIES = 8
BISECTIONS = 80
SEARCH_ROUNDS = 40
_FARTHEST_SECANT_STEP = 1e-3
_MOST_RANGES = 50_000


class GaveUp(Exception):
    """The solver found neither an equilibrium nor a proof that none exists."""


class Shortfall(NamedTuple):
    """Proof of a loss: at this curvature no strain gives more than `bound`, which is below the axial force.

    `force` is the greatest that was found, at `strain`.
    """

    curvature: float
    strain: float
    force: float
    bound: float


class Solver:
    def __init__(self, layers: Layers, axial_force: float) -> None:
        self._layers, self._target = layers, axial_force
        self._tolerance = TOLERANCE * layers.squash_load
        self._stiffness = layers.EA

    def solve(self, curvature: float, guess: float) -> Trial | Shortfall:
        """A stable equilibrium from the committed state: the one near `guess`, or else the next one beyond it."""
        return self._by_secant(curvature, guess) or self._by_search(curvature, guess)

    def _by_secant(self, curvature: float, guess: float) -> Trial | None:
        trial, stiffness = self._layers.trial(guess, curvature), self._stiffness
        for _ in range(SECANT_TRIES):
            lack = self._target - trial.force
            if abs(lack) <= self._tolerance:
                self._stiffness = stiffness
                return trial
            step = min(max(lack / stiffness, -_FARTHEST_SECANT_STEP), _FARTHEST_SECANT_STEP)
            last, trial = trial, self._layers.trial(trial.strain + step, curvature)
            stiffness = (trial.force - last.force) / step
            if not stiffness > 0:
                break
        return None

    def _by_search(self, curvature: float, guess: float) -> Trial | Shortfall:
        strains = np.linspace(*self._layers.strain_range(curvature), 129)
        enough = self._layers.forces(strains, curvature) >= self._target
        rising = np.flatnonzero(enough[1:] & ~enough[:-1])
        if rising.size:
            nearest = rising[np.abs(strains[rising] - guess).argmin()]
            return self._by_bisection(curvature, float(strains[nearest]), float(strains[nearest + 1]))
        peak = greatest_force(self._layers, curvature, self._target)
        if peak.bound < self._target:
            return peak
        # A peak too narrow for the grid, or one within the tolerance of the force.
        before = float(strains[strains < peak.strain].max(initial=strains[0]))
        return self._by_bisection(curvature, before, peak.strain)

    def _by_bisection(self, curvature: float, low: float, high: float) -> Trial:
        for _ in range(BISECTIONS):
            trial = self._layers.trial((low + high) / 2, curvature)
            if abs(trial.force - self._target) <= 2 * self._tolerance:
                return trial
            low, high = (trial.strain, high) if trial.force < self._target else (low, trial.strain)
        raise GaveUp(f"no convergence at a curvature of {curvature:.4g} /mm")


def greatest_force(layers: Layers, curvature: float, needed: float = 0.0) -> Shortfall:
    """The greatest axial force over all strains, from the committed state, by branch and bound.

    Where it falls short of `needed`, the bound is only made as tight as it must be to show that.
    """
    low, high = layers.strain_range(curvature)
    tightest, loosest = TOLERANCE * layers.squash_load, 100 * TOLERANCE * layers.squash_load
    bound = -np.inf
    starts, width = np.array([low]), high - low
    strain, force = high, layers.trial(high, curvature).force
    for _ in range(SEARCH_ROUNDS):
        width /= 4
        starts = (starts[:, None] + width * np.arange(4)).ravel()
        forces = layers.forces(starts, curvature)
        if forces.max() > force:
            strain, force = float(starts[forces.argmax()]), float(forces.max())
        bound = max(bound, force + min(max(0.9 * (needed - force), tightest), loosest))
        starts = starts[~(layers.force_bounds(starts, starts + width, curvature) <= bound)]
        if not starts.size:
            return Shortfall(curvature, strain, force, bound)
        if starts.size > _MOST_RANGES:
            break
    raise GaveUp(f"the greatest axial force was not found at a curvature of {curvature:.4g} /mm")
