"""The numbers of a figure that comes without any."""

import numpy as np
from matplotlib.patches import Rectangle

from hvcore.replication.report.marks import drawn_numbers
from hvcore.replication.report.plot import panels


def test_each_mark_has_its_coordinates():
    figure, (first, second) = panels(2)
    first.plot([1, 2], [3, 4], label="=line")
    first.scatter([5], [6])
    first.add_patch(Rectangle((1, 1), 2, 3))
    first.text(7, 8, "here")
    figure.colorbar(second.imshow(np.array([[1.0, 2.0]]), extent=(0, 4, 0, 2)))
    marks = dict(iter(drawn_numbers(figure).groupby("mark")))
    assert marks["line"][["label", "x", "y"]].to_numpy().tolist() == [["'=line", 1, 3], ["'=line", 2, 4]]
    assert marks["point"][["x", "y"]].to_numpy().tolist() == [[5, 6]]
    assert set(zip(marks["shape"]["x"], marks["shape"]["y"], strict=True)) == {(1, 1), (3, 1), (3, 4), (1, 4)}
    assert marks["text"][["label", "x", "y"]].to_numpy().tolist() == [["here", 7, 8]]
    assert marks["cell"][["panel", "x", "y", "value"]].to_numpy().tolist() == [[2, 1, 1, 1], [2, 3, 1, 2]]


def test_in_three_dimensions_lines_have_theirs_and_collections_are_said_to_be_left_out():
    figure, (panel,) = panels(1, projection="3d")
    panel.plot([1], [2], [3], "o")
    panel.scatter([1], [2], [3])
    panel.plot([4, 5], [6, 7], [8, 9])
    panel.bar3d(0, 0, 0, 1, 2, 3)
    marks = dict(iter(drawn_numbers(figure).groupby("mark")[["x", "y", "z"]]))
    assert marks["point"].to_numpy().tolist() == [[1, 2, 3]]
    assert marks["line"].to_numpy().tolist() == [[4, 6, 8], [5, 7, 9]]
    assert len(marks["not listed"]) == 2 and marks["not listed"].isna().all(axis=None)
