"""Checking that each optimiser can take each problem that it is paired with, before any job starts."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import Any, cast

from hvcore.base.options import options_of
from hvcore.core.emoa.engine.search import Setup
from hvcore.core.emoa.engine.variation import make_variation
from hvcore.core.emoa.names import OPTIMISERS
from hvcore.core.primitives.random import make_stream
from hvcore.core.runtime.meter import Meter
from hvcore.replication.config.documents import Document, Key
from hvcore.replication.config.mistakes import at_key
from hvcore.replication.plugins.loading import load
from hvcore.replication.plugins.pymoo_search import check_suited
from hvcore.replication.plugins.roles import plugin_of
from hvcore.replication.runs.general.problems import OptimiserKind, problem_of
from hvcore.replication.runs.general.runner import known_options
from hvcore.replication.runs.general.terms import by_evaluations
from hvcore.replication.runs.model import Algorithm, Experiment, Settings
from hvcore.replication.runs.names import kind_named


class _AcceptedError(Exception):
    """An optimiser has passed its own checks, and asked for its first members."""


class _NoMembers:
    """Stands for a run's first members, and ends it there. So nothing is evaluated or compiled."""

    def __iter__(self) -> Iterator[Any]:
        raise _AcceptedError


def _check_built_in(algorithm: Algorithm, arguments: Settings) -> None:
    """Raise what the optimiser would, as for too many objectives or a `bound` of the wrong length."""
    problem = replace(problem_of(arguments), _formula=None)  # whose kernel would be loaded
    options = known_options(algorithm.use, arguments.get("shared_options") or {}) | algorithm.options
    shared = {name: options.pop(name) for name in options_of(make_variation) if name in options}
    sizes = arguments["population"], arguments["evaluations"]
    try:
        variation = make_variation(problem.lower, problem.upper, problem.binary, **shared)
        setup = Setup(problem, *sizes, variation, make_stream(0), Meter(), start=cast(Any, _NoMembers()))
        with suppress(_AcceptedError):
            OPTIMISERS[algorithm.use](setup, **options)
    except (TypeError, ValueError) as error:
        raise ValueError(f"cannot run on {problem.name} with {problem.objectives} objectives: {error}") from None


def _key_of(document: Document, experiment: Experiment, algorithm: Algorithm) -> Key:
    """Where the algorithm is written: in its study, or among those that are added to studies."""
    study = experiment.id.partition("/")[0]
    own = document.content["studies"][study].get("algorithms", {})
    if algorithm.name in own and own[algorithm.name]["use"] == algorithm.use:
        return ("studies", study, "algorithms", algorithm.name)
    added = document.content["algorithms"]
    return ("algorithms", next(name for name in added if added[name]["use"] == algorithm.use))


def _check_pair(algorithm: Algorithm, arguments: Settings) -> None:
    if plugin := plugin_of(algorithm.use):
        check_suited(load(plugin.target), problem_of(arguments), arguments["population"], algorithm.options)
    else:
        _check_built_in(algorithm, arguments)


def _check_cells(algorithm: Algorithm, experiment: Experiment, cells: list[Settings]) -> None:
    """A refusal says how to sit the instance out, unless the algorithm could take none."""
    refused = []
    for cell in cells:
        try:
            _check_pair(algorithm, experiment.settings_of(cell) | cell)
        except ValueError as error:
            refused.append((cell, str(error)))
    if not refused:
        return
    places = [f"{{problem: {cell.get('problem')}, objectives: {cell.get('objectives')}}}" for cell, _ in refused]
    advice = f". To compare it on the other instances, give it sits_out: [{', '.join(dict.fromkeys(places))}]"
    can_sit_out = len(refused) < len(cells) and {"problem", "objectives"} <= cells[0].keys()
    raise ValueError(refused[0][1].rstrip(".") + advice if can_sit_out else refused[0][1])


def check_pairings(document: Document, experiments: Sequence[Experiment]) -> None:
    """Raise `ConfigurationError` for an optimiser that cannot take a problem's objectives, constraints or bits."""
    for experiment in experiments:
        kind = kind_named(experiment.kind)
        if not isinstance(kind, OptimiserKind):
            continue
        is_paper = "paper" in document.content["studies"][experiment.id.partition("/")[0]]
        for algorithm in experiment.algorithms:
            cells = [cell for cell in experiment.cells if not experiment.sits_out(algorithm.name, cell)]
            if not cells:
                key = (*_key_of(document, experiment, algorithm), "sits_out")
                raise document.mistake(key, f"leaves it no instance of {experiment.id}")
            plugin = plugin_of(algorithm.use)
            is_users = (algorithm.extra or not is_paper) and kind.terms_step is by_evaluations
            if not (plugin.role == "pymoo" if plugin else is_users):
                continue
            with at_key(document, *_key_of(document, experiment, algorithm), "use"):
                _check_cells(algorithm, experiment, cells)
