"""Whether the commits that an archive cites are in the history, so that a reader can check them out."""

import subprocess
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import hvcore

#: A shallow clone, or a copy in a repository of its own, does not go back to this one.
FIRST_COMMIT = "53bbf574a5eb6aca0fc10e80ace142b4084504e6"


def whole_history() -> set[str] | None:
    """The commits that lead to the running code, if it is in a clone that has them all."""
    root = Path(hvcore.__file__).parents[1]
    if not (root / ".git").exists():
        return None
    try:
        listed = subprocess.run(["git", "-C", str(root), "rev-list", "HEAD"], capture_output=True, text=True)
    except OSError:
        return None
    commits = set(listed.stdout.split())
    return commits if FIRST_COMMIT in commits else None


def lost_commits(manifest: dict[str, Any], history: set[str]) -> Iterator[str]:
    """A complaint for each commit that the manifest cites and the history lacks."""
    sources = [*manifest["run_with"], manifest["rendered_with"]]
    cited = [each["commit"].removesuffix("-modified") for each in sources if each["commit"]]
    for commit in dict.fromkeys(cited):
        if commit not in history:
            yield f"it cites the commit {commit[:10]}, which is not in the history. Archive again what that made."
