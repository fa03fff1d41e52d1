"""What is raced against other libraries, and the ratios that we aim for."""

from pathlib import Path
from typing import NamedTuple

from hvcore.base.names import NameTable


class Goal(NamedTuple):
    """The least geometric mean and worst cell of the best peer's time over ours."""

    title: str
    work: str
    objectives: tuple[int, ...]
    mean: float
    worst: float


GOALS = (
    Goal("Exact hypervolume", "hypervolume", (6, 8, 10, 13), 50, 10),
    Goal("Exact hypervolume", "hypervolume", (2, 3, 4, 5), 2.5, 1),
    Goal("All contributions", "contributions", (4, 5, 6, 8, 10), 20, 3),
    Goal("All contributions", "contributions", (2, 3), 1.5, 1),
    Goal("Least contributor", "least", (5, 6, 8, 10), 60, 10),
    Goal("Greedy subset", "subset", (3, 4, 5, 6, 8), 50, 10),
    Goal("Estimate to 0.1%", "estimate", (10, 20, 30), 3, 1),
    Goal("Non-dominated ranks", "ranks", (2, 3, 4, 5, 10), 2, 1),
    Goal("NSGA-II", "nsga2", (2, 3, 5), 3, 2),
    Goal("SMS-EMOA", "sms_emoa", (3, 5), 40, 20),
    Goal("Our survival in pymoo", "survival", (5, 8), 10, 10),
    Goal("Our survival in pymoo", "survival", (3,), 1, 1),
)

#: Each is a function of (objectives, seed) that yields rows.
WORKS = NameTable(
    "work",
    __name__,
    {
        "hypervolume": "volumes:race_hypervolume",
        "contributions": "volumes:race_contributions",
        "least": "volumes:race_least",
        "subset": "volumes:race_subset",
        "estimate": "estimates:race_estimate",
        "ranks": "ranks:race_ranks",
        "nsga2": "whole_runs:race_nsga2",
        "sms_emoa": "whole_runs:race_sms_emoa",
        "survival": "whole_runs:race_survival",
    },
)

PEERS = ("moocore", "pygmo", "hvwfg", "optuna", "pymoo")


def record_files(folder: Path) -> list[Path]:
    """The records of all races, in the order of the goals."""
    return [folder / "records" / f"{goal.work}_{objectives}.csv" for goal in GOALS for objectives in goal.objectives]
