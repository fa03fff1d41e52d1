"""Making one table or figure, and its verdicts, from records."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

import pandas as pd

from hvcore.base.files import write_text
from hvcore.replication.pages.parts import Part, write_part
from hvcore.replication.plugins.loading import noting_data
from hvcore.replication.report import markup, plot
from hvcore.replication.report.builders.calling import call_builder
from hvcore.replication.report.builders.names import WITH_POINTS, is_users
from hvcore.replication.report.layout import lay_out
from hvcore.replication.report.marks import drawn_numbers
from hvcore.replication.report.measures import select
from hvcore.replication.report.plot import capitalised
from hvcore.replication.report.published import check_published, read_published
from hvcore.replication.report.rules import Evidence
from hvcore.replication.report.source import FRONT_TITLES, Source
from hvcore.replication.report.statistics import Statistics
from hvcore.replication.report.table import Grid, Table
from hvcore.replication.runs.folders import FLOAT, Folder
from hvcore.replication.runs.model import Artefact, Settings
from hvcore.replication.runs.records import read_records, to_csv
from hvcore.replication.stages.source import read_source
from hvcore.replication.verdicts.judging import on_cells, on_claims

#: The last column of a table's CSV, if it has an algorithm of the user's.
LABEL = "algorithm_label"


def _build(job: Settings, folder: Folder, published_files: Sequence[Path], tests: Statistics) -> tuple[Source, Any]:
    """The job's `Table` or `Plot`, from the records in `folder`."""
    evidence = {key: Evidence(**each) for key, each in job["evidence_of"].items()}
    published = [row for path in published_files for row in read_published(path)]
    source = read_source(job, job["artefact"], folder)
    colours = {each.name: number for each, number in zip(source.algorithms, job["colours"], strict=False)}
    source = replace(source, evidence=evidence, published=published, statistics=tests, colours=colours)
    if job["artefact"]["build"] in WITH_POINTS:
        points = pd.concat([read_records(folder.points(each.id)).table for each in source.experiments])
        source = replace(source, points=select(points, job["artefact"]["where"]))
    return source, call_builder(Artefact(**job["artefact"]), source)


def _labelled(data: pd.DataFrame, source: Source) -> pd.DataFrame:
    if "algorithm" not in data:
        return data
    labels = {each.name: markup.csv_text(each.label) for each in source.algorithms}
    return data.assign(**{LABEL: data["algorithm"].map(labels)})


def _words(table: Table, source: Source) -> dict[str, str]:
    """How a table prints its columns, its keys and their values."""
    words = {each.name: capitalised(each.heading) for each in table.columns if each.heading} | dict(table.down)
    values = {value: title for titles in table.titles.values() for value, title in titles.items()}
    return source.labels | values | words


def _write_table(artefact: Artefact, folder: Folder, grid: Grid, caption: str, appendix: Table | None) -> str:
    """Write a table in each format but CSV. Returns the Markdown without its caption."""
    markdown = markup.markdown_table(grid)
    latex = markup.latex_table(grid, caption, f"tab:{artefact.id}")
    floats = markup.latex_float(grid, caption, f"tab:{artefact.id}")
    further = [(lay_out(appendix, [], {}, ()), appendix.note)] if appendix else []
    for more, note in further:
        markdown += f"\n\n{markup.markdown_text(note)}\n\n{markup.markdown_table(more)}"
        latex += markup.latex_table(more, note, f"tab:{artefact.id}/appendix")
        floats += markup.latex_float(more, note, f"tab:{artefact.id}/appendix")
    write_text(folder.output(artefact.id, ".md"), f"{markup.markdown_text(caption)}\n\n{markdown}\n")
    write_text(folder.output(artefact.id, ".tex"), latex)
    write_text(folder.output(artefact.id, FLOAT), floats)
    write_text(folder.html(artefact.id), markup.html_table(grid, caption, artefact.id, *further))
    return markdown


def _render_table(job: Settings, folder: Folder, published_files: Sequence[Path], tests: Statistics) -> None:
    artefact = Artefact(**job["artefact"])
    evidence = Evidence(**job["evidence"])
    table: Table
    source, table = _build(job, folder, published_files, tests)
    table = replace(table, titles={"problem": source.problem_titles, "front": FRONT_TITLES, **table.titles})
    caption = f"{job['caption']} {table.note}".strip()
    only_has_claims = artefact.reading_of and not (table.rules or table.joint_rules)
    published = [] if artefact.reads_published or only_has_claims else source.published
    if published:
        check_published(published_files[0], published, table)
    grid = lay_out(table, published, source.labels, source.extra)
    markdown = _write_table(artefact, folder, grid, caption, table.appendix)
    data = _labelled(table.data, source) if job["users_own"] else table.data
    write_text(folder.output(artefact.id, ".csv"), to_csv(data))
    cells, of_cells = on_cells(artefact, source, table, published, evidence)
    keys = list(dict.fromkeys([*table.down, *table.across]))
    claims, of_claims = on_claims(artefact, source, table.data, keys, evidence)
    controls = of_cells + of_claims
    part = Part(artefact.id, "table", caption, markdown, list(table.timed), cells, claims, controls, artefact.machine)
    part = replace(part, words=_words(table, source) if cells else {}, finding=table.finding)
    write_part(folder.part(artefact.id, "table"), part)


def _render_figure(job: Settings, folder: Folder, published_files: Sequence[Path], tests: Statistics) -> None:
    artefact = Artefact(**job["artefact"])
    evidence = Evidence(**job["evidence"])
    with plot.style():
        drawn: plot.Plot
        source, drawn = _build(job, folder, published_files, tests)
        if not any(panel.has_data() or panel.texts or panel.tables for panel in drawn.figure.axes):
            raise ValueError(f"{artefact.id} is empty")
        if artefact.claims and drawn.data.columns.empty:
            raise ValueError(f"{artefact.id} has claims, so {artefact.build} must return a Plot with their data")
        # Before saving, which projects the marks of three dimensions.
        numbers = drawn_numbers(drawn.figure) if drawn.numbers is None else drawn.numbers
        write_text(
            folder.output(artefact.id, ".csv"), to_csv(_labelled(numbers, source) if job["users_own"] else numbers)
        )
        for suffix in job["pictures"]:
            plot.save(drawn.figure, folder.output(artefact.id, suffix))
        claims, controls = on_claims(artefact, source, drawn.data, drawn.keys, evidence)
    part = Part(artefact.id, "figure", job["caption"], "", [], [], claims, controls)
    write_part(folder.part(artefact.id, "figure"), part)


def render(
    job: Settings, folder: Folder, published_files: Sequence[Path], statistics: Sequence[Path]
) -> dict[str, str]:
    """Write a table or a figure in every format, with its part. Returns the data files that a user's builder read."""
    tests = Statistics.read(statistics[0]) if statistics else Statistics()
    write = _render_table if job["artefact"]["kind"] == "table" else _render_figure
    with noting_data(list(filter(is_users, [job["artefact"]["build"]]))) as opened:
        write(job, folder, published_files, tests)
    return opened
