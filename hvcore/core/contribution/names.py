"""The names of the contribution algorithms. They are called like those of `hvcore.core.exact.names`."""

from hvcore.base.names import NameTable

#: Each returns one contribution per point.
CONTRIBUTION_ALGORITHMS = NameTable(
    "contribution algorithm",
    __name__,
    {
        "auto": "auto:contributions",
        "ihso": "ihso:contributions",
        "slicing": "slicing:contributions",
        "wfg": "wfg:contributions",
    },
)

#: Each returns the lowest index that ties with the least contribution, and its contribution.
LEAST_CONTRIBUTOR_ALGORITHMS = NameTable(
    "least-contributor algorithm",
    __name__,
    {
        "auto": "auto:least_contributor",
        "ihso": "ihso_least:least_contributor",
    },
)
