"""Write an experiment's test fronts."""

from pathlib import Path
from typing import TYPE_CHECKING

from hvcore.replication.jobs.scripts import run_stage

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

run_stage(snakemake, "front", snakemake.params.needs, Path(snakemake.output[0]))
