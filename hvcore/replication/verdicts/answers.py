"""Whether each of a paper's main claims holds, from the verdicts on the claims that support it."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, Literal, NamedTuple, TypeAlias

from hvcore.replication.report.rules import TESTED
from hvcore.replication.runs.titles import listed
from hvcore.replication.verdicts.rows import Verdict
from hvcore.replication.verdicts.sentences import sentence_of

Finding: TypeAlias = Literal["holds", "holds with the authors' settings", "holds in part", "does not hold", "undecided"]
#: When each answer is given.
RULE: dict[Finding, str] = {
    "holds": "none of its tests differs, and at least half are reproduced",
    "holds with the authors' settings": (
        "it does not hold with the settings in the paper's text, but does with one from the authors' program, "
        "their data or a source that they cite"
    ),
    "holds in part": "some of its tests differ, and more are reproduced",
    "does not hold": (
        "at least as many of its tests differ as are reproduced, or its central comparison is significantly reversed"
    ),
    "undecided": (
        "none of its tests differs, but fewer than half could tell, or those that need more or larger runs could "
        "still outnumber those that differ"
    ),
}
FINDINGS: tuple[Finding, ...] = tuple(RULE)


class Answer(NamedTuple):
    """A row of `answers.csv`. Its counts are of the tests on which the answer rests."""

    study: str
    claim: str
    answer: Finding
    published: str  #: this and `measured` are of the first test that differs, or else of the first
    measured: str
    tests: int
    reproduced: int
    differs: int
    other_readings: str  #: how its tests fare under all further readings
    link: str
    sentence: str  #: the published figure and ours, and where the claim fails
    source: str
    setting: str  #: of the authors, if the answer rests on one
    control: str  #: the answer on records in which the opposite is true, if there are any
    name: str
    artefacts: str
    decided_on: str = ""  #: the runs and instances behind the tests that were made
    archived: str = ""  #: the answer at the published scale, where a smaller one shows that


def _finding(tests: int, support: Sequence[Verdict]) -> Finding:
    counts = Counter(each.verdict for each in support)
    if not counts["differs"]:
        return "holds" if counts["reproduced"] >= max(tests / 2, 1) else "undecided"
    if any(each.reversed for each in support):
        return "does not hold"
    if counts["reproduced"] > counts["differs"]:
        return "holds in part"
    unmade = counts["too_few_runs"] + tests - len(support)
    return "undecided" if counts["reproduced"] + unmade > counts["differs"] else "does not hold"


def _under(setting: str, support: Sequence[Verdict]) -> list[Verdict]:
    """The paper's tests, each replaced by its repetition with this setting of the authors if that counts."""
    repeated = {
        (original, each.claim): each
        for each in support
        if each.reading == "authors" and each.setting == setting and each.covers
        for original in each.reading_of.split()
    }
    return [repeated.get((each.artefact, each.claim), each) for each in support if not each.reading_of]


def _readings(support: Sequence[Verdict]) -> dict[str, list[Verdict]]:
    """The paper's tests under each setting of the authors. Under "" they are as its text has them."""
    settings = ["", *(each.setting for each in support if each.reading == "authors")]
    return {setting: _under(setting, support) for setting in dict.fromkeys(settings)}


def _decided(tests: int, readings: Mapping[str, Sequence[Verdict]]) -> tuple[Finding, str]:
    """The answer, and the authors' setting that it rests on if the text's own would give a worse one."""
    found = {setting: _finding(tests, verdicts) for setting, verdicts in readings.items()}
    for better in ("holds", "holds in part"):
        for setting, finding in found.items():
            if finding == better:
                return "holds with the authors' settings" if setting and better == "holds" else finding, setting
    return found[""], ""


def _control(tests: int, support: Sequence[Verdict]) -> str:
    """It counts a passing test as reproduced and no comparison as reversed, which can only favour the claim."""
    opposite = [each._replace(verdict=each.opposite or "too_few_runs", reversed=False) for each in support]
    readings = _readings(opposite)
    finding, setting = _decided(tests, readings)
    return finding if any(each.verdict in TESTED for each in readings[setting]) else ""


def _answer(study: str, name: str, claim: Mapping[str, Any], support: Sequence[Verdict]) -> Answer:
    readings = _readings(support)
    finding, setting = _decided(claim["tests"], readings)
    verdicts = readings[setting]
    counts = Counter(each.verdict for each in verdicts)
    further = [each.verdict for each in support if each.reading_of]
    published = measured = link = ""
    if verdicts:
        shown = min(verdicts, key=lambda each: (each.verdict != "differs", not each.ours))
        published = ". ".join(dict.fromkeys([shown.claim, shown.published]))
        measured = shown.ours
        linked = next((each for each in verdicts if each.central), shown)
        link = f"{study}/README.md#{linked.artefact.partition('/')[2]}"
    return Answer(
        study=study,
        claim=claim["says"],
        answer=finding,
        published=published,
        measured=measured,
        tests=claim["tests"],
        reproduced=counts["reproduced"],
        differs=counts["differs"],
        other_readings=f"{further.count('reproduced')} of {len(further)} reproduced" if further else "",
        link=link,
        sentence=sentence_of(claim, finding, setting, readings, support),
        source=claim.get("source", ""),
        setting=setting,
        control=_control(claim["tests"], support),
        name=name,
        artefacts=" ".join(dict.fromkeys(each.artefact for each in support)),
        decided_on="; ".join(dict.fromkeys(each.basis for each in verdicts if each.verdict in TESTED and each.basis)),
        archived=claim.get("archived", ""),
    )


def answers_of(study: str, main_claims: Mapping[str, Any], verdicts: Sequence[Verdict]) -> Iterator[Answer]:
    """An answer for each main claim, which has its `says` and its number of `tests`. One not built is undecided."""
    own = [each for each in verdicts if each.artefact.startswith(f"{study}/")]
    for name, claim in main_claims.items():
        yield _answer(study, name, claim, [each for each in own if each.supports == name])


def in_a_sentence(findings: Sequence[str]) -> str:
    """The answers in words, such as "Of 4 main claims, 3 hold and 1 is undecided."."""
    phrases = []
    for finding in FINDINGS:
        if count := findings.count(finding):
            singular = "is undecided" if finding == "undecided" else finding
            plural = singular.replace("holds", "hold").replace("does", "do").replace("is un", "are un")
            phrases.append(f"{count} {singular if count == 1 else plural}")
    return f"Of {len(findings)} main claim{'s' if len(findings) > 1 else ''}, {listed(phrases)}."
