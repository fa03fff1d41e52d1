"""JSON files that carry the version of their format. `migrate.py` converts the earlier ones."""

import json
from pathlib import Path
from typing import Any

from hvcore.base.files import write_json

#: The versions that this release writes. Statistics, points, lists of fronts and seeds have the `FIRST`.
FIRST = 1
CONFIGURATION = 2
RECORDS = 2
PACKS = 2
PARTS = 3
MANIFEST = 2


class DamagedFileError(ValueError):
    """A stored result cannot be trusted."""


def write_versioned(path: Path, content: dict[str, Any], version: int = FIRST) -> None:
    """Write JSON with the format's version."""
    write_json(path, {"format": version} | {name: value for name, value in content.items() if name != "format"})


def check_format(path: Path, version: int, latest: int) -> None:
    """Refuse the file of a later release."""
    if version > latest:
        raise DamagedFileError(f"{path} has format {version}, and this release reads up to {latest}. Upgrade hvcore.")


def read_versioned(path: Path, latest: int = FIRST) -> dict[str, Any]:
    """What `write_versioned` wrote, with its `format`."""
    try:
        content: dict[str, Any] = json.loads(path.read_bytes())
        version = int(content["format"])
    except OSError as error:
        raise DamagedFileError(f"{path}: {error.strerror}") from None
    except (ValueError, KeyError, TypeError) as error:
        raise DamagedFileError(f"{path} is damaged ({error}). Delete it to have it made again.") from None
    check_format(path, version, latest)
    return content
