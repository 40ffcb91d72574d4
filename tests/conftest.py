import os

import pytest

# Test processes share the cores.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")


@pytest.fixture(autouse=True, scope="session")
def no_cache_unless_a_test_asks():
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("CALCDOC_CACHE", "off")
        yield


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    return _unskipped((yield))


@pytest.hookimpl(wrapper=True)
def pytest_make_collect_report():
    return _unskipped((yield))


def _unskipped(report):
    """CI installs TeX and every other optional program, so a skip there means that a proof did not run."""
    if report.skipped and os.environ.get("CALCDOC_NO_SKIPS"):
        report.outcome, report.longrepr = "failed", f"skipped, which CI does not allow: {report.longrepr}"
    return report
