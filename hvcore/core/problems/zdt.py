"""ZDT1 to ZDT4, ZDT6 and their Minus versions, with the true fronts of the originals."""

from functools import partial

import numpy as np

from hvcore.base.arrays import Floats, Words
from hvcore.core.problems.evaluator import ZDT, Formula
from hvcore.core.problems.problem import Problem
from hvcore.core.problems.sampling import onto_intervals
from hvcore.core.problems.zdt_kernel import second_objective

# The first objective's values on the front, where they are not all of [0, 1].
_INTERVALS = {
    3: [
        (0.0, 0.08300153492691162),
        (0.18222872802939982, 0.2577623633878302),
        (0.4093136748086568, 0.4538821040888302),
        (0.6183967944392658, 0.6525117038046625),
        (0.8233317983266328, 0.8518328654364139),
    ],
    6: [(0.28077531881536977, 1.0)],
}


def _sample(number: int, size: int, _stream: Words | None) -> Floats:
    firsts = onto_intervals(np.linspace(0.0, 1.0, size), _INTERVALS.get(number, [(0.0, 1.0)]))
    return np.array([(first, second_objective(number, first, 1.0)) for first in firsts])


def zdt(name: str, objectives: int | None, variables: int | None) -> Problem:
    """By default 30 variables, or 10 for ZDT4 and ZDT6."""
    number = int(name[-1])
    variables = variables or (30 if number <= 3 else 10)
    if objectives not in (None, 2):
        raise ValueError(f"{name} has 2 objectives, not {objectives}")
    if variables < 2:
        raise ValueError(f"{name} needs at least 2 variables, not {variables}")
    lower, upper = np.zeros(variables), np.ones(variables)
    if number == 4:
        lower[1:] = -5.0
        upper[1:] = 5.0
    if name.startswith("minus_"):
        return Problem(name, 2, lower, upper, _formula=Formula(ZDT, number, -1.0))
    ends = _sample(number, 2, None)
    return Problem(
        name, 2, lower, upper, ends.min(axis=0), ends.max(axis=0), Formula(ZDT, number), partial(_sample, number)
    )
