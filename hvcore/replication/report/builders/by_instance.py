"""Tables with a row for each instance and a column for each algorithm, some of which may not have run there."""

from typing import Any

import pandas as pd

from hvcore.replication.report.builders.comparison import HEADINGS
from hvcore.replication.report.builders.significance import instance_with_population
from hvcore.replication.report.source import Source
from hvcore.replication.runs.run import Row

#: What stands for an algorithm that has no run on an instance.
ABSENT = "n/a"


def headings_of(source: Source) -> list[str]:
    """The keys of an instance, and then the algorithms."""
    return [*(HEADINGS[key] for key in instance_with_population(source)), *source.labels.values()]


def stub_of(source: Source, place: Row) -> list[str]:
    """The cells that name an instance's row."""
    keys = instance_with_population(source)
    return [source.words(key, place[key]) if key == "problem" else str(place[key]) for key in keys]


def shared_by_all(data: pd.DataFrame, keys: list[str]) -> Any:
    """For each row of long data, whether every algorithm of the data has a row with the same keys."""
    return data.groupby(keys)["algorithm"].transform("nunique") == data["algorithm"].nunique()
