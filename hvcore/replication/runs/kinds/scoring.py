"""Indicators of a population, with the true front's ideal point at 0 and its nadir at 1."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np

from hvcore.api.estimates import estimate_hypervolume
from hvcore.api.problems import get_problem
from hvcore.api.volumes import hypervolume
from hvcore.base.arrays import Floats
from hvcore.core.problems.problem import Problem
from hvcore.replication.runs.indicators.indicator import Scoring
from hvcore.replication.runs.indicators.names import indicator_named
from hvcore.replication.runs.run import Row

_MOST_EXACT_IN_CURVES = 6  # objectives
_CURVE_DIGITS = 6


def _normalised(problem: Problem, f: Floats) -> Floats:
    assert problem.ideal is not None and problem.nadir is not None
    return (f - problem.ideal) / (problem.nadir - problem.ideal)


def thinned(points: Floats, most: int) -> Floats:
    """At most so many of the points, at even steps."""
    return points[np.linspace(0, len(points) - 1, min(most, len(points))).astype(int)]


def has_usable_front(problem: Problem, partial_front: bool) -> bool:
    """Whether distances go to the problem's own front. One that is only a part serves if `partial_front` says so."""
    return problem.has_front and (partial_front or not problem.front_is_partial)


def completed(problem: Problem, pool: Floats, front_points: int, partial_front: bool = False) -> Problem:
    """The problem, with whatever is not known of its front taken from the pool, which must have a point."""
    ideal = pool.min(axis=0) if problem.ideal is None else problem.ideal
    nadir = pool.max(axis=0) if problem.nadir is None else problem.nadir
    # Where the pool leaves no range, its corner gives way to the known one.
    if problem.nadir is None:
        nadir = np.where(nadir > ideal, nadir, ideal + 1.0)
    else:
        ideal = np.where(nadir > ideal, ideal, nadir - 1.0)
    front = problem.front(front_points) if has_usable_front(problem, partial_front) else thinned(pool, front_points)
    return replace(problem, ideal=ideal, nadir=nadir, _formula=None, _sampler=lambda *_: front)


@lru_cache(maxsize=128)
def _front(name: str, objectives: int, size: int) -> Floats:
    """A built-in problem's normalised front, which depends on neither its variables nor its options."""
    problem = get_problem(name, objectives)
    return _normalised(problem, problem.front(size))


@dataclass(frozen=True)
class Scorer:
    """How the runs on one instance are scored."""

    problem: Problem
    reference: float
    population: int
    front_points: int
    most_exact: int
    samples: int
    score_dominated: bool = False

    def _true_front(self) -> Floats:
        if not self.problem.family:  # it is the user's, or pooled
            return _normalised(self.problem, self.problem.front(self.front_points))
        return _front(self.problem.name, self.problem.objectives, self.front_points)

    def scores(self, names: Sequence[str], f: Floats, seed: int) -> Row:
        """The indicators of one population. A hypervolume is exact or sampled, by the number of objectives."""
        samples = None if self.problem.objectives <= self.most_exact else self.samples
        scoring = Scoring(self._true_front, self.reference, self.population, samples, seed, self.score_dominated)
        points = _normalised(self.problem, f)
        return {name: float(indicator_named(name).measure(points, scoring)) for name in names}

    def further_curve(self, name: str, history: Sequence[Floats], checkpoints: int, samples: int) -> Row:
        """`<name>_curve_i` is another indicator after that many checkpoints."""
        exact = self.problem.objectives <= _MOST_EXACT_IN_CURVES
        front = self._true_front() if indicator_named(name).needs_front else np.empty(0)
        scoring = Scoring(
            lambda: front, self.reference, self.population, None if exact else samples, 0, self.score_dominated
        )
        row: Row = {}
        for i in range(checkpoints + 1):
            f = history[i * (len(history) - 1) // checkpoints]
            value = indicator_named(name).measure(_normalised(self.problem, f), scoring) if len(f) else None
            row[f"{name}_curve_{i}"] = None if value is None else float(f"{value:.{_CURVE_DIGITS}g}")
        return row

    def curve(self, history: Sequence[Floats], checkpoints: int, samples: int) -> Row:
        """`curve_i` is the hypervolume after that many checkpoints, and `curve_error` the greatest standard error.

        All estimates share one seed, so their errors are much alike and do not shrink in a mean over runs.
        """
        row: Row = {f"curve_{i}": None for i in range(checkpoints + 1)}
        error = 0.0
        steps = len(history) - 1
        for i in range(checkpoints + 1):
            points = _normalised(self.problem, history[i * steps // checkpoints])
            if not len(points):
                continue
            if self.problem.objectives <= _MOST_EXACT_IN_CURVES:
                value = hypervolume(points, self.reference)
            else:
                value, stderr = estimate_hypervolume(points, self.reference, samples=samples, seed=0)
                error = max(error, stderr)
            row[f"curve_{i}"] = float(f"{value:.{_CURVE_DIGITS}g}")
        return row | {"curve_error": float(f"{error:.2g}")}
