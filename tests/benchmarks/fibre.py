"""One specimen's cyclic history, and the fibre section against concreteproperties."""

import warnings

import numpy as np

from calcdoc.analysis.fibre.column import analyse, moment_curvature
from calcdoc.analysis.fibre.section import Layers
from tests.analysis.fibre.samples import TEST_HISTORY, cantilever, specimen
from tests.benchmarks.measuring import Row, peer, print_table, timed

STEP, LAST_STRAIN = 4e-6, 0.008
# concreteproperties brackets its root at crushed concrete, so the load must be one that the bars alone carry.
N = 200e3


def their_concrete(own):
    """A curve of only nine pieces, since each piece costs them another cut of the mesh."""
    from concreteproperties import material, stress_strain_profile

    strains = [*(own.peak_strain * np.array([0, 0.1, 0.25, 0.45, 0.7, 1, 1.3])), own.tail_strain, own.crushing_strain]
    curve = stress_strain_profile.ConcreteServiceProfile([-1, *strains, 1], [0, *own.envelope(strains), 0], LAST_STRAIN)
    curve.elastic_modulus = own.modulus
    unused = stress_strain_profile.RectangularStressBlock(own.strength, 0.85, 0.85, 0.003)
    return material.Concrete("concrete", 2.3e-6, curve, "grey", unused, 0)


def their_section(section):
    from concreteproperties import ConcreteSection, add_bar, material, stress_strain_profile
    from sectionproperties.pre.library import rectangular_section

    concretes = {own: their_concrete(own) for own in {patch.material for patch in section.patches}}
    core = section.patches[0]
    inside = rectangular_section(2 * core.y[1], 2 * core.x[1], concretes[core.material]).align_center()
    whole = rectangular_section(220, 220, concretes[section.patches[1].material]).align_center()
    geometry = (whole - inside) + inside
    for bar in section.bars:
        curve = stress_strain_profile.SteelElasticPlastic(bar.material.yield_stress, bar.material.modulus, 0.2)
        geometry = add_bar(geometry, bar.area, material.SteelBar("bar", 7.85e-6, curve, "black"), bar.x, bar.y)
    return ConcreteSection(geometry)


def against_concreteproperties():
    peer("concreteproperties", "oracle")
    section = specimen(0)
    theirs = their_section(section)
    steps = {"kappa_inc": STEP, "kappa_mult": 1, "kappa_inc_max": STEP}
    slow, curve = timed(lambda: theirs.moment_curvature_analysis(n=N, progress_bar=False, **steps))
    quick, ours = timed(lambda: moment_curvature(Layers(section, 5.5), N, curve.kappa))
    return Row(
        f"fibre section C-5, moment and curvature at {len(ours)} points",
        f"{quick:.4f} s; concreteproperties {slow:.1f} s: {slow / quick:,.0f} times faster; "
        f"peaks {ours.max() / 1e6:.1f} and {max(curve.m_x) / 1e6:.1f} kN m",
        "20 times faster",
        slow >= 20 * quick,
    )


def rows():
    warnings.simplefilter("ignore")
    seconds, response = timed(lambda: analyse(cantilever(specimen()), TEST_HISTORY))
    yield Row(
        "fibre column CSWTR-1, cyclic", f"{seconds:.2f} s for {len(response.drift) - 1} steps", "under 1 s", seconds < 1
    )
    yield against_concreteproperties()


if __name__ == "__main__":
    print_table(rows())
