"""Replicates five papers on the hypervolume indicator. config/config.yaml says what to build."""

from snakemake.utils import min_version

min_version("9.0")


include: "workflow/rules/common.smk"
include: "workflow/rules/runs.smk"
include: "workflow/rules/render.smk"
include: "workflow/rules/archive.smk"
include: "workflow/rules/peers.smk"


rule all:
    """Every table and figure, with the verdicts."""
    input:
        rules.summary.output,
    default_target: True


for study in PLAN.studies:

    rule:
        """One study."""
        name:
            study
        input:
            FOLDER.page(study),
