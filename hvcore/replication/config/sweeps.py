"""Spelling out `sweep`: an algorithm becomes one variant for each combination of some options' values."""

import itertools
import math
import re
from typing import Any, NamedTuple

from hvcore.base.names import nearest
from hvcore.replication.config.documents import Document, Key
from hvcore.replication.runs.model import Settings
from hvcore.replication.runs.run import digest
from hvcore.replication.runs.titles import algorithm_title

MOST_VARIANTS = 1000


class Sweep(NamedTuple):
    """What has become of one algorithm."""

    label: str
    options: list[str]
    variants: list[str]
    as_given: list[str]  #: the variant, if any, that has the values which the algorithm's own entry gives


def _in_name(value: Any) -> str:
    """A variant's seeds follow from its name, so that depends on its own values alone."""
    text = str(value).lower() if isinstance(value, bool) else str(value)
    if re.fullmatch(r"[a-z0-9_]+|\d+\.\d+", text):
        return text.replace(".", "_")
    return digest(text)[:6]


def _in_label(value: Any) -> str:
    return f"{value:,}" if type(value) is int else str(value)


def _variants(document: Document, key: Key, name: str, entry: Settings, values: Settings) -> tuple[Sweep, Settings]:
    here = (*key, "compare", "sweep", name)
    if math.prod(map(len, values.values())) > MOST_VARIANTS:
        raise document.mistake(here, f"has more than {MOST_VARIANTS:,} combinations")
    label = entry.get("label", algorithm_title(name, entry["use"]))
    variants: Settings = {}
    for combination in itertools.product(*values.values()):
        options = dict(zip(values, combination, strict=True))
        variant = "_".join([name, *(f"{_in_name(option)}_{_in_name(value)}" for option, value in options.items())])
        if variant in variants:
            raise document.mistake(here, f"has two variants with the name {variant}")
        words = ", ".join(f"{option.replace('_', ' ')} {_in_label(value)}" for option, value in options.items())
        variants[variant] = entry | {"options": entry.get("options", {}) | options, "label": f"{label}, {words}"}
        document.written_as[*key, "algorithms", variant] = (
            here if entry["use"].count(":") else (*key, "algorithms", name)
        )
        for option in options:
            document.written_as[*key, "algorithms", variant, "options", option] = (*here, option)
    as_given = [variant for variant, each in variants.items() if each["options"] == entry.get("options")]
    return Sweep(label, list(values), list(variants), as_given), variants


def spell_sweeps(document: Document, key: Key, study: Settings) -> dict[str, Sweep]:
    """The variants take their algorithm's place in the study, whose `key` this is."""
    swept = study["compare"].get("sweep", {})
    for name in (each for each in swept if each not in study["algorithms"]):
        message = f"unknown algorithm {name!r}. {nearest(name, study['algorithms'])}"
        raise document.mistake((*key, "compare", "sweep", name), message)
    sweeps = {}
    algorithms: Settings = {}
    for name, entry in study["algorithms"].items():
        entries = {name: entry}
        if name in swept:
            sweeps[name], entries = _variants(document, key, name, entry, swept[name])
        for taken in entries.keys() & algorithms.keys():
            raise document.mistake((*key, "compare", "sweep"), f"gives the name {taken}, which an algorithm has")
        algorithms |= entries
    study["algorithms"] = algorithms
    return sweeps
