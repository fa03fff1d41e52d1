"""Making a `Problem` of a name: its family defines it, and the name's entry says whether to negate it."""

from typing import Any

from hvcore.core.problems.evaluator import Formula
from hvcore.core.problems.family import Definition
from hvcore.core.problems.names import ENTRIES, PROBLEMS
from hvcore.core.problems.problem import Problem


def build_problem(name: str, objectives: int | None, variables: int | None, **options: Any) -> Problem:
    """The problem of that name. The caller has checked the types of the counts and the options."""
    define = PROBLEMS[name]
    entry = ENTRIES[name]
    if entry.objectives and objectives not in (None, entry.objectives):
        raise ValueError(f"{name} has {entry.objectives} objectives, not {objectives}")
    definition: Definition = define(name, objectives, variables, **options)
    front = definition.negated_front if entry.negated else definition.front
    return Problem(
        name,
        definition.objectives,
        definition.lower,
        definition.upper,
        front.ideal,
        front.nadir,
        _formula=Formula(definition.kernel, entry.family, entry.negated),
        _sampler=front.sampler,
        _table=definition.table,
        binary=definition.binary,
        front_is_partial=front.is_partial,
    )
