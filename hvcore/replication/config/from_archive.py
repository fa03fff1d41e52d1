"""The settings that ask for just the runs which an archive holds."""

from hvcore.replication.config.documents import Document, found_at
from hvcore.replication.config.layers import Layers
from hvcore.replication.runs.folders import ARCHIVE, Folder
from hvcore.replication.runs.formats import MANIFEST, read_versioned
from hvcore.replication.runs.model import Settings

# What must be as in an archive for any of its records to be reused.
_OF_ALL_RUNS = ("seed", "timing_share")


def _numbers_of_runs(archived: Settings, studies: Settings) -> Document:
    """The numbers of runs that the archived settings give for any of these studies, as settings."""
    found = Document()
    for study in found_at(archived, ("studies",)):
        for name, entry in found_at(archived, ("studies", study, "experiments")).items():
            if "runs" in (entry or {}) and name in found_at(studies, (study, "experiments")):
                found = found.overlaid(Document({"runs": entry["runs"]}).under("studies", study, "experiments", name))
    return found


def as_archived(layers: Layers) -> Document:
    """The user's settings, changed so that they ask for the runs that the scale's archive holds.

    A number of runs that the user gives stays.
    """
    path = Folder(ARCHIVE / layers.merged.content["scale"]).manifest
    if not path.exists():
        held = ", ".join(sorted(each.parent.name for each in ARCHIVE.glob(f"[!.]*/{path.name}"))) or "none"
        raise layers.chosen.mistake(("from_archive",), f"there is no {path}. The archived scales are: {held}")
    manifest = read_versioned(path, MANIFEST)
    own = {name: value for name, value in layers.chosen.content.items() if name not in _OF_ALL_RUNS}
    taken = {name: value for name, value in manifest["settings"].items() if name in _OF_ALL_RUNS}
    taken["reuse_archive"] = True
    if not layers.merged.content["only"]:
        taken["only"] = manifest["artefacts"]
    numbers = _numbers_of_runs(manifest["settings"], layers.merged.content["studies"])
    chosen = Document(own | taken, layers.chosen.places | {(name,): str(path) for name in taken})
    return chosen.overlaid(numbers, chosen)  # in the user's order
