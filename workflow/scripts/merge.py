"""Merge batches into an experiment's records."""

from pathlib import Path
from typing import TYPE_CHECKING

from hvcore.pipeline.jobs import logged, paths
from hvcore.pipeline.merge import merge

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

with logged(snakemake):
    merge(
        snakemake.params.job, paths(snakemake.input.batches), paths(snakemake.input.archived), Path(snakemake.output[0])
    )
