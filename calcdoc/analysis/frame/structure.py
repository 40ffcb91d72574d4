"""A frame as arrays: each element's deformations and stiffness, the load vectors, and the banded equations.

An element has four forces: N, the moments at i and j, and the P-Δ shear across its chord. Its four
deformations are those that do work on them.
"""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy import sparse
from scipy.linalg import lapack
from scipy.sparse.csgraph import reverse_cuthill_mckee

from calcdoc.analysis.frame.freedoms import expansion, numbering
from calcdoc.analysis.frame.model import PLACES, AnalysisError, Element, Frame, Loads, Measure, refuse
from calcdoc.engine.words import Words

Array = NDArray[np.float64]
# With the diagonal scaled to one, a smaller pivot is a mechanism.
_SINGULAR = 1e-12
_MOTIONS = (("move in x", "X方向に移動"), ("move in y", "鉛直方向に移動"), ("rotate", "回転"))


class Loading(NamedTuple):
    """Loads on the free displacements, and each element's spread load with its simply supported deformations."""

    vector: Array
    spread: Array
    sag: Array


class Structure:
    def __init__(self, frame: Frame) -> None:
        self.frame = frame
        self.elements = list(frame.elements.values())
        self.index = {name: n for n, name in enumerate(frame.elements)}
        self.numbers = numbering(frame)
        self.lengths = np.array([frame.length(element) for element in self.elements])
        for element, length in zip(self.elements, self.lengths, strict=True):
            if not length > 0:
                raise refuse(element.name, "it has no flexible length", "可撓長さがない")
        # A spring's force is this row times the element's forces.
        self.spring_rows = np.zeros((len(self.elements), len(PLACES), 4))
        self.spring_rows[:, :3, :3] = np.eye(3)
        self.spring_rows[:, 3, 1:3] = np.outer(1 / self.lengths, (-1, 1))
        self.stiffness = np.array(list(map(_stiffness, self.elements, self.lengths, self.spring_rows)))
        self._number(expansion(frame), self._all_deformations())
        self.require_stable(self.stiffness)

    def _all_deformations(self) -> sparse.csr_array:
        blocks = np.array([_deformations(self.frame, element) for element in self.elements])
        starts = np.array([[self.numbers[own.i, "x"], self.numbers[own.j, "x"]] for own in self.elements])
        columns = np.broadcast_to((starts[:, :, None] + np.arange(3)).reshape(-1, 1, 6), blocks.shape)
        rows = np.repeat(np.arange(4 * len(blocks)), 6)
        return sparse.csr_array((blocks.ravel(), (rows, columns.ravel())), shape=(4 * len(blocks), len(self.numbers)))

    def _number(self, expand: sparse.csr_array, deformations: sparse.csr_array) -> None:
        """Order the free displacements for a narrow band, and note where each element's terms go in it."""
        count = len(self.elements)
        reduced = deformations @ expand
        resisted = abs(reduced).T @ (np.einsum("eii->ei", self.stiffness).ravel() > 0) > 0
        turning = abs(expand[2::3]).sum(axis=0) == abs(expand).sum(axis=0)
        # The rotation of a node with only pins at it is of no account.
        self._idle = expand[:, np.flatnonzero(turning & ~resisted)]
        kept = np.flatnonzero(resisted | ~turning)
        if not len(kept):
            raise AnalysisError(Words("every node of the model is held", "モデルの全節点が拘束されている"))
        touched = sparse.csr_array(sparse.kron(sparse.eye(count), np.ones((1, 4))) @ abs(reduced[:, kept]))
        order = _narrowest(touched.T @ touched, abs(expand[:, kept]), self.frame)
        self.expand = sparse.csr_array(expand[:, kept[order]])
        self.size = len(kept)
        entries = sparse.coo_array(deformations @ self.expand)
        own: list[dict[int, int]] = [{} for _ in range(count)]
        pairs = zip((entries.row // 4).tolist(), entries.col.tolist(), strict=True)
        slots = [own[element].setdefault(column, len(own[element])) for element, column in pairs]
        width = max(1, *map(len, own))
        self.freedoms = np.array([[*found, *[next(iter(found), 0)] * (width - len(found))] for found in own])
        self.rows = np.zeros((count, 4, width))
        self.rows[entries.row // 4, entries.row % 4, slots] = entries.data
        row, column = self.freedoms[:, :, None], self.freedoms[:, None, :]
        self._band = int((row - column).max())
        self._height = 3 * self._band + 1
        self._places = (column * self._height + 2 * self._band + row - column).ravel()

    def in_freedoms(self, stiffness: Array, which: NDArray[np.intp] | slice = slice(None)) -> Array:
        rows = self.rows[which]
        return np.asarray(rows.transpose(0, 2, 1) @ stiffness @ rows)

    def _banded(self, blocks: Array) -> Array:
        terms = np.bincount(self._places, blocks.ravel(), self._height * self.size)
        return np.asarray(terms, dtype=float).reshape(self.size, self._height).T

    def solve(self, blocks: Array, loads: Array) -> Array:
        """Elimination with pivoting, since P-Δ leaves the matrix indefinite past the peak."""
        *_, solution, failed = lapack.dgbsv(self._band, self._band, self._banded(blocks), loads, overwrite_ab=True)
        if failed or not math.isfinite(solution.sum()):
            raise AnalysisError(Words("the stiffness equations are singular", "剛性方程式が特異である"))
        return np.asarray(solution)

    def deformations(self, displacements: Array) -> Array:
        return np.asarray(np.einsum("eij,ej->ei", self.rows, displacements[self.freedoms]))

    def resistance(self, forces: Array) -> Array:
        """The loads on the free displacements that these element forces balance."""
        terms = np.einsum("eij,ei->ej", self.rows, forces)
        return np.asarray(np.bincount(self.freedoms.ravel(), terms.ravel(), self.size), dtype=float)

    def is_stable(self, stiffness: Array) -> bool:
        lower = self._banded(self.in_freedoms(stiffness))[2 * self._band :]
        factor, failed = lapack.dpbtrf(lower, lower=True)
        return not failed and bool((factor[0] ** 2 > _SINGULAR * lower[0]).all())

    def require_stable(self, stiffness: Array) -> None:
        if self.is_stable(stiffness):
            return
        # Inverse iteration on a slightly stiffened matrix brings out the mechanism.
        band = self._banded(self.in_freedoms(stiffness))
        diagonal = band[2 * self._band].copy()
        diagonal[diagonal <= 0] = 1.0
        band[2 * self._band] += 1e-10 * diagonal
        mode = np.cos(np.arange(self.size)) / np.sqrt(diagonal)
        for _ in range(3):
            mode = lapack.dgbsv(self._band, self._band, band, diagonal * mode)[2]
            mode /= abs(mode).max()
        motions = abs(self.expand @ mode).reshape(-1, 3) * (1, 1, 1e-3 * self.lengths.mean())
        raise self._unstable(int(motions.argmax()))

    def _unstable(self, number: int) -> AnalysisError:
        node, (english, japanese) = list(self.frame.nodes)[number // 3], _MOTIONS[number % 3]
        return AnalysisError(
            Words(
                f"the model is unstable: node {node} is free to {english}",
                f"モデルが不安定である。節点 {node} が自由に{japanese}する",
            )
        )

    def measure(self, measure: Measure) -> Array:
        weights = np.zeros(len(self.numbers))
        for key, weight in measure.items():
            weights[self.numbers[key]] += weight
        return np.asarray(weights @ self.expand)

    def loading(self, loads: Loads) -> Loading:
        nodal = np.zeros((len(self.frame.nodes), 3))
        spread, sag = np.zeros(len(self.elements)), np.zeros((len(self.elements), 4))
        for node, load in loads.nodal.items():
            nodal[self.numbers[node, "x"] // 3] += load
        for name, w in loads.spread.items():
            n = self.index[name]
            element, length = self.elements[n], self.lengths[n]
            spread[n], sag[n, 1:3] = w, w * length**3 / (24 * element.EI)
            c, s = _direction(self.frame, element)
            for node, (a, b), side in zip((element.i, element.j), element.offsets, (1, -1), strict=True):
                arm = a * c + b * s
                half, on_arm = w * length / 2, w * side * arm
                reaction = (s * (half + on_arm), -c * (half + on_arm), -arm * (half + on_arm / 2))
                nodal[self.numbers[node, "x"] // 3] += reaction
        if (unresisted := nodal.ravel() @ self._idle).any():
            raise self._unstable(int(abs(self._idle @ unresisted).argmax()))
        return Loading(nodal.ravel() @ self.expand, spread, sag)

    def with_p_delta(self, forces: Array) -> Array:
        """The elements' stiffness, with the string stiffness N/L of these axial forces."""
        stiffness = self.stiffness.copy()
        chords = [math.dist(self.frame.nodes[own.i], self.frame.nodes[own.j]) for own in self.elements]
        stiffness[:, 3, 3] = forces[:, 0] / np.maximum(chords, self.lengths)
        return stiffness


def _narrowest(coupled: sparse.csr_array, moves: sparse.csr_array, frame: Frame) -> NDArray[np.intp]:
    """Floor by floor suits a building, whose floors defeat the general ordering."""
    places = np.repeat(np.array(list(frame.nodes.values())), 3, axis=0)
    centres = (moves.T @ places) / moves.sum(axis=0)[:, None]
    orders = (np.lexsort(centres.round(6).T), reverse_cuthill_mckee(sparse.csr_matrix(coupled), symmetric_mode=True))
    rows, columns = coupled.nonzero()
    return np.asarray(min(orders, key=lambda own: (np.argsort(own)[rows] - np.argsort(own)[columns]).max()))


def _direction(frame: Frame, element: Element) -> tuple[float, float]:
    start, end = frame.ends(element)
    length = math.dist(start, end)
    return (end[0] - start[0]) / length, (end[1] - start[1]) / length


def _deformations(frame: Frame, element: Element) -> Array:
    """Extension, the two end rotations from the chord, and the nodes' sway, from the nodes' six displacements."""
    (c, s), length = _direction(frame, element), frame.length(element)
    (ai, bi), (aj, bj) = element.offsets
    chord = np.array([s, -c, -ai * c - bi * s, -s, c, aj * c + bj * s]) / length
    return np.array(
        [
            [-c, -s, bi * c - ai * s, c, s, aj * s - bj * c],
            chord - (0, 0, 1, 0, 0, 0),
            (0, 0, 0, 0, 0, 1) - chord,
            [s, -c, 0, -s, c, 0],
        ]
    )


def _stiffness(element: Element, length: float, spring_rows: Array) -> Array:
    if not (element.EA >= 0 and element.EI > 0 and element.GA > 0):
        raise refuse(element.name, "its rigidities must be above zero", "剛性が正でない")
    bending, shear = length / (6 * element.EI), 1 / (element.GA * length)
    flexibility = np.zeros((4, 4))
    flexibility[0, 0] = length / element.EA if element.EA else 0.0
    flexibility[1:3, 1:3] = [[2 * bending + shear, bending - shear], [bending - shear, 2 * bending + shear]]
    for place, skeleton in element.springs.items():
        if not skeleton.stiffness > 0:
            raise refuse(element.name, "a spring's stiffness must be above zero", "ばねの剛性が正でない")
        row = spring_rows[PLACES.index(place)]
        flexibility += np.outer(row, row) / skeleton.stiffness
    carried = np.flatnonzero([element.EA > 0, not element.pinned[0], not element.pinned[1]])
    stiffness = np.zeros((4, 4))
    try:
        stiffness[carried[:, None], carried] = np.linalg.inv(flexibility[carried[:, None], carried])
    except np.linalg.LinAlgError:
        raise refuse(element.name, "it is rigid; use a rigid link", "剛体である(剛体連結を用いること)") from None
    return stiffness
