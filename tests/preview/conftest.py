import pytest

from tests.preview.support import FILES, previewing
from tests.support import write_project


@pytest.fixture
def folder(tmp_path):
    return write_project(tmp_path / "job", FILES)


@pytest.fixture
def server(folder):
    with previewing(folder) as running:
        yield running
