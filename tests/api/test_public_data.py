"""Published results of pagmo2, the multi-objective test suite and pymoo."""

import itertools
import json

import moocore
import numpy as np
import pytest

import hvcore
from tests.algorithms import each_algorithm, takes


def pagmo_cases(path, answers):
    numbers = iter(map(float, path.read_text().split()))
    for _ in range(int(next(numbers))):
        objectives, size = int(next(numbers)), int(next(numbers))
        table = np.fromiter(numbers, float, (size + 1) * objectives).reshape(-1, objectives)
        yield table[1:], table[0], *itertools.islice(numbers, answers)


def read_sets(path):
    lines = [line.strip() for line in path.read_text().splitlines()]
    groups = itertools.groupby(lines, key=lambda line: bool(line) and not line.startswith("#"))
    return [np.loadtxt(list(rows), ndmin=2) for is_data, rows in groups if is_data]


def suite_cases(public, call):
    """Each input of the test suite, with its reference point and expected answer."""
    for entry in json.loads((public / "testsuite" / "expected.json").read_text()):
        if entry.get("call") == call:
            sets = read_sets(public / "testsuite" / entry["file"])
            assert len(sets) == entry["sets"]
            pairs = [(np.vstack(sets), entry["expect"])] if entry["union"] else zip(sets, entry["expect"], strict=True)
            yield from ((points, entry.get("ref"), expected) for points, expected in pairs)


@pytest.mark.parametrize("algorithm", ["auto", "wfg"])
def test_hypervolumes(public, algorithm):
    for name in ("c_max_t1_d3_n2048", "c_max_t1_d5_n1024"):
        ((points, ref, expected),) = pagmo_cases(public / "pagmo2" / name, 1)
        assert hvcore.hypervolume(points, ref, algorithm=algorithm) == pytest.approx(expected, rel=1e-10, abs=0)
    cases = list(suite_cases(public, "hypervolume"))
    assert len(cases) > 30
    for points, ref, expected in cases:
        assert hvcore.hypervolume(points, ref, algorithm=algorithm) == pytest.approx(expected, rel=1e-12, abs=0)


@each_algorithm
def test_every_algorithm_agrees_with_moocore_on_the_benchmark_fronts(public, method):
    """Each takes the longest beginning of each file's first set that it can finish quickly."""
    paths = {entry["file"] for entry in json.loads((public / "testsuite" / "expected.json").read_text())}
    compared = 0
    for front in (each for path in sorted(paths) for each in read_sets(public / "testsuite" / path)[:1]):
        ref = front.max(axis=0) + 1
        for points in (front[: 2**power] for power in range(1, len(front).bit_length() + 1)):
            if not takes(method, points):
                break
            measured = hvcore.measure_hypervolume(points, ref, time_limit=0.2, **method)
            if measured.timed_out:
                break
            assert measured.value == pytest.approx(moocore.hypervolume(points, ref=ref), rel=1e-10, abs=0)
            compared += 1
            if measured.effort > 1e7 or (len(points) > 30 and len(ref) > 6):
                break
    assert compared > 20


def test_contributions(public):
    for points, ref, index, expected in pagmo_cases(public / "pagmo2" / "e_max_d3", 2):
        assert hvcore.contributions(points, ref)[int(index)] == pytest.approx(expected, rel=0, abs=1e-12)


def test_least_contributor(public):
    for points, ref, index in pagmo_cases(public / "pagmo2" / "lc_max_d3", 1):
        volumes = hvcore.contributions(points, ref)
        assert volumes[hvcore.least_contributor(points, ref)] == volumes[int(index)]


def test_ranks(public):
    cases = list(suite_cases(public, "nondominated_ranks"))
    assert cases
    for points, _, expected in cases:
        assert hvcore.nondominated_ranks(points).tolist() == expected


@pytest.mark.parametrize(
    ("path", "objectives", "options"),
    [(f"WFG/{m}obj/WFG{i}", m, {"position": 4}) for m in (2, 3) for i in range(1, 10)]
    + [(f"DTLZ{i}", 3, {}) for i in range(1, 8)]
    + [(f"ZDT{i}", 2, {}) for i in (1, 2, 3, 4, 6)],
)
def test_problems(public, path, objectives, options):
    x, f = (np.loadtxt(public / "pymoo-data" / f"{path}.{part}") for part in "xf")
    problem = hvcore.get_problem(path.split("/")[-1].lower(), objectives, x.shape[1], **options)
    np.testing.assert_allclose(problem.evaluate(x), f, rtol=1e-9, atol=1e-12)
