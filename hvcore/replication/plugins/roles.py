"""The roles that a plug-in can have. A run's `use` is a method's name, or `role:target`."""

from typing import NamedTuple

#: The roles whose runs execute here, and all that give a population.
SEARCHING = ("optimiser", "survival", "pymoo")
POPULATIONS = (*SEARCHING, "fronts")
ROLES = (*POPULATIONS, "hypervolume", "least_contributor", "subset")


class Plugin(NamedTuple):
    """The target is a folder for `fronts`, and otherwise `module:function` or `file.py:function`."""

    role: str
    target: str


def plugin_of(use: str) -> Plugin | None:
    """The plug-in that a `use` names, or None for a method of the library."""
    role, colon, target = use.partition(":")
    return Plugin(role, target) if colon and role in ROLES else None
