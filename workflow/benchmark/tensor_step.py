"""What a whole step of R2HCA-EMOA costs, beside the refresh of its tensor alone."""

import time

from hvcore.api.optimisation import begin
from hvcore.api.problems import get_problem
from hvcore.core.emoa.algorithms.r2hca.optimiser import State
from hvcore.core.emoa.algorithms.r2hca.utility_tensor import place_child, refresh
from hvcore.core.emoa.engine.scaling import extent
from hvcore.core.emoa.engine.search import Population
from hvcore.core.problems.problem import Problem
from hvcore.core.runtime.jit import kernel
from hvcore.core.runtime.meter import Meter
from hvcore.replication.report.table import Grid
from hvcore.replication.runs.run import derive_seed
from workflow.benchmark.wording import at_most

_POPULATION = 100
_STEPS = 30_000
_TURN = 1000
_MOST_RATIO = 2


@kernel
def _refresh_alone(state: State, population: Population, steps: int) -> None:
    """Equation (9): the child's differences from all members, and its entries in both directions."""
    f = population.f
    span = extent(population.f)[1]
    for step in range(steps):
        place_child(state.tensor, f, step % len(f), span)
        refresh(state.tensor, len(f), step % len(f))


def _seconds(problem: Problem, seed: int) -> tuple[float, float]:
    """The seconds of a whole run and of as many refreshes, taken in turn so that a slow spell hits both alike."""
    search, spare = (begin(problem, "r2hca", _POPULATION, _STEPS, seed, Meter()) for _ in range(2))
    search.advance(1)  # compiles it
    _refresh_alone(spare.state, spare.population, 1)
    whole = alone = 0.0
    for _ in range(_STEPS // _TURN):
        start = time.thread_time()
        search.advance(_TURN)
        middle = time.thread_time()
        _refresh_alone(spare.state, spare.population, _TURN)
        whole += middle - start
        alone += time.thread_time() - middle
    return whole, alone


def against_refresh(seed: int) -> Grid:
    """The mean over a run with 100 members and 100 directions, variation and evaluation included."""
    rows = []
    for objectives in (5, 10, 15):
        for name in ("dtlz2", "wfg4"):
            whole, alone = _seconds(get_problem(name, objectives), derive_seed(seed, name, objectives))
            times = (f"{seconds / _STEPS * 1e6:.1f}" for seconds in (whole, alone))
            rows.append([name, str(objectives), *times, f"{whole / alone:.2f}", at_most(whole / alone, _MOST_RATIO)])
    return Grid(["Problem", "Objectives", "R2HCA step, \N{MICRO SIGN}s", "Refresh alone", "Ratio", "Target"], rows, 2)
