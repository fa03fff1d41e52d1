import numpy as np
import pytest
from scipy import integrate, stats

from hvcore import IntractableError, hypervolume, make_front, select_subset, weighted_hypervolume
from hvcore import weights as w

BOX = w.box([0.2, 0.1], [0.9, 0.6])
STRESS = w.exponential(1, 0.3, [0, 0.1], [1, 0.9])
RIDGE = w.ridge([0.1, 0.2], [0.9, 0.7], end_share=0.2)
PRODUCTS = {
    "box": BOX,
    "exponential": STRESS,
    "round normal": w.normal([0.5, 0.4], [0.1, 0.2]),
    "normal along an axis": w.normal([0.5, 0.4], 0.1, [0, 2], 0.2),
    "desirability": w.desirability([0.7, 0.3], [10, 5]),
    "epsilon constraint": w.epsilon_constraint([0.7, None], 0, 1, 0.1),
    "smoothed box": w.smoothed(BOX, 0.1),
    "smoothed exponential": w.smoothed(STRESS, [0.05, 0.1], negative=True),
    "along a front": w.along_front([[0, 1], [0.2, 0.5], [0.6, 0.2], [1, 0]], [1, 3], margin=0.5),
    "nested": w.smoothed(w.mixture([w.smoothed(BOX, 0.05, True), w.mixture([STRESS, BOX])], [1, 2]), 0.05),
}
OTHERS = {
    "normal": w.normal([0.5, 0.4], 0.05, [1, 2], 0.3),
    "smoothed ridge": w.smoothed(RIDGE, 0.05),
    "tchebycheff": w.tchebycheff([0.1, 0], [1, 2], 1.2, 0.08),
    "mixed ridge": w.mixture([w.smoothed(RIDGE, 0.1, True), BOX]),
}
FRONT = make_front("sphere", 12, 2, seed=1) * 0.7


@pytest.mark.parametrize("name", PRODUCTS | OTHERS)
def test_samples_fit_the_density(name):
    weight, size = (PRODUCTS | OTHERS)[name], 20_000
    middles = (np.arange(100) + 0.5) / 100
    density = weight.density(np.stack(np.meshgrid(middles, middles, indexing="ij"), axis=2).reshape(-1, 2))
    expected = size * density.reshape(10, 10, 10, 10).sum(axis=(1, 3)) / 100**2
    found = np.histogram2d(*weight.sample(size, seed=1).T, np.linspace(0, 1, 11))[0]
    usable = expected > 10
    cells = [(each[usable], size - each[usable].sum()) for each in (found, expected)]
    found, expected = (np.append(inside, rest) if cells[1][1] > 10 else inside for inside, rest in cells)
    assert stats.chi2.sf(((found - expected) ** 2 / expected).sum(), len(found) - 1) > 0.001


def test_the_densities_are_those_of_the_paper():
    z, t = np.random.default_rng(1).random((20, 2)), np.array([1, 2])
    covariance = 0.05**2 * np.eye(2) + 0.3**2 * np.outer(t, t) / 5
    assert OTHERS["normal"].density(z) == pytest.approx(stats.multivariate_normal([0.5, 0.4], covariance).pdf(z))
    assert PRODUCTS["desirability"].density(z) == pytest.approx(stats.cauchy([0.7, 0.3], [0.1, 0.2]).pdf(z).prod(1))
    assert STRESS.density(z) == pytest.approx(stats.truncexpon(0.8 / 0.3, 0.1, 0.3).pdf(z[:, 1]))


def test_normal_noise_has_its_tails():
    values = w.normal([0], 1).sample(2_000_000, seed=1)[:, 0]
    edges = np.r_[-np.inf, np.linspace(-4, 4, 81), np.inf]
    assert stats.chisquare(np.histogram(values, edges)[0], len(values) * np.diff(stats.norm.cdf(edges))).pvalue > 0.001


def test_a_ridge_lies_on_its_line_and_tchebycheffs_where_the_terms_are_equal():
    along = (RIDGE.sample(5000, seed=1) - [0.1, 0.2]) / [0.8, 0.5]
    assert along[:, 0] == pytest.approx(along[:, 1])
    assert stats.kstest(along[:, 0], lambda t: (t - 0.4 * t**2) / 0.6).pvalue > 0.001
    terms = (w.tchebycheff([1, 2, 3], [1, 2, 4], 1, 0).sample(9, seed=1) - [1, 2, 3]) * [1, 2, 4]
    assert np.ptp(terms, axis=1) == pytest.approx(0)


@pytest.mark.parametrize("name", PRODUCTS | OTHERS)
@pytest.mark.parametrize("maximise", [False, [True, False]])
def test_the_methods_agree_within_their_errors(name, maximise):
    weight, ref = (PRODUCTS | OTHERS)[name], [[0.1, 0.8], [0.3, 1]] if maximise else [[0.8, 1], [1, 0.6]]
    uniform_samples = 1500 if name in ("nested", "smoothed exponential") else 20_000  # their densities are integrals
    auto, drawn, uniform = (
        weighted_hypervolume(FRONT, ref, weight, maximise=maximise, method=method, samples=size, seed=seed)
        for seed, (method, size) in enumerate([("auto", 50_000), ("weight", 50_000), ("uniform", uniform_samples)])
    )
    assert (auto.stderr == 0) == (name in PRODUCTS) and auto.value > 0.01
    for other in (drawn, uniform):
        assert abs(auto.value - other.value) < 4 * np.hypot(auto.stderr, other.stderr) < 0.4 * auto.value


@pytest.mark.parametrize("method", ["weight", "uniform"])
def test_the_standard_error_has_its_coverage(method):
    weight, exact = PRODUCTS["smoothed box"], weighted_hypervolume(FRONT, 1, PRODUCTS["smoothed box"]).value
    found = np.array([weighted_hypervolume(FRONT, 1, weight, method=method, samples=500, seed=s) for s in range(300)])
    assert (abs(found[:, 0] - exact) < 1.96 * found[:, 1]).mean() == pytest.approx(0.95, abs=0.04)


@pytest.mark.parametrize("method", ["exact", "weight"])
def test_weight_just_on_a_point_or_the_reference_is_inside(method):
    flat = w.box([1, 0], [1, 2])
    cases = [([[1, 1]], 3, False), ([[0, 1]], [1, 3], False), ([[1, 1]], 0, True), ([[2, 1]], [1, 0], True)]
    for points, ref, maximise in cases:
        assert weighted_hypervolume(points, ref, flat, maximise=maximise, method=method, seed=1).value == pytest.approx(
            0.5, abs=0.01
        )
    assert weighted_hypervolume([[1.001, 0]], 3, flat, method=method).value == 0
    assert weighted_hypervolume([], 3, flat, method=method) == (0, 0)


@pytest.mark.parametrize("objectives", [2, 3, 7])
def test_theorem_1_desirabilities_are_a_weight(objectives):
    points, targets = make_front("sphere", 20, objectives, seed=1), np.linspace(0.2, 0.6, objectives)

    def desired(z):
        return 0.5 - np.arctan(7 * (z - targets)) / np.pi

    weight, expected = w.desirability(targets, 7), hypervolume(desired(points), desired(1.2), maximise=True)
    assert weighted_hypervolume(points, 1.2, weight) == (pytest.approx(expected, rel=1e-12), 0)
    drawn = weighted_hypervolume(points, 1.2, weight, method="weight", seed=1)
    assert abs(drawn.value - expected) < 4 * drawn.stderr


def test_an_exact_value_is_the_integral_of_the_density():
    weight = PRODUCTS["epsilon constraint"]
    integral, _ = integrate.dblquad(lambda y, x: weight.density([[x, y]])[0], 0.55, 0.7, 0.3, 0.8)
    assert weighted_hypervolume([[0.55, 0.3]], 0.8, weight).value == pytest.approx(integral)


@pytest.mark.parametrize("seed", range(20))
def test_proposition_1_a_better_set_has_more(seed):
    rng = np.random.default_rng(seed)
    worse, weight = rng.random((6, 3)).round(1), w.mixture([w.desirability([0.5] * 3, 4), w.normal([0.2] * 3, 0.5)])
    better = worse.copy()
    better[worse.sum(axis=1).argmin(), seed % 3] -= 0.01
    assert weighted_hypervolume(better, 1.1, weight).value > weighted_hypervolume(worse, 1.1, weight).value


@pytest.mark.parametrize("density", [[1], [1, 4], [3, 1, 3]])
def test_the_weight_for_a_density_predicts_that_density(density):
    places = (np.arange(200) + 0.5) / 200
    wanted = np.interp(places, np.linspace(0, 1, len(density)), density)
    assert w.predicted_density("dtlz2", w.along_front("dtlz2", density)) == pytest.approx(
        wanted / wanted.mean() / (np.pi / 2), rel=1e-4
    )


def test_optimal_points_follow_the_predicted_density():
    x = np.linspace(0, 1, 2001)
    front = np.column_stack([x, 1 - x**2])
    reach = np.cumsum(w.predicted_density(front) * np.hypot(*np.diff(front, axis=0).T))
    places = np.interp(x[select_subset(front, 2, 100, method="optimal")], x[1:], reach)
    assert places == pytest.approx(np.linspace(0, 1, 100), abs=0.015)


def test_a_mapping_is_a_weight():
    region = {"kind": "box", "lower": [0.2, 0.1], "upper": [0.9, 0.6]}
    written = {"kind": "mixture", "weights": [{"kind": "smoothed", "weight": region, "sd": 0.1}, region]}
    assert w.Weight.of(written) == w.mixture([w.smoothed(BOX, 0.1), BOX])


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: w.box([1, 1], [2, 0]), "upper must be no less than lower"),
        (lambda: w.box(0, 1), "lower or upper must be a vector"),
        (lambda: w.box([0, 0], [1, 1, 1]), "upper must be one number or 2"),
        (lambda: w.box([0, np.nan], 1), "lower must be finite"),
        (lambda: w.exponential(2, 0.1, [0, 0], 1), "objective must be from 0 to 1"),
        (lambda: w.exponential(0, 0, [0, 0], 1), "mean must be above 0"),
        (lambda: w.normal([0, 0], 0), "sd must be above 0"),
        (lambda: w.normal([0, 0], 1, [0, 0], 1), "direction must be other than 0"),
        (lambda: w.ridge([0, 0], 0), "end must be another point"),
        (lambda: w.smoothed(BOX, -1), "sd must be at least 0"),
        (lambda: w.mixture([]), "weights must be a list"),
        (lambda: w.mixture([BOX, BOX], [1, -1]), "shares must be at least 0"),
        (lambda: w.mixture([BOX, w.box([0] * 3, 1)]), r"2 objectives, but weights\[1\] has 3"),
        (lambda: w.tchebycheff([0, 0], [1, 0], 1, 0.1), "weights must be above 0"),
        (lambda: w.epsilon_constraint(["a", None], 0, 1, 0.1), "each of limits must be a number"),
        (lambda: w.desirability([0, 0], -1), "steepness must be above 0"),
        (lambda: w.along_front("dtlz2", [0, 0]), "density must be"),
        (lambda: w.along_front("dtlz2", [1], margin="wide"), "margin must be a number"),
        (lambda: w.along_front([[0, 0], [1, 1]], [1]), "front must rise in the first objective and fall"),
        (lambda: w.Weight.of({"kind": "normol"}), "Did you mean 'normal'"),
        (lambda: w.Weight.of({"kind": "normal", "mean": [0], "sigma": 1}), "no parameter 'sigma'"),
        (lambda: w.Weight.of({"kind": "normal", "mean": [0]}), "needs sd"),
        (lambda: RIDGE.density([[0, 0]]), "no density until it is smoothed"),
        (lambda: weighted_hypervolume([[0, 0, 0]], 1, BOX), "2 objectives, but the points have 3"),
        (lambda: weighted_hypervolume([[0, 0]], 1, RIDGE, method="exact"), "no exact hypervolume"),
    ],
)
def test_refusals_name_the_parameter(make, message):
    with pytest.raises((ValueError, TypeError), match=message):
        make()


def test_a_weight_smoothed_many_times_is_sampled():
    weight = BOX
    for _ in range(5):
        weight = w.smoothed(weight, 0.1, negative=True)
    assert weight.sample(20_000, seed=1).mean(axis=0) == pytest.approx(
        [0.55, 0.35] - 0.5 * np.sqrt([2 / np.pi]), abs=0.01
    )
    assert weighted_hypervolume([[0, 0]], 1, weight).stderr > 0
    with pytest.raises(IntractableError):
        weight.density([[0, 0]])


def test_a_steep_end_does_not_draw_the_weight_beyond_the_front():
    assert (w.along_front("dtlz2", [1, 3]).sample(4000, seed=1)[:, 0] > 1).mean() == pytest.approx(0.5, abs=0.04)
