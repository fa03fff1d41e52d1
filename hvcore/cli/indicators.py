"""The command that measures how far sets are from a front."""

from contextlib import suppress
from typing import TYPE_CHECKING, Any

import click

import hvcore
from hvcore.cli import arguments
from hvcore.cli.output import json_option, note, number
from hvcore.cli.results import Found, Layout, results_text

if TYPE_CHECKING:
    from hvcore.base.arrays import Bools, Floats
    from hvcore.cli.sets import PointSet

_USUAL = ("gd", "igd", "igd_plus", "epsilon_additive")
_NAMES = (*_USUAL, "epsilon_multiplicative", "averaged_hausdorff", "r2_exact")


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


def _ideal(given: list[float] | None, everything: "Floats", flags: "Bools") -> list[float] | float:
    if given is not None:
        return given[0] if len(given) == 1 else given
    best = [float(column.max() if flag else column.min()) for column, flag in zip(everything.T, flags, strict=True)]
    if len(best) == 2:  # any other number is about to be refused
        note(f"ideal point: {' '.join(map(number, best))} (the best values; --ideal sets it)")
    return best


@click.command()
@arguments.file_options
@click.option("-f", "--front", metavar="FILE", help="By default it is pooled: the non-dominated points of all sets.")
@click.option("-i", "--indicator", "names", type=click.Choice(_NAMES), multiple=True, help="May be repeated.")
@click.option("-p", "--power", type=click.FloatRange(1), default=1.0, help="Of averaged_hausdorff. By default 1.")
@arguments.ideal_option
@arguments.direction_options
@json_option
@arguments.label_option
def indicators(
    front: str | None,
    names: tuple[str, ...],
    power: float,
    ideal: list[float] | None,
    normalise: bool,
    as_json: bool,
    label: bool,
    **reading: Any,
) -> None:
    """Print each set's GD, IGD, IGD+ and additive epsilon against a front, or those of -i. Smaller is better in all.

    With --normalise, the front's best and worst values become 0 and 1.
    """
    import numpy as np

    from hvcore.cli.sets import check_finite, directed, on_one_scale

    names = names or _USUAL
    if normalise and "epsilon_multiplicative" in names:
        raise click.UsageError("epsilon_multiplicative needs values above 0, and no scale, so leave out --normalise")
    if ideal is not None and "r2_exact" not in names:
        raise click.UsageError("--ideal is for -i r2_exact")
    if power != 1 and "averaged_hausdorff" not in names:
        raise click.UsageError("--power is for -i averaged_hausdorff")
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
    given: dict[str, dict[str, Any]] = {name: {"front": target} for name in names}
    if "averaged_hausdorff" in names:
        given["averaged_hausdorff"]["p"] = power
    if "r2_exact" in names:
        given["r2_exact"] = {"ideal": _ideal(ideal, np.vstack([target, *(each.points for each in sets)]), flags)}
    results = []
    for each in sets:
        found: Found = {"file": each.file, "set": each.number, "points": len(each.points)}
        found |= dict.fromkeys(names, np.inf)  # a set with no points is as far from the front as can be
        for name in names if len(each.points) else ():
            try:
                found[name] = getattr(hvcore, name)(each.points, **given[name], maximise=flags)
            except ValueError as error:
                error.add_note(f"(in {each.place})")
                raise
        results.append((each, found))
    layout = Layout(lambda _, found: ["\t".join(number(found[name]) for name in names)], blocks=False)
    if not as_json:
        click.echo("\t".join([*(sets[0].label if label else ()), *names]))
    click.echo(results_text(results, layout, as_json=as_json, label=label))
