"""Results made elsewhere: a folder for each instance, with a front file for each run or one for all."""

import re
import warnings
from functools import lru_cache
from pathlib import Path
from typing import Any, Literal

from hvcore.base.arrays import Floats
from hvcore.reading.choices import Choices, Column, Fronts
from hvcore.reading.files import read_file
from hvcore.replication.plugins.budget import checked_population
from hvcore.replication.plugins.loading import CONFIG

# What file managers, editors and people leave beside the results.
_LITTER = re.compile(r"[.~].*|.*~|thumbs\.db|desktop\.ini|readme.*", re.IGNORECASE)
# jMetal copies the best and the median run for each indicator.
_COPY = re.compile(r"(BEST|MEDIAN)_.*(FUN|VAR).*")
# Where an optimiser writes several files for a run, those of its final objectives: jMetal's, and Deb's NSGA-II's.
_FINAL = [re.compile(each) for each in (r"(?<![A-Za-z])FUN[._-]?\d", r"(?<![A-Za-z])FUN(?![A-Za-z])", "final_pop")]


def instance_folder(target: str, problem: str, objectives: int, population: int, any_size: bool) -> Path | None:
    """`dtlz2_5_100`, or `dtlz2_5` if `any_size` says that the experiment has only one population size."""
    names = [f"{problem}_{objectives}_{population}"]
    if any_size:
        names.append(f"{problem}_{objectives}")
    return next((CONFIG / target / name for name in names if (CONFIG / target / name).is_dir()), None)


def run_files(folder: Path) -> list[Path]:
    """In the order of their names, with `run2` before `run10`."""

    def natural(path: Path) -> tuple[list[int | str], str]:
        return [int(part) if part.isdecimal() else part for part in re.split(r"(\d+)", path.name)], path.name

    files = [path for path in folder.iterdir() if path.is_file()]
    files = [path for path in files if not _LITTER.fullmatch(path.name) and not _COPY.fullmatch(path.name)]
    for pattern in _FINAL:
        if final := [path for path in files if pattern.search(path.name)]:
            return sorted(final, key=natural)
    return sorted(files, key=natural)


def _from_zero(columns: object) -> tuple[Column, ...]:
    """As on the command line, columns count from 1."""
    listed = columns if isinstance(columns, list) else [columns]
    if 0 in listed:
        raise ValueError("columns count from 1")
    return tuple(each - 1 if isinstance(each, int) else str(each) for each in listed)


@lru_cache(maxsize=1)
def _read_once(file: Path, _version: tuple[int, int], choices: Choices) -> Fronts:
    """The runs of one file follow each other, and would each read all of it."""
    return read_file(file, choices)


def _read(file: str, columns: object = None, by: object = None, **options: Any) -> Fronts:
    choices = Choices(
        columns=None if columns is None else _from_zero(columns), by=() if by is None else _from_zero(by), **options
    )
    status = Path(file).stat()
    return _read_once(Path(file), (status.st_ino, status.st_ctime_ns), choices)


def run_sources(folder: Path, options: dict[str, Any]) -> list[dict[str, Any]]:
    """For each run, the arguments by which `read_run` finds it. The sets of a folder's only file are runs."""
    files = [str(path) for path in run_files(folder)]
    if len(files) == 1:
        with warnings.catch_warnings(action="ignore"):  # they belong in the runs' logs
            found = _read(files[0], **{name: options[name] for name in Choices._fields if name in options})
        _read_once.cache_clear()
        if found.is_history:
            raise ValueError(f"{files[0]} holds the stages of a run, and not runs; keep only each run's last set")
        if len(found.sets) > 1:
            return [{"file": files[0], "position": i} for i in range(len(found.sets))]
    return [{"file": file} for file in files]


def read_run(
    file: str,
    objectives: int,
    position: int | None = None,
    *,
    columns: list[object] | None = None,
    by: object = None,
    header: bool | None = None,
    decimal: Literal[".", ","] | None = None,
    skip_incomplete: bool = False,
    variable: str | None = None,
    maximise: bool = False,
) -> Floats:
    """One run's final objectives: the file's only set, or that at `position`."""
    sets = _read(
        file, columns, by, header=header, decimal=decimal, skip_incomplete=skip_incomplete, variable=variable
    ).sets
    if position is None and len(sets) > 1:
        raise ValueError(f"{file} has {len(sets)} sets, but a file is one run unless it is the only one in its folder")
    points = sets[position or 0]
    return checked_population(-points if maximise else points.copy(), objectives, file)
