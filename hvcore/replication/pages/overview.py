"""The first page of a scale: the answers for each paper, how they are decided, and where the records came from."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any

import pandas as pd

from hvcore.replication.pages.entry import as_page
from hvcore.replication.pages.parts import Part
from hvcore.replication.pages.study import answer_table, extent, findings
from hvcore.replication.pages.words import MEANINGS
from hvcore.replication.report.markup import markdown_link, markdown_text
from hvcore.replication.report.protocol import counted
from hvcore.replication.verdicts.answers import RULE, Answer, in_a_sentence

_OF_CONTROLS = {"differs": "rejected", "inconclusive": "inconclusive", "reproduced": "passed"}


def controls_table(parts: Iterable[Part]) -> pd.DataFrame:
    """`controls.csv`: for each table or figure and each kind of wrong candidate, what its rules made of them."""
    counts: dict[tuple[str, str], Counter[str]] = {}
    for part in parts:
        for each in part.controls:
            counts.setdefault((part.id, each.name), Counter())[each.verdict] += each.candidates
    rows = [(*key, each.total(), *(each[verdict] for verdict in _OF_CONTROLS)) for key, each in counts.items()]
    return pd.DataFrame(rows, columns=["artefact", "control", "candidates", *_OF_CONTROLS.values()])


def _study(name: str, about: Mapping[str, Any], parts: Sequence[Part], answers: Sequence[Answer]) -> Iterator[str]:
    yield f"## {markdown_link(about['title'], f'{name}/README.md')}"
    sentences = [f"{markdown_text(about['paper'])}."] if about["paper"] else []
    sentences += [in_a_sentence([each.answer for each in answers])] if answers else []
    yield " ".join([*sentences, f"Its page has {extent(parts)}."])
    yield answer_table(answers) if answers else findings(parts)


def _beside_archive(answers: Sequence[Answer]) -> str:
    decided = [each for each in answers if each.answer != "undecided" and each.archived]
    same = sum(each.answer == each.archived for each in decided)
    return (
        "This scale has fewer runs and instances than the papers, and the last column says which. "
        f"Of the answers that it gives, {same} of {len(decided)} are those of "
        "[the archive](../archive/paper/README.md), which has all the instances. Where they differ, trust the archive."
    )


def _rules(parts: Sequence[Part], answers: Sequence[Answer]) -> Iterator[str]:
    yield "## How the answers are decided"
    yield "Single claims are the tests of a main claim. Its answer, in [answers.csv](answers.csv), is one of these:"
    yield "\n".join(f"- *{finding}*: {when}." for finding, when in RULE.items())
    if controls_of_answers := [each.control for each in answers if each.control]:
        yield (
            f"Given records in which its opposite is true, a main claim gets *does not hold* in "
            f"{controls_of_answers.count('does not hold')} of the {len(controls_of_answers)} cases that could be tried."
        )
    yield "Each single claim and published cell has one of these verdicts, in [verdicts.csv](verdicts.csv):"
    yield MEANINGS
    controls = controls_table(parts)
    if total := controls["candidates"].sum():
        rejected, inconclusive, passed = (controls[name].sum() for name in _OF_CONTROLS.values())
        yield (
            f"The rules were also given {total:,} wrong candidates, such as another algorithm's values. They rejected "
            f"{rejected:,}, found {inconclusive:,} inconclusive, and passed {passed:,} ([controls.csv](controls.csv))."
        )


def _provenance(sources: Sequence[dict[str, Any]]) -> Iterator[str]:
    yield "## Provenance"
    yield "The records come from the following. [manifest.json](manifest.json) has the details."
    commits: dict[str, set[str]] = {}
    for each in sources:
        made_with = f"hvcore {each['packages']['hvcore']}, numba {each['packages']['numba']}, {each['processor']}"
        commits.setdefault(made_with, set()).add((each["commit"] or "unknown")[:10])
    yield "\n".join(
        f"- {markdown_text(made_with)}, at {f'commit {min(own)}' if len(own) == 1 else counted(len(own), 'commit')}"
        for made_with, own in commits.items()
    )


def summary_page(
    scale: str,
    studies: Mapping[str, Mapping[str, Any]],
    parts: Sequence[Part],
    answers: Sequence[Answer],
    sources: Sequence[dict[str, Any]],
) -> str:
    """The first page of a scale, with the papers before the other studies."""
    blocks = [f"# Results at the scale *{markdown_text(scale)}*"]
    if of_papers := [each.answer for each in answers if studies[each.study]["paper"]]:
        opening = "Each paper's main claims are set beside what was measured here."
        blocks.append(f"{opening} {in_a_sentence(of_papers)} An answer links to the table or figure that shows it.")
    if any(each.archived for each in answers):
        blocks.append(_beside_archive([each for each in answers if studies[each.study]["paper"]]))
    for name in sorted(studies, key=lambda name: (not studies[name]["paper"], not studies[name]["answers"])):
        own = [part for part in parts if part.study == name]
        blocks += _study(name, studies[name], own, [each for each in answers if each.study == name])
    if answers or any(part.verdicts for part in parts):
        blocks += _rules(parts, answers)
    return as_page([*blocks, *_provenance(sources)])
