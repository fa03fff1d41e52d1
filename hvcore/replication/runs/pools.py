"""The cells whose true front is not known, and that are therefore scored by the pool of all their runs."""

from collections.abc import Mapping

from hvcore.replication.runs.general.problems import pooled_parts
from hvcore.replication.runs.model import Experiment, Settings, matches
from hvcore.replication.runs.names import kind_named
from hvcore.replication.runs.run import digest
from hvcore.replication.runs.titles import problem_titles


def pooled_cells(experiment: Experiment) -> dict[str, list[str]]:
    """What is pooled in each such cell, by the cell's digest."""
    kind = kind_named(experiment.kind)
    parts = {digest(cell): pooled_parts(kind, experiment.settings_of(cell) | cell) for cell in experiment.cells}
    return {cell: parts[cell] for cell in parts if parts[cell]}


def _listed(words: list[str]) -> str:
    return " and ".join(filter(None, [", ".join(words[:-1]), words[-1]]))


def describe_pools(experiment: Experiment, pooled: Mapping[str, list[str]], where: Settings) -> list[str]:
    """A caption's sentences on those of the cells that it shows."""
    titles = problem_titles([experiment])
    instances: dict[str, list[str]] = {}
    for cell in experiment.cells:
        if digest(cell) in pooled and matches(cell, where):
            given = experiment.settings_of(cell) | cell
            instance = f"{titles[given['problem']]} with {given['objectives']} objectives"
            instances.setdefault(_listed(pooled[digest(cell)]), []).append(instance)
    return [
        f"For {_listed(list(dict.fromkeys(names)))}, the {parts} {'are' if ' and ' in parts else 'is'} pooled: taken "
        "from the non-dominated points of all runs."
        for parts, names in instances.items()
    ]
