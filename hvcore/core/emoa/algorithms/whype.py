"""W-HypE (Brockhoff, Bader, Thiele and Zitzler), Algorithms 3 and 4: HypE's survival on samples drawn from a weight.

Mating is uniform. Departure: there is no test that a generation has raised the indicator, as in
Algorithm 1, since the indicator is only estimated.
"""

from typing import Literal, NamedTuple

import numpy as np

from hvcore.base.arrays import Floats, Ints
from hvcore.base.options import Count
from hvcore.core.emoa.engine.fronts import split_fronts, survivors_of
from hvcore.core.emoa.engine.generational import Generational, generational_loop
from hvcore.core.emoa.engine.scaling import Bound, for_each_objective
from hvcore.core.emoa.engine.search import Population, Search, Setup
from hvcore.core.primitives.random import any_least
from hvcore.core.primitives.rows import rows_of
from hvcore.core.runtime.jit import kernel
from hvcore.core.runtime.meter import WORK
from hvcore.core.weights.dominated import weighted_fitness
from hvcore.core.weights.sampling import Tables, make_tables
from hvcore.core.weights.weight import Weight


class State(NamedTuple):
    """The settings. The work is the samples drawn."""

    tables: Tables
    refs: Floats
    samples: int
    one_shot: bool


@kernel
def survive(state: State, population: Population, count: int, _keys: Floats) -> Ints:
    """The rows that survive. Equal fitness, as where the weight does not reach, falls at random."""
    stream = population.stream
    counters = population.counters
    split = split_fronts(population.f[:count], population.size, counters)
    front = rows_of(population.f, split.front)
    rows = np.arange(len(split.front))
    fitness = np.empty(len(front))
    for left in range(len(front), split.places, -1):
        if left == len(front) or not state.one_shot:
            points = rows_of(front, rows[:left])
            k = left - split.places
            values = weighted_fitness(points, state.refs, k, state.tables, state.samples, stream, counters)
            for i, value in enumerate(values):
                fitness[rows[i]] = value
            counters[WORK] += state.samples
        rows[any_least(fitness, rows[:left], stream)] = rows[left - 1]
    return survivors_of(split, rows[: split.places])


_run = generational_loop(survive, __name__)


def whype(
    setup: Setup,
    *,
    weight: Weight,
    samples: Count = 10_000,
    removal: Literal["auto", "iterative", "one_shot"] = "auto",
    bound: Bound | None = None,
) -> Search:
    """`auto` is iterative in two objectives, as in the paper. Without a `bound`, all the weight counts."""
    weight = Weight.of(weight)
    objectives = setup.problem.objectives
    weight.check_objectives(objectives, "the problem has")
    refs = for_each_objective("bound", np.inf if bound is None else bound, objectives).reshape(1, -1)
    one_shot = removal == "one_shot" or (removal == "auto" and objectives > 2)
    state = State(make_tables(weight._parts), refs, int(samples), one_shot)
    return Generational(setup).driven_by(_run, state, keys=0)
