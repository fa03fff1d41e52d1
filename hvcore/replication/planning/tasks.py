"""The keys under which runs are stored. A key changes with all that decides the result, and with nothing else."""

import inspect
from typing import NamedTuple

from hvcore.base.options import options_of
from hvcore.replication.experiment.kinds import runner, steps
from hvcore.replication.experiment.kinds.problems import OptimiserKind
from hvcore.replication.experiment.model import Settings
from hvcore.replication.experiment.names import KINDS, kind_named
from hvcore.replication.experiment.outside import calls_outside, outside_digests, targets_of
from hvcore.replication.experiment.runs import Run, digest
from hvcore.replication.planning.fingerprints import executed, names_within, packages_behind, source_of


class Task(NamedTuple):
    """A run with its keys."""

    run: Run
    rows: str
    outcome: str | None  #: only an optimiser's run has one
    outside: list[str]  #: the digests of the user's files, as they were when it was planned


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


def tasks_of(kind_name: str, runs: list[Run]) -> list[Task]:
    """For the runs of one experiment."""
    templates: dict[tuple[str, int, int], Task] = {}
    tasks = []
    for run in runs:
        alike = (run.algorithm, id(run.cell), id(run.options))  # repetitions share these objects
        if alike not in templates:
            templates[alike] = _template(kind_name, run)
        _, rows, search, outside = templates[alike]
        tasks.append(Task(run, digest([rows, run.number, run.seed]), search and digest([search, run.seed]), outside))
    return tasks
