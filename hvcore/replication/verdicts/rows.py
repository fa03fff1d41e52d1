"""The rows of `verdicts.csv`: one for each application of a rule to published cells, and one for each claim."""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Literal, NamedTuple

from hvcore.replication.report.protocol import basis_of
from hvcore.replication.report.rules import Evidence, Outcome, SpeedUp
from hvcore.replication.runs.model import Artefact, as_list, matches
from hvcore.replication.verdicts.cells import Cell
from hvcore.replication.verdicts.claims import Grounds, judge_claim
from hvcore.replication.verdicts.wording import published_words

_NO_CAUSE = "No cause was found."


class Timing(NamedTuple):
    """What it takes to settle a timed cell, once all those of its machine are known."""

    speed_up: SpeedUp
    method: str
    explanation: str


class Verdict(NamedTuple):
    """One row of `verdicts.csv`."""

    artefact: str
    claim: str
    published: str
    ours: str
    verdict: Outcome
    reason: str
    kind: Literal["cell", "claim"] = "cell"
    reading_of: str = ""  #: the tables or figures whose published results it tries under other settings
    supports: str = ""  #: one of its study's main claims
    timing: Timing | None = None
    source: str = ""  #: where the paper makes the claim
    reading: str = ""  #: `authors` or `fitted`, if the entry says whose its settings are
    setting: str = ""  #: what that reading changes, in words
    cause: str = ""  #: of a difference, with which the reason ends
    figure: float | None = None
    fails_for: Sequence[str] = ()
    central: bool = False  #: it is a comparison at the centre of the main claim
    reversed: bool = False
    covers: bool = False  #: its reading ran on all the instances of the entries that it is a reading of
    opposite: Outcome | None = None  #: its verdict on records in which the opposite of the main claim is true
    basis: str = ""  #: the runs and instances behind a claim, in words


#: The columns of `verdicts.csv`.
COLUMNS = (*Verdict._fields[: Verdict._fields.index("timing")], "source", "reading", "setting")


def _of_reading(artefact: Artefact, row: Verdict) -> Verdict:
    reading, setting = (artefact.reading.get(key, "") for key in ("kind", "setting"))
    return row._replace(reading_of=" ".join(artefact.reading_of), reading=reading, setting=setting)


def _with_cause(row: Verdict, cause: str) -> Verdict:
    return row._replace(reason=f"{row.reason} {cause}".strip(), cause=cause) if row.verdict == "differs" else row


def _explanation(artefact: Artefact, cell: Cell) -> str:
    return " ".join(
        each["reason"]
        for each in artefact.explanations
        if matches(cell.row, each.get("where", {})) and cell.name in as_list(each.get("columns", cell.name))
    )


def cell_verdicts(artefact: Artefact, cells: Iterable[Cell]) -> Iterator[Verdict]:
    """A row for each judged cell. A difference carries the artefact's explanations, or says that it has none."""
    for cell in cells:
        verdict, reason, speed_up = cell.judgement
        cause = _explanation(artefact, cell) or _NO_CAUSE
        timing = speed_up and Timing(speed_up, cell.row.get("algorithm", cell.name), cause)
        row = Verdict(artefact.id, f"{cell.name}: {cell.place}", cell.published, cell.ours, verdict, reason)
        # Whether a timed cell differs is only settled later.
        yield _with_cause(_of_reading(artefact, row)._replace(timing=timing, cause=cause if timing else ""), cause)


def claim_verdicts(
    artefact: Artefact, grounds: Grounds, evidence: Evidence, evidence_of: Callable[[str], Evidence] | None = None
) -> Iterator[Verdict]:
    """A row for each claim. One that `rests_on` an experiment has that one's evidence.

    A `test_of_cause` counts as a further reading.
    """
    for claim in artefact.claims:
        own = evidence_of(claim["rests_on"]) if evidence_of and "rests_on" in claim else evidence
        tested = judge_claim(claim, grounds, own)
        verdict, reason, _ = tested.judgement
        row = Verdict(artefact.id, claim["says"], published_words(claim), tested.ours, verdict, reason, "claim")
        row = _of_reading(artefact, row)._replace(
            supports=claim.get("supports", ""),
            source=claim.get("source", ""),
            figure=tested.figure if math.isfinite(tested.figure or 0) else None,  # JSON has no infinity
            fails_for=list(tested.fails_for),
            central=claim.get("central", False),
            reversed=tested.reversed,
            covers=artefact.covers,
            basis=basis_of(own) if artefact.records else "",
        )
        row = _with_cause(row, claim.get("explanation") or _NO_CAUSE)
        if claim.get("test_of_cause"):
            row = row._replace(claim=f"Our test: {row.claim}", published="", reading_of=row.reading_of or artefact.id)
        yield row
