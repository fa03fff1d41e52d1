"""Which of an experiment's runs the store lacks, and the jobs that make them.

A batch is named `<stage>-<group>-<first>-<last>-<digest>-<attempt>`, and has the runs from `first` to `last` of its
group that are missing. So the name means the same on a cluster's node, which plans again after other jobs have ended.
"""

import itertools
import math
from collections.abc import Collection
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from hvcore.replication.plugins.opened import changed_among, state_of
from hvcore.replication.runs.archived import Archived
from hvcore.replication.runs.batches import RUN, SCORE, SCORING_SHARE, TIMED, Batch, divided
from hvcore.replication.runs.folders import Folder
from hvcore.replication.runs.front_files import fronts_needed
from hvcore.replication.runs.general.problems import OptimiserKind
from hvcore.replication.runs.general.supply import Need
from hvcore.replication.runs.identity import Premises, Task, key_in, premises_today, tasks_of, with_kept, with_pools
from hvcore.replication.runs.model import Experiment
from hvcore.replication.runs.names import kind_named
from hvcore.replication.runs.outside import file_digests, names_by_cell, with_files
from hvcore.replication.runs.pools import has_points, pooled_cells
from hvcore.replication.runs.run import Run, digest, runs_of
from hvcore.replication.runs.store import Stored, latest, packs_in

# No algorithm's name has a dot.
_BUILT_IN = "built.in"
_ARCHIVED = ".archived"

_AGAIN = "again"


@dataclass
class Schedule:
    """An experiment's tasks, and where each result is or will be. It reads the store when it is first asked."""

    experiment: Experiment
    folder: Folder
    archived: Archived | None  #: what may stand in for runs
    job_seconds: float
    variables: bool  #: whether outcomes must have them
    keeps_old_runs: bool  #: whether the store serves runs that have another stamp
    forced: Collection[str] = ()  #: the stages that are to repeat what the store has
    archived_pools: Path | None = None  #: the archive's folder of pooled fronts for this experiment

    @cached_property
    def runs(self) -> dict[str, list[Run]]:
        """The runs of each algorithm."""
        planned = runs_of(self.experiment, kind_named(self.experiment.kind))
        return {name: with_files(self.experiment, runs) for name, runs in planned.items()}

    @cached_property
    def premises(self) -> Premises:
        """Today's defaults and files, read once, so that an edit meanwhile cannot give the records other digests."""
        runs = itertools.chain.from_iterable(self.runs.values())
        return premises_today(self.experiment, file_digests(runs, self.experiment.depends_on))

    @cached_property
    def pooled(self) -> dict[str, list[str]]:
        """What is pooled in each cell that has no known front, by the cell's digest."""
        return pooled_cells(self.experiment)

    @cached_property
    def stored(self) -> dict[str, Stored]:
        """All that the store has for the experiment, needed or not, but for what read other data than today's."""
        found = latest(packs_in(self.folder.store(self.experiment.id)))
        states = {id(each.entry.opened): each.entry.opened for each in found.values()}  # entries share them
        stale = {shared for shared, each in states.items() if changed_among(each)}
        return {name: each for name, each in found.items() if id(each.entry.opened) not in stale}

    @cached_property
    def _tasks_today(self) -> list[Task]:
        runs = [run for each in self.runs.values() for run in each]
        return tasks_of(self.experiment.kind, runs, self.premises)

    @cached_property
    def tasks(self) -> list[Task]:
        """One for each run."""
        tasks = self._tasks_today
        if self.keeps_old_runs and self._stages[0] not in self.forced:
            oldest_first = sorted(self.stored.items(), key=lambda item: item[1].entry.made)
            usable = [(name, each.entry) for name, each in oldest_first if each.entry.of is None]
            tasks = with_kept(tasks, {name: entry.asked for name, entry in usable if entry.variables >= self.variables})
        archived = {cell: state_of(path) for cell, path in self.settled_pools.items()}
        return with_pools(tasks, self.pooled, archived) if self.pooled else tasks

    @cached_property
    def kept(self) -> list[Task]:
        """The runs whose rows come from the store, although other code than today's performed them."""
        pairs = zip(self.tasks, self._tasks_today, strict=True)
        return [task for task, today in pairs if task.performed != today.performed and not self.is_archived(task.run)]

    @cached_property
    def taken(self) -> dict[str, set[int]]:
        """For each algorithm, the seeds of the runs whose rows come from the archive."""
        if self.archived is None:
            return {}
        wanted = {key_in(task.rows): task.run for task in self._tasks_today}
        # More repetitions are to give the values that all would have had at once, so they need a new pool.
        usable = self._pool_files if self.experiment.runs <= self.archived.experiment.runs else {}
        without_pool = [cell for cell in self.pooled if cell not in usable or not has_points(usable[cell])]
        return self.archived.taken(wanted, without_pool)

    @cached_property
    def _pool_files(self) -> dict[str, Path]:
        if self.archived is None or self.archived_pools is None or not self.pooled:
            return {}
        names = names_by_cell(self.archived.experiment)
        paths = {cell: self.archived_pools / f"{names[cell].written}.csv" for cell in self.pooled if cell in names}
        return {cell: path for cell, path in paths.items() if path.exists()}

    @cached_property
    def settled_pools(self) -> dict[str, Path]:
        """The archive's pool of each cell in which it serves a run. It keeps no populations to score by another."""
        if not self._pool_files:
            return {}
        served = {digest(run.cell) for runs in self.runs.values() for run in runs if self.is_archived(run)}
        return {cell: path for cell, path in self._pool_files.items() if cell in served}

    @cached_property
    def outside_pools(self) -> list[str]:
        """The algorithms that are scored by an archived pool which their own runs are not in."""
        if self.archived is None or not self.settled_pools:
            return []
        new = {task.run.algorithm for task in self.unarchived if digest(task.run.cell) in self.settled_pools}
        return [name for name in self.runs if name in new or name in self.archived.about.get("outside_pools", ())]

    def is_archived(self, run: Run) -> bool:
        """Whether a run's rows come from the archive."""
        return run.seed in self.taken.get(run.algorithm, ())

    @cached_property
    def fronts(self) -> dict[str, Need]:
        """The files of test fronts that its runs read, by name."""
        return fronts_needed(self.experiment.kind, [task.run for task in self._tasks_today])

    @property
    def front_list(self) -> list[Path]:
        """The file that lists its test fronts, if there are any."""
        return [self.folder.fronts(self.experiment.id) / f"{digest(list(self.fronts))}.json"] if self.fronts else []

    @cached_property
    def _groups(self) -> dict[str, list[Task]]:
        """A user's algorithm shares no job, so that its faults hold up no other. Only an export runs the archived."""
        groups: dict[str, list[Task]] = {}
        for task in self.tasks:
            name = task.run.algorithm if task.files else _BUILT_IN
            groups.setdefault(name + _ARCHIVED if self.is_archived(task.run) else name, []).append(task)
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
        if rows is None or rows.entry.of != outcome.entry.made:
            return True
        return task.pool in self.pools and rows.entry.made < self._completion_of_pools[str(task.pool)]

    @cached_property
    def _completion_of_pools(self) -> dict[str, float]:
        """When each pool got its last outcome. One that is made again, as from other data, outdates all scores."""

        def made(task: Task) -> float:
            return math.inf if self._lacks(self._stages[0], task) else self.stored[task.performed].entry.made

        return {pool: max(map(made, tasks)) for pool, tasks in self.pools.items()}

    def _batch(self, stage: str, tasks: list[Task], *, again: bool) -> Batch:
        missing = [task for task in tasks if again or self._lacks(stage, task)]
        return Batch(stage, self.experiment.kind, missing, self.variables, self.experiment.depends_on)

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
        return {batch.name_made(task): packs[name] for name, batch in self.batches.items() for task in batch.tasks}

    def packs(self, keys: Collection[str | None]) -> list[Path]:
        """The packs that have, or will have, these results."""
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
        return [task for task in self.tasks if not self.is_archived(task.run)]


def _digest(tasks: list[Task]) -> str:
    return digest([task.rows for task in tasks])[:10]
