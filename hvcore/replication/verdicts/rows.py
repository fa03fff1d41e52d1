"""The rows of `verdicts.csv`: one for each application of a rule to published cells, and one for each claim."""

from collections.abc import Callable, Iterable, Iterator
from typing import Literal, NamedTuple

from hvcore.replication.report.rules import Evidence, Outcome, SpeedUp
from hvcore.replication.runs.model import Artefact, as_list, matches
from hvcore.replication.verdicts.cells import Cell
from hvcore.replication.verdicts.claims import Grounds, judge_claim, published_words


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


#: Those of the file.
COLUMNS = Verdict._fields[:-1]


def _explanation(artefact: Artefact, cell: Cell) -> str:
    return " ".join(
        each["reason"]
        for each in artefact.explanations
        if matches(cell.row, each.get("where", {})) and cell.name in as_list(each.get("columns", cell.name))
    )


def cell_verdicts(artefact: Artefact, cells: Iterable[Cell]) -> Iterator[Verdict]:
    """A row for each judged cell. A difference carries the artefact's explanations."""
    for cell in cells:
        verdict, reason, speed_up = cell.judgement
        explanation = _explanation(artefact, cell)
        if verdict == "differs":
            reason = f"{reason} {explanation}".strip()
        timing = speed_up and Timing(speed_up, cell.row.get("algorithm", cell.name), explanation)
        row = Verdict(artefact.id, f"{cell.name}: {cell.place}", cell.published, cell.ours, verdict, reason)
        yield row._replace(reading_of=" ".join(artefact.reading_of), timing=timing)


def claim_verdicts(
    artefact: Artefact, grounds: Grounds, evidence: Evidence, evidence_of: Callable[[str], Evidence] | None = None
) -> Iterator[Verdict]:
    """A row for each claim. One that `rests_on` an experiment has that one's evidence.

    A `test_of_cause` counts as a further reading.
    """
    for claim in artefact.claims:
        own = evidence_of(claim["rests_on"]) if evidence_of and "rests_on" in claim else evidence
        ours, (verdict, reason, _) = judge_claim(claim, grounds, own)
        row = Verdict(artefact.id, claim["says"], published_words(claim), ours, verdict, reason, "claim")
        row = row._replace(reading_of=" ".join(artefact.reading_of), supports=claim.get("supports", ""))
        if claim.get("test_of_cause"):
            row = row._replace(claim=f"Our test: {row.claim}", published="", reading_of=row.reading_of or artefact.id)
        yield row
