"""Indicators of a population, on the scale that a convention gives them."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache

import numpy as np

from hvcore.api.problems import get_problem
from hvcore.base.arrays import Floats
from hvcore.core.problems.problem import Problem
from hvcore.replication.runs.indicators.indicator import Convention, Scoring
from hvcore.replication.runs.indicators.lattices import has_lattice, lattice_on
from hvcore.replication.runs.indicators.own import indicator_among
from hvcore.replication.runs.model import Settings
from hvcore.replication.runs.run import Row

MOST_EXACT_IN_CURVES = 6  # objectives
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


def takes_lattice(problem: Problem, convention: Convention) -> bool:
    """Whether the scores rest on PlatEMO's points of the front, and on nothing else that is known of it."""
    return convention == "platemo" and has_lattice(problem)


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


@lru_cache(maxsize=128)
def _lattice(name: str, objectives: int, variables: int | None, size: int) -> Floats:
    return lattice_on(get_problem(name, objectives, variables), size)


def _rounded(value: float) -> float | None:
    return float(f"{value:.{_CURVE_DIGITS}g}") if math.isfinite(value) else None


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
    convention: Convention = "normalised"
    own_indicators: Settings | None = None

    def _in_units(self, f: Floats) -> Floats:
        return _normalised(self.problem, f) if self.convention == "normalised" else f

    @cached_property
    def _true_front(self) -> Floats:
        problem = self.problem
        if takes_lattice(problem, self.convention):
            # Only a negated DTLZ's front moves with its variables. Those of WFG may need options.
            variables = problem.variables if problem.family == "dtlz" else None
            return _lattice(problem.name, problem.objectives, variables, self.front_points)
        if problem.family and self.convention == "normalised":
            return _front(problem.name, problem.objectives, self.front_points)
        return self._in_units(problem.front(self.front_points))

    def _in_platemos_box(self, f: Floats) -> Floats:
        """The box runs from the origin to the front's worst values. PlatEMO lowers it to any negative member.

        That would give one lone point the whole box on a negated problem, which PlatEMO does not have. So on those,
        and on a user's own, the box is lowered to the ideal point.
        """
        problem = self.problem
        on_lattice = takes_lattice(problem, self.convention)
        least = f.min(axis=0) if on_lattice and not problem.negated else problem.ideal
        worst = self._true_front.max(axis=0) if on_lattice else problem.nadir
        assert least is not None and worst is not None
        start = np.minimum(least, 0.0)
        boxed: Floats = (f - start) / (worst - start)
        return boxed

    def _boxed(self, points: Floats) -> Floats:
        if self.convention == "platemo":
            return self._in_platemos_box(points)
        return points if self.convention == "normalised" else _normalised(self.problem, points)

    def _scoring(self, most_exact: int, samples: int, seed: int) -> Scoring:
        drawn = None if self.problem.objectives <= most_exact else samples
        terms = (self.reference, self.population, drawn, seed, self.score_dominated, self.convention)
        return Scoring(lambda: self._true_front, *terms, self._boxed)

    def _measure(self, name: str, f: Floats, scoring: Scoring) -> float:
        return float(indicator_among(name, self.own_indicators).measure(self._in_units(f), scoring))

    def scores(self, names: Sequence[str], f: Floats, seed: int) -> Row:
        """The indicators of one population. A hypervolume is exact or sampled, by the number of objectives."""
        scoring = self._scoring(self.most_exact, self.samples, seed)
        row = {name: self._measure(name, f, scoring) for name in names}
        for name, entry in (self.own_indicators or {}).items():
            if not math.isfinite(row.get(name, 0)):
                raise ValueError(
                    f"the indicator {entry['function']} must return a finite number, not {row[name]}. "
                    f"It was given points of shape {scoring.members(f).shape}"
                )
        return row

    def further_curve(self, name: str, history: Sequence[Floats], checkpoints: int, samples: int) -> Row:
        """`<name>_curve_i` is another indicator after that many checkpoints. It has a gap where that is not finite."""
        scoring = self._scoring(MOST_EXACT_IN_CURVES, samples, 0)
        row: Row = {}
        for i in range(checkpoints + 1):
            f = history[i * (len(history) - 1) // checkpoints]
            row[f"{name}_curve_{i}"] = _rounded(self._measure(name, f, scoring)) if len(f) else None
        return row

    def curve(self, history: Sequence[Floats], checkpoints: int, samples: int) -> Row:
        """`curve_i` is the hypervolume after that many checkpoints, and `curve_error` the greatest standard error.

        All estimates share one seed, so their errors are much alike and do not shrink in a mean over runs.
        """
        scoring = self._scoring(MOST_EXACT_IN_CURVES, samples, 0)
        row: Row = {f"curve_{i}": None for i in range(checkpoints + 1)}
        error = 0.0
        for i in range(checkpoints + 1):
            if len(f := history[i * (len(history) - 1) // checkpoints]):
                value, stderr = scoring.volume_and_error(self._in_units(f), self.reference)
                error = max(error, stderr)
                row[f"curve_{i}"] = _rounded(value)
        return row | {"curve_error": float(f"{error:.2g}")}
