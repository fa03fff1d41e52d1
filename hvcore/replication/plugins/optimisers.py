"""A run of any plug-in that gives a population."""

from collections.abc import Callable, Mapping
from functools import partial, update_wrapper
from typing import Any, NamedTuple

import numpy as np

from hvcore.api.optimisation import Snapshot, check_optimiser_options, optimise
from hvcore.base.arrays import Floats
from hvcore.base.options import check_options, options_of
from hvcore.core.emoa.engine.custom import custom, extras_of
from hvcore.core.emoa.engine.variation import make_variation
from hvcore.core.problems.problem import Problem
from hvcore.replication.plugins.budget import Claims, only_final, run_within
from hvcore.replication.plugins.folders import read_run
from hvcore.replication.plugins.front_files import read_sets
from hvcore.replication.plugins.loading import check_call, load, seed_globals
from hvcore.replication.plugins.pymoo_search import build_algorithm, check_unattended, generations, supplied_names
from hvcore.replication.plugins.roles import Plugin
from hvcore.replication.plugins.stopwatch import Stopwatch
from hvcore.replication.plugins.variables import Evaluated

Options = Mapping[str, Any]


class Task(NamedTuple):
    """What a run is asked to do."""

    problem: Problem
    evaluations: int
    population: int
    seed: int
    snapshots: int
    time_limit: float | None
    shared: Options  #: the experiment's options for all its optimisers

    @property
    def marks(self) -> list[int]:
        """Evaluations at even steps, from the initial population to the end."""
        rest = self.evaluations - self.population
        return [self.population + rest * i // self.snapshots for i in range(self.snapshots + 1)]


def _split(options: Options) -> tuple[dict[str, Any], dict[str, Any]]:
    """A survival step's options: those of the loop and its variation, and the function's own."""
    known = options_of(custom) | options_of(make_variation)
    of_loop = {name: value for name, value in options.items() if name in known}
    own = {name: value for name, value in options.items() if name not in known}
    return of_loop, own


def check_optimiser(plugin: Plugin, options: Options) -> None:
    """Raise for a target or an option that a run would fail on."""
    if plugin.role == "fronts":
        check_options("a folder of fronts", options_of(read_sets), options)
    elif plugin.role == "survival":
        of_loop, own = _split(options)
        check_optimiser_options("a survival step", custom, of_loop)
        check_call(plugin.target, ["f", "keep", "rng"], dict.fromkeys(extras_of(load(plugin.target))) | own)
    elif plugin.role == "pymoo":
        check_unattended(load(plugin.target), options)
        check_call(plugin.target, [], dict.fromkeys(supplied_names(load(plugin.target))) | dict(options))
    else:
        check_call(plugin.target, ["problem", "evaluations", "population", "seed"], options)


def _survival(step: Callable[..., Any], task: Task, options: Options, seen: Evaluated) -> Callable[[], list[Snapshot]]:
    of_loop, own = _split(options)
    of_loop = {name: value for name, value in task.shared.items() if name in options_of(make_variation)} | of_loop
    optimise(task.problem, lambda _f, keep, _rng: np.arange(keep), evaluations=3, population=2, **of_loop)  # loads it
    of_loop |= {name: getattr(task, name) for name in ("evaluations", "population", "seed", "snapshots", "time_limit")}

    def search() -> list[Snapshot]:
        result = optimise(task.problem, update_wrapper(partial(step, **own), step), **of_loop)
        feasible = result.violation == 0
        seen.add(result.x[feasible], result.f[feasible])
        return result.history

    return search


def _prepared(plugin: Plugin, task: Task, options: Options, seen: Evaluated) -> Callable[[], list[Snapshot] | Claims]:
    """The run, with all that is not to be timed already done."""
    function = load(plugin.target)
    if plugin.role == "survival":
        return _survival(function, task, options, seen)
    algorithm = build_algorithm(function, task.problem, task.population, options) if plugin.role == "pymoo" else None

    def search(problem: Problem) -> Any:
        if algorithm is not None:
            return generations(algorithm, problem, task.evaluations, task.seed)
        return function(problem, task.evaluations, task.population, task.seed, **options)

    return partial(run_within, search, plugin.target, task.problem, task.marks, task.time_limit, seen)


class Found(NamedTuple):
    """What a plug-in's run gave."""

    history: list[Snapshot]
    x: Floats | None = None
    seconds: float | None = None  #: processor time, with any threads and programs that it starts


def run_plugin(plugin: Plugin, task: Task, options: Options) -> Found:
    """One run. Its seconds leave out the compiling and loading of kernels, and the check of what it gives."""
    if plugin.role == "fronts":
        return Found(only_final(read_run(task.problem.objectives, **options), task.marks))
    seen = Evaluated()
    run = _prepared(plugin, task, options, seen)
    seed_globals(task.seed)
    watch = Stopwatch()
    with watch.running():
        given = run()
    history = given.confirmed() if isinstance(given, Claims) else given
    return Found(history, seen.variables_of(history[-1].f), round(watch.seconds, 4))
