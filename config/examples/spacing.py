"""An indicator for a study's `indicators`."""

import numpy as np
from scipy.spatial import KDTree


def spacing(points: np.ndarray, front: np.ndarray) -> float:
    """Schott's spacing: the standard deviation of each point's city-block distance to its nearest neighbour."""
    if len(points) < 2:
        return 0.0
    distances, _ = KDTree(points).query(points, k=2, p=1)
    return float(np.std(distances[:, 1], ddof=1))
