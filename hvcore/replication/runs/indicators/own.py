"""An indicator by its name, which may be that of a function in the user's configuration."""

from collections.abc import Iterable

from hvcore.base.arrays import Floats
from hvcore.replication.plugins.indicators import measured
from hvcore.replication.runs.indicators.indicator import Indicator, Scoring
from hvcore.replication.runs.indicators.names import INDICATORS, indicator_named
from hvcore.replication.runs.model import Experiment, Settings


def indicator_among(name: str, own: Settings | None) -> Indicator:
    """The indicator of that name: one of the entries in `own`, or else a built-in one."""
    if not own or name not in own:
        return indicator_named(name)
    entry = own[name]

    def measure(points: Floats, scoring: Scoring) -> float:
        return measured(entry["function"], scoring.members(points), scoring.front(), scoring.seed)

    title = entry.get("label", name.replace("_", " "))
    return Indicator(measure=measure, title=title, larger_is_better=entry["better"] == "higher", needs_front=True)


def title_of_column(name: str, experiments: Iterable[Experiment]) -> str:
    """The title of an indicator in these experiments' records. Any other column is called by its name."""
    own = {key: entry for each in experiments for key, entry in (each.settings.get("own_indicators") or {}).items()}
    return indicator_among(name, own).title if name in own or name in INDICATORS else name.replace("_", " ")
