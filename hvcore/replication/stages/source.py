"""The records that a table, a figure or its tests are made from."""

from dataclasses import replace

import pandas as pd

from hvcore.replication.report.measures import select
from hvcore.replication.report.source import Source
from hvcore.replication.runs.folders import Folder
from hvcore.replication.runs.model import Algorithm, Experiment, Settings
from hvcore.replication.runs.records import read_records


def _records_of(experiment: Experiment, folder: Folder) -> pd.DataFrame:
    """Tables list instances as they first come, which an algorithm that sits some out must not decide."""
    table = read_records(folder.records(experiment.id)).table.assign(experiment=experiment.id)
    if any(experiment.sits_out(each.name, cell) for each in experiment.algorithms[:1] for cell in experiment.cells):
        return pd.concat([select(table, cell) for cell in experiment.cells])
    return table


def read_source(job: Settings, entry: Settings, folder: Folder) -> Source:
    """The job names the experiments and algorithms. The entry has its `where` and `published_names`."""
    experiments = [Experiment.from_dict(each) for each in job["experiments"]]
    algorithms = [Algorithm(**each) for each in job["algorithms"]]
    tables = [_records_of(each, folder) for each in experiments]
    where = dict(entry["where"])
    if algorithms:
        where["algorithm"] = [each.name for each in algorithms]
    records = select(pd.concat(tables, ignore_index=True), where) if tables else pd.DataFrame()
    if names := entry["published_names"]:
        records = records.replace({"algorithm": names})
        algorithms = [replace(each, name=names.get(each.name, each.name)) for each in algorithms]
    return Source(records, experiments, algorithms, {})
