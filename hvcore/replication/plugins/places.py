"""Telling the user's files from those of Python and of installed libraries."""

import site
import sysconfig
from functools import cache
from pathlib import Path


@cache
def is_installed(place: str) -> bool:
    """Whether a path belongs to Python or to an installed library."""
    homes = [sysconfig.get_path("stdlib"), site.getusersitepackages(), *site.getsitepackages()]
    return any(Path(place).is_relative_to(home) for home in homes)
