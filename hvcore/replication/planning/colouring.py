"""One colour for each algorithm in all the figures of a study."""

from collections import Counter
from collections.abc import Collection, Iterable, Mapping, Sequence
from itertools import chain, count
from typing import NamedTuple

from hvcore.replication.runs.model import Algorithm
from hvcore.replication.runs.titles import label_of

# The palette's next colour is a yellow that is too faint for a line on white.
_STRONG_COLOURS = 7


class _Series(NamedTuple):
    """What a reader takes for one algorithm: all with one label, unless they meet in a figure."""

    extra: bool
    label: str
    repeat: int = 0


def _series_of(shown: Sequence[Algorithm], known: Mapping[str, Algorithm]) -> list[_Series]:
    usual = set(map(label_of, known.values()))
    labels = list(map(label_of, shown))
    for i, each in enumerate(shown):
        if labels[i] not in usual and label_of(known[each.name]) not in labels:  # only this figure calls it so
            labels[i] = label_of(known[each.name])
    return [_Series(each.extra, labels[i], labels[:i].count(labels[i])) for i, each in enumerate(shown)]


def _numbers(order: Iterable[_Series], figures: Collection[Sequence[_Series]]) -> dict[_Series, int]:
    """Each series takes the least used number that none has which it meets. Extra ones have numbers of their own."""
    numbers: dict[_Series, int] = {}
    for series in order:
        if met := {other for figure in figures if series in figure for other in figure}:
            peers = {other: number for other, number in numbers.items() if other.extra == series.extra}
            taken = {number for other, number in peers.items() if other in met}
            free = [number for number in range(_STRONG_COLOURS) if number not in taken]
            further = next(number for number in count(_STRONG_COLOURS + 1) if number not in taken)
            numbers[series] = min(free, key=Counter(peers.values()).__getitem__, default=further)
    return numbers


def colours_of(known: Mapping[str, Algorithm], figures: Mapping[str, Sequence[Algorithm]]) -> dict[str, list[int]]:
    """For each figure, a number for `line_style` for each algorithm that it shows. `known` has all of the study's."""
    series = {key: _series_of(shown, known) for key, shown in figures.items()}
    listed = [_Series(each.extra, label_of(each)) for each in known.values()]
    numbers = _numbers(dict.fromkeys(chain(listed, *series.values())), series.values())
    return {key: [numbers[each] for each in own] for key, own in series.items()}
