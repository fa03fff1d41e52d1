"""The store, which keeps what each run gave under its key and stamp, in packs that NumPy can open too.

A pack is a zip file. `index.json` has an `Entry` for each name, and `contents.json` its rows or checkpoints. The
populations of all checkpoints are one array, `<name>.f.npy`, and the final variables are `<name>.x.npy`.
"""

import io
import json
import zipfile
import zlib
from collections.abc import Collection, Iterable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

import numpy as np

from hvcore.base.arrays import Floats
from hvcore.base.files import replacing
from hvcore.replication.runs.formats import PACKS, DamagedFileError, check_format
from hvcore.replication.runs.general.outcome import Checkpoint, Outcome
from hvcore.replication.runs.model import Settings
from hvcore.replication.runs.run import Row, digest

SUFFIX = ".npz"

_SHARED = ("provenance", "asked", "opened")


class Entry(NamedTuple):
    """What is known of a result without reading it."""

    algorithm: str
    seconds: float  #: of the processor, with those of the outcome that it scores
    made: int  #: when, in nanoseconds. Of two results with one name, the later counts
    provenance: list[Settings]
    asked: Settings  #: the run's settings and files, all spelt out
    opened: dict[str, str]  #: the state of each data file that its plug-ins read
    variables: bool = False  #: whether they were asked for
    of: int | None = None  #: when the outcome that it scores was made


class Result(NamedTuple):
    """An optimiser's outcome, or any run's rows."""

    entry: Entry
    content: Outcome | list[Row]


def _write_array(pack: zipfile.ZipFile, name: str, array: Floats) -> None:
    with pack.open(f"{name}.npy", "w", force_zip64=True) as file:
        np.save(file, array, allow_pickle=False)


def _read_array(pack: zipfile.ZipFile, name: str) -> Floats:
    array: Floats = np.load(io.BytesIO(pack.read(f"{name}.npy")), allow_pickle=False)  # `read` tests the checksum
    return array


def _write_outcome(pack: zipfile.ZipFile, key: str, outcome: Outcome) -> Settings:
    if outcome.history:
        _write_array(pack, f"{key}.f", np.concatenate([each.f for each in outcome.history]))
    if outcome.x is not None:
        _write_array(pack, f"{key}.x", outcome.x)
    history = [each._asdict() | {"f": len(each.f)} for each in outcome.history]
    return {"history": history, "x": outcome.x is not None, "timed_out": outcome.timed_out}


def _read_outcome(pack: zipfile.ZipFile, key: str, about: Settings) -> Outcome:
    history = []
    if about["history"]:
        ends = np.cumsum([each["f"] for each in about["history"]])
        populations = np.split(_read_array(pack, f"{key}.f"), ends[:-1])
        history = [Checkpoint(**each | {"f": f}) for each, f in zip(about["history"], populations, strict=True)]
    return Outcome(history, _read_array(pack, f"{key}.x") if about["x"] else None, about["timed_out"])


def _with_shared_apart(entries: Mapping[str, Entry]) -> Settings:
    """What many entries have alike stands once, under its digest."""
    shared: Settings = {}
    listed = {}
    for key, entry in entries.items():
        listed[key] = entry._asdict()
        for field in _SHARED:
            value = getattr(entry, field)
            listed[key][field] = digest(value)
            shared[listed[key][field]] = value
    return {"shared": shared, "entries": listed}


def write_pack(path: Path, results: Iterable[tuple[str, Result]]) -> None:
    """Write the results, each with its key, in one step."""
    entries: dict[str, Entry] = {}
    contents: Settings = {}
    with replacing(path) as draft, zipfile.ZipFile(draft, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as pack:
        for key, (entry, content) in results:
            entries[key] = entry
            contents[key] = _write_outcome(pack, key, content) if isinstance(content, Outcome) else content
        pack.writestr("index.json", json.dumps({"format": PACKS} | _with_shared_apart(entries)))
        pack.writestr("contents.json", json.dumps(contents, allow_nan=False))


@contextmanager
def _opened(path: Path) -> Iterator[zipfile.ZipFile]:
    try:
        with zipfile.ZipFile(path) as pack:
            yield pack
    except DamagedFileError:
        raise
    except (zipfile.BadZipFile, zlib.error, EOFError, OSError, RuntimeError, ValueError, KeyError, TypeError) as error:
        raise DamagedFileError(f"{path} is damaged ({error}). Delete it to have its runs made again.") from None


def _index(pack: zipfile.ZipFile, path: Path) -> dict[str, Entry]:
    index = json.loads(pack.read("index.json"))
    check_format(path, index["format"], PACKS)
    if index["format"] != PACKS:  # it serves no run, and waits for `prune`
        return {}
    return {
        key: Entry(**fields | {field: index["shared"][fields[field]] for field in _SHARED})
        for key, fields in index["entries"].items()
    }


def read_index(path: Path) -> dict[str, Entry]:
    """All that a pack holds."""
    with _opened(path) as pack:
        return _index(pack, path)


def read_pack(path: Path, keys: Collection[str]) -> Iterator[tuple[str, Result]]:
    """Some of a pack's results, one at a time."""
    with _opened(path) as pack:
        entries = _index(pack, path)
        contents = json.loads(pack.read("contents.json"))
        for key in keys:
            content = contents[key]
            yield key, Result(entries[key], _read_outcome(pack, key, content) if isinstance(content, dict) else content)


class Stored(NamedTuple):
    """A result's entry, and the pack that has it."""

    entry: Entry
    path: Path


def packs_in(folder: Path) -> list[Path]:
    """The packs of a folder, without drafts."""
    return sorted(folder.glob(f"[!.]*{SUFFIX}"))


def latest(packs: Iterable[Path]) -> dict[str, Stored]:
    """The result that counts for each name."""
    found: dict[str, Stored] = {}
    for path in packs:
        for key, entry in read_index(path).items():
            if key not in found or entry.made > found[key].entry.made:
                found[key] = Stored(entry, path)
    return found


def fetch(index: Mapping[str, Stored], keys: Iterable[str]) -> Iterator[tuple[str, Result]]:
    """The results with these keys, pack by pack."""
    by_pack: dict[Path, list[str]] = {}
    for key in keys:
        by_pack.setdefault(index[key].path, []).append(key)
    for path, wanted in by_pack.items():
        yield from read_pack(path, wanted)
