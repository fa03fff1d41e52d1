"""Pool the runs of one cell."""

from pathlib import Path
from typing import TYPE_CHECKING

from hvcore.replication.jobs.scripts import paths, run_stage

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

run_stage(snakemake, "pool", snakemake.params.outcomes, paths(snakemake.input), Path(snakemake.output[0]))
