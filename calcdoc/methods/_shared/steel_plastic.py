"""The plastic moment of an H or a box under axial force, in closed form.

The section is two outer strips of constant width, which are exact, and the core between them, with
all that is left of the area and of the plastic modulus. So both ends of the curve are exact.
"""

from typing import NamedTuple

from calcdoc.engine.calc import otherwise, when
from calcdoc.engine.expression import Expr
from calcdoc.engine.words import Words
from calcdoc.methods._shared.steel_section import GEOMETRY, Steel, about

PLASTIC = Words("plastic section", "全塑性応力分布")
DEPARTURE = Words(
    "The steel's plastic N–M curve is derived here from fully plastic stress blocks, in place of a standard's "
    "approximate formula. Fillets and round corners are spread over the core; that changes it by under 1 % of M_p.",
    "鉄骨の全塑性 N–M 曲線は、規準の近似式によらず全塑性応力分布から導いた。フィレットと角部の丸みは中央部に"
    "均して扱っており、その影響は M_p の 1 % 未満である。",
)


class Core(NamedTuple):
    """The part between the outer strips: `depth` in the plane of bending, area and plastic modulus."""

    axis: str
    depth: Expr
    A: Expr
    Z: Expr
    # Of the strips.
    width: Expr


def core_of(steel: Steel, axis: str) -> Core:
    calc, h, A, Z_p = steel.calc, steel.depth(axis), steel.A, steel.Z_p(axis)
    if axis == "x":
        depth, width = steel.h_w, steel.B
    elif steel.is_box:
        depth, width = steel.B - steel.webs, steel.H
    else:
        depth, width = steel.t_w, 2 * steel.t_f
    area = about(Words("Area between the outer plates", "外側の板を除く部分の断面積"), axis)
    modulus = Words("Its plastic modulus", "同、塑性断面係数")
    A_0 = calc.step(f"A_0{axis}", A - width * (h - depth), unit="mm^2", title=area, ref=GEOMETRY)
    Z_0 = calc.step(f"Z_0{axis}", Z_p - width * (h**2 - depth**2) / 4, unit="mm^3", title=modulus, ref=GEOMETRY)
    return Core(axis, depth, A_0, Z_0, width)


def plastic_moment(steel: Steel, core: Core, F: Expr, N: Expr, name: str, title: Words, symbol: str = "") -> Expr:
    """Zero from the squash load on."""
    spare = steel.A - abs(N) / F
    return steel.calc.cases(
        name,
        when(abs(N) <= core.A * F, (steel.Z_p(core.axis) - core.Z * (N / (core.A * F)) ** 2) * F),
        when(abs(N) < steel.A * F, spare * (steel.depth(core.axis) - spare / (2 * core.width)) * F / 2),
        otherwise(0),
        unit="kN*m",
        title=title,
        ref=PLASTIC,
        symbol=symbol,
    )
