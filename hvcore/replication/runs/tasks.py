"""The keys under which runs are stored. A key changes with all that decides the result, and with nothing else."""

import inspect
from collections.abc import Collection
from typing import NamedTuple

from hvcore.base.options import options_of
from hvcore.replication.runs.fingerprints import executed, names_within, packages_behind, source_of
from hvcore.replication.runs.general import runner, steps
from hvcore.replication.runs.general.problems import OptimiserKind
from hvcore.replication.runs.model import Settings
from hvcore.replication.runs.names import KINDS, kind_named
from hvcore.replication.runs.outside import calls_outside, outside_digests, targets_of
from hvcore.replication.runs.run import Run, digest


class Task(NamedTuple):
    """A run with its keys."""

    run: Run
    rows: str
    outcome: str | None  #: only an optimiser's run has one
    outside: list[str]  #: the digests of the user's files, as they were when it was planned
    pool: str | None = None  #: the key of the points of all its cell's runs, if its scores need them


class Code(NamedTuple):
    """The arguments of `fingerprints.executed`."""

    modules: tuple[str, ...]
    names: frozenset[str]
    users_files: bool

    @property
    def fingerprint(self) -> str:
        """A digest of it."""
        return source_of(*self.modules, names=self.names, users_files=self.users_files)

    @property
    def reached(self) -> set[str]:
        """All its modules."""
        return set(executed(self.modules, self.names, users_files=self.users_files))


def terms_given(kind: OptimiserKind, run: Run) -> Settings:
    """The arguments that reach the optimiser. One that only restates its default is left out."""
    parameters = inspect.signature(kind.terms_step).parameters
    given = {name: value for name, value in run.arguments.items() if name in options_of(kind.terms_step)}
    return {name: value for name, value in given.items() if value != parameters[name].default}


def code_of_search(kind: OptimiserKind, run: Run) -> Code:
    """What gives a run's outcome."""
    modules = (runner.__name__, steps.__name__, kind.terms_step.__module__)
    return Code(modules, names_within([run.use, run.options, terms_given(kind, run)]), calls_outside(run))


def code_of_rows(kind_name: str, run: Run) -> Code:
    """What gives its rows."""
    names = names_within([run.use, run.options, run.arguments, kind_named(kind_name).also_runs])
    return Code((KINDS.module(kind_name),), names, calls_outside(run))


def _template(kind_name: str, run: Run) -> Task:
    """The task of any repetition of this run, but for its number and seed."""
    kind = kind_named(kind_name)
    outside = outside_digests([run])
    method = [run.use, run.options, outside, [packages_behind(target) for target in targets_of(run)]]
    search = None
    if isinstance(kind, OptimiserKind):
        search = digest(
            [method, kind.terms_step.__name__, terms_given(kind, run), code_of_search(kind, run).fingerprint]
        )
    rows = digest([method, search, kind_name, run.place, run.settings, code_of_rows(kind_name, run).fingerprint])
    return Task(run, rows, search, outside)


def _with_pools(tasks: list[Task], pooled: Collection[str]) -> list[Task]:
    """So any other run in such a cell changes the keys of all its rows, and of no outcome."""
    cells = [digest(task.run.cell) for task in tasks]
    outcomes: dict[str, list[str]] = {cell: [] for cell in pooled}
    for cell, task in zip(cells, tasks, strict=True):
        if cell in outcomes:
            outcomes[cell].append(str(task.outcome))
    pools = {
        cell: digest([sorted(keys), source_of("hvcore.replication.stages.pool")]) for cell, keys in outcomes.items()
    }
    return [
        task._replace(rows=digest([task.rows, pools[cell]]), pool=pools[cell]) if cell in pools else task
        for cell, task in zip(cells, tasks, strict=True)
    ]


def tasks_of(kind_name: str, runs: list[Run], pooled: Collection[str] = ()) -> list[Task]:
    """For the runs of one experiment. `pooled` has the digests of the cells that are scored by their pool."""
    templates: dict[tuple[str, int, int], Task] = {}
    tasks = []
    for run in runs:
        alike = (run.algorithm, id(run.cell), id(run.options))  # repetitions share these objects
        if alike not in templates:
            templates[alike] = _template(kind_name, run)
        _, rows, search, outside, _ = templates[alike]
        tasks.append(Task(run, digest([rows, run.number, run.seed]), search and digest([search, run.seed]), outside))
    return _with_pools(tasks, pooled) if pooled else tasks
