"""The names of the test problems and of the test fronts."""

from hvcore.base.names import NameTable

_ORIGINALS = {
    **{f"dtlz{number}": "dtlz:dtlz" for number in range(1, 8)},
    **{f"wfg{number}": "wfg:wfg" for number in range(1, 10)},
    **{f"zdt{number}": "zdt:zdt" for number in (1, 2, 3, 4, 6)},
} | {"dtlz4": "dtlz:dtlz4", "wfg1": "wfg:wfg1"}

#: Each is a function of (name, objectives, variables) and keyword-only options.
PROBLEMS = NameTable(
    "problem",
    __name__,
    _ORIGINALS | {f"minus_{name}": place for name, place in _ORIGINALS.items()} | {"knapsack": "knapsack:knapsack"},
)

_SURFACES = ("spherical", "linear", "degenerate", "discontinuous", "sphere", "simplex", "inverted")

#: Each is a function of (size, objectives, stream).
FRONTS = NameTable(
    "front",
    __name__,
    {name: f"fronts:{name}" for name in _SURFACES}
    | {
        "random": "random_front:random_front",
        "discontinuous_pool": "pool_front:discontinuous_pool",
    }
    | {name: f"pathological:{name}" for name in ("hso_worst", "wfg_worst")},
)


def fixed_objectives(name: str) -> int | None:
    """The number of objectives that a problem must have, or None where it is free."""
    return 2 if PROBLEMS.module(name) == PROBLEMS.module("zdt1") else None
