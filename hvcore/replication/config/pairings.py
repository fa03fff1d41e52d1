"""Checking that each of pymoo's algorithms can take each problem that it is paired with, before any job starts."""

from collections.abc import Sequence

from hvcore.replication.config.documents import Document, Key
from hvcore.replication.config.mistakes import at_key
from hvcore.replication.plugins.loading import load
from hvcore.replication.plugins.pymoo_search import check_suited
from hvcore.replication.plugins.roles import plugin_of
from hvcore.replication.runs.general.problems import problem_of
from hvcore.replication.runs.model import Algorithm, Experiment


def _key_of(document: Document, experiment: Experiment, algorithm: Algorithm) -> Key:
    """Where the algorithm is written: in its study, or among those that are added to studies."""
    study = experiment.id.partition("/")[0]
    own = document.content["studies"][study].get("algorithms", {})
    if algorithm.name in own and own[algorithm.name]["use"] == algorithm.use:
        return ("studies", study, "algorithms", algorithm.name)
    added = document.content["algorithms"]
    return ("algorithms", next(name for name in added if added[name]["use"] == algorithm.use))


def check_pairings(document: Document, experiments: Sequence[Experiment]) -> None:
    """Raise `ConfigurationError` for an algorithm that cannot take a problem's constraints or bits."""
    for experiment in experiments:
        for algorithm in experiment.algorithms:
            plugin = plugin_of(algorithm.use)
            if plugin is None or plugin.role != "pymoo":
                continue
            with at_key(document, *_key_of(document, experiment, algorithm), "use"):
                for cell in experiment.cells:
                    arguments = experiment.settings_of(cell) | cell
                    check_suited(load(plugin.target), problem_of(arguments), arguments["population"], algorithm.options)
