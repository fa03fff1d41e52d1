# Replicates five papers on the hypervolume indicator. config/config.yaml says what to build.

from snakemake.utils import min_version

from hvcore.replication.config.overrides import snakemake_can_read

min_version("9.0")


include: "workflow/rules/common.smk"


# The plan has read this file already, with line numbers and in any encoding. This is for Snakemake's report and archive.
if snakemake_can_read(CONFIG_FILE):

    configfile: "config/config.yaml"


config = PLAN.resolved  # for the scripts; an importer's own mapping stays as it is


include: "workflow/rules/runs.smk"
include: "workflow/rules/render.smk"
include: "workflow/rules/store.smk"
include: "workflow/rules/archive.smk"
include: "workflow/rules/peers.smk"


rule all:
    default_target: True
    input:
        rules.summary.output,
        result_files(),


for study in PLAN.studies:

    rule:
        """One study."""
        name:
            study
        input:
            FOLDER.page(study),
            result_files(study),
