"""The names of the subset methods.

Each is a function of a `Choice` and keyword-only options, and gives k rows. `auto` and `optimal` give no dominated
row, and so fewer if k is more than the front needs.
"""

from hvcore.base.names import NameTable

SUBSET_METHODS = NameTable(
    "subset method",
    __name__,
    {
        "auto": "auto:auto",
        "greedy_reduction": "reduction:greedy_reduction",
        "greedy_addition": "addition:greedy_addition",
        "local_search": "local_search:local_search",
        "hype": "hype:hype",
        "random": "random:random_subset",
        "optimal": "optimal:optimal",
    },
)
