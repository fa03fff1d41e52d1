"""A problem: bounds, objectives to minimise, and what is known of its front."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from hvcore.base.arrays import Floats
from hvcore.base.inputs import as_floats
from hvcore.base.labels import aligned
from hvcore.base.options import Count, Natural, check_value
from hvcore.core.primitives.random import make_stream
from hvcore.core.problems.evaluator import CALLBACK, START, STOP, Formula, evaluate_rows, make_evaluator
from hvcore.core.problems.family import FrontSampler
from hvcore.core.problems.functions import (
    Joined,
    RowByRow,
    has_failed,
    is_mistaken,
    total_violation,
    violation_with_failures,
)


@dataclass(frozen=True, eq=False)
class Problem:
    """Objectives to minimise over a box. Get one from `get_problem` or `Problem.from_function`.

    `ideal` and `nadir` are the true front's best and worst values, or None where not known.
    The variables of a `binary` problem are 0 or 1. A vector is feasible if all its `constraints` are at most 0.
    """

    name: str
    objectives: int
    lower: Floats = field(repr=False)
    upper: Floats = field(repr=False)
    ideal: Floats | None = field(default=None, repr=False)
    nadir: Floats | None = field(default=None, repr=False)
    _formula: Formula | None = field(default=None, repr=False)  # without one, `_function` gives the objectives
    _sampler: FrontSampler | None = field(default=None, repr=False)
    _function: Callable[[Floats], ArrayLike] | None = field(default=None, repr=False)
    _table: Floats = field(default_factory=lambda: np.empty(0), repr=False)
    binary: bool = field(default=False, repr=False)
    constraints: int = field(default=0, repr=False)
    #: Whether `front` samples only a part of the true front, which is the part that the literature measures against.
    front_is_partial: bool = field(default=False, repr=False)

    @classmethod
    def from_function(
        cls,
        function: Callable[[Floats], Any],
        lower: ArrayLike,
        upper: ArrayLike,
        *,
        objectives: int | None = None,
        vectorised: bool = False,
        binary: bool = False,
        constraints: int = 0,
    ) -> "Problem":
        """A problem whose `function` maps one vector, or if `vectorised` rows of them, to objectives.

        Without `objectives`, the function is called once at the middle of the box to count them, or at
        `lower` if the problem is `binary`. Its bounds must then be 0 and 1.

        With `constraints=k` it also gives k values, which are feasible at or below 0. It may return a pair of the
        objectives and those values, or all in one sequence with the objectives first.

        A function whose evaluation fails gives +inf for any objective. NaN or -inf raises `ValueError`, unless the
        vector has failed or is infeasible anyway.

        >>> ring = Problem.from_function(lambda x: (x, [1 - x @ x]), [0, 0], [2, 2], constraints=1)
        >>> ring.objectives, ring.objectives_and_constraints([0.5, 0.5])
        (2, (array([0.5, 0.5]), array([0.5])))
        """
        check_value("constraints", constraints, Natural)
        _, (lower, upper) = aligned(lower=lower, upper=upper)
        low = as_floats(lower, "lower").copy()
        high = as_floats(upper, "upper").copy()
        if low.ndim != 1 or low.size == 0 or low.shape != high.shape:
            raise ValueError(
                f"lower and upper must be vectors of one length, not of shapes {low.shape} and {high.shape}"
            )
        faulty = ~(np.isfinite(low) & np.isfinite(high) & (low <= high))
        if faulty.any():
            at = faulty.argmax()
            raise ValueError(f"variable {at} needs finite bounds with lower <= upper, not {low[at]} and {high[at]}")
        if binary and ((low != 0).any() or (high != 1).any()):
            raise ValueError("a binary problem needs the bounds 0 and 1 for every variable")

        name = getattr(function, "__name__", type(function).__name__)
        if constraints:
            function = Joined(function, int(constraints), name)
        by_rows = function if vectorised else RowByRow(function)
        if objectives is None:
            probe = low if binary else (low + high) / 2
            values = as_floats(by_rows(np.array([probe])), f"the result of {name}").size
            if 0 < values <= constraints:
                raise ValueError(f"{name} gave {values} values, and {constraints} constraints leave no objective")
            objectives = values - constraints
        check_value("objectives", objectives, Count)
        return cls(
            name, int(objectives), low, high, _function=by_rows, binary=bool(binary), constraints=int(constraints)
        )

    @property
    def variables(self) -> int:
        """The number of decision variables."""
        return len(self.lower)

    @property
    def has_front(self) -> bool:
        """Whether the true front is known, so that `front` gives points of it."""
        return self._sampler is not None

    @property
    def family(self) -> str:
        """The suite of a built-in problem, such as "dtlz". It is empty for a function of the user's."""
        return "" if self._formula is None else self._formula.family

    @property
    def negated(self) -> bool:
        """Whether this is the `minus_` version of a built-in problem."""
        return self._formula is not None and self._formula.negated

    def evaluate(self, x: ArrayLike) -> Floats:
        """The objectives of each row of `x`, or of a single vector."""
        f, _ = self.objectives_and_constraints(x)
        return f

    def objectives_and_constraints(self, x: ArrayLike) -> tuple[Floats, Floats]:
        """The objectives and the constraints' values of each row of `x`, or of a single vector."""
        given = as_floats(x, "x")
        if given.ndim not in (1, 2) or given.shape[-1] != self.variables:
            raise ValueError(f"x has shape {given.shape}, but {self.name} has {self.variables} variables")
        rows = np.array(given, ndmin=2, order="C")
        outside = ~((self.lower <= rows) & (rows <= self.upper))
        if outside.any():
            row, column = np.argwhere(outside)[0]
            bounds = f"[{self.lower[column]:g}, {self.upper[column]:g}]"
            raise ValueError(f"x[{row}, {column}] is {rows[row, column]}, outside the bounds {bounds}")
        if self.binary and (rows % 1).any():
            row, column = np.argwhere(rows % 1)[0]
            raise ValueError(f"x[{row}, {column}] is {rows[row, column]}, but the variables of {self.name} are 0 or 1")
        binding = Binding(self, rows)
        if len(rows):
            evaluate_rows(binding.evaluator, 0, len(rows))
        shape = given.shape[:-1]
        return binding.evaluator.f.reshape(*shape, self.objectives), binding.g.reshape(*shape, self.constraints)

    def front(self, size: int, *, seed: int | None = 0) -> Floats:
        """`size` points of the true front: in order along a curve, or at random on a surface."""
        check_value("size", size, Count)
        if self._sampler is None:
            raise ValueError(f"the true front of {self.name} with {self.objectives} objectives is not known")
        return self._sampler(int(size), make_stream(seed))


class Binding:
    """A problem tied to an array of vectors. Keep it for as long as a kernel uses its `evaluator`."""

    def __init__(self, problem: Problem, x: Floats) -> None:
        self._problem = problem
        self.evaluator = make_evaluator(problem._formula, problem._table, x, problem.objectives)
        self.evaluator.request[CALLBACK] = id(self)
        self.g = np.zeros((len(x), problem.constraints))
        self._has_met_failure = False

    def __call__(self) -> None:
        """Serve a kernel's request to evaluate a Python function."""
        problem = self._problem
        rows = slice(self.evaluator.request[START], self.evaluator.request[STOP])
        assert problem._function is not None
        x = self.evaluator.x[rows]
        values = as_floats(problem._function(x.copy()), f"the result of {problem.name}")
        shape = (len(x), problem.objectives + problem.constraints)
        if values.shape != shape:
            raise ValueError(f"{problem.name} gave shape {values.shape} for {len(x)} vectors, not {shape}")
        self.evaluator.f[rows] = values[:, : problem.objectives]
        if problem.constraints:
            self.g[rows] = values[:, problem.objectives :]
        if np.isfinite(values).all():
            if problem.constraints or self._has_met_failure:  # otherwise all violations are still 0
                self.evaluator.violation[rows] = total_violation(self.g[rows])
            return
        self._has_met_failure = True
        f, g = self.evaluator.f[rows], self.g[rows]
        if (mistaken := is_mistaken(f, g)).any():
            row = mistaken.argmax()
            what = "objectives and constraints" if problem.constraints else "objectives"
            advice = f"{what} must be finite, or +inf for a failed evaluation"
            raise ValueError(f"{problem.name} gave {values[row]} at x = {x[row]}; {advice}")
        self.evaluator.violation[rows] = violation_with_failures(g, has_failed(f, g))
