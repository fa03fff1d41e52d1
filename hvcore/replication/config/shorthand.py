"""Spelling out the configuration's short forms, so that the rest of the workflow knows only one form."""

from typing import Any

from hvcore.base.names import nearest
from hvcore.core.problems.names import PROBLEMS, fixed_objectives
from hvcore.replication.config.documents import Document, Key
from hvcore.replication.experiment.indicators.names import INDICATORS, indicator_named
from hvcore.replication.experiment.model import Settings, as_list
from hvcore.replication.plugins.problems import problem_named
from hvcore.replication.plugins.roles import ROLES

#: What an algorithm's entry may begin with.
HEADS = ("use", *ROLES)

_NOT_OPTIONS = (*HEADS, "options", "label", "studies", "extra")
_COMPARISON = {"objectives": 3, "population": 100, "evaluations": 25_000, "reference": 1.1, "most_exact": 8}
_CHECKPOINTS = 20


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
    for name in [name for name in entry if name not in _NOT_OPTIONS]:
        if name in entry.get("options", {}):
            raise document.mistake((*key, str(name)), "is given in options too")
        entry["options"] = entry.get("options", {}) | {name: entry.pop(name)}
        document.written_as[*key, "options", str(name)] = (*key, str(name))


def _objectives_of_own(document: Document, key: Key, options: Settings) -> int:
    if not ("front" in options or {"ideal", "nadir"} <= set(options)):
        raise document.mistake(key, "needs ideal and nadir, or a front, to scale its objectives by")
    try:
        return problem_named(str(key[-1]), None, None, options).objectives
    except (TypeError, ValueError, OSError) as error:
        raise document.mistake(key, str(error)) from None


def _cells(document: Document, key: Key, given: Settings, own: dict[str, int]) -> list[Settings]:
    cells = []
    for name in as_list(given["problems"]):
        if name not in own and name not in PROBLEMS:
            raise document.mistake((*key, "problems"), f"unknown problem {name!r}. {nearest(name, [*own, *PROBLEMS])}")
        fixed = own[name] if name in own else fixed_objectives(name)
        cells += [{"problem": name, "objectives": count} for count in as_list(fixed or given["objectives"])]
    return cells


def _spell_comparison(document: Document, key: Key, study: Settings, own: dict[str, int]) -> None:
    """`compare` becomes an experiment with its tables and figures."""
    here = (*key, "compare")
    given = _COMPARISON | study["compare"]
    if not (algorithms := list(study.get("algorithms", {}))):
        raise document.mistake(key, "needs algorithms to compare")
    indicators = list(dict.fromkeys(["hypervolume", *as_list(given.get("indicators", []))]))
    baseline = given.get("baseline", algorithms[0])
    level = given.get("level", 0.05)
    settings = {
        name: given[name] for name in given if name not in ("problems", "objectives", "runs", "baseline", "level")
    }
    settings |= {"indicators": indicators[1:], "checkpoints": _CHECKPOINTS}
    experiment = {"kind": "optimisation", "runs": given["runs"], "algorithms": algorithms, "settings": settings}
    parts: dict[str, Settings] = {
        "experiments": {"runs": experiment | {"cells": _cells(document, here, given, own)}},
        "tables": {},
        "figures": {},
    }
    scale = (
        f"Objectives run from 0 at the ideal point to 1 at the nadir. The reference point is {given['reference']:g}."
    )
    rival = study["algorithms"].get(baseline, {}).get("label", baseline)

    def add(group: str, name: str, build: str, caption: str, /, **options: object) -> None:
        parts[group][name] = {"build": build, "records": "runs", "options": options, "caption": caption}
        document.written_as[*key, group, name, "options", "baseline"] = (*here, "baseline")

    for each in indicators:
        if each not in INDICATORS:
            raise document.mistake((*here, "indicators"), f"unknown indicator {each!r}. {nearest(each, INDICATORS)}")
        indicator = indicator_named(each)
        name = f"{indicator.title} {indicator.qualifier}".strip()
        better = "larger" if indicator.larger_is_better else "smaller"
        signs = (
            f"A sign says better than, worse than or similar to {rival}, by the Wilcoxon rank-sum test at {level:g}."
        )
        caption = f"Mean (sd) of the {name}; {better} is better. {signs} {scale}"
        add(
            "tables", each, "comparison", caption, baseline=baseline, indicator=each, level=level, notation="scientific"
        )
        tests = f"by the Kruskal-Wallis and Conover tests at {level:g}"
        caption = f"Performance scores: how many algorithms have a significantly better {name}, {tests}. 0 is best."
        add("tables", f"{each}_scores", "scores", caption, indicator=each, level=level)
        caption = f"The {name} of each run; {better} is better. A box holds the middle half of the runs."
        add("figures", f"{each}_boxes", "boxes", caption, indicator=each, name=indicator.title)
    add(
        "figures", "convergence", "convergence", f"The mean hypervolume during the runs, with a band of one sd. {scale}"
    )

    for group, entries in parts.items():
        if taken := set(entries) & set(study.get(group, {})):
            raise document.mistake((*key, group, min(taken)), "compare makes an entry of this name")
        study[group] = entries | study.get(group, {})
        document.written_as.update({(*key, group, name): here for name in entries})
    for name in settings:
        document.written_as[*key, "experiments", "runs", "settings", name] = (*here, name)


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
    """The same configuration in its long form. Mistakes in it are still reported where the user wrote them.

    `published_only` is for the studies' files alone, of which only the papers' algorithms are ever read.
    """
    content = _unshared(document.content)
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
            problems = study.get("problems", {}).items()
            own = {each: _objectives_of_own(long, (*key, "problems", each), options) for each, options in problems}
            if "compare" in study:
                _spell_comparison(long, key, study, own)
            _give_definitions(study)
    return long
