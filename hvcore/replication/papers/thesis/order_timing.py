"""Timing an algorithm over many orders of a front's objectives (Paper 1, section 6, and Paper 6, section IV-B)."""

import itertools
import math
import statistics
from collections.abc import Iterator
from typing import Annotated

from hvcore.base.arrays import Words
from hvcore.base.options import Positive, Within
from hvcore.core.primitives.random import make_stream, shuffled
from hvcore.replication.runs.general.fronts import Rung, on_fronts, timed_row
from hvcore.replication.runs.kinds.timing import TIMING, measure_volume
from hvcore.replication.runs.run import Row, Run, derive_seed


def sample_orders(
    objectives: int, count: int, leading_pairs: bool, share: float, stream: Words
) -> list[tuple[int, ...]]:
    """All orders if there are at most `count`. Otherwise that many at random, and with `leading_pairs` one
    more for each choice of the first two objectives. Of these a `share` is kept, and at least two.
    """

    def completed(start: tuple[int, ...]) -> tuple[int, ...]:
        return (*start, *(k for k in shuffled(objectives, stream).tolist() if k not in start))

    if math.factorial(objectives) <= count:
        orders = list(itertools.permutations(range(objectives)))
    else:
        starts = itertools.permutations(range(objectives), 2) if leading_pairs else ()
        orders = [completed(start) for start in starts]
        orders += [completed(()) for _ in range(count)]
    kept = max(2, math.ceil(share * len(orders)))
    return [orders[i] for i in shuffled(len(orders), stream)[:kept]]


def _over_orders(
    run: Run,
    rung: Rung,
    *,
    time_limit: Positive,
    orders: Annotated[int, Within(2)],
    leading_pairs: bool = False,
    order_share: Positive = 1.0,
) -> Iterator[Row]:
    """One row that sums up the orders, which are the same at every size."""
    stream = make_stream(derive_seed(run.seed, "orders"))
    chosen = sample_orders(rung.objectives, orders, leading_pairs, order_share, stream)
    front = rung.front()
    found = [measure_volume(run, front[:, order], time_limit) for order in chosen]
    seconds = [each.seconds for each in found]
    work = [each.work for each in found]
    counted = {"work": sum(work) / len(work), "work_min": min(work), "work_max": max(work)}
    times = {"seconds": statistics.fmean(seconds), "seconds_min": min(seconds), "seconds_max": max(seconds)}
    times["seconds_std"] = statistics.stdev(seconds)
    yield {"orders": len(chosen)} | timed_row(found, counted, times)


OBJECTIVE_ORDERS = on_fronts(
    _over_orders,
    without=["budget"],
    cost=lambda run: TIMING.cost(run) * run.arguments["orders"] * run.arguments.get("order_share", 1) / 4,
    methods=TIMING.methods,
    check_method=TIMING.check_method,
    shares=("order_share",),
)
