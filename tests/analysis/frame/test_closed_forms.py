"""Elastic frames and plastic collapse loads from the textbooks, in N and mm."""

import math

import numpy as np
import pytest
from pytest import approx

from calcdoc.analysis.frame import (
    AnalysisError,
    Corner,
    Element,
    Frame,
    Loads,
    Skeleton,
    axial_spring,
    elastic,
    first_reaching,
    push,
    shear_spring,
)

EA, EI, GA, H, L, MP = 1e13, 4e13, 3e8, 4000.0, 6000.0, 2e8
SWAY, TOP = Loads({"B": (1, 0, 0)}), {("B", "x"): 1.0}
TRILINEAR = Skeleton(
    [Corner(10, event="crack"), Corner(30, 5)], [Corner(20, event="crack"), Corner(40, 10)], 10, last_slope=0.01
)


def hinges(positive, negative=None):
    skeleton = Skeleton([Corner(positive)], [Corner(negative or positive)])
    return {"i": skeleton, "j": skeleton}


def post(fixed="xyr", **options):
    frame = Frame()
    frame.node("A", 0, 0, fixed)
    frame.node("B", 0, H)
    frame.add(Element("post", "A", "B", **{"EA": EA, "EI": EI} | options))
    return frame


def portal(column=MP, beam=MP, base="xyr", beam_EI=EI):
    frame = Frame()
    for name, x, y in (("A", 0, 0), ("B", 0, H), ("M", L / 2, H), ("C", L, H), ("D", L, 0)):
        frame.node(name, x, y, "" if y else base)
    for i, j in ("AB", "DC"):
        frame.add(Element(i + j, i, j, EA=EA, EI=EI, springs=hinges(column)))
    for i, j in ("BM", "MC"):
        frame.add(Element(i + j, i, j, EA=EA, EI=beam_EI, springs=hinges(beam)))
    return frame


def held_beam(**options):
    frame = Frame()
    frame.node("A", 0, 0, "xyr")
    frame.node("B", L, 0, "yr")
    frame.add(Element("beam", "A", "B", EA=EA, EI=EI, **options))
    return frame


def one_spring(skeleton):
    frame = Frame()
    frame.node("A", 0, 0, "xy")
    frame.node("B", 100, 0, "y")
    frame.add(axial_spring("spring", "A", "B", skeleton))
    return frame


def test_a_cantilever_bends_and_shears():
    (state,) = elastic(post(GA=GA), SWAY)
    assert state.measure(TOP) == approx(H**3 / (3 * EI) + H / GA)
    assert (state.forces("post").M_i, state.forces("post").shear(0)) == approx((-H, 1))


def test_rigid_zones_shorten_a_cantilever():
    (state,) = elastic(post(offsets=((0, 500), (0, -700))), SWAY)
    assert state.measure(TOP) == approx(((H - 500) ** 3 - 700**3) / (3 * EI))


def test_a_sideways_offset_and_a_rigid_link_both_turn_axial_load_into_moment():
    linked = post()
    linked.rigid_link("B", linked.node("C", -300, H))
    (by_link,) = elastic(linked, Loads({"C": (0, -1, 0)}))
    (by_offset,) = elastic(post(offsets=((300, 0), (300, 0))), Loads({"B": (0, -1, 0)}))
    assert by_link.displacement("C") == approx((-300 * H**2 / (2 * EI), -(300**2) * H / EI - H / EA, 300 * H / EI))
    assert by_offset.displacement("B") == approx(by_link.displacement("C"))


@pytest.mark.parametrize("k", [0.5, 3])
def test_a_fixed_portal_sways(k):
    (state,) = elastic(portal(beam_EI=k * EI * L / H), SWAY)
    assert state.measure(TOP) == approx(H**3 / (12 * EI) * (3 * k + 2) / (6 * k + 1), rel=1e-4)
    assert state.forces("AB").M_i == approx(-H / 2 * (3 * k + 1) / (6 * k + 1), rel=1e-4)


def test_a_spread_load_on_fixed_and_propped_beams():
    load = Loads(spread={"beam": 2})
    fixed, propped = (elastic(held_beam(pinned=(False, pin)), load)[0].forces("beam") for pin in (False, True))
    assert (fixed.M_i, fixed.moment(L / 2), fixed.shear(0)) == approx((-2 * L**2 / 12, 2 * L**2 / 24, L))
    assert (propped.M_i, propped.M_j, propped.moment(propped.peak)) == approx((-2 * L**2 / 8, 0, 18 * L**2 / 128))


def test_a_spread_load_covers_the_rigid_zones():
    frame = post()
    frame.add(Element("arm", "B", frame.node("C", L, H), EA=EA, EI=EI, offsets=((400, 0), (-900, 0))))
    forces = elastic(frame, Loads(spread={"arm": 2}))[0].forces("post")
    assert (forces.N, forces.M_i) == approx((-2 * L, -(L**2)))


def test_a_shear_spring_carries_shear_alone():
    frame = post(pinned=(True, True))
    frame.add(shear_spring("wall", "A", "B", TRILINEAR))
    run = push(frame, SWAY, TOP, [5])
    assert (run.history(TOP)[1], run.factors[1], run.factors[-1]) == approx((1, 10, 30))


@pytest.mark.parametrize(
    ("options", "collapse"),
    [
        ({"beam": 2 * MP}, 4 * MP / H),
        ({"beam": MP / 2}, 3 * MP / H),
        ({"base": "xy", "beam": 2 * MP}, 2 * MP / H),
        # Both springs at each joint yield together.
        ({}, 4 * MP / H),
    ],
)
@pytest.mark.parametrize("way", [1, -1])
def test_sway_collapse_loads(options, collapse, way):
    run = push(portal(**options), SWAY, TOP, [way * 400])
    assert (run.history(TOP)[-1], run.factors[-1], run.factors[run.mechanism]) == approx(
        (way * 400, way * collapse, way * collapse)
    )
    assert run.residual < 1e-6


def test_the_combined_mechanism_after_yielding_under_gravity():
    V = 7.5 * MP / L
    run = push(portal(), SWAY, TOP, [400], gravity=Loads({"M": (0, -V, 0)}))
    assert run.factors[-1] == approx((6 * MP - V * L / 2) / H)
    assert {(event.element, event.place) for event in run.events if not event.step} == {("BM", "j"), ("MC", "i")}


def test_a_hinge_formed_by_gravity_unloads_and_yields_the_other_way():
    frame = post(springs={"i": hinges(MP)["i"]})
    frame.add(Element("beam", "B", frame.node("C", L, H, "yr"), EA=EA, EI=EI, springs=hinges(MP / 4, MP / 10)))
    run = push(frame, SWAY, TOP, [400], gravity=Loads(spread={"beam": 30}))
    at_B = [(event.step > 0, event.force) for event in run.events if (event.element, event.place) == ("beam", "i")]
    assert at_B == [(False, approx(-MP / 10)), (True, approx(MP / 4))]
    assert run.factors[-1] == approx(1.25 * MP / H)


def test_collapse_under_gravity_is_an_error():
    with pytest.raises(AnalysisError, match="collapses under 80 % of the gravity"):
        push(portal(), SWAY, TOP, [10], gravity=Loads({"M": (0, -10 * MP / L, 0)}))


def test_braces_differ_in_tension_and_compression():
    frame = post("xy", pinned=(True, True))
    frame.tie("B", frame.node("C", L, H, "y"))
    strengths = {"axial": Skeleton([Corner(5e5)], [Corner(1e5)])}
    frame.add(Element("brace", "A", "C", EA=2e8, pinned=(True, True), springs=strengths))
    ends = [push(frame, SWAY, TOP, [target]).factors[-1] for target in (100, -100)]
    assert ends == approx(np.array([5e5, -1e5]) * L / math.hypot(L, H))


def test_a_spring_follows_its_skeleton_and_unloads_with_its_first_stiffness():
    run = push(one_spring(TRILINEAR), SWAY, TOP, [3, -109, 0])
    # It keeps 1 of the first 3, so the negative skeleton is shifted by 1. On return it resumes at 20.
    expected = [(0, 0), (1, 10), (3, 20), (-1, -20), (-9, -40), (-109, -41), (-102.9, 20), (-100.9, 30), (0, 31.009)]
    assert np.column_stack([run.history(TOP), run.factors]) == approx(np.array(expected))
    assert [(own.kind, own.sign) for own in run.events] == [("crack", 1), ("crack", -1), ("yield", -1), ("yield", 1)]


def test_a_flat_branch_can_be_followed_by_a_rising_one():
    run = push(one_spring(Skeleton([Corner(10), Corner(10, 4), Corner(16, 7)], stiffness=10)), SWAY, TOP, [6])
    assert run.factors == approx([0, 10, 10, 14])


def test_a_tension_only_spring_takes_no_compression():
    frame = one_spring(Skeleton([Corner(50)], [Corner(0)], 10))
    frame.add(axial_spring("other", "A", "B", Skeleton(stiffness=1)))
    assert [push(frame, SWAY, TOP, [target]).factors[-1] for target in (2, -2)] == approx([22, -2])


def test_p_delta_makes_the_load_fall_past_the_mechanism():
    P = 4e5
    run = push(portal(), SWAY, TOP, [600], gravity=Loads({"B": (0, -P, 0), "C": (0, -P, 0)}), p_delta=True)
    assert run.factors[-1] == approx((4 * MP - 2 * P * 600) / H, rel=1e-5)
    assert run.factors[run.mechanism] == run.factors.max()


def test_a_snap_back_is_followed():
    frame = post(springs=hinges(MP))
    frame.add(axial_spring("soft", "B", frame.node("C", 1000, H, "y"), Skeleton(stiffness=50)))
    options = {"gravity": Loads({"B": (0, -1e6, 0)}), "p_delta": True, "limits": [(TOP, 150)]}
    run = push(frame, Loads({"C": (1, 0, 0)}), {("C", "x"): 1}, [5000], **options)
    assert run.factors[-1] == approx((MP - 1e6 * 150) / H)
    assert np.diff(run.history({("C", "x"): 1}))[-1] < 0


def test_buckling_under_gravity_is_an_error():
    with pytest.raises(AnalysisError, match="buckles"):
        push(post(), SWAY, TOP, [1], gravity=Loads({"B": (0, -3.1 * EI / H**2, 0)}), p_delta=True)


def test_a_limit_or_an_event_ends_the_push():
    frame = one_spring(TRILINEAR)
    assert push(frame, SWAY, TOP, [-9], limits=[(TOP, 6)]).factors[-1] == approx(-30)
    assert push(frame, SWAY, TOP, [9], stop_at=["yield"]).history(TOP)[-1] == approx(5)


def test_states_between_steps():
    run = push(one_spring(TRILINEAR), SWAY, TOP, [9])
    step = first_reaching(run.history(TOP), 2)
    assert (step, run.factor(step), run.state(step).forces("spring").N) == approx((1.25, 15, 15))
    assert first_reaching(run.history(TOP), 10) is None


def test_an_unstable_model_names_the_free_node():
    with pytest.raises(AnalysisError, match="node B is free to move in x"):
        elastic(post("xy"), SWAY)
    frame = portal()
    frame.add(Element("hanger", "M", frame.node("loose", L / 2 + 10, H + 900), EA=EA, pinned=(True, True)))
    with pytest.raises(AnalysisError, match="node loose is free to move in x"):
        push(frame, SWAY, TOP, [1])
    with pytest.raises(AnalysisError, match="node B is free to rotate"):
        elastic(one_spring(TRILINEAR), Loads({"B": (0, 0, 1)}))


def test_a_falling_skeleton_is_refused():
    with pytest.raises(AnalysisError, match="spring: .*neither fall"):
        push(one_spring(Skeleton([Corner(10), Corner(5, 4)], stiffness=10)), SWAY, TOP, [1])
