"""The shared variation on whole tables of parents, for an optimiser that has a loop of its own in Python."""

import numpy as np

from hvcore.base.arrays import Floats, Words
from hvcore.core.emoa.engine.variation import Variation, breed
from hvcore.core.primitives.rows import copy_row
from hvcore.core.runtime.jit import kernel

_FIRST, _SECOND, _CHILD, _TWIN = range(4)


@kernel
def breed_rows(variation: Variation, first: Floats, second: Floats, twins: bool, stream: Words) -> None:
    """Replace each row of `first` by its child with that row of `second`, and if `twins` the latter by the other."""
    family = np.empty((_TWIN + 1, first.shape[1]))
    for row in range(len(first)):
        copy_row(first, row, family, _FIRST)
        copy_row(second, row, family, _SECOND)
        breed(variation, family, _FIRST, _SECOND, _CHILD, twins, stream)
        copy_row(family, _CHILD, first, row)
        if twins:
            copy_row(family, _TWIN, second, row)
