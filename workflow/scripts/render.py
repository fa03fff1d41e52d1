"""Render a table or a figure."""

from pathlib import Path
from typing import TYPE_CHECKING

from hvcore.pipeline.folders import Folder
from hvcore.pipeline.jobs import logged, paths
from hvcore.pipeline.render import render

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

with logged(snakemake):
    render(snakemake.params.job, Folder(Path(snakemake.params.folder)), paths(snakemake.input.published))
