"""Random instances of the multi-objective 0/1 knapsack problem, drawn as PISA draws them."""

import numpy as np

from hvcore.base.arrays import Floats
from hvcore.base.options import Natural
from hvcore.core.primitives.random import make_stream
from hvcore.core.problems.evaluator import KNAPSACK, Formula
from hvcore.core.problems.problem import Problem
from hvcore.core.problems.sampling import unit_cube


def draw_items(items: int, objectives: int, instance: int) -> tuple[Floats, Floats]:
    """Each item's weights and profits: whole numbers from 10 to 100."""
    values = np.floor(10 + 91 * unit_cube(items, 2 * objectives, make_stream(instance)))
    return values[:, :objectives], values[:, objectives:]


def knapsack(name: str, objectives: int | None, variables: int | None, *, instance: Natural = 0) -> Problem:
    """By default 2 knapsacks and 400 items. Each knapsack holds half of its items' weight. `instance` is a seed.

    The chosen items are packed by falling best ratio of profit to weight, and the bits stay as they are.
    """
    objectives = objectives or 2
    items = variables or 400
    weights, profits = draw_items(items, objectives, instance)
    order = np.argsort(-(profits / weights).max(axis=1), kind="stable")
    totals = [0, *weights.sum(axis=0) / 2, *profits.sum(axis=0)]
    table = np.ascontiguousarray(np.vstack([np.column_stack([order, weights[order], profits[order]]), totals]))
    lower, upper = np.zeros(items), np.ones(items)
    return Problem(name, objectives, lower, upper, _formula=Formula(KNAPSACK), _table=table, binary=True)
