"""Time two faithful algorithms beside C versions."""

from pathlib import Path
from typing import TYPE_CHECKING

from hvcore.benchmark.yardsticks import write_yardsticks
from hvcore.replication.jobs.scripts import logged

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

with logged(snakemake):
    write_yardsticks(snakemake.params.seed, Path(snakemake.output[0]))
