"""The command that finds the Pareto set."""

from typing import TYPE_CHECKING, Any

import click

import hvcore
from hvcore.cli import arguments
from hvcore.cli.output import json_option
from hvcore.cli.results import Found, Layout, chosen_layout, kept_points, results_text

if TYPE_CHECKING:
    from hvcore.cli.sets import PointSet


def _ranks_layout(*, whole_rows: bool) -> Layout:
    def lines(each: "PointSet", found: Found) -> list[str]:
        if not whole_rows:
            return list(map(str, found["ranks"]))
        delimiter = each.original().delimiter
        texts = each.whole_rows(found["rows"])
        return [f"{text}{delimiter}{rank}" for text, rank in zip(texts, found["ranks"], strict=True)]

    return Layout(lines, whole_rows=whole_rows, further_column="rank")


@click.command()
@arguments.file_options
@arguments.direction_options
@click.option("--ranks", is_flag=True, help="Print every point's front instead. The non-dominated ones have 0.")
@click.option("--drop-copies", is_flag=True, help="Keep only the first of equal points.")
@arguments.rows_option
@arguments.whole_rows_option
@json_option
@arguments.label_option
def nondominated(
    ranks: bool, drop_copies: bool, rows: bool, whole_rows: bool, as_json: bool, label: bool, **reading: Any
) -> None:
    """Print the points that no other in their set dominates.

    A point dominates another if it is no worse in any objective, and better in one. Equal points all stay by default.
    """
    from hvcore.cli.sets import directed

    if ranks and (rows or drop_copies):
        raise click.UsageError(f"give either --ranks or {'--rows' if rows else '--drop-copies'}")
    layout = _ranks_layout(whole_rows=whole_rows) if ranks else chosen_layout(rows=rows, whole_rows=whole_rows)
    del reading["normalise"]  # a scale changes no dominance, but its rounding might
    sets, flags = directed(**reading)
    results = []
    for each in sets:
        found: Found = {"file": each.file, "set": each.number, "points": len(each.points)}
        if ranks:
            found["ranks"] = hvcore.nondominated_ranks(each.points, maximise=flags).tolist()
            found["rows"] = (each.rows + 1).tolist()
        else:
            (kept,) = hvcore.is_nondominated(each.points, maximise=flags, keep_copies=not drop_copies).nonzero()
            found |= kept_points(each, kept)
        results.append((each, found))
    click.echo(results_text(results, layout, as_json=as_json, label=label))
