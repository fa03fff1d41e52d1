"""What every job's script shares."""

import gc
import os
import sys
import traceback
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from hvcore.base.files import write_text


def share_checkout(root: Path) -> None:
    """Snakemake plans with the package beside the Snakefile. Make the jobs run it too, and not an installed copy."""
    if (root / "hvcore").is_dir():
        os.environ["PYTHONPATH"] = os.pathsep.join(filter(None, [str(root), os.environ.get("PYTHONPATH")]))


def workflow_folder(snakemake: Any) -> Path:
    """The folder that holds the scripts, the schemas and the published tables."""
    return Path(snakemake.scriptdir).resolve().parent


def paths(files: Iterable[str]) -> list[Path]:
    """Snakemake's file names as paths."""
    return [Path(str(name)) for name in files]


@contextmanager
def logged(snakemake: Any) -> Iterator[None]:
    """On failure, print the cause and leave the traceback in the rule's log."""
    log = Path(str(snakemake.log[0]))
    try:
        yield
    except Exception as error:
        write_text(log, traceback.format_exc())
        sys.exit(" ".join([f"{type(error).__name__}: {error}", *getattr(error, "__notes__", [])]))
    write_text(log, "Done.\n")
    gc.freeze()  # the collection at exit would take a seventh of a short job
