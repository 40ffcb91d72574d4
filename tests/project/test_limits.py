import pytest

from calcdoc.project import files
from calcdoc.project.tables import grid, workbook
from tests.project import support
from tests.project.support import only_fault, project

LAUGHS = "a0: &a0 [x, x]\n" + "".join(f"a{n}: &a{n} [*a{n - 1}, *a{n - 1}]\n" for n in range(1, 40))


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("m.yaml", LAUGHS, "aliases expand"),
        ("m.yaml", "A: " + "[" * 100, "nested more than"),
        ("m.yaml", "A: {method: tie, N: =" + "(" * 500 + "}", "nested more than"),
        ("m.yaml", "A: {method: tie, N: =" + "1+" * 1000 + "1}", "operations in a row"),
        ("m.yaml", "A: {method: tie, N: =" + "1+" * 6000 + "1}", "the limit is 10000"),
        ("m.csv", "id,method\n" + "," * 2000 + "x\n", "1,000 columns"),
        ("m.csv", "id,method\n" + "x" * 200_000, "a cell is longer"),
    ],
    ids=range(7),
)
def test_past_a_limit_comes_a_refusal(tmp_path, name, content, message):
    assert message in only_fault(tmp_path, {f"members/{name}": content})


@pytest.mark.parametrize(
    ("module", "limit", "message"),
    [
        (files, "MAX_FILE_BYTES", "larger than the limit"),
        (workbook, "MAX_UNPACKED_BYTES", "unpacked"),
        (grid, "MAX_ROWS", "past the limit"),
        (grid, "MAX_CELLS", "past the limit"),
    ],
)
def test_sizes(tmp_path, monkeypatch, module, limit, message):
    monkeypatch.setattr(module, limit, 1000)
    rows = [["id", "method"], *([n, "tie"] for n in range(1001))]
    assert message in only_fault(tmp_path, {"members/m.xlsx": support.workbook(rows)})


def test_a_tower_of_powers_is_refused(tmp_path):
    assert "too large" in only_fault(tmp_path, {}, values={"a": "=9^9^9^9"})
    member = project(tmp_path, {"members/m.yaml": "A: {method: tie, N: =9^9^9^9 * 1 kN}"}).member("A")
    assert (member.status, "too large" in member.reason.en) == ("invalid", True)


def test_a_range_merged_to_the_edge_of_the_sheet_costs_nothing(tmp_path):
    rows = [["id", "method"], ["A", "tie"], ["end"]]
    content = support.workbook(rows, lambda sheet: sheet.merge_cells("A3:B3"), [(b"A3:B3", b"A3:XFD1048576")])
    assert [member.id for member in project(tmp_path, {"members/m.xlsx": content}).members] == ["A"]
