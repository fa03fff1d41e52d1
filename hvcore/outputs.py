"""What a table or a figure of your own can use. `build: mine.py:function` names it in the configuration.

The function gets a `Source` and its options. For a table it returns a DataFrame or a `Table`, and for a figure a
matplotlib Figure or a `Plot`. This module loads pandas and matplotlib, which the rest of the library does without.
"""

from hvcore.replication.report.builders.lines import lines
from hvcore.replication.report.builders.summary import summary
from hvcore.replication.report.machines import same_time
from hvcore.replication.report.plot import Plot, add_legend, label_axes, panels
from hvcore.replication.report.rules import not_comparable, other_hardware, same_mean, same_value, within_factor
from hvcore.replication.report.source import Source
from hvcore.replication.report.table import Column, Table

__all__ = [
    "Column",
    "Plot",
    "Source",
    "Table",
    "add_legend",
    "label_axes",
    "lines",
    "not_comparable",
    "other_hardware",
    "panels",
    "same_mean",
    "same_time",
    "same_value",
    "summary",
    "within_factor",
]
