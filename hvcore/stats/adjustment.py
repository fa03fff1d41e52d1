"""P-values that allow for the number of tests."""

import gc
from collections.abc import Sequence


def holm(p_values: Sequence[float]) -> list[float]:
    """Holm's step-down adjustment, which bounds the chance of any false rejection among some tests.

    >>> holm([0.01, 0.04, 0.03])
    [0.03, 0.06, 0.06]
    """
    from statsmodels.stats.multitest import multipletests

    if not p_values:
        return []
    gc.freeze()  # statsmodels collects all garbage in each call, which takes a thousand times as long as the sums
    try:
        return [float(each) for each in multipletests(p_values, method="holm")[1]]
    finally:
        gc.unfreeze()
