"""The runs of a large archive that `check` repeats."""

import random
import time
from collections.abc import Iterator

import pandas as pd

from hvcore.replication.runs.run import Kind, Row, Run, derive_seed

_RUNS = 1  # of each algorithm in each experiment
_BRIEF_SECONDS = 1.0
_LONGEST_SECONDS = 10.0
_LADDER_SECONDS = 0.2  # the next size of a timing may take ten times as long


def _first_rows_seconds(kind: Kind, runs: list[Run], archived: pd.DataFrame, spent: float | None) -> list[float]:
    """How long each run takes to give a row. For an optimiser that is the whole run."""
    taken = archived[archived["algorithm"] == runs[0].algorithm] if "algorithm" in archived else archived
    if (column := kind.whole_by or "seconds") not in taken:
        return [kind.cost(run) for run in runs]
    first_row = taken.groupby("seed")[column].agg("sum" if kind.whole_by else "first").dropna()
    if spent and not kind.chaotic and taken[column].sum():
        first_row *= spent / taken[column].sum()  # a timing's row may be the mean of many calls
    return [first_row[run.seed] if run.seed in first_row.index else kind.cost(run) for run in runs]


def _affordable(runs: list[Run], seconds: list[float]) -> list[Run]:
    """The brief runs, or else the briefest if it is not too long."""
    limit = max(_BRIEF_SECONDS, min(*seconds, _LONGEST_SECONDS))
    return [run for run, cost in zip(runs, seconds, strict=True) if cost <= limit]


def chosen_runs(
    kind: Kind, runs: list[Run], archived: pd.DataFrame, experiment: str, spent: float | None = None
) -> list[list[Run]]:
    """A seeded sample of one algorithm's runs, which together took `spent` processor seconds.

    Those that share a seed go together, as the records number them so.
    """
    among = _affordable(runs, _first_rows_seconds(kind, runs, archived, spent)) if kind.chaotic or kind.timed else runs
    chosen = random.Random(derive_seed(experiment, runs[0].algorithm)).sample(among, min(_RUNS, len(among)))
    return [[run for run in runs if run.seed == seed] for seed in dict.fromkeys(run.seed for run in chosen)]


def first_rows(kind: Kind, chosen: list[list[Run]]) -> Iterator[Row]:
    """Of each group, as many rows as come in a brief time, and at least one."""
    for runs in chosen:
        deadline = time.monotonic() + (_LADDER_SECONDS if kind.timed else _BRIEF_SECONDS)
        for row in (row for run in runs for row in kind.rows(run)):
            yield row
            if time.monotonic() > deadline:
                break
