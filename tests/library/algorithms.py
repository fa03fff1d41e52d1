"""Every hypervolume algorithm, with each of its variants, as test parameters."""

import typing

import pytest

from hvcore.base.options import options_of
from hvcore.exact.names import HYPERVOLUME_ALGORITHMS


def _settings():
    for name in HYPERVOLUME_ALGORITHMS:
        variants = typing.get_args(options_of(HYPERVOLUME_ALGORITHMS[name]).get("variant"))
        yield from ({"algorithm": name, "variant": variant} for variant in variants)
        if not variants:
            yield {"algorithm": name}


each_algorithm = pytest.mark.parametrize("method", list(_settings()), ids=lambda method: "-".join(method.values()))
