"""What decides Qu and Qun in buildings with walls, and where the two ways differ."""

import math

import pytest
from pytest import approx

from tests.methods.seismic.buildings import RC_BEAM, RC_COLUMN, STEEL_BEAM, WALL, building, frame_of, rows

RC = {"C": RC_COLUMN, "G": RC_BEAM}


def said(trace, member="F"):
    return " ".join(own.en for own in trace.member(member).warnings)


def tall_wall(folder, P=0, **frame):
    """Three storeys of a wall that fails in shear, beside a column that is only propped against it."""
    members = {"C": RC_COLUMN | {"b": "300 mm", "D": "300 mm", "bars": "4-D16", "hoops": "2-D10@100"}, "G": RC_BEAM}
    layout = {
        "bays_x": ["6 m"] * 2,
        "columns": [{"member": "C", "x": "3"}],
        "walls": [{"member": "W", "x": "1", "P": f"{P} kN"}],
        "beams": [{"member": "G", "x": "2", "w": "0 kN/m", "pins": "both"}],
    }
    return building(folder, 3, members=members | {"W": WALL | {"bars": "20-D32"}}, **layout | frame)


def test_a_tall_wall_has_the_shear_strength_of_its_own_shear_span(tmp_path):
    case = frame_of(tall_wall(tmp_path))
    # The Ai forces at T = 0.36 s act at 9.16 m, or 1.39 of the wall's 6.6 m. That is rounded up to 1.5.
    t_e, d = (2 * 600**2 + 180 * 5400) / 6600, 6300
    concrete = 0.053 * (100 * 20 * 794.2 / (t_e * d)) ** 0.23 * (24 + 18) / (1.5 + 0.12)
    hirosawa = (concrete + 0.85 * math.sqrt(2 * 71.33 / (200 * t_e) * 295)) * t_e * 7 * d / 8 / 1000
    assert case.text("mechanism_x") == "brittle"
    assert case.number("beta_u_x1") * case.number("Q_u_x1", "kN") == approx(hirosawa, rel=1e-4)


def test_a_wall_carries_the_loads_on_its_end_columns(tmp_path):
    wall = tall_wall(tmp_path, P=150).member("W")
    assert wall.case("long @ 1F Y1:X1-2 B").number("N", "kN") == approx(3 * 2 * 150)


def test_a_given_ds_below_the_tables_is_warned_of(tmp_path):
    trace = tall_wall(tmp_path, Ds=[{"D_s": "0.45"}])
    assert "storey 1 is below 0.55" in said(trace) and "storey 2 is below" not in said(trace)


def test_a_shear_failure_in_the_stronger_way_decides_ds(tmp_path):
    column = RC_COLUMN | {"b": "900 mm", "D": "900 mm", "bars": "16-D32", "hoops": "6-D16@100"}
    beam = RC_BEAM | {"top": "5/5-D25", "bottom": "5-D22", "stirrups": "2-D10@150"}
    beams = [{"member": "G", "w": "65 kN/m", "pins": "right"}]
    case = frame_of(building(tmp_path, members={"C": column, "G": beam}, beams=beams, R_u="0.02"))
    assert case.number("lambda_xp") < case.number("lambda_xn") and case.text("mechanism_x") == "overall"
    assert case.text("[G @ x, rank].rank") == "FA"
    assert case.number("D_s_x1") == 0.45


@pytest.mark.parametrize(("P", "D_s"), [(2950, (0.30, 0.30)), (3100, (0.35, 0.30))])
def test_a_column_has_the_rank_of_the_axial_force_in_its_own_storey(tmp_path, P, D_s):
    """FA ends at 0.35·b·D·Fc, which is 3,024 kN. The beams are pinned, so that the push adds nothing to it."""
    members = RC | {"C": RC_COLUMN | {"L": "4 m"}}
    columns = [{"member": "C", "storey": "1", "P": f"{P - 100} kN"}, {"member": "C", "storey": "2", "P": "100 kN"}]
    beams = [{"member": "G", "w": "0 kN/m", "pins": "both"}]
    case = frame_of(building(tmp_path, 2, members=members, columns=columns, beams=beams))
    assert (case.number("D_s_x1"), case.number("D_s_x2")) == D_s


def test_a_frame_with_reversed_shear_has_no_stiffness(tmp_path):
    """Under the floor that it holds still, a low wall pushes the other frame backwards."""
    columns = [{"member": "C", "y": "2", "P": "300 kN"}, {"member": "C", "y": "1", "storey": "2", "P": "300 kN"}]
    walls = [{"member": "W", "y": "1", "storey": "1", "P": "300 kN"}]
    beams = [{"member": "G", "w": "0 kN/m", "pins": "both"}, {"member": "G", "w": "0 kN/m", "along": "y"}]
    members = RC | {"W": WALL, "L": {"method": "limit-capacity", "pushover": "F", "direction": "+x"}}
    trace = building(tmp_path, 2, members=members, bays_y=["6 m"], columns=columns, walls=walls, beams=beams)
    case = frame_of(trace)
    assert min(row["K"] for row in rows(case.tables["frames"])) < 0
    # The centre of stiffness is on the wall, and that of mass half a bay away.
    assert (case.number("e_x1", "m"), case.number("F_e_x1")) == approx((3, 1.5), rel=1e-3)
    assert "Fes above 1" in said(trace, "L")


def test_a_direction_with_bays_and_no_frames_is_warned_of(tmp_path):
    assert "along y, so that direction is not analysed" in said(building(tmp_path, bays_y=["6 m"]))


@pytest.mark.parametrize(("L", "warned"), [("3 m", True), ("9 m", False)])
def test_a_steel_beam_that_is_typed_too_short_is_warned_of(tmp_path, L, warned):
    assert ("long in its own inputs" in said(building(tmp_path, members={"G": STEEL_BEAM | {"L": L}}))) == warned
