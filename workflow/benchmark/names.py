"""What the benchmark's jobs do, by the names of their rules."""

from hvcore.base.names import NameTable

#: The last four are functions of (seed, path), and write one page each.
JOBS = NameTable(
    "job of the benchmark",
    __name__,
    {
        "race": "cells:write_race",
        "peers": "report:write_report",
        "peers-archive": "archive:archive_races",
        "peers-regenerate": "archive:regenerate",
        "peers-limits": "limits:write_limits",
        "peers-defaults": "defaults:write_defaults",
        "yardsticks": "yardsticks:write_yardsticks",
        "optimiser_speed": "optimiser_speed:write_optimiser_speed",
    },
)
