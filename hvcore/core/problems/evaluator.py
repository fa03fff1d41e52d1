"""The one compiled entry to every problem, built in or written in Python. It knows no family."""

from typing import NamedTuple

import numpy as np

from hvcore.base.arrays import Floats, Ints
from hvcore.core.runtime.addresses import VectorKernel, call_address
from hvcore.core.runtime.callback import call_python
from hvcore.core.runtime.jit import borrowing_kernel

#: The slots of a request to Python: the rows to evaluate, and the `id` of the object that does so.
START, STOP, CALLBACK = range(3)
_IN_PYTHON = 0


class Formula(NamedTuple):
    """The objectives of a built-in problem."""

    kernel: VectorKernel
    family: str = ""
    negated: bool = False


class Evaluator(NamedTuple):
    """A formula tied to the arrays that it reads and writes. Every problem has this type, so a loop compiles once."""

    address: int
    negated: bool
    table: Floats
    x: Floats
    f: Floats
    violation: Floats  #: the sum of each row's constraints that are above 0. It is never 0 for a failed evaluation
    scratch: Floats
    request: Ints


def make_evaluator(formula: Formula | None, table: Floats, x: Floats, objectives: int) -> Evaluator:
    """An evaluator of the rows of `x`. Without a `formula` it asks Python, and the caller must enter the `CALLBACK`."""
    return Evaluator(
        address=_IN_PYTHON if formula is None else formula.kernel.address,
        negated=formula is not None and formula.negated,
        table=table.flatten(),
        x=x,
        f=np.zeros((len(x), objectives)),
        violation=np.zeros(len(x)),
        scratch=np.empty(max(x.shape[1], objectives)),
        request=np.zeros(CALLBACK + 1, np.int64),
    )


@borrowing_kernel
def evaluate_rows(evaluator: Evaluator, start: int, stop: int) -> None:
    """Fill those rows of `f` and `violation` from the same rows of `x`."""
    if evaluator.address == _IN_PYTHON:
        evaluator.request[START] = start
        evaluator.request[STOP] = stop
        call_python(evaluator.request[CALLBACK])
        return
    f = evaluator.f
    for i in range(start, stop):
        call_address(evaluator.address, evaluator.x[i], f[i], evaluator.scratch, evaluator.table)
        if evaluator.negated:
            for k in range(f.shape[1]):
                f[i, k] = -f[i, k]
