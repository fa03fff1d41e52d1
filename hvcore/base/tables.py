"""Points as CSV."""

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from hvcore.base.arrays import Floats


def points_csv(points: "Floats", letter: str) -> str:
    """The points as CSV with every digit, under a header such as f1,f2."""
    header = [f"{letter}{k}" for k in range(1, points.shape[1] + 1)]
    rows = (map(repr, point) for point in points.tolist())
    return "".join(",".join(row) + "\n" for row in (header, *rows))
