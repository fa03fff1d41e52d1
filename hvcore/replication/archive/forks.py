"""Sharing independent pieces of one job among its cores."""

import multiprocessing
import sys
from collections.abc import Callable, Iterable, Sequence
from concurrent.futures import ProcessPoolExecutor

Piece = Callable[[], Iterable[str]]

_pieces: list[Piece] = []  # a fork has them too, so they need not pickle


def _lines_of(number: int) -> list[str]:
    return list(_pieces[number]())


def lines_of_all(pieces: Sequence[Piece], cores: int) -> list[str]:
    """What each piece says, in their order."""
    _pieces[:] = pieces
    numbers = range(len(pieces))
    if cores == 1 or sys.platform != "linux":  # elsewhere it is not safe to fork these libraries
        return [line for lines in map(_lines_of, numbers) for line in lines]
    sys.stdout.flush()  # or each fork would print it again
    with ProcessPoolExecutor(cores, multiprocessing.get_context("fork")) as pool:
        return [line for lines in pool.map(_lines_of, numbers) for line in lines]
