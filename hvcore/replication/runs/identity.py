"""A run's one identity, in the store and in an archive alike.

Its key says what was asked: its settings with all their defaults, its seed, and the user's code and files. Its stamp
says what computed it. A stored result is called `<key>_<stamp>`.
"""

import inspect
from collections.abc import Callable, Collection, Iterable, Mapping
from functools import cache
from typing import Any, NamedTuple

from hvcore.base.options import options_of
from hvcore.core.emoa.engine.variation import make_variation
from hvcore.replication.plugins.folders import SCORING_SEED
from hvcore.replication.plugins.roles import plugin_of
from hvcore.replication.runs.general import runner, steps
from hvcore.replication.runs.general.problems import OptimiserKind
from hvcore.replication.runs.model import Experiment, Settings
from hvcore.replication.runs.names import KINDS, kind_named
from hvcore.replication.runs.outside import calls_outside, file_names, folder_of, imports_of, indicators_of, targets_of
from hvcore.replication.runs.run import Run, digest
from hvcore.replication.runs.stamps import Code, code_imported, names_within, place_of, stamp_of

# The digest of a run's file covers these options, which say where it lies today.
_WHEREABOUTS = ("file", "position", "order", SCORING_SEED)


class Premises(NamedTuple):
    """What an experiment's keys depend on, besides its own words. Records keep them as they were."""

    settings: Settings  #: the defaults of its kind
    options: dict[str, Settings]  #: the defaults of each of its methods
    files: dict[str, str]  #: a digest of each of the user's plug-ins and files, by `outside.file_names`


class Task(NamedTuple):
    """A run, with the names of its results in the store."""

    run: Run
    rows: str
    outcome: str | None  #: only an optimiser's run has one
    asked: Settings  #: what the key of its first result is a digest of, besides its number and seed
    pool: str | None = None  #: the name of the points of all its cell's runs, if its scores need them
    indicators: dict[str, str] | None = None  #: the digests of the user's functions that score it

    @property
    def performed(self) -> str:
        """The name of the result that performing the run gives."""
        return self.outcome or self.rows

    @property
    def files(self) -> dict[str, str]:
        """The digests of the user's files, as they were when it was planned."""
        files: dict[str, str] = self.asked["files"]
        return files


@cache
def _defaults(function: Callable[..., Any]) -> Settings:
    parameters = inspect.signature(function).parameters
    defaults = {name: parameters[name].default for name in options_of(function)}
    return {name: value for name, value in defaults.items() if value is not inspect.Parameter.empty}


def default_options(kind_name: str, use: str) -> Settings:
    """The options that a method has in a kind of experiment, unless others are given."""
    kind = kind_named(kind_name)
    of_variation = _defaults(make_variation) if isinstance(kind, OptimiserKind) else {}
    if plugin := plugin_of(use):
        return of_variation if plugin.role == "survival" else {}
    return of_variation | _defaults(kind.methods[use]) if kind.methods else {}


def premises_today(experiment: Experiment, files: dict[str, str]) -> Premises:
    """An experiment's premises, with the defaults of this release."""
    options = {each.use: default_options(experiment.kind, each.use) for each in experiment.algorithms}
    return Premises(_defaults(kind_named(experiment.kind).perform), options, files)


def _asked_of_rows(kind_name: str, run: Run, premises: Premises) -> Settings:
    settings = kind_named(kind_name).in_effect(premises.settings | run.arguments)
    defaults = premises.options.get(run.use, {})
    shared = {name: value for name, value in (settings.get("shared_options") or {}).items() if name in defaults}
    if "shared_options" in settings and not plugin_of(run.use):  # it gets only those that it knows
        settings = settings | {"shared_options": None}
    own = {name: value for name, value in run.options.items() if not (folder_of(run.use) and name in _WHEREABOUTS)}
    files = {name: premises.files.get(name) for name in file_names(run)}
    method = {"use": run.use, "options": defaults | shared | own, "files": files}
    if indicators := indicators_of(run):
        method["indicators"] = {name: premises.files.get(name) for name in indicators}
    return {"kind": kind_name, "place": run.place, "settings": settings} | method


def _asked_of_outcome(kind: OptimiserKind, of_rows: Settings) -> Settings:
    """What is asked of an outcome: only what reaches the optimiser, so that another assessment repeats no search."""
    terms = _defaults(kind.terms_step) | of_rows["settings"]
    terms = {name: value for name, value in terms.items() if name in options_of(kind.terms_step)}
    return {name: value for name, value in of_rows.items() if name not in ("place", "indicators")} | {"settings": terms}


def key_of(asked: Settings, number: int, seed: int) -> str:
    """The key of one repetition."""
    return _key(digest(asked), number, seed)


def _key(asked: str, number: int, seed: int) -> str:
    return f"{asked}_{number}_{seed}"


def key_in(name: str) -> str:
    """A stored result's key, without its stamp."""
    return name.rpartition("_")[0]


def stamp_in(name: str) -> str:
    """A stored result's stamp."""
    return name.rpartition("_")[2]


def key_today(name: str, asked: Settings) -> str:
    """The key of a stored result, given the options and settings that have come since it was made."""
    kind = kind_named(asked["kind"])
    settings = _defaults(kind.terms_step if isinstance(kind, OptimiserKind) else kind.perform) | asked["settings"]
    options = default_options(asked["kind"], asked["use"]) | asked["options"]
    _, number, seed, _ = name.split("_")
    return key_of(asked | {"settings": settings, "options": options}, int(number), int(seed))


def _names(run: Run, *more: object) -> frozenset[str]:
    return names_within([run.use, run.options, *more])


def code_of_outcome(kind: OptimiserKind, run: Run, terms: Settings) -> Code:
    """The part of hvcore that runs an optimiser on these terms."""
    roots = map(place_of, (runner.run_optimiser, steps.call, kind.terms_step))
    return Code(tuple(roots), _names(run, terms), calls_outside(run))


def code_of_rows(kind_name: str, run: Run) -> Code:
    """The part of hvcore that gives a run's rows."""
    names = _names(run, run.arguments, kind_named(kind_name).also_runs)
    return Code((KINDS.place(kind_name),), names, calls_outside(run) or bool(indicators_of(run)))


def _alike(runs: Iterable[Run]) -> list[list[Run]]:
    """The repetitions of each algorithm on each cell, which share these objects."""
    groups: dict[object, list[Run]] = {}
    for run in runs:
        groups.setdefault((run.algorithm, id(run.cell), folder_of(run.use) and run.number), []).append(run)
    return list(groups.values())


def keys_of(kind_name: str, runs: Iterable[Run], premises: Premises) -> dict[str, Run]:
    """The runs by the keys of their rows."""
    found: dict[str, Run] = {}
    for group in _alike(runs):
        asked = digest(_asked_of_rows(kind_name, group[0], premises))
        found |= {_key(asked, run.number, run.seed): run for run in group}
    return found


def outcome_keys(kind_name: str, runs: Iterable[Run], premises: Premises) -> set[str]:
    """The keys of the runs' outcomes, if they have any."""
    kind = kind_named(kind_name)
    if not isinstance(kind, OptimiserKind):
        return set()
    found = set()
    for group in _alike(runs):
        asked = digest(_asked_of_outcome(kind, _asked_of_rows(kind_name, group[0], premises)))
        found |= {_key(asked, run.number, run.seed) for run in group}
    return found


def _tasks_of_alike(kind_name: str, runs: list[Run], premises: Premises) -> list[Task]:
    kind = kind_named(kind_name)
    first = runs[0]
    targets = targets_of(first)

    def names(asked: Settings, code: Code, *indicators: str) -> list[str]:
        hashed, stamp = digest(asked), stamp_of(code, code_imported(imports_of([*targets, *indicators])))
        return [f"{_key(hashed, run.number, run.seed)}_{stamp}" for run in runs]

    asked = _asked_of_rows(kind_name, first, premises)
    rows = names(asked, code_of_rows(kind_name, first), *indicators_of(first))
    if not isinstance(kind, OptimiserKind):
        return [Task(run, name, None, asked) for run, name in zip(runs, rows, strict=True)]
    indicators = asked.get("indicators")
    asked = _asked_of_outcome(kind, asked)
    outcomes = names(asked, code_of_outcome(kind, first, asked["settings"]))
    return [Task(*each, asked, indicators=indicators) for each in zip(runs, rows, outcomes, strict=True)]


def tasks_of(kind_name: str, runs: list[Run], premises: Premises) -> list[Task]:
    """The tasks of one experiment, in the order of its runs."""
    by_run = {id(task.run): task for group in _alike(runs) for task in _tasks_of_alike(kind_name, group, premises)}
    return [by_run[id(run)] for run in runs]


def with_pools(tasks: list[Task], pooled: Collection[str], archived: Mapping[str, str]) -> list[Task]:
    """`pooled` has the digests of the cells that are scored by their pool. Any other run there changes all scores.

    It changes none in the cells whose pool is `archived`, which has the state of each one's file.
    """
    cells = [digest(task.run.cell) for task in tasks]
    outcomes: dict[str, list[str]] = {cell: [] for cell in pooled}
    for cell, task in zip(cells, tasks, strict=True):
        if cell in outcomes:
            outcomes[cell].append(task.performed)
    pooling = stamp_of(Code((("hvcore.replication.stages.pool", "write_pool"),)))
    pools = {cell: digest([archived.get(cell) or sorted(names), pooling]) for cell, names in outcomes.items()}

    def in_pool(task: Task, pool: str) -> Task:
        return task._replace(rows=f"{key_in(task.rows)}_{digest([stamp_in(task.rows), pool])}", pool=pool)

    return [in_pool(task, pools[cell]) if cell in pools else task for cell, task in zip(cells, tasks, strict=True)]


def with_kept(tasks: list[Task], stored: Mapping[str, Settings]) -> list[Task]:
    """Each task that the store has only under another stamp takes that result. Its scores are still today's.

    `stored` has what was asked of each result, by its name, with the latest last.
    """
    methods = {(task.asked["kind"], task.asked["use"]) for task in tasks}
    others = {
        key_today(name, asked): name
        for name, asked in stored.items()
        if (asked.get("kind"), asked.get("use")) in methods
    }

    def kept(task: Task) -> Task:
        name = task.performed if task.performed in stored else others.get(key_in(task.performed), task.performed)
        return task._replace(outcome=name) if task.outcome else task._replace(rows=name)

    return list(map(kept, tasks))
