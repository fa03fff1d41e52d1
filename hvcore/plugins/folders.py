"""Results made elsewhere: a folder for each instance, with a front file for each run."""

import re
from pathlib import Path
from typing import Literal

from hvcore.api.fronts import read_fronts
from hvcore.base.arrays import Floats
from hvcore.plugins.budget import checked_population
from hvcore.plugins.loading import CONFIG

# What file managers, editors and people leave beside the results.
_LITTER = re.compile(r"[.~].*|.*~|thumbs\.db|desktop\.ini|readme.*", re.IGNORECASE)


def instance_folder(target: str, problem: str, objectives: int, population: int, any_size: bool) -> Path | None:
    """`dtlz2_5_100`, or `dtlz2_5` if `any_size` says that the experiment has only one population size."""
    names = [f"{problem}_{objectives}_{population}", *[f"{problem}_{objectives}"] * any_size]
    return next((CONFIG / target / name for name in names if (CONFIG / target / name).is_dir()), None)


def run_files(folder: Path) -> list[Path]:
    """In the order of their names, with `run2` before `run10`."""

    def natural(path: Path) -> tuple[list[int | str], str]:
        return [int(part) if part.isdecimal() else part for part in re.split(r"(\d+)", path.name)], path.name

    return sorted(
        (path for path in folder.iterdir() if path.is_file() and not _LITTER.fullmatch(path.name)), key=natural
    )


def read_run(
    file: str,
    objectives: int,
    *,
    columns: list[object] | None = None,
    header: bool | None = None,
    decimal: Literal[".", ","] | None = None,
    maximise: bool = False,
) -> Floats:
    """One run's final objectives. As on the command line, columns count from 1."""
    if any(each == 0 for each in columns or ()):
        raise ValueError("columns count from 1")
    chosen: list[int | str] | None = None
    if columns is not None:
        chosen = [each - 1 if isinstance(each, int) else str(each) for each in columns]
    sets = read_fronts(file, columns=chosen, header=header, decimal=decimal)
    if len(sets) > 1:
        raise ValueError(f"{file} has {len(sets)} sets, but a file is one run")
    return checked_population(-sets[0] if maximise else sets[0], objectives, file)
