"""What the five types of front look like, and how they lose points with their objectives (section 3.1)."""

from dataclasses import replace

from hvcore.replication.report.builders.populations import populations
from hvcore.replication.report.builders.summary import Value, summary
from hvcore.replication.report.plot import Plot
from hvcore.replication.report.source import Source
from hvcore.replication.report.table import Table

_SHARES = {"dominated_percent_min": "Least", "dominated_percent_mean": "Mean", "dominated_percent_max": "Most"}


def domination(source: Source) -> Table:
    """Each front's least, mean and greatest share, averaged over the fronts."""
    table = summary(
        source,
        down={"front": "Front", "objectives": "Objectives", "objectives_removed": "Removed"},
        values=[Value(name=name, heading=f"{word} %", style=".1f", rule="same_mean") for name, word in _SHARES.items()],
        by=["front", "objectives", "points", "objectives_removed"],
        sort=False,
    )
    table.data["dominated_percent_range"] = table.data["dominated_percent_max"] - table.data["dominated_percent_min"]
    return replace(table, compared=["front"])


def sample_fronts(source: Source) -> Plot:
    """A column for each type of front, and a row for each sample."""
    samples = source.records.assign(sample=[f"sample {run + 1}" for run in source.records["run"]], run=0)
    # From this side the degenerate curve, which lies in the plane f1 = f2, is not seen edge on.
    return populations(source.with_records(samples), down="sample", across="front", azimuth=15)
