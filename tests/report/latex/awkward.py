"""A project with every kind of page and block, and text that is hard on TeX."""

import io
import shutil

import pytest
from PIL import Image

import calcdoc
from calcdoc.report.compose import compose
from calcdoc.report.provenance import Change, Changes, Provenance, Signature
from tests.report.maths.samples import LONG_SUM, WIDE_FORMULAS
from tests.support import write_project

needs_tex = pytest.mark.skipif(not shutil.which("xelatex"), reason="XeLaTeX is not installed")

MEMBER = "2G1_端部 50% & #3 <b>"
TYPED = (r"\input{x}", "{{ 7*7 }}", "<script>", "50% a_b #1 $2 ~ ^^41", "a--b 'c' !` [d]", r"\VAR{7*7}")
JAPANESE = "本計算書は、鉄筋コンクリート造の「柱」および\uff08大梁\uff09について、SN400B材のチェックを、ショートスパンで行ったものである。"
ATTACHMENTS = {"signoff.json": b"[]", "trace.json": '{"title": "端部"}'.encode()}
LOADS = [f"P_{index}" for index in range(1, 15)]

NOTE = f"""
# Basis & 方針_1

**Bold 太字**, *italic ≤ 斜体*, `co_de 符号`, [a link](https://example.invalid/a_b%20c#d) and σ ≤ 3×10⁴ ①.

{JAPANESE * 6}

{"W" * 120}

- one
  - two
    - three
      - four
        - five
- a table in a list

  | [a] | *b* |
  |---|--:|
  | [1] | 2 |

7. seven
8. eight

> A quotation.

    indented   code % {{}}
      second line

---

![A picture](dot.png)

## A long table

| Storey | Remark |
|---|---|
""" + "".join(f"| {index}F | row {index} |\n" for index in range(1, 71))


def picture():
    Image.new("RGB", (120, 40), "navy").save(stream := io.BytesIO(), "png")
    return stream.getvalue()


def awkward_project(folder, language="en", **report):
    inputs = {name: {"unit": "kN"} for name in LOADS} | {
        "a": {"unit": "kN", "symbol": "_sM'_0"},
        "b": {},
        "c": {"unit": "kN"},
    }
    steps = {
        f"R_{name}": {"formula": WIDE_FORMULAS[name], "title": typed, "ref": typed}
        for name, typed in zip(("sum", "fraction", "arguments", "power"), TYPED, strict=False)
    }
    steps["R_root"] = {"formula": f"sqrt(c*({LONG_SUM}))", "unit": "kN", "title": TYPED[4]}
    steps["f_t"] = {"formula": "((a/c + 1)*(b/(a/c) - 2)^2 + abs(-b/3))*1e-7", "title": TYPED[5]}
    sheet = {"method": "wide", "title": "Wide", "inputs": inputs, "steps": steps}
    sheet["checks"] = {"total": {"demand": "R_sum", "capacity": "c"}}
    member = {"method": "wide", **dict.fromkeys(LOADS, "1234.5 kN"), "a": "-5 kN", "b": 2, "c": "20000 kN"}
    settings = {"format": 1, "title": "Tower 50% & 塔_A", "number": "26_014", "language": language}
    settings["revisions"] = [{"id": "A", "date": "2026-12-01", "description": TYPED[0]}]
    settings["report"] = {"office": "Office #1", "logo": "notes/dot.png", **report}
    members = {
        MEMBER: member | {"title": TYPED[2]},
        "fails": member | {"c": "100 kN", "P_1": f"=[{MEMBER}].R_root"},
        "invalid": member | {"c": "-1 kN"},
    }
    files = {"project.yaml": settings, "checks/wide.yaml": sheet, "members/m.yaml": members}
    return calcdoc.load(write_project(folder, files | {"notes/basis.md": NOTE, "notes/dot.png": picture()}))


def document_of(project, pictures="pdf"):
    marked = frozenset({(MEMBER, "default", "R_sum"), (MEMBER, "default", "P_2")})
    changes = Changes("A", (Change("input", MEMBER, "P_2", "1 kN", "2 kN"),), marked, frozenset({"fails"}))
    signatures = (Signature("prepared", "Preparer 作成者", "2026-12-02"),)
    provenance = Provenance("0123456789abcdef", signatures=signatures, changes=changes, attachments=ATTACHMENTS)
    return compose(project, calcdoc.evaluate(project), provenance, pictures=pictures)


def extending(block, body):
    """A project's template that replaces one block."""
    return {
        "latex/report.tex": f'\\BLOCK{{extends "calcdoc/latex/report.tex"}}\n\\BLOCK{{block {block}}}{body}\\BLOCK{{endblock}}'
    }
