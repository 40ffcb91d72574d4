"""What was released keeps working. These lists and files may grow, and never shrink or change."""

from pathlib import Path

import calcdoc
from calcdoc import methods
from tests.audit.support import FROZEN
from tests.support import run

PUBLIC_NAMES = """Built InputError Member Project Trace build evaluate load Calc Column Expr Input Words method
otherwise when atan cos exp ln log10 maximum minimum pi quantity sin sqrt tan total Arrow Axis Circle Dimension Label
Line Plot Polygon Series Sketch"""
METHODS = """ces-column cft-transfer-bearing cft-transfer-shear frame-utilisation limit-capacity piloti-joint
piloti-readings pushover rc-beam rc-column rc-wall side-wall-column steel-beam steel-brace steel-column
steel-rc-transition storey-shear"""


def test_released_names_stay():
    assert set(PUBLIC_NAMES.split()) <= set(calcdoc.__all__) & set(vars(calcdoc))
    assert set(METHODS.split()) <= set(methods.names())


def test_a_report_issued_in_format_1_still_verifies_against_its_project():
    result = run("verify", Path(__file__).parent / "audit/issued-format-1.pdf", "--project", FROZEN)
    assert (result.code, "the trace matches the folder" in result.out) == (0, True), result.out
