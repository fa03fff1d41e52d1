"""An example of a whole optimiser: differential evolution, with the survival step of the file beside it."""

from collections.abc import Iterator

import numpy as np
from spread import Floats, survive

import hvcore


def search(
    problem: hvcore.Problem, evaluations: int, population: int, seed: int, weight: float = 0.5, rate: float = 0.2
) -> Iterator[Floats]:
    """Yield the objectives after each generation. The workflow stops the loop when the evaluations are spent."""
    rng = np.random.default_rng(seed)

    def feasible(x: Floats) -> Floats:
        return np.clip(x.round() if problem.binary else x, problem.lower, problem.upper)

    x = feasible(rng.uniform(problem.lower, problem.upper, (population, problem.variables)))
    f = problem.evaluate(x)
    while True:
        yield f
        base, plus, minus = x[rng.integers(population, size=(3, population))]
        trials = feasible(np.where(rng.random(x.shape) < rate, base + weight * (plus - minus), x))
        x, f = np.vstack([x, trials]), np.vstack([f, problem.evaluate(trials)])
        kept = survive(f, population, rng)
        x, f = x[kept], f[kept]
