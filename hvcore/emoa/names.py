"""The names of the optimisers.

Each is a function of a `Setup` and keyword-only options, and returns a `Search`.
"""

from hvcore.base.names import NameTable

OPTIMISERS = NameTable(
    "optimiser",
    {
        "nsga2": "hvcore.emoa.nsga2:nsga2",
        "r2hca": "hvcore.emoa.r2hca:r2hca",
        "sms_emoa": "hvcore.emoa.sms_emoa:sms_emoa",
    },
)
