"""Spelling out `sits_out`: the instances on which an algorithm makes no run."""

from hvcore.core.problems.names import PROBLEMS
from hvcore.replication.config.added import added_to
from hvcore.replication.config.documents import Document, Key
from hvcore.replication.config.mistakes import check_name
from hvcore.replication.runs.model import Settings, as_list, matches


def _places(algorithm: Settings) -> list[Settings]:
    return [{"problem": each} if isinstance(each, str) else each for each in as_list(algorithm.get("sits_out", []))]


def takes_part(algorithm: Settings, cell: Settings) -> bool:
    """Whether the algorithm with this entry runs on a cell."""
    return not any(matches(cell, where) for where in _places(algorithm))


def check_absences(document: Document, key: Key, algorithm: Settings) -> None:
    """Raise for a problem that no study could have. One that this scale leaves out is no mistake."""
    own = [name for study in document.content["studies"].values() for name in study.get("problems", {})]
    for name in (name for where in _places(algorithm) for name in as_list(where.get("problem", []))):
        check_name(document, (*key, "sits_out"), "problem", name, [*own, *PROBLEMS])


def spell_absences(content: Settings, name: str) -> None:
    """Each absence becomes a special case of the study's experiments. It changes no setting, and so no other run."""
    study = content["studies"][name]
    for each, experiment in study.get("experiments", {}).items():
        own = {
            key: entry for key, entry in study.get("algorithms", {}).items() if key in experiment.get("algorithms", [])
        }
        for algorithm, entry in (own | added_to(content, name, each)).items():
            for number, where in enumerate(_places(entry)):
                case = {"where": where, "settings": {}, "without": [algorithm]}
                experiment["special"] = experiment.get("special", {}) | {f"without {algorithm} {number}": case}
