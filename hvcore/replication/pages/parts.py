"""What each table and figure leaves for the pages, and the verdicts that only all of them together can settle."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import asdict, dataclass, field, replace
from pathlib import Path
from typing import Any

from hvcore.replication.report.machines import median_speed_up, settled
from hvcore.replication.report.rules import Judgement, SpeedUp
from hvcore.replication.runs.formats import PARTS, read_versioned, write_versioned
from hvcore.replication.verdicts.controls import Control
from hvcore.replication.verdicts.rows import Timing, Verdict


@dataclass(frozen=True)
class Part:
    """All that the pages and the check need to know of one table or figure."""

    id: str
    kind: str
    caption: str
    markdown: str  #: the table, or empty for a figure
    timed: list[str]
    cells: list[Verdict]
    claims: list[Verdict]
    controls: list[Control] = field(default_factory=list)
    machine: str = ""  #: the timed cells of a study's parts that have the same one share a speed-up
    words: dict[str, str] = field(default_factory=dict)  #: how a table prints the names in its cells' verdicts
    finding: str = ""  #: what a table shows, in a sentence

    @property
    def study(self) -> str:
        """The study in its id."""
        return self.id.partition("/")[0]

    @property
    def name(self) -> str:
        """The id without its study."""
        return self.id.partition("/")[2]

    @property
    def verdicts(self) -> list[Verdict]:
        """The verdicts on cells, then those on claims."""
        return self.cells + self.claims


def write_part(path: Path, part: Part) -> None:
    """Write a part as JSON."""
    write_versioned(path, asdict(part), PARTS)


def _verdict(row: list[Any]) -> Verdict:
    verdict = Verdict(*row)
    if verdict.timing is None:
        return verdict
    speed_up, method, explanation = verdict.timing
    return verdict._replace(timing=Timing(SpeedUp(*speed_up), method, explanation))


def read_part(path: Path) -> Part:
    """What `write_part` wrote."""
    content = read_versioned(path, PARTS)
    del content["format"]
    content["cells"] = [_verdict(row) for row in content["cells"]]
    content["claims"] = [_verdict(row) for row in content["claims"]]
    content["controls"] = [
        Control(name, verdict, speed_up and SpeedUp(*speed_up), candidates)
        for name, verdict, speed_up, candidates in content["controls"]
    ]
    return Part(**content)


def reading_order(identity: str) -> list[Any]:
    """A sort key that keeps a chapter's tables before its figures, and `figure_2` before `figure_10`."""
    words = identity.replace("table", "0table").replace("figure", "1figure").replace("extra", "2extra")
    return [int(piece) if piece.isdigit() else piece for piece in re.split(r"(\d+)", words)]


def timings_by_machine(parts: Iterable[Part]) -> dict[tuple[str, str], list[Timing]]:
    """The timed cells, by their study and its name for the machine."""
    found: dict[tuple[str, str], list[Timing]] = {}
    for part in parts:
        found.setdefault((part.study, part.machine), []).extend(each.timing for each in part.cells if each.timing)
    return found


def _settled(part: Part, machine: float | None) -> Part:
    def cell(row: Verdict) -> Verdict:
        if row.timing is None:
            return row
        final = settled(Judgement(row.verdict, row.reason, row.timing.speed_up), machine, row.timing.explanation)
        return row._replace(verdict=final.verdict, reason=final.reason)

    def control(row: Control) -> Control:
        return row._replace(verdict=settled(Judgement(row.verdict, "", row.speed_up), machine).verdict)

    return replace(part, cells=list(map(cell, part.cells)), controls=list(map(control, part.controls)))


def read_parts(paths: Sequence[Path]) -> list[Part]:
    """The parts in reading order, with their final verdicts."""
    parts = sorted(map(read_part, paths), key=lambda part: reading_order(part.id))
    timings = timings_by_machine(parts)
    machines = {key: median_speed_up(each.speed_up for each in found) for key, found in timings.items()}
    return [_settled(part, machines[part.study, part.machine]) for part in parts]
