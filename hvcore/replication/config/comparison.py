"""Spelling out `compare`: one experiment with all of a study's algorithms, and its tables and figures."""

from hvcore.base.names import nearest
from hvcore.core.problems.names import PROBLEMS, fixed_objectives
from hvcore.replication.config.comparison_outputs import Design, first_outputs, further_outputs
from hvcore.replication.config.documents import Document, Key
from hvcore.replication.config.sweeps import Sweep, spell_sweeps
from hvcore.replication.plugins.problems import problem_named
from hvcore.replication.runs.indicators.names import INDICATORS
from hvcore.replication.runs.model import Settings, as_list
from hvcore.replication.runs.titles import algorithm_title

_DEFAULTS = {"objectives": 3, "population": 100, "evaluations": 25_000, "reference": 1.1, "most_exact": 8}
_OF_THE_REPORT = {"level": 0.05, "correction": "none", "statistic": "mean"}
_NOT_SETTINGS = ("problems", "objectives", "runs", "baseline", "sweep", *_OF_THE_REPORT)
_BY_OBJECTIVES = ("population", "evaluations")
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


def _sizes(document: Document, here: Key, settings: Settings, cells: list[Settings]) -> Settings:
    """The special cases for the settings that depend on the number of objectives, which leave the `settings`."""
    special: Settings = {}
    for name in (each for each in _BY_OBJECTIVES if isinstance(settings[each], dict)):
        values = {str(count): value for count, value in settings.pop(name).items()}
        for count in (each for each in values if not each.isdecimal()):
            raise document.mistake((*here, name, count), "must be a number of objectives")
        for cell in cells:
            count = str(cell["objectives"])
            if count not in values:
                raise document.mistake((*here, name), f"has no value for the {count} objectives of {cell['problem']}")
            case = special.setdefault(f"objectives_{count}", {"where": {"objectives": int(count)}, "settings": {}})
            case["settings"][name] = values[count]
            place = (*here[:-1], "experiments", "runs", "special", f"objectives_{count}", "settings", name)
            document.written_as[place] = (*here, name, count)
    return special


def _size_in_words(size: int | Settings, unit: str, counts: list[int]) -> str:
    if not isinstance(size, dict):
        return f"{size:,} {unit}"
    by_count = {int(count): value for count, value in size.items()}
    sizes = " / ".join(f"{by_count[count]:,}" for count in counts)
    return f"{sizes} {unit} in {' / '.join(map(str, counts))} objectives"


def _budget(given: Settings, cells: list[Settings]) -> str:
    counts = sorted({cell["objectives"] for cell in cells})
    members = _size_in_words(given["population"], "members", counts)
    evaluations = _size_in_words(given["evaluations"], "evaluations", counts)
    return f"A run has {members}, and {evaluations}."


def _indicators(document: Document, here: Key, given: Settings) -> list[str]:
    indicators = list(dict.fromkeys(["hypervolume", *as_list(given.get("indicators", []))]))
    for each in indicators:
        if each not in INDICATORS:
            raise document.mistake((*here, "indicators"), f"unknown indicator {each!r}. {nearest(each, INDICATORS)}")
    return indicators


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
        made.setdefault(group, {})[name] = entry
        document.written_as[*key, group, name] = here
        document.written_as[*key, group, name, "options", "baseline"] = (*here, "baseline")
    for group, entries in made.items():
        study[group] = entries | study.get(group, {})


def _variant_for_baseline(document: Document, here: Key, name: str, sweep: Sweep) -> str:
    """The one variant of a swept baseline that can be meant."""
    meant = sweep.variants if len(sweep.variants) == 1 else sweep.as_given
    if not meant:
        message = (
            f"sweeps the baseline, so it is not clear which variant the others are compared with. Set baseline to "
            f"another algorithm, or to one of: {', '.join(sweep.variants)}"
        )
        raise document.mistake((*here, "sweep", name), message)
    return meant[0]


def spell_comparison(document: Document, key: Key, study: Settings) -> None:
    """Add the experiment, tables and figures of `compare` to the study, whose `key` this is."""
    here = (*key, "compare")
    given = _DEFAULTS | _OF_THE_REPORT | study["compare"]
    if not study.get("algorithms"):
        raise document.mistake(key, "needs algorithms to compare")
    baseline = given.get("baseline", next(iter(study["algorithms"])))
    sweeps = spell_sweeps(document, key, study)
    if baseline in sweeps:
        baseline = _variant_for_baseline(document, here, baseline, sweeps[baseline])
    indicators = _indicators(document, here, given)
    cells = _cells(document, key, study, given)
    settings = {name: given[name] for name in given if name not in _NOT_SETTINGS}
    settings |= {"indicators": indicators[1:], "checkpoints": _CHECKPOINTS}
    if indicators[1:]:
        settings["all_curves"] = True
    for name in settings:
        document.written_as[*key, "experiments", "runs", "settings", name] = (*here, name)
    algorithms = study["algorithms"]
    experiment = {"kind": "optimisation", "runs": given["runs"], "algorithms": list(algorithms), "cells": cells}
    experiment |= {"special": _sizes(document, here, settings, cells), "settings": settings}
    rival = algorithms.get(baseline, {"use": ""})
    label = rival.get("label", algorithm_title(baseline, rival["use"]))
    report = {name: given[name] for name in (*_OF_THE_REPORT, "reference", "most_exact")}
    design = Design(indicators, cells, len(algorithms), baseline, label, sweeps, _budget(given, cells), **report)
    _add(document, key, study, design, experiment)
