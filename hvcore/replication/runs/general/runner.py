"""The runner of optimisers, built in or plugged in. It gives a run's outcome, and assesses nothing."""

import math
from collections.abc import Sequence
from contextlib import suppress
from typing import NamedTuple

from hvcore.api.optimisation import begin, optimise
from hvcore.base.arrays import Floats
from hvcore.base.options import options_of
from hvcore.core.emoa.engine.variation import make_variation
from hvcore.core.emoa.names import OPTIMISERS
from hvcore.core.problems.problem import Problem
from hvcore.core.runtime.meter import Meter, TimeLimitExceeded
from hvcore.replication.plugins.optimisers import Task, run_plugin
from hvcore.replication.plugins.roles import Plugin, plugin_of
from hvcore.replication.plugins.stopwatch import Stopwatch
from hvcore.replication.runs.general.outcome import Checkpoint, Outcome
from hvcore.replication.runs.model import Settings
from hvcore.replication.runs.run import Run


class Terms(NamedTuple):
    """All that decides a run, besides its algorithm and its seed."""

    problem: Problem
    population: int
    evaluations: int
    shared: Settings  #: options for each optimiser that knows them. An algorithm's own go over these
    time_limit: float | None = None
    checkpoints: int = 1  #: how many follow the initial population, at even steps
    marks: Sequence[int] = ()  #: or else the evaluations at each, which a plug-in cannot follow
    pool: Floats | None = None  #: for scoring alone: the best points of all runs, where the true front is not known


def known_options(use: str, shared: Settings) -> Settings:
    """The shared options that an optimiser takes."""
    known = options_of(OPTIMISERS[use]) | options_of(make_variation)
    return {name: value for name, value in shared.items() if name in known}


def _even_marks(terms: Terms, brood: int) -> list[int]:
    """The evaluations at each checkpoint. They fall between whole steps, so their number does not change the run."""
    steps = math.ceil((terms.evaluations - terms.population) / brood)
    count = min(terms.checkpoints, steps)
    return [min(terms.population + steps * i // count * brood, terms.evaluations) for i in range(1, count + 1)]


def _run_built_in(run: Run, terms: Terms) -> Outcome:
    options = known_options(run.use, terms.shared) | run.options
    optimise(terms.problem, run.use, evaluations=3, population=2, seed=0, **options)  # checks and loads it
    meter = Meter(terms.time_limit)
    watch = Stopwatch(alone=bool(terms.problem.family))  # a user's problem may start threads or programs
    with watch.running():
        search = begin(terms.problem, run.use, terms.population, terms.evaluations, run.seed, meter, **options)

    def checkpoint(evaluations: int) -> Checkpoint:
        _, f = search.feasible()
        removals = int(search.state.removals[0]) if hasattr(search.state, "removals") else None
        return Checkpoint(evaluations, f, round(watch.seconds, 4), meter.effort, meter.work, removals)

    history = [checkpoint(terms.population)]
    for mark in terms.marks or _even_marks(terms, search.brood):
        try:
            with watch.running():
                search.advance(mark - history[-1].evaluations)
        except TimeLimitExceeded:
            if terms.time_limit is None:  # the limit of a call in the user's problem
                raise
            return Outcome(history, timed_out=True)
        history.append(checkpoint(mark))
    x, _ = search.feasible()
    return Outcome(history, x)


def _run_plugin(run: Run, terms: Terms, plugin: Plugin) -> Outcome:
    task = Task(
        terms.problem, terms.evaluations, terms.population, run.seed, terms.checkpoints, terms.time_limit, terms.shared
    )
    if terms.time_limit is not None:
        # A short run first, so that what it imports or compiles is not timed. Its faults will show in the real one.
        with suppress(Exception):
            run_plugin(plugin, task._replace(evaluations=2 * terms.population), run.options)
    try:
        found = run_plugin(plugin, task, run.options)
    except TimeLimitExceeded:
        if terms.time_limit is None:
            raise
        return Outcome([], timed_out=True)
    history = [Checkpoint(each.evaluations, each.f) for each in found.history]
    history[-1] = history[-1]._replace(seconds=found.seconds)
    return Outcome(history, found.x)


def run_optimiser(run: Run, terms: Terms) -> Outcome:
    """Search until the evaluations or the time limit are spent."""
    if plugin := plugin_of(run.use):
        return _run_plugin(run, terms, plugin)
    return _run_built_in(run, terms)
