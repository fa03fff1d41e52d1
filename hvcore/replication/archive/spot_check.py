"""The runs of a large archive that `check` repeats. They differ from commit to commit, and so in time cover it."""

import math
import random
import time
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import pandas as pd

from hvcore.replication.runs.run import Kind, Row, Run

_BRIEF_SECONDS = 1.0
_LONGEST_SECONDS = 10.0
_LADDER_SECONDS = 0.2  # the next size of a timing may take ten times as long

#: The processor time for whole runs of any length, besides the brief ones.
DEEP_SECONDS = 120.0


class Candidate(NamedTuple):
    """The runs of one algorithm that share a seed. They go together, as the records number them so."""

    runs: list[Run]
    first_row_seconds: float  #: for an optimiser that is the whole run
    whole_seconds: float


def candidates(kind: Kind, runs: list[Run], archived: pd.DataFrame, spent: float | None) -> list[Candidate]:
    """The candidates among one algorithm's runs, which together took `spent` processor seconds."""
    by_seed: dict[int, list[Run]] = {}
    for run in runs:
        by_seed.setdefault(run.seed, []).append(run)
    first = {seed: kind.cost(group[0]) for seed, group in by_seed.items()}
    whole = {seed: sum(map(kind.cost, group)) for seed, group in by_seed.items()}
    taken = archived[archived["algorithm"] == runs[0].algorithm] if "algorithm" in archived else archived
    if (column := kind.whole_by or "seconds") in taken:
        recorded = taken.dropna(subset=[column]).groupby("seed")[column]
        whole |= dict(recorded.max() if kind.chaotic else recorded.sum())  # an optimiser's seconds are totals so far
        first |= dict(recorded.max() if kind.chaotic else recorded.sum() if kind.whole_by else recorded.first())
    # A timing's row may be the mean of many calls, and an optimiser's leaves out the scoring.
    scale = spent / sum(whole.values()) if spent and sum(whole.values()) else 1.0
    return [Candidate(group, first[seed] * scale, whole[seed] * scale) for seed, group in by_seed.items()]


def brief_choice(kind: Kind, among: Sequence[Candidate], draws: random.Random) -> Candidate | None:
    """One that soon gives a row, or else the briefest if it is not too long."""
    if among and (kind.chaotic or kind.timed):
        limit = max(_BRIEF_SECONDS, min(*(each.first_row_seconds for each in among), _LONGEST_SECONDS))
        among = [each for each in among if each.first_row_seconds <= limit]
    return draws.choice(among) if among else None


def deep_choices(groups: Sequence[Sequence[Candidate]], draws: random.Random) -> dict[int, Candidate]:
    """One of any length from each of some groups, by the group's place, for as long as the time lasts."""
    left = DEEP_SECONDS
    chosen = {}
    for place in draws.sample(range(len(groups)), len(groups)):
        if groups[place] and (drawn := draws.choice(groups[place])).whole_seconds <= left:
            chosen[place] = drawn
            left -= drawn.whole_seconds
    return chosen


def rows_again(kind: Kind, chosen: Candidate, *, whole: bool) -> Iterator[Row]:
    """All its rows, or as many as come in a brief time and at least one."""
    deadline = time.monotonic() + (math.inf if whole else _LADDER_SECONDS if kind.timed else _BRIEF_SECONDS)
    for row in (row for run in chosen.runs for row in kind.rows(run)):
        yield row
        if time.monotonic() > deadline:
            break
