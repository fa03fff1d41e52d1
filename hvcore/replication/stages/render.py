"""Making one table or figure, and its verdicts, from records."""

from collections.abc import Sequence
from dataclasses import asdict, replace
from pathlib import Path
from typing import Any

import pandas as pd

from hvcore.base.files import write_text
from hvcore.replication.experiment.model import Algorithm, Artefact, Experiment, Settings
from hvcore.replication.experiment.records import read_records, to_csv
from hvcore.replication.experiment.versions import write_versioned
from hvcore.replication.planning.folders import SUFFIXES, Folder
from hvcore.replication.report import markup, plot
from hvcore.replication.report.claims import select
from hvcore.replication.report.layout import lay_out
from hvcore.replication.report.pages import Part
from hvcore.replication.report.published import check_published, read_published
from hvcore.replication.report.rules import Evidence
from hvcore.replication.report.source import Source
from hvcore.replication.report.table import Table
from hvcore.replication.report.verdicts import cell_verdicts, claim_verdicts
from hvcore.replication.studies.builders import call_builder

#: The last column of a table's CSV, if it has an algorithm of the user's.
LABEL = "algorithm_label"


def build(job: Settings, folder: Folder, published_files: Sequence[Path]) -> tuple[Source, Any]:
    """The job's `Table` or `Plot`, from the records in `folder`."""
    artefact = Artefact(**job["artefact"])
    algorithms = [Algorithm(**each) for each in job["algorithms"]]
    tables = [read_records(folder.records(key)).table.assign(experiment=key) for key in artefact.records]
    where = dict(artefact.where)
    if algorithms:
        where["algorithm"] = [each.name for each in algorithms]
    records = select(pd.concat(tables, ignore_index=True), where) if tables else pd.DataFrame()
    if names := artefact.published_names:
        records = records.replace({"algorithm": names})
        algorithms = [replace(each, name=names.get(each.name, each.name)) for each in algorithms]
    evidence = {key: Evidence(**each) for key, each in job["evidence_of"].items()}
    published = [row for path in published_files for row in read_published(path)]
    source = Source(
        records, [Experiment.from_dict(each) for each in job["experiments"]], algorithms, evidence, published
    )
    return source, call_builder(artefact, source)


def _labelled(data: pd.DataFrame, source: Source) -> pd.DataFrame:
    if "algorithm" not in data:
        return data
    labels = {each.name: markup.csv_text(each.label) for each in source.algorithms}
    return data.assign(**{LABEL: data["algorithm"].map(labels)})


def _render_table(job: Settings, folder: Folder, published_files: Sequence[Path]) -> None:
    artefact = Artefact(**job["artefact"])
    evidence = Evidence(**job["evidence"])
    table: Table
    source, table = build(job, folder, published_files)
    caption = f"{job['caption']} {table.note}".strip()
    published = [] if artefact.reads_published else source.published
    if published:
        check_published(published_files[0], published, table)
    grid = lay_out(table, published, source.labels, source.extra)
    markdown = markup.markdown_table(grid)
    data = _labelled(table.data, source) if job["users_own"] else table.data
    write_text(folder.output(artefact.id, ".csv"), to_csv(data))
    write_text(folder.output(artefact.id, ".md"), f"{markup.markdown_text(caption)}\n\n{markdown}\n")
    write_text(folder.output(artefact.id, ".tex"), markup.latex_table(grid, caption, f"tab:{artefact.id}"))
    write_text(folder.html(artefact.id), markup.html_table(grid, caption, artefact.id))
    cells = list(cell_verdicts(artefact, table, published, source.extra, evidence))
    keys = list(dict.fromkeys([*table.down, *table.across]))
    claims = list(claim_verdicts(artefact, table.data, keys, source.extra, evidence, source.evidence_of))
    part = Part(artefact.id, "table", caption, markdown, list(table.timed), cells, claims)
    write_versioned(folder.part(artefact.id, "table"), asdict(part))


def _render_figure(job: Settings, folder: Folder, published_files: Sequence[Path]) -> None:
    artefact = Artefact(**job["artefact"])
    evidence = Evidence(**job["evidence"])
    with plot.style():
        drawn: plot.Plot
        source, drawn = build(job, folder, published_files)
        if not any(panel.has_data() or panel.texts or panel.tables for panel in drawn.figure.axes):
            raise ValueError(f"{artefact.id} is empty")
        if artefact.claims and drawn.data.columns.empty:
            raise ValueError(f"{artefact.id} has claims, so {artefact.build} must return a Plot with their data")
        for suffix in SUFFIXES["figure"]:
            plot.save(drawn.figure, folder.output(artefact.id, suffix))
    claims = list(claim_verdicts(artefact, drawn.data, drawn.keys, source.extra, evidence, source.evidence_of))
    part = Part(artefact.id, "figure", job["caption"], "", [], [], claims)
    write_versioned(folder.part(artefact.id, "figure"), asdict(part))


def render(job: Settings, folder: Folder, published_files: Sequence[Path]) -> None:
    """Write a table or a figure in every format, with its part."""
    if job["artefact"]["kind"] == "table":
        _render_table(job, folder, published_files)
    else:
        _render_figure(job, folder, published_files)
