"""hvcore on its own: threads, start-up, large sets and hard shapes."""

import os
import subprocess
import sys
import tempfile
import time
import tracemalloc
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

from hvcore.api.contributions import contributions
from hvcore.api.problems import make_front
from hvcore.api.subsets import select_subset
from hvcore.api.volumes import hypervolume
from hvcore.base.arrays import Floats
from hvcore.base.files import write_text
from hvcore.core.runtime.meter import TimeLimitExceeded
from hvcore.replication.report.markup import markdown_table, markdown_text
from hvcore.replication.report.table import Grid
from hvcore.replication.runs.provenance import processor
from workflow.benchmark.inputs import reference_for
from workflow.benchmark.shapes import SHAPES
from workflow.benchmark.wording import at_least, at_most

# Objectives and points.
_THREADED = {
    hypervolume: ((3, 1_000_000), (4, 100_000), (5, 30_000), (6, 5000), (8, 500), (10, 150)),
    contributions: ((3, 1_000_000), (4, 20_000), (6, 1500), (10, 80)),
}
_LARGE = ((2, 1_000_000), (3, 1_000_000), (4, 50_000), (5, 10_000))
_SHAPED = ((3, 100_000), (4, 20_000), (5, 2000), (8, 100), (60, 20))
# Points, and how many to keep.
_OPTIMAL = ((200, 100), (10_000, 100), (100_000, 100), (10_000, 1000))
_ROUNDS = 5
_PATIENCE = 4.0


def _call(function: Callable[..., Any], points: Floats, **options: Any) -> Callable[[], Any]:
    return partial(function, points, reference_for(points), **options)


def _seconds(*calls: Callable[[], Any], rounds: int = _ROUNDS) -> list[float]:
    """The best time of each call, taken in turn."""
    best = [np.inf] * len(calls)
    for i, call in list(enumerate(calls)) * rounds:
        start = time.perf_counter()
        call()
        best[i] = min(best[i], time.perf_counter() - start)
    return best


def _ms(seconds: float) -> str:
    return f"{float(f'{1000 * seconds:.3g}'):g}"


def _twice_at_once(call: Callable[[], Any]) -> None:
    """Two calls that share nothing. Their speed-up is the most that the machine gives."""
    with ThreadPoolExecutor(1) as pool:
        other = pool.submit(call)
        call()
        other.result()


def _threads(seed: int) -> Iterator[list[str]]:
    for function, cases in _THREADED.items():
        for objectives, size in cases:
            points = make_front("sphere", size, objectives, seed=seed)
            on_one = _call(function, points)
            on_two = _call(function, points, threads=2)
            if not np.array_equal(on_one(), on_two()):
                raise ArithmeticError(f"two threads change {function.__name__} in {objectives} objectives")
            one, two, both = _seconds(on_one, on_two, partial(_twice_at_once, on_one))
            speed_ups = [f"{one / two:.2f}", at_least(one / two, 1.7), f"{2 * one / both:.2f}"]
            yield [function.__name__, str(objectives), str(size), _ms(one), *speed_ups]


def _start_up() -> Iterator[list[str]]:
    for objectives in (3, 5, 8):
        program = f"import hvcore, numpy; hvcore.hypervolume(numpy.eye({objectives}), 2)"
        with tempfile.TemporaryDirectory() as cache:
            settings = os.environ | {"NUMBA_CACHE_DIR": cache}
            run = partial(subprocess.run, [sys.executable, "-c", program], env=settings, check=True)
            (cold,) = _seconds(run, rounds=1)
            (warm,) = _seconds(run)
        yield [str(objectives), f"{cold:.1f}", at_most(cold, 20), f"{warm:.2f}", at_most(warm, 1.5)]


def _peak_bytes(call: Callable[[], Any]) -> int:
    """The most memory that a call holds. numba allocates through Python, so the kernels' counts too."""
    tracemalloc.start()
    try:
        call()
        return tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()


def _growth(seed: int) -> Iterator[list[str]]:
    for function in (hypervolume, contributions):
        for objectives, large in _LARGE:
            for size in (large // 10, large):
                call = _call(function, make_front("sphere", size, objectives, seed=seed))
                (seconds,) = _seconds(call, rounds=3)
                yield [function.__name__, str(objectives), str(size), _ms(seconds), f"{_peak_bytes(call) / size:.0f}"]


def _optimal_subsets(seed: int) -> Iterator[list[str]]:
    """The times of optimal subsets. No other package for Python finds them, so they are in no race."""
    for size, k in _OPTIMAL:
        (seconds,) = _seconds(_call(select_subset, make_front("sphere", size, 2, seed=seed), k=k, method="optimal"))
        yield [str(size), str(k), _ms(seconds)]


def _limited_ms(function: Callable[..., Any], points: Floats) -> str:
    try:
        return _ms(*_seconds(_call(function, points, time_limit=_PATIENCE), rounds=2))
    except TimeLimitExceeded:
        return f"over {_ms(_PATIENCE)}"


def _shapes(seed: int) -> Iterator[list[str]]:
    makers = {name: partial(make_front, name, seed=seed) for name in ("sphere", "hso_worst", "wfg_worst")}
    for name, make in (makers | SHAPES).items():
        row = [name]
        for objectives, size in _SHAPED:
            points = make(size, objectives)
            row.append(" / ".join(_limited_ms(function, points) for function in (hypervolume, contributions)))
        yield row


def write_limits(seed: int, path: Path) -> None:
    """Write the tables of threads, start-up, growth, optimal subsets and hard shapes."""
    case = ["Function", "Objectives", "Points"]
    sizes = [f"{objectives} objectives, {size} points" for objectives, size in _SHAPED]
    tables = {
        "Two threads, with the same bits": Grid(
            [*case, "One (ms)", "Speed-up", "Target", "Of two separate calls"], list(_threads(seed)), 1
        ),
        "A program that calls `hypervolume` once": Grid(
            ["Objectives", "Cold cache (s)", "Target", "Warm cache (s)", "Target"], list(_start_up()), 1
        ),
        "Ten times the points": Grid([*case, "Time (ms)", "Peak bytes a point"], list(_growth(seed)), 1),
        "The optimal subset in 2 objectives": Grid(["Points", "Kept", "Time (ms)"], list(_optimal_subsets(seed)), 0),
        "Hard shapes: `hypervolume` / `contributions` (ms)": Grid(["Shape", *sizes], list(_shapes(seed)), 1),
    }
    blocks = [f"# Limits\n\nOn {markdown_text(processor())}."]
    blocks += [f"## {title}\n\n{markdown_table(grid)}" for title, grid in tables.items()]
    write_text(path, "\n\n".join(blocks) + "\n")
