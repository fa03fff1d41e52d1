"""The population and the variation with which an algorithm of a study really runs, in words."""

from collections.abc import Mapping
from numbers import Real
from typing import Any, NamedTuple

import numpy as np

from hvcore.base.options import options_of
from hvcore.core.emoa.engine.directions import lattice_directions
from hvcore.core.emoa.engine.variation import make_variation
from hvcore.core.problems.problem import Problem
from hvcore.replication.plugins.loading import load
from hvcore.replication.plugins.pymoo_search import build_algorithm, stand_in_directions
from hvcore.replication.plugins.roles import plugin_of

Options = Mapping[str, Any]

# The built-in optimisers whose result is not simply a population of the size asked for.
_POPULATIONS = {
    "bce_ibea": "{size:,}, and a result of at most {size:,} that are non-dominated",
    "eps_moea": "{size:,}, and an archive of any size as the result",
    "moead": "{size:,}, with {directions}",
    "nsga3": "{size:,}, with {lattice:,} lattice directions",
    "rvea": "at most {size:,}, with {directions}",
}
_PYMOO_OPERATORS = {
    "BFM": "bit flips",
    "BitflipMutation": "bit flips",
    "PM": "polynomial mutation",
    "PolynomialMutation": "polynomial mutation",
    "SBX": "bounded SBX",
    "SimulatedBinaryCrossover": "bounded SBX",
    "UX": "uniform crossover",
    "UniformCrossover": "uniform crossover",
}


class Description(NamedTuple):
    """Plain text for a table of settings."""

    population: str
    variation: str


def _population_of(use: str, size: int, objectives: int) -> str:
    lattice = len(lattice_directions(size, objectives))
    directions = f"{min(lattice, size):,} lattice directions"
    if lattice < size:
        directions += f" and {size - lattice:,} in their gaps"
    return _POPULATIONS.get(use, "{size:,}").format(size=size, lattice=lattice, directions=directions)


def _shared_variation(options: Options, problem: Problem) -> str:
    """The operators of hvcore's own loops."""
    given = {name: value for name, value in options.items() if name in options_of(make_variation)}
    used = make_variation(problem.lower, problem.upper, problem.binary, **given)
    rate = "1/n" if given.get("mutation_probability") is None else f"{used.mutation_probability:g}"
    if problem.binary:
        crossover = f"one-point crossover (probability {used.crossover_probability:g})"
        if given.get("mutation") == "each_bit":
            return f"{crossover}; bit flips ({rate} for each bit)"
        return f"{crossover}; one bit flip (probability {used.mutation_probability:g})"
    dialect = given.get("variation", "platemo")
    chances = f"probability {used.crossover_probability:g}, {1 if dialect == 'pisa' else 0.5} for each variable"
    kind = "clipped" if dialect == "platemo" else "bounded"
    crossover = f"{kind} SBX ({dialect}, {chances}, index {used.crossover_index:g})"
    if given.get("mutation") == "gaussian":
        return f"{crossover}; Gaussian mutation ({rate} for each variable, deviation {used.mutation_sd:g} of its range)"
    return f"{crossover}; polynomial mutation ({rate} for each variable, index {used.mutation_index:g})"


def _setting(owner: Any, name: str) -> Any:
    """An attribute of one of pymoo's objects, which wraps those that can be tuned."""
    held = getattr(owner, name, None)
    return getattr(held, "value", held)


def _pymoo_operator(operator: Any) -> str:
    from pymoo.core.mutation import Mutation

    name = type(operator).__name__
    if name in ("NoCrossover", "NoMutation"):
        return name.replace("No", "no ").lower()
    forms = {"prob": "probability {:g}", "prob_var": "{:g} for each variable", "eta": "index {:g}"}
    parts = []
    for setting, form in forms.items():
        value = _setting(operator, setting)
        if isinstance(value, Real):
            parts.append(form.format(value))
        elif setting == "prob_var" and isinstance(operator, Mutation) and name in _PYMOO_OPERATORS:
            parts.append("1/n for each variable")
    return _PYMOO_OPERATORS.get(name, name) + (f" ({', '.join(parts)})" if parts else "")


def _pymoo_variation(algorithm: Any) -> str:
    from pymoo.core.duplicate import NoDuplicateElimination

    mating = getattr(algorithm, "mating", None)
    if mating is None:
        return f"pymoo's: the moves of {type(algorithm).__name__} itself"
    if hasattr(mating, "crossover_variant"):
        rates = f"CR {_setting(mating, 'CR')}, F {_setting(mating, 'F')}"
        parts = [f"differential evolution ({mating.crossover_variant}, {rates})"]
    else:
        parts = [_pymoo_operator(getattr(mating, "crossover", mating))]
    if getattr(mating, "mutation", None) is not None:
        parts.append(_pymoo_operator(mating.mutation))
    if not isinstance(getattr(mating, "eliminate_duplicates", None), NoDuplicateElimination | None):
        parts.append("duplicates are bred again")
    return f"pymoo's: {'; '.join(parts)}"


def _describe_pymoo(target: str, options: Options, problem: Problem, population: int) -> Description:
    from pymoo.algorithms.moo.rvea import RVEA

    algorithm = build_algorithm(load(target), problem, population, options, stand_in_directions)
    directions = getattr(algorithm, "ref_dirs", None)
    size = getattr(algorithm, "pop_size", None) or (None if directions is None else len(directions))
    words = "its own" if size is None else f"{'at most ' if isinstance(algorithm, RVEA) else ''}{size:,}"
    if directions is not None:
        is_supplied = np.array_equal(directions, stand_in_directions(problem.objectives, population))
        words += f", with {len(directions):,} {'Riesz s-energy directions' if is_supplied else 'directions of its own'}"
    return Description(words, _pymoo_variation(algorithm))


def describe(use: str, options: Options, shared: Options, problem: Problem, population: int) -> Description:
    """What an algorithm makes of a study's `population` and `shared` options. Nothing is run or evaluated."""
    plugin = plugin_of(use)
    if plugin is None or plugin.role == "survival":
        variation = _shared_variation({**shared, **options}, problem)
        return Description(_population_of(use, population, problem.objectives), variation)
    if plugin.role == "pymoo":
        return _describe_pymoo(plugin.target, options, problem, population)
    if plugin.role == "fronts":
        return Description("unknown", "unknown: the results were made elsewhere")
    return Description(f"{population:,} is passed to it", f"its own, in {plugin.target}")
