"""A small method, and projects that feed it from tables."""

import io
import zipfile

import openpyxl
import pytest

from calcdoc import InputError
from tests.support import evaluate

POST = """
method: post
inputs:
  b: {unit: mm, min: 0 mm}
  N: {unit: kN}
  M: {unit: kN*m, default: 0 kN*m}
  k: {default: 1}
  grade: {text: true, default: A}
  term: {choices: [long, short], default: long}
steps:
  f:
    unit: N/mm^2
    cases:
      - {when: term == "long", formula: 10 N/mm^2}
      - {formula: 20 N/mm^2}
  sigma: {formula: k * N / b^2, unit: N/mm^2}
  sigma_b: {formula: 6 * M / b^3, unit: N/mm^2}
checks:
  axial: {demand: sigma, capacity: f}
  bending: {demand: sigma_b, capacity: f}
"""
TIE = """
method: tie
inputs:
  N: {unit: kN, default: 0 kN}
  d: {unit: mm, default: 10 mm}
  D: {unit: mm, default: 20 mm}
  Fc: {unit: N/mm^2, default: 24 N/mm^2}
  FC: {unit: N/mm^2, default: 24 N/mm^2}
checks:
  axial: {demand: N, capacity: 100 kN}
"""


def project(folder, files, **settings):
    own = {"checks/post.yaml": POST, "checks/tie.yaml": TIE, "project.yaml": {"format": 1, "title": "T", **settings}}
    return evaluate(folder, own | files)


def faults(folder, files, **settings):
    with pytest.raises(InputError) as caught:
        project(folder, files, **settings)
    return [str(fault) for fault in caught.value.faults]


def only_fault(folder, files, **settings):
    (fault,) = faults(folder, files, **settings)
    return fault


def inputs(trace, member_id):
    case = trace.member(member_id).cases[0]
    return {name: own.value for name, own in case.values.items() if own.definition.kind == "input"}


def warnings(owner):
    return [own.en for own in owner.warnings]


def workbook(rows, change=None, xml=()):
    """`change` edits the first sheet; `xml` lists replacements in the saved parts, for what only Excel writes."""
    book, saved, edited = openpyxl.Workbook(), io.BytesIO(), io.BytesIO()
    book.active.title = "柱"
    for row in rows:
        book.active.append(row)
    if change:
        change(book.active)
    book.save(saved)
    with zipfile.ZipFile(saved) as source, zipfile.ZipFile(edited, "w", zipfile.ZIP_DEFLATED) as target:
        for name in source.namelist():
            content = source.read(name).replace(b"<v/>", b"<v></v>").replace(b"<v />", b"<v></v>")
            for old, new in xml:
                content = content.replace(old, new)
            target.writestr(name, content)
    return edited.getvalue()
