"""Merge batches into an experiment's records."""

from pathlib import Path
from typing import TYPE_CHECKING

from hvcore.replication.jobs.scripts import paths, run_stage

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

batches = paths(snakemake.input.batches)
archived = paths(snakemake.input.archived)
run_stage(snakemake, "records", snakemake.params.job, batches, archived, Path(snakemake.output[0]))
