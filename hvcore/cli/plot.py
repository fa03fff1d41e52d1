"""The command that draws sets of points."""

from pathlib import Path
from typing import Any

import click

from hvcore.cli import arguments


@click.command()
@arguments.file_options
@click.option("-o", "--output", type=click.Path(dir_okay=False, path_type=Path), required=True, help="PNG, PDF or SVG.")
@click.option("--names", metavar="LIST", help="The objectives' names, as in cost,risk.")
@click.option("--title", default="")
def plot(output: Path, names: str | None, title: str, **reading: Any) -> None:
    """Draw the sets. They are points up to 3 objectives, and on parallel axes above.

    Each set of a single file has its own colour. Of several files, each file has one.
    """
    if output.suffix.lower() not in (".png", ".pdf", ".svg"):
        raise click.UsageError(f"--output must end in .png, .pdf or .svg, not {output.name!r}")
    import numpy as np

    from hvcore.cli.sets import read_sets
    from hvcore.replication.report.fronts import draw_fronts
    from hvcore.replication.report.plot import save, style

    sets = read_sets(**reading)
    objectives = sets[0].points.shape[1]
    several = len({each.file for each in sets}) > 1
    axes = names.split(",") if names else [f"Objective {k}" for k in range(1, objectives + 1)]
    if len(axes) != objectives:
        raise click.UsageError(f"--names has {len(axes)} names, but there are {objectives} objectives")
    series: dict[str, list[Any]] = {}
    for each in sets:
        if not np.isfinite(each.points).all():
            raise ValueError(f"{each.place} has infinite values, which cannot be drawn")
        series.setdefault(each.file if several or len(sets) == 1 else f"Set {each.number}", []).append(each.points)
    with style():
        save(draw_fronts({label: np.vstack(parts) for label, parts in series.items()}, axes, title), output)
