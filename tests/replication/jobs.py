"""A plan's jobs, carried out in this process without Snakemake."""

from hvcore.replication.runs.batches import SCORE
from hvcore.replication.runs.names import kind_named
from hvcore.replication.runs.records import read_records
from hvcore.replication.runs.run import Run
from hvcore.replication.stages.front import write_fronts
from hvcore.replication.stages.pool import write_pool
from hvcore.replication.stages.records import merge
from hvcore.replication.stages.run_batch import run_batch, score_batch


def perform(job):
    """The rows of a batch's runs, with no store between."""
    return [row for task in job["tasks"] for row in kind_named(job["kind"]).rows(Run(**task["run"]))]


def missing(plan, experiment):
    """The runs that would be performed, as opposed to only scored."""
    batches = plan.schedule(experiment).batches.values()
    return [task.run for batch in batches if batch.stage != SCORE for task in batch.tasks]


def _make_pools(plan, experiment):
    schedule = plan.schedule(experiment)
    for key, tasks in schedule.pools.items():
        outcomes = [task.outcome for task in tasks]
        write_pool(outcomes, schedule.packs(outcomes), plan.folder.pool(experiment, key))


def carry_out(plan, experiment):
    """Every job up to the records, which it returns."""
    schedule = plan.schedule(experiment)
    for listing in plan.front_list(experiment):
        if not listing.exists():
            write_fronts({name: need._asdict() for name, need in plan.fronts(experiment).items()}, listing)
    for name, batch in schedule.batches.items():
        pack = plan.folder.batch(experiment, name)
        if batch.stage == SCORE:
            _make_pools(plan, experiment)
            score_batch(batch.job(), pack, schedule.packs([task.outcome for task in batch.tasks]))
        elif not schedule.reuse.has(batch.tasks[0].run):
            run_batch(batch.job(), pack, plan.front_list(experiment))
    packs = schedule.packs([task.rows for task in schedule.unarchived])
    archived = [plan.archive.records(experiment)] if schedule.reuse.taken else []
    merge(plan.merger(experiment), packs, archived, plan.folder.records(experiment))
    return read_records(plan.folder.records(experiment)).table
