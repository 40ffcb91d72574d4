import pytest

from tests.audit.support import copy_of_frozen


@pytest.fixture
def signed(tmp_path):
    return copy_of_frozen(tmp_path / "計算 signed")


@pytest.fixture
def unsigned(tmp_path):
    return copy_of_frozen(tmp_path / "unsigned", signed=False)
