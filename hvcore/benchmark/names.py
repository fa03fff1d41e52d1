"""The benchmark's pages, by the names of their rules."""

from hvcore.base.names import NameTable

#: `peers` is a function of the races' records and a folder. The others are functions of (seed, path).
PAGES = NameTable(
    "page of the benchmark",
    __name__,
    {
        "peers": "report:write_report",
        "peers-limits": "limits:write_limits",
        "peers-defaults": "defaults:write_defaults",
        "yardsticks": "yardsticks:write_yardsticks",
        "optimiser_speed": "optimiser_speed:write_optimiser_speed",
    },
)
