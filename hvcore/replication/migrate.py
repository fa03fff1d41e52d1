"""All that is known of earlier formats. Each file is converted as it is read, and none is written.

Two releases wrote format 1. In d5f3a3d an optimiser had no `preset`, and ran as `published` does. In 455aa28 the
default was `robust`, which took other decisions than today's. In both, a distance counted dominated members, and went
to a front even if that was only a part.

Up to 0.2.0, `compare` sampled the volume above 8 objectives, and ran a swept algorithm only as its variants.

Packs of format 1 do not say what their runs are, so nothing converts them. Tables, figures, parts and pages are made
again from the records.
"""

import hashlib
import logging
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from hvcore.replication.config.documents import Document, found_at
from hvcore.replication.config.layers import Layers
from hvcore.replication.plugins.front_files import is_file
from hvcore.replication.plugins.loading import CONFIG
from hvcore.replication.plugins.problems import is_own, target_of
from hvcore.replication.plugins.roles import plugin_of
from hvcore.replication.plugins.sources import code_behind
from hvcore.replication.runs.folders import Folder
from hvcore.replication.runs.formats import CONFIGURATION, MANIFEST, RECORDS, read_versioned
from hvcore.replication.runs.identity import premises_today
from hvcore.replication.runs.model import Experiment, Settings
from hvcore.replication.runs.names import kind_named
from hvcore.replication.runs.outside import file_digests, folder_of, problem_options, with_files
from hvcore.replication.runs.records import parse_csv
from hvcore.replication.runs.run import Run, digest, runs_of

_WITH_PRESET = "fv_moea hvea hype hype_fast hype_uniform r2hca rhv rhv_uniform shv sibea sms_emoa spam".split()  # noqa: SIM905
_OVER_THE_PRESET = ("reference", "bound", "weight")
_PUBLISHED = {"preset": "published"}
_DISTANCES = {"gd", "igd", "igd_plus", "epsilon_additive"}
_OLD_SCORING = {"score_dominated": True, "partial_front": True}

_OLD_MOST_EXACT = 8

# The studies of d5f3a3d that have such optimisers. Users have copies of their files, under any name.
_SHIPPED_TITLES = ("HvEA", "HypE", "HypE under other readings", "R2HCA-EMOA")


def _has_distances(experiment: Settings) -> bool:
    cases = [experiment, *experiment.get("special", {}).values()]
    named = {name for case in cases for name in case.get("settings", {}).get("indicators") or []}
    return experiment["kind"] == "optimisation" and bool(named & _DISTANCES)


# Records


def _as_455aa28_spelt(run: Run, has_option: Settings) -> Run:
    """In its digests, to name no preset means `published`, and `robust` is spelt out wherever it decides."""
    run = run._replace(settings={name: value for name, value in run.settings.items() if name != "all_curves"})
    if run.use not in _WITH_PRESET:
        return run
    shared = run.arguments.get("shared_options") or {}
    if run.options.get("preset") == "published" and "preset" not in shared:
        return run._replace(options={name: value for name, value in run.options.items() if name != "preset"})
    deciding = [name for name in ("preset", *_OVER_THE_PRESET) if name in has_option]
    if any((shared | run.options).get(name) is not None for name in deciding):
        return run
    return run._replace(options=run.options | {"preset": "robust"})


def _old_digest(runs: list[Run], *, with_comments: bool) -> str:
    """Of one algorithm's runs, and of the user's files as they are now."""

    def of_code(target: str) -> str:
        code = code_behind(target)
        verbatim = code.version.encode() + b"".join(each.text for each in code.sources)
        return hashlib.sha256(verbatim).hexdigest()[:16] if with_comments else code.digest

    def of_file(path: Path | None) -> str:
        return hashlib.sha256(path.read_bytes() if path else b"").hexdigest()

    problems = {digest(given): given for run in runs if is_own(given := problem_options(run))}.values()
    outside = [
        of_code(target_of(own)) + of_file(CONFIG / own["front"] if own.get("front") else None)[:16] for own in problems
    ]
    fronts = dict.fromkeys(run.arguments.get("front") for run in runs)
    outside += [of_file(CONFIG / str(front)) for front in fronts if is_file(front)]
    if folder_of(runs[0].use):
        outside += [of_file(Path(run.options["file"])) for run in runs]
    elif plugin := plugin_of(runs[0].use):
        outside.append(of_code(plugin.target))
    return digest([runs, outside] if outside else runs)


def _description_of_format_1(about: Settings) -> Settings:
    """A description in today's format. Its digests tell the two releases apart, and show changed files."""
    experiment = Experiment.from_dict(about["experiment"])
    premises = premises_today(experiment, {})
    if experiment.kind == "optimisation" and _has_distances(about["experiment"]):
        premises = premises._replace(settings=premises.settings | _OLD_SCORING)
    proven: dict[str, Settings] = {}
    for name, planned in runs_of(experiment, kind_named(experiment.kind)).items():
        with suppress(ValueError, OSError, IndexError):  # a file that they had has gone
            runs = with_files(experiment, planned)
            respelt = [_as_455aa28_spelt(run, premises.options.get(run.use, {})) for run in runs]
            if about["runs"].get(name) == _old_digest(respelt, with_comments=False):
                proven[name] = {}
            elif about["runs"].get(name) == _old_digest(runs, with_comments=True):
                is_silent = any(run.options.get("preset") == "robust" for run in respelt)
                proven[name] = _PUBLISHED if is_silent else {}
            if name in proven:
                premises.files.update(file_digests(runs, {}))
    written = about["experiment"]["algorithms"]
    algorithms = [
        each | {"options": proven[each["name"]] | each["options"]} for each in written if each["name"] in proven
    ]
    known: Settings = {"processor_seconds": {}, "premises": premises._asdict(), "opened": {}, "stamps": {}, "kept": {}}
    return known | about | {"experiment": about["experiment"] | {"algorithms": algorithms}}


def read_description(records: Path) -> Settings:
    """The description of an experiment's records, in today's format."""
    about = read_versioned(records.with_suffix(".json"), RECORDS)
    return about if about["format"] == RECORDS else _description_of_format_1(about)


# Archives


def _is_robust(run: Run, defaults: Settings) -> bool:
    shared = {name: value for name, value in (run.arguments.get("shared_options") or {}).items() if name in defaults}
    options = defaults | shared | run.options
    return options.get("preset") == "robust" and all(options.get(name) is None for name in _OVER_THE_PRESET)


def without_outdated_runs(about: Settings) -> Settings:
    """A description without the algorithms that ran the `robust` of 455aa28, whose runs have no stamp."""
    experiment = Experiment.from_dict(about["experiment"])
    unstamped = [
        each for each in experiment.algorithms if each.use in _WITH_PRESET and not about["stamps"].get(each.name)
    ]
    defaults = about["premises"]["options"]
    outdated = {
        name
        for name, runs in runs_of(replace(experiment, algorithms=unstamped), kind_named(experiment.kind)).items()
        if any(run.use in _WITH_PRESET and _is_robust(run, defaults[run.use]) for run in runs)
    }
    current = [each for each in about["experiment"]["algorithms"] if each["name"] not in outdated]
    return about | {"experiment": about["experiment"] | {"algorithms": current}}


def vouches_for(manifest: Settings, name: Path, *, is_held: bool) -> bool:
    """Whether an archive holds that one of its files regenerates. One of format 1 does so only for its numbers."""
    return bool(manifest["format"] == MANIFEST or (is_held and name.suffix == ".csv" and len(name.parts) > 1))


# Configuration


def _names_a_preset(study: Settings) -> bool:
    return any("preset" in each.get("options", {}) for each in study.get("algorithms", {}).values())


def _of_shipped_studies(studies: Settings) -> Iterator[Document]:
    """What copies of the papers' studies meant, and today's files say."""
    for name, study in studies.items():
        if study.get("title") not in _SHIPPED_TITLES:
            continue
        for each, entry in study.get("algorithms", {}).items() if not _names_a_preset(study) else ():
            if entry.get("use") in _WITH_PRESET:
                yield Document(_PUBLISHED).under("studies", name, "algorithms", each, "options")
        for each, entry in study.get("experiments", {}).items():
            if _has_distances(entry):
                yield Document(_OLD_SCORING).under("studies", name, "experiments", each, "settings")


def _entry_of(content: Settings, study: str, name: str) -> tuple[str, ...]:
    """Where an algorithm of a study is written: in the study, or among those that the user adds."""
    if name in content["studies"][study].get("algorithms", {}):
        return "studies", study, "algorithms", name
    while name not in content["algorithms"] and name.endswith("_added"):
        name = name.removesuffix("_added")
    return "algorithms", name


def _archived(content: Settings, archive: Folder) -> Iterator[tuple[str, str, Settings]]:
    for study, entries in content["studies"].items():
        for name in entries.get("experiments", {}):
            if archive.records(f"{study}/{name}").exists():
                yield study, name, read_description(archive.records(f"{study}/{name}"))


def _presets_of_archive(content: Settings, archive: Folder) -> Iterator[Document]:
    """An algorithm that names no preset has that of its archived runs."""
    entries = {}
    for study, _, about in _archived(content, archive):
        for each in about["experiment"]["algorithms"]:
            written = found_at(content, key := _entry_of(content, study, each["name"]))
            is_silent = written.get("use") == each["use"] and "preset" not in written.get("options", {})
            if is_silent and each["options"].get("preset") == "published":
                entries[key] = Document(_PUBLISHED).under(*key, "options")
    for key, settings in entries.items():
        logging.getLogger(__name__).warning(
            "%s: its runs in %s have preset: published, so all its runs have that here. It can lose a part of "
            "the front. Give it preset: robust to run it afresh, or preset: published to silence this.",
            ".".join(key),
            archive.root,
        )
        yield settings


def _scoring_of_archive(content: Settings, archive: Folder) -> Iterator[Document]:
    """The archive is rebuilt with the distances that it has, and without curves that it lacks."""
    for study, name, about in _archived(content, archive):
        then = about["premises"]["settings"] | about["experiment"]["settings"]
        now = content["studies"][study]["experiments"][name].get("settings", {})
        for each in (*_OLD_SCORING, "all_curves"):
            if then.get(each, False) != now.get(each, False):
                yield Document({each: then.get(each, False)}).under("studies", study, "experiments", name, "settings")


def _ranked_variants(study: Settings, archived: Settings, main_table: Path) -> bool:
    """Whether an archive has a sweep's variants without their algorithm, or several of them in its main table."""
    held = {each["name"] for each in archived["algorithms"]}
    shown = set(parse_csv(main_table.read_text("utf-8-sig")).get("algorithm", ())) if main_table.exists() else set()
    for name, options in study["compare"].get("sweep", {}).items():
        variants = {each for each in held if each.startswith(f"{name}_{next(iter(options))}_")}
        if len(variants & shown) > 1 or (variants and name in study["algorithms"] and name not in held):
            return True
    return False


def _of_archived_comparison(content: Settings, name: str, archive: Folder) -> Iterator[tuple[str, object]]:
    """The keys of `compare` under which an archive's runs are still the ones that it asks for."""
    study = content["studies"][name]
    archived = read_description(archive.records(f"{name}/runs"))["experiment"]
    most_exact = study["experiments"]["runs"]["settings"]["most_exact"]
    was_sampled = any(_OLD_MOST_EXACT < cell.get("objectives", 0) <= most_exact for cell in archived["cells"])
    if was_sampled and archived["settings"].get("most_exact") == _OLD_MOST_EXACT:
        yield "most_exact", _OLD_MOST_EXACT
    if content["from_archive"] and _ranked_variants(study, archived, archive.output(f"{name}/hypervolume", ".csv")):
        yield "rank_variants", True


def archived_comparisons(content: Settings, archive: Folder) -> list[Document]:
    """Further settings for `compare`, by which an archive that was made with earlier defaults serves its runs."""
    found = []
    for name, study in content["studies"].items() if content["reuse_archive"] else ():
        if "compare" not in study or not archive.records(f"{name}/runs").with_suffix(".json").exists():
            continue
        for key, value in _of_archived_comparison(content, name, archive):
            if key not in study["compare"]:
                logging.getLogger(__name__).warning(
                    "studies.%s.compare: its runs in %s were made with %s: %s, so it has that here. Give it another "
                    "value to make the runs that this needs, or the same to silence this.",
                    *(name, archive.root, key, str(value).lower()),
                )
                found.append(Document({key: value}).under("studies", name, "compare"))
    return found


def _beneath(document: Document, defaults: list[Document]) -> Document:
    """What the document itself says stays, and so does its order."""
    return replace(document, content=document.overlaid(*defaults, document).content)


def upgraded(layers: Layers, archive: Folder) -> Layers:
    """A configuration in its long form, with the words that today's format needs to mean the same."""
    if layers.merged.content["format"] == CONFIGURATION:
        return layers
    meant = list(_of_shipped_studies(layers.shipped.content["studies"]))
    merged = _beneath(layers.merged, meant)
    if merged.content["reuse_archive"]:
        merged = _beneath(merged, list(_presets_of_archive(merged.content, archive)))
    if merged.content["from_archive"]:
        merged = replace(merged, content=merged.overlaid(*_scoring_of_archive(merged.content, archive)).content)
    return Layers(merged, _beneath(layers.shipped, meant), layers.chosen)
