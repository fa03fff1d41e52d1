"""The runs of one job."""

from collections.abc import Callable, Iterator, Sequence
from functools import cache
from typing import NamedTuple

from hvcore.base.source import fingerprint
from hvcore.replication.runs.model import Settings
from hvcore.replication.runs.names import KINDS, kind_named
from hvcore.replication.runs.tasks import Task

#: The first word of a batch's name, which says which rule runs it.
RUN, TIMED, SCORE = "run", "timed", "score"

#: Scoring takes about this share of a run's time.
SCORING_SHARE = 1 / 8

_verbatim = cache(fingerprint)


def module_of(kind_name: str, use: str) -> str:
    """The module that holds a run's kernel."""
    methods = kind_named(kind_name).methods
    return methods.module(use) if methods and use in methods else KINDS.module(kind_name)


def divided(places: Sequence[int], cost: Callable[[int], float], seconds: float) -> Iterator[list[int]]:
    """Consecutive places that together cost about `seconds`."""
    batch: list[int] = []
    spent = 0.0
    for place in places:
        batch.append(place)
        spent += cost(place)
        if spent >= seconds:
            yield batch
            batch = []
            spent = 0.0
    if batch:
        yield batch


class Batch(NamedTuple):
    """Runs to perform, or outcomes to score."""

    stage: str
    kind: str
    tasks: list[Task]
    variables: bool = False  #: whether to keep them

    @property
    def kernels(self) -> list[str]:
        """The names of the jobs that compile its methods. They follow the source as the cache of kernels does."""
        modules = dict.fromkeys(module_of(self.kind, use) for use in {task.run.use: None for task in self.tasks})
        return [f"{module}-{_verbatim(module)}" for module in modules]

    @property
    def minutes(self) -> int:
        """A generous limit for a cluster."""
        return 10 + int(sum(kind_named(self.kind).cost(task.run) for task in self.tasks) / 6)

    def job(self) -> Settings:
        """As plain data."""
        tasks = [task._asdict() | {"run": task.run._asdict()} for task in self.tasks]
        return {"kind": self.kind, "variables": self.variables, "tasks": tasks}
