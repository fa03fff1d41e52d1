"""The names of the contribution algorithms. They are called like those of `hvcore.exact.names`."""

from hvcore.base.names import NameTable

#: Each returns one contribution per point.
CONTRIBUTION_ALGORITHMS = NameTable(
    "contribution algorithm",
    {
        "auto": "hvcore.contribution.auto:contributions",
        "ihso": "hvcore.contribution.ihso:contributions",
        "slicing": "hvcore.contribution.slicing:contributions",
        "wfg": "hvcore.contribution.wfg:contributions",
    },
)

#: Each returns the lowest index that ties with the least contribution, and its contribution.
LEAST_CONTRIBUTOR_ALGORITHMS = NameTable(
    "least-contributor algorithm",
    {"auto": "hvcore.contribution.auto:least_contributor", "ihso": "hvcore.contribution.ihso_least:least_contributor"},
)
