"""The jobs that lead from records to tests, tables, figures and pages."""

from collections.abc import Sequence
from pathlib import Path

from hvcore.replication.planning.job import Job
from hvcore.replication.planning.plan import Plan
from hvcore.replication.planning.run_jobs import stage_code
from hvcore.replication.plugins.sources import libraries_behind
from hvcore.replication.report.builders.names import WITH_POINTS, is_users
from hvcore.replication.runs.folders import FLOAT, SUFFIXES, Folder, described
from hvcore.replication.runs.model import Artefact
from hvcore.replication.runs.outside import plugin_digest
from hvcore.replication.runs.run import digest
from hvcore.replication.runs.stamps import code_imported, names_within, stamp_of


def tables_behind(plan: Plan, folder: Folder, artefact: Artefact) -> list[Path]:
    """The records, the tests and the points that an entry reads, each with its description."""
    tests = [folder.statistics(plan.entries.tested_as[artefact.id])] if artefact.id in plan.entries.tested_as else []
    points = map(folder.points, artefact.records if artefact.build in WITH_POINTS else ())
    return described([*map(folder.records, artefact.records), *tests, *points])


def testing(plan: Plan, identity: str) -> Job:
    """The job that computes the tests which are named after an entry."""
    artefact = plan.artefacts[identity]
    path = plan.folder.statistics(identity)
    inputs = described(map(plan.folder.records, artefact.records))
    stamp = stamp_of(stage_code("statistics", frozenset([artefact.build])))
    arguments = (plan.entries.testing(identity), plan.folder, path)
    return Job("statistics", arguments, inputs, described([path]), plan.folder.receipt(path), stamp)


def _stamp_of_entry(plan: Plan, artefact: Artefact) -> str:
    if is_users(artefact.build):
        stamp = stamp_of(stage_code("render"), code_imported(libraries_behind(artefact.build)))
        return digest([stamp, plugin_digest(artefact.build, artefact.depends_on)])
    experiments = (plan.experiments[key] for key in artefact.records)
    settings = [[each.kind, each.cells, each.settings, each.special] for each in experiments]
    return stamp_of(stage_code("render", names_within([artefact.build, artefact.options, settings, "hypervolume"])))


def rendering(plan: Plan, identity: str, pictures: Sequence[str] = (".png", ".pdf")) -> Job:
    """The job that makes a table, or a figure in these formats."""
    artefact = plan.artefacts[identity]
    folder = plan.folder
    published = plan.entries.published(identity)
    tests = [folder.statistics(plan.entries.tested_as[identity])] if identity in plan.entries.tested_as else []
    part = folder.part(identity, artefact.kind)
    outputs = [part, *(folder.output(identity, suffix) for suffix in SUFFIXES[artefact.kind])]
    if artefact.kind == "table":
        outputs += [folder.output(identity, FLOAT), folder.html(identity)]
    arguments = (plan.entries.rendering(identity) | {"pictures": pictures}, folder, published, tests)
    inputs = [*tables_behind(plan, folder, artefact), *published]
    return Job("render", arguments, inputs, outputs, folder.receipt(part), _stamp_of_entry(plan, artefact))


def _parts(plan: Plan, study: str | None = None) -> list[Path]:
    return [plan.folder.part(each.id, each.kind) for each in plan.wanted(study)]


def paging(plan: Plan, study: str) -> Job:
    """The job that writes a study's first page, and that of each of its entries."""
    page, parts = plan.folder.page(study), _parts(plan, study)
    arguments = (plan.entries.contents, plan.folder, study, parts)
    outputs = [page, *(plan.folder.entry_page(each.id) for each in plan.wanted(study))]
    return Job("page", arguments, parts, outputs, plan.folder.receipt(page), stamp_of(stage_code("page")))


def summarising(plan: Plan) -> Job:
    """The job that writes the first page, the verdicts and the manifest."""
    folder, parts = plan.folder, _parts(plan)
    arguments = (plan.entries.contents, plan.chosen, folder, parts, plan.selected_experiments)
    records = described(map(folder.records, plan.selected_experiments))
    inputs = [*parts, *map(folder.page, plan.selected_studies), *records]
    outputs = [folder.page(), folder.verdicts, folder.answers, folder.controls, folder.manifest]
    return Job("summary", arguments, inputs, outputs, folder.receipt(folder.page()), stamp_of(stage_code("summary")))


def result_files(plan: Plan, study: str | None = None) -> list[Path]:
    """A target names these too. Snakemake would not miss a deleted one behind a page that is up to date."""
    wanted = plan.wanted(study)
    shown = [plan.folder.output(each.id, suffix) for each in wanted for suffix in SUFFIXES[each.kind]]
    return list(dict.fromkeys([*shown, *(path for each in wanted for path in tables_behind(plan, plan.folder, each))]))
