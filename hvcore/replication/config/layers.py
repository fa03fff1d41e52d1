"""The configuration: the studies' files, then a scale, then the user's file, then the command line."""

import itertools
import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import Path

from hvcore.base.names import nearest
from hvcore.replication.config.added import free_name
from hvcore.replication.config.documents import ConfigurationError, Document, read_document
from hvcore.replication.config.own_fronts import fitted_to_files
from hvcore.replication.config.schema import check_schema
from hvcore.replication.config.shorthand import spelt_out
from hvcore.replication.plugins.loading import CONFIG
from hvcore.replication.runs.formats import CONFIGURATION
from hvcore.replication.runs.model import Algorithm, Artefact, Experiment, Settings, Study, as_list
from hvcore.replication.runs.outside import folder_of, folders_by_cell
from hvcore.replication.runs.run import Kind

_SUFFIXES = (".yaml", ".yml")
DEFAULT_SCALE = "quick"
_DEFAULTS = {
    "scale": DEFAULT_SCALE,
    "seed": 1,
    "timing_share": 1,
    "only": [],
    "algorithms": {},
    "studies": {},
    "job_seconds": 60,
    "reuse_archive": False,
    "from_archive": False,
    "archive_figures": True,
    "beside_archive": False,
    "keep_variables": None,
    "keep_old_runs": False,
}


@dataclass(frozen=True)
class Layers:
    """The merged settings, whose shape has been checked, and two of their layers."""

    merged: Document
    shipped: Document  #: the studies' files alone: the papers' protocols
    chosen: Document  #: the user's file and the command line


def _yaml_files(folder: Path, pattern: str = "[!.]*") -> dict[str, Path]:
    """A folder's YAML files, by their names without the suffix."""
    found: dict[str, Path] = {}
    for path in sorted(folder.glob(pattern)):
        if path.suffix.lower() in _SUFFIXES and found.setdefault(path.stem, path) != path:
            raise ConfigurationError(f"{path}: {found[path.stem]} has the same name. Keep only one of them.")
    return found


def _read_studies(folder: Path) -> Document:
    """A study is `<name>.yaml`, with any further files in a folder `<name>`."""
    files = [
        read_document(part).under("studies", name)
        for name, path in _yaml_files(folder).items()
        for part in (path, *_yaml_files(folder / name).values())
    ]
    return Document(_DEFAULTS).overlaid(*files)


def own_file() -> Path:
    """The user's `config.yaml`, with whichever suffix it has."""
    return _yaml_files(CONFIG, "config.*").get("config", CONFIG / "config.yaml")


def has_own_studies() -> bool:
    """Whether the working folder has them. An importing workflow's `config` may be about other things."""
    return (CONFIG / "studies").is_dir() or (CONFIG / "scales").is_dir()


def read_layers(workflow: Path, chosen: Document) -> Layers:
    """Lay the user's settings over the studies and the scale: those in `config`, or else those beside `workflow`."""
    folder = CONFIG if has_own_studies() else workflow.parent / "config"
    version = chosen.content.get("format", CONFIGURATION)
    if isinstance(version, int) and version > CONFIGURATION:
        raise chosen.mistake(
            ("format",), f"is {version}, and this release reads up to {CONFIGURATION}. Upgrade hvcore."
        )
    scale = chosen.content.get("scale", DEFAULT_SCALE)
    scales = _yaml_files(folder / "scales")
    if scale not in list(scales):
        raise chosen.mistake(("scale",), f"unknown scale {scale!r}. {nearest(scale, scales)}")
    shipped = _read_studies(folder / "studies")
    merged = shipped.overlaid(read_document(scales[scale]), chosen)
    check_schema(merged, read_document(workflow / "schemas" / "config.schema.yaml").content, shipped)
    return Layers(spelt_out(merged), spelt_out(shipped, published_only=True), chosen)


def cells_of(entry: Settings) -> list[Settings]:
    """Each listed cell, crossed with every combination of the grid's values. It raises for a faulty front file."""
    grid = {name: values for name, values in entry.get("grid", {}).items() if values}
    combinations = [dict(zip(grid, values, strict=True)) for values in itertools.product(*grid.values())]
    cells = [cell | combination for cell in entry.get("cells", [{}]) for combination in combinations]
    return fitted_to_files(cells, entry)


def joins(added: Settings, experiment: str, entry: Settings, kind: Kind) -> bool:
    """Whether an algorithm that the user has added takes part in an experiment."""
    named = {experiment, experiment.partition("/")[0]} & set(as_list(added["studies"]))
    welcome = entry.get("open", True) and added["use"] not in entry.get("closed_to", ())
    return bool(named) and welcome and kind.accepts(added["use"])


def _algorithm(name: str, entry: Settings, *, extra: bool) -> Algorithm:
    return Algorithm(name, entry["use"], entry.get("options", {}), entry.get("label", name), entry.get("extra", extra))


def as_in(experiment: Settings, name: str, algorithm: Settings) -> Settings:
    """An algorithm's entry, with the options that an experiment gives it in place of its own."""
    options = experiment.get("options_of", {})
    return algorithm | {"options": options[name]} if name in options else algorithm


def _thinned(value: float, share: float, floor: float) -> float:
    """A share of the value, but no less than the floor if the value reaches that."""
    return max(round(value * share, 9), min(value, floor))


def _repetitions(entry: Settings, kind: Kind, timing_share: float) -> tuple[int, Settings]:
    """An experiment's runs and settings. A ladder's budget is thinned only if `at_least` says how far."""
    share = timing_share if kind.timed else 1
    floors = entry.get("at_least", {})
    settings = dict(entry.get("settings", {}))
    for name in settings.keys() & {*kind.shares, *floors}:
        settings[name] = _thinned(settings[name], share, floors.get(name, 0))
    return math.ceil(_thinned(entry["runs"], share, floors.get("runs", 1))), settings


def _experiment(content: Settings, study: str, name: str, kinds: Callable[[str], Kind]) -> Experiment:
    entries = content["studies"][study]
    entry = entries["experiments"][name]
    identity = f"{study}/{name}"
    kind = kinds(entry["kind"])
    algorithms = [
        _algorithm(each, as_in(entry, each, entries["algorithms"][each]), extra=False)
        for each in entry.get("algorithms", [])
    ]
    for each, added in content["algorithms"].items():
        if joins(added, identity, entry, kind):
            free = free_name(each, entries, content)
            algorithms.append(_algorithm(free, {"label": each} | added, extra="compare" not in entries))

    runs, settings = _repetitions(entry, kind, content["timing_share"])
    seed = int(content["seed"])
    special = entry.get("special", {})
    experiment = Experiment(identity, entry["kind"], seed, runs, algorithms, cells_of(entry), settings, special)
    # Results made elsewhere take part only where they have a folder for some cell.
    present = [each for each in algorithms if not (at := folder_of(each.use)) or folders_by_cell(experiment, at)]
    return replace(experiment, algorithms=present, depends_on=content["depends_on"])


def _artefact(study: str, name: str, kind: str, entry: Settings) -> Artefact:
    fields: Settings = entry | {"records": [f"{study}/{each}" for each in as_list(entry.get("records", []))]}
    fields["reading_of"] = as_list(entry.get("reading_of", []))
    fields["depends_on"] = as_list(entry.get("depends_on", []))
    return Artefact(f"{study}/{name}", kind, **fields)


def _by_id(content: Settings, study: str, kinds: Callable[[str], Kind]) -> dict[str, Experiment]:
    names = content["studies"].get(study, {}).get("experiments", {})
    return {f"{study}/{name}": _experiment(content, study, name, kinds) for name in names}


def studies_of(layers: Layers, kinds: Callable[[str], Kind]) -> dict[str, Study]:
    """The studies that checked layers describe."""
    content = layers.merged.content
    found = {}
    for study, entries in content["studies"].items():
        artefacts = [
            _artefact(study, name, kind, entry)
            for kind in ("table", "figure")
            for name, entry in entries.get(f"{kind}s", {}).items()
        ]
        published = _by_id(layers.shipped.content, study, kinds) if "paper" in entries else {}
        by_id = {artefact.id: artefact for artefact in artefacts}
        experiments = _by_id(content, study, kinds)
        answers = entries.get("answers", {})
        found[study] = Study(study, entries["title"], entries.get("paper"), experiments, published, by_id, answers)
    return found
