"""Do one job of the benchmark."""

import sys
from pathlib import Path
from typing import TYPE_CHECKING

from hvcore.replication.jobs.scripts import logged
from hvcore.replication.runs.folders import ARCHIVED_RACES

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

# The benchmark is no part of the installed package.
sys.path.insert(0, str(Path(snakemake.scriptdir).resolve().parents[1]))

with logged(Path(str(snakemake.log[0]))):
    from workflow.benchmark.names import JOBS

    job = JOBS[snakemake.params.job]
    inputs = [Path(name) for name in snakemake.input]
    match snakemake.params.job:
        case "race":
            work, objectives = snakemake.wildcards.work, int(snakemake.wildcards.objectives)
            job(work, objectives, snakemake.params.seed, Path(snakemake.output[0]))
        case "peers":
            job([path for path in inputs if path.suffix == ".csv"], Path(snakemake.output[0]).parent)
        case "peers-archive":
            job(inputs[0].parent, inputs)
        case "peers-regenerate":
            job(ARCHIVED_RACES, Path(snakemake.output[0]))
        case _:
            job(snakemake.params.seed, Path(snakemake.output[0]))
