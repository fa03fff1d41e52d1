"""Spelling out `compare`: one experiment with all of a study's algorithms, and its tables and figures."""

from collections import Counter

from hvcore.base.names import nearest
from hvcore.core.problems.names import PROBLEMS, fixed_objectives
from hvcore.replication.config.absences import takes_part
from hvcore.replication.config.added import added_to
from hvcore.replication.config.budgets import describe_budgets, spell_budgets
from hvcore.replication.config.comparison_outputs import Design, first_outputs, further_outputs
from hvcore.replication.config.documents import Document, Key
from hvcore.replication.config.mistakes import check_name
from hvcore.replication.config.sweeps import spell_sweeps
from hvcore.replication.plugins.problems import problem_named
from hvcore.replication.runs.indicators.indicator import Indicator
from hvcore.replication.runs.indicators.names import INDICATORS
from hvcore.replication.runs.indicators.own import indicator_among
from hvcore.replication.runs.model import Settings, as_list
from hvcore.replication.runs.names import kind_named
from hvcore.replication.runs.titles import algorithm_title

_DEFAULTS = {"objectives": 3, "population": 100, "evaluations": 25_000, "reference": 1.1, "most_exact": 10}
_OF_THE_REPORT = {"level": 0.05, "correction": "none", "statistic": "mean"}
_NOT_SETTINGS = ("problems", "objectives", "runs", "baseline", "sweep", "rank_variants", *_OF_THE_REPORT)
_KIND = "optimisation"
_CHECKPOINTS = 20


def objectives_of_own(document: Document, key: Key, entry: Settings, wanted: int | None) -> int:
    """How many objectives a study's own problem has. Only some of pymoo's take the number that is `wanted`."""
    try:
        return problem_named(str(key[-1]), wanted if "pymoo" in entry else None, None, entry).objectives
    except (TypeError, ValueError, OSError) as error:
        raise document.mistake(key, str(error)) from None
    except Exception as error:  # the user's function was called, to count its objectives
        raise document.mistake(key, f"its function raised {type(error).__name__}: {error}") from None


def _cells(document: Document, key: Key, study: Settings, given: Settings) -> list[Settings]:
    own = study.get("problems", {})
    cells = []
    for name in as_list(given["problems"]):
        wanted = as_list(given["objectives"])
        if name in own:
            counts = [objectives_of_own(document, (*key, "problems", name), own[name], each) for each in wanted]
        elif name in PROBLEMS:
            counts = as_list(fixed_objectives(name) or wanted)
        else:
            message = f"unknown problem {name!r}. {nearest(name, [*own, *PROBLEMS])}"
            raise document.mistake((*key, "compare", "problems"), message)
        cells += [{"problem": name, "objectives": count} for count in dict.fromkeys(counts)]
    return cells


def _indicators(document: Document, here: Key, given: Settings, own: Settings) -> dict[str, Indicator]:
    if isinstance(given.get("indicators"), dict):
        message = "must be a list of names. Define an indicator under the study's own key indicators, beside compare"
        raise document.mistake((*here, "indicators"), message)
    names = ["hypervolume", *given.get("indicators", []), *own]
    for name in names:
        check_name(document, (*here, "indicators"), "indicator", name, [*own, *INDICATORS])
    return {name: indicator_among(name, own) for name in names}


def _add(document: Document, key: Key, study: Settings, design: Design, experiment: Settings) -> None:
    """A further output gives way to an entry of the user's, which may have had its name before it came."""
    here = (*key, "compare")
    first = [("experiments", "runs", experiment), *first_outputs(design)]
    for group, name, _ in first:
        if name in study.get(group, {}):
            raise document.mistake((*key, group, name), "compare makes an entry of this name")
    taken = {*study.get("tables", {}), *study.get("figures", {})}
    made: dict[str, Settings] = {}
    for group, name, entry in [*first, *(each for each in further_outputs(design) if each[1] not in taken)]:
        if name in made.setdefault(group, {}):
            raise document.mistake((*key, "indicators"), f"gives two {group} the name {name}. Rename an indicator")
        made[group][name] = entry
        document.written_as[*key, group, name] = here
        document.written_as[*key, group, name, "options", "baseline"] = (*here, "baseline")
    for group, entries in made.items():
        study[group] = entries | study.get(group, {})


def _tell_apart(entries: Settings) -> None:
    """pymoo's version of an algorithm says so, where ours has the same title."""
    labels = {name: entry.get("label", algorithm_title(name, entry["use"])) for name, entry in entries.items()}
    counts = Counter(labels.values())
    for name, entry in entries.items():
        if counts[labels[name]] > 1 and "label" not in entry and entry["use"].startswith("pymoo:"):
            entry["label"] = f"{labels[name]} (pymoo)"


def _check_attended(document: Document, here: Key, entries: Settings, cells: list[Settings]) -> None:
    for cell in cells:
        if not any(takes_part(entry, cell) for entry in entries.values()):
            message = f"every algorithm sits out {cell['problem']} with {cell['objectives']} objectives"
            raise document.mistake((*here, "problems"), message)


def spell_comparison(document: Document, key: Key, study: Settings) -> None:
    """Add the experiment, tables and figures of `compare` to the study, whose `key` this is."""
    here = (*key, "compare")
    given = _DEFAULTS | _OF_THE_REPORT | study["compare"]
    if not study.get("algorithms"):
        raise document.mistake(key, "needs algorithms to compare")
    baseline = given.get("baseline", next(iter(study["algorithms"])))
    sweeps = spell_sweeps(document, key, study)
    added = added_to(document.content, str(key[-1]), "runs")
    entries = study["algorithms"] | {
        name: each for name, each in added.items() if kind_named(_KIND).accepts(each["use"])
    }
    _tell_apart(entries)
    apart = {name for sweep in sweeps.values() for name in sweep.variants if name != sweep.standing_for}
    main = [name for name in entries if given.get("rank_variants") or name not in apart]
    indicators = _indicators(document, here, given, study.get("indicators", {}))
    cells = _cells(document, key, study, given)
    _check_attended(document, here, entries, cells)
    settings = {name: given[name] for name in given if name not in _NOT_SETTINGS}
    settings |= {"indicators": list(indicators)[1:], "checkpoints": _CHECKPOINTS}
    if settings["indicators"]:
        settings["all_curves"] = True
    for name in settings:
        document.written_as[*key, "experiments", "runs", "settings", name] = (*here, name)
    experiment = {"kind": _KIND, "runs": given["runs"], "algorithms": list(study["algorithms"]), "cells": cells}
    experiment["special"] = spell_budgets(document, here, settings, cells, study.get("problems", {}))
    experiment["settings"] = settings
    report = {name: given[name] for name in (*_OF_THE_REPORT, "reference", "most_exact")}
    report["convention"] = given.get("convention", "normalised")
    baseline = sweeps[baseline].standing_for if baseline in sweeps else baseline
    design = Design(indicators, cells, entries, main, baseline, sweeps, describe_budgets(given, cells), **report)
    _add(document, key, study, design, experiment)
