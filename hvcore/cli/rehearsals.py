"""Calls on tiny inputs, which together compile what the library's functions need with their default options."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

import numpy as np

import hvcore
from hvcore.base.arrays import Floats
from hvcore.core.contribution.names import CONTRIBUTION_ALGORITHMS, LEAST_CONTRIBUTOR_ALGORITHMS
from hvcore.core.emoa.names import OPTIMISERS
from hvcore.core.estimate.names import ESTIMATORS
from hvcore.core.exact.names import HYPERVOLUME_ALGORITHMS
from hvcore.core.problems.names import FRONTS, PROBLEMS, fixed_objectives
from hvcore.core.subset.names import SUBSET_METHODS

Rehearsal = Callable[[], object]

_REF = 2.0
# Kernels are chosen by the number of objectives, and some by the number of points.
_OBJECTIVES = (2, 3, 4, 6)
_MANY_OBJECTIVES = 7
_MANY_POINTS = 33_000
_AT_MOST_THREE = ("sweep", "slicing", "hvea")


def _points(size: int, objectives: int) -> Floats:
    points = np.random.default_rng(0).random((size, objectives))
    normalised: Floats = points / points.sum(axis=1, keepdims=True)
    return normalised


def _objectives_for(name: str) -> tuple[int, ...]:
    if name == "sms_emoa":
        return (*_OBJECTIVES, _MANY_OBJECTIVES)
    return _OBJECTIVES[:2] if name in _AT_MOST_THREE else _OBJECTIVES


def _calculate(function: str, algorithm: str) -> None:
    """A small set with an array for `ref` takes a shortcut, and one with a number does not."""
    for objectives in _objectives_for(algorithm):
        for ref in (_REF, np.full(objectives, _REF)):
            getattr(hvcore, function)(_points(8, objectives), ref, algorithm=algorithm)
    if algorithm == "auto":
        getattr(hvcore, function)(_points(_MANY_POINTS, 4), _REF)
        getattr(hvcore, function)(_points(8, _MANY_OBJECTIVES), _REF)


def _select(method: str) -> None:
    for objectives in _OBJECTIVES:
        for k in (2, 7):
            hvcore.select_subset(_points(8, objectives), _REF, k, method=method, seed=0, polish=True)


def _improve() -> None:
    for objectives in _OBJECTIVES:
        for candidates in (1, 200):
            hvcore.improvements(_points(8, objectives), _points(candidates, objectives), np.full(objectives, _REF))


def _archive() -> None:
    for objectives in _OBJECTIVES:
        hvcore.HypervolumeArchive(4, _REF).extend(_points(8, objectives))


def _estimate(method: str) -> None:
    hvcore.estimate_hypervolume(_points(8, 6), _REF, method=method, samples=1000, seed=0)


def _fitness() -> None:
    hvcore.hype_fitness(_points(8, 3), _REF, 2)
    hvcore.estimate_fitness(_points(8, 6), _REF, 2, samples=100, seed=0)


def _rank() -> None:
    for objectives in _OBJECTIVES:
        for size in (8, 5000):
            hvcore.nondominated_ranks(_points(size, objectives))
            hvcore.is_nondominated(_points(size, objectives))


def _distances() -> None:
    points = _points(8, 3)
    for indicator in (hvcore.gd, hvcore.igd, hvcore.igd_plus, hvcore.epsilon_additive):
        indicator(points, points)
    hvcore.r2_contributions(points, _REF, seed=0)
    hvcore.ua_like(points)
    hvcore.sa_like(points)


def _optimise(name: str) -> None:
    for objectives in _objectives_for(name):
        options: dict[str, Any] = {}
        if name == "whype":  # which has no default
            options["weight"] = hvcore.weights.box(np.zeros(objectives), _REF)
        hvcore.optimise(hvcore.get_problem("dtlz2", objectives), name, evaluations=40, population=10, seed=0, **options)


def _problems() -> None:
    """They are one rehearsal, since a family shares its kernels."""
    for name in PROBLEMS:
        problem = hvcore.get_problem(name, fixed_objectives(name) or 3)
        problem.evaluate(problem.upper[None])
    for name in FRONTS:
        hvcore.make_front(name, 8, 4, seed=0)


def rehearsals(kind: str) -> Iterator[Rehearsal]:
    """Those of one kind. Each can be sent to another process."""
    match kind:
        case "hypervolume":
            yield from (partial(_calculate, "hypervolume", name) for name in HYPERVOLUME_ALGORITHMS)
        case "contributions":
            yield from (partial(_calculate, "contributions", name) for name in CONTRIBUTION_ALGORITHMS)
            yield from (partial(_calculate, "least_contributor", name) for name in LEAST_CONTRIBUTOR_ALGORITHMS)
            yield _improve
        case "subsets":
            yield from (partial(_select, name) for name in SUBSET_METHODS)
            yield _archive
        case "estimates":
            yield from (partial(_estimate, name) for name in ESTIMATORS)
            yield _fitness
        case "ranks":
            yield _rank
        case "indicators":
            yield _distances
        case "optimisers":
            yield from (partial(_optimise, name) for name in OPTIMISERS)
        case "problems":
            yield _problems
