"""What is analysed: nodes, constraints, elements, their springs, and loads.

x points right and y up; rotations and nodal moments are anticlockwise. Axial force is positive in
tension. A bending moment is positive when it stretches the right-hand side, seen from i towards j:
sagging, for a beam drawn from left to right. Shear is the slope of that moment from i to j.
"""

import math
from collections.abc import Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from typing import Literal, NamedTuple

from calcdoc.engine.errors import Invalid
from calcdoc.engine.words import Words

Point = tuple[float, float]
Place = Literal["axial", "i", "j", "shear"]
PLACES: tuple[Place, ...] = ("axial", "i", "j", "shear")
# A node's displacements, in order. "r" is its rotation.
FREEDOMS = "xyr"
# A weighted sum of displacements, such as a drift: {("top", "x"): 1 / h, ("foot", "x"): -1 / h}.
Measure = Mapping[tuple[str, str], float]


class AnalysisError(Invalid):
    """The analysis has no result. A method that lets it pass becomes `invalid`, with the reason."""


class Corner(NamedTuple):
    """A corner of a skeleton, in magnitudes. The first lies on the elastic line, and needs no deformation."""

    force: float
    deformation: float | None = None
    event: str = "yield"


@dataclass(frozen=True)
class Skeleton:
    """A spring's force against its deformation. With the default stiffness it is rigid up to its first corner.

    `negative` defaults to the mirror of `positive`; a side with no corners stays elastic. The spring
    unloads with its first stiffness, and each side resumes its skeleton where it left it.
    """

    positive: Sequence[Corner] = ()
    negative: Sequence[Corner] | None = None
    stiffness: float = math.inf
    last_slope: float = 0.0

    def corners(self, sign: int) -> Sequence[Corner]:
        return self.positive if sign > 0 or self.negative is None else self.negative

    def points(self, sign: int) -> list[Point]:
        """The corners of one side as (deformation, force), in magnitudes."""
        return [
            (own.force / self.stiffness if own.deformation is None or not n else own.deformation, own.force)
            for n, own in enumerate(self.corners(sign))
        ]


@dataclass(frozen=True)
class Element:
    """An elastic bar with springs in series: at its ends for bending, and in its middle for shear and axial force.

    `offsets` are rigid arms from the nodes to the bar's ends. A rigidity of `math.inf` leaves all the
    deformation to the springs, and an `EA` of zero carries no axial force.
    """

    name: str
    i: str
    j: str
    _: KW_ONLY
    EA: float
    EI: float = math.inf
    GA: float = math.inf
    pinned: tuple[bool, bool] = (False, False)
    offsets: tuple[Point, Point] = ((0.0, 0.0), (0.0, 0.0))
    springs: Mapping[Place, Skeleton] = field(default_factory=dict)


def axial_spring(name: str, i: str, j: str, skeleton: Skeleton) -> Element:
    """A spring along the line from i to j."""
    return Element(name, i, j, EA=math.inf, pinned=(True, True), springs={"axial": skeleton})


def shear_spring(name: str, i: str, j: str, skeleton: Skeleton) -> Element:
    """A spring across the line from i to j, on a rigid bar that is fixed at i and pinned at j."""
    return Element(name, i, j, EA=0.0, pinned=(False, True), springs={"shear": skeleton})


@dataclass(frozen=True)
class Loads:
    """`nodal` holds (Fx, Fy, M). `spread` is a uniform load that makes an element sag, and covers its rigid arms."""

    nodal: Mapping[str, tuple[float, float, float]] = field(default_factory=dict)
    spread: Mapping[str, float] = field(default_factory=dict)


class Frame:
    def __init__(self) -> None:
        self.nodes: dict[str, Point] = {}
        self.elements: dict[str, Element] = {}
        # Each is held at zero, by eliminating its first displacement where that is still free.
        self.constraints: list[Measure] = []

    def node(self, name: str, x: float, y: float, fixed: str = "") -> str:
        """`fixed` lists the displacements that are held, such as "xy" for a pin."""
        if name in self.nodes:
            raise ValueError(f"the node {name!r} is declared twice")
        self.nodes[name] = (x, y)
        self.constraints += [{(name, freedom): 1.0} for freedom in fixed]
        return name

    def add(self, element: Element) -> Element:
        if element.name in self.elements:
            raise ValueError(f"the element {element.name!r} is declared twice")
        self.elements[element.name] = element
        return element

    def tie(self, leader: str, follower: str, freedoms: str = "x") -> None:
        """Give two nodes the same displacement, as a floor does."""
        if leader != follower:
            self.constraints += [{(follower, freedom): 1.0, (leader, freedom): -1.0} for freedom in freedoms]

    def rigid_link(self, leader: str, follower: str) -> None:
        """Make two nodes move as one rigid body."""
        (x0, y0), (x1, y1) = self.nodes[leader], self.nodes[follower]
        self.tie(leader, follower, "r")
        self.constraints += [
            {(follower, "x"): 1.0, (leader, "x"): -1.0, (leader, "r"): y1 - y0},
            {(follower, "y"): 1.0, (leader, "y"): -1.0, (leader, "r"): x0 - x1},
        ]

    def ends(self, element: Element) -> tuple[Point, Point]:
        """Where the element's flexible part starts and ends."""
        (xi, yi), (xj, yj) = self.nodes[element.i], self.nodes[element.j]
        (ai, bi), (aj, bj) = element.offsets
        return (xi + ai, yi + bi), (xj + aj, yj + bj)

    def length(self, element: Element) -> float:
        return math.dist(*self.ends(element))


def refuse(element: str, english: str, japanese: str) -> AnalysisError:
    return AnalysisError(Words(f"{element}: {english}", f"{element}: {japanese}"))
