"""Writing an experiment's fronts, and reading them in the jobs that measure.

Each is a `.npy` file, which `read_fronts` reads too. A JSON file lists them with their seeds and checksums.
"""

import io
import zlib
from pathlib import Path

import numpy as np

from hvcore.base.arrays import Floats
from hvcore.base.files import write_bytes
from hvcore.replication.plugins.front_files import is_file
from hvcore.replication.plugins.scopes import EditedError
from hvcore.replication.runs.formats import DamagedFileError, read_versioned, write_versioned
from hvcore.replication.runs.front_files import file_name
from hvcore.replication.runs.general.supply import Need, Supply, generate, keeping_the_last
from hvcore.replication.runs.model import Settings
from hvcore.replication.runs.run import digest


def _checksum(path: Path) -> int | None:
    return zlib.crc32(path.read_bytes()) if path.exists() else None


def _write(path: Path, need: Need) -> None:
    fronts = generate(need)
    if is_file(need.shape) and file_name(need) != path.name:
        raise EditedError(need.shape)
    content = io.BytesIO()
    np.save(content, fronts[0] if need.sample is None else fronts)
    write_bytes(path, content.getvalue())


def write_fronts(needs: dict[str, Settings], listing: Path) -> None:
    """A file that an earlier list vouches for stays as it is."""
    earlier = [read_versioned(path)["files"] for path in listing.parent.glob("[!.]*.json")]
    known = {name: about["checksum"] for files in earlier for name, about in files.items()}
    files = {}
    for name, need in needs.items():
        path = listing.with_name(name)
        if name not in known or _checksum(path) != known[name]:
            _write(path, Need(**need))
        files[name] = {"need": need, "checksum": _checksum(path)}
    write_versioned(listing, {"files": files})


def supply_from(listing: Path) -> Supply:
    """The fronts that `write_fronts` listed there."""
    files = read_versioned(listing)["files"]
    names = {digest(Need(**about["need"])): name for name, about in files.items()}

    def read(need: Need) -> Floats:
        if digest(need) not in names:
            raise EditedError(need.shape)
        path = listing.with_name(names[digest(need)])
        content = path.read_bytes() if path.exists() else b""
        if zlib.crc32(content) != files[path.name]["checksum"]:
            raise DamagedFileError(f"{path} is damaged or missing. Delete {path.parent} to have it made again.")
        fronts: Floats = np.load(io.BytesIO(content), allow_pickle=False)
        return fronts.reshape(-1, need.points, need.objectives)

    return keeping_the_last(read)
