"""The cells whose true front is not known, and that are therefore scored by the pool of all their runs."""

from collections.abc import Mapping, Sequence
from pathlib import Path

from hvcore.replication.runs.general.problems import pooled_parts
from hvcore.replication.runs.model import Experiment, Settings, matches
from hvcore.replication.runs.names import kind_named
from hvcore.replication.runs.run import digest
from hvcore.replication.runs.titles import instances_in_words, listed


def pooled_cells(experiment: Experiment) -> dict[str, list[str]]:
    """What is pooled in each such cell, by the cell's digest."""
    kind = kind_named(experiment.kind)
    parts = {digest(cell): pooled_parts(kind, experiment.settings_of(cell) | cell) for cell in experiment.cells}
    return {cell: parts[cell] for cell in parts if parts[cell]}


def has_points(path: Path) -> bool:
    """Whether a pooled front's file has a line below its header. It has none if no run ended feasible."""
    with path.open("rb") as file:
        return bool(file.readline() and file.readline())


def describe_pools(
    experiment: Experiment, pooled: Mapping[str, list[str]], where: Settings, outside: Sequence[str] = ()
) -> list[str]:
    """A caption's sentences on the pooled cells that it shows. `outside` has the labels that an archived pool lacks."""
    runs = f"the archived runs, without those of {listed(outside)}" if outside else "all runs"
    cells: dict[str, list[Settings]] = {}
    for cell in experiment.cells:
        if digest(cell) in pooled and matches(cell, where):
            cells.setdefault(listed(pooled[digest(cell)]), []).append(cell)
    return [
        f"For {listed(instances_in_words(experiment, own))}, the {parts} {'are' if ' and ' in parts else 'is'} pooled: "
        f"taken from the non-dominated points of {runs}."
        for parts, own in cells.items()
    ]
