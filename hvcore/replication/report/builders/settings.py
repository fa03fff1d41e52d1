"""What a comparison of optimisers was run with: each algorithm's real settings, and each instance's sizes."""

import re
from collections.abc import Iterator

import pandas as pd

from hvcore.base.options import options_of
from hvcore.core.emoa.engine.variation import make_variation
from hvcore.replication.plugins.descriptions import describe
from hvcore.replication.plugins.roles import plugin_of
from hvcore.replication.report.source import Source
from hvcore.replication.report.table import Column, Grid, Table
from hvcore.replication.runs.general.problems import problem_of
from hvcore.replication.runs.general.runner import known_options
from hvcore.replication.runs.identity import default_options
from hvcore.replication.runs.model import Algorithm, Experiment, Settings
from hvcore.replication.runs.titles import listed

_ROLES = {"survival": "The survival step", "optimiser": "The optimiser", "pymoo": "pymoo:", "fronts": "The results in"}
_SIZES = ("variables", "population", "evaluations")


def _options(experiment: Experiment, algorithm: Algorithm, shared: Settings) -> str:
    """All that have a value, but for those of our variation, which has words of its own."""
    plugin = plugin_of(algorithm.use)
    options = algorithm.options
    if not plugin:
        options = default_options(experiment.kind, algorithm.use) | known_options(algorithm.use, shared) | options
    described = options_of(make_variation) if not plugin or plugin.role == "survival" else {}
    shown = {name: value for name, value in options.items() if value is not None and name not in described}
    return ", ".join(
        f"{name} {str(value).lower() if isinstance(value, bool) else value}" for name, value in shown.items()
    )


def _on_cell(experiment: Experiment, algorithm: Algorithm, given: Settings) -> Iterator[tuple[str, str]]:
    shared = given.get("shared_options") or {}
    plugin = plugin_of(algorithm.use)
    yield "Method", f"{_ROLES[plugin.role]} {plugin.target}" if plugin else f"hvcore's {algorithm.use}"
    description = describe(algorithm.use, algorithm.options, shared, problem_of(given), given["population"])
    yield "Population", description.population
    yield "Variation", description.variation
    yield "Options", _options(experiment, algorithm, shared)


def _where(source: Source, some: list[Settings], every: list[Settings]) -> str:
    """Some of an algorithm's instances, in as few words as tell them from its others."""
    if len(some) == len(every):
        return "All"
    for key in ("objectives", "problem"):
        values = list(dict.fromkeys(given[key] for given in some))
        if sum(given[key] in values for given in every) == len(some):
            return listed([source.words(key, value) for value in values])
    return "; ".join(source.title(["problem", "objectives"], [each["problem"], each["objectives"]]) for each in some)


def _rows(source: Source, algorithm: Algorithm) -> Iterator[tuple[str, str, str, str]]:
    found: dict[str, dict[str, list[Settings]]] = {}
    every = []
    for experiment in (each for each in source.experiments if algorithm.name in {own.name for own in each.algorithms}):
        for cell in (each for each in experiment.cells if not experiment.sits_out(algorithm.name, each)):
            every.append(given := experiment.settings_of(cell) | cell)
            for setting, value in _on_cell(experiment, algorithm, given):
                found.setdefault(setting, {}).setdefault(value, []).append(given)
    for setting, values in found.items():
        for value in filter(None, values):
            yield algorithm.name, setting, _where(source, values[value], every), value


def _instances(source: Source) -> Table:
    rows = [given | {"variables": problem_of(given).variables} for given in source.arguments]
    down = {"problem": "Problem", "objectives": "Objectives"}
    return Table(
        pd.DataFrame(rows, columns=[*down, *_SIZES]),
        list(down),
        down,
        [Column(name, name.capitalize(), ",d") for name in _SIZES],
        note="The sizes of each instance. The population is the one that the algorithms are asked for.",
        titles={"problem": source.problem_titles},
    )


def settings(source: Source) -> Table:
    """A row for each setting of each algorithm, and several where it depends on the instance."""
    found = [row for algorithm in source.algorithms for row in _rows(source, algorithm)]
    rows = []
    for i, (name, setting, where, value) in enumerate(found):
        first, *others = re.split(r"(?<=\)); ", value)  # a line for each operator keeps the table narrow
        label = "" if i and found[i - 1][0] == name else source.labels[name]
        rows += [[label, setting, where, first], *(["", "", "", each] for each in others)]
    headings = ["Algorithm", "Setting", "Instances", "Value"]
    return Table(
        pd.DataFrame(found, columns=[each.lower() for each in headings]),
        ["algorithm", "setting", "instances"],
        {each.lower(): each for each in headings[:-1]},
        [Column("value", "Value")],
        appendix=_instances(source),
        grid=Grid(headings, rows, len(headings)),
    )
