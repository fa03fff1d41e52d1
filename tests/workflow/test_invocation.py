"""The ways to start the workflow: profiles, folders, overrides, and an interpreter with an awkward path."""

import os
import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path
from types import SimpleNamespace

import pytest
from snakemake.cli import parse_args, parse_config
from snakemake.scheduling.job_scheduler import JobRateLimiter

from hvcore.cli import lifeline
from hvcore.cli.main import main
from hvcore.cli.reproduce import snakemake_call
from hvcore.replication.config.documents import ConfigurationError
from hvcore.replication.config.overrides import command_line
from hvcore.replication.planning.plan import Plan
from hvcore.replication.snakemake import Session
from tests.project import ROOT

AWKWARD = 'it\'s $HOME & (a;b) "c" `d` #e * [f]'
EVERY_CORE = parse_args(["--cores", "all"])[1].cores
PROFILES = {
    "cluster": "jobs: 50\ncores: 977\nkeep-going: false",
    "queue": "jobs: 50",
    "plain": "latency-wait: 9",
    "elsewhere": "directory: out",
}


@pytest.fixture
def profiles(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("SNAKEMAKE_PROFILE", raising=False)
    for name, text in PROFILES.items():
        Path(name).mkdir()
        Path(name, "config.yaml").write_text(text)


@pytest.mark.usefixtures("profiles")
@pytest.mark.parametrize(
    ("words", "variable", "cores", "keep_going"),
    [
        ("hvea", None, EVERY_CORE, True),
        ("-c977 -- hvea", None, 977, True),
        ("--profile cluster hvea", None, 977, False),
        ("hvea --profile=cluster", None, 977, False),
        ("hvea", "cluster", 977, False),
        ("hvea --profile plain", "cluster", EVERY_CORE, True),
        ("hvea --profile queue", None, None, True),
        ("hvea --jobs 50", None, None, True),
        ("--workflow-profile cluster hvea", None, 977, False),
        ("--workflow-profile=default -- hvea", None, EVERY_CORE, True),
        ("hvea --workflow-profile none", None, None, False),
    ],
)
def test_the_defaults_give_way_to_the_user_s_settings(monkeypatch, words, variable, cores, keep_going):
    if variable:
        monkeypatch.setenv("SNAKEMAKE_PROFILE", variable)
    settings = parse_args(snakemake_call(words.split(), ROOT)[0])[1]
    assert (settings.cores, settings.keep_going, list(settings.targets)) == (cores, keep_going, ["hvea"])


@pytest.mark.usefixtures("profiles")
def test_an_unknown_workflow_profile_is_refused():
    with pytest.raises(ValueError, match=re.escape("no workflow profile 'slrum'. Did you mean 'slurm'?")):
        snakemake_call(["--workflow-profile", "slrum"], ROOT)


@pytest.mark.usefixtures("profiles")
@pytest.mark.parametrize(
    "words",
    ["-d out", "-dout", "-nd out", "--directory out", "--directory=out/a/b", "--dir out", "--profile elsewhere"],
)
def test_the_configuration_is_written_where_snakemake_will_work(monkeypatch, words):
    started = []
    monkeypatch.setattr("snakemake.cli.main", lambda words: started.extend(words) or 0)
    monkeypatch.setattr(lifeline, "run_watched", lambda command, *_: started.extend(command[3:]) or 0)
    with pytest.raises(SystemExit, match="0"):
        main(["reproduce", *words.split()])
    folder = parse_args(started)[1].directory
    assert folder.parts[0] == "out" and (folder / "config/config.yaml").is_file()
    assert not Path("config").exists()


def planned(project, how, text):
    if how == "config.yaml":
        return project.plan(f"studies: {text}")
    if how == "--config":
        return Plan(ROOT / "workflow", command_line([], parse_config([f"studies={text}"])))
    Path(how).write_text(f"seed: 1\nstudies: {text}")
    return Plan(ROOT / "workflow", command_line([Path(how)], {}))


def variants(text):
    return f"{{r2hca: {{experiments: {{\n variants: {{{text}}}}}}}}}"


@pytest.mark.parametrize(
    ("how", "place"),
    [("config.yaml", "config/config.yaml, line 3"), ("--config", "--config"), ("more.yaml", "more.yaml, line 3")],
)
@pytest.mark.parametrize(
    ("text", "message"),
    [
        (variants("runs: many"), "variants.runs: must be a whole number"),
        (variants("<<: {runs: many}"), "variants."),
        (variants("grid: {problem: [wgf4]}"), "variants.grid.problem[0]: unknown problem"),
        (variants("settings: {evaluations: 10}, runs: 3"), "variants.settings.evaluations: evaluations must be"),
        (variants("runs: 3, algorithms: [unnormalised]"), "variants.algorithms: does not suit studies.r2hca.tables"),
    ],
)
def test_a_mistake_in_an_override_is_placed_where_the_user_made_it(project, how, place, text, message):
    with pytest.raises(ConfigurationError, match=re.escape(f"{place}: studies.r2hca.experiments.{message}")):
        planned(project, how, text)


def test_a_mistake_in_a_study_s_file_stays_there(project):
    project.write("studies/mine.yaml", "title: Mine\nexperiments:\n  a: {kind: timing, runs: 1}")
    with pytest.raises(ConfigurationError, match=re.escape("mine.yaml, line 3: studies.mine.experiments.a: needs")):
        project.plan("studies: {mine: {experiments: {a: {runs: 2}}}}")


@pytest.mark.parametrize("how", ["--config", "more.yaml"])
def test_nested_numbers_are_numbers(project, how):
    experiment = planned(project, how, variants("runs: 7, settings: {evaluations: 1e3}")).experiments["r2hca/variants"]
    assert (experiment.runs, experiment.settings["evaluations"]) == (7, 1000)


@pytest.mark.workflow
def test_jobs_run_from_an_awkward_path(project, tmp_path):
    home = tmp_path / AWKWARD
    home.mkdir()
    (home / ".venv").symlink_to(sys.prefix)
    for name in ("Snakefile", "environment.yml"):
        shutil.copy(ROOT / name, home)
    shutil.copytree(ROOT / "workflow", home / "workflow")
    shutil.copytree(project.root / "config", home / "config")
    command = [home / ".venv/bin/python", "-m", "snakemake", "--cores", "all", "--config", "only=r2hca/figure_2"]
    environment = os.environ | {"PYTHONPATH": str(ROOT)}
    ended = subprocess.run(command, cwd=home, env=environment, capture_output=True, text=True)
    assert ended.returncode == 0, ended.stderr[-4000:]
    assert (home / "results/quick/r2hca/figure_2.png").stat().st_size


def test_a_cluster_s_job_gets_the_interpreter_as_one_word(monkeypatch):
    from unittest.mock import Mock

    from snakemake_interface_executor_plugins.executors.remote import RemoteExecutor
    from snakemake_interface_executor_plugins.settings import SharedFSUsage

    monkeypatch.setattr(sys, "executable", f"/{AWKWARD}/python")
    executor = Mock()
    executor.workflow.storage_settings.shared_fs_usage = [SharedFSUsage.SOFTWARE_DEPLOYMENT]
    Session(Mock())
    assert shlex.split(RemoteExecutor.get_python_executable(executor)) == [sys.executable]


def test_snakemake_is_patched_only_for_a_path_that_needs_it(monkeypatch):
    monkeypatch.setattr(sys, "executable", "/plain/python")
    monkeypatch.delattr("snakemake.script.ScriptBase._execute_cmd")
    assert not Session(SimpleNamespace(modifier=SimpleNamespace(base_snakefile=None))).is_imported


@pytest.mark.skipif(not shutil.which("make"), reason="make is not installed")
def test_make_takes_a_python_with_an_awkward_path(tmp_path):
    python = tmp_path / AWKWARD
    python.symlink_to(sys.executable)
    command = ["make", "--dry-run", "--file", ROOT / "Makefile", ".venv/bin/pip", f"PYTHON={python}"]
    lines = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, check=True).stdout.splitlines()
    assert [str(python), "-m", "venv", ".venv"] in map(shlex.split, lines)


@pytest.mark.parametrize(("words", "stays"), [([], False), (["--max-jobs-per-timespan", "5/1s"], True)])
def test_only_snakemake_s_own_rate_limit_is_dropped(words, stays):
    scheduler = SimpleNamespace(job_rate_limiter=JobRateLimiter(parse_args(words)[1].max_jobs_per_timespan))
    Session(SimpleNamespace(modifier=None, scheduler=scheduler)).drop_default_rate_limit()
    assert (scheduler.job_rate_limiter is not None) is stays
