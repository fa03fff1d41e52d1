"""hvcore's problems and its selection by hypervolume, for pymoo's algorithms."""

from typing import Any

import numpy as np
from pymoo.core.problem import Problem as PymooProblem
from pymoo.core.survival import Survival

from hvcore.api.contributions import least_contributor
from hvcore.api.problems import get_problem
from hvcore.api.ranking import nondominated_ranks
from hvcore.api.subsets import select_subset
from hvcore.base.arrays import Floats, Ints
from hvcore.base.options import check_value
from hvcore.core.emoa.engine.scaling import Reference
from hvcore.core.problems.problem import Problem
from hvcore.integrations.fronts import whole_fronts_first

_FRONT_POINTS = 1000


class _Adapted(PymooProblem):
    def __init__(self, problem: Problem) -> None:
        sizes = {"n_var": problem.variables, "n_obj": problem.objectives, "n_ieq_constr": problem.constraints}
        super().__init__(**sizes, xl=problem.lower, xu=problem.upper)
        self.original = problem
        self.searcher = "the algorithm"  # for messages

    def _evaluate(self, x: Floats, out: dict[str, Any], *_: Any, **__: Any) -> None:
        if self.original.binary and not np.isin(x, (0, 1)).all():
            raise ValueError(f"{self.searcher} searches real variables, and {self.original.name} has bits")
        out["F"], constraints = self.original.objectives_and_constraints(x)
        if self.original.constraints:
            out["G"] = constraints

    def _calc_pareto_front(self, n_pareto_points: int = _FRONT_POINTS, **_: Any) -> Floats | None:
        return self.original.front(n_pareto_points) if self.original.has_front else None


def to_pymoo(problem: Problem | str) -> Any:
    """One of hvcore's problems, or its name, as one of pymoo's, with its bounds, constraints and true front.

    >>> to_pymoo(get_problem("maf1", objectives=5)).pareto_front(200).shape
    (200, 5)
    """
    return _Adapted(get_problem(problem) if isinstance(problem, str) else problem)


class HypervolumeSurvival(Survival):
    """SMS-EMOA's survival, for `SMSEMOA(survival=...)` and any other algorithm that takes one.

    Whole fronts survive while they fit. The next loses its least contributor until it fits too. That front is first
    scaled to run from 0 to 1, and the reference point is `reference` in each objective. The default is pymoo's own.

    Each survivor gets its `rank`, and a `crowding` of 0, so that NSGA-II's tournaments go by dominance alone.
    pymoo fills any places that are left with the least infeasible members.
    """

    def __init__(self, reference: float = 11.0) -> None:
        check_value("reference", reference, Reference)
        super().__init__(filter_infeasible=True)
        self.reference = reference

    def _kept(self, front: Floats, keep: int) -> Ints:
        spans = np.ptp(front, axis=0)
        scaled = (front - front.min(axis=0)) / np.where(spans > 0, spans, 1.0)
        if keep == len(front) - 1:
            return np.delete(np.arange(len(front)), least_contributor(scaled, self.reference))
        return select_subset(scaled, self.reference, keep, method="greedy_reduction")

    def _do(self, _problem: Any, pop: Any, *_: Any, n_survive: int, **__: Any) -> Any:
        f = np.array([member.F for member in pop], float)
        ranks = nondominated_ranks(f)
        rows = whole_fronts_first(ranks, n_survive, lambda front, keep: self._kept(f[front], keep))
        for member, rank in zip(pop[rows], ranks[rows].tolist(), strict=True):
            member.data.update(rank=rank, crowding=0.0)
        return pop[rows]
