"""Report on the race with the peers."""

from pathlib import Path
from typing import TYPE_CHECKING

from hvcore.benchmark.report import write_report
from hvcore.replication.jobs.scripts import logged, paths

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

with logged(snakemake):
    write_report(paths(snakemake.input), Path(snakemake.output[0]).parent)
