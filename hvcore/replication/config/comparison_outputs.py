"""The tables and figures of `compare`, with their captions."""

from collections.abc import Iterator
from typing import Any, NamedTuple, TypeAlias

from hvcore.core.problems.names import PROBLEMS
from hvcore.replication.config.absences import takes_part
from hvcore.replication.config.sweeps import Sweep
from hvcore.replication.runs.indicators.conventions import NAMED, describe_scale
from hvcore.replication.runs.indicators.indicator import Convention, Indicator
from hvcore.replication.runs.kinds.scoring import MOST_EXACT_IN_CURVES
from hvcore.replication.runs.model import Settings
from hvcore.replication.runs.titles import algorithm_title, family_title, problem_title

#: `tables` or `figures`, a name, and its entry.
Output: TypeAlias = tuple[str, str, Settings]

_SUMMARIES = {"mean": "Mean (sd)", "median": "Median (IQR)"}
_BANDS = {"mean": "a band of one sd", "median": "a band between the quartiles"}
_PANELS_ON_A_PAGE = 12
_BOXES_DOWN_A_PAGE = 60


class Design(NamedTuple):
    """What the tables and figures of a comparison depend on."""

    indicators: dict[str, Indicator]
    cells: list[Settings]
    entries: Settings  #: of all its algorithms
    main: list[str]  #: the algorithms of the main tables, which leave out the variants of sweeps
    baseline: str
    sweeps: dict[str, Sweep]
    budget: str  #: the population and the evaluations, as a sentence
    level: float
    correction: str
    statistic: str
    reference: float
    most_exact: int
    convention: Convention

    def label(self, name: str) -> str:
        """An algorithm's name for readers. The check of the entries refuses a baseline that is none of them."""
        entry = self.entries.get(name, {"use": ""})
        return str(entry.get("label", algorithm_title(name, entry["use"])))

    def terms(self, family: str) -> str:
        """How pairs are tested."""
        correction = (
            f"Holm's correction over {family}" if self.correction == "holm" else "no correction for multiple tests"
        )
        return f"two-sided, at level {self.level:g}, with {correction}"

    def scale(self, indicator: str, *, in_curves: bool = False) -> str:
        """How an indicator is measured."""
        words = describe_scale(self.convention, indicator, self.indicators[indicator], self.reference)
        most_exact = MOST_EXACT_IN_CURVES if in_curves else self.most_exact
        if any(cell["objectives"] > most_exact for cell in self.cells) and not self.indicators[indicator].needs_front:
            words += f" Above {most_exact} objectives the volume is sampled."
        return words

    def words(self, name: str) -> tuple[str, str]:
        """An indicator's title, and that with its direction."""
        indicator = self.indicators[name]
        title = f"{indicator.title} {indicator.qualifier}".strip()
        return title, f"{title}; {'larger' if indicator.larger_is_better else 'smaller'} is better"

    def cells_of(self, names: list[str]) -> list[Settings]:
        """The cells on which all of some algorithms run."""
        return [cell for cell in self.cells if all(takes_part(self.entries[name], cell) for name in names)]

    def entry(self, build: str, title: str, caption: str, **options: Any) -> Settings:
        """An entry that shows the main algorithms."""
        shown = {} if len(self.main) == len(self.entries) else {"algorithms": self.main}
        title = title[:1].upper() + title[1:]
        return {"build": build, "records": "runs", "options": options, "title": title, "caption": caption} | shown


def _on_pages(name: str, entry: Settings, cells: list[Settings], most: int = _PANELS_ON_A_PAGE) -> Iterator[Output]:
    """A figure with a panel for each cell, divided by problem among as many as it takes for each to fit on a page."""
    pages: list[list[str]] = [[]]
    problems = [cell["problem"] for cell in cells]
    for problem in dict.fromkeys(problems):
        if pages[-1] and sum(map(problems.count, [*pages[-1], problem])) > most:
            pages.append([])
        pages[-1].append(problem)
    if len(pages) == 1:
        yield "figures", name, entry
        return
    for number, page in enumerate(pages, start=1):
        own = {"where": {"problem": page}, "title": f"{entry['title']} ({number} of {len(pages)})"}
        yield "figures", name if number == 1 else f"{name}_page_{number}", entry | own


def _convergence(design: Design, indicator: str) -> Iterator[Output]:
    title, _ = design.words(indicator)
    caption = (
        f"The {design.statistic} {title} during the runs, with {_BANDS[design.statistic]}. "
        f"{design.scale(indicator, in_curves=True)}"
    )
    heading = f"{title} during the runs"
    entry = design.entry("convergence", heading, caption, indicator=indicator, statistic=design.statistic)
    return _on_pages("convergence" if indicator == "hypervolume" else f"{indicator}_convergence", entry, design.cells)


def _results(design: Design, indicator: str, baseline: str, heading: str) -> Settings:
    caption = (
        f"{_SUMMARIES[design.statistic]} of the {design.words(indicator)[1]}. The best in a row is bold, and "
        f"\N{DAGGER} marks those that are not significantly worse. A sign says better than, worse than or similar to "
        f"{design.label(baseline)}. Both are by the Wilcoxon rank-sum test, "
        f"{design.terms('the comparisons with that one algorithm in the row')}. {design.scale(indicator)} "
        f"{design.budget}"
    )
    tested = {"indicator": indicator, "level": design.level, "correction": design.correction}
    return design.entry("results", heading, caption, baseline=baseline, statistic=design.statistic, **tested)


def first_outputs(design: Design) -> Iterator[Output]:
    """The tables and figures whose names no entry of the user's may have."""
    named = NAMED[design.convention]
    for each, indicator in design.indicators.items():
        title, directed = design.words(each)
        yield "tables", each, _results(design, each, design.baseline, f"{title} on each instance")
        caption = (
            f"Performance scores: how many algorithms have a significantly better {title}. 0 is best. The "
            f"Kruskal-Wallis test is followed by Conover's, {design.terms('all pairs in the row')}. {named}"
        )
        tested = {"indicator": each, "level": design.level, "correction": design.correction}
        yield "tables", f"{each}_scores", design.entry("scores", f"Performance scores by {title}", caption, **tested)
        caption = f"Each run's {directed}. A box holds the middle half of the runs. {design.scale(each)}"
        entry = design.entry("boxes", f"{title} of each run", caption, indicator=each, name=indicator.title, fit=True)
        most = min(_PANELS_ON_A_PAGE, 3 * max(_BOXES_DOWN_A_PAGE // len(design.main), 1))
        yield from _on_pages(f"{each}_boxes", entry, design.cells, most)
    yield from _convergence(design, "hypervolume")


def _ranks(design: Design, indicator: str) -> Iterator[Output]:
    title, _ = design.words(indicator)
    shared = {"indicator": indicator, "statistic": design.statistic}
    named = NAMED[design.convention]
    counts = {cell["objectives"] for cell in design.cells}
    if len(design.main) > 1 and (len(counts) > 1 or len({family_title(cell["problem"]) for cell in design.cells}) > 1):
        caption = (
            f"Mean ranks by the {design.statistic} {title}, at each number of objectives and on each family of "
            f"problems; 1 is best. The best in a row is bold, whether or not its lead is significant. {named}"
        )
        heading = f"Which algorithm when: mean ranks by {title}"
        yield "tables", f"{indicator}_ranks_by_group", design.entry("group_ranks", heading, caption, **shared)
    if len(design.main) > 2 and len(design.cells_of(design.main)) > 1:
        ranks = f"Mean ranks over the instances, by the {design.statistic} {title}; 1 is best."
        test = "Nemenyi's two-sided test, which allows for all pairs"
        caption = f"{ranks} The p-values are from {test}. {named}"
        table = design.entry("mean_ranks", f"Mean ranks by {title}", caption, level=design.level, **shared)
        yield "tables", f"{indicator}_ranks", table
        caption = (
            f"{ranks} A bar joins algorithms that do not differ at level {design.level:g} by Friedman's test followed "
            f"by {test}. CD is the critical difference. {named}"
        )
        heading = f"Which mean ranks by {title} differ"
        diagram = design.entry("critical_difference", heading, caption, level=design.level, **shared)
        yield "figures", f"{indicator}_critical_difference", diagram


def _of_sweep(design: Design, indicator: str, name: str, sweep: Sweep) -> Iterator[Output]:
    title, directed = design.words(indicator)
    table = _results(design, indicator, sweep.standing_for, f"{title} of the variants of {sweep.label}")
    yield "tables", f"{indicator}_variants_{name}", table | {"algorithms": sweep.shown}
    for option in sweep.options:
        caption = (
            f"{sweep.label} at each value of its option {option}: the {design.statistic} {directed}. There is "
            f"{_BANDS[design.statistic]}. {design.scale(indicator)}"
        )
        others = [each for each in sweep.options if each != option]
        heading = f"{title} of {sweep.label} against its {option.replace('_', ' ')}"
        shared = {"indicator": indicator, "statistic": design.statistic}
        entry = design.entry("sweep", heading, caption, option=option, others=others, **shared)
        entry["algorithms"] = sweep.variants
        yield from _on_pages(f"{indicator}_sweep_{name}_{option}".lower(), entry, design.cells_of(sweep.variants))


def _of_indicator(design: Design, indicator: str) -> Iterator[Output]:
    title, _ = design.words(indicator)
    if indicator != "hypervolume":
        yield from _convergence(design, indicator)
    yield from _ranks(design, indicator)
    rivals = [name for name in design.main if name != design.baseline and design.baseline in design.entries]
    if any(design.cells_of([design.baseline, name]) for name in rivals):
        caption = (
            f"Vargha and Delaney's A12: the chance that a run has a better {title} than a run of "
            f"{design.label(design.baseline)}, with a half for a tie. 0.5 is no effect. From 0.56, 0.64 and 0.71, or "
            f"as far below 0.5, an effect counts as small, medium and large. {NAMED[design.convention]}"
        )
        options = {"baseline": design.baseline, "indicator": indicator, "statistic": design.statistic}
        yield "tables", f"{indicator}_effects", design.entry("effects", f"Effect sizes by {title}", caption, **options)
    for name, sweep in design.sweeps.items():
        yield from _of_sweep(design, indicator, name, sweep)


def _of_the_runs(design: Design) -> Iterator[Output]:
    caption = "The settings of each algorithm, with the defaults of all that the configuration leaves open."
    yield "tables", "settings", design.entry("settings", "Settings", caption) | {"algorithms": list(design.entries)}
    caption = (
        f"{_SUMMARIES[design.statistic]} of a run's processor time in seconds, with its evaluations and without "
        "compiling or scoring. The least in a row is bold. A run from an archive has the time of the machine that "
        f"made it. {design.budget}"
    )
    times = design.entry("running_times", "Running times", caption, statistic=design.statistic)
    yield "tables", "seconds", times
    for name, sweep in design.sweeps.items():
        own = {"algorithms": sweep.shown, "title": f"Running times of the variants of {sweep.label}"}
        yield "tables", f"seconds_variants_{name}", times | own


def further_outputs(design: Design) -> Iterator[Output]:
    """The tables and figures that give way to a user's entry of the same name."""
    for indicator in design.indicators:
        yield from _of_indicator(design, indicator)
    yield from _of_the_runs(design)
    for cell in design.cells:
        instance = f"{cell['problem']}_{cell['objectives']}"
        problem = problem_title(cell["problem"]) if cell["problem"] in PROBLEMS else cell["problem"]
        place = f"on {problem} with {cell['objectives']} objectives"
        caption = (
            "The final feasible members of each algorithm's median run by hypervolume, over the front in grey. Values "
            "are in the problem's own units, and each panel has its own scale."
        )
        entry = design.entry("median_runs", f"The median runs {place}", caption)
        yield "figures", f"front_{instance}", entry | {"where": cell}
        if cell["objectives"] == 2:
            caption = (
                "Attainment surfaces. Half of an algorithm's runs dominate all that lies beyond its line. The band "
                "runs from what a quarter of them attain to what three quarters do."
            )
            entry = design.entry("attainment", f"Attainment surfaces {place}", caption)
            yield "figures", f"attainment_{instance}", entry | {"where": cell}
