"""Gathering parts into pages, the verdicts and the manifest."""

import os
from collections.abc import Sequence
from pathlib import Path

import pandas as pd

from hvcore.base.files import write_text
from hvcore.replication.experiment.model import Settings
from hvcore.replication.experiment.provenance import distinct, provenance
from hvcore.replication.experiment.records import read_records, to_csv
from hvcore.replication.experiment.versions import read_versioned, write_versioned
from hvcore.replication.planning.folders import Folder
from hvcore.replication.report.pages import Part, reading_order, study_page, summary_page
from hvcore.replication.report.verdicts import Verdict


def read_parts(paths: Sequence[Path]) -> list[Part]:
    """In reading order."""
    return sorted((Part.from_dict(read_versioned(path)) for path in paths), key=lambda part: reading_order(part.id))


def _links(folder: Folder, artefact: str, behind: Settings) -> dict[str, str]:
    """To its numbers, its records and its tests. An archive of the first release lacks some of them."""
    files = {"CSV": folder.output(artefact, ".csv"), "LaTeX": folder.output(artefact, ".tex")}
    files |= {f"records of {key.partition('/')[2]}": folder.records(key) for key in behind["records"]}
    if behind["tests"]:
        files["statistics"] = folder.statistics(behind["tests"])
    here = folder.output(artefact, "").parent
    return {words: Path(os.path.relpath(path, here)).as_posix() for words, path in files.items() if path.exists()}


def write_page(job: Settings, folder: Folder, study: str, paths: Sequence[Path], *, pictures: bool = True) -> None:
    """The page of one study."""
    about = job["studies"][study]
    parts = read_parts(paths)
    links = {part.id: _links(folder, part.id, job["behind"][part.id]) for part in parts}
    page = study_page(about["title"], about["paper"], job["scale"], parts, links, pictures)
    write_text(folder.page(study), page)


def write_summary(job: Settings, folder: Folder, paths: Sequence[Path], experiments: Sequence[str]) -> None:
    """The summary page, `verdicts.csv` and the manifest."""
    parts = read_parts(paths)
    verdicts = [verdict for part in parts for verdict in part.verdicts]
    write_text(folder.verdicts, to_csv(pd.DataFrame(verdicts, columns=Verdict._fields)))
    sources = distinct(each for key in experiments for each in read_records(folder.records(key)).about["provenance"])
    present = {part.id.partition("/")[0] for part in parts}
    titles = {study: about["title"] for study, about in job["studies"].items() if study in present}
    write_text(folder.page(), summary_page(job["scale"], titles, parts, sources))
    contents = {"artefacts": [part.id for part in parts], "experiments": list(experiments)}
    made = {"run_with": sources, "rendered_with": provenance()}
    write_versioned(folder.manifest, {"scale": job["scale"], "settings": job["settings"]} | contents | made)
