"""Checking a table's or a figure's entry against its builder and its records, before any job starts."""

import ast
import re
from collections.abc import Collection

from hvcore.base.options import required_options
from hvcore.replication.config.added import added_to
from hvcore.replication.config.documents import Document, Key
from hvcore.replication.config.layers import cells_of
from hvcore.replication.config.mistakes import at_key, check_exists, check_name
from hvcore.replication.plugins.loading import check_call, load
from hvcore.replication.report.builders.calling import check_option
from hvcore.replication.report.builders.names import BUILDERS, is_users
from hvcore.replication.report.measures import names_in
from hvcore.replication.runs.model import Settings, as_list


def _check_claim(document: Document, key: Key, claim: Settings, algorithms: Collection[str]) -> None:
    if "at_least" not in claim and "at_most" not in claim:
        raise document.mistake(key, "needs at_least or at_most")
    for measure in as_list(claim["measure"]):
        try:
            ast.parse(re.sub(r"`[^`]+`", "name", measure), mode="eval")
        except SyntaxError:
            raise document.mistake((*key, "measure"), f"{measure!r} is not arithmetic") from None
        for name in names_in(measure) if claim.get("across") == "algorithm" else ():
            check_name(document, (*key, "measure"), "algorithm", name, algorithms)


def _check_builder(document: Document, key: Key, kind: str, build: str, options: Settings) -> None:
    with at_key(document, *key, "build"):
        function = load(build) if is_users(build) else BUILDERS[kind][build]
    for name, value in options.items():
        with at_key(document, *key, "options", str(name)):
            check_option(kind, build, name, value)
    if missing := [name for name in required_options(function) if name not in options]:
        raise document.mistake(key, f"needs the options {', '.join(missing)}")
    if is_users(build):
        with at_key(document, *key, "build"):
            check_call(build, ["source"], options)


def _all(document: Document, *groups: str) -> list[str]:
    studies = document.content["studies"]
    return [f"{name}/{each}" for name in studies for group in groups for each in studies[name].get(group, {})]


def check_artefact(document: Document, key: Key, kind: str, entry: Settings, study: Settings) -> None:
    """Raise `ConfigurationError` for the first mistake in the entry."""
    options = entry.get("options", {})
    _check_builder(document, key, kind, entry["build"], options)
    for name in as_list(entry.get("depends_on", [])):
        check_exists(document, (*key, "depends_on"), name)
    experiments = study.get("experiments", {})
    available: list[str] = []
    cells: list[Settings] = []
    for name in as_list(entry.get("records", [])):
        check_name(document, (*key, "records"), "experiment", name, experiments)
        available += experiments[name].get("algorithms", [])
        if "compare" in study:  # in which an added algorithm is like any other
            available += added_to(document.content, str(key[1]), name)
        cells += cells_of(experiments[name])
    for i, name in enumerate(entry.get("algorithms", [])):
        check_name(document, (*key, "algorithms", i), "algorithm", name, available)
    renamed = entry.get("published_names", {})
    for field in ("published_names", "labels"):
        for name in entry.get(field, {}):
            check_name(document, (*key, field, name), "algorithm", name, available)
    shown = [renamed.get(name, name) for name in entry.get("algorithms", available)]
    if "baseline" in options and not is_users(entry["build"]):
        check_name(document, (*key, "options", "baseline"), "algorithm", options["baseline"], shown)
    for name, wanted in entry.get("where", {}).items():
        check_name(document, (*key, "where", name), "key", name, dict.fromkeys(each for cell in cells for each in cell))
        if not any(cell.get(name) in as_list(wanted) for cell in cells):
            raise document.mistake((*key, "where", name), f"no cell of its records has {name} {wanted}")
    if "reads_published" in entry:
        check_name(document, (*key, "reads_published"), "table", entry["reads_published"], _all(document, "tables"))
    for name in as_list(entry.get("reading_of", [])):
        check_name(document, (*key, "reading_of"), "table or figure", name, _all(document, "tables", "figures"))
    if "reading" in entry and "reading_of" not in entry:
        raise document.mistake((*key, "reading"), "needs reading_of, which names what it is a reading of")
    for i, claim in enumerate(entry.get("claims", [])):
        _check_claim(document, (*key, "claims", i), claim, shown)
        if "supports" in claim:
            where = (*key, "claims", i, "supports")
            check_name(document, where, "answer", claim["supports"], study.get("answers", {}))
        if "rests_on" in claim:
            where = (*key, "claims", i, "rests_on")
            records = as_list(entry.get("records", []))
            check_name(document, where, "experiment", claim["rests_on"], records)
