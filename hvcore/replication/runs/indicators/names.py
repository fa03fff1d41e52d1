"""The names of the indicators. Each is also that of its column in the records."""

from typing import cast

from hvcore.base.names import NameTable
from hvcore.replication.runs.indicators.indicator import Indicator

INDICATORS = NameTable(
    "indicator",
    __name__,
    {
        "hypervolume": "volumes:HYPERVOLUME",
        "hypervolume_lattice": "volumes:LATTICE",
        "igd": "distances:IGD",
        "igd_plus": "distances:IGD_PLUS",
        "gd": "distances:GD",
        "epsilon_additive": "distances:EPSILON",
    },
)


def indicator_named(name: str) -> Indicator:
    """The indicator of that name."""
    return cast(Indicator, INDICATORS[name])
