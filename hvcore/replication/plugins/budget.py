"""Running a user's optimiser within a budget of evaluations, and checking what it gives."""

import time
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from hvcore.api.optimisation import Snapshot
from hvcore.base.arrays import Floats, Ints
from hvcore.base.inputs import as_floats
from hvcore.core.problems.functions import has_failed, violation_with_failures
from hvcore.core.problems.problem import Problem
from hvcore.core.runtime.meter import TimeLimitExceeded
from hvcore.replication.plugins.variables import Evaluated

# Single precision, or six digits in a file, moves an objective by less than this share of its size.
_ROUNDING = 1e-5


class OverBudgetError(ValueError):
    """An optimiser asked for more evaluations than it was given."""


class _Account:
    """A problem that records its evaluations, and refuses them beyond the budget or the time limit."""

    def __init__(self, problem: Problem, evaluations: int, time_limit: float | None, seen: Evaluated) -> None:
        self._original = problem
        self._seen = seen
        self._budget = evaluations
        self._time_limit = time_limit
        self._start = time.perf_counter()
        self.spent = 0
        self.feasible = [np.empty((0, problem.objectives))]  # the objectives, which are all that comes back
        self.others = [np.empty((0, problem.objectives))]
        bounds: dict[str, Any] = {"lower": problem.lower.copy(), "upper": problem.upper.copy()}
        self.problem = replace(problem, _formula=None, _function=self._evaluate, **bounds)

    def _evaluate(self, x: Floats) -> Floats:
        if self._time_limit and time.perf_counter() - self._start > self._time_limit:
            raise TimeLimitExceeded(f"stopped at the time limit of {self._time_limit:g} s")
        if self.spent + len(x) > self._budget:
            raise OverBudgetError(f"it asked for {self.spent + len(x):,} evaluations, and has {self._budget:,}")
        self.spent += len(x)
        f, g = self._original.objectives_and_constraints(x)
        if not self._original.constraints and np.isfinite(f).all():
            self._seen.add(x, f)
            self.feasible.append(f)
            return f
        failed = has_failed(f, g)
        f[failed] = np.inf  # in every objective, so that any other point dominates it
        feasible = violation_with_failures(g, failed) == 0
        self._seen.add(x[feasible], f[feasible])
        self.feasible.append(f[feasible])
        self.others.append(f[~feasible])
        return np.hstack([f, g])


class Claims(NamedTuple):
    """The populations that an optimiser gave, beside the objectives of its evaluations."""

    source: str
    history: list[Snapshot]
    feasible: list[Floats]
    others: list[Floats]  #: of the infeasible and the failed

    def confirmed(self) -> list[Snapshot]:
        """The history, with each point as its evaluation gave it, and without the infeasible and the failed."""
        claimed = np.vstack([each.f for each in self.history])
        feasible, others = np.vstack(self.feasible), np.vstack(self.others)
        distances, rows = _nearest(feasible, claimed)
        to_others, _ = _nearest(others[np.isfinite(others).all(axis=1)], claimed)
        if np.isinf(others).any():
            to_others[np.isposinf(claimed).any(axis=1)] = 0.0
        if (is_strange := np.isinf(np.minimum(distances, to_others))).any():
            raise ValueError(
                f"{self.source} gave {claimed[is_strange.argmax()].tolist()}, which no evaluation did. An optimiser "
                "must give objectives, with their signs and units, from its own process's calls of the problem"
            )
        rows[distances > to_others] = -1
        parts = np.split(rows, np.cumsum([len(each.f) for each in self.history[:-1]], dtype=int))
        return [each._replace(f=feasible[part[part >= 0]]) for each, part in zip(self.history, parts, strict=True)]


def _nearest(evaluated: Floats, claimed: Floats) -> tuple[Floats, Ints]:
    """For each claimed point, the distance to an evaluated one within rounding, or else inf, and that one's row."""
    from scipy.spatial import KDTree  # slow to import, and reading the configuration does not need it

    distances, rows = np.full(len(claimed), np.inf), np.zeros(len(claimed), np.int64)
    finite = np.isfinite(claimed).all(axis=1)
    if len(evaluated) and finite.any():
        _, exponents = np.frexp(np.abs(claimed[finite]).max(axis=0))  # powers of two keep all points apart
        tree = KDTree(np.ldexp(evaluated, -exponents), balanced_tree=False, compact_nodes=False)
        scaled = np.ldexp(claimed[finite], -exponents)
        distances[finite], rows[finite] = tree.query(scaled, p=np.inf, distance_upper_bound=_ROUNDING)
    return distances, rows


def _as_population(given: Any, objectives: int, source: str) -> Floats:
    """A copy of what `source` gave, as rows of objectives. There may be none, if it found no feasible point."""
    if given is None:
        raise ValueError(f"{source} gave None, and not its population's objectives")
    f = as_floats(given, f"what {source} gave").copy()
    if f.shape[:1] == (0,):
        return np.empty((0, objectives))
    if f.ndim != 2 or f.shape[1] != objectives:
        raise ValueError(f"{source} gave the shape {f.shape}, and not a row of {objectives} objectives for each point")
    return f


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
) -> Claims:
    """The population after each number of evaluations in `marks`, of which the last is the budget.

    `search` returns its final objectives, or yields its current ones as often as it likes. In that case
    it is stopped at the budget, and the last that it yielded within it count.
    """
    account = _Account(problem, marks[-1], time_limit, seen)
    found = search(account.problem)
    history: list[Snapshot] = []
    latest = np.empty((0, problem.objectives))
    if isinstance(found, Iterator):
        has_yielded = False
        with suppress(OverBudgetError):
            for population in found:
                history += [Snapshot(mark, latest) for mark in marks[len(history) :] if mark < account.spent]
                latest = _as_population(population, problem.objectives, source)
                has_yielded = True
        if not has_yielded:
            raise ValueError(f"{source} yielded no population within its {marks[-1]:,} evaluations")
        history += [Snapshot(mark, latest) for mark in marks[len(history) :]]
    else:
        history = only_final(_as_population(found, problem.objectives, source), marks)
    if not len(history[-1].f) and not any(map(len, account.others)):
        raise ValueError(f"{source} gave no point, though none that it evaluated was infeasible")
    return Claims(source, history, account.feasible, account.others)
