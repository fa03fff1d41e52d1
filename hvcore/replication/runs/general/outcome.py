"""What an optimiser's run leaves behind: arrays and numbers, from which its rows can be made at any time."""

from typing import NamedTuple

from hvcore.base.arrays import Floats
from hvcore.replication.runs.run import Row

#: The column of the records with a run's number of feasible members. Only problems with constraints have it,
#: and runs whose every member has failed.
FEASIBLE = "feasible_members"


class Checkpoint(NamedTuple):
    """A run after so many evaluations. The counts are totals so far, or None where a plug-in gives none."""

    evaluations: int
    f: Floats  #: the feasible members. A plug-in may give none before the end
    seconds: float | None = None  #: processor time
    effort: int | None = None
    work: int | None = None
    removals: int | None = None  #: by HypE's fitness, whose samples are its work

    @property
    def spent(self) -> Row:
        """The records' `work` and `seconds`. Optimisers have no step in common, so their `work` is the effort."""
        return {"work": self.effort, "seconds": self.seconds}


class Outcome(NamedTuple):
    """A whole run."""

    history: list[Checkpoint]  #: the initial population, and each checkpoint that it reached
    x: Floats | None = None  #: the final variables, if they are known and wanted
    timed_out: bool = False

    @property
    def final(self) -> Checkpoint:
        """The final objectives, work and seconds of a run that did not time out."""
        return self.history[-1]
