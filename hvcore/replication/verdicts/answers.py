"""Whether each of a paper's main claims holds, from the verdicts on the claims that support it."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, Literal, NamedTuple, TypeAlias, get_args

from hvcore.replication.verdicts.rows import Verdict

Finding: TypeAlias = Literal["holds", "holds in part", "does not hold", "undecided"]
FINDINGS: tuple[Finding, ...] = get_args(Finding)


class Answer(NamedTuple):
    """A row of `answers.csv`. Its figures are those of the first test that differs, or else of the first."""

    study: str
    claim: str
    answer: Finding
    published: str
    measured: str
    tests: int
    reproduced: int
    differs: int
    other_readings: str  #: how its tests fare there, which does not change the answer
    link: str


def _finding(tests: int, reproduced: int, differs: int) -> Finding:
    if reproduced:
        return "holds" if reproduced == tests else "holds in part"
    return "does not hold" if differs else "undecided"


def _answer(study: str, claim: Mapping[str, Any], support: Sequence[Verdict]) -> Answer:
    first = [each for each in support if not each.reading_of]
    counts = Counter(each.verdict for each in first)
    numbers = (claim["tests"], counts["reproduced"], counts["differs"])
    further = [each.verdict for each in support if each.reading_of]
    other_readings = f"{further.count('reproduced')} of {len(further)} reproduced" if further else ""
    published = measured = link = ""
    if first:
        shown = min(first, key=lambda each: (each.verdict != "differs", not each.ours))
        published = ". ".join(dict.fromkeys([shown.claim, shown.published]))
        measured = shown.ours
        link = f"{study}/README.md#{shown.artefact.partition('/')[2]}"
    return Answer(study, claim["says"], _finding(*numbers), published, measured, *numbers, other_readings, link)


def answers_of(study: str, main_claims: Mapping[str, Any], verdicts: Sequence[Verdict]) -> Iterator[Answer]:
    """An answer for each main claim, which has its `says` and its number of `tests`. One not built is undecided."""
    own = [each for each in verdicts if each.artefact.startswith(f"{study}/")]
    for name, claim in main_claims.items():
        yield _answer(study, claim, [each for each in own if each.supports == name])


def in_a_sentence(findings: Sequence[str]) -> str:
    """The answers in words, such as "Of 4 main claims, 3 hold and 1 is undecided."."""
    singular = dict(zip(FINDINGS, ("holds", "holds in part", "does not hold", "is undecided"), strict=True))
    plural = dict(zip(FINDINGS, ("hold", "hold in part", "do not hold", "are undecided"), strict=True))
    counts = {each: findings.count(each) for each in FINDINGS if each in findings}
    *others, last = (f"{count} {(singular if count == 1 else plural)[each]}" for each, count in counts.items())
    listed = f"{', '.join(others)} and {last}" if others else last
    return f"Of {len(findings)} main claim{'s' if len(findings) > 1 else ''}, {listed}."
