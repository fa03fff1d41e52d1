"""Choose the points that figures of fronts show."""

from pathlib import Path
from typing import TYPE_CHECKING

from hvcore.replication.jobs.scripts import paths, run_stage

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

records = Path(snakemake.input.records[0])
packs = paths(snakemake.input.packs)
archived = paths(snakemake.input.archived)
run_stage(snakemake, "points", snakemake.params.job, records, packs, archived, Path(snakemake.output[0]))
