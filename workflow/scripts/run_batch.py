"""Perform a batch of runs."""

from pathlib import Path
from typing import TYPE_CHECKING

from hvcore.pipeline.execute import run_batch
from hvcore.pipeline.jobs import logged

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

with logged(snakemake):
    run_batch(snakemake.params.job, Path(snakemake.output[0]))
