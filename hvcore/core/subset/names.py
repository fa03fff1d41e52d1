"""The names of the subset methods. Each is a function of a `Choice` and keyword-only options."""

from hvcore.base.names import NameTable

SUBSET_METHODS = NameTable(
    "subset method",
    {
        "auto": "hvcore.core.subset.auto:auto",
        "greedy_reduction": "hvcore.core.subset.reduction:greedy_reduction",
        "greedy_addition": "hvcore.core.subset.addition:greedy_addition",
        "local_search": "hvcore.core.subset.local_search:local_search",
        "hype": "hvcore.core.subset.hype:hype",
        "random": "hvcore.core.subset.random:random_subset",
        "optimal": "hvcore.core.subset.optimal:optimal",
    },
)
