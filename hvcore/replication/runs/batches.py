"""The runs of one job."""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from hvcore.replication.runs.identity import Task
from hvcore.replication.runs.model import Settings
from hvcore.replication.runs.names import kind_named

#: The first word of a batch's name, which says which rule runs it.
RUN, TIMED, SCORE = "run", "timed", "score"

#: Scoring takes about this share of a run's time.
SCORING_SHARE = 1 / 8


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
    variables: bool  #: whether to keep them
    depends_on: dict[str, list[str]]

    @property
    def minutes(self) -> int:
        """A generous limit for a cluster."""
        return 10 + int(sum(kind_named(self.kind).cost(task.run) for task in self.tasks) / 6)

    def name_made(self, task: Task) -> str:
        """The name of the result that it stores for one of its tasks."""
        return task.rows if self.stage == SCORE else task.performed

    def job(self) -> Settings:
        """The batch as plain data."""
        tasks = [task._asdict() | {"run": task.run._asdict()} for task in self.tasks]
        return {"kind": self.kind, "variables": self.variables, "depends_on": self.depends_on, "tasks": tasks}
