"""The algorithms that a user adds to studies from outside them."""

from hvcore.replication.runs.model import Settings, as_list


def free_name(name: str, study: Settings, content: Settings) -> str:
    """An added algorithm's name in a study, which may have gained one of that name since the user chose it."""
    own = study.get("algorithms", {})
    free = name
    while free in own or (free != name and free in content["algorithms"]):
        free += "_added"
    return free


def added_to(content: Settings, study: str, experiment: str) -> dict[str, Settings]:
    """The entries of the added algorithms that ask for an experiment, by their names in its study."""
    return {
        free_name(name, content["studies"][study], content): entry
        for name, entry in content["algorithms"].items()
        if {study, f"{study}/{experiment}"} & set(as_list(entry["studies"]))
    }
