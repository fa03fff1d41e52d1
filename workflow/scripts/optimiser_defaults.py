"""Score the volume-based optimisers with each preset."""

from pathlib import Path
from typing import TYPE_CHECKING

from hvcore.benchmark.defaults import write_defaults
from hvcore.replication.jobs.scripts import logged

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

with logged(snakemake):
    write_defaults(snakemake.params.seed, Path(snakemake.output[0]))
