"""hvcore's problems and its selection by hypervolume, for pymoo's algorithms."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from pymoo.core.population import Population
from pymoo.core.problem import Problem as PymooProblem
from pymoo.core.survival import Survival

from hvcore.api.contributions import least_contributor
from hvcore.api.problems import get_problem
from hvcore.api.ranking import nondominated_ranks
from hvcore.api.subsets import select_subset
from hvcore.base.arrays import Floats, Ints
from hvcore.base.options import check_value
from hvcore.core.emoa.engine.scaling import Reference, extent, rescaled
from hvcore.core.problems.functions import has_failed, total_violation
from hvcore.core.problems.problem import Problem
from hvcore.integrations.directions import front_along

_FRONT_POINTS = 1000
_NO_RANGE = 1e-32  # what pymoo's SMS-EMOA adds to a nadir, so that a constant objective has a range


class _Adapted(PymooProblem):
    def __init__(self, problem: Problem) -> None:
        sizes = {"n_var": problem.variables, "n_obj": problem.objectives, "n_ieq_constr": problem.constraints}
        super().__init__(**sizes, xl=problem.lower, xu=problem.upper, vtype=bool if problem.binary else float)
        self.original = problem
        self.searcher = "the algorithm"  # for messages
        self.failure = np.inf  # the least that any objective of a failed evaluation is
        self._failures = 0

    def _evaluate(self, x: Floats, out: dict[str, Any], *_: Any, **__: Any) -> None:
        if self.original.binary and not np.isin(x, (0, 1)).all():
            raise ValueError(f"{self.searcher} searches real variables, and {self.original.name} has bits")
        f, g = self.original.objectives_and_constraints(x)
        if not (np.isfinite(f).all() and np.isfinite(g).all()):
            failed = has_failed(f, g)
            # Finite ones all differ, as some measures of crowding cannot take a front of equal points.
            numbers = self._failures + np.arange(1, failed.sum() + 1)
            self._failures += len(numbers)
            f[failed] = self.failure * (1.0 + 1.0 / numbers[:, None])
            g[failed & (total_violation(g) == 0)] = self.failure
            g = np.fmin(g, self.failure)
        out["F"] = f
        if self.original.constraints:
            out["G"] = g

    def pareto_front(self, *args: Any, **options: Any) -> Floats | None:
        """Points of the true front. pymoo's own cache would answer every call as it did the first."""
        front: Floats | None = super().pareto_front(*args, **options | {"use_cache": False})
        return front

    def _calc_pareto_front(
        self,
        ref_dirs: ArrayLike | None = None,
        n_pareto_points: int = _FRONT_POINTS,
        n_points: int | None = None,
        **_: Any,
    ) -> Floats | None:
        """pymoo's problems take a count under either name, and first either that or the directions."""
        if not self.original.has_front:
            return None
        if ref_dirs is not None and np.ndim(ref_dirs):
            return front_along(self.original, ref_dirs)
        count: Any = next(each for each in (ref_dirs, n_points, n_pareto_points) if each is not None)
        return self.original.front(count)

    def ideal_point(self, *_: Any, **__: Any) -> Floats | None:
        """The true front's best values, which a sample would miss."""
        return None if self.original.ideal is None else self.original.ideal.copy()

    def nadir_point(self, *_: Any, **__: Any) -> Floats | None:
        """The true front's worst values, which a sample would miss."""
        return None if self.original.nadir is None else self.original.nadir.copy()


def to_pymoo(problem: Problem | str) -> Any:
    """A problem of hvcore, or its name, as a problem of pymoo, with its bounds, constraints and true front.

    `pareto_front` takes a number of points, or reference directions for one point along each. `ideal_point()` and
    `nadir_point()` are exact. A failed evaluation has inf in every objective.

    >>> to_pymoo(get_problem("maf1", objectives=5)).pareto_front(200).shape
    (200, 5)
    """
    return _Adapted(get_problem(problem) if isinstance(problem, str) else problem)


class HypervolumeSurvival(Survival):
    """SMS-EMOA's survival, for `SMSEMOA(survival=...)` and pymoo's other algorithms of one population.

    Whole fronts survive while they fit. The next loses its least contributor until it fits too. The reference point
    is `reference` in each objective, on a scale from the `ideal` to the `nadir` that the algorithm passes. The default
    is pymoo's own. Where it passes none, or one that an outlier has set, those fronts give the scale.

    Places that are left go to the least infeasible members, and last to failed ones, which have inf or NaN.
    The survivors come best front first. Each gets its `rank`, and tournaments go by that or by dominance alone.
    """

    def __init__(self, reference: float = 11.0) -> None:
        check_value("reference", reference, Reference)
        super().__init__(filter_infeasible=False)  # pymoo would put a failed member before an infeasible one
        self.reference = reference
        self._latest: Any = Population()

    @property
    def opt(self) -> Any:
        """The first front of the latest survivors, which NSGA-III asks its survival for."""
        return self._latest[self._latest.get("rank") == 0]

    def adapt(self) -> None:
        """Do nothing. RVEA calls this to move its survival's directions, and there are none."""

    def _scaled(self, front: Floats, contenders: Floats, f: Floats, ideal: Any, nadir: Any) -> Floats:
        """The front, on the scale of the given corners where they hold, and otherwise on that of the `contenders`."""
        least, span = extent(contenders)
        if ideal is None and nadir is None:
            return rescaled(front, least, span)
        greatest = contenders.max(axis=0)
        low = least if ideal is None else np.asarray(ideal, float)
        high = greatest if nadir is None else np.asarray(nadir, float)
        # pymoo takes its corners from all members, however bad.
        reach = self.reference * (greatest - least)
        is_outlying = (low < greatest - reach) | (high > least + reach)
        if is_outlying.any():
            is_outlying &= ((f == low) & (low < least) | (f == high) & (high > greatest)).any(axis=0)
        holds = np.isfinite(low) & np.isfinite(high) & (high > low + _NO_RANGE) & ~is_outlying
        low = np.where(holds, low, least)
        scaled = rescaled(front, low, np.where(holds, high - low, span))
        has_volume = (scaled < self.reference).all(axis=1).any()
        return scaled if has_volume else rescaled(front, least, span)

    def _kept(self, scaled: Floats, keep: int) -> Ints:
        if keep == len(scaled) - 1:
            return np.delete(np.arange(len(scaled)), least_contributor(scaled, self.reference))
        return select_subset(scaled, self.reference, keep, method="greedy_reduction")

    def _by_fronts(self, points: Floats, count: int, f: Floats, ideal: Any, nadir: Any) -> tuple[Ints, Ints]:
        """Up to `count` rows of `points`, best front first, and their ranks. `f` has the unusable members too."""
        ranks = nondominated_ranks(points)
        rows = ranks.argsort(kind="stable")
        if count < len(points) and (last := ranks[rows[count - 1]]) == ranks[rows[count]]:
            front = np.flatnonzero(ranks == last)
            safe = int(np.count_nonzero(ranks < last))
            scaled = self._scaled(points[front], points[ranks <= last], f, ideal, nadir)
            rows[safe:count] = front[self._kept(scaled, count - safe)]
        return rows[:count], ranks[rows[:count]]

    def _by_feasibility(self, pop: Any, count: int, f: Floats, ideal: Any, nadir: Any) -> tuple[Ints, Ints]:
        """`count` rows and their ranks, where some members may be infeasible or have failed."""
        violation, is_feasible = (each[:, 0] for each in pop.get("CV", "FEAS"))
        failed = ~((f < np.inf).all(axis=1) & (violation < np.inf))  # NaN too, which pymoo's problems may give
        is_usable = is_feasible & ~failed
        if np.isneginf(f[is_usable]).any():
            raise ValueError("a member has an objective of -inf. They must be finite, or +inf if its evaluation failed")
        rows = ranks = np.flatnonzero(is_usable)
        if len(rows):
            places, ranks = self._by_fronts(f[rows], count, f, ideal, nadir)
            rows = rows[places]
        others = np.lexsort((violation, failed))
        others = others[~is_usable[others]][: count - len(rows)]
        return np.append(rows, others), np.append(ranks, ranks.max(initial=-1) + 1 + np.arange(len(others)))

    def _do(
        self, problem: Any, pop: Any, *archive: Any, n_survive: int, ideal: Any = None, nadir: Any = None, **_: Any
    ) -> Any:
        if archive:
            raise TypeError("HypervolumeSurvival chooses one population, and cannot keep CTAEA's second archive")
        if not n_survive:
            return pop[:0]
        f = np.array([member.F for member in pop], float)
        if problem.has_constraints() or not np.isfinite(f).all():
            rows, ranks = self._by_feasibility(pop, n_survive, f, ideal, nadir)
        else:
            rows, ranks = self._by_fronts(f, n_survive, f, ideal, nadir)
        self._latest = pop[rows]
        for member, rank in zip(self._latest, ranks.tolist(), strict=True):
            # What the tournaments of NSGA-II, SPEA2 and U-NSGA-III read.
            data = member.data
            data["rank"] = data["SPEA_F"] = rank
            data["crowding"] = data["dist_to_niche"] = 0.0
        return self._latest
