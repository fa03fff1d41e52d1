"""Copying a scale's results to the tracked archive."""

from pathlib import Path

from hvcore.base.files import write_bytes
from hvcore.replication.config.documents import ConfigurationError
from hvcore.replication.config.presets import entry_of
from hvcore.replication.planning.plan import Plan
from hvcore.replication.planning.reuse import archived_as_published
from hvcore.replication.runs.folders import FLOAT, SUFFIXES, Folder
from hvcore.replication.runs.formats import read_versioned
from hvcore.replication.runs.model import Artefact
from hvcore.replication.stages.folders import replacing_folder
from hvcore.replication.stages.summary import write_page, write_summary


def _check_presets(plan: Plan, kept: list[Artefact]) -> None:
    """An algorithm must not have one preset in the records that stay, and another in the new ones."""
    staying = dict.fromkeys(key for each in kept for key in each.records)
    published = archived_as_published(plan.archive, plan.settings, [plan.experiments[key] for key in staying])
    for key in plan.selected_experiments:
        for algorithm in plan.experiments[key].algorithms:
            if (entry := entry_of(plan.settings, key.partition("/")[0], algorithm.name)) in published:
                raise ConfigurationError(
                    f"{plan.archive.root} has runs of {'.'.join(entry)} with preset: published, and those of {key} "
                    "are robust. Set reuse_archive, or archive all that it holds."
                )


def _kept(plan: Plan) -> list[Artefact]:
    """What the archive already has and this run does not replace. It must fit with what does."""
    if not plan.archive.manifest.exists():
        return []
    manifest = read_versioned(plan.archive.manifest)
    kept = [each for key, each in plan.artefacts.items() if key in manifest["artefacts"] and each not in plan.selected]
    if kept and manifest["settings"] != plan.chosen:
        raise ConfigurationError(
            f"{plan.archive.root} was made with the settings {manifest['settings']}, and these are {plan.chosen}. "
            "Use the same settings, or archive all that it holds."
        )
    for key in plan.selected_experiments:
        sharing = [each.id for each in kept if key in each.records]
        if sharing and plan.folder.records(key).read_bytes() != plan.archive.records(key).read_bytes():
            raise ConfigurationError(f"the records of {key} are new, so add {', '.join(sharing)} to 'only' as well")
    _check_presets(plan, kept)
    return kept


def _files(plan: Plan, folder: Folder, artefact: Artefact) -> list[Path]:
    """An archive of the first release has no tests, and no numbers of its figures."""
    described = [folder.records(key) for key in artefact.records]
    if artefact.id in plan.tested_as and (tests := folder.statistics(plan.tested_as[artefact.id])).exists():
        described.append(tests)
    if plan.points(artefact.id):
        described += [folder.points(key) for key in artefact.records]
    pooled = [path for key in artefact.records for path in folder.pooled(key).glob("*.csv")]
    shown = [folder.output(artefact.id, suffix) for suffix in SUFFIXES["table"]]
    if not plan.studies[artefact.id.partition("/")[0]].paper and folder.output(artefact.id, FLOAT).exists():
        shown.append(folder.output(artefact.id, FLOAT))
    if artefact.kind == "figure":
        shown = [path for path in [folder.output(artefact.id, ".csv")] if path.exists()]
        if plan.settings["archive_figures"]:
            shown.append(folder.output(artefact.id, ".png"))
    descriptions = [path.with_suffix(".json") for path in described]
    return [folder.part(artefact.id, artefact.kind), *shown, *pooled, *described, *descriptions]


def _assemble(plan: Plan, kept: list[Artefact], draft: Folder) -> None:
    for origin, artefacts in ((plan.archive, kept), (plan.folder, plan.selected)):
        for path in {path for each in artefacts for path in _files(plan, origin, each)}:
            write_bytes(draft.root / path.relative_to(origin.root), path.read_bytes())
    held = [each for each in plan.artefacts.values() if each in kept or each in plan.selected]
    job = plan.summary()
    for study, about in plan.studies.items():
        if parts := [draft.part(each.id, each.kind) for each in held if each.id in about.artefacts]:
            write_page(job, draft, study, parts, pictures=plan.settings["archive_figures"])
    experiments = list(dict.fromkeys(key for each in held for key in each.records))
    write_summary(job, draft, [draft.part(each.id, each.kind) for each in held], experiments)


def archive(plan: Plan) -> None:
    """Add what is selected to the archive. It is assembled aside, so a failure leaves the old one."""
    kept = _kept(plan)
    with replacing_folder(plan.archive.root) as draft:
        _assemble(plan, kept, Folder(draft))
