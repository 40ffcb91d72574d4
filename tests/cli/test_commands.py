import json
import subprocess
import sys

import pytest

import calcdoc
from calcdoc import methods
from tests.support import PROJECTS, run, write_project

NEED_OTHER_MEMBERS = ("pushover", "frame-utilisation")


@pytest.fixture
def starter(tmp_path):
    folder = tmp_path / "新しい 計算"
    assert run("new", folder).code == 0
    return folder


def edit(folder, old, new):
    path = folder / "members/beams.yaml"
    path.write_text(path.read_text("utf-8").replace(old, new), "utf-8")


def test_version_and_help():
    assert run("--version").out == f"calcdoc {calcdoc.__version__}\n"
    assert "check" in run("--help").out
    assert run("frobnicate").code == 2


def test_check_prints_results_to_standard_output(starter):
    result = run("check", starter)
    assert result.code == 0
    assert result.out.splitlines()[1].split() == ["B1", "simple-beam", "bending", "default", "0.72", "ok"]


def test_new_overwrites_nothing(starter):
    edit(starter, "12 kN/m", "13 kN/m")
    assert run("new", starter).code == 2
    assert "13 kN/m" in (starter / "members/beams.yaml").read_text("utf-8")


def test_a_failing_member_gives_status_1_and_still_its_output(starter):
    edit(starter, "12 kN/m", "20 kN/m")
    trace, build = run("trace", starter), run("build", starter)
    assert (run("check", starter).code, trace.code, build.code) == (1, 1, 1)
    assert json.loads(trace.out)["members"][0]["status"] == "ng"
    assert (starter / "build/report.pdf").read_bytes().startswith(b"%PDF")


def test_all_faults_come_in_one_run_each_with_its_line(starter):
    more = "B3:\n  method: simple-baem\nB4:\n  like: B9\nB5:\n  method: simple-beam\n  W: 1 kN/m\n"
    edit(starter, "L: 4500 mm", f"L: 4500\n  w: 3 t/m\n  Z: 5 cmm^3\n{more}")
    result = run("check", starter)
    assert (result.code, result.out) == (2, "")
    for expected in (
        "beams.yaml:13: error: L: a unit is missing",
        "write tf/m",
        "beams.yaml:15: error: Z: unknown unit 'cmm'. Did you mean",
        "beams.yaml:17: error: unknown method 'simple-baem'. Did you mean 'simple-beam'?",
        "beams.yaml:19: error: there is no member 'B9'",
        "beams.yaml:22: error: simple-beam has no input 'W'. Did you mean 'w'?",
        "beams.yaml:20: error: B5: the input L (Span, m) is missing.",
    ):
        assert expected in result.err


def test_bad_yaml_is_located_and_the_last_report_stays(starter):
    assert run("build", starter).code == 0
    before = (starter / "build/report.pdf").read_bytes()
    edit(starter, "  L: 6 m", "   L: 6 m")
    result = run("build", starter)
    assert (result.code, "members/beams.yaml:6: error: bad YAML" in result.err) == (2, True)
    assert [path.read_bytes() for path in (starter / "build").iterdir()] == [before]


def test_ids_stay_text(starter):
    edit(starter, "B2:", "001: {like: B1}\n1E3: {like: B1}\nNO: {like: B1}\nB2:")
    assert [member["id"] for member in json.loads(run("trace", starter).out)["members"]][1:4] == ["001", "1E3", "NO"]


def test_a_folder_that_is_no_project(tmp_path):
    result = run("check", tmp_path)
    assert (result.code, "calcdoc new" in result.err) == (2, True)


@pytest.mark.parametrize("name", [name for name in methods.names() if name not in NEED_OTHER_MEMBERS])
def test_the_member_that_methods_offers_can_be_pasted(tmp_path, name):
    described = run("methods", name).out
    assert name in run("methods").out
    write_project(tmp_path, {"members/m.yaml": described[described.index("M1:") :]})
    result = run("check", tmp_path)
    assert result.code == 0, result.err


def test_check_imports_no_renderer():
    code = "import sys, calcdoc.cli\ntry: calcdoc.cli.main(sys.argv[1:])\nfinally: print(*sys.modules)"
    command = [sys.executable, "-c", code, "check", PROJECTS / "basement-transfer"]
    loaded = subprocess.run(command, capture_output=True, encoding="utf-8", check=True).stdout.split()
    assert not {"weasyprint", "matplotlib", "openpyxl", "pyhanko"}.intersection(loaded)
