"""The names of the optimisers.

Each is a function of a `Setup` and keyword-only options, and returns a `Search`.
"""

from hvcore.base.names import NameTable

OPTIMISERS = NameTable(
    "optimiser",
    __name__,
    {
        "ar_moea": "algorithms.ar_moea.optimiser:ar_moea",
        "auto": "algorithms.auto:auto",
        "bce_ibea": "algorithms.bce_ibea:bce_ibea",
        "eps_moea": "algorithms.eps_moea:eps_moea",
        "fv_moea": "algorithms.fv_moea:fv_moea",
        "gfm_moea": "algorithms.gfm_moea.optimiser:gfm_moea",
        "hvea": "algorithms.hvea:hvea",
        "hype": "algorithms.hype:hype",
        "hype_fast": "algorithms.hype:hype_fast",
        "hype_uniform": "algorithms.hype:hype_uniform",
        "ibea": "algorithms.ibea:ibea",
        "moead": "algorithms.moead:moead",
        "nsga2": "algorithms.nsga2:nsga2",
        "nsga3": "algorithms.nsga3.optimiser:nsga3",
        "pisa_hype": "algorithms.pisa_hype:pisa_hype",
        "r2hca": "algorithms.r2hca.optimiser:r2hca",
        "random_selection": "algorithms.random_selection:random_selection",
        "rhv": "algorithms.rhv:rhv",
        "rhv_uniform": "algorithms.rhv:rhv_uniform",
        "rvea": "algorithms.rvea:rvea",
        "shv": "algorithms.shv:shv",
        "sibea": "algorithms.sibea:sibea",
        "sms_emoa": "algorithms.sms_emoa:sms_emoa",
        "spam": "algorithms.spam:spam",
        "spea2": "algorithms.spea2:spea2",
        "spea2_sde": "algorithms.spea2:spea2_sde",
        "whype": "algorithms.whype:whype",
    },
)
