"""The names of the hypervolume algorithms.

Each is a function of (points, ref, meter) and keyword-only options. It is given at least one
point, all minimised, finite and strictly below `ref`, in an array that it must not change.
"""

from hvcore.base.names import NameTable

HYPERVOLUME_ALGORITHMS = NameTable(
    "hypervolume algorithm",
    {
        "auto": "hvcore.exact.auto:auto",
        "wfg": "hvcore.exact.wfg:wfg",
    },
)
