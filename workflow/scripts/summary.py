"""Write the summary, the verdicts and the manifest."""

from pathlib import Path
from typing import TYPE_CHECKING

from hvcore.pipeline.folders import Folder
from hvcore.pipeline.jobs import logged, paths
from hvcore.pipeline.summarise import write_summary

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

with logged(snakemake):
    folder = Folder(Path(snakemake.params.folder))
    write_summary(snakemake.params.job, folder, paths(snakemake.input.parts), snakemake.params.experiments)
