"""What a family of problems is written with. A family is one module here and one line in `names.py`.

For each of its problems the module has a callable of that name, which takes `(name, objectives, variables)`
and keyword-only options, and returns a `Definition`. The two counts are None where the user gave none.

The objectives come from a `@VectorKernel` function of `(x, f, scratch, table)`, which writes those of the
vector `x` to `f`. `scratch` is as long as the longer of the two, and `table` is the definition's, flattened.
"""

from collections.abc import Callable
from typing import NamedTuple, TypeAlias

import numpy as np

from hvcore.base.arrays import Floats, Words
from hvcore.core.problems.evaluator import Formula, evaluate_rows, make_evaluator
from hvcore.core.runtime.addresses import VectorKernel

#: Gives that many points of a true front. It must pickle, as a `partial` of a module's function does.
FrontSampler: TypeAlias = Callable[[int, Words], Floats]

_NO_TABLE = np.empty(0)


class Front(NamedTuple):
    """What is known of a true front."""

    ideal: Floats | None = None
    nadir: Floats | None = None
    sampler: FrontSampler | None = None
    is_partial: bool = False  #: whether other points than the sampler's are optimal too


class Definition(NamedTuple):
    """One problem at one size."""

    kernel: VectorKernel
    objectives: int
    lower: Floats
    upper: Floats
    front: Front = Front()
    negated_front: Front = Front()  #: that of the `minus_` version, in its own negated values
    table: Floats = _NO_TABLE  #: the options or data that the kernel reads
    binary: bool = False


def check_at_least(name: str, what: str, least: int, given: int) -> None:
    """Raise if a problem has too few objectives or variables."""
    if given < least:
        raise ValueError(f"{name} needs at least {least} {what}, not {given}")


def objectives_at(kernel: VectorKernel, x: Floats, objectives: int, table: Floats = _NO_TABLE) -> Floats:
    """A kernel's objectives for each row of `x`, for a front that is known by its variables."""
    evaluator = make_evaluator(Formula(kernel), table, np.ascontiguousarray(x, np.float64), objectives)
    evaluate_rows(evaluator, 0, len(x))
    return evaluator.f
