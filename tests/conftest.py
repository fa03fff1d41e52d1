from pathlib import Path

import pytest

from tests.project import Project

PUBLIC = Path(__file__).parents[2] / "shared" / "cases" / "public"


@pytest.fixture
def public():
    """Other projects' test data, which their licences keep out of this repository."""
    if not PUBLIC.is_dir():
        pytest.skip("the public test data is not beside this checkout")
    return PUBLIC


@pytest.fixture
def project(tmp_path, monkeypatch):
    """A working folder with the shipped configuration, as the current directory."""
    made = Project.create(tmp_path / "my project")
    monkeypatch.chdir(made.root)
    return made


@pytest.fixture
def bare(project):
    """The same with no study but the test's own."""
    return project.without_papers()


def pytest_collection_modifyitems(items):
    """The longest go first, so that no process is left with them at the end."""
    items.sort(key=lambda item: item.get_closest_marker("workflow") is None)
