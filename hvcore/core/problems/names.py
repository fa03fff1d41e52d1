"""The names of the test problems and of the test fronts."""

from hvcore.base.names import NameTable

_ORIGINALS = {
    **{f"dtlz{number}": "hvcore.core.problems.dtlz:dtlz" for number in range(1, 8)},
    **{f"wfg{number}": "hvcore.core.problems.wfg:wfg" for number in range(1, 10)},
    **{f"zdt{number}": "hvcore.core.problems.zdt:zdt" for number in (1, 2, 3, 4, 6)},
} | {"dtlz4": "hvcore.core.problems.dtlz:dtlz4", "wfg1": "hvcore.core.problems.wfg:wfg1"}

#: Each is a function of (name, objectives, variables) and keyword-only options.
PROBLEMS = NameTable(
    "problem",
    _ORIGINALS
    | {f"minus_{name}": place for name, place in _ORIGINALS.items()}
    | {"knapsack": "hvcore.core.problems.knapsack:knapsack"},
)

_SURFACES = ("spherical", "linear", "degenerate", "discontinuous", "sphere", "simplex", "inverted")

#: Each is a function of (size, objectives, stream).
FRONTS = NameTable(
    "front",
    {name: f"hvcore.core.problems.fronts:{name}" for name in _SURFACES}
    | {
        "random": "hvcore.core.problems.random_front:random_front",
        "discontinuous_pool": "hvcore.core.problems.pool_front:discontinuous_pool",
    }
    | {name: f"hvcore.core.problems.pathological:{name}" for name in ("hso_worst", "wfg_worst")},
)
