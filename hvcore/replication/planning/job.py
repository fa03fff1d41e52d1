"""A job, and the receipt by which it knows whether its outputs are still what its inputs give.

Each job's script loads this, so it imports little.
"""

import json
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from hvcore.base.files import write_json
from hvcore.replication.planning.names import STAGES
from hvcore.replication.plugins.opened import changed_among, state_of
from hvcore.replication.runs.run import digest


def _states(paths: Sequence[Path]) -> dict[str, str]:
    """A pack is never written twice, so its name in the arguments says all."""
    return {str(path): state_of(path) for path in paths if path.suffix != ".npz"}


@dataclass(frozen=True)
class Job:
    """A call of one of the `STAGES`, with plain data and paths for arguments."""

    stage: str
    arguments: tuple[Any, ...]
    inputs: Sequence[Path] = ()
    outputs: Sequence[Path] = ()
    receipt: Path | None = None  #: a job has none if the names of its outputs say what they were made from
    stamp: str = ""

    def _digest(self) -> str:
        return digest([self.stage, json.dumps(self.arguments, default=str), self.stamp])

    def perform(self) -> None:
        """A stage may return the states of further files that it read, such as a plug-in's data."""
        if self.receipt is None:
            STAGES[self.stage](*self.arguments)
            return
        self.receipt.unlink(missing_ok=True)
        inputs = _states(self.inputs)
        further = STAGES[self.stage](*self.arguments) or {}
        write_json(self.receipt, {"job": self._digest(), "files": inputs | further | _states(self.outputs)})

    def is_stale(self) -> bool:
        """Whether its outputs were made from other settings, code or files than today's, or were altered since."""
        if self.receipt is None:
            return False
        try:
            made = json.loads(self.receipt.read_bytes())
            return made["job"] != self._digest() or changed_among(made["files"]) is not None
        except (OSError, ValueError, KeyError, TypeError):
            return True
