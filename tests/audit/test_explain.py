import dataclasses
import json

import pytest

from calcdoc.audit.explain import explain
from calcdoc.audit.explain_text import explanation_lines
from tests.audit.support import FROZEN, MEMBERS, edit
from tests.support import evaluate, run


@pytest.fixture(scope="module")
def trace():
    return evaluate(FROZEN)


def nodes(root):
    yield root
    for child in root.children:
        yield from nodes(child)


def test_a_value_is_followed_down_to_the_lines_that_were_typed(trace):
    root = explain(trace, "B1", "M")
    assert (root.result, root.ref, root.working[0]) == ("54 kN·m", "(1)", "= (k·w·L²) / 8")
    leaves = [(own.name, own.kind, own.source) for own in root.children]
    assert leaves == [("k", "default", ""), ("w", "input", f"{MEMBERS}:4"), ("L", "input", f"{MEMBERS}:5")]
    assert json.loads(json.dumps(dataclasses.asdict(root)))["children"][1]["result"] == "12 kN/m"


def test_it_crosses_links_combinations_and_project_values(trace):
    root = explain(trace, "C1")
    assert (root.kind, root.name, root.case) == ("check", "axial", "quake")
    sources = {(own.member, own.name): own.source for own in nodes(root)}
    assert sources["C1", "N[K]"] == "forces/columns.csv:4"
    assert sources["B1", "w"] == f"{MEMBERS}:4"
    assert sources["", "width"] == "project.yaml:9"
    assert [own.title for own in root.children if own.kind == "decision"] == ["Slender"]


def test_a_shared_subtree_is_given_once(trace):
    first, second = (own for own in nodes(explain(trace, "C1", "N_a")) if own.name == "b")
    assert (first.repeated, len(first.children), second.repeated, second.children) == (False, 1, True, [])


def test_the_branch_and_the_governing_term_are_told(trace):
    assert "since L > 6 m: 7 m > 6 m" in explain(trace, "B2", "f_a", "study 2").working
    assert "governed by η·f·A" in explain(trace, "C1", "N_a").working
    assert explain(trace, "C1", "N", "long").result == "550 kN"


def test_reverse_finds_all_that_depends_on_an_input_and_nothing_else(trace):
    found = {(own.member, own.name) for own in nodes(explain(trace, "B1", "w", reverse=True))}
    assert found == {("B1", name) for name in ("w", "M", "R", "sigma", "bending")} | {("C1", "N_b"), ("C1", "axial")}
    of_width = list(nodes(explain(trace, "project", "width", reverse=True)))
    assert {own.member for own in of_width} == {"", "C1"}
    assert {"decision", "domain", "check"} <= {own.kind for own in of_width}


def test_reverse_reaches_other_cases_and_the_points_of_a_study(trace):
    assert [(own.name, own.case) for own in explain(trace, "C1", "N[K]", reverse=True).children] == [("N", "quake")]
    assert explain(trace, "C1", "N[G]", reverse=True).children[0].case_count == 2
    assert "study 2" in {own.case for own in nodes(explain(trace, "B2", "w", reverse=True))}


def test_a_long_chain_of_members_needs_no_recursion(tmp_path):
    beam = {"method": "beam", "L": "2 m", "Z": "1 m^3", "F_c": "24 N/mm^2"}
    members = {f"B{n}": beam | {"w": f"=[B{n - 1}].R / (1 m)" if n else "1 kN/m"} for n in range(600)}
    files = {"members/m.yaml": members, "checks/beam.yaml": (FROZEN / "checks/beam.yaml").read_bytes()}
    chain = evaluate(tmp_path, files)
    assert any("[B0].R = 1 kN" in line for line in explanation_lines(explain(chain, "B599", "R")))
    assert run("sign", tmp_path, "--role", "prepared", "--by", "Preparer").code == 0


def test_the_command_and_its_depth():
    result = run("explain", FROZEN, "B1", "bending", "--depth", "1")
    assert result.code == 0
    assert [line.split()[1] for line in result.out.splitlines() if line.endswith("...")] == ["sigma", "f_a"]
    assert "Midspan" not in result.out


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["B9", "M"], "there is no member 'B9'"),
        (["B1", "sigm"], "Did you mean 'sigma'?"),
        (["C1", "N", "--case", "quak"], "Did you mean 'quake'?"),
        (["project", "fc"], "Did you mean 'Fc'?"),
    ],
)
def test_a_wrong_name(arguments, message):
    result = run("explain", FROZEN, *arguments)
    assert (result.code, message in result.err) == (2, True)


def test_an_invalid_member_says_where_it_stopped(unsigned):
    edit(unsigned, MEMBERS, "Z: 25000 cm^3", "Z: 0 cm^3")
    assert "division by zero" in run("explain", unsigned, "B1", "sigma").err
    assert run("explain", unsigned, "B1", "M").code == 0
