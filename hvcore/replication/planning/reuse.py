"""Which runs an archive can stand in for, and the settings that ask for just those."""

from collections.abc import Collection, Iterable
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from hvcore.replication.config.documents import Document, found_at
from hvcore.replication.config.layers import Layers
from hvcore.replication.config.presets import Entry, as_published, as_stored, entry_of, names_no_preset
from hvcore.replication.runs.folders import ARCHIVE, Folder
from hvcore.replication.runs.formats import read_versioned
from hvcore.replication.runs.model import Experiment, Settings
from hvcore.replication.runs.names import kind_named
from hvcore.replication.runs.outside import outside_digests, with_files
from hvcore.replication.runs.run import Run, digest, runs_of

# What must be as in an archive for any of its records to be reused.
_OF_ALL_RUNS = ("seed", "timing_share")


def _digest_as_spelt(spelt: list[Run], *, verbatim: bool = False) -> str:
    outside = outside_digests(spelt, verbatim=verbatim)
    return digest([spelt, outside] if outside else spelt)


def digest_of(runs: list[Run]) -> str:
    """What tells whether stored records are of these very runs."""
    return _digest_as_spelt([as_stored(run) for run in runs])


def is_digest_of(given: str | None, spelt: list[Run]) -> bool:
    """Whether this release or the first would give that digest to runs that are spelt as stored."""
    return any(given == _digest_as_spelt(spelt, verbatim=verbatim) for verbatim in (False, True))


class Reuse(NamedTuple):
    """What an experiment takes from its archive. Rows are told apart by their algorithm and seed."""

    taken: dict[str, set[int]]
    archived: dict[str, list[Run]]  #: all that it holds, as far as the user's files are still the same
    seconds: dict[str, float]  #: the processor time that each algorithm's archived runs took

    def has(self, run: Run) -> bool:
        """Whether the run's rows come from the archive."""
        return run.seed in self.taken.get(run.algorithm, ())


NO_REUSE = Reuse({}, {}, {})


def _archived_runs(about: Settings, algorithms: Collection[str]) -> dict[str, list[Run]]:
    """The runs behind some records, spelt as stored. The digests show whether the user's files are as they were."""
    experiment = Experiment.from_dict(about["experiment"])
    found = {}
    for name, planned in runs_of(experiment, kind_named(experiment.kind)).items():
        if name not in algorithms:
            continue
        with suppress(ValueError, OSError):  # a file or a method that they had has gone
            runs = with_files(experiment, planned)
            for spelt in ([as_stored(run) for run in runs], runs):  # the first release stored them as written
                if runs and is_digest_of(about["runs"].get(name), spelt):
                    found[name] = spelt
                    break
    return found


def _by_seed(runs: Iterable[Run]) -> dict[int, list[Run]]:
    found: dict[int, list[Run]] = {}
    for run in runs:
        found.setdefault(run.seed, []).append(run)
    return found


def reuse_of(records: Path, kind: str, wanted: dict[str, list[Run]]) -> Reuse:
    """A timing with more repetitions than its archive takes nothing, or one mean would span two machines."""
    if not records.with_suffix(".json").exists():
        return NO_REUSE
    about = read_versioned(records.with_suffix(".json"))
    if about["experiment"]["kind"] != kind:
        return NO_REUSE
    archived = _archived_runs(about, wanted)
    taken = {}
    for name, runs in archived.items():
        if kind_named(kind).timed and wanted[name][-1].number >= about["experiment"]["runs"]:
            continue
        held = _by_seed(runs)
        asked = _by_seed(map(as_stored, wanted[name]))
        if same := {seed for seed in asked if asked[seed] == held.get(seed)}:
            taken[name] = same
    return Reuse(taken, archived, about.get("processor_seconds", {}))


def _is_among(runs: Iterable[Run], archived: list[Run]) -> bool:
    """Whether the archive has the method with these options, on whatever problems and with whatever scores."""
    methods = {digest([run.use, run.options]) for run in archived}
    return any(digest([run.use, run.options]) in methods for run in map(as_stored, runs))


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
        for name, archived in reuse_of(records, experiment.kind, wanted).archived.items():
            if _is_among(map(as_published, wanted[name]), archived) and not _is_among(wanted[name], archived):
                found.append(entry_of(content, experiment.id.partition("/")[0], name))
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
