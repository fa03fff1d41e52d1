"""The names of the hypervolume algorithms.

Each is a function of (points, ref, meter) and keyword-only options. It is given at least one
point, all minimised, finite and strictly below `ref`, in an array that it must not change.
"""

from hvcore.base.names import NameTable

HYPERVOLUME_ALGORITHMS = NameTable(
    "hypervolume algorithm",
    __name__,
    {
        "auto": "auto:auto",
        "inclusion_exclusion": "inclusion_exclusion:inclusion_exclusion",
        "lebmeasure": "lebmeasure:lebmeasure",
        "hso": "hso:hso",
        "hso_mdp": "hso:hso_mdp",
        "hso_mww": "hso:hso_mww",
        "sweep": "sweep:sweep",
        "fpl": "fpl:fpl",
        "fpl_mww": "fpl:fpl_mww",
        "hoy": "hoy:hoy",
        "iihso": "iihso:iihso",
        "wfg": "wfg:wfg",
    },
)
