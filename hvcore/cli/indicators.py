"""The command that measures how far sets are from a front."""

from contextlib import suppress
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
    """The front's points, in the order of the sets' objectives.

    A front often has only the objectives, and other origins than the sets. So the sets' columns hold for it only if it
    has them, and --header only if it cannot be read without.
    """
    import numpy as np

    from hvcore.reading.choices import Choices
    from hvcore.reading.files import read_file
    from hvcore.reading.matching import order_in, reordered

    plain = Choices(decimal=reading["decimal"], is_front=True)
    names = [name for name in like.leader.names or () if name and not name.isdecimal()]
    for columns in (names if len(names) == like.points.shape[1] else [], reading["columns"] or [], None):
        with suppress(hvcore.FrontFileError):
            found = read_file(file, plain._replace(columns=columns))
            break
    else:
        found = read_file(file, plain._replace(header=reading["header"]))
    front = np.vstack(reordered(found, order_in(found, like.leader)).sets)
    if not len(front):
        raise ValueError(f"{file} has no points")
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
    normalise: bool,
    as_json: bool,
    label: bool,
    **reading: Any,
) -> None:
    """Print each set's GD, IGD, IGD+ and additive epsilon against a front. Smaller is better in all.

    With --normalise, the front's best and worst values become 0 and 1.
    """
    import numpy as np

    from hvcore.cli.sets import check_finite, directed, on_one_scale

    sets, flags = directed(**reading)
    check_finite(sets, "measured")
    if front is None:
        everything = np.unique(np.vstack([each.points for each in sets]), axis=0)
        target = everything[hvcore.is_nondominated(everything, maximise=flags)]
        note(f"the front is pooled: the {len(target)} non-dominated points of all sets (--front sets it)")
    else:
        target = _read_front(front, sets[0], reading)
    if normalise:
        sets = on_one_scale(sets, target, flags)
        target, flags = hvcore.normalise(target, maximise=flags), np.zeros_like(flags)
    results = []
    for each in sets:
        found: Found = {"file": each.file, "set": each.number, "points": len(each.points)}
        for name in _NAMES:  # a set with no points is as far from the front as can be
            found[name] = getattr(hvcore, name)(each.points, target, maximise=flags) if len(each.points) else np.inf
        results.append((each, found))
    layout = Layout(lambda _, found: ["\t".join(number(found[name]) for name in _NAMES)], blocks=False)
    if not as_json:
        click.echo("\t".join([*(sets[0].label if label else ()), *_NAMES]))
    click.echo(results_text(results, layout, as_json=as_json, label=label))
