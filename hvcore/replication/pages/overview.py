"""The first page of a scale: the answer for each paper, then the counts, then where the records came from."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any

import pandas as pd

from hvcore.replication.pages.parts import Part
from hvcore.replication.pages.study import MEANINGS, tally
from hvcore.replication.report.markup import markdown_table, markdown_text
from hvcore.replication.report.table import Grid
from hvcore.replication.verdicts.answers import Answer, in_a_sentence
from hvcore.replication.verdicts.rows import Verdict

_OF_CONTROLS = {"differs": "rejected", "inconclusive": "inconclusive", "reproduced": "passed"}


def controls_table(parts: Iterable[Part]) -> pd.DataFrame:
    """`controls.csv`: for each table or figure and each kind of wrong candidate, what its rules made of them."""
    counts: dict[tuple[str, str], Counter[str]] = {}
    for part in parts:
        for each in part.controls:
            counts.setdefault((part.id, each.name), Counter())[each.verdict] += each.candidates
    rows = [(*key, each.total(), *(each[verdict] for verdict in _OF_CONTROLS)) for key, each in counts.items()]
    return pd.DataFrame(rows, columns=["artefact", "control", "candidates", *_OF_CONTROLS.values()])


def _by_subject(parts: Iterable[Part]) -> dict[str, list[Verdict]]:
    verdicts = [each for part in parts for each in part.verdicts]
    first = [each for each in verdicts if not each.reading_of]
    subjects = {
        "Claims": [each for each in first if each.kind == "claim"],
        "Published cells": [each for each in first if each.kind == "cell"],
        "Claims under other readings": [each for each in verdicts if each.reading_of and each.kind == "claim"],
        "Cells under other readings": [each for each in verdicts if each.reading_of and each.kind == "cell"],
    }
    return {subject: found for subject, found in subjects.items() if found}


def _answer_table(answers: Sequence[Answer]) -> str:
    rows = []
    for each in answers:
        tests = f"{each.reproduced} of {each.tests} reproduced, {each.differs} differing"
        if each.other_readings:
            tests += f". Under other readings, {each.other_readings}"
        rows.append([each.claim, each.answer, each.published, each.measured, tests])
    headings = ["Main claim", "Answer", "Published", "Measured", "Tests"]
    return markdown_table(Grid(headings, rows, labels=5), links=[each.link for each in answers])


def _study(name: str, about: Mapping[str, Any], parts: Sequence[Part], answers: Sequence[Answer]) -> Iterator[str]:
    yield f"## [{markdown_text(about['title'])}]({name}/README.md)"
    kinds = Counter(part.kind for part in parts)
    sentences = [in_a_sentence([each.answer for each in answers])] if answers else []
    sentences += [f"{subject}: {tally(found)}." for subject, found in _by_subject(parts).items()]
    if about["paper"]:
        sentences.insert(0, f"{markdown_text(about['paper'])}.")
    yield " ".join([*sentences, f"Tables: {kinds['table']}. Figures: {kinds['figure']}."])
    if answers:
        yield _answer_table(answers)


def _rules(parts: Sequence[Part]) -> Iterator[str]:
    yield "## The verdicts"
    yield (
        "A main claim holds if all its tests are reproduced, and in part if some are. If none is, it does not hold "
        "where one differs, and is otherwise undecided. Its figures are those of its first test that differs, or else "
        "of its first. [answers.csv](answers.csv) has the same. Each claim and published cell has a row in "
        "[verdicts.csv](verdicts.csv):"
    )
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
    machines = dict.fromkeys(
        f"- hvcore {each['packages']['hvcore']} (commit {(each['commit'] or 'unknown')[:10]}), "
        f"numba {each['packages']['numba']}, {markdown_text(each['processor'])}"
        for each in sources
    )
    yield "\n".join(machines)


def summary_page(
    scale: str,
    studies: Mapping[str, Mapping[str, Any]],
    parts: Sequence[Part],
    answers: Sequence[Answer],
    sources: Sequence[dict[str, Any]],
) -> str:
    """The first page of a scale, with the papers before the other studies."""
    blocks = [f"# Results at scale {markdown_text(scale)}"]
    for name in sorted(studies, key=lambda name: not studies[name]["paper"]):
        own = [part for part in parts if part.study == name]
        blocks += _study(name, studies[name], own, [each for each in answers if each.study == name])
    return "\n\n".join([*blocks, *_rules(parts), *_provenance(sources)]).rstrip() + "\n"
