"""Rules that hold for the project as a whole."""

import csv
import subprocess
import sys
import tomllib
from pathlib import Path

import pytest
import yaml
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

import hvcore
from hvcore.base.source import imported_modules
from hvcore.pipeline.plan import Plan

ROOT = Path(__file__).parents[1]
PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]

# From the bottom up.
LAYERS = ["base", "exact", "contribution", "estimate", "indicators", "subset", "problems", "emoa", "api", "stats"]
LAYERS += ["experiment", "report", "studies", "benchmark", "pipeline"]


def test_imports_point_downward():
    paths = [path.relative_to(ROOT) for path in (ROOT / "hvcore").glob("*/**/*.py")]
    edges = [
        (path, imported)
        for path in paths
        for imported in imported_modules(".".join(path.with_suffix("").parts)) - {"hvcore"}
    ]
    assert len(edges) > 100
    assert [(path, to) for path, to in edges if LAYERS.index(to.split(".")[1]) > LAYERS.index(path.parts[1])] == []


def test_the_library_loads_none_of_the_workflow():
    program = "import sys; from hvcore import *; hypervolume([[1, 2]], 3); print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True, check=True).stdout.split()
    assert "numba" in loaded
    assert not {"pandas", "matplotlib", "snakemake", "moocore"} & set(loaded)


def test_the_conda_environment_is_in_step():
    listed = yaml.safe_load((ROOT / "environment.yml").read_text())["dependencies"]
    assert listed == [f"python{PROJECT['requires-python']}", "pip", *PROJECT["dependencies"]]


def test_every_dependency_is_pinned_within_its_range():
    lines = [line for line in (ROOT / "constraints.txt").read_text().splitlines() if not line.startswith("#")]
    pins = {canonicalize_name(name): version for name, version in (line.split("==") for line in lines)}
    extras = [each for extra in PROJECT["optional-dependencies"].values() for each in extra]
    for requirement in map(Requirement, PROJECT["dependencies"] + extras):
        assert pins[canonicalize_name(requirement.name)] in requirement.specifier


def test_every_artefact_is_in_the_catalogue_and_every_table_has_its_published_one(monkeypatch):
    monkeypatch.chdir(ROOT)
    with (ROOT / "workflow" / "catalogue.csv").open(newline="") as file:
        kinds = {row["id"]: row["kind"] for row in csv.DictReader(file)}
    plan = Plan(ROOT / "workflow", {})
    replicated = [each for study in plan.studies.values() if study.paper for each in study.artefacts.values()]
    assert {each.id: each.kind for each in replicated}.items() <= kinds.items()
    assert all(plan.published(each.id) for each in replicated if each.kind == "table" and "/extra_" not in each.id)


def test_the_reference_names_all_that_is_public():
    text = (ROOT / "docs" / "library.md").read_text()
    assert [name for name in hvcore.__all__ if f"`{name}" not in text] == []


@pytest.mark.parametrize("study", ["thesis", "hype", "r2hca", "hvea"])
def test_a_finished_study_has_every_entry_of_the_catalogue(monkeypatch, study):
    monkeypatch.chdir(ROOT)
    with (ROOT / "workflow" / "catalogue.csv").open(newline="") as file:
        listed = {row["id"] for row in csv.DictReader(file) if row["kind"] in ("table", "figure")}
    assert set(Plan(ROOT / "workflow", {}).studies[study].artefacts) == {
        each for each in listed if each.startswith(f"{study}/")
    }
