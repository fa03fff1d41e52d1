"""The jobs that lead from the configuration to an experiment's records."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import asdict
from pathlib import Path

from hvcore.replication.planning.job import Job
from hvcore.replication.planning.names import STAGES
from hvcore.replication.planning.plan import Plan
from hvcore.replication.runs.batches import SCORE, Batch
from hvcore.replication.runs.folders import described
from hvcore.replication.runs.identity import stamp_in
from hvcore.replication.runs.model import Settings
from hvcore.replication.runs.names import kind_named
from hvcore.replication.runs.outside import names_by_cell
from hvcore.replication.runs.run import digest
from hvcore.replication.runs.schedule import Schedule
from hvcore.replication.runs.stamps import PUBLIC, Code, names_within, stamp_of


def stage_code(stage: str, names: frozenset[str] = frozenset()) -> Code:
    """The part of hvcore that a stage executes, if it looks up these names."""
    return Code((STAGES.place(stage),), names)


def _module_of(kind_name: str, use: str) -> str | None:
    methods = kind_named(kind_name).methods
    return methods.module(use) if methods and use in methods else None


def _kernels(batch: Batch) -> list[str]:
    """A name for each module of methods that the batch needs compiled. Users' code is compiled by its own runs."""
    modules = {_module_of(batch.kind, task.run.use) for task in batch.tasks if batch.stage != SCORE}
    return [f"{module}-{stamp_of(Code(((module, PUBLIC),)))}" for module in sorted(filter(None, modules))]


def compiling(plan: Plan, kernel: str) -> Job:
    """The job that rehearses the methods of one module, as the selected experiments call them."""
    cases: dict[str, Settings] = {}
    for experiment in (plan.experiments[key] for key in plan.selected_experiments):
        arguments = [experiment.settings_of(cell) | cell for cell in experiment.cells]
        for each in experiment.algorithms:
            if _module_of(experiment.kind, each.use) == kernel.partition("-")[0]:
                case: Settings = {"kind": experiment.kind, "name": each.use, "options": each.options}
                known = cases.setdefault(digest([each.use, each.options]), case | {"objectives": []})
                known["objectives"] = sorted({*known["objectives"], *(given["objectives"] for given in arguments)})
    return Job("compile", (list(cases.values()),))


def fronts(plan: Plan, experiment: str) -> Job:
    """The job that writes an experiment's test fronts."""
    schedule = plan.schedule(experiment)
    return Job("front", ({name: need._asdict() for name, need in schedule.fronts.items()}, *schedule.front_list))


def _pool_files(schedule: Schedule, pools: set[str]) -> list[Path]:
    return [schedule.folder.pool(schedule.experiment.id, key) for key in sorted(pools)]


def batch_job(schedule: Schedule, name: str, batch: Batch) -> Job:
    """The job that performs some runs, or scores their outcomes."""
    pack = schedule.folder.batch(schedule.experiment.id, name)
    if batch.stage == SCORE:
        outcomes = schedule.packs([task.outcome for task in batch.tasks])
        pools = _pool_files(schedule, {task.pool for task in batch.tasks if task.pool})
        return Job("score", (batch.job(), pack, outcomes), [*outcomes, *pools], [pack])
    marks = [schedule.folder.compiled(kernel) for kernel in _kernels(batch)]
    return Job("run_batch", (batch.job(), pack, schedule.front_list), [*marks, *schedule.front_list], [pack])


def pooling(plan: Plan, experiment: str, pool: str) -> Job:
    """The job that pools the runs of one cell."""
    schedule = plan.schedule(experiment)
    (path,) = _pool_files(schedule, {pool})
    if archived := schedule.settled_pools.get(digest(schedule.pools[pool][0].run.cell)):
        return Job("archived_pool", (archived, path), [archived], [path], schedule.folder.receipt(path))
    outcomes = [task.performed for task in schedule.pools[pool]]
    packs = schedule.packs(outcomes)
    return Job("pool", (outcomes, packs, path), packs, [path], schedule.folder.receipt(path))


def _pooled_files(plan: Plan, schedule: Schedule) -> Settings:
    """What each file of an experiment's pooled fronts is made from, and the files of which only the corners count."""
    key = schedule.experiment.id
    origins = {digest(task.run.cell): plan.folder.pool(key, pool) for pool, (task, *_) in schedule.pools.items()}
    origins |= schedule.settled_pools
    names = (
        {cell: f"{each.written}.csv" for cell, each in names_by_cell(schedule.experiment).items()} if origins else {}
    )
    return {
        "folder": plan.folder.pooled(key),
        "origins": {names[cell]: path for cell, path in origins.items()},
        "for_corners": [names[cell] for cell in origins if "front" not in schedule.pooled[cell]],
    }


def _about(schedule: Schedule) -> Settings:
    """Records that are just an archive's keep its premises, to which a later release would add its new defaults."""
    about = {"experiment": asdict(schedule.experiment), "premises": schedule.premises._asdict()}
    if schedule.archived and not schedule.unarchived and schedule.archived.about["experiment"] == about["experiment"]:
        about["premises"] = schedule.archived.about["premises"]
    return about | ({"outside_pools": schedule.outside_pools} if schedule.outside_pools else {})


def _reused(schedule: Schedule) -> Iterator[tuple[str, Settings]]:
    for name, seeds in schedule.taken.items():
        assert schedule.archived is not None
        held = {run.seed for run in schedule.archived.runs[name]}
        yield name, {"seeds": sorted(seeds), "share": len(seeds) / len(held)}


def recording(plan: Plan, experiment: str) -> Job:
    """The job that gathers an experiment's rows from the store and the archive."""
    schedule = plan.schedule(experiment)
    stamps: dict[str, set[str]] = {name: set() for name in schedule.runs}
    for task in schedule.unarchived:
        stamps[task.run.algorithm].update(map(stamp_in, (task.performed, task.rows)))
    pooled = _pooled_files(plan, schedule)
    origins = pooled["origins"]
    rows = [task.rows for task in schedule.unarchived]
    job = {
        "about": _about(schedule),
        "reused": dict(_reused(schedule)),
        "keys": " ".join(rows),
        "stamps": {name: sorted(each) for name, each in stamps.items()},
        "kept": dict(Counter(task.run.algorithm for task in schedule.kept)),
        "pooled": pooled,
    }
    packs = schedule.packs(rows)
    archived = [plan.archive.records(experiment)] if schedule.taken else []
    path = plan.folder.records(experiment)
    inputs = [*packs, *origins.values(), *described(archived)]
    outputs = [*described([path]), *(plan.folder.pooled(experiment) / name for name in origins)]
    stamp = stamp_of(stage_code("records"))
    return Job("records", (job, packs, archived, path), inputs, outputs, plan.folder.receipt(path), stamp)


def choosing_points(plan: Plan, experiment: str) -> Job:
    """The job that chooses the points for an experiment's figures of fronts."""
    schedule = plan.schedule(experiment)
    outcomes = {f"{task.run.algorithm} {task.run.seed}": task.outcome for task in schedule.unarchived}
    job = {"experiment": asdict(schedule.experiment), "outcomes": outcomes}
    records, path = plan.folder.records(experiment), plan.folder.points(experiment)
    packs = schedule.packs(outcomes.values())
    archived = [each for each in [plan.archive.points(experiment)] if schedule.taken and each.exists()]
    inputs = [*described([records, *archived]), *packs]
    stamp = stamp_of(stage_code("points", names_within(schedule.experiment.cells)))
    return Job(
        "points", (job, records, packs, archived, path), inputs, described([path]), plan.folder.receipt(path), stamp
    )


def jobs_to_records(plan: Plan, experiment: str) -> Iterator[Job]:
    """All that an experiment's records still need, in an order in which one process can perform it."""
    schedule = plan.schedule(experiment)
    needed = {name: batch for name, batch in schedule.batches.items() if not schedule.is_archived(batch.tasks[0].run)}
    if needed and not all(map(Path.exists, schedule.front_list)):
        yield fronts(plan, experiment)
    yield from (batch_job(schedule, name, batch) for name, batch in needed.items() if batch.stage != SCORE)
    yield from (pooling(plan, experiment, pool) for pool in schedule.pools)
    yield from (batch_job(schedule, name, batch) for name, batch in needed.items() if batch.stage == SCORE)
    yield recording(plan, experiment)
