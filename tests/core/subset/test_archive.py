import numpy as np
import pandas as pd
import pytest

from hvcore import HypervolumeArchive, least_contributor, make_front
from tests import twins


@pytest.mark.filterwarnings("ignore::hvcore.EmptyBoxWarning")
@pytest.mark.parametrize("objectives", [2, 3, 5])
def test_the_archive_follows_its_rule(objectives):
    archive, members, volume = HypervolumeArchive(6, [-1.0] * objectives, maximise=True), [], 0
    offered = np.round(16 * make_front("sphere", 80, objectives, seed=1) * np.linspace(1.2, 0.9, 80)[:, None]) / 16
    for number, point in enumerate(offered):
        if (point < 1).all() and not any((offered[each] <= point).all() for each in members):
            members = [*(each for each in members if not (point <= offered[each]).all()), number]
            if len(members) > 6:
                del members[-1 - np.argmin(twins.exact_contributions(offered[members], 1)[::-1])]
        assert archive.add(-point, number) == (number in members)
        assert archive.items == members and archive.hypervolume >= volume
        volume = archive.hypervolume
    assert len(archive) == len(members) and (archive.points == -offered[members]).all()


def test_a_bad_point_leaves_the_archive_as_it_was():
    archive = HypervolumeArchive(3, 5)
    archive.add([1, 2])
    for point in ([1, 2, 3], [np.nan, 0], [[0, 0]]):
        with pytest.raises(ValueError):
            archive.add(point)
    assert archive.points.tolist() == [[1, 2]]


def plain_archive(offered, capacity, ref):
    members, kept = [], []
    for number, point in enumerate(offered):
        if (point < ref).all() and not (offered[members] <= point).all(axis=1).any():
            members = [*(each for each in members if not (point <= offered[each]).all()), number]
            if len(members) > capacity:
                del members[-1 - least_contributor(offered[members[::-1]], ref)]
        kept.append(number in members)
    return members, kept


@pytest.mark.parametrize("ref", [1.0, 1e8])
@pytest.mark.parametrize("objectives", range(1, 6))
def test_extending_in_any_portions_is_the_plain_rule(objectives, ref):
    front = make_front("sphere", 400, max(objectives, 2), seed=1)[:, :objectives]
    closing_in = front * np.linspace(1.3, 1, 400)[:, None]
    for offered in (front, closing_in, front.round(1), *twins.awkward_sets(31, objectives, 90, 4)):
        for capacity in (1, 8, 30):
            members, kept = plain_archive(offered, capacity, ref)
            for portions in (1, 50):
                archive = HypervolumeArchive(capacity, ref)
                rows = np.array_split(np.arange(len(offered)), portions)
                assert np.concatenate([archive.extend(offered[each], each) for each in rows]).tolist() == kept
                assert archive.items == members and archive.points.tolist() == offered[members].tolist()


@pytest.mark.parametrize("ref", [1.1, 1e8])
@pytest.mark.parametrize("kind", ["sphere", "inverted", "random"])
def test_a_long_stream_is_the_plain_rule(kind, ref):
    offered = make_front(kind, 3000, 3, seed=1) / (10 if kind == "random" else 1)
    for capacity in (5, 60):
        archive = HypervolumeArchive(capacity, ref)
        kept = archive.extend(offered, range(len(offered))).tolist()
        assert (archive.items, kept) == plain_archive(offered, capacity, ref)


@pytest.mark.parametrize(("exponent", "ref"), [(-1000, 1.1), (900, 1.1), (0, 1e300)])
def test_the_units_do_not_matter(exponent, ref):
    offered = make_front("sphere", 60, 3, seed=1)
    archive = HypervolumeArchive(12, np.ldexp(ref, exponent))
    for rows in np.array_split(np.arange(60), 4):
        archive.extend(np.ldexp(offered[rows], exponent), rows)
    assert archive.items == plain_archive(offered, 12, ref)[0]


def test_a_batch_goes_by_its_labels_and_is_not_kept_by_reference():
    archive = HypervolumeArchive(10**30, pd.Series({"cost": 9, "gain": 0}), maximise=[False, True])
    assert archive.extend(pd.DataFrame({"gain": [5, 1], "cost": [2, 3]})).tolist() == [True, False]
    batch = np.array([[1.0, 1.0]])
    archive.extend(batch)
    batch[:] = 7
    assert archive.extend([]).tolist() == []
    assert (archive.points.tolist(), archive.items) == ([[2, 5], [1, 1]], [None, None])


@pytest.mark.parametrize(
    ("points", "items", "message"),
    [
        ([[0, 0], [np.nan, 0]], None, r"points\[1, 0\] is NaN"),
        ([[0, 0, 0]], None, "3 objectives, but the archive has 2"),
        ([[0, 0]], "ab", "1 points, but 2 items"),
        ([0, 0], None, "one row per point"),
    ],
)
def test_a_bad_batch_leaves_the_archive_as_it_was(points, items, message):
    archive = HypervolumeArchive(3, 5)
    archive.add([1, 2])
    with pytest.raises(ValueError, match=message):
        archive.extend(points, items)
    assert archive.points.tolist() == [[1, 2]]
