"""The words for the population and the variation with which an algorithm runs."""

import pytest

from hvcore import get_problem
from hvcore.replication.plugins.descriptions import describe

DTLZ2 = get_problem("dtlz2", 3)
PYMOO = "pymoo:pymoo.algorithms.moo."


@pytest.mark.parametrize(
    ("use", "options", "words"),
    [
        ("sms_emoa", {}, "100"),
        ("survival:own.py:step", {}, "100"),
        ("nsga3", {}, "100, with 91 lattice directions"),
        ("moead", {}, "100, with 91 lattice directions and 9 in their gaps"),
        ("rvea", {}, "at most 100, with 91 lattice directions and 9 in their gaps"),
        ("optimiser:own.py:search", {}, "100 is passed to it"),
        ("fronts:elsewhere", {}, "unknown"),
        (f"{PYMOO}nsga2:NSGA2", {"pop_size": 40}, "40"),
        (f"{PYMOO}rvea:RVEA", {}, "at most 100, with 100 Riesz s-energy directions"),
        (f"{PYMOO}moead:MOEAD", {"ref_dirs": [[1, 0, 0], [0, 1, 0], [0, 0, 1]]}, "3, with 3 directions of its own"),
    ],
)
def test_populations(use, options, words):
    assert describe(use, options, {}, DTLZ2, 100).population == words


@pytest.mark.parametrize("use", ["nsga2", "survival:own.py:step"])
def test_an_algorithm_s_options_go_over_the_shared_ones(use):
    shared = {"variation": "deb", "mutation_index": 5, "samples": 10}
    assert describe(use, {"mutation_index": 7, "mutation_probability": 0.25}, shared, DTLZ2, 100).variation == (
        "bounded SBX (deb, probability 1, 0.5 for each variable, index 15); "
        "polynomial mutation (0.25 for each variable, index 7)"
    )


def test_pymoo_s_operators_are_read_from_the_algorithm_and_ignore_the_shared_options(project):
    assert describe(f"{PYMOO}nsga3:NSGA3", {}, {"crossover_index": 5}, DTLZ2, 100).variation == (
        "pymoo's: bounded SBX (probability 1, 0.5 for each variable, index 30); "
        "polynomial mutation (probability 0.9, 1/n for each variable, index 20); duplicates are bred again"
    )
    project.write(
        "own.py",
        "from pymoo.algorithms.moo.nsga2 import NSGA2, SBX, PM\n"
        "def build(): return NSGA2(30, crossover=SBX(eta=4), mutation=PM(1, prob_var=0.2), eliminate_duplicates=False)",
    )
    assert describe("pymoo:own.py:build", {}, {}, DTLZ2, 100) == (
        "30",
        "pymoo's: bounded SBX (probability 0.9, 0.5 for each variable, index 4); "
        "polynomial mutation (probability 1, 0.2 for each variable, index 20)",
    )


@pytest.mark.parametrize(
    ("use", "options", "problem", "words"),
    [
        ("hype", {}, "dtlz2", "clipped SBX (platemo, probability 1, 0.5 for each variable, index 20)"),
        ("hype", {"mutation": "gaussian"}, "dtlz2", "Gaussian mutation (1/n for each variable, deviation 0.05"),
        ("hype", {}, "knapsack", "one-point crossover (probability 0.5); one bit flip (probability 1)"),
        ("hype", {"mutation": "each_bit"}, "knapsack", "bit flips (1/n for each bit)"),
        (f"{PYMOO}nsga2:NSGA2", {}, "knapsack", "uniform crossover (probability 0.9); bit flips"),
        (f"{PYMOO}gde3:GDE3", {"CR": 0.3}, "dtlz2", "differential evolution (bin, CR 0.3"),
        (f"{PYMOO}cmopso:CMOPSO", {}, "dtlz2", "the moves of CMOPSO itself"),
        ("optimiser:own.py:search", {}, "dtlz2", "its own, in own.py:search"),
    ],
)
def test_other_operators(use, options, problem, words):
    assert words in describe(use, options, {}, get_problem(problem, 3), 20).variation
