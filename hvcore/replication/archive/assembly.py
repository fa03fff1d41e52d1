"""Copying a scale's results to the tracked archive."""

import tempfile
from collections.abc import Mapping
from pathlib import Path

from hvcore.base.files import write_bytes
from hvcore.replication.archive.rebuilding import plan_of_archive, rebuild
from hvcore.replication.config.documents import ConfigurationError
from hvcore.replication.planning.plan import Plan
from hvcore.replication.planning.report_jobs import tables_behind
from hvcore.replication.runs.folders import FLOAT, SUFFIXES, Folder
from hvcore.replication.runs.formats import MANIFEST, read_versioned
from hvcore.replication.runs.model import Artefact, Settings
from hvcore.replication.stages.folders import replacing_folder
from hvcore.replication.stages.summary import write_page, write_summary


def _files(plan: Plan, folder: Folder, artefact: Artefact) -> list[Path]:
    """What an archive keeps of one entry."""
    if artefact.kind == "figure":
        suffixes = [".csv", ".png"] if plan.settings["archive_figures"] else [".csv"]
    else:
        suffixes = [*SUFFIXES["table"], *([] if plan.studies[artefact.id.partition("/")[0]].paper else [FLOAT])]
    shown = [folder.output(artefact.id, suffix) for suffix in suffixes]
    pooled = [path for key in artefact.records for path in folder.pooled(key).glob("*.csv")]
    return [folder.part(artefact.id, artefact.kind), *shown, *pooled, *tables_behind(plan, folder, artefact)]


def assemble(plan: Plan, origins: Mapping[str, Folder], draft: Folder) -> None:
    """Write an archive of some entries, each from its own folder, with pages for them all."""
    held = [each for key, each in plan.artefacts.items() if key in origins]
    copies = {
        path.relative_to(origins[each.id].root): path
        for each in sorted(held, key=lambda each: origins[each.id] == plan.folder)  # a shared file is the new one
        for path in _files(plan, origins[each.id], each)
    }
    for name, path in copies.items():
        write_bytes(draft.root / name, path.read_bytes())
    contents = plan.entries.contents
    for study, about in plan.studies.items():
        if parts := [draft.part(each.id, each.kind) for each in held if each.id in about.artefacts]:
            write_page(contents, draft, study, parts, pictures=plan.settings["archive_figures"])
    experiments = list(dict.fromkeys(key for each in held for key in each.records))
    write_summary(contents, plan.chosen, draft, [draft.part(each.id, each.kind) for each in held], experiments)


def _kept(plan: Plan, manifest: Settings) -> list[Artefact]:
    """What the archive already has and this run does not replace. It must fit with what does."""
    kept = [each for key, each in plan.artefacts.items() if key in manifest["artefacts"] and each not in plan.selected]
    if kept and manifest["settings"] | {"format": plan.chosen["format"]} != plan.chosen:
        raise ConfigurationError(
            f"{plan.archive.root} was made with the settings {manifest['settings']}, and these are {plan.chosen}. "
            "Use the same settings, or archive all that it holds."
        )
    for key in plan.selected_experiments:
        sharing = [each.id for each in kept if key in each.records]
        if sharing and plan.folder.records(key).read_bytes() != plan.archive.records(key).read_bytes():
            raise ConfigurationError(f"the records of {key} are new, so add {', '.join(sharing)} to 'only' as well")
    return kept


def _in_todays_format(plan: Plan, kept: list[Artefact], scratch: Path) -> Folder:
    """Some entries of an archive that has another format, made again from their records."""
    earlier = plan_of_archive(plan.workflow, plan.archive, scratch)
    earlier.selected = [earlier.artefacts[each.id] for each in kept]
    if failures := rebuild(earlier, cores=1):
        raise ConfigurationError("\n".join([f"{plan.archive.root} cannot keep its other entries:", *failures]))
    return earlier.folder


def archive(plan: Plan) -> None:
    """Add what is selected to the archive. It is assembled aside, so a failure leaves the old one."""
    origins = {each.id: plan.folder for each in plan.selected}
    with tempfile.TemporaryDirectory() as scratch, replacing_folder(plan.archive.root) as draft:
        if plan.archive.manifest.exists():
            manifest = read_versioned(plan.archive.manifest, MANIFEST)
            kept = _kept(plan, manifest)
            folder = plan.archive if manifest["format"] == MANIFEST else _in_todays_format(plan, kept, Path(scratch))
            origins |= {each.id: folder for each in kept}
        assemble(plan, origins, Folder(draft))


def archive_stage(workflow: Path, settings: Settings) -> None:
    """Archive what these settings select."""
    archive(Plan.again(workflow, settings))
