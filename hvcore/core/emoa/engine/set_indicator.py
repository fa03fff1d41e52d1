"""The hypervolume of one generation's candidates, plain or weighted, for SPAM and SIBEA.

It is exact if the weight is a mixture of products with closed forms. Otherwise a generation has one draw of samples.
"""

import itertools
from abc import ABC, abstractmethod
from collections.abc import Callable
from typing import NamedTuple, TypeAlias

import numpy as np

from hvcore.base.arrays import Bools, Floats, Ints
from hvcore.core.emoa.engine.bounding import in_box
from hvcore.core.emoa.engine.exclusive import exclusive_volumes, reduce_greedily
from hvcore.core.emoa.engine.front_extent import survey
from hvcore.core.emoa.engine.presets import Preset, bounding_for, early_steps, is_robust, late_bounding
from hvcore.core.emoa.engine.scaling import Bound
from hvcore.core.emoa.engine.search import Setup
from hvcore.core.exact.auto import auto
from hvcore.core.primitives.dominance import rank_points
from hvcore.core.primitives.random import shuffled
from hvcore.core.primitives.rows import rows_inside
from hvcore.core.weights.products import products_of
from hvcore.core.weights.sampling import draw_samples, make_tables
from hvcore.core.weights.weight import Weight


class SetIndicator(ABC):
    """The indicator of any subset of one generation's candidates, which is given by its rows."""

    def __init__(self, setup: Setup) -> None:
        self.stream = setup.stream
        self.meter = setup.meter

    @abstractmethod
    def value(self, rows: Ints) -> float:
        """The indicator of those rows."""

    @abstractmethod
    def losses(self, rows: Ints) -> Floats:
        """What the indicator of those rows would lose without each."""

    def reduce(self, rows: Ints, keep: int) -> Ints:
        """Remove the least loss again and again. Ties fall at random."""
        rows = rows[shuffled(len(rows), self.stream)]
        while len(rows) > keep:
            rows = np.delete(rows, self.losses(rows).argmin())
        return rows


class _Image(NamedTuple):
    share: float
    points: Floats
    ref: Floats


class _Exact(SetIndicator):
    def __init__(self, setup: Setup, images: list[_Image], columns: Ints) -> None:
        super().__init__(setup)
        self.images = [_Image(share, points.take(columns, axis=1), ref[columns]) for share, points, ref in images]

    def value(self, rows: Ints) -> float:
        total = 0.0
        for share, points, ref in self.images:
            inside = points[rows][rows_inside(points[rows], ref)]
            if len(inside):
                total += share * auto(inside, ref, self.meter)
        return total

    def losses(self, rows: Ints) -> Floats:
        each = [share * exclusive_volumes(points[rows], ref, self.meter.counters) for share, points, ref in self.images]
        return np.asarray(np.sum(each, axis=0))

    def reduce(self, rows: Ints, keep: int) -> Ints:
        if len(self.images) > 1:
            return super().reduce(rows, keep)
        _, points, ref = self.images[0]
        order = shuffled(len(rows), self.stream)
        return rows[reduce_greedily(points[rows], ref, order, keep, self.meter.counters)]


class _WorstFrontFirst(_Exact):
    """Of equal losses, that of the worst front goes. Dominated candidates all lose 0, so nothing else improves them."""

    def reduce(self, rows: Ints, keep: int) -> Ints:
        _, points, ref = self.images[0]
        ranks = rank_points(points[rows], len(rows), self.meter.counters)
        order = shuffled(len(rows), self.stream)
        order = order[np.argsort(-ranks[order], kind="stable")]
        return rows[reduce_greedily(points[rows], ref, order, keep, self.meter.counters)]


class _Sampled(SetIndicator):
    def __init__(self, setup: Setup, f: Floats, samples: Floats) -> None:
        super().__init__(setup)
        self.covers: Bools = np.ones((len(f), len(samples)), np.bool_)
        for values, drawn in zip(f.T, samples.T, strict=True):
            self.covers &= values[:, None] <= drawn

    def value(self, rows: Ints) -> float:
        return float(self.covers[rows].any(axis=0).sum())

    def losses(self, rows: Ints) -> Floats:
        covers = self.covers[rows]
        return np.asarray(covers[:, covers.sum(axis=0, dtype=np.int32) == 1].sum(axis=1), np.float64)


#: Gives the indicator of some rows of the candidates, in some columns. It is called once in each generation.
IndicatorOf: TypeAlias = Callable[[Floats, Ints, Ints], SetIndicator]


def indicator_for(
    setup: Setup, weight: Weight | None, samples: int, bound: Bound | None, reference: float | None, preset: Preset
) -> IndicatorOf:
    """Without a `bound`, the `reference` or the `preset` places the reference point. A weight then has none."""
    bounding = bounding_for(setup, bound, reference, preset)
    robust = is_robust(bound, reference, preset)
    exact = _WorstFrontFirst if robust else _Exact
    generations = itertools.count()

    def plain(f: Floats, rows: Ints, columns: Ints) -> SetIndicator:
        now = bounding if next(generations) < early_steps(setup, setup.size) else late_bounding(bounding)
        dominated = False
        if robust:
            survey(now.front, f, setup.size)
            ranks = rank_points(f.take(columns, axis=1), len(f), setup.meter.counters)
            dominated = bool(np.count_nonzero(ranks == 0) < setup.size)
        return exact(setup, [_Image(1.0, *in_box(now, f[rows], f[rows], dominated))], columns)

    if weight is None:
        return plain
    if reference is not None:
        raise TypeError("a weight is in the problem's own units, so it takes a bound and not a reference")
    weight = Weight.of(weight)
    weight.check_objectives(setup.problem.objectives, "the problem has")
    ref = np.full(weight.objectives, np.inf) if bound is None else bounding.fixed
    products = products_of(weight, most_integrals=0)
    tables = make_tables(weight._parts)
    corners = [each.mass_below(ref[None], strict=False)[0] for each in products or ()]

    def weighted(candidates: Floats, rows: Ints, columns: Ints) -> SetIndicator:
        f = candidates[rows]
        if products:
            pairs = zip(products, corners, strict=True)
            images = [_Image(each.share, each.mass_below(f, strict=True), top) for each, top in pairs]
            return _Exact(setup, images, columns)
        drawn = np.empty((samples, f.shape[1]))
        draw_samples(tables, drawn, setup.stream)
        inside = (drawn <= ref)[:, columns].all(axis=1)
        return _Sampled(setup, f[:, columns], drawn[inside][:, columns])

    return weighted
