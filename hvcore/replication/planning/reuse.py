"""Which runs an archive can stand in for, and the settings that ask for just those."""

from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path

from hvcore.replication.config.documents import Document, found_at
from hvcore.replication.config.layers import Layers
from hvcore.replication.config.presets import Entry, as_published, as_stored, entry_of, names_no_preset
from hvcore.replication.experiment.model import Experiment, Settings
from hvcore.replication.experiment.names import kind_named
from hvcore.replication.experiment.outside import outside_digests, with_files
from hvcore.replication.experiment.runs import Run, digest, runs_of
from hvcore.replication.experiment.versions import read_versioned
from hvcore.replication.planning.folders import ARCHIVE, Folder

# What must be as in an archive for any of its records to be reused.
_OF_ALL_RUNS = ("seed", "timing_share")


def digest_of(runs: list[Run]) -> str:
    """What tells whether stored records are of these very runs."""
    outside = outside_digests(runs)
    stored = [as_stored(run) for run in runs]
    return digest([stored, outside] if outside else stored)


def archived_runs(records: Path, wanted: dict[str, list[Run]], *, whole: bool) -> dict[str, int]:
    """For the algorithms whose archived records are of their first runs, the number of those.

    With `whole` they must be all of its runs. Timings need that, or one mean would span two machines.
    """
    if not records.with_suffix(".json").exists():
        return {}
    about = read_versioned(records.with_suffix(".json"))
    found = {}
    for name, runs in wanted.items():
        first = runs if whole else [run for run in runs if run.number < about["experiment"]["runs"]]
        if about["runs"].get(name) == digest_of(first):
            found[name] = len(first)
    return found


def archived_as_published(archive: Folder, content: Settings, experiments: Iterable[Experiment]) -> list[Entry]:
    """The algorithms that name no preset, and whose archived runs have the published one, as the first release's do."""
    found = []
    for experiment in experiments:
        silent = [each for each in experiment.algorithms if names_no_preset(each)]
        records = archive.records(experiment.id)
        if not silent or not records.exists():
            continue
        planned = runs_of(replace(experiment, algorithms=silent), kind_named(experiment.kind))
        wanted = {name: with_files(experiment, runs) for name, runs in planned.items()}
        published = {name: [as_published(run) for run in runs] for name, runs in wanted.items()}
        held = archived_runs(records, wanted, whole=False)
        study = experiment.id.partition("/")[0]
        names = archived_runs(records, published, whole=False)
        found += [entry_of(content, study, name) for name in names if name not in held]
    return list(dict.fromkeys(found))


def _numbers_of_runs(archived: Settings, studies: Settings) -> Document:
    """Those that an archive's settings give for any of the `studies`' experiments, as settings."""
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
    manifest = read_versioned(path)
    own = {name: value for name, value in layers.chosen.content.items() if name not in _OF_ALL_RUNS}
    taken = {name: value for name, value in manifest["settings"].items() if name in _OF_ALL_RUNS}
    taken["reuse_archive"] = True
    if not layers.merged.content["only"]:
        taken["only"] = manifest["artefacts"]
    numbers = _numbers_of_runs(manifest["settings"], layers.merged.content["studies"])
    return numbers.overlaid(Document(own | taken, layers.chosen.places | {(name,): str(path) for name in taken}))
