"""The one compiled entry to every problem, built in or written in Python."""

from typing import NamedTuple

from hvcore.base.arrays import Floats, Ints
from hvcore.core.problems.dtlz_kernel import evaluate_dtlz
from hvcore.core.problems.knapsack_kernel import evaluate_knapsack
from hvcore.core.problems.wfg_kernel import evaluate_wfg
from hvcore.core.problems.zdt_kernel import evaluate_zdt
from hvcore.core.runtime.callback import call_python
from hvcore.core.runtime.jit import kernel

PYTHON, DTLZ, WFG, ZDT, KNAPSACK = range(5)


class Formula(NamedTuple):
    """Which objectives to compute. Every problem has this one type, so a loop compiles once."""

    family: int
    number: int = 0
    sign: float = 1.0
    alpha: float = 1.0  # DTLZ4's bias
    position: int = 0  # WFG's position variables
    round_flat: bool = False  # WFG1 as PlatEMO has it


class Evaluator(NamedTuple):
    """A formula tied to the arrays that it reads and writes."""

    formula: Formula
    table: Floats  # the data of a knapsack instance
    x: Floats
    f: Floats
    scratch: Floats
    request: Ints  # for Python: the first row, the end, and the callback


@kernel
def evaluate_rows(evaluator: Evaluator, start: int, stop: int) -> None:
    """Fill those rows of `f` from the same rows of `x`."""
    formula, table, x, f, scratch, request = evaluator
    if formula.family == PYTHON:
        request[0] = start
        request[1] = stop
        call_python(request[2])
        return
    for i in range(start, stop):
        if formula.family == DTLZ:
            evaluate_dtlz(formula.number, formula.alpha, x[i], f[i], scratch)
        elif formula.family == WFG:
            evaluate_wfg(formula.number, formula.position, formula.round_flat, x[i], f[i], scratch)
        elif formula.family == KNAPSACK:
            evaluate_knapsack(table, x[i], f[i], scratch)
        else:
            evaluate_zdt(formula.number, x[i], f[i])
        for k in range(f.shape[1]):
            f[i, k] *= formula.sign
