# The plan, which is read and checked before any job, and what the rules ask of it.

from pathlib import Path

from snakemake.exceptions import WorkflowError

from hvcore.replication.config.documents import ConfigurationError, Document
from hvcore.replication.config.layers import CONFIG_FILE, FORMAT, has_own_studies
from hvcore.replication.config.overrides import command_line, from_importer
from hvcore.replication.experiment.versions import DamagedFileError
from hvcore.replication.jobs import warm
from hvcore.replication.planning.folders import RESULTS, SUFFIXES
from hvcore.replication.jobs.scripts import share_checkout
from hvcore.replication.planning.plan import Plan
from hvcore.replication.jobs.quoting import quote_interpreter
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


onstart:
    if workflow.local_exec:
        warm.start()


wildcard_constraints:
    study="|".join(PLAN.studies),
    name="[a-z][a-z0-9_]*",


def named(wildcards):
    return f"{wildcards.study}/{wildcards.name}"


def batch_of(wildcards):
    batches = PLAN.batches(named(wildcards))
    if wildcards.batch not in batches:  # a cluster's job plans again when it starts
        raise EditedError(f"a file or a setting of {named(wildcards)}")
    return batches[wildcards.batch]


def compiled_kernel(wildcards):
    # Compiling again is no reason to repeat a batch: its name already says what it ran.
    return ancient(FOLDER.compiled(batch_of(wildcards).kernel))


def batch_files(wildcards):
    return [FOLDER.batch(named(wildcards), batch) for batch in PLAN.batches(named(wildcards))]


def reused_records(wildcards):
    return [PLAN.archive.records(named(wildcards))] if PLAN.reused(named(wildcards)) else []


def record_files(experiments):
    return [FOLDER.records(key).with_suffix(suffix) for key in experiments for suffix in (".csv", ".json")]


def records_behind(wildcards):
    if named(wildcards) not in PLAN.artefacts:
        raise ValueError(f"the configuration has no table or figure {named(wildcards)}")
    return record_files(PLAN.artefacts[named(wildcards)].records)


def result_files(study=None):
    """A target names these too. Snakemake would not miss a deleted one behind a page that is up to date."""
    wanted = PLAN.wanted(study)
    shown = [FOLDER.output(each.id, suffix) for each in wanted for suffix in SUFFIXES[each.kind]]
    return shown + record_files(dict.fromkeys(key for each in wanted for key in each.records))


def in_report(path, kind):
    caption = str(ROOT / "workflow" / "report" / "caption.rst")
    return report(str(path), caption=caption, category="{study}", subcategory=kind, labels={"name": "{name}"})
