"""Every hypervolume algorithm, with each of its variants, as test parameters."""

import typing

import numpy as np
import pytest

from hvcore.base.options import options_of
from hvcore.core.exact.names import HYPERVOLUME_ALGORITHMS


def _settings():
    yield {"algorithm": "fpl", "whole_base": True}
    yield {"algorithm": "hoy", "shortcuts": False}
    yield {"algorithm": "wfg", "shortcuts": False}
    yield {"algorithm": "wfg", "variant": "sorted", "shortcuts": False}
    yield {"algorithm": "iihso", "mww": False, "rank": False}
    for name in HYPERVOLUME_ALGORITHMS:
        variants = typing.get_args(options_of(HYPERVOLUME_ALGORITHMS[name]).get("variant"))
        yield from ({"algorithm": name, "variant": variant} for variant in variants)
        if not variants:
            yield {"algorithm": name}


each_algorithm = pytest.mark.parametrize(
    "method", list(_settings()), ids=lambda method: "-".join(map(str, method.values()))
)


def takes(method, points):
    """Whether the algorithm is meant for a set of this shape."""
    size, objectives = np.shape(points)
    if method == {"algorithm": "hoy", "shortcuts": False}:
        return objectives <= 12
    return {"sweep": objectives <= 3, "inclusion_exclusion": size <= 22}.get(method["algorithm"], True)
