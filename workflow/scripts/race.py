"""Time hvcore and its peers."""

from pathlib import Path
from typing import TYPE_CHECKING

from hvcore.benchmark.volumes import race_volumes
from hvcore.pipeline.jobs import logged

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

with logged(snakemake):
    race_volumes(int(snakemake.wildcards.objectives), snakemake.params.seed, Path(snakemake.output[0]))
