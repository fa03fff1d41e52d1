"""Which code, packages and machine made a result."""

import math
import platform
import subprocess
from collections.abc import Iterable
from contextlib import suppress
from importlib.metadata import version
from pathlib import Path
from typing import Any

import hvcore
from hvcore.replication.runs.run import digest

_PACKAGES = ("numba", "llvmlite", "numpy", "scipy", "pandas", "matplotlib", "snakemake")


def processor() -> str:
    """The processor's model, as well as the system tells it."""
    with suppress(OSError):
        for line in Path("/proc/cpuinfo").read_text().splitlines():
            if line.startswith("model name"):
                return line.partition(":")[2].strip()
    return platform.processor() or platform.machine()


def platform_id() -> str:
    """The architecture, and how its maths library rounds. Runs repeat exactly where both are the same."""
    values = [i / 1021 for i in range(1, 4000)]
    results = [(math.sin(x), math.cos(x), math.exp(x), math.log(x), x ** (1 / 21), x**21.0) for x in values]
    return f"{platform.machine()}-{digest(results)[:8]}"


def commit() -> str | None:
    """The commit of the running code, if that is in a clone."""
    root = Path(hvcore.__file__).parents[1]
    if not (root / ".git").exists():
        return None

    def git(*arguments: str) -> str:
        command = ["git", "--no-optional-locks", "-C", str(root), *arguments]
        return subprocess.run(command, capture_output=True, text=True, check=True).stdout.strip()

    try:
        return git("rev-parse", "HEAD") + ("-modified" if git("status", "--porcelain", "hvcore") else "")
    except (OSError, subprocess.CalledProcessError):
        return None


def provenance(*more_packages: str) -> dict[str, Any]:
    """A description of this process's circumstances."""
    packages = {"python": platform.python_version(), "hvcore": hvcore.__version__}
    packages |= {name: version(name) for name in (*_PACKAGES, *more_packages)}
    return {"commit": commit(), "packages": packages, "processor": processor(), "platform": platform_id()}


def distinct(descriptions: Iterable[dict[str, Any]]) -> list[dict[str, Any]]:
    """Each description once, in order of first appearance."""
    return list({digest(each): each for each in descriptions}.values())
