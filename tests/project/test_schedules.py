import codecs

import pytest

from tests.project.support import faults, inputs, only_fault, project, warnings

CLEAN = "id,method,title,b [mm],N [kN],k\nC1,post,柱,300,-1250.5,0.5\nC2,post,,400,12,\n"
EXPECTED = {"C1": {"b": 300, "N": -1250.5, "k": 0.5}, "C2": {"b": 400, "N": 12}}
WIDE = {code: code + 0xFEE0 for code in range(0x21, 0x7F) if chr(code) != ","}
FORMS = {
    "clean": CLEAN,
    "bom": codecs.BOM_UTF8 + CLEAN.encode(),
    "utf-16": CLEAN.replace(",", "\t").encode("utf-16"),
    "utf-16 with no mark": CLEAN.encode("utf-16-be"),
    "cp932": CLEAN.replace("mm", "㎜").replace("柱", "柱 大梁①").encode("cp932"),
    "cp1252": CLEAN.replace("柱", "Stütze – Süd").encode("cp1252"),
    "crlf": CLEAN.replace("\n", "\r\n").encode(),
    "cr": CLEAN.replace("\n", "\r").encode(),
    "semicolons": CLEAN.replace(",", ";").replace(".", ",").replace("1250", "1.250"),
    "sep line": "sep=|\n" + CLEAN.replace(",", "|"),
    "thousands": CLEAN.replace("-1250.5", '"-1,250.5"'),
    "spaced thousands": CLEAN.replace("1250", "1\u202f250"),
    "full width": CLEAN.translate(WIDE),
    "minus": CLEAN.replace("-", "−"),
    "triangle": CLEAN.replace("-", "▲"),
    "spaces": CLEAN.replace(",", " ,\u3000"),
    "quoted": CLEAN.replace(",post,", ', "post" ,'),
    "empty rows and columns": "\n,,,\n" + "".join(f",{line.replace(',', ',,', 1)},\n\n" for line in CLEAN.splitlines()),
    "title": 'Column schedule; block A\n"Job, 26",014\n\n' + CLEAN,
    "comments and a repeated header": CLEAN.replace("C2", f"# second page\n{CLEAN.splitlines()[0]}\nC2"),
    "letter case": CLEAN.replace("id,method,title,b [mm],N [kN],k", "ID,Method,TITLE,B (mm),n(kN),K [-]"),
    "capitals": CLEAN.replace("b [mm],N [kN]", "B [MM],N [KN]"),
    "japanese": CLEAN.replace("id,method,title,b [mm],N [kN]", '符号,計算法,名称,"b\n(㎜)",N\uff08kN\uff09'),
    "units row": CLEAN.replace(" [mm]", "").replace(" [kN],k", ",k\n,,,(mm),kN,-"),
    "units in cells": CLEAN.replace(" [mm]", "").replace("300", "0.3 m").replace("400", "40cm"),
    "cell over header": CLEAN.replace("400", "0.4 m"),
}


@pytest.mark.parametrize("form", FORMS)
def test_files_as_people_save_them(tmp_path, form):
    trace = project(tmp_path / "計算書", {"members/柱.csv": FORMS[form], "members/~$柱.xlsx": b"lock"})
    assert {member.id: inputs(trace, member.id) for member in trace.members} == EXPECTED
    assert trace.warnings == ()


def test_each_value_knows_its_line(tmp_path):
    text = 'Title\n\nid,method,note,b [cm],N [kN]\nC1,post,"two\nlines",30,1\nC2,post,,40,2\n'
    value = project(tmp_path, {"members/m.csv": text}).member("C2").cases[0].value("b")
    assert (value.source, value.detail) == ("members/m.csv:6", "40 cm")


def test_methods_like_formulas_and_text_in_one_schedule(tmp_path):
    text = """
    id,method,like,title,B [mm],N [kN],d [mm],detail
    001,post,,=not a formula,'=width,10,-,
    1E3,,001,,,=2 * [001].N,,full
    NO,tie,,,,3,12,
    Y2,,Y,,150,,,
    """
    files = {"members/a.csv": text, "members/b.yaml": "Y: {like: 1E3, b: 1 m}"}
    trace = project(tmp_path, files, values={"width": "0.2 m"})
    assert {member.id: inputs(trace, member.id) for member in trace.members} == {
        "001": {"b": 200, "N": 10},
        "1E3": {"b": 200, "N": 20},
        "NO": {"N": 3, "d": 12},
        "Y2": {"b": 150, "N": 20},
        "Y": {"b": 1000, "N": 20},
    }
    assert [member.title for member in trace.members][:2] == ["=not a formula", ""]


def test_a_method_and_names_from_the_options(tmp_path):
    options = {"method": "post", "columns": {"Name": "id", "幅": "b [cm]"}, "ignore": "階"}
    files = {"members/m.tsv": "階\tName\t幅\tN [kN]\n2\tC1\t30\t5\n"}
    assert inputs(project(tmp_path, files, tables={"members/m.tsv": options}), "C1") == {"b": 300, "N": 5}


def test_letter_case_never_confuses_two_inputs(tmp_path):
    assert inputs(project(tmp_path, {"members/m.csv": "id,method,D [mm],d [mm]\nT,tie,1,2\n"}), "T") == {"D": 1, "d": 2}
    assert "'fc' could be Fc or FC" in only_fault(tmp_path, {"members/m.csv": "id,method,fc [MPa]\nT,tie,1\nU,tie,1\n"})
    assert "'B' is no input" in only_fault(tmp_path, {"members/m.csv": "id,method,b,B,N\nC,post,1 m,2 m,1 kN\n"})


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (CLEAN.replace(",k\n", ",kk\n"), "m.csv:1: the column 'kk' is no input of post. Did you mean 'k'"),
        (CLEAN.replace("b [", "width ["), "m.csv:1: the column 'width' is no input"),
        (CLEAN.replace(" [mm]", ""), "m.csv:1: b: a unit is missing"),
        (CLEAN.replace("[mm]", "[mmm]"), "m.csv:1: b: unknown unit 'mmm'"),
        (CLEAN.replace("[mm]", "[kN]"), "m.csv:1: b: kN is a force, but a length is wanted"),
        (CLEAN.replace(",k\n", ",b\n"), "m.csv:1: the column 'b' is given twice"),
        (CLEAN.replace(",k\n", ",k\n,,,cm,,\n"), "m.csv:2: the column b has two units"),
        (CLEAN.replace("method", "type"), "no `method` column"),
        (CLEAN.replace(",k\n", ",\n"), "m.csv:2: '0.5' has no header above it"),
        (CLEAN.replace("1250.5", "1,250.5"), "m.csv:2: '0.5' has no header above it. If a number holds a comma"),
        (CLEAN.replace(",12,", ",1,250,"), "m.csv:3: the line has more cells than the header"),
        (CLEAN.replace("C2", "C1"), "m.csv:3: the member 'C1' is declared twice"),
        (CLEAN.replace("C2", ""), "m.csv:3: this row has no id"),
        (CLEAN.replace("400", ""), "m.csv:3: C2: the input b (mm) is missing"),
        (CLEAN.replace("400", "-4"), "m.csv:3: b is -4 mm, but must be at least 0 mm"),
        (CLEAN.replace("400", "4OO"), "m.csv:3: b: unknown unit 'OO'"),
        (CLEAN.replace("400", "(400)"), "m.csv:3: b: '(400)' is not a number. Write a negative number with -"),
        (CLEAN.replace("400", "=2 * 200"), "m.csv:3: b: '2 * 200' gives a pure number"),
        (CLEAN.replace("柱", '"open'), "m.csv:2: a quote mark"),
        (CLEAN.replace("C2,post,,400,12,", "T,tie,,,12,3"), "m.csv:3: tie has no input 'k'"),
        ("C0,post,,1,2,3\n" + CLEAN, "m.csv:1: this looks like a row of data"),
        ('id,method,b [mm],N [kN]\nC,post,300,"1,250"\n', "m.csv:2: N: '1,250' is ambiguous"),
        ("id;method;b [mm];N [kN]\nC;post;300;1.250\n", "m.csv:2: N: '1.250' is ambiguous"),
        ("id;method;note;b [mm];N [kN]\n1.5;post;2.5;300;1.250\n", "'1.250' is ambiguous"),
        ('id,method,b [mm],N [kN]\nC,post,300.5,"1,25"\n', "'1,25' does not fit the decimal point"),
        ("id,method,k [%],b,N\nC,post,=2 * 3,1 m,1 kN\n", "need their own unit, such as %"),
        (CLEAN.replace("柱", "大梁と柱の一覧").encode("euc_jp"), "m.csv:2: cannot tell the encoding"),
        (CLEAN.replace("柱", "C北").encode("cp932"), "m.csv:2: cannot tell the encoding"),
        (CLEAN.encode() + b"C3,post,\xe9,1,1,\n", "m.csv:4: this is not UTF-8 text"),
        (b"PK\x03\x04", "a workbook or an archive under another name"),
    ],
)
def test_a_fault_is_located_and_told_once(tmp_path, text, message):
    assert message in only_fault(tmp_path, {"members/m.csv": text})


@pytest.mark.parametrize(
    ("row", "options", "force"),
    [
        ("300,5;1,250", {}, 1.25),
        ("300,5;1.250", {}, 1250),
        ("300.5;1,250", {}, 1250),
        ("300.5;1.250", {}, 1.25),
        ("300;1,250", {"decimal": "point"}, 1250),
        ("300;1,250", {"decimal": "comma"}, 1.25),
    ],
)
def test_other_numbers_or_an_option_settle_the_decimal_mark(tmp_path, row, options, force):
    files = {"members/m.csv": f"id;method;b [mm];N [kN]\nC;post;{row}\n"}
    assert inputs(project(tmp_path, files, tables={"members/m.csv": options}), "C")["N"] == force


def test_an_option_settles_the_encoding(tmp_path):
    files = {"members/m.csv": CLEAN.replace("柱", "C北").encode("cp932")}
    assert project(tmp_path, files, tables={"members/m.csv": {"encoding": "Shift_JIS"}}).member("C1").title == "C北"


def test_a_short_line_is_warned_of(tmp_path):
    trace = project(tmp_path, {"members/m.csv": CLEAN.replace("12,", "12")})
    assert "fewer cells than the header (3)" in warnings(trace)[0]


def test_a_member_with_a_fault_keeps_its_dependants_quiet_and_hides_no_other(tmp_path):
    files = {
        "members/a.csv": "id,method,bb [mm],N [kN]\nA,post,1,1\n",
        "members/b.yaml": "B: {like: A}\nC: {method: post, b: 1 m, N: '=[B].N'}\nD: {method: post, b: 1 m, N: =2 m}",
    }
    assert [fault.split(": ")[0] for fault in faults(tmp_path, files)] == ["members/a.csv:1", "members/b.yaml:3"]


def test_a_file_that_cannot_be_read_keeps_those_who_point_into_it_quiet(tmp_path):
    files = {"members/a.csv": "name,method\nA,tie\n", "members/b.csv": "id,method,like,N\nB,,A,\nC,tie,,=[A].N\n"}
    assert "a.csv:1: no header" in only_fault(tmp_path, files)


CURVE = """
from calcdoc import *
@method("curve", title="Curve", inputs=[Input("curve", columns=[Input("d", "mm"), Input("Q", "kN", min=0)])])
def curve(calc):
    calc.input_table("curve")
"""


def curve(path="data/push.csv", text="Pushover, X\nq (N);d (cm)\n0;0\n1500;2,5\n"):
    return {"checks/curve.py": CURVE, "members/m.yaml": f"X: {{method: curve, curve: {path}}}", "data/push.csv": text}


def test_a_table_input_from_a_file(tmp_path):
    table = project(tmp_path, curve()).member("X").cases[0].tables["curve"]
    assert (table.rows, table.sources) == (((0, 0), (25, 1.5)), ("data/push.csv:3", "data/push.csv:4"))


def test_a_table_input_with_a_row_of_units(tmp_path):
    assert project(tmp_path, curve(text="d,Q\nm,kN\n1,2\n")).member("X").cases[0].tables["curve"].rows == ((1000, 2),)


@pytest.mark.parametrize(
    ("files", "message"),
    [
        (curve("data/pull.csv"), "m.yaml:1: curve: there is no file 'data/pull.csv'"),
        (curve("../push.csv"), "lies outside the project folder"),
        (curve(text="d [mm]\n1\n2\n"), "push.csv:1: the column Q is missing"),
        (curve(text="d [mm],Q [kN],step\n1,1,1\n2,2,2\n"), "push.csv:1: curve has no column 'step'"),
        (curve(text="d [mm],Q [kN]\n1,1\n2,\n"), "push.csv:3: Q is missing"),
        (curve(text="d [mm],Q [kN]\n"), "the table has no rows"),
    ],
)
def test_faults_in_a_table_input(tmp_path, files, message):
    assert message in only_fault(tmp_path, files)
