"""What was run against what the paper ran: as a sentence for captions, and as evidence for verdicts."""

from collections.abc import Collection, Mapping, Sequence
from typing import Any

from hvcore.replication.report.rules import Evidence
from hvcore.replication.runs.model import Experiment, Settings, as_list, matches

_WORDING = {
    "budget": "sizes up to about {} s",
    "evaluations": "{} evaluations",
    "fronts": "{} fronts in a run",
    "generations": "{} generations",
    "assessment_samples": "assessment by {} samples",
    "curve_samples": "curves by {} samples",
    "front_points": "{} points of the true front",
    "samples": "{} samples",
    "sets": "{} sets in a run",
    "limits": "limits of {} s",
    "sample_share": "a share of {} of the samples",
    "searches": "searches on each front: {}",
    "search_share": "a share of {} of the searches, rounded up",
    "order_share": "a share of {} of the orders",
    "per_decade": "{} sizes per decade",
    "points": "up to {} points",
    "points_share": "{} times the points",
    "time_limit": "a limit of {} s",
}


def counted(number: int, noun: str) -> str:
    """A number with its noun, singular or plural."""
    return f"1 {noun}" if number == 1 else f"{number:,} {noun}s"


def _value(value: Any) -> str:
    if isinstance(value, list):
        return " and ".join(map(_value, value))
    if isinstance(value, bool) or value is None:
        return {True: "on", False: "off", None: "unset"}[value]
    return f"{value:,.10g}" if isinstance(value, int | float) else str(value)


def _changes(ours: Settings, full: Settings) -> list[str]:
    found = []
    for name, value in ours.items():
        if isinstance(value, dict):
            found += _changes(value, full.get(name) or {})
        elif value != full.get(name):
            wording = _WORDING.get(name, name.replace("_", " ") + " {}")
            found.append(f"{wording.format(_value(value))} (full scale: {_value(full.get(name))})")
    return found


def _differences(ours: Experiment, published: Experiment) -> list[str]:
    found = _changes(ours.settings, published.settings)
    for name, case in ours.special.items():
        cells = ", ".join(str(value) for values in case["where"].values() for value in as_list(values))
        full = published.settings | published.special.get(name, {}).get("settings", {})
        found += [f"for {cells}, {change}" for change in _changes(case["settings"], full)]
    if ours.cells != published.cells:
        found.append(f"{counted(len(ours.cells), 'cell')} (full scale: {len(published.cells):,})")
    options = {algorithm.name: (algorithm.use, algorithm.options) for algorithm in published.algorithms}
    changed = [each.label for each in ours.algorithms if options.get(each.name) not in (None, (each.use, each.options))]
    if changed:
        found.append(f"other options for {', '.join(changed)}")
    return found


def describe(pairs: Sequence[tuple[Experiment, Experiment | None]], timing_share: float) -> str:
    """The end of a caption, from each experiment and its published form."""
    named: dict[str, list[str]] = {}
    in_full = 0
    for ours, published in pairs:
        runs = counted(ours.runs, "run")
        if published is None:
            sentence = f"Run here: {runs}."
        elif (differences := _differences(ours, published)) or ours.runs != published.runs:
            sentence = "; ".join([f"Run here: {runs} (paper: {published.runs:,})", *differences]) + "."
        else:
            sentence = f"Run at full scale: {runs}, as in the paper."
            in_full += 1
        named.setdefault(sentence, []).append(ours.id.partition("/")[2].replace("_", " "))
    sentences = list(named)
    if len(named) > 1:
        sentences = [text.replace(":", f" ({', '.join(names)}):", 1) for text, names in named.items()]
    if timing_share != 1 and in_full < len(pairs):  # one run cannot be thinned
        sentences.append(f"The timings are thinned to {100 * timing_share:g}% of their repetitions.")
    return " ".join(sentences)


def basis_of(evidence: Evidence) -> str:
    """What a verdict rests on, in a few words."""
    cells = "" if evidence.full_grid else f" on {evidence.subset or 'some of the instances'}"
    return counted(evidence.runs, "run") + cells + ("" if evidence.full_size else ", smaller than published")


def weigh(
    pairs: Sequence[tuple[Experiment, Experiment | None]],
    sizeless: Collection[str],
    enough: Mapping[str, Settings],
    where: Settings,
    subsets: Mapping[str, str],
) -> Evidence:
    """The weakest evidence among the experiments, on their cells that match `where`.

    The `sizeless` settings leave their size as it is. By experiment, `enough` has the values that reach the paper's,
    and `subsets` the rule that chose its cells.
    """

    def sizes(experiment: Experiment, cell: Settings) -> Settings:
        found = {name: value for name, value in experiment.settings_of(cell).items() if name not in sizeless}
        floors = enough.get(experiment.id, {})
        return found | {name: min(found[name], floors[name]) for name in floors if found.get(name) is not None}

    def shown(experiment: Experiment) -> list[Settings]:
        return [cell for cell in experiment.cells if matches(cell, {key: where[key] for key in where if key in cell})]

    both = [(ours, published or ours) for ours, published in pairs]
    rules = [
        subsets.get(ours.id, "") for ours, published in both if any(each not in ours.cells for each in shown(published))
    ]
    return Evidence(
        runs=min((ours.runs for ours, _ in both), default=1),
        published_runs=min((published.runs for _, published in both), default=1),
        full_size=all(sizes(ours, cell) == sizes(published, cell) for ours, published in both for cell in shown(ours)),
        full_grid=not rules,
        subset=" and ".join(dict.fromkeys(rules)) if all(rules) else "",
    )
