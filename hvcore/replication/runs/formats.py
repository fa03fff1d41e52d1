"""JSON files that carry the version of their format."""

import json
from pathlib import Path
from typing import Any

from hvcore.base.files import write_json

#: The version of the records, packs, lists of fronts, statistics and manifests that this release writes.
FORMAT = 1


class DamagedFileError(ValueError):
    """A stored result cannot be trusted."""


def write_versioned(path: Path, content: dict[str, Any], version: int = FORMAT) -> None:
    """Write JSON with the format's version."""
    write_json(path, {"format": version} | content)


def check_format(path: Path, version: int, latest: int = FORMAT) -> None:
    """Refuse the file of a later release."""
    if version > latest:
        raise DamagedFileError(f"{path} has format {version}, and this release reads up to {latest}. Upgrade hvcore.")


def read_versioned(path: Path, latest: int = FORMAT) -> dict[str, Any]:
    """Read what `write_versioned` wrote, in this release or an earlier one."""
    try:
        content: dict[str, Any] = json.loads(path.read_bytes())
        version = int(content.pop("format"))
    except OSError as error:
        raise DamagedFileError(f"{path}: {error.strerror}") from None
    except (ValueError, KeyError, TypeError, AttributeError) as error:
        raise DamagedFileError(f"{path} is damaged ({error}). Delete it to have it made again.") from None
    check_format(path, version, latest)
    return content
