"""Links and analyses between members that have combinations and positions."""

import pytest

from tests.project.support import only_fault, project, warnings

SUMS = {"long": {"sum": "G", "term": "long"}, "quake": {"sum": "G + K", "term": "short"}}
FORCES = """
member,case,position,N [kN]
B,G,left,10
B,K,left,5
B,G,right,20
B,K,right,-5
"""


def files(members, forces=FORCES):
    posts = {name: {"method": "post", "b": "100 mm", **own} for name, own in ({"B": {}} | members).items()}
    return {"members/m.yaml": posts, "forces/f.csv": forces}


def values(member, name="N"):
    return {case.name: case.value(name).value for case in member.cases}


def test_a_member_without_forces_follows_the_combinations_that_it_takes(tmp_path):
    members = {"F": {"N": "=2 * [C].N"}, "C": {"N": "=[B @ left].N + [B@right].N + [B @ long @ left].N"}}
    trace = project(tmp_path, files(members), combinations=SUMS)
    assert values(trace.member("C")) == {"long": 40, "quake": 40}
    assert values(trace.member("F"), "term") == {"long": "long", "quake": "short"}
    assert trace.member("C").case("quake").value("[B@right].N").origin == ("B", "quake @ right", "N")


def test_a_link_takes_the_same_combination_and_position(tmp_path):
    forces = FORCES + FORCES.split("\n", 2)[2].replace("B,", "C,")
    trace = project(tmp_path, files({"C": {"M": "=[B].N * 1 m"}}, forces), combinations=SUMS)
    assert values(trace.member("C"), "M") == values(trace.member("B"))


def test_a_dimension_brings_no_combinations_with_it(tmp_path):
    members = {"C": {"N": "1 kN", "b": "=[B].b"}}
    assert values(project(tmp_path, files(members), combinations={"only": "G + K"}).member("C")) == {"default": 1}


def test_a_named_combination_is_one_case(tmp_path):
    members = {"C": {"N": "=[B @ quake @ left].N"}}
    assert values(project(tmp_path, files(members), combinations=SUMS).member("C")) == {"default": 15}


@pytest.mark.parametrize(
    ("link", "message"),
    [
        ("[B].N", "differs between the cases 'long @ left' to 'long @ right'. Name one: [B @ left].N"),
        ("[B @ lfet].N", "B has no case or position 'lfet'. Did you mean 'left'"),
        ("[B @ long].N", "Name one"),
    ],
)
def test_a_link_that_could_mean_several_values_is_refused(tmp_path, link, message):
    assert message in only_fault(tmp_path, files({"C": {"N": f"={link}"}}), combinations=SUMS)


def test_a_name_that_is_both_a_load_case_and_a_position(tmp_path):
    forces = "member,case,position,N [kN]\nB,1,2,10\nB,2,1,20\n"
    assert "both a combination and a position" in only_fault(tmp_path, files({"C": {"N": "=[B @ 1].N"}}, forces))


def test_a_force_is_never_borrowed_from_another_load_case(tmp_path):
    forces = "member,case,N [kN]\nB,G,10\nB,P,10\nC,K,1\n"
    assert "B has no N in the case 'K'" in only_fault(tmp_path, files({"C": {"M": "=[B].N * 1 m"}}, forces))


FRAME = """
from calcdoc import *
@method("frame", title="Frame", inputs=[Input("P", "kN")])
def frame(calc):
    columns = [Column("member"), Column("case"), Column("N", "MN"), Column("T", "kN*m")]
    rows = [("B", "K", calc.input("P"), 0), ("C", "K", 0.001, 0), ("C", "G", 0.002, 3), ("C", 7, 0, 0)]
    calc.table("forces", columns, rows, title="Forces")
"""


def analysed(**members):
    own = files({"B": {"forces_from": "F"}, **members}, "member,case,N [kN]\nB,G,10\n")
    return own | {"checks/frame.py": FRAME, "members/f.yaml": "F: {method: frame, P: 40 kN}"}


def test_an_analysis_adds_load_cases_to_those_from_files(tmp_path):
    trace = project(tmp_path, analysed(), combinations=SUMS)
    assert values(trace.member("B")) == {"long": 10, "quake": 50}
    assert trace.member("B").case("quake").value("N[K]").origin == ("F", "default", "forces")


def test_what_an_analysis_gives_and_no_check_takes_is_warned_of(tmp_path):
    assert warnings(project(tmp_path, analysed(C={"forces_from": "F"}), combinations=SUMS).member("C")) == [
        "T is not zero (F), but is not checked: post has no input for it.",
        "The load case 7 (F) is in no combination, and is not checked.",
    ]


def test_an_analysis_that_leaves_a_member_out(tmp_path):
    assert "F gives no forces for this member" in only_fault(tmp_path, analysed(D={"forces_from": "F"}))
