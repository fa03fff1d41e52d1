"""Gathering parts into pages, the answers, the verdicts, the controls and the manifest."""

import os
from collections.abc import Sequence
from pathlib import Path

import pandas as pd

from hvcore.base.files import write_text
from hvcore.replication.migrate import read_description
from hvcore.replication.pages.entry import Entry, entry_pages
from hvcore.replication.pages.overview import controls_table, summary_page
from hvcore.replication.pages.parts import Part, read_parts
from hvcore.replication.pages.study import study_page
from hvcore.replication.pages.words import spaced
from hvcore.replication.report.markup import csv_text
from hvcore.replication.runs.folders import FLOAT, Folder
from hvcore.replication.runs.formats import MANIFEST, write_versioned
from hvcore.replication.runs.model import Settings
from hvcore.replication.runs.provenance import distinct, provenance
from hvcore.replication.runs.records import to_csv
from hvcore.replication.stages.folders import replacing_folder
from hvcore.replication.verdicts.answers import Answer, answers_of
from hvcore.replication.verdicts.rows import COLUMNS, Verdict


def _links(folder: Folder, artefact: str, behind: Settings) -> dict[str, str]:
    """The links to an entry's numbers, records and tests, as far as the folder has them."""
    files = {"CSV": folder.output(artefact, ".csv"), "LaTeX": folder.output(artefact, ".tex")}
    files["LaTeX float"] = folder.output(artefact, FLOAT)
    files["PDF"] = folder.output(artefact, ".pdf")
    for key in behind["records"]:
        which = f" ({spaced(key.partition('/')[2])})" if behind["records"][1:] else ""
        files |= {f"records{which}": folder.records(key), f"pooled fronts{which}": folder.pooled(key)}
    if behind["tests"]:
        files["statistics"] = folder.statistics(behind["tests"])
    here = folder.output(artefact, "").parent
    return {words: Path(os.path.relpath(path, here)).as_posix() for words, path in files.items() if path.exists()}


def _answers(study: str, about: Settings, parts: Sequence[Part]) -> list[Answer]:
    """A study's answers, each with a link to the page of the entry that shows it."""
    verdicts = [each for part in parts for each in part.verdicts]

    def linked(answer: Answer) -> Answer:
        shown = answer.link.partition("#")[2]
        return answer._replace(link=shown and Folder(Path()).entry_page(f"{study}/{shown}").as_posix())

    return list(map(linked, answers_of(study, about["answers"], verdicts)))


def write_page(job: Settings, folder: Folder, study: str, paths: Sequence[Path], *, pictures: bool = True) -> None:
    """The first page of one study, and a page for each of its tables and figures."""
    about, behind = job["studies"][study], job["behind"]
    parts = read_parts(paths)
    answers = _answers(study, about, parts)
    if about["paper"]:
        parts.sort(key=lambda part: part.name.startswith("extra"))
    else:  # it has no numbering to follow
        parts.sort(key=lambda part: list(behind).index(part.id))
    entries = []
    for part in parts:
        picture = f"{part.name}.png" if pictures and part.kind == "figure" else None
        entries.append(Entry(part, behind[part.id]["title"], _links(folder, part.id, behind[part.id]), picture))
    with replacing_folder(folder.entry_pages(study)) as draft:
        for entry, text in entry_pages(about["title"], entries):
            write_text(draft / folder.entry_page(entry.part.id).name, text)
    write_text(folder.page(study), study_page(about, job["scale"], entries, answers))


def _write_claims(path: Path, rows: pd.DataFrame) -> None:
    write_text(path, to_csv(rows.assign(claim=rows["claim"].map(csv_text))))


def write_summary(
    job: Settings, settings: Settings, folder: Folder, paths: Sequence[Path], experiments: Sequence[str]
) -> None:
    """The summary page, its three tables and the manifest."""
    parts = read_parts(paths)
    verdicts = [each for part in parts for each in part.verdicts]
    studies = {name: about for name, about in job["studies"].items() if any(part.study == name for part in parts)}
    answers = [each for name, about in studies.items() for each in _answers(name, about, parts)]
    _write_claims(folder.verdicts, pd.DataFrame(verdicts, columns=Verdict._fields)[list(COLUMNS)])
    _write_claims(folder.answers, pd.DataFrame(answers, columns=Answer._fields))
    write_text(folder.controls, to_csv(controls_table(parts)))
    records = {key: read_description(folder.records(key)) for key in experiments}
    sources = distinct(each for about in records.values() for each in about["provenance"])
    write_text(folder.page(), summary_page(job["scale"], studies, parts, answers, sources))
    contents = {"artefacts": [part.id for part in parts], "experiments": list(experiments)}
    kept = {key: about["kept"] for key, about in records.items() if about["kept"]}
    made = {"run_with": sources, "kept_old_runs": kept, "rendered_with": provenance()}
    write_versioned(folder.manifest, {"scale": job["scale"], "settings": settings} | contents | made, MANIFEST)
