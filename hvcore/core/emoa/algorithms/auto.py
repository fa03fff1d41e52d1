"""Our own choice of optimisers for a problem's size. It depends on no clock, so a run repeats from its seed.

IBEA opens the run. It is cheap, and it does not sort into fronts, so a lone member in a region that is hard to reach
lives long enough to breed. SMS-EMOA then takes over its members, as exact selection finds the most volume. Where
that would take too long, R2HCA-EMOA does.
"""

import math
from functools import partial
from typing import NamedTuple

from hvcore.core.emoa.algorithms.hype import hype
from hvcore.core.emoa.algorithms.ibea import ibea
from hvcore.core.emoa.algorithms.r2hca.optimiser import r2hca
from hvcore.core.emoa.algorithms.sms_emoa import sms_emoa
from hvcore.core.emoa.algorithms.whype import whype
from hvcore.core.emoa.engine.presets import bounding_for
from hvcore.core.emoa.engine.scaling import Bound, Reference
from hvcore.core.emoa.engine.search import Search, Setup
from hvcore.core.emoa.engine.stages import Staged
from hvcore.core.weights.weight import Weight

# IBEA has a quarter of the generations, and at most so many. A large population needs no such help, and IBEA's
# memory grows with its square.
_MOST_OPENING_GENERATIONS = 50
_MOST_MEMBERS_FOR_OPENING = 1000

# Exact selection is affordable if a step takes at most so long for each member, or else the whole run does.
_SECONDS_FOR_EACH_MEMBER = 2.5e-5
_SECONDS_FOR_A_RUN = 30.0
# With fewer members, the fit would have a step get cheaper with each further objective.
_FEWEST_FITTED = 50


class Choice(NamedTuple):
    """The state of a run of `auto`."""

    methods: tuple[str, ...]  # the optimisers' names, in the order in which they run


def _is_exact_affordable(objectives: int, size: int, steps: int) -> bool:
    """By a rough fit to SMS-EMOA's steps on DTLZ2 and WFG2, which take 1 ms with 10 objectives and 100 members."""
    members = max(size, _FEWEST_FITTED)
    log_seconds = math.log(1e-3) + (objectives - 10) * math.log(2) + 0.4 * (objectives - 2) * math.log(members / 100)
    return log_seconds <= math.log(max(_SECONDS_FOR_EACH_MEMBER * members, _SECONDS_FOR_A_RUN / max(steps, 1)))


def auto(
    setup: Setup, *, reference: Reference | None = None, bound: Bound | None = None, weight: Weight | None = None
) -> Search:
    """With a `bound`, HypE follows IBEA, since the other two take none. With a `weight`, W-HypE has the whole run."""
    if weight is not None:
        if reference is not None:
            raise TypeError("a weight is in the problem's own units, so it takes a bound and not a reference")
        return _alone(whype(setup, weight=weight, bound=bound), "whype", setup)
    bounding_for(setup, bound, reference, "robust")  # refuses wrong options before the opening, and not after it

    size = setup.size
    generations = min((setup.evaluations - size) // (4 * size), _MOST_OPENING_GENERATIONS)
    opening = generations * size if size <= _MOST_MEMBERS_FOR_OPENING else 0
    rest = setup._replace(evaluations=setup.evaluations - opening)
    if bound is not None:
        main = partial(hype, bound=bound)
    elif _is_exact_affordable(setup.problem.objectives, size, rest.evaluations - size):
        main = partial(sms_emoa, reference=reference)
    else:
        main = partial(r2hca, reference=reference)
    if not opening:
        return _alone(main(setup), main.func.__name__, setup)
    search = Staged(ibea(setup), opening, lambda first: main(rest._replace(start=first.current())))
    search.state = Choice(("ibea", main.func.__name__))
    return search


def _alone(search: Search, name: str, setup: Setup) -> Search:
    """One optimiser's run, with the choice as its state."""
    whole = Staged(search, 0, lambda first: first)
    whole.brood = setup.size  # the same for any budget, which is not known while members are infeasible
    whole.state = Choice((name,))
    return whole
