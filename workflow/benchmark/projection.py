"""What experiments cost at full scale, from a sample of their runs."""

import random
import statistics
from collections.abc import Iterable

from hvcore.core.runtime.clock import running_seconds
from hvcore.replication.runs.run import Kind, Run, derive_seed


def project_hours(kind: Kind, runs: Iterable[Run], sampled: int) -> float:
    """Processor hours, from so many random runs of each algorithm at each number of objectives and population size."""
    strata: dict[tuple[str, int, int], list[Run]] = {}
    for run in runs:
        strata.setdefault((run.algorithm, run.arguments["objectives"], run.arguments["population"]), []).append(run)
    total = 0.0
    for key, members in strata.items():
        seconds = []
        for run in random.Random(derive_seed(key)).sample(members, min(sampled, len(members))):
            start = running_seconds()
            list(kind.rows(run))
            seconds.append(running_seconds() - start)
        total += statistics.mean(seconds) * len(members)
    return total / 3600
