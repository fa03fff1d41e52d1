"""The thesis's worst cases, turned for minimisation. They are fixed patterns, and use no random numbers."""

import numpy as np

from hvcore.base.arrays import Floats, Words


def hso_worst(size: int, objectives: int, _stream: Words) -> Floats:
    """Paper 1, Figure 3: all objectives but the last agree, so no slice loses a point until that one is cut."""
    front = np.repeat(np.arange(1.0, size + 1)[:, None], objectives, axis=1)
    front[:, -1] = size + 1 - front[:, -1]
    return front


def wfg_worst(size: int, objectives: int, _stream: Words) -> Floats:
    """Paper 7, Figure 3: limiting by each of the first points leaves none of the later ones dominated."""
    row = np.arange(size)[:, None]
    turn = np.append(size, np.arange(objectives - 2, -1, -1))
    return np.where(row < turn, row + 1.0, size + turn - row)
