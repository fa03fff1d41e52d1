"""Regenerating the archives, and naming each file that differs from what the code gives now."""

import json
import tempfile
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from pathlib import Path

import hvcore
from hvcore.replication.archive.assembly import assemble
from hvcore.replication.archive.files import csv_differences, image_differences, text_differences
from hvcore.replication.archive.forks import lines_of_all
from hvcore.replication.archive.history import lost_commits, whole_history
from hvcore.replication.archive.rebuilding import plan_of_archive, rebuild
from hvcore.replication.archive.repeating import every_run, is_native, sampled_runs
from hvcore.replication.archive.rows import LAST_BITS, ROUNDING, STANDARD_ERRORS
from hvcore.replication.migrate import vouches_for
from hvcore.replication.pages.parts import read_part
from hvcore.replication.planning.plan import Plan
from hvcore.replication.runs.folders import ARCHIVE, ARCHIVED_RACES, Folder
from hvcore.replication.runs.formats import MANIFEST, DamagedFileError, read_versioned
from hvcore.replication.runs.model import Settings
from hvcore.replication.runs.provenance import commit, provenance

#: This scale is run again in full. Of the others, a sample of runs is.
FROM_SCRATCH = "ci"


class CheckFailedError(Exception):
    """An archive does not regenerate."""


def _names_in(folder: Path) -> set[Path]:
    return {path.relative_to(folder) for path in folder.rglob("[!.]*") if path.is_file()}


def _text_of(path: Path) -> str:
    """A manifest says when it was written, which is all that cannot be the same."""
    text = path.read_text("utf-8", errors="replace")
    return (
        json.dumps(json.loads(text) | {"rendered_with": None}, indent=1, sort_keys=True)
        if path.name == "manifest.json"
        else text
    )


def _file_differences(
    new: Path, old: Path, names: Iterable[Path], tolerance: Callable[[Path, str], float], *, drawn_alike: bool
) -> Iterator[str]:
    """Between the files with these names in two folders. The `tolerance` is of a name and a column."""
    for name in sorted(names):
        found: Iterable[str]
        if not (old / name).exists():
            found = ["it is missing"]
        elif not (new / name).exists():
            found = ["nothing makes this file"]
        elif name.suffix == ".png":
            found = image_differences(new / name, old / name, drawn_alike=drawn_alike)
        elif name.suffix == ".csv":
            found = csv_differences(_text_of(new / name), _text_of(old / name), partial(tolerance, name))
        else:
            found = text_differences(_text_of(new / name), _text_of(old / name), ROUNDING)
        yield from (f"{old / name}: {each}" for each in found)


def _is_drawn_alike(made_with: Settings) -> bool:
    now = provenance()
    return all(now["packages"][name] == made_with["packages"][name] for name in ("matplotlib", "pandas"))


def _from_records(plan: Plan, manifest: Settings, draft: Folder, *, exact: bool) -> Iterator[str]:
    """The last digits of a fit or a p-value depend on the processor, and so do those of all else unless `exact`."""
    assemble(plan, {each.id: plan.folder for each in plan.selected}, draft)
    tables = (each.id for each in plan.selected if each.kind == "table")
    timed = {Path(f"{key}.csv"): read_part(draft.part(key, "table")).timed for key in tables}

    def tolerance(name: Path, column: str) -> float:
        return LAST_BITS if exact and name in timed and column not in timed[name] else ROUNDING

    held = _names_in(plan.archive.root)
    names = [name for name in held | _names_in(draft.root) if vouches_for(manifest, name, is_held=name in held)]
    alike = exact and _is_drawn_alike(manifest["rendered_with"])
    return _file_differences(draft.root, plan.archive.root, names, tolerance, drawn_alike=alike)


def _mode(*, exact: bool) -> str:
    if exact:
        return f"exact mode: decisions and counts of work must be identical, and other values within {LAST_BITS:g}"
    return (
        f"statistical mode, as another platform made it: optimisers' means must be within {STANDARD_ERRORS} "
        f"standard errors, and other values within {ROUNDING:g}"
    )


def _differences_of(workflow: Path, archive: Folder, scratch: Path, cores: int) -> Iterator[str]:
    manifest = read_versioned(archive.manifest, MANIFEST)
    exact = is_native({"provenance": manifest["run_with"]})
    how = "every run" if archive.root.name == FROM_SCRATCH else "a sample of runs"
    print(f"{archive.root}: rebuilding it from its records, and repeating {how}, in {_mode(exact=exact)}.", flush=True)
    if manifest["format"] != MANIFEST:
        print("Only its numbers are compared. `archive` with from_archive=true gives it today's format.", flush=True)
    plan = plan_of_archive(workflow, archive, scratch / "rebuilt")
    if failures := rebuild(plan, cores):
        yield from (f"{archive.root}: {each}" for each in failures)
        return
    yield from _from_records(plan, manifest, Folder(scratch / "archive"), exact=exact)
    if plan.scale == FROM_SCRATCH:
        afresh = plan_of_archive(workflow, archive, scratch / "afresh")
        afresh.settings["reuse_archive"] = False  # it has the archive's settings, and is to make the runs itself
        yield from lines_of_all(every_run(afresh), cores)
    else:
        yield from lines_of_all(sampled_runs(plan, commit() or hvcore.__version__), cores)


def _differences_of_races(regenerated: Path) -> Iterator[str]:
    made_with = read_versioned(next(ARCHIVED_RACES.glob("records/*.json")))["provenance"][0]
    alike = _is_drawn_alike(made_with) and is_native({"provenance": [made_with]})
    return _file_differences(
        regenerated, ARCHIVED_RACES, _names_in(regenerated), lambda *_: ROUNDING, drawn_alike=alike
    )


def check(workflow: Path, cores: int, races: Sequence[Path] = ()) -> None:
    """Check every archive under the settings that made it, and raise with all the differences.

    `races` has the folder with the pages that the benchmark's archived records give, if it has any.
    """
    folders = [Folder(path) for path in sorted(ARCHIVE.glob("[!.]*")) if path.is_dir() and path != ARCHIVED_RACES]
    differences = [] if folders else [f"{ARCHIVE} holds nothing to check"]
    differences += [each for folder in races for each in _differences_of_races(folder)]
    history = whole_history()
    if history is None:
        print("The cited commits are not checked, since hvcore is not in a clone with its whole history.", flush=True)
    for folder in folders:
        try:
            if history is not None:
                lost = lost_commits(read_versioned(folder.manifest, MANIFEST), history)
                differences += [f"{folder.manifest}: {each}" for each in lost]
            with tempfile.TemporaryDirectory() as scratch:
                differences += _differences_of(workflow, folder, Path(scratch), cores)
        except (DamagedFileError, FileNotFoundError) as error:
            differences.append(str(error))
    if differences:
        raise CheckFailedError("\n".join(["the archive does not regenerate:", *dict.fromkeys(differences)]))
    print("The archive regenerates.")
