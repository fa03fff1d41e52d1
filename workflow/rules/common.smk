# The plan, which is read and checked before any job, and what the rules ask of it.

from collections import defaultdict
from functools import cache
from pathlib import Path

from hvcore.replication.config.documents import ConfigurationError, Document
from hvcore.replication.config.layers import has_own_studies, own_file
from hvcore.replication.config.overrides import command_line, from_importer
from hvcore.replication.jobs import warm
from hvcore.replication.jobs.scripts import share_checkout
from hvcore.replication.planning import report_jobs, run_jobs
from hvcore.replication.planning.forecast import Forecast
from hvcore.replication.planning.job import Job
from hvcore.replication.planning.plan import Plan
from hvcore.replication.plugins.scopes import EditedError
from hvcore.replication.report.markup import rst_text
from hvcore.replication.runs.batches import RUN, SCORE, TIMED
from hvcore.replication.runs.folders import ARCHIVED_RACES, FLOAT, RESULTS, SUFFIXES, described
from hvcore.replication.runs.formats import CONFIGURATION, DamagedFileError
from hvcore.replication.snakemake import Session, read_config_file

SESSION = Session(workflow)
ROOT = SESSION.rules_folder.parents[1]
ENVIRONMENT = str(ROOT / "environment.yml")
ALL_CORES = SESSION.cores
STAGE_OF_RULE = {"run_batch": RUN, "time_batch": TIMED, "score": SCORE}

if set("{}") & set(str(ROOT)):
    raise SystemExit(f"Error in {ROOT}: Snakemake takes braces in this path for wildcards. Rename the folder.")

if SESSION.moves(RESULTS):
    raise SystemExit("Error in the module: it writes to results/, and takes no prefix. Use workdir, or --directory.")

share_checkout(ROOT)


def or_exit(function, *arguments):
    """Snakemake would show a traceback, or pass over the exception as long as older outputs are there."""
    try:
        return function(*arguments)
    except (ConfigurationError, DamagedFileError) as error:
        raise SystemExit(f"Error in {error}")


def read_plan():
    if SESSION.is_given_config:
        overrides = from_importer(config)
    else:
        overrides = command_line(SESSION.config_files, SESSION.config_flag)
    # An importer need not have a config.yaml, and one that it has may be for its own rules.
    if SESSION.is_imported and (not own_file().exists() or (SESSION.is_given_config and not has_own_studies())):
        return Plan(ROOT / "workflow", overrides, Document({"format": CONFIGURATION}))
    return Plan(ROOT / "workflow", overrides)


PLAN = or_exit(read_plan)
FOLDER = PLAN.folder
LOGS = RESULTS / "logs" / PLAN.scale


def say_what_is_missing():
    pending = defaultdict(list)
    for wildcards in SESSION.pending_wildcards():
        if "pack" in wildcards:
            pending[named(wildcards)].append(wildcards["pack"])
    forecast = Forecast(PLAN, ALL_CORES)
    for experiment, batches in pending.items():
        or_exit(forecast.add, experiment, batches)
    print(forecast, flush=True)


SESSION.after_dry_run(say_what_is_missing)


onstart:
    say_what_is_missing()
    if SESSION.is_local:
        SESSION.drop_default_rate_limit()
        warm.start()


wildcard_constraints:
    study="|".join(PLAN.studies),
    name="[a-z][a-z0-9_]*",


def named(wildcards):
    return f"{wildcards['study']}/{wildcards['name']}"


@cache
def planned(make, *names):
    PLAN.forced[:] = [stage for name, stage in STAGE_OF_RULE.items() if SESSION.is_forced(name)]
    return or_exit(make, PLAN, *names)


def job_of(make, *patterns):
    """For `params`: the job that `make` plans for these names, which have wildcards."""
    return lambda wildcards: planned(make, *(each.format(**wildcards) for each in patterns))


def inputs_of(job_for):
    """For `input`. A job runs again if its receipt is not today's, whatever Snakemake remembers of it."""

    def inputs(wildcards):
        job = job_for(wildcards)
        if job.is_stale():
            SESSION.force(job.outputs)
        return list(job.inputs)

    return inputs


def with_plan(stage):
    """For `params`: the job of a stage that makes the plan again."""
    return Job(stage, (ROOT / "workflow", PLAN.given))


def batch_named(plan, experiment, name):
    schedule = plan.schedule(experiment)
    if plan.folder.batch(experiment, name).exists() and name not in schedule.batches:
        return None
    if batch := schedule.batch(name):
        return batch
    raise EditedError(f"a file or a setting of {experiment}")  # a cluster's job plans again when it starts


def batch_job(plan, experiment, name):
    return run_jobs.batch_job(plan.schedule(experiment), name, planned(batch_named, experiment, name))


batch_of = job_of(batch_named, "{study}/{name}", "{pack}")
job_of_batch = job_of(batch_job, "{study}/{name}", "{pack}")


def inputs_of_batch(wildcards):
    # A stored pack is never made again. Snakemake takes a file as it is if its rule lacks an input, as it does here.
    if batch_of(wildcards) is None:
        return [FOLDER.batch(named(wildcards), wildcards.pack).with_suffix(".stored")]
    # Compiling or writing fronts again is no reason to repeat a run: its name already says what it needs.
    return [path if path.suffix == ".npz" else ancient(path) for path in job_of_batch(wildcards).inputs]


def all_outcomes(plan):
    schedules = map(plan.schedule, plan.exported_experiments)
    return [pack for each in schedules for pack in each.packs([task.outcome for task in each.tasks])]


def library_source(_):
    """The stamp of all that can be timed."""
    from hvcore.replication.runs.stamps import code_imported, stamp_of

    return stamp_of(code_imported(["hvcore"]))


def measuring_code(_):
    """The benchmark's own files, less those that only show or keep the results."""
    return sorted(path for path in BENCHMARK.glob("*.py") if path.stem not in ("report", "archive"))


def race_records(_):
    from workflow.benchmark.works import record_files

    return record_files(RACES)


def races_again(_):
    SESSION.force(RACES_AGAIN)  # a failed check leaves them behind
    return RACES_AGAIN


def names_of(kind):
    """A pattern for `name` that looks back at its study. Tables and figures both have a CSV, and this tells whose."""
    pairs = (key.split("/") for key, each in PLAN.artefacts.items() if each.kind == kind)
    return "|".join(f"(?<=/{study}/){name}" for study, name in pairs) or "(?!)"


def in_report(path, kind):
    caption = str(ROOT / "workflow" / "report" / "caption.rst")
    return report(str(path), caption=caption, category="{study}", subcategory=kind, labels={"name": "{name}"})
