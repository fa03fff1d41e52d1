"""`tests/data/format_1` holds what commit d5f3a3d wrote for its own `config`: an archive of a user's study."""

import shutil
from pathlib import Path

import pytest

from hvcore.replication.planning.forecast import Forecast
from hvcore.replication.planning.plan import Plan
from tests.project import ROOT, rules_run
from tests.replication.jobs import carry_out, missing

KEY = "mine/runs"
ARCHIVE = Path("results/archive/ci")


@pytest.fixture
def old(bare):
    shutil.copytree(ROOT / "tests/data/format_1", bare.root, dirs_exist_ok=True)
    return bare


def test_its_records_stand_in_for_every_run(old):
    plan = Plan(ROOT / "workflow", {"from_archive": True})
    assert plan.schedule(KEY).unarchived == []
    carry_out(plan, KEY)
    assert plan.folder.records(KEY).read_bytes() == plan.archive.records(KEY).read_bytes()


def test_a_new_problem_runs_alone(old):
    more = {"mine": {"compare": {"problems": ["zdt1", "zdt2", "truss"]}}}
    plan = Plan(ROOT / "workflow", {"reuse_archive": True, "studies": more})
    assert {task.run.cell["problem"] for task in plan.schedule(KEY).unarchived} == {"zdt2"}


def test_a_new_indicator_says_why_it_makes_the_runs_again(old):
    more = {"mine": {"compare": {"indicators": ["hypervolume_lattice"]}}}
    plan = Plan(ROOT / "workflow", {"reuse_archive": True, "studies": more})
    forecast = Forecast(plan, 1)
    forecast.add(KEY, plan.schedule(KEY).batches)
    assert len(missing(plan, KEY)) == 8 and "no populations, so 8 archived runs will be made again" in str(forecast)


@pytest.mark.workflow
def test_it_rebuilds_with_its_statistics_and_is_archived_again(old):
    before = (ARCHIVE / "mine/hypervolume.csv").read_text()
    ran = rules_run(old.snakemake("archive", "--config", "from_archive=true", "only=mine/hypervolume"))
    assert "run_batch" not in ran and (ARCHIVE / "mine/hypervolume.csv").read_text() == before
    assert (ARCHIVE / "statistics/mine/hypervolume.csv").exists() and (ARCHIVE / "mine/hypervolume_scores.csv").exists()
