"""Spelling out the configuration's short forms, so that the rest of the workflow knows only one form."""

import re
from typing import Any

from hvcore.base.names import nearest
from hvcore.replication.config.absences import check_absences, spell_absences
from hvcore.replication.config.comparison import objectives_of_own, spell_comparison
from hvcore.replication.config.documents import Document, Key
from hvcore.replication.config.mistakes import at_key, check_exists
from hvcore.replication.plugins.loading import check_call
from hvcore.replication.plugins.problems import target_of
from hvcore.replication.plugins.roles import ROLES
from hvcore.replication.runs.general.outcome import FEASIBLE
from hvcore.replication.runs.indicators.names import INDICATORS
from hvcore.replication.runs.model import Settings, as_list

#: What an algorithm's entry may begin with.
HEADS = ("use", *ROLES)

_NOT_OPTIONS = (*HEADS, "options", "label", "studies", "extra", "depends_on", "sits_out")
_OF_A_PYMOO_PROBLEM = ("pymoo", "options", "ideal", "nadir", "front")
_OTHER_COLUMNS = f"algorithm|experiment|problem|objectives|population|run|seed|work|seconds|{FEASIBLE}|.*curve_.*"


def _gather_files(document: Document, key: Key, entry: Settings, target: str) -> None:
    """An entry's `depends_on` moves to the top, where it stands under the plug-in that reads those files."""
    for name in as_list(entry.pop("depends_on", [])):
        check_exists(document, (*key, "depends_on"), name)
        document.content["depends_on"].setdefault(target, []).append(name)


def _spell_algorithm(document: Document, key: Key, entry: Settings) -> None:
    """`role: target` becomes a `use`, and any key of its own an option."""
    heads = [name for name in entry if name in HEADS]
    if len(heads) != 1:
        others = [name for name in entry if name not in _NOT_OPTIONS]
        hint = f" {nearest(others[0], HEADS)}" if others and not heads else ""
        raise document.mistake(key, f"needs exactly one of {', '.join(HEADS)}.{hint}")
    if (head := heads[0]) != "use":
        entry["use"] = f"{head}:{entry.pop(head)}"
        document.written_as[*key, "use"] = (*key, head)
    _gather_files(document, key, entry, entry["use"].partition(":")[2])
    check_absences(document, key, entry)
    for name in [name for name in entry if name not in _NOT_OPTIONS]:
        if name in entry.get("options", {}):
            raise document.mistake((*key, str(name)), "is given in options too")
        entry["options"] = entry.get("options", {}) | {name: entry.pop(name)}
        document.written_as[*key, "options", str(name)] = (*key, str(name))


def _spell_problem(document: Document, key: Key, entry: Settings) -> None:
    """Check a problem's entry. For one of pymoo, any key of its own becomes an option."""
    _gather_files(document, key, entry, target_of(entry))
    if "pymoo" in entry:
        for name in [name for name in entry if name not in _OF_A_PYMOO_PROBLEM]:
            entry["options"] = entry.get("options", {}) | {name: entry.pop(name)}
    objectives_of_own(document, key, entry, None)


def _spell_indicator(document: Document, key: Key, entry: Settings) -> None:
    if key[-1] in INDICATORS or re.fullmatch(_OTHER_COLUMNS, str(key[-1])):
        raise document.mistake(key, "a built-in indicator or another column of the records has this name")
    _gather_files(document, key, entry, entry["function"])
    with at_key(document, *key, "function"):
        check_call(entry["function"], ["points", "front"], {})


def _give_indicators(study: Settings) -> None:
    """The entries of the study's indicators become the `own_indicators` of the experiments that list them."""
    for entry in study.get("experiments", {}).values():
        cases = [entry, *entry.get("special", {}).values()]
        named = [name for case in cases for name in as_list(case.get("settings", {}).get("indicators"))]
        if own := {name: each for name, each in study.get("indicators", {}).items() if name in named}:
            entry["settings"] = entry.get("settings", {}) | {"own_indicators": own}


def _give_definitions(study: Settings) -> None:
    """An own problem's definition becomes the `problem_options` of the cells that have it."""
    for entry in study.get("experiments", {}).values():
        named = [cell.get("problem") for cell in entry.get("cells", [])] + entry.get("grid", {}).get("problem", [])
        for name, options in study.get("problems", {}).items():
            settings = {"problem_options": options, "variables": None}
            if name in named:
                case = {"where": {"problem": name}, "settings": settings}
                entry["special"] = entry.get("special", {}) | {f"problem {name}": case}
            elif entry.get("settings", {}).get("problem") == name:
                entry["settings"] = entry["settings"] | settings


def _unshared(content: Any) -> Any:
    """A copy in which YAML's aliases no longer share one object."""
    if isinstance(content, dict):
        return {name: _unshared(value) for name, value in content.items()}
    return content


def spelt_out(document: Document, *, published_only: bool = False) -> Document:
    """A configuration in its long form. Mistakes in it are still reported where the user wrote them.

    `published_only` is for the studies' files alone, of which only the papers' algorithms are ever read.
    """
    content = _unshared(document.content) | {"depends_on": {}}
    long = Document(content, document.places, {})
    for name, entry in content["algorithms"].items():
        _spell_algorithm(long, ("algorithms", name), entry)
    for name, study in content["studies"].items():
        key = ("studies", name)
        if published_only and "paper" not in study:
            continue
        for each, entry in study.get("algorithms", {}).items():
            _spell_algorithm(long, (*key, "algorithms", each), entry)
        if not published_only:
            for each, entry in study.get("problems", {}).items():
                _spell_problem(long, (*key, "problems", each), entry)
            for each, entry in study.get("indicators", {}).items():
                _spell_indicator(long, (*key, "indicators", each), entry)
            if "compare" in study:
                spell_comparison(long, key, study)
            _give_definitions(study)
            _give_indicators(study)
            spell_absences(content, name)
    return long
