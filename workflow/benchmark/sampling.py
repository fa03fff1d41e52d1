"""The speed of sampled HypE beside a plain loop, and what Table V of its paper costs."""

import time
from collections.abc import Callable
from functools import partial
from typing import Any

from hvcore.api.problems import get_problem
from hvcore.core.emoa.algorithms.hype import hype
from hvcore.core.emoa.engine.search import Search, Setup
from hvcore.core.emoa.engine.variation import make_variation
from hvcore.core.primitives.random import make_stream
from hvcore.core.problems.problem import Problem
from hvcore.core.runtime.meter import Meter
from hvcore.replication.papers.hype.references import reference_for
from hvcore.replication.report.table import Grid
from hvcore.replication.runs.run import derive_seed
from workflow.benchmark.plain_hype import plain_hype
from workflow.benchmark.wording import at_least

_POPULATION = 50
_GENERATIONS = 200
_SAMPLES = 10_000
_LEAST_RATIO = 15


def _seconds(build: Callable[[Setup], Search], problem: Problem, seed: int) -> float:
    variation = make_variation(problem.lower, problem.upper, variation="pisa")
    for generations in (1, _GENERATIONS):  # the first compiles it
        setup = Setup(problem, _POPULATION, (generations + 1) * _POPULATION, variation, make_stream(seed), Meter())
        start = time.thread_time()
        build(setup).advance(generations * _POPULATION)
    return time.thread_time() - start


def against_plain_loop(seed: int) -> Grid:
    """The seconds of one run, as in Table V, on each sampler."""
    rows = []
    for objectives in (5, 10, 50):
        for problem in (get_problem("dtlz2", objectives, 300), get_problem("wfg4", objectives)):
            options: dict[str, Any] = {"bound": reference_for(problem, "scalar"), "samples": _SAMPLES}
            own_seed = derive_seed(seed, problem.name, objectives)
            ours = _seconds(partial(hype, **options), problem, own_seed)
            plain = _seconds(partial(plain_hype, **options), problem, own_seed)
            times = f"{ours:.2f}", f"{plain:.1f}", f"{plain / ours:.1f}"
            rows.append([problem.name, str(objectives), *times, at_least(plain / ours, _LEAST_RATIO)])
    return Grid(["Problem", "Objectives", "HypE, s", "Plain loop, s", "Ratio", "Target"], rows, 2)
