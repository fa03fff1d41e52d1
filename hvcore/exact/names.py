"""The names of the hypervolume algorithms.

Each is a function of (points, ref, meter) and keyword-only options. It is given at least one
point, all minimised, finite and strictly below `ref`, in an array that it must not change.
"""

from hvcore.base.names import NameTable

HYPERVOLUME_ALGORITHMS = NameTable(
    "hypervolume algorithm",
    {
        "auto": "hvcore.exact.auto:auto",
        "inclusion_exclusion": "hvcore.exact.inclusion_exclusion:inclusion_exclusion",
        "lebmeasure": "hvcore.exact.lebmeasure:lebmeasure",
        "hso": "hvcore.exact.hso:hso",
        "hso_mdp": "hvcore.exact.hso:hso_mdp",
        "hso_mww": "hvcore.exact.hso:hso_mww",
        "sweep": "hvcore.exact.sweep:sweep",
        "fpl": "hvcore.exact.fpl:fpl",
        "fpl_mww": "hvcore.exact.fpl:fpl_mww",
        "hoy": "hvcore.exact.hoy:hoy",
        "iihso": "hvcore.exact.iihso:iihso",
        "wfg": "hvcore.exact.wfg:wfg",
    },
)
