"""The algorithms' mean ranks over all instances, as a table and as a critical difference diagram."""

from __future__ import annotations

from typing import TYPE_CHECKING, NamedTuple

import numpy as np
import pandas as pd

from hvcore.base.options import Probability
from hvcore.replication.report.builders.samples import Statistic
from hvcore.replication.report.builders.significance import instance_with_population, rank_blocks
from hvcore.replication.report.plot import Plot, panels, plain
from hvcore.replication.report.protocol import counted
from hvcore.replication.report.source import Source
from hvcore.replication.report.table import Column, Table
from hvcore.stats.friedman import critical_difference as least_difference
from hvcore.stats.power import least_p_of_friedman
from hvcore.stats.ranks import RankTest

if TYPE_CHECKING:  # planning imports this module, and draws nothing
    from matplotlib.axes import Axes


class _Ranking(NamedTuple):
    names: list[str]
    instances: int
    test: RankTest
    all_instances: int  #: with those that some algorithm lacks, which are not ranked

    @property
    def data(self) -> pd.DataFrame:
        best = self.test.mean_ranks.argmin()
        found = {"algorithm": self.names, "mean_rank": self.test.mean_ranks, "p_against_best": self.test.pairwise[best]}
        return pd.DataFrame(found).sort_values("mean_rank", kind="stable", ignore_index=True)

    def can_decide(self, level: float) -> bool:
        """Whether any pair could differ on so many instances."""
        return bool(self.test.beats(level).any()) or least_p_of_friedman(len(self.names), self.instances) < level


def _ranking(source: Source, indicator: str, statistic: Statistic) -> _Ranking:
    blocks = rank_blocks(source, indicator, statistic)
    names = list(blocks.columns)
    every = source.records.groupby(instance_with_population(source)).ngroups
    return _Ranking(names, len(blocks), source.statistics.friedman(names, {"measure": indicator}), every)


def mean_ranks(
    source: Source, *, indicator: str = "hypervolume", level: Probability = 0.05, statistic: Statistic = "mean"
) -> Table:
    """The mean ranks, the best first, each with Nemenyi's p-value against that one. The note has Friedman's test."""
    ranking = _ranking(source, indicator, statistic)
    test = ranking.test
    note = (
        f"Over {counted(ranking.instances, 'instance')}, Friedman's statistic is {test.statistic:.3g} with "
        f"{counted(len(ranking.names) - 1, 'degree')} of freedom, and p = {test.p_value:.2g}."
    )
    if ranking.instances < ranking.all_instances:
        note += f" Of the {ranking.all_instances} instances, only those on which all algorithms ran are ranked."
    if len(ranking.names) == 2:
        note += " For two algorithms that is the sign test's exact p-value."
    if not ranking.can_decide(level):
        note += f" The test cannot decide: on so few instances, no pair could differ significantly at level {level:g}."
    columns = [Column("mean_rank", "Mean rank", ".2f"), Column("p_against_best", "p against the first", ".2g")]
    data = ranking.data
    data.loc[0, "p_against_best"] = None
    return Table(data, ["algorithm"], {"algorithm": "Algorithm"}, columns, note=note)


def _draw_difference(panel: Axes, difference: float, algorithms: int) -> None:
    """A bar above the ticks. scikit-posthocs would draw it through their labels."""
    from matplotlib.transforms import offset_copy

    above = offset_copy(panel.transData, panel.get_figure(root=True), y=24, units="points")
    panel.plot([1, 1 + difference], [0, 0], color="black", marker="|", markersize=6, transform=above, clip_on=False)
    panel.text(1 + difference, 0, f"  CD = {difference:.2f}", va="center", transform=above)
    panel.set_xticks(range(1, algorithms + 1))
    panel.set_xlim(1, max(algorithms, 1 + difference))
    panel.set_ylim(top=0.2)


def critical_difference(
    source: Source, *, indicator: str = "hypervolume", level: Probability = 0.05, statistic: Statistic = "mean"
) -> Plot:
    """Demšar's diagram. Unless Friedman's test rejects, one bar joins all. If no pair could differ, there is none."""
    from scikit_posthocs import critical_difference_diagram

    ranking = _ranking(source, indicator, statistic)
    names, instances, test, every = ranking
    figure, (panel,) = panels(1, size=(6.8, 1.3 + 0.17 * len(names)))
    pairwise = pd.DataFrame(test.pairwise if test.p_value < level else 1.0, index=names, columns=names)
    where = f" on the {instances} of {every} instances on which all ran" if instances < every else ""
    title = f"Mean rank{where}; 1 is best"
    if not ranking.can_decide(level):
        pairwise = pd.DataFrame(np.eye(len(names)), index=names, columns=names)
        title += f"\nThe test cannot decide on {counted(instances, 'instance')}, so no bar is drawn"
    drawn = critical_difference_diagram(
        pd.Series(test.mean_ranks, names),
        pairwise,
        alpha=level,
        ax=panel,
        label_fmt_left="{label}",
        label_fmt_right="{label}",
        color_palette={name: source.styles[name]["color"] for name in names},
    )
    for text in drawn["labels"]:
        name = text.get_text()
        text.set(text=plain(f" {source.labels[name]} ({test.mean_ranks[names.index(name)]:.2f}) "), color="black")
    _draw_difference(panel, least_difference(len(names), instances, level), len(names))
    panel.grid(visible=False)
    panel.set_title(title, pad=36)
    return Plot(figure, numbers=ranking.data)
