import pytest

from tests.workflow.project import Project


@pytest.fixture
def project(tmp_path, monkeypatch):
    """A working folder with the shipped configuration, as the current directory."""
    made = Project.create(tmp_path / "my project")
    monkeypatch.chdir(made.root)
    return made
