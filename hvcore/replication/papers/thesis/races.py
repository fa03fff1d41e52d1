"""Local search against a greedy reduction, for the time that the reduction takes (Papers 2 and 4).

Time is counted in the kernels' effort, so that the hypervolumes are the same on every machine. The records also
have the seconds, which show how nearly equal the times were.
"""

import itertools
import math
import statistics
from collections.abc import Iterator, Sequence
from typing import Annotated, Any, NamedTuple

from hvcore.api.subsets import Progress, Selection, check_subset_options, measure_subset
from hvcore.api.volumes import hypervolume
from hvcore.base.arrays import Floats
from hvcore.base.options import Count, Positive, Within
from hvcore.core.runtime.meter import EFFORT_PER_SECOND
from hvcore.core.subset.names import SUBSET_METHODS
from hvcore.replication.runs.general.fronts import LADDER, Measure, Rung, on_fronts
from hvcore.replication.runs.kinds.subsets import Percent, kept_of
from hvcore.replication.runs.model import Settings
from hvcore.replication.runs.run import Kind, Row, Run, derive_seed

_MATCH = 1.0 - 1e-9
_SPACING = 1.25


class _Race(NamedTuple):
    front: Floats
    ref: Floats
    k: int
    whole: float
    rival: Selection

    def searches(self, run: Run, count: int, effort: float) -> list[Selection]:
        options = run.options | {"effort": math.ceil(effort)}
        seeds = (derive_seed(run.seed, i) for i in range(count))
        return [measure_subset(self.front, self.ref, self.k, method=run.use, seed=seed, **options) for seed in seeds]


def _begin(rung: Rung, kept_percent: int, offset: float, rival: Settings) -> _Race:
    front = rung.front()
    ref = front.max(axis=0) + offset
    k = kept_of(rung.points, kept_percent)
    whole = hypervolume(front, ref)
    return _Race(front, ref, k, whole, measure_subset(front, ref, k, method="greedy_reduction", **rival))


def _kept(searches: int, share: float) -> int:
    return max(math.ceil(round(searches * share, 9)), 1)


def volume_at(trace: Sequence[Progress], effort: float) -> float:
    """What a search had found with that much effort. Its first subset counts as free."""
    return max([trace[0].hypervolume, *(step.hypervolume for step in trace if step.effort <= effort)])


def race(
    run: Run,
    rung: Rung,
    *,
    kept_percent: Percent,
    rival: dict[str, Any],
    searches: Count,
    length: Annotated[float, Within(2)],
    limits: list[Positive] | None = None,
    slack: Annotated[float, Within(1)] | None = None,
    offset: Positive = 1.0,
    search_share: Positive = 1.0,
) -> Iterator[Row]:
    """One row of mean ratios to the whole front. Each search gets `length` times the effort of the `rival`, and at
    least the longest of the `limits` in seconds. It has matched if it gets as far as the rival.

    With a `slack`, each limit's ratio is also recorded that many times sooner and later.
    """
    searches = _kept(searches, search_share)
    contest = _begin(rung, kept_percent, offset, rival)
    greedy = contest.rival
    efforts = {"equal": float(greedy.effort), "twice": 2.0 * greedy.effort}
    for number, limit in enumerate(limits or (), 1):
        efforts[f"limit_{number}"] = limit * EFFORT_PER_SECOND
        if slack:
            efforts[f"limit_{number}_sooner"] = limit * EFFORT_PER_SECOND / slack
            efforts[f"limit_{number}_later"] = limit * EFFORT_PER_SECOND * slack
    found = contest.searches(run, searches, max(length * greedy.effort, *efforts.values()))
    ratios = {
        f"ratio_{name}": math.fsum(volume_at(each.trace, effort) for each in found) / searches / contest.whole
        for name, effort in efforts.items()
    }
    reached = ([step for step in each.trace if step.hypervolume >= greedy.hypervolume * _MATCH] for each in found)
    matches = [steps[0].seconds for steps in reached if steps]
    pace = sum(each.seconds for each in found) / sum(each.effort for each in found)
    times = {
        "seconds_rival": round(greedy.seconds, 8),
        "seconds_equal": round(pace * greedy.effort, 8),
        "seconds_to_match": round(statistics.fmean(matches), 8) if matches else None,
    }
    counts = {"matched_share": len(matches) / searches, "effort": greedy.effort}
    yield {"ratio_rival": greedy.hypervolume / contest.whole} | ratios | counts | times


def _thinned(trace: Sequence[Progress]) -> Iterator[Progress]:
    """The improvements of a search. Of those that follow each other closely, only the last is kept."""
    shown = 0
    for step, following in itertools.pairwise(trace):
        if following.effort >= shown * _SPACING or following is trace[-1]:
            shown = step.effort
            yield step
    yield trace[-1]


def traces(
    run: Run,
    rung: Rung,
    *,
    kept_percent: Percent,
    rival: dict[str, Any],
    searches: Count,
    length: Positive,
    offset: Positive = 1.0,
) -> Iterator[Row]:
    """The progress of the rival, as search 0, and of each search for `length` times the rival's first round."""
    contest = _begin(rung, kept_percent, offset, rival)
    first_round = contest.rival.trace[0]
    found = [_thinned(each.trace) for each in contest.searches(run, searches, length * first_round.effort)]
    for number, trace in enumerate([iter(contest.rival.trace), *found]):
        for steps, effort, seconds, volume in trace:
            progress = {"steps": steps, "ratio": volume / contest.whole, "effort": effort, "seconds": round(seconds, 8)}
            yield {"search": number} | progress


def _check_method(use: str, options: Settings) -> None:
    if use != "local_search":
        raise ValueError(f"only local_search can race for a given time, not {use!r}")
    check_subset_options(use, options)


def _cost(run: Run) -> float:
    searches = _kept(run.arguments["searches"], run.arguments.get("search_share", 1))
    return float(0.02 + 20 * searches * run.arguments.get("points_share", 1) ** 4)


def _against_rival(measure: Measure, **fields: Any) -> Kind:
    return on_fronts(
        measure,
        without=LADDER,
        fewest_points=2,
        cost=_cost,
        methods=SUBSET_METHODS,
        check_method=_check_method,
        check_arguments=lambda arguments: check_subset_options("greedy_reduction", arguments["rival"]),
        also_runs=("greedy_reduction",),
        **fields,
    )


RACE = _against_rival(race, shares=("search_share",), whole_by="seconds_rival")
# A figure shows how the searches differ, so none of them is thinned away.
TRACES = _against_rival(traces, whole_by="seconds")
