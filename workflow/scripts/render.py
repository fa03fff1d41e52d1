"""Render a table or a figure."""

from pathlib import Path
from typing import TYPE_CHECKING

from hvcore.replication.jobs.scripts import paths, run_stage
from hvcore.replication.runs.folders import Folder

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

folder = Folder(Path(snakemake.params.folder))
published = paths(snakemake.input.published)
run_stage(snakemake, "render", snakemake.params.job, folder, published, paths(snakemake.input.statistics))
