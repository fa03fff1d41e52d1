# Replicates five papers on the hypervolume indicator. config/config.yaml says what to build.

from snakemake.utils import min_version

min_version("9.11.9")


include: "workflow/rules/common.smk"


# The plan has read this file already, with line numbers and in any encoding. This is for Snakemake's report and archive.
if read_config_file(Path("config/config.yaml")) is not None:

    configfile: "config/config.yaml"


include: "workflow/rules/runs.smk"
include: "workflow/rules/render.smk"
include: "workflow/rules/store.smk"
include: "workflow/rules/archive.smk"
include: "workflow/rules/peers.smk"


rule all:
    default_target: True
    input:
        rules.summary.output,
        job_of(report_jobs.result_files),


# A study with the name of a rule has no target of its own. `only` selects it.
for study in [each for each in PLAN.studies if not SESSION.has_rule(each)]:

    rule:
        """One study."""
        name:
            study
        input:
            FOLDER.page(study),
            job_of(report_jobs.result_files, study),
