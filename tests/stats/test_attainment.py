"""Attainment surfaces and differences, against moocore and against counting on a grid."""

import itertools

import moocore
import numpy as np
import pandas as pd
import pytest
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.colors import to_rgb
from matplotlib.figure import Figure

import hvcore
from hvcore import attainment_difference, attainment_surface, attainment_surfaces


def attaining(runs, places):
    return sum((run[:, None] <= places).all(axis=2).any(axis=0) for run in runs)


def whole_runs(rng, count, objectives):
    return [rng.integers(0, 6, (rng.integers(0, 9), objectives)) for _ in range(count)]


def with_numbers(runs):
    return np.vstack([np.column_stack([run, np.full(len(run), i + 1)]) for i, run in enumerate(runs)])


@pytest.mark.parametrize("objectives", [2, 3])
def test_surfaces_are_the_least_places_of_a_grid_that_so_many_runs_attain(objectives):
    rng = np.random.default_rng(objectives)
    grid = np.array(list(itertools.product(range(6), repeat=objectives)))
    for count in [1, 2, 3, 5, 8] * 8:
        runs, signs = whole_runs(rng, count, objectives), rng.choice([-1, 1], objectives)
        surfaces = attainment_surfaces([run * signs for run in runs], maximise=signs < 0)
        assert len(surfaces) == count
        for needed, surface in enumerate(surfaces, 1):
            attained = grid[attaining(runs, grid) >= needed]
            assert sorted((surface * signs).tolist()) == attained[hvcore.is_nondominated(attained)].tolist()
            assert (np.diff(surface[:, 0] * signs[0]) >= 0).all()


@pytest.mark.parametrize("objectives", [2, 3])
@pytest.mark.parametrize("percents", [[100, 25, 50], [10]])
def test_surfaces_are_moocores(objectives, percents):
    runs = [hvcore.make_front("sphere", 30 + run, objectives, seed=run) for run in range(12)]
    table = with_numbers(runs)
    expected = moocore.eaf(table[:, :-1], table[:, -1], percentiles=percents)
    for percent, surface in zip(percents, attainment_surfaces(runs, percents), strict=True):
        assert sorted(surface.tolist()) == sorted(expected[expected[:, -1] == percent, :-1].tolist())
        assert (surface == attainment_surface(runs, percent)).all()


def difference_at(places, lower, upper, difference):
    holds = ((lower[:, None] < places) & (places < upper[:, None])).all(axis=2)
    assert holds.sum(axis=0).max() <= 1
    return difference @ holds


def test_the_difference_in_each_cell_of_a_grid():
    rng = np.random.default_rng(1)
    cells = np.array(list(itertools.product(np.arange(-0.5, 7), repeat=2)))
    for sizes in list(itertools.product([1, 2, 5], repeat=2)) * 5:
        (first, second), signs = (whole_runs(rng, size, 2) for size in sizes), rng.choice([-1, 1], 2)
        found = attainment_difference(*([run * signs for run in own] for own in (first, second)), maximise=signs < 0)
        expected = attaining(first, cells) / len(first) - attaining(second, cells) / len(second)
        assert difference_at(cells * signs, *found) == pytest.approx(expected)
        assert found.difference.all() and (found.lower < found.upper).all()


def test_the_difference_is_moocores():
    first, second = ([hvcore.make_front(kind, 15, 2, seed=run) for run in range(6)] for kind in ("sphere", "inverted"))
    second = [run + 0.3 for run in second]
    cells = moocore.eafdiff(with_numbers(first), with_numbers(second), rectangles=True)
    places = np.random.default_rng(1).uniform(0, 1.5, (3000, 2))
    expected = difference_at(places, cells[:, :2], cells[:, 2:4], cells[:, 4] / 6)
    assert expected.any() and difference_at(places, *attainment_difference(first, second)) == pytest.approx(expected)


def test_the_plot_has_each_algorithm_s_colour_where_it_leads():
    first = [pd.DataFrame({"cost": [1], "life": [2]})]
    second = [pd.DataFrame({"life": [5], "cost": [3]})]
    canvas = FigureCanvasAgg(Figure())
    axes = canvas.figure.add_subplot()
    hvcore.plot_attainment_difference(first, second, maximise="life", labels=["$A", "B$_"], ax=axes)
    canvas.draw()
    pixels = np.asarray(canvas.buffer_rgba())[::-1, :, :3] / 255
    for place, colour in (((1.5, 1.92), "#0072B2"), ((3.06, 4), "#D55E00"), ((2, 4), "white")):
        x, y = axes.transData.transform(place).astype(int)
        assert pixels[y, x] == pytest.approx(to_rgb(colour), abs=0.01)
    assert (axes.get_xlabel(), axes.get_ylabel()) == ("cost", "life")


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: attainment_surface([], 50), "one or more sets"),
        (lambda: attainment_surface([[[1, 2, 3, 4]]], 50), "2 or 3 objectives, not in 4"),
        (lambda: attainment_surface([[[1, 2]], [[1, 2, 3]]], 50), r"fronts\[1\] has 3 objectives"),
        (lambda: attainment_surfaces([[[1, 2]]], [50, 101]), "each of percents must be from 0 to 100"),
        (lambda: attainment_surfaces([[[1, 2]]], 50), "percents must be a list"),
        (lambda: attainment_difference([[[1, 2]]], [[], [[1, np.nan]]]), r"second\[1\]\[0, 1\] is nan"),
        (lambda: attainment_difference([[[1, 2, 3]]], [[[1, 2, 3]]]), "2 objectives, not in 3"),
        (lambda: hvcore.plot_attainment_difference([[]], [[]]), "no run has a point"),
    ],
)
def test_bad_input(call, message):
    with pytest.raises((ValueError, TypeError), match=message):
        call()
