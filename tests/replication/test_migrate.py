"""`tests/data/releases` holds a researcher's whole folder as each release left it, but for logs and pictures."""

import json
import re
import shutil
from pathlib import Path

import pytest

from hvcore.replication.planning.forecast import Forecast
from hvcore.replication.planning.plan import Plan
from hvcore.replication.runs.store import packs_in
from hvcore.replication.stages.prune import prune
from tests.project import ROOT, rules_run
from tests.replication.jobs import carry_out, missing

KEY = "mine/runs"
ARCHIVE = Path("results/archive/ci")
PRESETS = {"d5f3a3d": "published", "455aa28": "robust"}


@pytest.fixture(params=PRESETS)
def release(request, bare):
    shutil.copytree(ROOT / "tests/data/releases" / request.param, bare.root, dirs_exist_ok=True)
    return request.param


def planned(**overrides):
    return Plan(ROOT / "workflow", overrides)


def contents(folder):
    return {path: path.read_bytes() for path in Path(folder).rglob("*") if path.is_file() and path.suffix != ".pyc"}


def preset(plan):
    return next(task.asked["options"]["preset"] for task in plan.schedule(KEY).tasks if task.run.use == "hype")


def test_its_records_stand_in_for_every_run_and_no_file_of_the_user_s_is_written(release):
    before = contents("config") | contents(ARCHIVE)
    plan = planned(from_archive=True)
    for key in (KEY, "far/runs"):
        assert plan.schedule(key).unarchived == []
        carry_out(plan, key)
        assert plan.folder.records(key).read_bytes() == plan.archive.records(key).read_bytes()
    assert contents("config") | contents(ARCHIVE) == before


def test_an_algorithm_without_a_preset_has_that_of_its_archived_runs(release, caplog):
    assert preset(planned()) == "robust" and not caplog.text
    assert preset(planned(reuse_archive=True)) == PRESETS[release]
    assert ("studies.mine.algorithms.hype: its runs in" in caplog.text) == (PRESETS[release] == "published")


def test_in_today_s_format_it_is_robust_and_takes_an_earlier_robust_s_runs_only_if_told_to(release):
    plan = planned(reuse_archive=True, format=2)
    assert preset(plan) == "robust" and {task.run.algorithm for task in plan.schedule(KEY).unarchived} == {"hype"}
    kept = planned(reuse_archive=True, format=2, keep_old_runs=True)
    assert ("hype" in kept.schedule(KEY).taken) == (PRESETS[release] == "robust")


def test_a_new_problem_runs_alone(release):
    plan = planned(
        reuse_archive=True, keep_old_runs=True, studies={"mine": {"compare": {"problems": ["zdt1", "zdt2", "truss"]}}}
    )
    assert {task.run.cell["problem"] for task in plan.schedule(KEY).unarchived} == {"zdt2"}


@pytest.mark.parametrize(
    ("file", "old", "new", "repeated"),
    [
        ("own.py", "1 - x[0]", "2 - x[0]", {"hype", "own"}),
        ("theirs/zdt1_2/run2.txt", "0.8", "0.9", {"theirs"}),
    ],
)
def test_it_serves_no_run_whose_files_have_changed(release, file, old, new, repeated):
    path = Path("config", file)
    path.write_text(path.read_text().replace(old, new))
    plan = planned(reuse_archive=True, keep_old_runs=True)
    assert {task.run.algorithm for task in plan.schedule(KEY).unarchived} == repeated


def test_distances_that_counted_dominated_members_do_not_pass_for_today_s(release):
    plan = planned(reuse_archive=True)
    forecast = Forecast(plan, 1)
    forecast.add("far/runs", plan.schedule("far/runs").batches)
    assert len(missing(plan, "far/runs")) == 4 and "no populations, so 4 archived runs will be" in str(forecast)


def test_its_store_serves_no_run_and_stays_until_it_is_pruned(release):
    store = Path("results/ci/batches", KEY)
    old = set(store.iterdir()) - {store / "finished"}
    assert old and len(missing(planned(keep_old_runs=True), KEY)) == 10
    assert len(carry_out(planned(), KEY)) == 10 and old < set(store.iterdir())
    prune([planned()])
    assert not old & set(store.iterdir()) and packs_in(store)


@pytest.mark.workflow
def test_a_part_of_it_is_archived_again_and_then_all_has_today_s_format(release, bare):
    before = {path: path.read_bytes() for path in ARCHIVE.glob("records/*/*.csv")}
    ran = rules_run(bare.snakemake("archive", "--config", "from_archive=true", "only=mine/hypervolume"))
    assert "table" in ran and "run_batch" not in ran
    assert {path: path.read_bytes() for path in before} == before
    manifest = json.loads((ARCHIVE / "manifest.json").read_text())
    assert manifest["format"] == 2 and len(manifest["artefacts"]) == 4
    if PRESETS[release] == "robust":  # today's takes other decisions, so the changelog says to make those runs again
        bare.snakemake("archive", "--config", "reuse_archive=true")
    output = bare.snakemake("check")
    assert "The archive regenerates" in output and "Only its numbers" not in output


def as_in_the_first_release(studies):
    """It had no `beyond`, and no word on presets or scoring."""
    (studies / "beyond.yaml").unlink()
    for path in studies.rglob("*.yaml"):
        text = re.sub(r", options: \{preset: published\}|, preset: published", "", path.read_text())
        path.write_text(re.sub(r"^ *(score_dominated|partial_front): .*\n", "", text, flags=re.M))
        assert not re.search("preset:|score_dominated:", path.read_text())


def test_copies_of_the_papers_studies_mean_the_same_under_any_name(project):
    today = project.plan(scale="paper").experiments
    studies = project.root / "config/studies"
    as_in_the_first_release(studies)
    shutil.copy(studies / "hvea.yaml", studies / "mine.yaml")
    copied = project.plan(scale="paper", format=1).experiments
    assert copied.pop("mine/zdt").algorithms == today["hvea/zdt"].algorithms
    assert {key: each for key, each in copied.items() if key in today} == {
        key: each for key, each in today.items() if not key.startswith("beyond")
    }


@pytest.mark.parametrize("version", [1, 2])
def test_a_file_s_name_decides_no_algorithm(bare, version):
    study = "title: Mine\nalgorithms: {hype: {use: hype}}\ncompare: {problems: zdt1, runs: 2}"
    bare.write("studies/hype.yaml", study)
    bare.write("studies/second.yml", study)
    plan = bare.plan(format=version)
    assert {plan.schedule(f"{name}/runs").tasks[0].asked["options"]["preset"] for name in ("hype", "second")} == {
        "robust"
    }
