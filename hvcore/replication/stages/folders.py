"""Replacing a whole folder, so that a failure leaves the old one."""

import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path


@contextmanager
def replacing_folder(folder: Path) -> Iterator[Path]:
    """The path of a draft, which takes the folder's place if the block succeeds. If nothing is written, none does."""
    draft = folder.with_name(f".{folder.name}.new")
    old = folder.with_name(f".{folder.name}.old")
    shutil.rmtree(draft, ignore_errors=True)
    yield draft
    if folder.exists():
        shutil.rmtree(old, ignore_errors=True)
        folder.rename(old)
    if draft.exists():
        draft.rename(folder)
    shutil.rmtree(old, ignore_errors=True)
