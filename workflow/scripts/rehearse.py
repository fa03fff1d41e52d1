"""Compile a method by running it on tiny inputs."""

from typing import TYPE_CHECKING

from hvcore.pipeline.execute import perform
from hvcore.pipeline.jobs import logged

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

with logged(snakemake):
    perform(snakemake.params.job)
