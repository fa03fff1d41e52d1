"""Write a study's page."""

from pathlib import Path
from typing import TYPE_CHECKING

from hvcore.replication.jobs.scripts import paths, run_stage
from hvcore.replication.runs.folders import Folder

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

folder = Folder(Path(snakemake.params.folder))
study = snakemake.wildcards.study
run_stage(snakemake, "page", snakemake.params.job, folder, study, paths(snakemake.input))
