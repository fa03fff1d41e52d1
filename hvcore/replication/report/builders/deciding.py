"""What the tests say at a level: which algorithm is better, that two are similar, or that the runs are too few."""

from collections.abc import Sequence

from hvcore.replication.report.source import Source
from hvcore.replication.report.statistics import P_COLUMNS, Correction, sizes_of
from hvcore.replication.runs.run import Row
from hvcore.stats.power import least_p_of_kruskal_wallis, least_p_of_rank_sum
from hvcore.stats.ranks import RankTest

UNDECIDED = "undecided"
#: The outcomes that are tallied, with their values in the CSV.
SIGNS = {"better": 1, "worse": -1, "similar": 0}


def too_few_runs(level: float, correction: Correction = "none", *, where: str = "Where there is a ?") -> str:
    """The note for a table whose test could have rejected nothing."""
    corrected = " with Holm's correction" if correction == "holm" else ""
    return (
        f"{where}, the test cannot decide: with so few runs, no difference could be significant at level "
        f"{level:g}{corrected}. Raise the number of runs."
    )


def outcome_of(source: Source, test: Row, level: float, correction: Correction, *, family: int, indicator: str) -> Row:
    """What a Wilcoxon test says of its first group. `family` is the number of tests that were corrected together."""
    p_value = test[P_COLUMNS[correction]]
    least = least_p_of_rank_sum(*sizes_of(test)) * (family if correction == "holm" else 1)
    if p_value < level:
        outcome = "better" if (test["effect_size"] > 0.5) == source.larger_is_better(indicator) else "worse"
    # Ties can keep the p-value above `least`, even for samples that do not overlap.
    elif least >= level or test["effect_size"] in (0, 1):
        outcome = UNDECIDED
    else:
        outcome = "similar"
    return {"versus_baseline": outcome, "p_value": p_value, "sign": SIGNS.get(outcome)}


def deciding_test(
    source: Source, entrants: Sequence[str], place: Row, level: float, correction: Correction = "none"
) -> RankTest | None:
    """The Kruskal-Wallis test of some algorithms, or None if their runs are too few for any pair to differ."""
    test = source.statistics.kruskal_wallis(entrants, place, correction)
    if test.beats(level).any():
        return test
    sizes = sizes_of(source.statistics.row("kruskal_wallis", entrants, place))
    return test if least_p_of_kruskal_wallis(sizes, corrected=correction == "holm") < level else None
