"""The numbers of a figure that comes without any: the coordinates of all that is drawn in its panels."""

from collections.abc import Iterator
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.collections import PathCollection, QuadMesh
from matplotlib.figure import Figure
from matplotlib.image import AxesImage
from matplotlib.lines import Line2D
from matplotlib.patches import Patch
from matplotlib.text import Text
from mpl_toolkits.mplot3d import Axes3D

from hvcore.replication.report.markup import csv_text

Marks = Iterator[tuple[str, dict[str, Any]]]

_DIGITS = 5


def _at(points: Any) -> dict[str, Any]:
    return dict(zip("xyz", np.asarray(points, float).T, strict=False))


def _grid(x: Any, y: Any, values: Any) -> dict[str, Any]:
    return {"x": np.ravel(x), "y": np.ravel(y), "value": np.ma.filled(np.ma.ravel(values).astype(float), np.nan)}


def _of_image(image: AxesImage) -> Marks:
    values = image.get_array()
    if values is not None and values.ndim == 2:
        left, right, bottom, top = image.get_extent()
        rows, columns = values.shape
        x = np.linspace(left, right, 2 * columns + 1)[1::2]
        y = np.linspace(bottom, top, 2 * rows + 1)[1::2]
        yield "cell", _grid(*np.meshgrid(x, y if image.origin == "lower" else y[::-1]), values)


def _of_collection(collection: Any) -> Marks:
    if isinstance(collection.axes, Axes3D):  # matplotlib gives only the projection of a collection there
        yield "not listed", _at([[np.nan, np.nan]])
    elif isinstance(collection, PathCollection):
        yield "point", _at(collection.get_offsets())
    elif isinstance(collection, QuadMesh):
        corners = np.asarray(collection.get_coordinates())
        centres = (corners[:-1, :-1] + corners[1:, 1:]) / 2
        yield "cell", _grid(centres[..., 0], centres[..., 1], collection.get_array())
    else:
        yield from (("shape", _at(path.vertices)) for path in collection.get_paths())


def _of_artist(artist: Any) -> Marks:
    if isinstance(artist, Line2D):
        points = np.transpose(artist.get_data_3d()) if hasattr(artist, "get_data_3d") else artist.get_xydata()
        yield "point" if artist.get_linestyle() == "None" else "line", _at(points)
    elif isinstance(artist, Patch):
        corners = artist.get_path().to_polygons(artist.get_patch_transform(), closed_only=False)
        yield from (("shape", _at(each)) for each in corners)
    elif isinstance(artist, Text):
        place: Any = artist.get_position_3d() if hasattr(artist, "get_position_3d") else getattr(artist, "xy", None)
        yield "text", _at([artist.get_position() if place is None else place]) | {"label": csv_text(artist.get_text())}
    elif isinstance(artist, AxesImage):
        yield from _of_image(artist)
    else:
        yield from _of_collection(artist)


def drawn_numbers(figure: Figure) -> pd.DataFrame:
    """A row for each title, vertex, point, cell or text. `series` tells the marks of one panel apart."""
    frames = []
    for number, panel in enumerate(figure.axes, 1):
        if panel.get_label() == "<colorbar>":
            continue
        if title := panel.get_title():
            frames.append(pd.DataFrame([{"panel": number, "series": 0, "mark": "title", "label": csv_text(title)}]))
        artists = [*panel.lines, *panel.collections, *panel.patches, *panel.images, *panel.texts]
        marks = [(artist, *mark) for artist in artists for mark in _of_artist(artist)]
        for series, (artist, mark, values) in enumerate(marks, 1):
            given = str(artist.get_label())
            label = "" if given.startswith("_") else csv_text(given)
            named = {"panel": number, "series": series, "mark": mark}
            if len(values.get("x", ())):
                frames.append(pd.DataFrame(named | {"label": label} | values))
        for table in panel.tables:
            cells = [
                (column, row, csv_text(cell.get_text().get_text())) for (row, column), cell in table.get_celld().items()
            ]
            frames.append(pd.DataFrame(cells, columns=["x", "y", "label"]).assign(panel=number, mark="table"))
    drawn = pd.concat(frames, ignore_index=True) if frames else pd.DataFrame(columns=["panel", "mark", "x", "y"])
    return drawn.map(lambda value: float(f"{value:.{_DIGITS}g}") if isinstance(value, float) else value)
