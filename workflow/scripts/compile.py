"""Compile a method by running it on tiny inputs."""

from typing import TYPE_CHECKING

from hvcore.replication.jobs.scripts import run_stage, workflow_folder

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

run_stage(snakemake, "compile", workflow_folder(snakemake), snakemake.config, snakemake.wildcards.kernel)
