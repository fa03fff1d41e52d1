"""Comparing the files of an archive with those that its records give. Each function yields the differences."""

import csv
import io
import itertools
import math
import re
from collections.abc import Callable, Iterator
from pathlib import Path

import numpy as np
from PIL import Image

_DECIMAL = re.compile(r"(-?\d+\.\d+(?:e[-+]?\d+)?|-?\d+e[-+]?\d+)")
_SHOWN = 60  # characters on each side of a difference

# Rounding may shift the edge of a mark by so many levels of 255, or in a few pixels by more.
_FAINT = 32
_FEW_PIXELS = 20


def _agree(new: str, old: str, tolerance: float) -> bool:
    """Whether two texts are the same, but for the last digits of their decimal numbers."""
    ours, theirs = _DECIMAL.split(new), _DECIMAL.split(old)
    numbers = zip(map(float, ours[1::2]), map(float, theirs[1::2]), strict=False)
    return ours[::2] == theirs[::2] and all(math.isclose(a, b, rel_tol=tolerance) for a, b in numbers)


def _summed_up(found: list[str], unit: str) -> Iterator[str]:
    if found:
        yield found[0] + (f" ({len(found)} {unit} differ)" if found[1:] else "")


def _excerpts(new: str, old: str) -> str:
    at = next((i for i, (a, b) in enumerate(zip(new, old, strict=False)) if a != b), min(len(new), len(old)))
    near = slice(max(at - _SHOWN, 0), at + _SHOWN)
    return f"archived {old[near]!r}, regenerated {new[near]!r}"


def text_differences(new: str, old: str, tolerance: float) -> Iterator[str]:
    """Line by line."""
    pairs = enumerate(itertools.zip_longest(new.splitlines(), old.splitlines(), fillvalue="(no line)"), start=1)
    found = [f"line {line}: {_excerpts(a, b)}" for line, (a, b) in pairs if a != b and not _agree(a, b, tolerance)]
    return _summed_up(found, "lines")


def csv_differences(new: str, old: str, tolerance_of: Callable[[str], float]) -> Iterator[str]:
    """Cell by cell, with a tolerance for each column."""
    ours, theirs = (list(csv.reader(io.StringIO(text))) for text in (new, old))
    if ours[:1] != theirs[:1] or list(map(len, ours)) != list(map(len, theirs)):
        return text_differences(new, old, 0)
    found = [
        f"line {line}, {column}: {_excerpts(a, b)}"
        for line, rows in enumerate(zip(ours, theirs, strict=True), start=1)
        for column, a, b in zip(ours[0], *rows, strict=False)
        if a != b and not _agree(a, b, tolerance_of(column))
    ]
    return _summed_up(found, "cells")


def _pixels(path: Path) -> np.ndarray:
    with Image.open(path) as image:
        return np.asarray(image.convert("RGB"), np.int16)


def image_differences(new: Path, old: Path, *, drawn_alike: bool) -> Iterator[str]:
    """It must open and show something. If the same libraries have drawn both, it must show the same."""
    try:
        theirs = _pixels(old)
    except (OSError, SyntaxError) as error:
        yield f"it does not open as an image ({error})"
        return
    if (theirs == theirs[0, 0]).all():
        yield "it is blank"
    elif drawn_alike:
        ours = _pixels(new)
        if ours.shape != theirs.shape or (np.abs(ours - theirs).max(axis=2) > _FAINT).sum() > _FEW_PIXELS:
            yield "it is not the picture that the records give"
