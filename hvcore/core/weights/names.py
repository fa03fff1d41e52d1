"""The kinds of weight that a mapping may name."""

from hvcore.base.names import NameTable

_TOOLKIT = "box desirability epsilon_constraint exponential mixture normal ridge smoothed tchebycheff"

WEIGHTS = NameTable(
    "kind of weight",
    __name__,
    {name: f"toolkit:{name}" for name in _TOOLKIT.split()} | {"along_front": "fronts:along_front"},
)
