"""The runs of a large archive that `check` repeats."""

import random
import time
from collections.abc import Iterator

import pandas as pd

from hvcore.experiment.runs import Kind, Row, Run, derive_seed

_RUNS = 2  # of each algorithm in each experiment
_BRIEF_SECONDS, _LONGEST_SECONDS = 1.0, 10.0


def _affordable(kind: Kind, runs: list[Run], archived: pd.DataFrame) -> list[Run]:
    """The brief runs, or else the briefest if it is not too long. It takes a whole run to get an optimiser's row."""
    taken = archived[archived["algorithm"] == runs[0].algorithm] if "algorithm" in archived else archived
    first_row = taken.groupby("seed")["seconds"].first().dropna().to_dict() if "seconds" in taken else {}
    seconds = [first_row[run.seed] if run.seed in first_row else kind.cost(run) for run in runs]
    limit = max(_BRIEF_SECONDS, min(*seconds, _LONGEST_SECONDS))
    return [run for run, cost in zip(runs, seconds, strict=True) if cost <= limit]


def chosen_runs(kind: Kind, runs: list[Run], archived: pd.DataFrame, experiment: str) -> list[list[Run]]:
    """A seeded sample of one algorithm's runs. Those that share a seed go together, as the records number them so."""
    among = _affordable(kind, runs, archived) if kind.chaotic else runs
    chosen = random.Random(derive_seed(experiment, runs[0].algorithm)).sample(among, min(_RUNS, len(among)))
    return [[run for run in runs if run.seed == seed] for seed in dict.fromkeys(run.seed for run in chosen)]


def first_rows(kind: Kind, chosen: list[list[Run]]) -> Iterator[Row]:
    """Of each group, as many rows as come within a second, and at least one."""
    for runs in chosen:
        deadline = time.monotonic() + _BRIEF_SECONDS
        for row in (row for run in runs for row in kind.rows(run)):
            yield row
            if time.monotonic() > deadline:
                break
