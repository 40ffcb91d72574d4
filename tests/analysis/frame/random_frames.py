"""Seeded random building frames with tri-linear springs, and the same models in OpenSeesPy. N and mm."""

import math
from itertools import count
from typing import NamedTuple

import numpy as np

from calcdoc.analysis.frame import Corner, Element, Frame, Loads, Skeleton, push


class Model(NamedTuple):
    frame: Frame
    gravity: Loads
    pattern: Loads
    roof: str
    height: float

    def push(self, drift, p_delta=False):
        control = {(self.roof, "x"): 1.0}
        run = push(self.frame, self.pattern, control, [drift * self.height], gravity=self.gravity, p_delta=p_delta)
        return run, run.history(control)


def random_model(seed, storeys, bays, *, braced=False, spread=12.0, last_slope=1e-3, bare=False):
    """`bare` leaves out the rigid zones and the rigid floors, which cost OpenSees much time."""
    random = np.random.default_rng(seed)
    xs = np.cumsum([0, *random.uniform(5000, 8000, bays)])
    ys = np.cumsum([0, *random.uniform(3000, 4200, storeys)])
    frame, loads = Frame(), {}
    for level, y in enumerate(ys):
        for line, x in enumerate(xs):
            frame.node(f"{level}/{line}", x, y, "" if level else "xyr")
            if level and not bare:
                frame.tie(f"{level}/0", f"{level}/{line}")

    def add(name, i, j, EI, moment, arm):
        length = math.dist(frame.nodes[i], frame.nodes[j])
        stiffness = 6 * EI / length

        def side():
            strength, alpha = moment * random.uniform(0.7, 1.3), random.uniform(0.2, 0.4)
            rotation = strength / stiffness * (1 / alpha - 1)
            return [Corner(strength * random.uniform(0.25, 0.45), event="crack"), Corner(strength, rotation)]

        springs = {end: Skeleton(side(), side(), 10 * stiffness, last_slope * stiffness) for end in "ij"}
        offsets = ((0, 0), (0, 0)) if bare else (arm, (-arm[0], -arm[1]))
        frame.add(Element(name, i, j, EA=EI / 3e4, EI=EI, GA=EI / 1e5, offsets=offsets, springs=springs))

    for level in range(1, storeys + 1):
        size = (1 + (storeys - level) / 4) * random.uniform(0.9, 1.1)
        for line in range(bays + 1):
            add(f"C{level}/{line}", f"{level - 1}/{line}", f"{level}/{line}", 2e14 * size, 5e8 * size, (0, 200))
        for bay in range(bays):
            add(f"G{level}/{bay}", f"{level}/{bay}", f"{level}/{bay + 1}", 2e14 * size, 3.5e8 * size, (200, 0))
            loads[f"G{level}/{bay}"] = spread * random.uniform(0.5, 1.5)
        if braced:
            axial = {"axial": Skeleton([Corner(3e5 * size)], [Corner(1e5 * size)], 4e4 * size, last_slope * 4e4 * size)}
            frame.add(
                Element(f"V{level}", f"{level - 1}/0", f"{level}/1", EA=math.inf, pinned=(True, True), springs=axial)
            )
    weights = {node: (0, -1.5e5, 0) for node, (_, y) in frame.nodes.items() if y}
    pattern = {f"{level}/0": (ys[level] / ys[1:].sum(), 0, 0) for level in range(1, storeys + 1)}
    return Model(frame, Loads(weights, loads), Loads(pattern), f"{storeys}/0", ys[-1])


def compared(seed):
    """A frame of 2 to 5 storeys and 1 to 3 bays, the drift to push it to, and whether with P-Δ."""
    model = random_model(seed, 2 + seed % 4, 1 + seed % 3, braced=seed % 3 == 1, spread=12.0 if seed < 12 else 35.0)
    return model, -0.02 if seed % 4 > 1 else 0.02, seed % 2 == 1


class OpenSees:
    """Each end spring is a zero-length element with the Hysteretic material, between nodes of its own."""

    def __init__(self, ops, model, p_delta=False):
        self.ops, self.model, self._tags, self._p_delta = ops, model, count(1), p_delta
        ops.wipe()
        ops.model("basic", "-ndm", 2, "-ndf", 3)
        self.nodes = {name: self._node(point) for name, point in model.frame.nodes.items()}
        for name, tag in self.nodes.items():
            if name.startswith("0/"):
                ops.fix(tag, 1, 1, 1)
        for follower, leader in (own for own in model.frame.constraints if len(own) == 2):
            ops.equalDOF(self.nodes[leader[0]], self.nodes[follower[0]], 1)
        ops.geomTransf("Linear", 1)
        ops.geomTransf("PDelta", 2)
        self.elements = {name: self._element(element) for name, element in model.frame.elements.items()}

    def _node(self, point):
        self.ops.node(tag := next(self._tags), *map(float, point))
        return tag

    def _material(self, skeleton, sign=1, per=1.0):
        numbers = []
        for side in (1, -1):
            points = skeleton.points(sign * side)
            for reach in (per / 100, per)[len(points) - 3 :]:
                points.append((points[-1][0] + reach, points[-1][1] + skeleton.last_slope * reach))
            numbers += [side * float(own) for deformation, force in points for own in (force, deformation / per)]
        self.ops.uniaxialMaterial("Hysteretic", tag := next(self._tags), *numbers, 1.0, 1.0, 0.0, 0.0, 0.0)
        return tag

    def _element(self, element):
        ops, frame, tag = self.ops, self.model.frame, next(self._tags)
        if "axial" in element.springs:
            material = self._material(element.springs["axial"], per=frame.length(element))
            ops.element("Truss", tag, self.nodes[element.i], self.nodes[element.j], 1.0, material)
            return tag
        transform = 2 if self._p_delta and element.name.startswith("C") else 1
        ends = []
        for place, name, point in zip("ij", (element.i, element.j), frame.ends(element), strict=True):
            outer, inner = self.nodes[name], self._node(point)
            material = self._material(element.springs[place], 1 if place == "i" else -1)
            if point != frame.nodes[name]:
                outer, stiff = self._node(point), (1e3 * element.EA, 1.0, 1e3 * element.EI, transform)
                ops.element("elasticBeamColumn", next(self._tags), self.nodes[name], outer, *stiff)
            ops.equalDOF(outer, inner, 1, 2)
            ops.element("zeroLength", next(self._tags), outer, inner, "-mat", material, "-dir", 3)
            ends.append(inner)
        if transform == 2:
            # The Timoshenko element would add P-δ within the column, which is not in our model.
            ops.section("Elastic", tag, 1.0, element.EA, element.EI, element.GA / element.EA, 1.0)
            ops.beamIntegration("Legendre", tag, tag, 2)
            ops.element("forceBeamColumn", tag, *ends, transform, tag)
        else:
            ops.element("ElasticTimoshenkoBeam", tag, *ends, 1.0, 1.0, element.EA, element.EI, element.GA, transform)
        return tag

    def _load(self, number, loads):
        ops, frame = self.ops, self.model.frame
        ops.timeSeries("Linear", number)
        ops.pattern("Plain", number, number)
        for node, load in loads.nodal.items():
            ops.load(self.nodes[node], *map(float, load))
        for name, w in loads.spread.items():
            element = frame.elements[name]
            ops.eleLoad("-ele", self.elements[name], "-type", "-beamUniform", -w)
            for node, (arm, _) in zip((element.i, element.j), element.offsets, strict=True):
                ops.load(self.nodes[node], 0.0, -w * abs(arm), -w * abs(arm) * arm / 2)

    def _step(self, integrator, size, depth=0):
        """One step; where Newton's method fails, four smaller ones."""
        ops = self.ops
        ops.integrator(*integrator, size)
        if ops.analyze(1):
            assert depth < 6, "OpenSees did not converge"
            for _ in range(4):
                ops.algorithm("KrylovNewton" if depth % 2 else "Newton")
                self._step(integrator, size / 4, depth + 1)
            ops.algorithm("Newton")

    def push(self, drift, steps, system="BandGeneral"):
        """The roof's displacement and the base shear at each step."""
        ops, roof = self.ops, self.nodes[self.model.roof]
        self._load(1, self.model.gravity)
        ops.constraints("Transformation")
        ops.numberer("RCM")
        ops.system(system)
        ops.test("NormDispIncr", 1e-4, 20)
        ops.algorithm("Newton")
        ops.integrator("LoadControl", 0.2)
        ops.analysis("Static")
        for _ in range(5):
            self._step(("LoadControl",), 0.2)
        ops.loadConst("-time", 0.0)
        self._load(2, self.model.pattern)
        start, curve = ops.nodeDisp(roof, 1), []
        for _ in range(steps):
            self._step(("DisplacementControl", roof, 1), drift * self.model.height / steps)
            curve.append((ops.nodeDisp(roof, 1) - start, ops.getLoadFactor(2)))
        return np.array(curve)


def difference(run, roof, curve):
    """The largest difference in base shear at the same displacement, over OpenSees's value there."""
    ours = np.interp(abs(curve[:, 0]), abs(roof), run.factors)
    return float(abs(ours / curve[:, 1] - 1).max())
