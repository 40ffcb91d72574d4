"""The members' rigidities and strengths, taken from their own methods. In kN and m."""

from bisect import bisect_right

from calcdoc.engine.calc import Calc
from calcdoc.engine.expression import Expr
from calcdoc.methods.seismic._building import Part

Properties = dict[str, float]
_UNITS = {"EI": "kN*m^2", "D_f": "m", "L": "m", "alpha_y": "", "alpha_y_neg": ""}
_UNITS |= dict.fromkeys(("M_u", "M_u_neg", "M_c", "M_c_neg"), "kN*m")
_UNITS |= dict.fromkeys(("EA", "GA", "Q_u", "N_uc", "N_ut"), "kN")
_NAMES = {
    "beam": ("EI", "GA", "D_f", "M_u", "M_u_neg", "Q_u"),
    "brace": ("EA", "N_uc", "N_ut", "L"),
    "column": ("EA", "EI", "GA", "D_f", "N_uc", "N_ut", "M_u", "Q_u"),
}
_NAMES["wall"] = _NAMES["column"]
_CRACKING = {"beam": ("M_c", "M_c_neg", "alpha_y", "alpha_y_neg", "L"), "column": ("M_c", "alpha_y", "L")}
# A post is calculated at these shares of its axial strengths, and only where the analysis comes near.
_COMPRESSION_STEPS, _TENSION_STEPS = 10, 4


class Sections:
    def __init__(self, calc: Calc, ranked: bool) -> None:
        self._calc, self._ranked = calc, ranked
        self._found: dict[tuple[str, str, float], Properties] = {}
        self._ranks: dict[tuple[str, str], list[Expr]] = {}
        self.used: list[Expr] = []

    def material(self, part: Part) -> str:
        """`rc`, `steel`, or the first word of another method's name."""
        return self._calc.method_of(part.member).partition("-")[0]

    def ranks(self, part: Part) -> list[Expr]:
        """Its rank at each axial force for which it was calculated."""
        return self._ranks.get((part.member, part.axis), [])

    def of(self, part: Part) -> Properties:
        """Everything about it, with no axial force."""
        if (known := self._found.get((part.member, part.axis, 0.0))) is not None:
            return known
        cracking = _CRACKING.get(part.kind, ()) if self.material(part) == "rc" else ()
        return self._probe(part, 0.0, [*_NAMES[part.kind], *cracking])

    def under(self, part: Part, N: float) -> Properties:
        """A post's properties under the compression N, interpolated linearly. The moment ends at zero."""
        unloaded = self.of(part)
        levels = [-unloaded["N_ut"] * n / _TENSION_STEPS for n in range(_TENSION_STEPS, 0, -1)]
        levels += [unloaded["N_uc"] * n / _COMPRESSION_STEPS for n in range(_COMPRESSION_STEPS + 1)]
        levels = [float(f"{level:.3g}") for level in levels]
        after = min(max(bisect_right(levels, N), 1), len(levels) - 1)
        share = min(max((N - levels[after - 1]) / (levels[after] - levels[after - 1]), 0.0), 1.0)
        varying = [
            "M_u",
            *(name for name in ("Q_u", "M_c", "alpha_y") if self.material(part) == "rc" and name in unloaded),
        ]

        def at(index: int) -> Properties:
            inner = levels[min(max(index, 1), len(levels) - 2)]
            found = self._found.get((part.member, part.axis, inner)) or self._probe(part, inner, varying)
            return found if inner == levels[index] else found | {"M_u": 0.0}

        low = at(after - 1)
        high = at(after) if share else low
        return unloaded | {name: low[name] + share * (high[name] - low[name]) for name in varying}

    def _probe(self, part: Part, N: float, names: list[str]) -> Properties:
        calc = self._calc
        ranked = self._ranked and self.material(part) in ("rc", "steel")
        label = f"{part.axis}, N = {N:g} kN" if part.is_post else part.axis
        overrides = {"N": N} if part.is_post else {}
        values = calc.probe(part.member, label, names + ["rank"] * ranked, frame=part.axis, **overrides)
        self.used += values
        self._ranks.setdefault((part.member, part.axis), []).extend(values[len(names) :])
        found = {name: calc.number(value, _UNITS[name]) for name, value in zip(names, values, strict=False)}
        self._found[part.member, part.axis, N] = found
        return found
