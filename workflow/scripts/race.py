"""Time hvcore and its peers."""

from pathlib import Path
from typing import TYPE_CHECKING

from hvcore.benchmark.cells import write_race
from hvcore.replication.jobs.scripts import logged

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

with logged(snakemake):
    work = snakemake.wildcards.work
    objectives = int(snakemake.wildcards.objectives)
    write_race(work, objectives, snakemake.params.seed, Path(snakemake.output[0]))
