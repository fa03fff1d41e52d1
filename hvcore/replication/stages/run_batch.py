"""Performing a batch of runs, or scoring their outcomes.

Each result is written as soon as it is there, so that a killed job loses only the run that it was in.
"""

import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from typing import cast

from hvcore.base.arrays import Floats
from hvcore.replication.plugins.loading import noting_data
from hvcore.replication.plugins.opened import changed_among
from hvcore.replication.plugins.scopes import EditedError, unedited
from hvcore.replication.plugins.stopwatch import Stopwatch
from hvcore.replication.runs.folders import finished_beside, pool_beside
from hvcore.replication.runs.general.fronts import FrontKind
from hvcore.replication.runs.general.outcome import Outcome
from hvcore.replication.runs.general.problems import OptimiserKind
from hvcore.replication.runs.general.runner import run_optimiser
from hvcore.replication.runs.identity import Task
from hvcore.replication.runs.model import Settings
from hvcore.replication.runs.names import kind_named
from hvcore.replication.runs.outside import file_digests, imports_of, indicators_of, targets_of
from hvcore.replication.runs.provenance import distinct, provenance
from hvcore.replication.runs.run import Row, Run
from hvcore.replication.runs.stamps import versions_of
from hvcore.replication.runs.store import Entry, Result, fetch, latest, read_index, read_pack, write_pack
from hvcore.replication.stages.front import supply_from
from hvcore.replication.stages.pool import read_pool

_provenance = cache(provenance)


def _tasks(job: Settings) -> list[Task]:
    return [Task(**task | {"run": Run(**task["run"])}) for task in job["tasks"]]


def _check_files(task: Task, files: dict[str, str], depends_on: Settings) -> None:
    what = f"a file that the runs of {task.run.algorithm or 'this experiment'} use"
    try:
        now = file_digests([task.run], depends_on)
    except (ValueError, OSError) as error:  # it could be read when the job was planned
        raise EditedError(what) from error
    if not files.items() <= now.items():
        raise EditedError(what)


@contextmanager
def _as_planned(
    task: Task, files: dict[str, str], targets: list[str], depends_on: Settings
) -> Iterator[dict[str, str]]:
    """Raise unless the user's files keep these digests throughout. It notes the data that the `targets` read."""
    if not files:
        yield {}
        return
    with unedited():
        _check_files(task, files, depends_on)
        try:
            with noting_data(targets) as opened:
                yield opened
        finally:
            _check_files(task, files, depends_on)


def _measured(job: Settings, task: Task, work: Callable[[Run], Outcome | list[Row]], *, scores: bool = False) -> Result:
    files, targets = task.files, targets_of(task.run)
    if scores and task.indicators:
        files, targets = files | task.indicators, targets + indicators_of(task.run)
    stopwatch = Stopwatch(alone=not files)
    with _as_planned(task, files, targets, job["depends_on"]) as opened, stopwatch.running():
        content = work(task.run)
    made_with = _provenance(*versions_of(imports_of(targets)))
    return Result(
        Entry(task.run.algorithm, stopwatch.seconds, time.time_ns(), [made_with], task.asked, opened), content
    )


def _pack(path: Path, keys: Sequence[str]) -> None:
    singles = {key: finished_beside(path, key) for key in keys}
    write_pack(path, (result for key, single in singles.items() for result in read_pack(single, [key])))
    for single in singles.values():
        single.unlink()


def _left_over(path: Path, key: str) -> Entry | None:
    """What an earlier job finished before it was stopped."""
    single = finished_beside(path, key)
    entry = read_index(single)[key] if single.exists() else None
    return None if entry is None or changed_among(entry.opened) else entry


def run_batch(job: Settings, path: Path, fronts: Sequence[Path] = ()) -> None:
    """Store the outcome of each optimiser's run, or the rows of any other. `fronts` lists any that they read."""
    kind = kind_named(job["kind"])
    supply = supply_from(fronts[0]) if isinstance(kind, FrontKind) else None

    def work(run: Run) -> Outcome | list[Row]:
        with kind.performing(run):
            if isinstance(kind, OptimiserKind):
                outcome = run_optimiser(run, kind.terms_of(run))
                return outcome if job["variables"] else outcome._replace(x=None)
            if isinstance(kind, FrontKind) and supply:
                return list(run.identified(kind.climb(run, supply)))
            return list(run.identified(kind.perform(run, **run.arguments)))

    tasks = {task.performed: task for task in _tasks(job)}
    for key, task in tasks.items():
        earlier = _left_over(path, key)
        if earlier is None or (job["variables"] and not earlier.variables):
            entry, content = _measured(job, task, work)
            result = Result(entry._replace(variables=job["variables"]), content)
            write_pack(finished_beside(path, key), [(key, result)])
    _pack(path, list(tasks))


def _scored(job: Settings, kind: OptimiserKind, task: Task, searched: Result, pool: Floats | None) -> Result:
    def work(run: Run) -> list[Row]:
        with kind.performing(run):
            terms = kind.terms_of(run)._replace(pool=pool)
            return list(run.identified(kind.rows_of(run, terms, cast(Outcome, searched.content))))

    entry, rows = _measured(job, task, work, scores=True)
    both = entry._replace(
        seconds=searched.entry.seconds + entry.seconds,
        provenance=distinct([*searched.entry.provenance, *entry.provenance]),
        opened=entry.opened | searched.entry.opened,
        of=searched.entry.made,
    )
    return Result(both, rows)


def score_batch(job: Settings, path: Path, packs: Sequence[Path]) -> None:
    """Store the rows of the outcomes that are in `packs`."""
    kind = cast(OptimiserKind, kind_named(job["kind"]))
    tasks = {task.performed: task for task in _tasks(job)}
    pools = cache(read_pool)
    for key, searched in fetch(latest(packs), tasks):
        task = tasks[key]
        earlier = _left_over(path, task.rows)
        if earlier is None or earlier.of != searched.entry.made or task.pool:  # which may have been made again
            pool = pools(pool_beside(path, task.pool)) if task.pool else None
            write_pack(finished_beside(path, task.rows), [(task.rows, _scored(job, kind, task, searched, pool))])
    _pack(path, [task.rows for task in tasks.values()])
