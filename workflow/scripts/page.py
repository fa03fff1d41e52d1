"""Write a study's page."""

from pathlib import Path
from typing import TYPE_CHECKING

from hvcore.pipeline.folders import Folder
from hvcore.pipeline.jobs import logged, paths
from hvcore.pipeline.summarise import write_page

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

with logged(snakemake):
    folder = Folder(Path(snakemake.params.folder))
    write_page(snakemake.params.job, folder, snakemake.wildcards.study, paths(snakemake.input))
