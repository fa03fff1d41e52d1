"""A plan's jobs, carried out in this process without Snakemake."""

from hvcore.base.options import options_of
from hvcore.replication.planning.report_jobs import paging, rendering, testing
from hvcore.replication.planning.run_jobs import choosing_points, jobs_to_records
from hvcore.replication.report.builders.names import WITH_POINTS
from hvcore.replication.runs.batches import SCORE
from hvcore.replication.runs.names import kind_named
from hvcore.replication.runs.records import read_records
from hvcore.replication.runs.run import Run


def perform(job):
    """The rows of a batch's runs, with no store between."""
    return [row for task in job["tasks"] for row in kind_named(job["kind"]).rows(Run(**task["run"]))]


def missing(plan, experiment):
    """The runs that would be performed, as opposed to only scored."""
    batches = plan.schedule(experiment).batches.values()
    return [task.run for batch in batches if batch.stage != SCORE for task in batch.tasks]


def carry_out(plan, experiment):
    """Every job up to the records, which it returns."""
    for job in jobs_to_records(plan, experiment):
        job.perform()
    return read_records(plan.folder.records(experiment)).table


def build(plan, pictures=()):
    """Every job up to the pages of what is selected."""
    for key in plan.selected_experiments:
        carry_out(plan, key)
        if any(each.build in WITH_POINTS and key in each.records for each in plan.selected):
            choosing_points(plan, key).perform()
    for name in dict.fromkeys(filter(None, (plan.entries.tested_as.get(each.id) for each in plan.selected))):
        testing(plan, name).perform()
    for each in plan.selected:
        rendering(plan, each.id, pictures).perform()
    for study in plan.selected_studies:
        paging(plan, study).perform()


TINY = {
    "assessment_samples": 10,
    "curve_samples": 2,
    "evaluations": 12,
    "front_points": 2,
    "fronts": 1,
    "generations": 1,
    "leading_pairs": False,
    "limits": None,
    "orders": 2,
    "points": 6,
    "points_share": 1,
    "population": 6,
    "repeats": 2,
    "samples": 10,
    "searches": 1,
    "sets": 1,
    "start": None,
}


def shortened(kind, run):
    """The run on inputs so small that it takes no time."""
    known = options_of(kind.perform)
    tiny = {name: value for name, value in TINY.items() if name in known and (name != "points" or "front" in known)}
    return run._replace(cell=run.cell | tiny)
