"""Merge batches into an experiment's records."""

from pathlib import Path
from typing import TYPE_CHECKING

from hvcore.replication.jobs.scripts import paths, run_stage

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

inputs = paths(snakemake.input.batches), paths(snakemake.input.archived)
run_stage(snakemake, "records:merge", snakemake.params.job, *inputs, Path(snakemake.output[0]))
