"""Write the summary, the verdicts and the manifest."""

from pathlib import Path
from typing import TYPE_CHECKING

from hvcore.replication.jobs.scripts import paths, run_stage
from hvcore.replication.runs.folders import Folder

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

folder = Folder(Path(snakemake.params.folder))
parts = paths(snakemake.input.parts)
run_stage(snakemake, "summary", snakemake.params.job, folder, parts, snakemake.params.experiments)
