# Replicates five papers on the hypervolume indicator. config/config.yaml says what to build.

from snakemake.utils import min_version

min_version("9.0")


include: "workflow/rules/common.smk"
include: "workflow/rules/runs.smk"
include: "workflow/rules/render.smk"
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
