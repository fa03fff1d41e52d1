"""The built-in optimisers' crossover, mutation and reference directions, for optimisers of users."""

from typing import Annotated, Any, Literal

import numpy as np
from numpy.typing import ArrayLike

from hvcore.base.arrays import Floats, Words
from hvcore.base.inputs import as_floats
from hvcore.base.options import Count, Natural, Within, check_options, check_value, options_of
from hvcore.core.emoa.engine.broods import breed_rows
from hvcore.core.emoa.engine.directions import filled_directions, lattice_directions
from hvcore.core.emoa.engine.variation import Variation, make_variation
from hvcore.core.primitives.random import make_stream
from hvcore.core.problems.problem import Problem

_Dialect = Literal["platemo", "deb", "deb_2001", "pisa"]


def _variation_for(problem: Problem, **options: Any) -> Variation:
    if not isinstance(problem, Problem):
        raise TypeError(f"problem must be a Problem, from get_problem or Problem.from_function, not {problem!r}")
    check_options("variation", options_of(make_variation), options)
    return make_variation(problem.lower, problem.upper, problem.binary, **options)


def _copy_of_vectors(problem: Problem, values: ArrayLike, name: str) -> Floats:
    x = as_floats(values, name).copy()
    if x.ndim not in (1, 2) or x.shape[-1] != problem.variables:
        raise ValueError(f"{name} has shape {x.shape}, but {problem.name} has {problem.variables} variables")
    allowed = (x == 0) | (x == 1) if problem.binary else (problem.lower <= x) & (x <= problem.upper)
    if not allowed.all():
        place = np.argwhere(~allowed)[0].tolist()
        wanted = "0 or 1" if problem.binary else f"from {problem.lower[place[-1]]:g} to {problem.upper[place[-1]]:g}"
        raise ValueError(f"{name}{place} is {x[tuple(place)]}, but must be {wanted}")
    return x


def _stream_from(rng: np.random.Generator | int) -> Words:
    if not isinstance(rng, np.random.Generator):
        check_value("rng, unless it is a numpy.random.Generator,", rng, Natural)
    return make_stream(int(np.random.default_rng(rng).integers(1 << 63)))


def crossover(
    problem: Problem,
    first: ArrayLike,
    second: ArrayLike,
    rng: np.random.Generator | int,
    *,
    variation: _Dialect = "platemo",
    crossover_probability: float | None = None,
    crossover_index: float | None = None,
) -> tuple[Floats, Floats]:
    """The two children of each pair of parents, by simulated binary crossover, or for bits by one-point crossover.

    `first` and `second` are two vectors of the problem's variables, or two tables whose rows are paired. The children
    come as two new arrays of that shape, within the problem's bounds. The options and their defaults are those of
    `optimise`. `rng` may also be a seed, which gives the same draws at every call.

    >>> from hvcore import get_problem
    >>> sons, daughters = crossover(get_problem("dtlz2", 3), np.full((5, 12), 0.4), np.full((5, 12), 0.6), rng=1)
    >>> sons.shape, np.allclose(sons + daughters, 1)
    ((5, 12), True)
    """
    settings = _variation_for(
        problem,
        variation=variation,
        crossover_probability=crossover_probability,
        crossover_index=crossover_index,
        mutation_probability=0.0,
    )
    one, other = _copy_of_vectors(problem, first, "first"), _copy_of_vectors(problem, second, "second")
    if one.shape != other.shape:
        raise ValueError(f"first has shape {one.shape} and second {other.shape}, but each parent needs one mate")
    breed_rows(settings, np.atleast_2d(one), np.atleast_2d(other), twins=True, stream=_stream_from(rng))
    return one, other


def mutate(
    problem: Problem,
    x: ArrayLike,
    rng: np.random.Generator | int,
    *,
    variation: _Dialect = "platemo",
    mutation: Literal["polynomial", "gaussian", "one_bit", "each_bit"] | None = None,
    mutation_probability: float | None = None,
    mutation_index: float = 20.0,
    mutation_sd: float = 0.05,
) -> Floats:
    """A mutated copy of a vector of the problem's variables, or of each row of a table, within the problem's bounds.

    By default one real variable in n has a polynomial mutation, or one bit is flipped. The options and their defaults
    are those of `optimise`. `rng` may also be a seed, which gives the same draws at every call.

    >>> from hvcore import get_problem
    >>> knapsack = get_problem("knapsack", 2)
    >>> int(mutate(knapsack, np.zeros(knapsack.variables), rng=1).sum())
    1
    """
    settings = _variation_for(
        problem,
        variation=variation,
        crossover_probability=0.0,
        mutation=mutation,
        mutation_probability=mutation_probability,
        mutation_index=mutation_index,
        mutation_sd=mutation_sd,
    )
    mutants = _copy_of_vectors(problem, x, "x")
    rows = np.atleast_2d(mutants)
    breed_rows(settings, rows, rows, twins=False, stream=_stream_from(rng))
    return mutants


def reference_directions(count: int, objectives: int, *, fill: bool = True) -> Floats:
    """`count` evenly spread directions, as rows that sum to 1. They are the same at every call.

    First comes the largest lattice of Das and Dennis that fits. If all its points lie on the simplex's boundary, the
    largest half-size lattice that still fits comes next, as in NSGA-III. Each further direction goes into the widest
    gap, as for `moead` and `rvea`. Without `fill` there are only the lattices, as for `nsga3`. A `count` below the
    number of objectives gives some of the axes.

    >>> reference_directions(3, 2).tolist()
    [[0.0, 1.0], [0.5, 0.5], [1.0, 0.0]]
    >>> len(reference_directions(100, 3)), len(reference_directions(100, 3, fill=False))
    (100, 91)
    """
    check_value("count", count, Count)
    check_value("objectives", objectives, Annotated[int, Within(2)])
    check_value("fill", fill, bool)
    return (filled_directions if fill else lattice_directions)(int(count), int(objectives))[:count]
