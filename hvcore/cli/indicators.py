"""The command that measures how far sets are from a front."""

from typing import TYPE_CHECKING, Any

import click

import hvcore
from hvcore.cli import arguments
from hvcore.cli.output import json_option, note, number
from hvcore.cli.results import Found, Layout, results_text

if TYPE_CHECKING:
    from hvcore.base.arrays import Floats
    from hvcore.cli.sets import PointSet

_NAMES = ("gd", "igd", "igd_plus", "epsilon_additive")


def _read_front(file: str, like: "PointSet", reading: dict[str, Any]) -> "Floats":
    """A front often has only the objectives, so --columns holds for it only if it has them. Names set the order."""
    import numpy as np

    from hvcore.reading.choices import Choices
    from hvcore.reading.files import read_file

    names = like.names if like.names and all(like.names) else reading["columns"]
    try:
        found = read_file(file, Choices(columns=names, decimal=reading["decimal"]))
    except hvcore.FrontFileError:
        found = read_file(file, Choices(decimal=reading["decimal"]))
    front = np.vstack(found.sets)
    if front.shape[1] != like.points.shape[1]:
        raise ValueError(f"{file} has {front.shape[1]} objectives, but {like.file} has {like.points.shape[1]}")
    if not np.isfinite(front).all():
        raise ValueError(f"{file} has infinite values, from which no distance can be measured")
    return front


@click.command()
@arguments.file_options
@click.option("-f", "--front", metavar="FILE", help="By default it is pooled: the non-dominated points of all sets.")
@arguments.direction_options
@json_option
@arguments.label_option
def indicators(
    front: str | None,
    maximise: bool,
    maximise_only: list[int | str] | None,
    normalise: bool,
    as_json: bool,
    label: bool,
    **reading: Any,
) -> None:
    """Print each set's GD, IGD, IGD+ and additive epsilon against a front. Smaller is better in all.

    With --normalise, the front's best and worst values become 0 and 1.
    """
    import numpy as np

    from hvcore.cli.sets import check_finite, directions_of, read_sets

    sets = read_sets(**reading)
    flags = directions_of(sets, maximise, maximise_only)
    check_finite(sets, "measured")
    tables = [each.points for each in sets]
    if front is None:
        everything = np.unique(np.vstack(tables), axis=0)
        target = everything[hvcore.is_nondominated(everything, maximise=flags)]
        note(f"the front is pooled: the {len(target)} non-dominated points of all sets (--front sets it)")
    else:
        target = _read_front(front, sets[0], reading)
    if normalise:
        ideal, nadir = (hvcore.reference_point(target, margin=0, maximise=each) for each in (~flags, flags))
        target, *tables = hvcore.normalise([target, *tables], ideal=ideal, nadir=nadir, maximise=flags)
        flags = np.zeros_like(flags)
    results = []
    for each, points in zip(sets, tables, strict=True):
        found: Found = {"file": each.file, "set": each.number, "points": len(points)}
        results.append((each, found | {name: getattr(hvcore, name)(points, target, maximise=flags) for name in _NAMES}))
    layout = Layout(lambda _, found: ["\t".join(number(found[name]) for name in _NAMES)], blocks=False)
    if not as_json:
        click.echo("\t".join([*(sets[0].label if label else ()), *_NAMES]))
    click.echo(results_text(results, layout, as_json=as_json, label=label))
