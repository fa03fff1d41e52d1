"""The command that draws sets of points."""

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

import hvcore
from hvcore.cli import arguments

if TYPE_CHECKING:
    from hvcore.base.arrays import Bools
    from hvcore.cli.sets import PointSet


def _axis_names(given: str | None, first: "PointSet") -> list[str]:
    objectives = first.points.shape[1]
    headed = first.leader.names or [""] * objectives
    names = given.split(",") if given else [name or f"Objective {k}" for k, name in enumerate(headed, 1)]
    if len(names) != objectives:
        raise click.UsageError(f"--names has {len(names)} names, but there are {objectives} objectives")
    return names


def _series_name(each: "PointSet", sets: Sequence["PointSet"]) -> str:
    if sets[0].file != sets[-1].file or (len(sets) == 1 and "set" in each.label):
        return each.file
    return f"Set {each.number}" if "set" in each.label else ", ".join(map(" ".join, each.label.items()))


def _marks(
    sets: list["PointSet"], flags: "Bools", keep: int | None, reference: list[float] | None, *, normalise: bool
) -> list["Bools"]:
    import numpy as np

    from hvcore.api.contenders import best_of
    from hvcore.cli.boxes import boxed

    if keep is None:
        return [hvcore.is_nondominated(each.points, maximise=flags) for each in sets]
    scaled, box = boxed(sets, flags, reference, normalise=normalise, keep=keep, quiet=False)
    choose: Callable[..., Any] = best_of if reference is None or normalise else hvcore.select_subset
    chosen = [each.rows[choose(each.points, box.ref, keep, maximise=box.maximise)] for each in scaled]
    return [np.isin(each.rows, rows) for each, rows in zip(sets, chosen, strict=True)]


@click.command()
@arguments.file_options
@arguments.direction_options
@click.option("-o", "--output", type=click.Path(dir_okay=False, path_type=Path), required=True, help="PNG, PDF or SVG.")
@click.option("-k", "--keep", type=click.IntRange(1), help="Let the points that `select -k` keeps stand out instead.")
@arguments.reference_option
@click.option("--parallel", is_flag=True, help="Draw 3 objectives on parallel axes too.")
@click.option("--names", metavar="LIST", help="The objectives' names, as in cost,risk. By default the header's.")
@click.option("--title", default="")
def plot(
    output: Path,
    keep: int | None,
    reference: list[float] | None,
    parallel: bool,
    names: str | None,
    title: str,
    normalise: bool,
    **reading: Any,
) -> None:
    """Draw the sets, as points up to 3 objectives and on parallel axes above. The non-dominated ones stand out.

    Each set of a single file has its own colour. Of several files, each file has one. The axes keep the file's units:
    --normalise changes only what -k chooses, and the units of -r.
    """
    if output.suffix.lower() not in (".png", ".pdf", ".svg"):
        raise click.UsageError(f"--output must end in .png, .pdf or .svg, not {output.name!r}")
    import numpy as np

    from hvcore.api.drawing import Shown, draw_sets
    from hvcore.cli.sets import check_finite, directed
    from hvcore.replication.report.plot import panels, plain, save, style

    sets, flags = directed(**reading)
    check_finite(sets, "drawn")
    axes = _axis_names(names, sets[0])
    parts: dict[str, list[Shown]] = {}
    for each, marked in zip(sets, _marks(sets, flags, keep, reference, normalise=normalise), strict=True):
        parts.setdefault(_series_name(each, sets), []).append(Shown(each.values, marked))
    series = {name: Shown(*map(np.concatenate, zip(*own, strict=True))) for name, own in parts.items()}
    with style():
        solid = len(axes) == 3 and not parallel
        figure, (panel,) = panels(
            1, size=(min(max(7.0, 1.5 + len(axes)), 24.0), 4.6), projection="3d" if solid else None
        )
        draw_sets(panel, series, axes, "Non-dominated" if keep is None else "Selected")
        panel.set_title(plain(title))
        save(figure, output)
