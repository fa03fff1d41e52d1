"""Compile a method by running it on tiny inputs."""

from typing import TYPE_CHECKING

from hvcore.pipeline.execute import perform
from hvcore.pipeline.jobs import logged, workflow_folder
from hvcore.pipeline.plan import Plan

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

with logged(snakemake):
    for job in Plan(workflow_folder(snakemake), snakemake.config).rehearsal(snakemake.wildcards.kernel):
        perform(job)
