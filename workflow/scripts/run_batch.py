"""Perform a batch of runs."""

from pathlib import Path
from typing import TYPE_CHECKING

from hvcore.replication.jobs.scripts import paths, run_stage

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

run_stage(snakemake, "run_batch", snakemake.params.job, Path(snakemake.output[0]), paths(snakemake.input.fronts))
