"""Which of an experiment's runs the store lacks, and the jobs that make them.

A batch is named `<stage>-<group>-<first>-<last>-<digest>-<attempt>`, and has the runs from `first` to `last` of its
group that are missing. So the name means the same on a cluster's node, which plans again after other jobs have ended.
"""

import itertools
from collections.abc import Collection
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from hvcore.replication.planning.reuse import Reuse
from hvcore.replication.runs.batches import RUN, SCORE, SCORING_SHARE, TIMED, Batch, divided
from hvcore.replication.runs.folders import Folder
from hvcore.replication.runs.general.problems import OptimiserKind
from hvcore.replication.runs.model import Experiment
from hvcore.replication.runs.names import kind_named
from hvcore.replication.runs.run import digest
from hvcore.replication.runs.store import Stored, latest, packs_in
from hvcore.replication.runs.tasks import Task

# No algorithm's name has a dot.
_BUILT_IN = "built.in"
_ARCHIVED = ".archived"

_AGAIN = "again"


@dataclass
class Schedule:
    """It reads the store when it is first asked."""

    experiment: Experiment
    tasks: list[Task]
    reuse: Reuse
    folder: Folder
    job_seconds: float
    variables: bool  #: whether outcomes must have them
    forced: Collection[str] = ()  #: the stages that are to repeat what the store has

    @cached_property
    def stored(self) -> dict[str, Stored]:
        """All that the store has for the experiment, needed or not."""
        return latest(packs_in(self.folder.store(self.experiment.id)))

    @cached_property
    def _groups(self) -> dict[str, list[Task]]:
        """A user's algorithm shares no job, so that its faults hold up no other. Only an export runs the archived."""
        groups: dict[str, list[Task]] = {}
        for task in self.tasks:
            name = task.run.algorithm if task.outside else _BUILT_IN
            groups.setdefault(name + _ARCHIVED if self.reuse.has(task.run) else name, []).append(task)
        return groups

    @cached_property
    def _stages(self) -> list[str]:
        kind = kind_named(self.experiment.kind)
        first = TIMED if kind.timed else RUN
        return [first, SCORE] if isinstance(kind, OptimiserKind) else [first]

    def _lacks(self, stage: str, task: Task) -> bool:
        if task.outcome is None:
            return task.rows not in self.stored
        outcome = self.stored.get(task.outcome)
        if outcome is None or (self.variables and not outcome.entry.variables):
            return True
        if stage != SCORE:
            return False
        rows = self.stored.get(task.rows)
        return rows is None or rows.entry.of != outcome.entry.made

    def _batch(self, stage: str, tasks: list[Task], *, again: bool) -> Batch:
        missing = [task for task in tasks if again or self._lacks(stage, task)]
        return Batch(stage, self.experiment.kind, missing, self.variables)

    def _free_name(self, stem: str) -> str:
        """A pack is never written twice. An earlier one of the same runs may lack their variables, say."""
        names = (f"{stem}{attempt}" for attempt in itertools.count())
        return next(name for name in names if not self.folder.batch(self.experiment.id, name).exists())

    def _planned(self, stage: str, group: str) -> dict[str, Batch]:
        tasks = self._groups[group]
        again = stage in self.forced or self._stages[0] in self.forced
        places = [i for i, task in enumerate(tasks) if again or self._lacks(stage, task)]
        cost = kind_named(self.experiment.kind).cost
        seconds = self.job_seconds / SCORING_SHARE if stage == SCORE else self.job_seconds
        found = {}
        for batch in divided(places, lambda place: cost(tasks[place].run), seconds):
            span = tasks[batch[0] : batch[-1] + 1]
            stem = f"{stage}-{group}-{batch[0]}-{batch[-1]}-{_digest(span)}-{_AGAIN if again else ''}"
            found[self._free_name(stem)] = self._batch(stage, span, again=again)
        return found

    @cached_property
    def batches(self) -> dict[str, Batch]:
        """Every job that has something to do, by name."""
        return {
            name: batch
            for stage, group in itertools.product(self._stages, self._groups)
            if not (stage == SCORE and group.endswith(_ARCHIVED))
            for name, batch in self._planned(stage, group).items()
        }

    def batch(self, name: str) -> Batch | None:
        """The job of that name. There is none if its runs have changed since it was named."""
        if name in self.batches:
            return self.batches[name]
        stage, group, first, last, named, attempt = name.split("-")
        span = self._groups.get(group, [])[int(first) : int(last) + 1]
        return self._batch(stage, span, again=attempt.startswith(_AGAIN)) if _digest(span) == named else None

    @cached_property
    def _coming(self) -> dict[str, Path]:
        """The pack that each missing result will be in."""
        packs = {name: self.folder.batch(self.experiment.id, name) for name in self.batches}
        return {key_made(batch, task): packs[name] for name, batch in self.batches.items() for task in batch.tasks}

    def packs(self, keys: Collection[str | None]) -> list[Path]:
        """Those that have, or will have, these results."""
        return sorted({self._coming.get(key) or self.stored[key].path for key in keys if key})

    @cached_property
    def pools(self) -> dict[str, list[Task]]:
        """The runs of each pool that scoring needs, by its key."""
        found: dict[str, list[Task]] = {}
        for task in self.unarchived:
            if task.pool:
                found.setdefault(task.pool, []).append(task)
        return found

    @cached_property
    def unarchived(self) -> list[Task]:
        """The runs whose rows come from the store."""
        return [task for task in self.tasks if not self.reuse.has(task.run)]


def key_made(batch: Batch, task: Task) -> str:
    """That of the result which the batch stores for one of its tasks."""
    return task.rows if batch.stage == SCORE or task.outcome is None else task.outcome


def _digest(tasks: list[Task]) -> str:
    return digest([task.rows for task in tasks])[:10]
