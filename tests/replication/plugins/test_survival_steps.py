"""In a study, a survival step gets what it names."""

import hvcore
from hvcore.replication.plugins.loading import load
from hvcore.replication.plugins.optimisers import Task, run_plugin
from hvcore.replication.plugins.roles import Plugin
from tests.replication.jobs import perform
from tests.replication.plugins.test_plugins import job, study

STEP = """
calls = []
def survive(f, keep, rng, x, spent, state, weight=1):
    if isinstance(state, dict):
        state["calls"] = state.get("calls", 0) + 1
    calls.append((x.shape[1], spent, state["calls"] if isinstance(state, dict) else state, weight))
    return range(keep)
"""


def test_each_run_has_a_fresh_state(project):
    project.write("own.py", STEP)
    planned = job(project, study("survival: own.py:survive, weight: 2", evaluations=30))
    perform(planned)
    calls = load("own.py:survive").__wrapped__.__globals__["calls"]
    assert calls == [(12, 20 / 30, 1, 2), (12, 1, 2, 2)] * 3


def test_an_option_goes_over_an_extra_of_its_name(project):
    project.write("own.py", STEP)
    task = Task(hvcore.get_problem("dtlz2", 3), 20, 10, 1, 1, None, {})
    run_plugin(Plugin("survival", "own.py:survive"), task, {"state": "Ohio"})
    assert load("own.py:survive").__wrapped__.__globals__["calls"] == [(12, 1, "Ohio", 1)]
