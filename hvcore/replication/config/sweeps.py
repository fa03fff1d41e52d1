"""Spelling out `sweep`: an algorithm gains one variant for each combination of some options' values."""

import inspect
import itertools
import math
import re
from contextlib import suppress
from typing import Any, NamedTuple

from hvcore.base.names import nearest
from hvcore.core.emoa.names import OPTIMISERS
from hvcore.replication.config.documents import Document, Key
from hvcore.replication.plugins.loading import load
from hvcore.replication.plugins.roles import plugin_of
from hvcore.replication.runs.model import Settings
from hvcore.replication.runs.run import digest
from hvcore.replication.runs.titles import algorithm_title

MOST_VARIANTS = 1000


class Sweep(NamedTuple):
    """What has become of one algorithm."""

    label: str
    options: list[str]
    variants: list[str]
    standing_for: str  #: the algorithm as its entry describes it, or a variant in its place

    @property
    def shown(self) -> list[str]:
        """The columns of its own table."""
        return self.variants if self.standing_for in self.variants else [self.standing_for, *self.variants]


def _in_name(value: Any) -> str:
    """A variant's seeds follow from its name, so that depends on its own values alone."""
    text = str(value).lower() if isinstance(value, bool) else str(value)
    if re.fullmatch(r"[a-z0-9_]+|\d+\.\d+", text):
        return text.replace(".", "_")
    return digest(text)[:6]


def _in_label(value: Any) -> str:
    return f"{value:,}" if type(value) is int else str(value)


def _needs_one_of(entry: Settings, options: list[str]) -> bool:
    """Whether an algorithm cannot run as its entry describes it, as one of these options has no default."""
    plugin = plugin_of(entry["use"])
    with suppress(TypeError, ValueError):  # the check of its entry will name the fault
        parameters = inspect.signature(load(plugin.target) if plugin else OPTIMISERS[entry["use"]]).parameters
        lacking = (parameters[name] for name in options if name in parameters and name not in entry.get("options", {}))
        return any(each.default is each.empty for each in lacking)
    return False


def _standing_for(name: str, entry: Settings, variants: Settings, options: list[str], compare: Settings) -> str:
    """A variant takes its algorithm's place if it is the baseline or the same, or if the algorithm is to have none."""
    if compare.get("baseline") in variants:
        return str(compare["baseline"])
    as_given = [variant for variant, each in variants.items() if each["options"] == entry.get("options")]
    if as_given:
        return as_given[0]
    return next(iter(variants)) if compare.get("rank_variants") or _needs_one_of(entry, options) else name


def _variants(document: Document, key: Key, name: str, entry: Settings, compare: Settings) -> tuple[Sweep, Settings]:
    values = compare["sweep"][name]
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
    sweep = Sweep(label, list(values), list(variants), _standing_for(name, entry, variants, list(values), compare))
    return sweep, {each: variants.get(each, entry) for each in sweep.shown}


def spell_sweeps(document: Document, key: Key, study: Settings) -> dict[str, Sweep]:
    """The variants follow their algorithm in the study, whose `key` this is."""
    swept = study["compare"].get("sweep", {})
    for name in (each for each in swept if each not in study["algorithms"]):
        message = f"unknown algorithm {name!r}. {nearest(name, study['algorithms'])}"
        raise document.mistake((*key, "compare", "sweep", name), message)
    sweeps = {}
    algorithms: Settings = {}
    for name, entry in study["algorithms"].items():
        entries = {name: entry}
        if name in swept:
            sweeps[name], entries = _variants(document, key, name, entry, study["compare"])
        for taken in entries.keys() & algorithms.keys():
            raise document.mistake((*key, "compare", "sweep"), f"gives the name {taken}, which an algorithm has")
        algorithms |= entries
    study["algorithms"] = algorithms
    return sweeps
