"""Gather an experiment's rows into its records."""

from pathlib import Path
from typing import TYPE_CHECKING

from hvcore.replication.jobs.scripts import paths, run_stage

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

packs = paths(snakemake.input.packs)
archived = paths(snakemake.input.archived)
run_stage(snakemake, "records", snakemake.params.job, packs, archived, Path(snakemake.output[0]))
