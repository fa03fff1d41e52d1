"""Running a user's optimiser within a budget of evaluations, and checking what it gives."""

import time
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import replace
from typing import Any

import numpy as np

from hvcore.api.optimisation import Snapshot
from hvcore.base.arrays import Floats
from hvcore.base.inputs import as_floats
from hvcore.core.problems.functions import total_violation
from hvcore.core.problems.problem import Problem
from hvcore.core.runtime.meter import TimeLimitExceeded
from hvcore.replication.plugins.variables import Evaluated


class OverBudgetError(ValueError):
    """An optimiser asked for more evaluations than it was given."""


class _Account:
    """A problem that counts its evaluations, and refuses them beyond the budget or the time limit."""

    def __init__(self, problem: Problem, evaluations: int, time_limit: float | None, seen: Evaluated) -> None:
        self._original = problem
        self._seen = seen
        self._budget = evaluations
        self._time_limit = time_limit
        self._start = time.perf_counter()
        self.spent = 0
        self._is_feasible: dict[bytes, bool] = {}  # by the objectives, which are all that an optimiser gives back
        bounds: dict[str, Any] = {"lower": problem.lower.copy(), "upper": problem.upper.copy()}
        self.problem = replace(problem, _formula=None, _function=self._evaluate, **bounds)

    def _evaluate(self, x: Floats) -> Floats:
        if self._time_limit and time.perf_counter() - self._start > self._time_limit:
            raise TimeLimitExceeded(f"stopped at the time limit of {self._time_limit:g} s")
        if self.spent + len(x) > self._budget:
            raise OverBudgetError(f"it asked for {self.spent + len(x):,} evaluations, and has {self._budget:,}")
        self.spent += len(x)
        f, g = self._original.objectives_and_constraints(x)
        if not self._original.constraints:
            self._seen.add(x, f)
            return f
        feasible = total_violation(g) == 0
        self._seen.add(x[feasible], f[feasible])
        for point, is_feasible in zip(f, feasible, strict=True):
            self._is_feasible[point.tobytes()] = is_feasible or self._is_feasible.get(point.tobytes(), False)
        return np.hstack([f, g])

    def feasible_among(self, given: Any, source: str) -> Floats:
        """The objectives that `source` gave, without those of infeasible vectors."""
        f = checked_population(given, self._original.objectives, source)
        if not self._original.constraints:
            return f
        if strange := [point for point in f if point.tobytes() not in self._is_feasible]:
            raise ValueError(f"{source} gave {strange[0].tolist()}, which no evaluation did, so it may be infeasible")
        return f[[self._is_feasible[point.tobytes()] for point in f]]


def checked_population(given: Any, objectives: int, source: str) -> Floats:
    """A copy of the objectives that `source` gave, if they can be scored."""
    if given is None:
        raise ValueError(f"{source} gave None, and not its population's objectives")
    f = as_floats(given, f"what {source} gave").copy()
    if f.ndim != 2 or f.shape[1] != objectives or not len(f):
        raise ValueError(f"{source} gave the shape {f.shape}, and not a row of {objectives} objectives for each point")
    if not np.isfinite(f).all():
        row = np.argmin(np.isfinite(f).all(axis=1))
        raise ValueError(f"{source} gave {f[row].tolist()} as point {row + 1}; objectives must be finite")
    return f


def only_final(f: Floats, marks: list[int]) -> list[Snapshot]:
    """The history of a run of which only the end is known. The other snapshots have no points."""
    return [*(Snapshot(mark, f[:0]) for mark in marks[:-1]), Snapshot(marks[-1], f)]


def run_within(
    search: Callable[[Problem], Any],
    source: str,
    problem: Problem,
    marks: list[int],
    time_limit: float | None,
    seen: Evaluated,
) -> list[Snapshot]:
    """The population after each number of evaluations in `marks`, of which the last is the budget.

    `search` returns its final objectives, or yields its current ones as often as it likes. In that case
    it is stopped at the budget, and the last that it yielded within it count.
    """
    account = _Account(problem, marks[-1], time_limit, seen)
    found = search(account.problem)
    if not isinstance(found, Iterator):
        return only_final(account.feasible_among(found, source), marks)
    history: list[Snapshot] = []
    latest = np.empty((0, problem.objectives))
    has_yielded = False
    with suppress(OverBudgetError):
        for population in found:
            history += [Snapshot(mark, latest) for mark in marks[len(history) :] if mark < account.spent]
            latest = account.feasible_among(population, source)
            has_yielded = True
    if not has_yielded:
        raise ValueError(f"{source} yielded no population within its {marks[-1]:,} evaluations")
    return history + [Snapshot(mark, latest) for mark in marks[len(history) :]]
