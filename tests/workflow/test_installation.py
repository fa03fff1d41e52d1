"""The package as users get it: in an environment of its own, far from this checkout."""

import os
import shutil
import subprocess
import sys

import pytest

from tests.project import ROOT

pytestmark = pytest.mark.workflow

SOURCES = ["hvcore", "workflow", "config", "Snakefile", "environment.yml", "pyproject.toml", "README.md", "LICENSE"]
PIP = ["-m", "pip", "--quiet", "--disable-pip-version-check"]
# Without this right, root too is bound by permissions.
UNPRIVILEGED = ["setpriv", "--bounding-set=-dac_override"] if os.geteuid() == 0 and shutil.which("setpriv") else []


def run(*command, **options):
    own = {name: value for name, value in os.environ.items() if not name.startswith(("PYTHON", "NUMBA_"))}
    ended = subprocess.run(command, capture_output=True, text=True, env=own | options.pop("env", {}), **options)
    assert ended.returncode == 0, ended.stdout[-2000:] + ended.stderr[-4000:]
    return ended.stdout


@pytest.fixture(scope="module")
def place(tmp_path_factory):
    """A copy of the source, and an environment with a wheel of it installed."""
    place = tmp_path_factory.mktemp("installed")
    for name in SOURCES:
        if (ROOT / name).is_dir():
            shutil.copytree(ROOT / name, place / "source" / name, ignore=shutil.ignore_patterns("__pycache__"))
        else:
            shutil.copy(ROOT / name, place / "source")
    run(sys.executable, *PIP, "wheel", "--no-deps", "--wheel-dir", place, place / "source")
    run(sys.executable, "-m", "venv", place / "env")
    (wheel,) = place.glob("*.whl")
    run(place / "env/bin/python", *PIP, "install", "--no-compile", "--constraint", ROOT / "constraints.txt", wheel)
    return place


def test_all_works_from_a_read_only_installation(place, tmp_path):
    packages, work = list(place.glob("env/lib/*/site-packages/hvcore*")), tmp_path / "my work"
    before = {path for package in packages for path in package.rglob("*")}
    work.mkdir()
    given = {"cwd": work, "env": {"XDG_CACHE_HOME": str(tmp_path / "cache")}}
    python, command = ([*UNPRIVILEGED, place / "env/bin" / name] for name in ("python", "hvcore"))
    run("chmod", "-R", "a-w", *packages)
    try:
        assert run(*python, "-c", "import hvcore; print(hvcore.hypervolume([[1, 2]], 3))", **given) == "2.0\n"
        assert run(*command, "hv", "-r", "3 3", input="1 2\n", **given) == "2\n"
        run(*command, "reproduce", "--config", "scale=ci", "only=thesis/ch3_table_1", **given)
        assert "paper" in (work / "results/ci/thesis/ch3_table_1.md").read_text()
        (work / "config/config.yaml").write_text("format: 1\nscale: ci\nonly: thesis/ch3_table_1\n")
        run(*command, "reproduce", **given)
    finally:
        run("chmod", "-R", "u+w", *packages)
    assert (work / "config/config.yaml").read_text().count("\n") == 3 and not (work / "results/quick").exists()
    if UNPRIVILEGED or os.geteuid():
        assert {path for package in packages for path in package.rglob("*")} == before
        assert list((tmp_path / "cache").rglob("*.nbc"))


@pytest.mark.skipif(not shutil.which("git"), reason="git is not installed")
def test_it_installs_from_a_git_url(place, tmp_path):
    git = ["git", "-C", place / "source", "-c", "user.name=hvcore", "-c", "user.email=hvcore@example.org"]
    for words in (["init"], ["add", "."], ["commit", "-m", "Copy the source"]):
        run(*git, *words)
    run(place / "env/bin/python", *PIP, "uninstall", "--yes", "hvcore")
    run(place / "env/bin/python", *PIP, "install", f"git+{(place / 'source').as_uri()}")
    assert run(place / "env/bin/hvcore", "hv", "-r", "3", input="1 2\n", cwd=tmp_path) == "2\n"
    assert "run_batch" in run(place / "env/bin/hvcore", "reproduce", "--dry-run", "hvea", cwd=tmp_path)
