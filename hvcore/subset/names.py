"""The names of the subset methods. Each is a function of a `Choice` and keyword-only options."""

from hvcore.base.names import NameTable

SUBSET_METHODS = NameTable(
    "subset method",
    {
        "auto": "hvcore.subset.auto:auto",
        "greedy_reduction": "hvcore.subset.reduction:greedy_reduction",
        "greedy_addition": "hvcore.subset.addition:greedy_addition",
        "local_search": "hvcore.subset.local_search:local_search",
        "hype": "hvcore.subset.hype:hype",
        "random": "hvcore.subset.random:random_subset",
        "optimal": "hvcore.subset.optimal:optimal",
    },
)
