"""A main claim's answer in plain words: the published figure and ours, and where the claim fails."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from hvcore.replication.report.protocol import counted
from hvcore.replication.report.rules import TESTED
from hvcore.replication.runs.titles import listed
from hvcore.replication.verdicts.rows import Verdict
from hvcore.replication.verdicts.wording import in_words, places_words, published_figure, rounded, with_unit

_MOST_QUOTED = 2


def _figure(claim: Mapping[str, Any], verdicts: Sequence[Verdict]) -> str:
    """The figures of the central tests as one, or nothing unless all of them were decided."""
    if "reads" not in claim:
        return ""
    tested = [each for each in verdicts if each.verdict in TESTED]
    if claim.get("over") == "count":
        return str(sum(each.verdict != "differs" for each in tested)) if len(tested) == claim["tests"] else ""
    figures = [each.figure for each in tested if each.central and each.figure is not None]
    if not figures or len(figures) < claim["central"]:
        return ""
    ends = [sum(figures)] if claim.get("over") == "sum" else [min(figures), max(figures)]
    return " to ".join(dict.fromkeys(rounded(each, claim.get("digits", 3)) for each in ends))


def _measured(claim: Mapping[str, Any], setting: str, readings: Mapping[str, Sequence[Verdict]]) -> str:
    figure = _figure(claim, readings[setting])
    if figure:
        words, published = in_words(claim, figure), published_figure(claim)
    else:
        first = min(readings[setting], key=lambda each: (each.verdict not in TESTED, not each.central))
        if first.verdict not in TESTED:
            return ""
        words = f"Of “{first.claim}” we find: {first.ours}"
        published = "" if first.published == first.claim else first.published
    words += f", with {setting}" if setting else ""
    words += f" (paper: {published})." if published else "."
    others = {name or "the settings in its text": _figure(claim, verdicts) for name, verdicts in readings.items()}
    unlike = [f"{with_unit(claim, other)} with {name}" for name, other in others.items() if other not in ("", figure)]
    return f"{words} We get {', and '.join(unlike)}." if figure and unlike else words


def _failures(claim: Mapping[str, Any], verdicts: Sequence[Verdict]) -> Iterator[str]:
    failing = [each for each in verdicts if each.verdict == "differs"]
    in_figure = [each for each in failing if each.central or claim.get("over") == "count"]
    if places := [place for each in in_figure for place in each.fails_for]:
        yield f"It fails for {places_words(places)}."
    others: dict[str, list[str]] = {}
    for each in failing:
        if each not in in_figure and not (each.fails_for and set(each.fails_for) <= set(places)):
            is_said = len(set(each.fails_for)) == 1 and each.fails_for[0] in each.claim
            others.setdefault(each.claim, []).extend([] if is_said else each.fails_for)
    quoted = [f"“{says}”" + (f" (for {places_words(where)})" if where else "") for says, where in others.items()]
    if len(quoted) > _MOST_QUOTED:
        quoted[_MOST_QUOTED:] = [counted(len(quoted) - _MOST_QUOTED, "other statement")]
    if quoted:
        yield f"We cannot confirm {listed(quoted, 'or')}."


def _undecided(tests: int, verdicts: Sequence[Verdict]) -> Iterator[str]:
    outcomes = [each.verdict for each in verdicts]
    counts = {
        "within the noise": outcomes.count("inconclusive"),
        "in need of more or larger runs": outcomes.count("too_few_runs"),
        "not comparable": outcomes.count("not_comparable"),
        "not built": tests - len(verdicts),
    }
    found = {words: count for words, count in counts.items() if count}
    if list(found.values()) == [tests]:
        yield f"{'Its one test is' if tests == 1 else f'All {tests} of its tests are'} {next(iter(found))}."
    elif found:
        parts = [f"{count} {'is' if count == 1 else 'are'} {words}" for words, count in found.items()]
        yield f"Of its {tests} tests, {listed(parts)}."


def _partial_readings(support: Sequence[Verdict]) -> Iterator[str]:
    theirs = [each for each in support if each.reading == "authors" and each.verdict in TESTED]
    counted_in = {each.setting for each in theirs if each.covers}
    partial = [each for each in theirs if each.setting not in counted_in]
    for setting in dict.fromkeys(each.setting for each in partial):
        outcomes = [each.verdict for each in partial if each.setting == setting]
        passing = len(outcomes) - outcomes.count("differs")
        yield (
            f"With {setting}, it passes {passing} of {counted(len(outcomes), 'test')}, "
            "but those ran on too few of the instances to change the answer."
        )


def sentence_of(
    claim: Mapping[str, Any],
    finding: str,
    setting: str,
    readings: Mapping[str, Sequence[Verdict]],
    support: Sequence[Verdict],
) -> str:
    """`readings` has the tests under each setting of the authors, and under "" those of the text.

    The answer rests on those of `setting`. The `support` has every verdict that bears on it.
    """
    verdicts = readings[setting]
    if not verdicts:
        return "None of its tests was built."
    sentences = [_measured(claim, setting, readings), *_failures(claim, verdicts)]
    if finding == "undecided":
        sentences += _undecided(claim["tests"], verdicts)
    if finding != "holds" and any(each.verdict in TESTED for each in verdicts):
        sentences += [*_partial_readings(support), claim.get("note", "").strip()]
    return " ".join(filter(None, sentences))
