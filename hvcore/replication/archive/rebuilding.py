"""Making all of an archive again from its records, in another folder."""

from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path

from hvcore.replication.archive.forks import lines_of_all
from hvcore.replication.config.documents import Document
from hvcore.replication.config.layers import DEFAULT_SCALE
from hvcore.replication.planning.job import Job
from hvcore.replication.planning.plan import Plan
from hvcore.replication.planning.report_jobs import rendering, testing
from hvcore.replication.planning.run_jobs import choosing_points, recording
from hvcore.replication.report.builders.names import WITH_POINTS
from hvcore.replication.runs.folders import Folder
from hvcore.replication.runs.formats import MANIFEST, read_versioned


def plan_of_archive(workflow: Path, archive: Folder, results: Path) -> Plan:
    """The plan with the settings that made an archive, whatever `config.yaml` says. It writes below `results`."""
    manifest = read_versioned(archive.manifest, MANIFEST)
    settings = manifest["settings"] | {"only": manifest["artefacts"], "from_archive": True}
    if settings.get("scale", DEFAULT_SCALE) != archive.root.name:  # otherwise the manifest would gain a setting
        settings["scale"] = archive.root.name
    return Plan(workflow, {}, Document(settings, {(): str(archive.manifest)}), results=results)


def with_points(plan: Plan) -> list[str]:
    """The experiments whose figures of fronts are selected."""
    return list(dict.fromkeys(key for each in plan.selected if each.build in WITH_POINTS for key in each.records))


def _failure_of(name: str, planned: Callable[[], Job]) -> Iterator[str]:
    try:
        planned().perform()
    except Exception as error:  # one broken entry must not hide the others
        yield f"{name} cannot be made from the archive: {type(error).__name__}: {error}"


def _asks_for_other_runs(plan: Plan, experiment: str) -> bool:
    schedule = plan.schedule(experiment)
    return bool(schedule.unarchived) or schedule.archived is None or len(schedule.archived.keys) > len(schedule.tasks)


def rebuild(plan: Plan, cores: int) -> list[str]:
    """Write the records, tests, tables and figures of a `plan_of_archive`, without a run. Returns what failed."""
    if stale := [key for key in plan.selected_experiments if _asks_for_other_runs(plan, key)]:
        return [f"the configuration now asks for other runs of {', '.join(stale)}. Archive them again."]
    tested = dict.fromkeys(plan.entries.tested_as.get(each.id) for each in plan.selected)
    pictures = [".png"] if plan.settings["archive_figures"] else []
    steps: list[tuple[Callable[..., Job], list[str]]] = [
        (recording, plan.selected_experiments),
        (choosing_points, with_points(plan)),
        (testing, list(filter(None, tested))),
        (partial(rendering, pictures=pictures), [each.id for each in plan.selected]),
    ]
    for make, names in steps:
        if failures := lines_of_all([partial(_failure_of, name, partial(make, plan, name)) for name in names], cores):
            return failures
    return []
