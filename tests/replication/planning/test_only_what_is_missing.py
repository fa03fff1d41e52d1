"""A plug-in's calls are counted through each kind of edit."""

import json
import shutil
import sys
from pathlib import Path

import numpy as np
import pytest

from hvcore import get_problem
from hvcore.replication.planning.forecast import Forecast
from hvcore.replication.runs import stamps
from hvcore.replication.runs.formats import DamagedFileError
from hvcore.replication.runs.records import read_records
from hvcore.replication.runs.store import fetch, packs_in
from hvcore.replication.stages.prune import prune
from tests.replication.jobs import carry_out, missing

pytestmark = pytest.mark.usefixtures("bare")

KEY = "mine/runs"
PLUGIN = '''
import numpy as np

def search(problem, evaluations, population, seed, power=1):
    """Random points."""
    open("calls", "a").write(".")
    return problem.evaluate(np.random.random((population, problem.variables)) ** power)
'''
OWN = {"own": {"optimiser": "own.py:search"}}
COMPARE = {"problems": ["dtlz2", "zdt1"], "runs": 3, "population": 6, "evaluations": 30}


class Study:
    def __init__(self, project):
        self.project = project
        project.write("own.py", PLUGIN)

    def plan(self, algorithms=OWN, top=None, more=None, **compare):
        study = {"title": "Mine", "algorithms": algorithms, "compare": COMPARE | compare} | (more or {})
        return self.project.plan(f"studies: {json.dumps({'mine': study})}", **top or {})

    def calls(self, *arguments, **settings):
        Path("calls").write_text("")
        self.records = carry_out(self.plan(*arguments, **settings), KEY).drop(columns="seconds")
        return len(Path("calls").read_text())

    def forecast(self, *arguments, **settings):
        plan = self.plan(*arguments, **settings)
        forecast = Forecast(plan, 2)
        forecast.add(KEY, plan.schedule(KEY).batches)
        return str(forecast)

    def archive(self):
        shutil.copytree("results/quick/records", "results/archive/quick/records")
        shutil.rmtree("results/quick")


@pytest.fixture
def study(project):
    made = Study(project)
    assert made.calls() == 6
    return made


@pytest.mark.parametrize(
    ("edit", "calls"),
    [
        ({}, 0),
        ({"indicators": ["igd_plus"]}, 0),
        ({"reference": 2}, 0),
        ({"level": 0.01, "most_exact": 2}, 0),
        ({"algorithms": {"own": OWN["own"] | {"label": "Other"}}}, 0),
        ({"top": {"job_seconds": 0.001}}, 0),
        ({"problems": ["dtlz1", "dtlz2", "zdt1"]}, 3),
        ({"problems": ["zdt1", "dtlz1", "dtlz2"], "top": {"job_seconds": 0.001}}, 3),
        ({"runs": 5}, 4),
        ({"algorithms": {"nsga2": {"use": "nsga2"}, "twin": OWN["own"]} | OWN}, 6),
        ({"algorithms": {"own": OWN["own"] | {"power": 2}}}, 6),
        ({"evaluations": 40}, 6),
        ({"top": {"seed": 2}}, 6),
    ],
)
def test_an_edit_runs_only_what_is_new_and_gives_what_a_fresh_start_does(study, edit, calls):
    assert study.calls(**edit) == calls
    assert not study.plan(**edit).schedule(KEY).batches
    resumed = study.records
    assert study.calls() == 0
    shutil.rmtree("results")
    study.calls(**edit)
    assert study.records.equals(resumed)


def test_taking_out_and_putting_back_runs_nothing(study):
    assert study.calls(problems=["zdt1"], runs=2) == 0 and len(study.records) == 2
    assert study.calls({"nsga2": {"use": "nsga2"}}) == 0
    assert not study.plan().schedule(KEY).batches


@pytest.mark.parametrize(
    ("old", "new", "calls"),
    [
        ("import numpy as np", "# A comment\nimport numpy as np  # and another", 0),
        ("Random points.", "Uniform points.", 0),
        ('open("calls", "a")', "open(\n'calls', 'a'\n)", 0),
        ("** power", "** (power + 1)", 6),
    ],
)
def test_only_an_edit_of_its_code_repeats_a_plug_in(study, old, new, calls):
    study.project.write("own.py", PLUGIN.replace(old, new))
    assert study.calls() == calls


def test_a_new_version_of_a_package_that_it_imports_repeats_it(study, tmp_path, monkeypatch, request):
    about = tmp_path / "site" / "helpful-1.dist-info"
    about.mkdir(parents=True)
    (about / "top_level.txt").write_text("helpful")
    (about.parent / "helpful.py").write_text("")
    monkeypatch.syspath_prepend(about.parent)
    study.project.write("own.py", f"import helpful\n{PLUGIN}")

    def forget():
        sys.modules.pop("helpful", None)
        stamps._distributions.cache_clear()
        stamps._about.cache_clear()
        stamps._versions.cache_clear()
        stamps._stamp_of_one.cache_clear()

    request.addfinalizer(forget)
    calls = []
    for version in ("1.0", "1.0", "1.1"):
        (about / "METADATA").write_text(f"Metadata-Version: 2.1\nName: helpful\nVersion: {version}\n")
        forget()
        calls.append(study.calls())
    assert calls == [6, 0, 6]


def test_the_runs_before_a_failure_are_kept_however_the_jobs_regroup(study):
    study.project.write(
        "own.py", PLUGIN.replace("    return", "    assert open('calls').read() != '.....'\n    return")
    )
    with pytest.raises(AssertionError):
        study.calls()
    assert study.forecast().startswith("2 runs are missing")
    assert study.calls(top={"job_seconds": 0.001}) == 2
    assert not list(Path("results").rglob("finished/*"))


def test_a_forecast_counts_runs_apart_from_scores(study):
    assert study.forecast() == "0 runs are missing."
    said = study.forecast(runs=4, indicators=["igd"])
    assert said.startswith("2 runs are missing, and 6 stored runs will be scored. That takes about 1 second on 2 cores")


@pytest.mark.parametrize("entry", [OWN["own"], {"use": "nsga2"}, {"survival": "examples/spread.py:survive"}])
def test_variables_are_kept_unless_unwanted_and_give_the_objectives(project, entry):
    def outcomes(**settings):
        Study(project).calls({"own": entry}, problems="dtlz2", **settings)
        schedule = Study(project).plan({"own": entry}, problems="dtlz2", **settings).schedule(KEY)
        return [each.content for _, each in fetch(schedule.stored, [task.outcome for task in schedule.tasks])]

    assert [each.x for each in outcomes(more={"keep_variables": False})] == [None] * 3
    for outcome in outcomes():
        assert np.array_equal(get_problem("dtlz2", 3).evaluate(outcome.x), outcome.final.f)
    assert outcomes(top={"keep_variables": False})[0].x is not None  # they are not run again to lose them


def test_a_node_finds_a_batch_by_its_name_after_other_jobs_have_ended(study):
    settings = {"runs": 6, "top": {"job_seconds": 0.02}}
    planned = study.plan(**settings).schedule(KEY).batches
    study.calls(runs=4)
    later = study.plan(**settings).schedule(KEY)
    last = [name for name in planned if name.startswith("run")][-1]
    assert later.batch(last) == planned[last]
    assert study.plan(**settings, evaluations=31).schedule(KEY).batch(last) is None


def test_forced_stages_are_repeated_under_new_names(study):
    plan = study.plan()
    plan.forced.append("run")
    assert len(missing(plan, KEY)) == 6
    carry_out(plan, KEY)
    assert Path("calls").read_text() == "." * 12 and not study.plan().schedule(KEY).batches


def test_pruning_removes_only_what_no_plan_needs(study):
    study.calls(runs=4)
    prune([study.plan(problems=["zdt1"], runs=4), study.plan(runs=2)])
    assert len(missing(study.plan(runs=4), KEY)) == 2
    assert not study.plan(runs=2).schedule(KEY).batches
    prune([study.plan({"nsga2": {"use": "nsga2"}})])
    assert not packs_in(Path("results/quick/batches", KEY))


def test_a_pack_that_is_cut_or_altered_is_refused_by_name(study):
    (pack,) = Path("results/quick/batches", KEY).glob("run-*")
    whole = pack.read_bytes()
    altered = whole[:200] + bytes([whole[200] ^ 1]) + whole[201:]
    for content in (b"", whole[: len(whole) // 2], whole[:-1], altered):
        pack.write_bytes(content)
        with pytest.raises(DamagedFileError, match=f"{pack.name} is damaged.*Delete it"):
            study.calls(reference=3)
    pack.unlink()
    assert study.calls() == 6


def test_numpy_opens_a_pack_without_pickle(study):
    (pack,) = Path("results/quick/batches", KEY).glob("run-*")
    with np.load(pack, allow_pickle=False) as arrays:
        shapes = [arrays[name].shape for name in arrays if name.endswith(".f")]
        assert json.loads(arrays["index.json"])["format"] == 2
    assert shapes == [(6, 3), (6, 2)] * 3


REUSE = {"reuse_archive": True}


@pytest.mark.parametrize(("edit", "calls"), [({"problems": ["dtlz1", "zdt1"]}, 3), ({"runs": 4}, 2), ({"runs": 2}, 0)])
def test_an_archive_stands_in_for_each_run_that_it_has(study, edit, calls):
    study.calls(**edit)
    fresh = study.records
    study.calls()
    study.archive()
    assert study.calls(top=REUSE, **edit) == calls and study.records.equals(fresh)


def test_archived_time_follows_the_rows_that_are_reused(study):
    study.archive()
    about = Path("results/archive/quick/records", f"{KEY}.json")
    about.write_text(json.dumps(json.loads(about.read_text()) | {"processor_seconds": {"own": 600}}))
    study.calls(top=REUSE, runs=2)
    assert read_records(Path("results/quick/records", f"{KEY}.csv")).about["processor_seconds"] == {"own": 400}
    assert "12 runs are missing. That takes about 11 minutes" in study.forecast(runs=6)


def test_a_new_indicator_says_that_archived_runs_are_made_again(study):
    study.archive()
    note = "mine/runs: the archive keeps no populations, so 6 archived runs will be made again."
    assert note in study.forecast(top=REUSE, indicators=["igd"], runs=4)
    assert "archive" not in study.forecast(top=REUSE, evaluations=40)
    assert study.calls(top=REUSE, indicators=["igd"]) == 6
