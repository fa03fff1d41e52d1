"""The kinds of weight that a mapping may name."""

from hvcore.base.names import NameTable

_TOOLKIT = "box desirability epsilon_constraint exponential mixture normal ridge smoothed tchebycheff"

WEIGHTS = NameTable(
    "kind of weight",
    {name: f"hvcore.core.weights.toolkit:{name}" for name in _TOOLKIT.split()}
    | {"along_front": "hvcore.core.weights.fronts:along_front"},
)
