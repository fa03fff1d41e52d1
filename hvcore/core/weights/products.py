"""A weight as a mixture of products of one-dimensional densities.

Mapping each objective through its distribution function turns a product's weighted hypervolume into a
plain one (Theorem 1 of the weighted hypervolume paper).
"""

from typing import NamedTuple

import numpy as np

from hvcore.base.arrays import Floats
from hvcore.core.weights.margins import DISTRIBUTION, evaluate, integrals_needed
from hvcore.core.weights.parts import NO_LINE, Margin
from hvcore.core.weights.weight import Weight


class Product(NamedTuple):
    """A product of one density for each objective.

    Each objective's density is a mixture of margins, given with their shares.
    """

    share: float
    objectives: list[list[tuple[float, Margin]]]

    def mass_below(self, points: Floats, strict: bool) -> Floats:
        """For each value, the weight of its objective up to it: below it, if `strict`."""
        columns = [
            sum(share * evaluate(margin, points[:, k], DISTRIBUTION, strict) for share, margin in margins)
            for k, margins in enumerate(self.objectives)
        ]
        return np.column_stack(columns)


def products_of(weight: Weight, most_integrals: int) -> list[Product] | None:
    """A weight as products, or None if it has no such form or needs more than `most_integrals` numerical ones."""
    parts = weight._parts
    if any(part.line.shape != NO_LINE or max(map(integrals_needed, part.margins)) > most_integrals for part in parts):
        return None
    varying = [k for k in range(weight.objectives) if len({part.margins[k] for part in parts}) > 1]
    if len(varying) != 1:
        return [Product(part.share, [[(1.0, margin)] for margin in part.margins]) for part in parts]
    # Parts that differ in one objective alone are a single product.
    objectives = [[(1.0, margin)] for margin in parts[0].margins]
    objectives[varying[0]] = [(part.share, part.margins[varying[0]]) for part in parts]
    return [Product(1.0, objectives)]
