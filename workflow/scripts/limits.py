"""Measure threads, start-up, large sets and hard shapes."""

from pathlib import Path
from typing import TYPE_CHECKING

from hvcore.benchmark.limits import write_limits
from hvcore.replication.jobs.scripts import logged

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

with logged(snakemake):
    write_limits(snakemake.params.seed, Path(snakemake.output[0]))
