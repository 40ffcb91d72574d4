import pytest

from tests.report.support import composed, varied_project


@pytest.fixture(scope="session")
def varied(tmp_path_factory):
    return varied_project(tmp_path_factory.mktemp("varied"))


@pytest.fixture(scope="session")
def varied_document(varied):
    return composed(varied)
