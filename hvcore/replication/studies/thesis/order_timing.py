"""Timing an algorithm over many orders of a front's objectives (Paper 1, section 6, and Paper 6, section IV-B)."""

import itertools
import math
import statistics
from collections.abc import Iterator
from dataclasses import replace
from typing import Annotated

from hvcore.api.problems import make_front
from hvcore.base.arrays import Words
from hvcore.base.options import Count, Positive, Within
from hvcore.core.primitives.random import make_stream, shuffled
from hvcore.replication.experiment.presets.timing import TIMING, ladder, measure
from hvcore.replication.experiment.runs import Row, Run, derive_seed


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
        orders = [completed(start) for start in (*starts, *[()] * count)]
    return [orders[i] for i in shuffled(len(orders), stream)[: max(2, math.ceil(share * len(orders)))]]


def time_orders(
    run: Run,
    *,
    front: str,
    objectives: Annotated[int, Within(2)],
    points: Count,
    time_limit: Positive,
    orders: Annotated[int, Within(2)],
    leading_pairs: bool = False,
    order_share: Positive = 1.0,
    start: Count | None = None,
    per_decade: Count = 8,
    points_share: Positive = 1.0,
) -> Iterator[Row]:
    """One row for each size, which sums up the orders. After a time-out its seconds are lower bounds."""
    chosen = sample_orders(objectives, orders, leading_pairs, order_share, make_stream(derive_seed(run.seed, "orders")))
    for size in ladder(start, math.ceil(points * points_share), per_decade):
        sample = make_front(front, size, objectives, seed=run.seed)
        measured = [measure(run, sample[:, order], time_limit) for order in chosen]
        seconds = [each.seconds for each in measured]
        work = [each.work for each in measured]
        timed_out = any(each.timed_out for each in measured)
        counts = {"work": sum(work) / len(work), "work_min": min(work), "work_max": max(work)}
        times = {"seconds": statistics.fmean(seconds), "seconds_min": min(seconds), "seconds_max": max(seconds)}
        times["seconds_std"] = statistics.stdev(seconds)
        yield (
            {"points": size, "orders": len(chosen)}
            | (dict.fromkeys(counts) if timed_out else counts)
            | {name: round(value, 8) for name, value in times.items()}
            | {"timed_out": timed_out}
        )
        if timed_out:
            return


OBJECTIVE_ORDERS = replace(
    TIMING,
    perform=time_orders,
    cost=lambda run: TIMING.cost(run) * run.arguments["orders"] * run.arguments.get("order_share", 1) / 4,
    rehearsal=TIMING.rehearsal | {"orders": 2, "leading_pairs": False},
    plugs=(),
    shares=("order_share",),
)
