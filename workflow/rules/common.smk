# The plan, which is read and checked before any job, and what the rules ask of it.

import atexit
from collections import defaultdict
from pathlib import Path

from snakemake.exceptions import WorkflowError

from hvcore.replication.config.documents import ConfigurationError, Document
from hvcore.replication.config.layers import CONFIG_FILE, FORMAT, has_own_studies
from hvcore.replication.config.overrides import command_line, from_importer
from hvcore.replication.runs.formats import DamagedFileError
from hvcore.replication.jobs import warm
from hvcore.replication.jobs.quoting import quote_interpreter
from hvcore.replication.jobs.scheduling import drop_default_rate_limit
from hvcore.replication.jobs.scripts import share_checkout
from hvcore.replication.runs.batches import RUN, SCORE, TIMED
from hvcore.replication.runs.folders import FLOAT, RESULTS, SUFFIXES
from hvcore.replication.planning.forecast import Forecast
from hvcore.replication.planning.plan import Plan
from hvcore.replication.plugins.scopes import EditedError
from hvcore.replication.report.markup import rst_text

ROOT = Path(str(workflow.current_basedir)).parents[1]  # `basedir` would be that of an importing workflow
ENVIRONMENT = str(ROOT / "environment.yml")

try:
    ALL_CORES = workflow.cores
except WorkflowError:  # --report and --unlock need no --cores
    ALL_CORES = 1

if set("{}") & set(str(ROOT)):
    raise SystemExit(f"Error in {ROOT}: Snakemake takes braces in this path for wildcards. Rename the folder.")

share_checkout(ROOT)
quote_interpreter()

if workflow.modifier.path_modifier.replace_prefix(str(RESULTS)) != str(RESULTS):
    raise SystemExit("Error in the module: it writes to results/, and takes no prefix. Use workdir, or --directory.")


def read_plan():
    is_imported = workflow.modifier.base_snakefile is not None
    is_given_config = workflow.modifier.skip_configfile
    if is_given_config:
        overrides = from_importer(config)
    else:
        overrides = command_line(workflow.config_settings.configfiles, workflow.config_settings.config)
    # An importer need not have a config.yaml, and one that it has may be for its own rules.
    if is_imported and (not CONFIG_FILE.exists() or (is_given_config and not has_own_studies())):
        return Plan(ROOT / "workflow", overrides, Document({"format": FORMAT}))
    return Plan(ROOT / "workflow", overrides)


try:
    PLAN = read_plan()
except (ConfigurationError, DamagedFileError) as error:
    raise SystemExit(f"Error in {error}")

FOLDER = PLAN.folder
LOGS = RESULTS / "logs" / PLAN.scale


def rule_name(name):
    """A rule gives way to a user's study, which may have had its name before the rule came."""
    return f"{name}-rule" if name in PLAN.studies else name


STAGE_OF_RULE = {
    workflow.modifier.modify_rulename(name): stage
    for name, stage in {"run_batch": RUN, "time_batch": TIMED, rule_name("score"): SCORE}.items()
}


def forced_stages():
    """Those of --forceall and --forcerun, which Snakemake knows only once it has read the rules."""
    settings = workflow.dag_settings
    return [stage for name, stage in STAGE_OF_RULE.items() if settings.forceall or name in settings.forcerun]


def say_what_is_missing():
    pending = defaultdict(list)
    for job in workflow.dag.needrun_jobs(exclude_finished=False):  # a dry run finishes them all
        if "pack" in job.wildcards_dict:
            pending[named(job.wildcards)].append(job.wildcards.pack)
    forecast = Forecast(PLAN, ALL_CORES)
    for experiment, batches in pending.items():
        forecast.add(experiment, batches)
    print(forecast, flush=True)


# Snakemake has no hook for a dry run. It has a scheduler once it knows the jobs.
atexit.register(lambda: workflow.dryrun and workflow.scheduler and say_what_is_missing())


onstart:
    say_what_is_missing()
    if workflow.local_exec:
        drop_default_rate_limit(workflow.scheduler)
        warm.start()


wildcard_constraints:
    study="|".join(PLAN.studies),
    name="[a-z][a-z0-9_]*",


def named(wildcards):
    return f"{wildcards.study}/{wildcards.name}"


def schedule_of(experiment):
    PLAN.forced[:] = forced_stages()
    # Snakemake would pass over any other exception, as long as older records are there.
    try:
        schedule = PLAN.schedule(experiment)
        schedule.stored
    except DamagedFileError as error:
        raise SystemExit(f"Error in {error}")
    return schedule


def batch_of(wildcards):
    if batch := schedule_of(named(wildcards)).batch(wildcards.pack):
        return batch
    raise EditedError(f"a file or a setting of {named(wildcards)}")  # a cluster's job plans again when it starts


def inputs_of_batch(wildcards):
    # A stored pack is never made again. Snakemake takes a file as it is if its rule lacks an input, as it does here.
    pack = FOLDER.batch(named(wildcards), wildcards.pack)
    if pack.exists() and wildcards.pack not in schedule_of(named(wildcards)).batches:
        return {"absent": pack.with_suffix(".stored")}
    batch = batch_of(wildcards)
    # Compiling or writing fronts again is no reason to repeat a run: its key already says what it needs.
    kernels = [ancient(FOLDER.compiled(kernel)) for kernel in batch.kernels]
    if batch.stage == SCORE:
        return {
            "kernels": kernels,
            "outcomes": schedule_of(named(wildcards)).packs([each.outcome for each in batch.tasks]),
            "pools": pool_files(named(wildcards), {each.pool for each in batch.tasks if each.pool}),
        }
    return {"kernels": kernels, "fronts": [ancient(path) for path in PLAN.front_list(named(wildcards))]}


def pool_files(experiment, keys):
    return [FOLDER.pool(experiment, key) for key in sorted(keys)]


def outcomes_in_pool(wildcards):
    return [task.outcome for task in schedule_of(named(wildcards)).pools[wildcards.pool]]


def stored_outcomes(wildcards):
    schedule = schedule_of(named(wildcards))
    return schedule.packs([task.outcome for task in schedule.unarchived])


def reused_points(wildcards):
    path = PLAN.archive.points(named(wildcards))
    return [path] if schedule_of(named(wildcards)).reuse.taken and path.exists() else []


def rows_of(wildcards):
    schedule = schedule_of(named(wildcards))
    return schedule.packs([task.rows for task in schedule.unarchived])


def all_outcomes(_):
    schedules = map(schedule_of, PLAN.exported_experiments)
    return [pack for each in schedules for pack in each.packs([task.outcome for task in each.tasks])]


def reused_records(wildcards):
    return [PLAN.archive.records(named(wildcards))] if schedule_of(named(wildcards)).reuse.taken else []


def described(paths):
    return [path.with_suffix(suffix) for path in paths for suffix in (".csv", ".json")]


def record_files(experiments):
    return described(map(FOLDER.records, experiments))


def names_of(kind):
    """A pattern for `name` that looks back at its study. Tables and figures both have a CSV, and this tells whose."""
    pairs = (key.split("/") for key, each in PLAN.artefacts.items() if each.kind == kind)
    return "|".join(f"(?<=/{study}/){name}" for study, name in pairs) or "(?!)"


def records_behind(wildcards):
    return record_files(PLAN.artefacts[named(wildcards)].records)


def result_files(study=None):
    """A target names these too. Snakemake would not miss a deleted one behind a page that is up to date."""
    wanted = PLAN.wanted(study)
    shown = [FOLDER.output(each.id, suffix) for each in wanted for suffix in SUFFIXES[each.kind]]
    tests = described(dict.fromkeys(path for each in wanted for path in PLAN.statistics(each.id)))
    return shown + tests + record_files(dict.fromkeys(key for each in wanted for key in each.records))


def in_report(path, kind):
    caption = str(ROOT / "workflow" / "report" / "caption.rst")
    return report(str(path), caption=caption, category="{study}", subcategory=kind, labels={"name": "{name}"})
