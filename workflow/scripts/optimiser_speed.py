"""Time the optimisers beside their yardsticks, and project the cost of their studies."""

from pathlib import Path
from typing import TYPE_CHECKING

from hvcore.benchmark.optimiser_speed import write_optimiser_speed
from hvcore.replication.jobs.scripts import logged

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

with logged(snakemake):
    write_optimiser_speed(Path(snakemake.params.workflow), snakemake.params.seed, Path(snakemake.output[0]))
