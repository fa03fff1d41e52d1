"""The names of the contribution algorithms. They are called like those of `hvcore.core.exact.names`."""

from hvcore.base.names import NameTable

#: Each returns one contribution per point.
CONTRIBUTION_ALGORITHMS = NameTable(
    "contribution algorithm",
    {
        "auto": "hvcore.core.contribution.auto:contributions",
        "ihso": "hvcore.core.contribution.ihso:contributions",
        "slicing": "hvcore.core.contribution.slicing:contributions",
        "wfg": "hvcore.core.contribution.wfg:contributions",
    },
)

#: Each returns the lowest index that ties with the least contribution, and its contribution.
LEAST_CONTRIBUTOR_ALGORITHMS = NameTable(
    "least-contributor algorithm",
    {
        "auto": "hvcore.core.contribution.auto:least_contributor",
        "ihso": "hvcore.core.contribution.ihso_least:least_contributor",
    },
)
