"""Comparing the rows of repeated runs with archived ones. Each function yields the differences."""

import math
from collections.abc import Collection, Iterator, Sequence

import numpy as np
import pandas as pd

#: A faster kernel may move a volume by this share.
LAST_BITS = 1e-12

#: On another platform: the relative difference allowed in a value that does not depend on chance,
ROUNDING = 1e-9
#: that allowed in a count of work, which a tie broken the other way can change,
WORK_SHARE = 0.05
#: and the standard errors allowed between means of runs that have gone different ways.
STANDARD_ERRORS = 6

_RUN = ("algorithm", "seed")


def _is_timed(column: str) -> bool:
    return column.startswith("seconds") or column == "timed_out"


def _is_count(column: str) -> bool:
    return column.startswith(("work", "effort"))


def _unequal(new: pd.Series, old: pd.Series, tolerance: float) -> np.ndarray:
    if pd.api.types.is_numeric_dtype(new) and pd.api.types.is_numeric_dtype(old):
        return ~np.isclose(
            new.to_numpy(float),
            old.to_numpy(float),
            rtol=tolerance,
            atol=0 if tolerance <= LAST_BITS else tolerance * 1e-3,
            equal_nan=True,
        )
    return np.asarray(new.astype(str).fillna("").to_numpy() != old.astype(str).fillna("").to_numpy())


def _column_differences(new: pd.DataFrame, old: pd.DataFrame, tolerances: dict[str, float]) -> Iterator[str]:
    """`old` keeps the index of its file, which gives the line."""
    for column, tolerance in tolerances.items():
        if (wrong := np.flatnonzero(_unequal(new[column], old[column], tolerance))).size:
            values = f"archived {old[column].iloc[wrong[0]]}, regenerated {new[column].iloc[wrong[0]]}"
            yield f"line {old.index[wrong[0]] + 2}, {column}: {values} ({wrong.size} of {len(old)} rows differ)"


def _without_work(records: pd.DataFrame, algorithms: Collection[str]) -> pd.DataFrame:
    if not algorithms:
        return records
    theirs = records["algorithm"].isin(list(algorithms))
    return records.assign(**{str(name): records[name].mask(theirs, 0) for name in records if _is_count(str(name))})


def _numbered(records: pd.DataFrame) -> pd.DataFrame:
    """Each row's run, its position in it, and whether that run has timed out by then."""
    runs = pd.DataFrame({"algorithm": records.get("algorithm", ""), "seed": records["seed"]})
    groups = [runs[name] for name in _RUN]
    stopped = records.get("timed_out", pd.Series(data=False, index=records.index)).astype(bool)
    return runs.assign(
        position=runs.groupby(groups).cumcount(), stopped=stopped.groupby(groups).cummax(), row=records.index
    )


def _drift(new: pd.DataFrame, old: pd.DataFrame, archived: pd.DataFrame, cell: Sequence[str]) -> Iterator[str]:
    """For each algorithm, the mean difference must be within what the archived runs' own spread explains."""
    values = [name for name in old.columns if name not in (*_RUN, "run", *cell) and not _is_timed(name)]
    keys = [archived[name] for name in ("algorithm", *cell) if name in archived]
    variances = archived[values].groupby([*keys, _numbered(archived)["position"]]).transform("var").loc[old.index]
    shifts = new[values].set_axis(old.index) - old[values]
    for algorithm, shift in shifts.groupby(_numbered(old)["algorithm"]):
        for name in values:
            error = math.sqrt(2 * variances.loc[shift.index, name].sum()) / len(shift)
            allowed = STANDARD_ERRORS * error + ROUNDING * old.loc[shift.index, name].abs().max()
            if abs(shift[name].mean()) > allowed:
                yield f"{algorithm}, {name}: the mean moved by {shift[name].mean():.3g}; chance explains {allowed:.3g}"


def record_differences(
    new: pd.DataFrame,
    archived: pd.DataFrame,
    cell: Sequence[str],
    *,
    exact: bool,
    chaotic: bool,
    whole: bool,
    uncounted: Collection[str] = (),
) -> Iterator[str]:
    """Rows pair up by run and position. `new` is the `whole` experiment, or the beginnings of some runs.

    Seconds are not compared, and nor is anything after a time-out, since that depends on the clock. Nor is the work
    of the `uncounted` algorithms, or the size at which it ends their ladders.
    """
    if not set(new) <= set(archived) or (whole and list(new) != list(archived)):
        yield f"archived the columns {list(archived)}, regenerated {list(new)}"
        return
    new, archived = (_without_work(table, uncounted) for table in (new.reindex(columns=list(archived)), archived))
    pairs = _numbered(new).merge(
        _numbered(archived), how="outer" if whole else "left", on=[*_RUN, "position"], suffixes=("_new", "_old")
    )
    stopped = pairs[["stopped_new", "stopped_old"]].any(axis="columns")  # a row that one side lacks has NaN there
    pairs = pairs.assign(stopped=stopped).sort_values("position", kind="stable")
    pairs = pairs[~pairs.groupby(list(_RUN))["stopped"].cummax()]
    alone = pairs[pairs["row_new"].isna() | pairs["row_old"].isna()]
    # Where the work may differ, a ladder may end sooner or later. But every run must be there.
    is_counted = ~alone["algorithm"].isin(list(uncounted)) & exact
    alone = alone[is_counted | (alone["position"] == 0)]
    if len(alone):
        yield f"{len(alone)} rows are on one side only, the first in the run with seed {alone['seed'].iloc[0]}"
    pairs = pairs.dropna(subset=["row_new", "row_old"]).sort_values("row_old")
    ours = new.loc[pairs["row_new"].astype(int)]
    theirs = archived.loc[pairs["row_old"].astype(int)]
    if chaotic and not exact:
        yield from _drift(ours, theirs, archived, cell)
    else:
        of_counts, of_values = (0.0, LAST_BITS) if exact else (WORK_SHARE, ROUNDING)
        compared = [name for name in archived.columns if not _is_timed(name)]
        yield from _column_differences(
            ours, theirs, {name: of_counts if _is_count(name) else of_values for name in compared}
        )
