"""One round of mating under three fitness schemes, from the same population (section III-A)."""

from collections.abc import Iterator
from typing import Annotated, Any

import numpy as np

from hvcore.api.contributions import contributions
from hvcore.api.estimates import hype_fitness
from hvcore.api.optimisation import optimise
from hvcore.api.problems import get_problem
from hvcore.api.ranking import nondominated_ranks
from hvcore.api.volumes import hypervolume
from hvcore.base.arrays import Floats, Words
from hvcore.base.options import Count, Probability, Within
from hvcore.core.emoa.engine.variation import Variation, breed, make_variation
from hvcore.core.primitives.random import make_stream
from hvcore.core.problems.sampling import unit_cube
from hvcore.replication.papers.hype.references import Reading, reference_for
from hvcore.replication.runs.general.trials import trial
from hvcore.replication.runs.run import Row, Run, derive_seed


def _fitness(f: Floats, ref: Floats) -> dict[str, list[Any]]:
    """Each member's fitness under each scheme. Larger is better."""
    ranks = nondominated_ranks(f)
    exclusive = np.empty(len(f))
    for rank in set(ranks.tolist()):
        exclusive[ranks == rank] = contributions(f[ranks == rank], ref)
    standard = list(zip(-ranks, exclusive, strict=True))
    return {"constant": [0] * len(f), "standard": standard, "new": hype_fitness(f, ref).tolist()}


def _offspring(x: Floats, fitness: list[Any], variation: Variation, stream: Words) -> Floats:
    size = len(x)
    entrants = (unit_cube(size + 1, 2, stream) * size).astype(int)
    parents = [int(first if fitness[first] > fitness[second] else second) for first, second in entrants]
    rows = np.vstack([x, x])
    for child in range(0, size, 2):
        breed(variation, rows, parents[child], parents[child + 1], size + child, child + 1 < size, stream)
    return rows[size:]


def mate(
    run: Run,
    *,
    problem: str,
    objectives: Annotated[int, Within(2)],
    population: Annotated[int, Within(2)],
    generations: Count,
    variables: Count | None = None,
    problem_options: dict[str, Any] | None = None,
    mutation_probability: Probability | None = None,
    reference: Reading = "scalar",
) -> Iterator[Row]:
    """The offspring's hypervolume under each scheme, after so many generations of non-dominated sorting alone."""
    instance = get_problem(problem, objectives, variables, **(problem_options or {}))
    ref = reference_for(instance, reference)
    evaluations = population * (generations + 1)
    operators: dict[str, Any] = {"variation": "pisa", "mutation_probability": mutation_probability}
    result = optimise(
        instance, "random_selection", evaluations=evaluations, population=population, seed=run.seed, **operators
    )
    variation = make_variation(instance.lower, instance.upper, instance.binary, **operators)
    for scheme, fitness in _fitness(result.f, ref).items():
        children = _offspring(result.x, fitness, variation, make_stream(derive_seed(run.seed, scheme)))
        yield {"scheme": scheme, "hypervolume": hypervolume(instance.evaluate(children), ref)}


MATING = trial(
    mate,
    cost=lambda run: 0.002 + 3e-6 * run.arguments["population"] * run.arguments["generations"],
    also_runs=("random_selection",),
    chaotic=True,
)
