"""What a command has found of each set, as text."""

from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING, Any, NamedTuple, TypeAlias

import click

from hvcore.cli.output import json_text

if TYPE_CHECKING:
    from hvcore.base.arrays import Ints
    from hvcore.cli.sets import PointSet

Found: TypeAlias = dict[str, Any]
Results: TypeAlias = Sequence[tuple["PointSet", Found]]


class Layout(NamedTuple):
    """How one command prints."""

    lines: Callable[["PointSet", Found], list[str]]
    blocks: bool = True  #: whether a blank line divides the sets
    whole_rows: bool = False  #: whether the lines are the file's own, and so stand under its header
    further_column: str = ""  #: the heading of one that is added to those


def _under_headers(results: Results, layout: Layout) -> str:
    """Sets that a column tells apart stay one table. Others are divided by a comment, as an empty row divides none."""
    lines = []
    last_header = None
    for i, (each, found) in enumerate(results):
        header, _, delimiter = each.original()
        if header and layout.further_column:
            header += delimiter + layout.further_column
        if i and "set" in each.label:
            lines.append("" if delimiter == " " else "#")
        if header and header != last_header:
            lines.append(header)
        lines += layout.lines(each, found)
        last_header = header
    return "\n".join(lines)


def results_text(results: Results, layout: Layout, *, as_json: bool, label: bool) -> str:
    """All that a command prints. With `label`, each line begins with the parts of its set's label, and tabs."""
    if as_json:
        return json_text([found | {"label": each.label} if label else found for each, found in results])
    if layout.whole_rows:
        return _under_headers(results, layout)
    blocks = []
    for each, found in results:
        start = "".join(f"{' '.join(cell.split())}\t" for cell in each.label.values()) if label else ""
        blocks.append("\n".join(start + line for line in layout.lines(each, found)))
    return "\n\n".join(blocks) if layout.blocks and not label else "\n".join(filter(None, blocks))


def kept_points(each: "PointSet", places: "Ints") -> Found:
    """Some of a set's points in the file's own units, and their data rows in the file, counted from 1."""
    return {"rows": (each.rows[places] + 1).tolist(), "kept": each.values[places].tolist()}


def chosen_layout(*, rows: bool, whole_rows: bool) -> Layout:
    """How a command prints its `kept_points`."""
    if rows and whole_rows:
        raise click.UsageError("give either --rows or --whole-rows")

    def lines(each: "PointSet", found: Found) -> list[str]:
        if whole_rows:
            return each.whole_rows(found["rows"])
        return list(map(str, found["rows"])) if rows else [" ".join(map(repr, point)) for point in found["kept"]]

    return Layout(lines, whole_rows=whole_rows)
