"""Calling a user's indicator, and checking its answer."""

import numbers
import reprlib

import numpy as np

from hvcore.base.arrays import Floats
from hvcore.replication.plugins.loading import load, seed_globals


def measured(target: str, points: Floats, front: Floats, seed: int) -> float:
    """What the function says of a population. It gets copies, as other indicators read the same arrays."""
    seed_globals(seed)
    try:
        answer = load(target)(points.copy(), front.copy())
    except Exception as error:
        error.add_note(f"(the indicator {target} raised this, on points of shape {points.shape})")
        raise
    if isinstance(answer, np.ndarray) and answer.size == 1:
        answer = answer.item()
    if not isinstance(answer, numbers.Real) or isinstance(answer, bool):
        given = f"an array of shape {answer.shape}" if isinstance(answer, np.ndarray) else reprlib.repr(answer)
        raise TypeError(f"the indicator {target} must return one number, not {given}")
    return float(answer)
