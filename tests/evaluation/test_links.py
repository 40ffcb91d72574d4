import pytest

from calcdoc import InputError
from tests.support import evaluate

SHEET = """
method: post
inputs:
  N: {unit: kN}
  k: {default: 1}
steps:
  R: {formula: N / k, unit: kN}
checks:
  axial: {demand: R, capacity: 100 kN}
"""


def project(folder, members, values=None):
    files = {"checks/post.yaml": SHEET, "project.yaml": {"format": 1, "title": "T", "values": values or {}}}
    members = {name: own if "like" in own else {"method": "post", **own} for name, own in members.items()}
    return evaluate(folder, files | {"members/m.yaml": members})


def test_a_formula_takes_project_values_and_other_members_results(tmp_path):
    members = {"C": {"N": "=[2G1].R + [端部 [a]]].R + N"}, "2G1": {"N": "10 kN"}, "端部 [a]": {"N": "20000 N"}}
    trace = project(tmp_path, members, {"N": "=2 * P", "P": "0.004 MN"})
    case = trace.member("C").cases[0]
    assert case.number("R", "kN") == 38
    assert case.value("[2G1].R").origin == ("2G1", "default", "R")
    assert trace.case_of(case.value("project.N").origin).value("N").uses == ("P",)
    assert trace.member("C").depends == ("2G1", "端部 [a]")


def test_member_order_changes_nothing(tmp_path):
    members = {"A": {"N": "=[B].R / 3"}, "B": {"N": "10 kN", "k": "7"}}
    forward, backward = (project(tmp_path, dict(order)) for order in (members.items(), reversed(members.items())))
    assert [member.id for member in backward.members] == ["B", "A"]
    assert forward.member("A").utilisation == backward.member("A").utilisation == pytest.approx(10 / 2100)


def test_a_long_chain_needs_no_recursion(tmp_path):
    members = {f"M{n}": {"like": f"M{n + 1}", "N": f"=[M{n + 1}].R + 1 kN"} for n in range(1200)}
    assert project(tmp_path, members | {"M1200": {"N": "0 kN"}}).member("M0").utilisation == 12


def test_like_takes_inputs_but_not_the_title(tmp_path):
    member = project(tmp_path, {"A": {"N": "10 kN", "title": "First"}, "B": {"like": "A", "k": "2"}}).member("B")
    assert (member.utilisation, member.title) == (0.05, "")
    assert member.cases[0].value("N").source == "members/m.yaml:3"


def test_depending_on_an_invalid_member_is_invalid(tmp_path):
    members = {"A": {"N": "1 kN", "k": "0"}, "B": {"N": "=[A].N"}, "C": {"N": "=[B].R"}, "D": {"N": "1 kN"}}
    trace = project(tmp_path, members)
    assert [member.status for member in trace.members] == ["invalid", "invalid", "invalid", "ok"]
    assert "depends on A" in trace.member("B").reason.en


@pytest.mark.parametrize(
    ("members", "message"),
    [
        ({"A": {"N": "=[B].R"}, "B": {"N": "=[C].R"}, "C": {"N": "=[A].R"}}, "m.yaml:3: .*cycle: A -> B -> C -> A"),
        ({"A": {"N": "=[A].R"}}, "cycle: A -> A"),
        ({"A": {"like": "B"}, "B": {"like": "A"}}, "cycle: A -> B -> A"),
        ({"A1": {"N": "=[A11].R"}}, "m.yaml:3: there is no member 'A11'. Did you mean 'A1'"),
        ({"A": {"N": "=[B].r"}, "B": {"N": "1 kN"}}, "m.yaml:3: B has no value 'r'. Did you mean 'R'"),
        ({"A": {"N": "=[B].k"}, "B": {"N": "1 kN"}}, "m.yaml:3: N: .*gives a pure number, not a force"),
    ],
)
def test_faults_in_links(tmp_path, members, message):
    with pytest.raises(InputError, match=message):
        project(tmp_path, members)


def test_a_cycle_of_project_values(tmp_path):
    with pytest.raises(InputError, match="project.yaml:4: .*cycle: a -> b -> a"):
        project(tmp_path, {"A": {"N": "=a"}}, {"a": "=b", "b": "=a"})


def test_a_fault_is_reported_once_and_hides_no_other(tmp_path):
    with pytest.raises(InputError) as caught:
        project(tmp_path, {"A": {"N": "1 m"}, "B": {"N": "=[A].R"}, "C": {"N": "=2 m"}})
    assert [fault.source for fault in caught.value.faults] == ["members/m.yaml:3", "members/m.yaml:9"]


FRAME = """
from calcdoc import *
@method("frame", title="Frame", inputs=[Input("P", "kN")])
def frame(calc):
    P = calc.input("P")
    (R,) = calc.probe("C1", "gravity", ["R"], N=P)
    calc.step("S", 2 * R)
    columns = [Column("member"), Column("case"), Column("N", "MN")]
    calc.table("forces", columns, [("C1", "G", P), ("C1", "K", 0.001)], title="Forces")
"""


def test_an_analysis_can_probe_a_member_and_give_it_its_forces(tmp_path):
    members = {"C1": {"method": "post", "k": "2", "forces_from": "F"}, "F": {"method": "frame", "P": "40 kN"}}
    trace = evaluate(tmp_path, {"checks/post.yaml": SHEET, "checks/frame.py": FRAME, "members/m.yaml": members})
    assert trace.member("F").cases[0].number("S", "kN") == 40
    assert (trace.member("F").status, trace.member("F").trials[0].name) == ("info", "C1 @ gravity")
    assert {case.name: case.utilisation for case in trace.member("C1").cases} == {"G": 0.2, "K": 0.005}
    assert trace.member("C1").cases[0].value("N").origin == ("F", "default", "forces")
