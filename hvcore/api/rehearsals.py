"""Calls on tiny inputs, which compile kernels in advance: for `hvcore compile`, and for the workflow's batches."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import partial
from typing import Any

import numpy as np

import hvcore
from hvcore.base.arrays import Floats
from hvcore.base.names import NameTable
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
_VAST_BOX = (1e200, 1e200, 1e-200)
_MANY_OBJECTIVES = 7
_MANY_POINTS = 33_000
_CHOSEN_BY_AUTO = ["ibea", "sms_emoa", "r2hca"]
_AT_MOST_THREE = ("sweep", "slicing", "hvea")


def _points(size: int, objectives: int) -> Floats:
    points = np.random.default_rng(0).random((size, objectives))
    normalised: Floats = points / points.sum(axis=1, keepdims=True)
    return normalised


def _usual_objectives(name: str) -> tuple[int, ...]:
    if name in ("auto", "sms_emoa"):
        return (*_OBJECTIVES, _MANY_OBJECTIVES)
    return _OBJECTIVES[:2] if name in _AT_MOST_THREE else _OBJECTIVES


def _calculate(function: str, name: str, objectives: int, **options: Any) -> None:
    size = _MANY_POINTS if name == "auto" and objectives == 4 else 8
    for points in (_points(8, objectives), _points(size, objectives)):
        getattr(hvcore, function)(points, _REF, algorithm=name, **options)


def _select(name: str, objectives: int, **options: Any) -> None:
    budgets: dict[str, Any] = {budget: None for budget in ("evaluations", "seconds", "effort") if budget in options}
    for k in (2, 7):
        hvcore.select_subset(_points(8, objectives), _REF, k, method=name, seed=0, **options | budgets)


def _estimate(name: str, objectives: int) -> None:
    hvcore.estimate_hypervolume(_points(8, objectives), _REF, method=name, samples=1000, seed=0)


def _optimise(name: str, objectives: int, **options: Any) -> None:
    """Run an optimiser. A given weight or bound may be for another number of objectives, and changes no kernel."""
    if name == "auto":  # so small a run would make another choice than the real one
        chosen = ["whype"] if "weight" in options else ["ibea", "hype"] if "bound" in options else _CHOSEN_BY_AUTO
        for each in chosen:
            _optimise(each, objectives)
        return
    options = {option: value for option, value in options.items() if option != "bound"}
    if name == "whype" or "weight" in options:
        options["weight"] = hvcore.weights.box(np.zeros(objectives), _REF)
    hvcore.optimise(hvcore.get_problem("dtlz2", objectives), name, evaluations=12, population=6, seed=0, **options)


_CALLS: dict[NameTable, Callable[..., None]] = {
    HYPERVOLUME_ALGORITHMS: partial(_calculate, "hypervolume"),
    CONTRIBUTION_ALGORITHMS: partial(_calculate, "contributions"),
    LEAST_CONTRIBUTOR_ALGORITHMS: partial(_calculate, "least_contributor"),
    SUBSET_METHODS: _select,
    ESTIMATORS: _estimate,
    OPTIMISERS: _optimise,
}


def _in_each(call: Callable[..., None], name: str, objectives: Sequence[int], **options: Any) -> None:
    for count in objectives:
        call(name, count, **options)


def rehearse(methods: NameTable, name: str, objectives: Sequence[int], options: Mapping[str, Any]) -> None:
    """Compile what one of a table's methods needs with these options, in each of these numbers of objectives."""
    _in_each(_CALLS[methods], name, objectives, **options)


def _of_all(methods: NameTable, **options: Any) -> Iterator[Rehearsal]:
    return (partial(_in_each, _CALLS[methods], name, _usual_objectives(name), **options) for name in methods)


def _improve() -> None:
    for objectives in _OBJECTIVES:
        for candidates in (1, 200):
            hvcore.improvements(_points(8, objectives), _points(candidates, objectives), np.full(objectives, _REF))
        points = _points(8, objectives)
        hvcore.hypervolume_history(points, _REF)
        hvcore.expected_improvements(points, points, 0, _REF)  # a sure 0 is checked in logarithms


def _scale() -> None:
    hvcore.hypervolume([[0, 0, 0]], _VAST_BOX)
    hvcore.improvements([[0, 0, 0]], [[-1, 0, 0]], _VAST_BOX)


def _archive() -> None:
    for objectives in _OBJECTIVES:
        hvcore.HypervolumeArchive(4, _REF).extend(_points(8, objectives))


def _fitness() -> None:
    hvcore.hype_fitness(_points(8, 3), _REF, 2)
    hvcore.estimate_fitness(_points(8, 6), _REF, 2, samples=100, seed=0)


def _rank() -> None:
    hvcore.nondominated_ranks(np.arange(30_000.0).reshape(-1, 3))  # a chain has a kernel of its own
    for objectives in _OBJECTIVES:
        for size in (8, 5000):
            hvcore.nondominated_ranks(_points(size, objectives))
            hvcore.is_nondominated(_points(size, objectives))
    hvcore.is_nondominated(_points(8, 2), keep_copies=False)


def _distances() -> None:
    points = _points(8, 3)
    for indicator in (hvcore.gd, hvcore.igd, hvcore.igd_plus, hvcore.epsilon_additive):
        indicator(points, points)
    hvcore.r2_contributions(points, _REF, seed=0)
    hvcore.ua_like(points)
    hvcore.sa_like(points)
    hvcore.igd(_points(2000, 3), _points(2000, 3))  # large sets are searched in a tree
    hvcore.gd(points, points, form="root")
    hvcore.r2_exact(_points(8, 2), 0)
    hvcore.attainment_surfaces([points])
    hvcore.attainment_surfaces([_points(8, 2)])
    hvcore.attainment_difference([_points(8, 2)], [_points(4, 2)])


def _problems() -> None:
    """Evaluate all test problems and fronts. That is one rehearsal, since a family shares its kernels."""
    for name in PROBLEMS:
        problem = hvcore.get_problem(name, fixed_objectives(name) or 3)
        problem.evaluate(problem.upper[None])
    for name in FRONTS:
        hvcore.make_front(name, 8, 4, seed=0)


def rehearsals(kind: str) -> list[Rehearsal]:
    """The calls that compile one kind of function with its default options. Each can be sent to another process."""
    by_kind: dict[str, list[Rehearsal]] = {
        "hypervolume": [*_of_all(HYPERVOLUME_ALGORITHMS), _scale],
        "contributions": [*_of_all(CONTRIBUTION_ALGORITHMS), *_of_all(LEAST_CONTRIBUTOR_ALGORITHMS), _improve],
        "subsets": [*_of_all(SUBSET_METHODS, polish=True), _archive],
        "estimates": [*_of_all(ESTIMATORS), _fitness],
        "ranks": [_rank],
        "indicators": [_distances],
        "optimisers": [*_of_all(OPTIMISERS)],
        "problems": [_problems],
    }
    return by_kind[kind]
