"""The names of the optimisers.

Each is a function of a `Setup` and keyword-only options, and returns a `Search`.
"""

from hvcore.base.names import NameTable

OPTIMISERS = NameTable(
    "optimiser",
    {
        **{name: f"hvcore.emoa.hype:{name}" for name in ("hype", "hype_fast", "hype_uniform")},
        "ibea": "hvcore.emoa.ibea:ibea",
        "nsga2": "hvcore.emoa.nsga2:nsga2",
        "r2hca": "hvcore.emoa.r2hca:r2hca",
        "random_selection": "hvcore.emoa.random_selection:random_selection",
        **{name: f"hvcore.emoa.rhv:{name}" for name in ("rhv", "rhv_uniform")},
        "shv": "hvcore.emoa.shv:shv",
        "sms_emoa": "hvcore.emoa.sms_emoa:sms_emoa",
        "spea2": "hvcore.emoa.spea2:spea2",
    },
)
