"""The tables and figures of `compare`, with their captions."""

from collections.abc import Iterator
from typing import Any, NamedTuple, TypeAlias

from hvcore.core.problems.names import PROBLEMS
from hvcore.replication.config.sweeps import Sweep
from hvcore.replication.runs.indicators.names import indicator_named
from hvcore.replication.runs.model import Settings
from hvcore.replication.runs.titles import problem_title

#: `tables` or `figures`, a name, and its entry.
Output: TypeAlias = tuple[str, str, Settings]

_SUMMARIES = {"mean": "Mean (sd)", "median": "Median (IQR)"}
_BANDS = {"mean": "a band of one sd", "median": "a band between the quartiles"}


class Design(NamedTuple):
    """What the tables and figures of a comparison depend on."""

    indicators: list[str]
    cells: list[Settings]
    algorithms: int
    baseline: str
    baseline_label: str
    sweeps: dict[str, Sweep]
    budget: str  #: the population and the evaluations, as a sentence
    level: float
    correction: str
    statistic: str
    reference: float
    most_exact: int

    def terms(self, family: str) -> str:
        """How pairs are tested."""
        correction = (
            f"Holm's correction over {family}" if self.correction == "holm" else "no correction for multiple tests"
        )
        return f"two-sided, at level {self.level:g}, with {correction}"

    def scale(self, indicator: str) -> str:
        """How an indicator is measured."""
        words = "Objectives run from 0 at the ideal point to 1 at the nadir."
        if indicator == "hypervolume":
            words += f" The reference point is {self.reference:g}."
        is_sampled = any(cell["objectives"] > self.most_exact for cell in self.cells)
        if is_sampled and not indicator_named(indicator).needs_front:
            words += f" Above {self.most_exact} objectives the volume is sampled."
        return words


def _entry(build: str, title: str, caption: str, **options: Any) -> Settings:
    return {
        "build": build,
        "records": "runs",
        "options": options,
        "title": title[:1].upper() + title[1:],
        "caption": caption,
    }


def _words(name: str) -> tuple[str, str]:
    """An indicator's title, and that with its direction."""
    indicator = indicator_named(name)
    title = f"{indicator.title} {indicator.qualifier}".strip()
    return title, f"{title}; {'larger' if indicator.larger_is_better else 'smaller'} is better"


def _convergence(design: Design, indicator: str) -> Settings:
    title, _ = _words(indicator)
    caption = (
        f"The {design.statistic} {title} during the runs, with {_BANDS[design.statistic]}. {design.scale(indicator)}"
    )
    return _entry("convergence", f"{title} during the runs", caption, indicator=indicator, statistic=design.statistic)


def first_outputs(design: Design) -> Iterator[Output]:
    """The tables and figures whose names no entry of the user's may have."""
    for each in design.indicators:
        title, directed = _words(each)
        tested = {"indicator": each, "level": design.level, "correction": design.correction}
        caption = (
            f"{_SUMMARIES[design.statistic]} of the {directed}. The best in a row is bold, and \N{DAGGER} marks those "
            f"that are not significantly worse. A sign says better than, worse than or similar to "
            f"{design.baseline_label}. Both are by the Wilcoxon rank-sum test, "
            f"{design.terms('the comparisons with that one algorithm in the row')}. {design.scale(each)} "
            f"{design.budget}"
        )
        shown = {"baseline": design.baseline, "statistic": design.statistic}
        yield "tables", each, _entry("results", f"{title} on each instance", caption, **shown, **tested)
        caption = (
            f"Performance scores: how many algorithms have a significantly better {title}. 0 is best. The "
            f"Kruskal-Wallis test is followed by Conover's, {design.terms('all pairs in the row')}."
        )
        yield "tables", f"{each}_scores", _entry("scores", f"Performance scores by {title}", caption, **tested)
        caption = f"Each run's {directed}. A box holds the middle half of the runs."
        entry = _entry("boxes", f"{title} of each run", caption, indicator=each, name=indicator_named(each).title)
        yield "figures", f"{each}_boxes", entry
    yield "figures", "convergence", _convergence(design, "hypervolume")


def _of_indicator(design: Design, indicator: str) -> Iterator[Output]:
    title, directed = _words(indicator)
    shared = {"indicator": indicator, "statistic": design.statistic}
    if indicator != "hypervolume":
        yield "figures", f"{indicator}_convergence", _convergence(design, indicator)
    if design.algorithms > 1:
        caption = (
            f"Vargha and Delaney's A12: the chance that a run has a better {title} than a run of "
            f"{design.baseline_label}, with a half for a tie. 0.5 is no effect. From 0.56, 0.64 and 0.71, or as far "
            "below 0.5, an effect counts as small, medium and large."
        )
        entry = _entry("effects", f"Effect sizes by {title}", caption, baseline=design.baseline, **shared)
        yield "tables", f"{indicator}_effects", entry
    if design.algorithms > 2 and len(design.cells) > 1:
        ranks = f"Mean ranks over the instances, by the {design.statistic} {title}; 1 is best."
        test = "Nemenyi's two-sided test, which allows for all pairs"
        caption = f"{ranks} The p-values are from {test}."
        table = _entry("mean_ranks", f"Mean ranks by {title}", caption, level=design.level, **shared)
        yield "tables", f"{indicator}_ranks", table
        caption = (
            f"{ranks} A bar joins algorithms that do not differ at level {design.level:g} by Friedman's test followed "
            f"by {test}. CD is the critical difference."
        )
        diagram = _entry(
            "critical_difference", f"Which mean ranks by {title} differ", caption, level=design.level, **shared
        )
        yield "figures", f"{indicator}_critical_difference", diagram
    for name, sweep in design.sweeps.items():
        for option in sweep.options:
            caption = (
                f"{sweep.label} at each value of its option {option}: the {design.statistic} {directed}. There is "
                f"{_BANDS[design.statistic]}. {design.scale(indicator)}"
            )
            others = [each for each in sweep.options if each != option]
            heading = f"{title} of {sweep.label} against its {option.replace('_', ' ')}"
            entry = _entry("sweep", heading, caption, option=option, others=others, **shared)
            entry["algorithms"] = sweep.variants
            yield "figures", f"{indicator}_sweep_{name}_{option}".lower(), entry


def further_outputs(design: Design) -> Iterator[Output]:
    """The tables and figures that give way to a user's entry of the same name."""
    for indicator in design.indicators:
        yield from _of_indicator(design, indicator)
    for cell in design.cells:
        instance = f"{cell['problem']}_{cell['objectives']}"
        problem = problem_title(cell["problem"]) if cell["problem"] in PROBLEMS else cell["problem"]
        place = f"on {problem} with {cell['objectives']} objectives"
        caption = (
            "The final feasible members of each algorithm's median run by hypervolume, over the front in grey. Values "
            "are in the problem's own units, and each panel has its own scale."
        )
        entry = _entry("median_runs", f"The median runs {place}", caption)
        yield "figures", f"front_{instance}", entry | {"where": cell}
        if cell["objectives"] == 2:
            caption = (
                "Attainment surfaces. Half of an algorithm's runs dominate all that lies beyond its line. The band "
                "runs from what a quarter of them attain to what three quarters do."
            )
            entry = _entry("attainment", f"Attainment surfaces {place}", caption)
            yield "figures", f"attainment_{instance}", entry | {"where": cell}
