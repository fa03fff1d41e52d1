"""Trials of HypE's fitness on random points of the unit simplex. Each run averages over so many `sets`."""

import itertools
from collections.abc import Callable, Iterator
from typing import Annotated, Any, TypeAlias

import numpy as np

from hvcore.api.contributions import contributions
from hvcore.api.estimates import hype_fitness
from hvcore.api.problems import make_front
from hvcore.api.subsets import measure_subset, select_subset
from hvcore.api.volumes import hypervolume
from hvcore.base.arrays import Floats
from hvcore.base.options import Count, Finite, Within
from hvcore.core.estimate.sampled import Confidence
from hvcore.replication.runs.general.trials import trial
from hvcore.replication.runs.model import Settings
from hvcore.replication.runs.run import Kind, Row, Run, derive_seed

Several: TypeAlias = Annotated[int, Within(2)]

_STRATEGIES = [*itertools.product(("iterative", "one_shot"), ("i_h_k", "i_h_1")), ("random", "none")]
_SAME_VOLUME = 1e-12
_OTHER_FITNESS = {"i_h_k": "i_h_1", "i_h_1": "i_h_k"}
_ALSO_RUNS = ("hype", "optimal", "random", "greedy_reduction", "simplex")


def _sets(run: Run, sets: int, points: int, objectives: int) -> Iterator[tuple[Floats, int]]:
    """Each random set of points, with a seed for what is done to it."""
    drawn = make_front("simplex", sets * points, objectives, seed=run.seed).reshape(sets, points, objectives)
    return ((each, derive_seed(run.seed, i)) for i, each in enumerate(drawn))


def _volumes_kept(points: Floats, reference: float, keep: int, seed: int) -> list[float]:
    """The volumes that the optimal subset keeps, and then each strategy's."""

    def chosen(method: str, **options: Any) -> Any:
        return select_subset(points, reference, keep, method=method, seed=seed, **options)

    subsets = (
        chosen("optimal"),
        chosen("hype", fitness="exact"),
        chosen("greedy_reduction"),
        chosen("hype", fitness="exact", one_shot=True),
        np.sort(np.argsort(contributions(points, reference), kind="stable")[-keep:]),
        chosen("random"),
    )
    return [hypervolume(points[rows], reference) for rows in subsets]


def _least_kept(points: Floats, reference: float, keep: int) -> float:
    subsets = points[list(itertools.combinations(range(len(points)), keep))]
    return min(hypervolume(subset, reference) for subset in subsets)


def remove_greedily(
    run: Run,
    *,
    objectives: Several,
    points: Several,
    removed: Count,
    reference: Finite,
    sets: Count,
    maximise: bool = False,
    exchanged: bool = False,
    scaled: bool = False,
) -> Iterator[Row]:
    """A row for each strategy. `better` and `equal` are against the same strategy with the other fitness.

    `exchanged` gives each fitness the other's name. A `scaled` distance is 1 for a set's worst subset.
    """
    sign = -1 if maximise else 1
    trials = list(_sets(run, sets, points, objectives))
    volumes = np.array([_volumes_kept(sign * each, sign * reference, points - removed, seed) for each, seed in trials])
    optimum = volumes[:, :1]
    distances = optimum - volumes[:, 1:]
    if scaled:
        worst = [[_least_kept(sign * each, sign * reference, points - removed)] for each, _ in trials]
        distances /= optimum - worst
    losses = 1 - volumes[:, 1:] / optimum
    for i, (strategy, fitness) in enumerate(_STRATEGIES):
        row: Row = {"strategy": strategy, "fitness": _OTHER_FITNESS.get(fitness, fitness) if exchanged else fitness}
        row["optimum_found_percent"] = 100 * float(np.mean(losses[:, i] < _SAME_VOLUME))
        row["distance"] = float(distances[:, i].mean())
        row["relative_distance"] = float(losses[:, i].mean())
        if strategy != "random":
            other = _STRATEGIES.index((strategy, _OTHER_FITNESS[fitness]))
            lead = losses[:, other] - losses[:, i]
            row["better_percent"] = 100 * float(np.mean(lead >= _SAME_VOLUME))
            row["equal_percent"] = 100 * float(np.mean(abs(lead) < _SAME_VOLUME))
        yield row


def rank_by_samples(
    run: Run,
    *,
    objectives: Several,
    points: Several,
    samples: Count,
    reference: Finite,
    sets: Count,
    maximise: bool = False,
) -> Iterator[Row]:
    """The share of pairs that the estimate of I_h puts in the exact order. A tied pair counts half."""
    pairs = np.triu_indices(points, 1)
    agreement = []
    for each, seed in _sets(run, sets, points, objectives):
        exact = hype_fitness(each, reference, maximise=maximise)
        estimate = hype_fitness(each, reference, maximise=maximise, samples=samples, seed=seed)
        exact_order = np.sign(np.subtract.outer(exact, exact))[pairs]
        estimated_order = np.sign(np.subtract.outer(estimate, estimate))[pairs]
        agreement.append(np.mean(exact_order * estimated_order))
    yield {"accuracy_percent": 50 * (1 + float(np.mean(agreement)))}


def remove_by_samples(
    run: Run,
    *,
    objectives: Several,
    points: Several,
    removed: Count,
    samples: Count,
    confidence: Confidence,
    reference: Finite,
    sets: Count,
) -> Iterator[Row]:
    """For constant and adaptive sampling: the samples for a removal, and the share kept of what exact removal keeps."""
    keep = points - removed
    levels = {"constant": None, "adaptive": confidence}
    found: dict[str, list[tuple[float, float]]] = {name: [] for name in levels}
    for each, seed in _sets(run, sets, points, objectives):
        given: dict[str, Any] = {"method": "hype", "seed": seed}
        exact = select_subset(each, reference, keep, fitness="exact", **given)
        for name, level in levels.items():
            sampled = measure_subset(
                each, reference, keep, fitness="sampled", samples=samples, confidence=level, **given
            )
            found[name].append((sampled.work / removed, 100 * float(np.isin(sampled.kept, exact).mean())))
    for name, rows in found.items():
        drawn, accuracy = np.mean(rows, axis=0).tolist()
        yield {"sampling": name, "samples_drawn": drawn, "accuracy_percent": accuracy}


def correlate(
    run: Run,
    *,
    objectives: Several,
    points: Several,
    removed: Count,
    samples: Count,
    reference: Finite,
    repeats: Several,
) -> Iterator[Row]:
    """A row for each pair of one set: how repeated estimates of I_h^k go together. Deviations are for one sample."""
    ((each, seed),) = _sets(run, 1, points, objectives)
    exact = hype_fitness(each, reference, removed)
    estimates = [hype_fitness(each, reference, removed, samples=samples, seed=seed + i) for i in range(repeats)]
    deviations = np.std(estimates, axis=0, ddof=1) * samples**0.5
    with np.errstate(invalid="ignore"):  # a point that never had a hit has no correlation
        correlations = np.atleast_2d(np.corrcoef(estimates, rowvar=False))
    for i, j in itertools.combinations(range(points), 2):
        yield {
            "distance": float(np.sqrt(((each[i] - each[j]) ** 2).sum())),
            "correlation": round(float(correlations[i, j]), 6),  # the product of matrices differs between processors
            "gap": float(abs(exact[i] - exact[j])),
            "deviation_first": float(deviations[i]),
            "deviation_second": float(deviations[j]),
        }


def _check_arguments(arguments: Settings) -> None:
    if arguments.get("removed", 0) >= arguments["points"]:
        raise ValueError(f"removed must be below the {arguments['points']} points, not {arguments['removed']}")
    reference = arguments["reference"]
    bounds_the_simplex = reference <= 0 if arguments.get("maximise") else reference >= 1
    if not bounds_the_simplex:
        raise ValueError(f"reference must be at least 1, or at most 0 with maximise, not {reference}")


def _on_sets(perform: Callable[..., Iterator[Row]], *, seconds_a_set: float, seconds_a_sample: float = 0) -> Kind:
    def cost(run: Run) -> float:
        given = run.arguments
        sets = given.get("sets") or given["repeats"]
        return float(sets * (seconds_a_set + seconds_a_sample * given.get("samples", 0)))

    return trial(
        perform,
        cost=cost,
        check_arguments=_check_arguments,
        also_runs=_ALSO_RUNS,
        seeded_by=("objectives",),  # all sample sizes and reference points see the same sets
    )


GREEDY_REMOVAL = _on_sets(remove_greedily, seconds_a_set=8e-4)
RANKING = _on_sets(rank_by_samples, seconds_a_set=2e-4, seconds_a_sample=1.2e-8)
SAMPLED_REMOVAL = _on_sets(remove_by_samples, seconds_a_set=2e-3, seconds_a_sample=4e-7)
CORRELATION = _on_sets(correlate, seconds_a_set=1e-4, seconds_a_sample=1.2e-8)
