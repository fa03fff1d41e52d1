"""Rules that hold for the project as a whole."""

import csv
import re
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
from hvcore.replication.planning.plan import Plan
from hvcore.replication.runs.folders import ARCHIVE, Folder

ROOT = Path(__file__).parents[1]
PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]
with (ROOT / "workflow" / "catalogue.csv").open(newline="") as file:
    CATALOGUE = {row["id"]: row["kind"] for row in csv.DictReader(file)}
BUILT = {key: kind for key, kind in CATALOGUE.items() if kind in ("table", "figure")}

# The paper prints only settings in these, or describes the result in its text.
UNPUBLISHED = {
    "whype/table_1",
    "whype/table_3",
    "whype/table_4",
    "hype/extra_adaptive",
    "whype/extra_runtimes",
    "thesis/extra_improvements",
    "thesis/extra_savings",
    "thesis/extra_two_objectives",
    "r2hca/extra_hypervolume",
    "r2hca/extra_igd",
    "r2hca/extra_reference",
}

# From the bottom up.
LAYERS = """
    base
    core.runtime core.primitives core.exact core.contribution core.nearby core.estimate core.indicators
    core.subset core.problems core.weights core.emoa.engine core.emoa.algorithms core.emoa.names
    reading stats weights api operators compiled integrations
    replication.snakemake replication.plugins replication.runs replication.report replication.papers
    replication.verdicts replication.pages replication.config replication.migrate replication.planning
    replication.stages replication.archive replication.jobs
    outputs cli
""".split()  # noqa: SIM905


def layer_of(module):
    names = module.split(".")[1:]
    (layer,) = [place for place, each in enumerate(LAYERS) if names[: each.count(".") + 1] == each.split(".")]
    return layer


def test_imports_point_downward():
    modules = [".".join(path.relative_to(ROOT).with_suffix("").parts) for path in (ROOT / "hvcore").glob("*/**/*.py")]
    edges = [
        (module, imported)
        for module in modules
        for imported in imported_modules(module) - {"hvcore", "hvcore.core.emoa", "hvcore.replication"}
    ]
    assert len(edges) > 100
    assert [(module, to) for module, to in edges if layer_of(to) > layer_of(module)] == []


def test_only_the_runtime_imports_numba_or_llvm():
    users = {
        path
        for path in (ROOT / "hvcore").rglob("*.py")
        if re.search(r"import (numba|llvmlite)|from (numba|llvmlite)", path.read_text())
    }
    assert {path.parent for path in users} == {ROOT / "hvcore" / "core" / "runtime"}


def test_only_one_module_imports_snakemake_and_none_a_mock():
    def importing(pattern):
        return {path.name for path in (ROOT / "hvcore").rglob("*.py") if re.search(pattern, path.read_text(), re.M)}

    assert importing(r"^ *(from|import) snakemake") == {"snakemake.py"}
    assert not importing(r"^ *(from|import) unittest")


def test_the_library_loads_none_of_the_workflow():
    program = "import sys; from hvcore import *; hypervolume([[1, 2]], 3); print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True, check=True).stdout.split()
    assert "numba" in loaded
    assert not {"pandas", "matplotlib", "snakemake", "moocore"} & set(loaded)


def test_tests_have_the_same_names_in_another_process_at_another_time(request):
    """Parallel workers refuse to run if their names differ, which a name from the clock does only now and then."""
    command = [sys.executable, "-m", "pytest", "--collect-only", "-q", "-m", "", "-p", "no:cacheprovider"]
    listed = subprocess.run(command, cwd=ROOT, capture_output=True, text=True, check=True).stdout.splitlines()
    assert {item.nodeid for item in request.session.items} - set(listed) == set()


def test_the_conda_environment_is_in_step():
    python, *of_conda, pip, further = yaml.safe_load((ROOT / "environment.yml").read_text())["dependencies"]
    assert python.startswith(f"python{PROJECT['requires-python']}") and pip == "pip"
    listed = [each.replace("matplotlib-base", "matplotlib") for each in (*of_conda, *further["pip"])]
    assert sorted(listed) == sorted(PROJECT["dependencies"])


def test_every_dependency_is_pinned_within_its_range():
    lines = [line for line in (ROOT / "constraints.txt").read_text().splitlines() if not line.startswith("#")]
    pins = {canonicalize_name(name): version for name, version in (line.split("==") for line in lines)}
    extras = [each for extra in PROJECT["optional-dependencies"].values() for each in extra]
    for requirement in map(Requirement, PROJECT["dependencies"] + extras):
        assert pins[canonicalize_name(requirement.name)] in requirement.specifier


def test_the_default_target_builds_the_catalogue_and_every_table_of_results_has_its_published_one(monkeypatch):
    monkeypatch.chdir(ROOT)
    plan = Plan(ROOT / "workflow", {})
    replicated = [each for each in plan.selected if plan.studies[each.id.partition("/")[0]].paper]
    replicated = [each for each in replicated if not each.reading_of]
    assert {each.id: each.kind for each in replicated} == BUILT
    unmatched = [each.id for each in replicated if each.kind == "table" and not plan.entries.published(each.id)]
    assert set(unmatched) == UNPUBLISHED


@pytest.mark.parametrize("scale", ["ci", "paper"])
def test_an_archive_has_every_entry_and_no_empty_table(scale):
    archive = Folder(ROOT / ARCHIVE / scale)
    for key, kind in BUILT.items():
        assert archive.part(key, kind).exists(), key
        assert kind != "table" or len(archive.output(key, ".csv").read_text().splitlines()) > 1, key


def test_the_published_scale_shows_every_figure_and_explains_every_difference():
    archive = Folder(ROOT / ARCHIVE / "paper")
    assert [key for key, kind in BUILT.items() if kind == "figure" and not archive.output(key, ".png").exists()] == []
    with archive.verdicts.open(newline="", encoding="utf-8") as file:
        differences = [row for row in csv.DictReader(file) if row["verdict"] == "differs"]
    assert differences and [row for row in differences if not row["reason"]] == []


def test_the_opposite_of_every_main_claim_does_not_hold():
    with Folder(ROOT / ARCHIVE / "paper").answers.open(newline="", encoding="utf-8") as file:
        controls = {f"{row['study']}/{row['name']}": row["control"] for row in csv.DictReader(file)}
    assert len(controls) > 25 and controls == dict.fromkeys(controls, "does not hold")


def test_each_paper_has_its_main_claims_and_every_claim_its_words_and_source(monkeypatch):
    monkeypatch.chdir(ROOT)
    plan = Plan(ROOT / "workflow", {})
    for about in (each for each in plan.entries.contents["studies"].values() if each["paper"]):
        assert len(about["answers"]) >= 2
        assert all(each["tests"] and {"source", "reads", "opposite"} <= set(each) for each in about["answers"].values())
    claims = [claim for each in plan.selected for claim in each.claims]
    assert [claim["says"] for claim in claims if "reads" not in claim] == []
    assert [claim["says"] for claim in claims if "source" not in claim and not claim.get("test_of_cause")] == []


def test_captions_stand_alone_and_reasons_name_no_entry(monkeypatch):
    monkeypatch.chdir(ROOT)
    entries = Plan(ROOT / "workflow", {}).selected
    assert [each.id for each in entries if re.search(r"(^|\. )(The same|As Table|Otherwise as)", each.caption)] == []
    reasons = [claim.get("explanation", "") for each in entries for claim in each.claims]
    reasons += [explanation["reason"] for each in entries for explanation in each.explanations]
    assert [reason for reason in reasons if re.search(r"[a-z0-9]_[a-z0-9]", reason)] == []


def test_the_readme_counts_the_catalogue():
    kinds = list(BUILT.values())
    stated = re.findall(r"(\d+) tables and (\d+) figures", (ROOT / "README.md").read_text())
    assert set(stated) == {(str(kinds.count("table")), str(kinds.count("figure")))}


def test_the_reference_names_all_that_is_public():
    named = re.findall(r"`(\w+)[`(]", (ROOT / "docs" / "library.md").read_text())
    assert set(hvcore.__all__) - set(named) == set()


def test_the_manual_maps_each_listing_to_its_function():
    text = (ROOT / "docs" / "algorithms.md").read_text()
    listings = [key.partition("/")[2] for key, kind in CATALOGUE.items() if kind == "listing"]
    assert listings and [name for name in listings if f"`{name}`" not in text] == []
