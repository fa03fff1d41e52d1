"""The three general kinds, as a new paper would use them."""

import copy

import numpy as np
import pytest

from hvcore import get_problem, make_front, optimise
from hvcore.base.options import Count, options_of, required_options
from hvcore.core.emoa.engine.search import Search
from hvcore.replication.papers.hype.references import reference_for
from hvcore.replication.runs.general.fronts import LADDER, on_fronts
from hvcore.replication.runs.general.problems import on_problems
from hvcore.replication.runs.general.runner import Terms, run_optimiser
from hvcore.replication.runs.general.trials import trial
from hvcore.replication.runs.names import kind_named
from hvcore.replication.runs.run import Run

SEED = 7
SEARCH = {"problem": "dtlz2", "objectives": 3, "population": 8, "generations": 3}


def run_of(use="", **settings):
    return Run(use, use, {}, {}, settings, 0, SEED)


def test_a_trial_is_one_function():
    def doubled(run, *, front: str, points: Count = 3):
        yield {"twice": 2 * points}

    kind = trial(doubled)
    assert list(kind.rows(run_of(front="linear"))) == [{"run": 0, "seed": SEED, "twice": 6}]
    assert list(kind.names) == ["front"]


def test_a_measurement_gets_each_front_of_the_ladder_until_it_times_out():
    def corner(run, rung, *, most: Count):
        yield {"corner": rung.front().max(), "timed_out": rung.points > most}

    run = run_of(front="sphere", objectives=3, points=1000, start=1, per_decade=1, most=10)
    rows = list(on_fronts(corner).rows(run))
    assert [row["points"] for row in rows] == [1, 10, 100]
    assert rows[1]["corner"] == make_front("sphere", 10, 3, seed=SEED).max()


def test_a_kind_has_the_general_settings_that_it_keeps_and_its_own():
    def measure(run, rung, *, start: int, depth: Count = 1):
        yield {}

    perform = on_fronts(measure, without=["sampled_as", *LADDER]).perform
    assert set(options_of(perform)) == {
        "front",
        "front_options",
        "objectives",
        "points",
        "points_share",
        "start",
        "depth",
    }
    assert required_options(perform) == ["front", "objectives", "points", "start"]


def test_an_assessment_gets_the_populations_of_the_run():
    def best(run, terms, outcome, *, checkpoints: Count):
        for each in outcome.history:
            yield {"evaluations": each.evaluations, "best": each.f.min()}

    kind = on_problems(best)
    rows = list(kind.rows(run_of("nsga2", problem="zdt1", objectives=2, population=10, evaluations=50, checkpoints=2)))
    assert [row["evaluations"] for row in rows] == [10, 30, 50]
    assert rows[-1]["best"] == optimise("zdt1", "nsga2", evaluations=50, population=10, seed=SEED).f.min()
    assert "time_limit" not in options_of(kind.perform)


@pytest.mark.parametrize("use", ["nsga2", "sms_emoa"])
@pytest.mark.parametrize(("evaluations", "checkpoints"), [(10, 1), (35, 20), (107, 4)])
def test_the_runner_pauses_where_the_library_does(use, evaluations, checkpoints):
    problem = get_problem("zdt1")
    outcome = run_optimiser(run_of(use), Terms(problem, 10, evaluations, {}, checkpoints=checkpoints))
    history = outcome.history
    result = optimise(problem, use, evaluations=evaluations, population=10, seed=SEED, snapshots=checkpoints)
    assert [each.evaluations for each in history] == [each.evaluations for each in result.history]
    assert all(np.array_equal(ours.f, theirs.f) for ours, theirs in zip(history, result.history, strict=True))
    assert outcome.final.effort == result.effort
    assert np.array_equal(outcome.x, result.x)


@pytest.mark.parametrize(
    ("name", "settings"),
    [
        ("search", SEARCH | {"checkpoints": "every"}),
        ("final_population", {"problem": "zdt1", "objectives": 2, "population": 8, "evaluations": 40}),
    ],
)
def test_a_copy_of_an_outcome_gives_the_rows_without_a_search(name, settings, monkeypatch):
    kind = kind_named(name)
    run = run_of("nsga2", **settings)
    expected = list(kind.perform(run))
    outcome = copy.deepcopy(run_optimiser(run, kind.terms_of(run)))
    monkeypatch.delattr(Search, "__init__")
    rows = list(kind.rows_of(run, kind.terms_of(run), outcome))
    assert len(rows) > 1
    assert [row | {"seconds": 0} for row in rows] == [row | {"seconds": 0} for row in expected]


def test_a_run_that_is_stopped_records_its_limit():
    run = run_of("nsga2", problem="zdt1", objectives=2, population=100, evaluations=10**9, time_limit=0.02)
    (row,) = kind_named("optimiser_timing").rows(run)
    assert (row["work"], row["seconds"], row["timed_out"]) == (None, 0.02, True)


def test_a_search_that_is_stopped_keeps_its_earlier_checkpoints():
    settings = SEARCH | {"generations": 10**8, "checkpoints": "ladder", "time_limit": 0.1}
    *earlier, last = kind_named("timed_search").rows(run_of("nsga2", **settings))
    assert [row["generation"] for row in earlier[:10]] == [1, 2, 3, 4, 5, 6, 7, 8, 10, 12]
    assert not any(row["timed_out"] for row in earlier)
    assert last["generation"] == max(earlier[-1]["generation"] + 1, int(earlier[-1]["generation"] * 1.25))
    assert last["timed_out"] and last["seconds"] == 0.1 and "hypervolume" not in last


def test_a_plug_in_cannot_follow_a_search_through_its_generations():
    with pytest.raises(ValueError, match="only with the last checkpoint"):
        list(kind_named("search").rows(run_of("optimiser:mine.py:search", **SEARCH, checkpoints="every")))


@pytest.mark.parametrize(
    ("kind", "problem", "message"),
    [
        ("search", "minus_wfg4", "are negative"),
        ("four_metrics", "minus_zdt1", "takes the ZDT problems"),
        ("four_metrics", "wfg4", "takes the ZDT problems"),
    ],
)
def test_a_problem_that_an_assessment_cannot_score_is_refused(kind, problem, message):
    with pytest.raises(ValueError, match=message):
        kind_named(kind).check_arguments({"problem": problem, "objectives": 2, "population": 4, "evaluations": 8})


def test_only_wfg_itself_has_its_known_bounds():
    assert reference_for(get_problem("wfg4", 2), "vector").tolist() == [3, 5]
    assert (reference_for(get_problem("minus_wfg4", 2), "vector") < 0).all()
