"""The names of the test problems and of the test fronts."""

from typing import NamedTuple

from hvcore.base.names import NameTable


class Entry(NamedTuple):
    """What is known of a problem before its family's module is imported."""

    family: str
    module: str
    member: str  #: the problem's name in that module
    objectives: int | None
    negated: bool


def _family(module: str, members: str, *, objectives: int | None = None, suite: str = "") -> dict[str, Entry]:
    """`objectives` is for members that allow only that number, and `suite` for a family with several modules."""
    return {name: Entry(suite or module, module, name, objectives, negated=False) for name in members.split()}


_NEGATABLE = {
    **_family("dtlz", "dtlz1 dtlz2 dtlz3 dtlz4 dtlz5 dtlz6 dtlz7"),
    **_family("wfg", "wfg1 wfg2 wfg3 wfg4 wfg5 wfg6 wfg7 wfg8 wfg9"),
    **_family("zdt", "zdt1 zdt2 zdt3 zdt4 zdt6", objectives=2),
}

#: A family has one line: here, or above to have `minus_` versions too. `family.py` says what its module holds.
ENTRIES = {
    **_NEGATABLE,
    **{f"minus_{name}": entry._replace(negated=True) for name, entry in _NEGATABLE.items()},
    **_family("maf", "maf1 maf2 maf3 maf4 maf5 maf6 maf7 maf10 maf11 maf12 maf13"),
    **_family("maf_polygons", "maf8 maf9", suite="maf"),
    **_family("maf_large", "maf14 maf15", suite="maf"),
    **_family("knapsack", "knapsack"),
}

PROBLEMS = NameTable("problem", __name__, {name: f"{each.module}:{each.member}" for name, each in ENTRIES.items()})

_SURFACES = ("spherical", "linear", "degenerate", "discontinuous", "sphere", "simplex", "inverted")

#: Each is a function of (size, objectives, stream).
FRONTS = NameTable(
    "front",
    __name__,
    {name: f"fronts:{name}" for name in _SURFACES}
    | {
        "random": "random_front:random_front",
        "discontinuous_pool": "pool_front:discontinuous_pool",
        "discontinuous_thesis": "pool_front:discontinuous_thesis",
    }
    | {name: f"pathological:{name}" for name in ("hso_worst", "wfg_worst")},
)


def fixed_objectives(name: str) -> int | None:
    """The number of objectives that a problem must have, or None where it is free."""
    return ENTRIES[name].objectives if name in PROBLEMS else None
