"""What a run's key and stamp notice: data files, defaults and upgrades."""

import json
import shutil
import sys
from pathlib import Path

import pytest

from hvcore.replication.config.documents import ConfigurationError
from hvcore.replication.planning.report_jobs import rendering
from hvcore.replication.planning.run_jobs import jobs_to_records, recording
from hvcore.replication.plugins.scopes import EditedError
from hvcore.replication.runs import identity
from hvcore.replication.runs.records import read_records
from hvcore.replication.runs.store import latest, packs_in
from tests.replication.jobs import carry_out, missing

KEY = "mine/runs"
SEEN = "import functools, os, subprocess\nimport numpy as np\nfrom pathlib import Path\nHERE = Path(__file__).parent\n"
READERS = {
    "on import": "SHIFT = np.loadtxt(HERE / 'data/shift.txt')\nshift = lambda: SHIFT",
    "in each call": "shift = lambda: float(open('config/data/shift.txt').read())",
    "once": "shift = functools.cache(lambda: float((HERE / 'data/shift.txt').read_text()))",
    "through hvcore": "import hvcore\nshift = lambda: hvcore.read_fronts(HERE / 'data/shift.txt')[0].item()",
    "by a program": "shift = functools.cache(lambda: float(subprocess.check_output(['cat', 'config/data/shift.txt'])))",
    "in a shell": "shift = functools.cache(lambda: float(subprocess.getoutput('cat config/data/shift.txt')))",
}
UNSEEN = "shift = functools.cache(lambda: float(subprocess.getoutput('cd config/data; cat *.txt')))"
ON_THE_LINE = "\ndef f(x):\n    return shift(), shift()\n"
SCALED = {"ideal": [0, 0], "nadir": [1, 1]}


def plan_of(project, runs=2, problem=SCALED, algorithms=None, **overrides):
    study = {
        "title": "Mine",
        "algorithms": algorithms or {"blind": {"use": "random_selection"}},
        "problems": {"own": {"function": "own.py:f", "lower": [0], "upper": [1], "objectives": 2} | problem},
        "compare": {"problems": "own", "runs": runs, "population": 2, "evaluations": 4, "reference": 1},
    }
    return project.plan(f"studies: {json.dumps({'mine': study})}", **overrides)


def volumes(project, **settings):
    return list(carry_out(plan_of(project, **settings), KEY)["hypervolume"])


def prepare(project, reader):
    project.write("own.py", SEEN + reader + ON_THE_LINE)
    project.write("data/shift.txt", "0.5")


@pytest.mark.parametrize("reader", READERS)
def test_an_edit_of_a_data_file_repeats_every_run_that_read_it(bare, reader):
    prepare(bare, READERS[reader])
    assert volumes(bare) == [0.25] * 2
    assert not missing(plan_of(bare), KEY) and not recording(plan_of(bare), KEY).is_stale()
    bare.write("data/shift.txt", "0.0")
    assert recording(plan_of(bare), KEY).is_stale()
    assert volumes(bare, runs=3) == [1] * 3


def test_a_table_of_the_user_s_follows_the_data_that_it_reads(bare):
    bare.write("table.py", "import pandas as pd\ndef make(source):\n    return pd.read_csv('config/data/table.csv')")
    bare.write("data/table.csv", "value\n1\n")
    plan = bare.plan("studies: {mine: {title: Mine, tables: {own: {build: 'table.py:make', caption: Own.}}}}")
    rendering(plan, "mine/own").perform()
    assert not rendering(plan, "mine/own").is_stale()
    bare.write("data/table.csv", "value\n2\n")
    assert rendering(plan, "mine/own").is_stale()


def test_an_archive_serves_its_runs_only_with_the_data_that_they_read(bare):
    prepare(bare, READERS["once"])
    volumes(bare)
    shutil.copytree("results/quick/records", "results/archive/quick/records")
    shutil.rmtree("results/quick")
    assert plan_of(bare, reuse_archive=True).schedule(KEY).unarchived == []
    bare.write("data/shift.txt", "0.0")
    assert volumes(bare, reuse_archive=True) == [1] * 2


def test_a_new_file_counts_in_a_folder_that_was_searched(bare):
    prepare(bare, "shift = lambda: sum(float(path.read_text()) for path in HERE.glob('data/*.txt'))")
    assert volumes(bare) == [0.25] * 2
    bare.write("data/more.txt", "0.25")
    assert volumes(bare) == [0.0625] * 2


@pytest.mark.parametrize("named", ["data", ["data/shift.txt"]])
def test_depends_on_names_what_no_hook_sees(bare, named):
    prepare(bare, UNSEEN)
    problem = SCALED | {"depends_on": named}
    volumes(bare, problem=problem)
    assert not missing(plan_of(bare, problem=problem), KEY)
    bare.write("data/shift.txt", "0.0")
    assert len(missing(plan_of(bare, problem=problem), KEY)) == 2
    with pytest.raises(ConfigurationError, match=r"line 2: studies\.mine\.problems\.own\.depends_on: there is no file"):
        plan_of(bare, problem=SCALED | {"depends_on": "dat"})


@pytest.mark.parametrize(
    "writer",
    [
        "def shift():\n    Path('log').write_text(str(os.urandom(8)))\n    open('log').read()\n    return 0.5",
        "def shift():\n    os.system(f'echo {os.urandom(8).hex()} > out')\n    open('out').read()\n    return 0.5",
        "import sqlite3\ndef shift():\n    sqlite3.connect('out').execute(f'create table t{os.urandom(8).hex()}(a)')\n"
        "    return 0.5",
    ],
)
def test_a_file_that_the_plug_in_or_its_program_writes_is_no_data(bare, writer):
    prepare(bare, writer)
    volumes(bare)
    Path("log").write_text("other")
    Path("out").write_text("other")
    assert not missing(plan_of(bare), KEY)


def test_data_that_change_between_two_jobs_are_never_mixed(bare):
    prepare(bare, READERS["in each call"])
    first, *others = jobs_to_records(plan_of(bare, job_seconds=0.001), KEY)
    first.perform()
    bare.write("data/shift.txt", "0.0")
    with pytest.raises(EditedError, match=r"shift\.txt changed"):
        for job in others:
            job.perform()
    assert volumes(bare) == [1] * 2


def test_an_outcome_from_other_data_changes_the_pooled_scores_of_the_others(bare):
    bare.write("own.py", "def f(x):\n    return x[0], x[0] ** 2 - 2 * x[0]")
    at = "def {}(problem, *_):\n    return problem.evaluate([[0.0], [0.25], [{}]])\n"
    bare.write("fixed/search.py", at.format("search", 0.5))
    bare.write("moving/search.py", at.format("search", "float(open('config/end').read())"))
    algorithms = {name: {"optimiser": f"{name}/search.py:search"} for name in ("fixed", "moving")}
    bare.write("end", "0.5")
    before = volumes(bare, problem={}, algorithms=algorithms)
    bare.write("end", "1.0")
    after = volumes(bare, problem={}, algorithms=algorithms)
    shutil.rmtree("results")
    assert before[0] != after[0] and after == volumes(bare, problem={}, algorithms=algorithms)


BUILT_IN = """
studies:
  mine:
    title: Mine
    algorithms: {nsga2: {use: nsga2%s}}
    compare: {problems: zdt1, runs: %d, population: 4, evaluations: 8, reference: 11}
"""


def built_in(project, options="", runs=2, **overrides):
    return project.plan(BUILT_IN % (options, runs), **overrides)


def upgrade(monkeypatch):
    stamp_of = identity.stamp_of
    monkeypatch.setattr(identity, "stamp_of", lambda *codes: stamp_of(*codes)[::-1])


def change_defaults(monkeypatch, **options):
    defaults = identity.default_options
    monkeypatch.setattr(identity, "default_options", lambda *method: defaults(*method) | options)


def test_a_stored_run_says_what_it_is_and_to_restate_a_default_repeats_nothing(bare):
    carry_out(built_in(bare), KEY)
    asked = next(iter(latest(packs_in(Path("results/quick/batches", KEY))).values())).entry.asked
    assert (asked["use"], asked["settings"]["problem"], asked["settings"]["variables"]) == ("nsga2", "zdt1", None)
    assert not missing(built_in(bare, f", variation: {asked['options']['variation']}"), KEY)


def test_an_upgrade_repeats_the_runs_unless_they_are_kept_and_the_records_then_say_so(bare, monkeypatch):
    before = carry_out(built_in(bare), KEY)
    upgrade(monkeypatch)
    change_defaults(monkeypatch, newer_option=1)
    assert len(missing(built_in(bare), KEY)) == 2
    plan = built_in(bare, runs=3, keep_old_runs=True)
    assert [run.number for run in missing(plan, KEY)] == [2]
    assert carry_out(plan, KEY)[:2].equals(before)
    assert read_records(plan.folder.records(KEY)).about["kept"] == {"nsga2": 2}
    assert not built_in(bare, runs=3, keep_old_runs=True).schedule(KEY).batches


@pytest.mark.parametrize(("changed", "served"), [({"newer_option": 1}, True), ({"variation": "other"}, False)])
def test_a_changed_default_is_another_run_but_a_new_option_is_not(bare, monkeypatch, changed, served):
    carry_out(built_in(bare), KEY)
    shutil.copytree("results/quick/records", "results/archive/quick/records")
    upgrade(monkeypatch)
    change_defaults(monkeypatch, **changed)
    assert (not built_in(bare, reuse_archive=True).schedule(KEY).unarchived) == served
    assert (not missing(built_in(bare, keep_old_runs=True), KEY)) == served


def test_the_records_name_the_version_of_each_library_that_a_plug_in_imports(bare):
    prepare(bare, "import pymoo\nshift = lambda: 0.5")
    plan = plan_of(bare)
    carry_out(plan, KEY)
    (made_with,) = read_records(plan.folder.records(KEY)).about["provenance"]
    assert made_with["packages"]["pymoo"] == sys.modules["pymoo"].__version__
