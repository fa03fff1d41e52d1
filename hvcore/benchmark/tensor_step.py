"""What a whole step of R2HCA-EMOA costs, beside the refresh of its tensor alone."""

import time

from hvcore.api.optimisation import begin
from hvcore.api.problems import get_problem
from hvcore.base.jit import kernel
from hvcore.base.meter import Meter
from hvcore.benchmark.targets import at_most
from hvcore.emoa.r2hca import State
from hvcore.emoa.scaling import extent
from hvcore.emoa.search import Population
from hvcore.emoa.utility_tensor import place_child, refresh
from hvcore.experiment.runs import derive_seed
from hvcore.report.layout import Grid

_POPULATION, _STEPS, _MOST_RATIO = 100, 30_000, 2


@kernel
def _refresh_alone(state: State, population: Population, steps: int) -> None:
    """Equation (9): the child's differences from all members, and its entries in both directions."""
    f, span = population.f, extent(population.f)[1]
    for step in range(steps):
        place_child(state.tensor, f, step % len(f), span)
        refresh(state.tensor, len(f), step % len(f))


def against_refresh(seed: int) -> Grid:
    """The mean over a run with 100 members and 100 directions, variation and evaluation included."""
    rows = []
    for objectives in (5, 10, 15):
        for name in ("dtlz2", "wfg4"):
            meter, problem = Meter(), get_problem(name, objectives)
            search = begin(problem, "r2hca", _POPULATION, _STEPS, derive_seed(seed, name, objectives), meter)
            search.advance(1)
            start = time.thread_time()
            search.advance(_STEPS)
            whole = time.thread_time() - start
            for steps in (1, _STEPS):  # the first compiles it
                start = time.thread_time()
                _refresh_alone(search.state, search.population, steps)
            alone = time.thread_time() - start
            times = (f"{seconds / _STEPS * 1e6:.1f}" for seconds in (whole, alone))
            rows.append([name, str(objectives), *times, f"{whole / alone:.2f}", at_most(whole / alone, _MOST_RATIO)])
    return Grid(["Problem", "Objectives", "R2HCA step, \N{MICRO SIGN}s", "Refresh alone", "Ratio", "Target"], rows, 2)
