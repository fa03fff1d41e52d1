"""Making an archive's runs again, all of them or a sample, and reporting where they differ from its records."""

import random
from collections.abc import Iterable, Iterator
from functools import partial

import pandas as pd

from hvcore.replication.archive.files import csv_differences
from hvcore.replication.archive.forks import Piece
from hvcore.replication.archive.rebuilding import with_points
from hvcore.replication.archive.rows import LAST_BITS, record_differences
from hvcore.replication.archive.spot_check import Candidate, brief_choice, candidates, deep_choices, rows_again
from hvcore.replication.planning.plan import Plan
from hvcore.replication.planning.run_jobs import choosing_points, jobs_to_records
from hvcore.replication.runs.model import Settings
from hvcore.replication.runs.names import kind_named
from hvcore.replication.runs.provenance import platform_id
from hvcore.replication.runs.records import Records, as_table, read_records
from hvcore.replication.runs.run import derive_seed, digest

# These leave their volumes to whichever of our kernels is the fastest, as do the options below.
_ON_OUR_KERNELS = ("auto", "optimal", "rhv", "rhv_uniform", "sibea", "spam")
_OPTIONS_FOR_OUR_KERNELS = {"variant": "auto", "volumes": "tuned", "measure": "contribution"}


def is_native(about: Settings) -> bool:
    """Whether the records with this description were made where numbers round as they do here."""
    return {each["platform"] for each in about["provenance"]} == {platform_id()}


def _with_our_work(plan: Plan, key: str) -> set[str]:
    """The algorithms whose counts of work are no paper's, and may change."""
    defaults = plan.schedule(key).premises.options
    found = set()
    for each in plan.experiments[key].algorithms:
        options = defaults[each.use] | each.options
        if each.use in _ON_OUR_KERNELS or any(options.get(name) == it for name, it in _OPTIONS_FOR_OUR_KERNELS.items()):
            found.add(each.name)
    return found


def _compared(plan: Plan, key: str, new: pd.DataFrame, archived: Records, *, whole: bool) -> Iterator[str]:
    experiment = plan.experiments[key]
    differences = record_differences(
        new,
        archived.table,
        list(experiment.cells[0]),
        exact=is_native(archived.about),
        chaotic=kind_named(experiment.kind).chaotic,
        whole=whole,
        uncounted=_with_our_work(plan, key),
    )
    return (f"{plan.archive.records(key)}: {each}" for each in differences)


def _all_again(plan: Plan, key: str) -> Iterator[str]:
    for job in jobs_to_records(plan, key):
        job.perform()
    archived = read_records(plan.archive.records(key))
    yield from _compared(plan, key, read_records(plan.folder.records(key)).table, archived, whole=True)
    if key in with_points(plan) and is_native(archived.about):
        choosing_points(plan, key).perform()
        new, old = (folder.points(key).read_text("utf-8") for folder in (plan.folder, plan.archive))
        yield from (f"{plan.archive.points(key)}: {each}" for each in csv_differences(new, old, lambda _: LAST_BITS))


def _one_again(plan: Plan, key: str, chosen: Candidate, archived: Records, *, whole: bool) -> Iterator[str]:
    rows = list(rows_again(kind_named(plan.experiments[key].kind), chosen, whole=whole))
    return _compared(plan, key, as_table(rows), archived, whole=False)


def _reporting_failure(name: object, piece: Piece) -> Iterable[str]:
    try:
        return list(piece())
    except Exception as error:  # one broken run must not hide the others
        return [" ".join([f"{name}: a run failed: {type(error).__name__}: {error}", *getattr(error, "__notes__", [])])]


def every_run(plan: Plan) -> list[Piece]:
    """A piece of work for each experiment. The plan must take nothing from the archive."""
    pieces = {key: partial(_all_again, plan, key) for key in plan.selected_experiments}
    return [partial(_reporting_failure, plan.archive.records(key), piece) for key, piece in pieces.items()]


def sampled_runs(plan: Plan, salt: str) -> list[Piece]:
    """A piece of work for each run of a sample, which follows from the `salt`. The long ones come first."""
    draws = random.Random(derive_seed(salt))
    groups = []
    for key in plan.selected_experiments:
        schedule = plan.schedule(key)
        archived = read_records(plan.archive.records(key))
        assert schedule.archived is not None
        for name, runs in schedule.runs.items():
            alone = [run for run in runs if digest(run.cell) not in schedule.pooled] if schedule.pooled else runs
            spent = schedule.archived.about["processor_seconds"].get(name)
            among = candidates(kind_named(schedule.experiment.kind), alone, archived.table, spent) if alone else []
            groups.append((key, name, archived, among))
    deep = deep_choices([among for *_, among in groups], draws)
    pieces = []
    for place, (key, name, archived, among) in sorted(enumerate(groups), key=lambda item: item[0] not in deep):
        if chosen := deep.get(place) or brief_choice(kind_named(plan.experiments[key].kind), among, draws):
            piece = partial(_one_again, plan, key, chosen, archived, whole=place in deep)
            pieces.append(partial(_reporting_failure, plan.archive.records(key), piece))
        else:
            print(f"{key}: no run of {name} is repeated this time. They are long, or their scores are pooled.")
    return list(pieces)
