"""Archive the results of the race with the peers."""

from pathlib import Path
from typing import TYPE_CHECKING

from hvcore.benchmark.archive import archive_races
from hvcore.replication.jobs.scripts import logged, paths

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

with logged(snakemake):
    archive_races(Path(snakemake.input[0]).parent, paths(snakemake.input))
