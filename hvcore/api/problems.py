"""Test problems and test fronts by name."""

from typing import Annotated, Any

from hvcore.base.arrays import Floats
from hvcore.base.options import Count, Natural, Within, check_options, check_value, options_of
from hvcore.core.primitives.random import make_stream
from hvcore.core.problems.building import build_problem
from hvcore.core.problems.names import FRONTS, PROBLEMS
from hvcore.core.problems.problem import Problem

_Objectives = Annotated[int, Within(2)]


def get_problem(name: str, objectives: int | None = None, variables: int | None = None, **options: Any) -> Problem:
    """One of `dtlz1`-`dtlz7`, `wfg1`-`wfg9`, `zdt1`-`zdt4` and `zdt6`, its negation `minus_<name>`, `maf1`-`maf15`
    or `knapsack`.

    The options are `alpha` for DTLZ4, `position` for WFG, `round_flat` for WFG1 and MaF10, and `instance` for the
    knapsack.

    >>> problem = get_problem("wfg4", objectives=5)
    >>> problem.variables, problem.nadir
    (28, array([ 2.,  4.,  6.,  8., 10.]))
    """
    define = PROBLEMS[name]
    check_value("objectives", objectives, _Objectives | None)
    check_value("variables", variables, Count | None)
    check_options(name, options_of(define), options)
    return build_problem(name, objectives and int(objectives), variables and int(variables), **options)


def make_front(kind: str, size: int, objectives: int, *, seed: int | None) -> Floats:
    """`size` mutually non-dominated points, to be minimised.

    The thesis's kinds are `spherical`, `linear`, `degenerate`, `discontinuous` and `random`.
    `sphere`, `simplex` and `inverted` are uniform on their surfaces, and harder. With the same
    seed, a larger front begins with the points of a smaller one. `hso_worst` and `wfg_worst` are
    the thesis's pathological patterns, which depend on the size and not on the seed.
    `discontinuous` lies on DTLZ7's true front. `discontinuous_thesis` is drawn as the thesis drew it, from a pool
    of 10,000 non-dominated points of DTLZ7. `discontinuous_pool` is what is non-dominated among 10,000 draws.

    >>> make_front("linear", 3, 4, seed=1).sum(axis=1)
    array([0.5, 0.5, 0.5])
    """
    generate = FRONTS[kind]
    check_value("size", size, Natural)
    check_value("objectives", objectives, _Objectives)
    front: Floats = generate(int(size), int(objectives), make_stream(seed))
    return front
