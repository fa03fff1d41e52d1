"""Results made elsewhere: a folder for each instance, with a front file for each run or one for all."""

import json
import re
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any, NamedTuple
from urllib.parse import quote

import numpy as np

from hvcore.base.arrays import Floats
from hvcore.reading.choices import Fronts
from hvcore.reading.errors import FrontFileError
from hvcore.reading.matching import leading, order_in, reordered
from hvcore.reading.objectives import numbered_order
from hvcore.replication.plugins.budget import checked_population
from hvcore.replication.plugins.front_files import outline, read_sets

#: Where scores are sampled, an export keeps each run's seed in this file. It becomes this option of the run.
SEEDS = ".seeds.json"
SCORING_SEED = "scoring_seed"

_INSTANCE = ("problem", "objectives", "population")
# What file managers, editors and people leave beside the results.
_LITTER = re.compile(r"[.~].*|.*~|thumbs\.db|desktop\.ini|readme.*", re.IGNORECASE)
# jMetal copies the best and the median run for each indicator.
_COPY = re.compile(r"(BEST|MEDIAN)_.*(FUN|VAR).*")
# Where an optimiser writes several files for a run, those of its final objectives: jMetal's, and Deb's NSGA-II's.
_FINAL = [re.compile(each) for each in (r"(?<![A-Za-z])FUN[._-]?\d", r"(?<![A-Za-z])FUN(?![A-Za-z])", "final_pop")]


class Names(NamedTuple):
    """What one cell's folder is called."""

    written: str  #: by an export: the shortest name that no other cell has
    read: list[str]  #: all that it may have, the most exact first


def folder_names(cells: Sequence[Mapping[str, Any]], arguments: Sequence[Mapping[str, Any]]) -> list[Names]:
    """`dtlz2_5` if there is one population size, or `dtlz2_5_100`, or with other keys `dtlz2_5_100_variables-30`."""
    sized = ["_".join(str(given[key]) for key in _INSTANCE) for given in arguments]
    one_size = len({given["population"] for given in arguments}) == 1
    sharing = Counter(sized)
    found = []
    for cell, name in zip(cells, sized, strict=True):
        names = [name, name.rpartition("_")[0]] if one_size else [name]
        if sharing[name] == 1:
            found.append(Names(names[-1], names))
        else:
            others = [f"{key}-{quote(str(value), safe='')}" for key, value in cell.items() if key not in _INSTANCE]
            exact = "_".join([name, *others])
            found.append(Names(exact, [exact, *names]))
    return found


def run_files(folder: Path) -> list[Path]:
    """The files that hold runs, in the order of their names, with `run2` before `run10`."""

    def natural(path: Path) -> tuple[list[int | str], str]:
        return [int(part) if part.isdecimal() else part for part in re.split(r"(\d+)", path.name)], path.name

    files = [path for path in folder.iterdir() if path.is_file()]
    files = [path for path in files if not _LITTER.fullmatch(path.name) and not _COPY.fullmatch(path.name)]
    for pattern in _FINAL:
        if final := [path for path in files if pattern.search(path.name)]:
            return sorted(final, key=natural)
    return sorted(files, key=natural)


def _scoring_seeds(folder: Path) -> dict[str, int]:
    if not (folder / SEEDS).exists():
        return {}
    try:
        return {name: int(seed) for name, seed in json.loads((folder / SEEDS).read_bytes())["seeds"].items()}
    except (ValueError, KeyError, TypeError, AttributeError) as error:
        raise ValueError(f"{folder / SEEDS} is damaged ({error}). Delete it, or export again") from None


def _outlines(folder: Path, options: Mapping[str, Any]) -> dict[Path, Fronts]:
    """The outline of each run's file that can be read. A damaged file fails its own run, and stops no other."""
    found = {}
    for file in run_files(folder):
        with suppress(FrontFileError):
            found[file] = outline(file, options)
    return found


def _first_named(files: Iterable[Fronts]) -> Fronts | None:
    return leading([each for each in files if numbered_order(each.names or []) is None])


def leading_file(front: Path | None, folders: Sequence[tuple[Path, Mapping[str, Any]]]) -> Fronts | None:
    """The file whose header gives the order of an instance's objectives. `folders` has each algorithm's options too.

    It is the problem's `front`, or else the first file whose columns the configuration lists, or else the first.
    """
    files = [
        (each, "columns" in options) for folder, options in folders for each in _outlines(folder, options).values()
    ]
    true_front = [outline(front, {"is_front": True})] if front else []
    return (
        _first_named(each for each in true_front if each.is_headed)
        or _first_named(each for each, is_listed in files if is_listed)
        or _first_named([*true_front, *(each for each, _ in files)])
    )


def run_sources(folder: Path, options: dict[str, Any], leader: Fronts | None = None) -> list[dict[str, Any]]:
    """For each run, the arguments by which `read_run` finds it. The sets of a folder's only file are runs."""
    outlines = _outlines(folder, options)
    first = _first_named(outlines.values())
    if first and (order := order_in(first, leader)):
        if isinstance(flags := options.get("maximise"), list) and set(flags) == {True, False}:
            raise ValueError(f"{first.file} has the objectives in an order of its own, so list their names in maximise")
        first = reordered(first, order)
    files = run_files(folder)
    sources: dict[Path, dict[str, Any]] = {file: {"file": str(file)} for file in files}
    for file, found in outlines.items():
        if order := order_in(found, first):
            sources[file]["order"] = order
    if len(files) == 1:
        only = outline(files[0], options)
        if only.is_history:
            raise ValueError(f"{files[0]} holds the stages of a run, and not runs; keep only each run's last set")
        if len(only.sets) > 1:
            return [sources[files[0]] | {"position": i} for i in range(len(only.sets))]
    seeds = _scoring_seeds(folder)
    return [sources[file] | ({SCORING_SEED: seeds[file.name]} if file.name in seeds else {}) for file in files]


def read_run(
    objectives: int, file: str, position: int | None = None, order: list[int] | None = None, **options: Any
) -> Floats:
    """One run's final objectives: the file's only set, or that at `position`. It has none if none was feasible."""
    options.pop(SCORING_SEED, None)
    sets = read_sets(Path(file), order, **options).sets
    if position is None and len(sets) > 1:
        raise ValueError(f"{file} has {len(sets)} sets, but a file is one run unless it is the only one in its folder")
    points = sets[position or 0]
    return checked_population(points, objectives, file) if len(points) else np.empty((0, objectives))
