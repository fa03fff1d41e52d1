"""The names of the hypervolume algorithms.

Each is a function of (points, ref, meter) and keyword-only options. It is given at least one
point, all minimised, finite and strictly below `ref`, in an array that it must not change.
"""

from hvcore.base.names import NameTable

HYPERVOLUME_ALGORITHMS = NameTable(
    "hypervolume algorithm",
    {
        "auto": "hvcore.core.exact.auto:auto",
        "inclusion_exclusion": "hvcore.core.exact.inclusion_exclusion:inclusion_exclusion",
        "lebmeasure": "hvcore.core.exact.lebmeasure:lebmeasure",
        "hso": "hvcore.core.exact.hso:hso",
        "hso_mdp": "hvcore.core.exact.hso:hso_mdp",
        "hso_mww": "hvcore.core.exact.hso:hso_mww",
        "sweep": "hvcore.core.exact.sweep:sweep",
        "fpl": "hvcore.core.exact.fpl:fpl",
        "fpl_mww": "hvcore.core.exact.fpl:fpl_mww",
        "hoy": "hvcore.core.exact.hoy:hoy",
        "iihso": "hvcore.core.exact.iihso:iihso",
        "wfg": "hvcore.core.exact.wfg:wfg",
    },
)
