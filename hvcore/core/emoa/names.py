"""The names of the optimisers.

Each is a function of a `Setup` and keyword-only options, and returns a `Search`.
"""

from hvcore.base.names import NameTable

_BY_MODULE = {
    "ar_moea.optimiser": ("ar_moea",),
    "bce_ibea": ("bce_ibea",),
    "eps_moea": ("eps_moea",),
    "fv_moea": ("fv_moea",),
    "gfm_moea.optimiser": ("gfm_moea",),
    "hvea": ("hvea",),
    "hype": ("hype", "hype_fast", "hype_uniform"),
    "ibea": ("ibea",),
    "nsga2": ("nsga2",),
    "r2hca.optimiser": ("r2hca",),
    "random_selection": ("random_selection",),
    "rhv": ("rhv", "rhv_uniform"),
    "shv": ("shv",),
    "sibea": ("sibea",),
    "sms_emoa": ("sms_emoa",),
    "spam": ("spam",),
    "spea2": ("spea2", "spea2_sde"),
    "whype": ("whype",),
}

OPTIMISERS = NameTable(
    "optimiser",
    {name: f"hvcore.core.emoa.algorithms.{module}:{name}" for module, names in _BY_MODULE.items() for name in names},
)
