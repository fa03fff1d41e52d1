"""Killed runs, failed jobs and damaged files."""

import os
import signal
import subprocess
import sys
import time

import pytest

from tests.project import Project, rules_run

pytestmark = pytest.mark.workflow

STUDY = """
format: 1
only: mine/hypervolume
studies:
  mine:
    title: Mine
    algorithms: {nsga2: {use: nsga2}, own: {optimiser: own.py:search}}
    compare: {problems: dtlz2, runs: 4, population: 10, evaluations: 100}
"""

# Its third call does what the variable says.
PLUGIN = """
    import os, time
    import numpy as np

    def search(problem, evaluations, population, seed):
        with open("calls", "a") as calls:
            print(seed, file=calls)
        if len(open("calls").readlines()) == 3:
            exec(os.environ.get("THIRD_CALL", ""))
        return problem.evaluate(np.random.random((population, problem.variables)))
"""
REPRODUCE = [sys.executable, "-m", "hvcore", "reproduce", "--cores", "1"]
TABLE = "results/quick/mine/hypervolume.csv"


def prepared(root):
    project = Project.create(root / "my project").without_papers()
    project.configure(STUDY)
    project.write("own.py", PLUGIN)
    return project


def reproduce(project, *arguments, **environment):
    given = {"cwd": project.root, "env": os.environ | environment, "text": True}
    return subprocess.run([*REPRODUCE, *arguments], stdout=subprocess.PIPE, stderr=subprocess.STDOUT, **given)


def calls(project):
    return (project.root / "calls").read_text().split()


@pytest.fixture(scope="module")
def whole(tmp_path_factory):
    project = prepared(tmp_path_factory.mktemp("whole"))
    assert (ended := reproduce(project)).returncode == 0, ended.stdout
    return project


def test_a_killed_run_resumes_with_the_unfinished_runs_alone(whole, tmp_path):
    project = prepared(tmp_path)
    waiting = os.environ | {"THIRD_CALL": "open('waiting', 'w'); time.sleep(300)"}
    with subprocess.Popen(REPRODUCE, cwd=project.root, env=waiting, start_new_session=True) as running:
        while not (project.root / "waiting").exists() and running.poll() is None:
            time.sleep(0.1)
        os.killpg(running.pid, signal.SIGKILL)
    assert reproduce(project, "--unlock").returncode == 0
    assert reproduce(project, "--config", "job_seconds=0.05").returncode == 0
    assert len(calls(project)) == 5 and set(calls(project)) == set(calls(whole))
    assert (project.root / TABLE).read_text() == (whole.root / TABLE).read_text()


def test_a_crash_holds_up_no_other_batch(whole, tmp_path):
    project = prepared(tmp_path)
    ended = reproduce(project, THIRD_CALL="os.kill(os.getpid(), 9)")
    assert ended.returncode and "2 runs are missing" in reproduce(project, "--dry-run").stdout
    assert reproduce(project).returncode == 0 and len(calls(project)) == 5
    assert (project.root / TABLE).read_text() == (whole.root / TABLE).read_text()


def test_a_truncated_record_is_made_again(whole, tmp_path):
    project = whole.copy(tmp_path / "copy")
    path = project.root / "results/quick/records/mine/runs.csv"
    path.write_text("".join(path.read_text().splitlines(keepends=True)[:-1]))
    assert "run_batch" not in rules_run(reproduce(project).stdout)
    assert len(path.read_text().splitlines()) == 9
    assert (project.root / TABLE).read_text() == (whole.root / TABLE).read_text()


def test_a_damaged_store_is_refused_by_name(whole, tmp_path):
    project = whole.copy(tmp_path / "copy")
    (pack,) = project.root.glob("results/quick/batches/mine/runs/run-own-*")
    pack.write_bytes(pack.read_bytes()[:-30])
    ended = reproduce(project)
    assert ended.returncode and f"{pack.name} is damaged" in ended.stdout and "Traceback" not in ended.stdout


def test_a_new_reference_an_export_and_a_pruning_run_no_optimiser(whole, tmp_path):
    project = whole.copy(tmp_path / "copy")
    project.configure(STUDY.replace("runs: 4", "runs: 3, reference: 3"))
    ended = reproduce(project, "all", "export-populations")
    assert "0 runs are missing, and 6 stored runs will be scored" in ended.stdout
    assert set(rules_run(ended.stdout)) == {
        "score",
        "records",
        "statistics",
        "table",
        "page",
        "summary",
        "all",
        "export-populations",
    }
    assert len(list(project.root.glob("results/quick/populations/mine/runs/*/dtlz2_3/run?.csv"))) == 6
    assert "Removed 2 files" in reproduce(project, "prune").stdout
    assert "Nothing to be done" in reproduce(project).stdout and calls(project) == calls(whole)
    assert "6 runs are missing" in reproduce(project, "--dry-run", "--forcerun", "run_batch").stdout
