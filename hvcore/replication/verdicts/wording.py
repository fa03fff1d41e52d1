"""A claim's figures, and the places in which it fails, as a reader would say them."""

import math
import re
from collections.abc import Mapping, Sequence
from typing import Any

from hvcore.replication.report.measures import Place
from hvcore.replication.report.source import Source
from hvcore.replication.runs.titles import listed

_MOST_PLACES = 5


def rounded(value: float, digits: int = 3) -> str:
    """A number to so many significant digits. Below a billion it keeps all of its whole part, and has no exponent."""
    if not 1e-6 <= abs(value) < 1e9:
        return f"{value + 0.0:.{digits}g}"
    decimals = max(digits - 1 - math.floor(math.log10(abs(value))), 0)
    text = f"{value:,.{decimals}f}"
    return text.rstrip("0").rstrip(".") if decimals else text


def in_words(claim: Mapping[str, Any], figure: str) -> str:
    """A figure in the claim's own wording, if it has one."""
    return str(claim.get("reads", "{}")).replace("{}", figure)


def with_unit(claim: Mapping[str, Any], figure: str) -> str:
    """A figure on its own, with the percent sign that the claim's wording gives it."""
    return f"{figure}%" if "{}%" in claim.get("reads", "") else figure


def published_figure(claim: Mapping[str, Any]) -> str:
    """The paper's figure without its sentence, or nothing if it gives none."""
    published = claim.get("published", "")
    return published if isinstance(published, str) else with_unit(claim, f"{published:,g}")


def published_words(claim: Mapping[str, Any]) -> str:
    """The paper's figure in the claim's wording, or else its statement."""
    published = claim.get("published", claim["says"])
    return published if isinstance(published, str) else in_words(claim, f"{published:,g}")


def _value_words(source: Source, key: str, value: Any) -> str:
    if key == "front":
        return f"{value} fronts"
    if key.endswith("_percent"):
        return f"{value:g}% {key.removesuffix('_percent')}"
    words = source.words(key, value)
    return words.replace("_", " ") if words == value else words


def place_words(source: Source, place: Place) -> str:
    """The values of some keys, such as "random fronts with 20% kept and 5 objectives"."""
    names = [_value_words(source, key, value) for key, value in place.items() if isinstance(value, str)]
    numbers = [_value_words(source, key, value) for key, value in place.items() if not isinstance(value, str)]
    return " with ".join(filter(None, [listed(names), listed(numbers)]))


def places_words(places: Sequence[str]) -> str:
    """Some places in one phrase. Of a long list it names the first few."""
    shown = list(dict.fromkeys(places))
    if all(re.fullmatch(r"\d+ objectives", each) for each in shown):
        numbers = sorted(int(each.split()[0]) for each in shown)
        is_range = len(numbers) > 2 and numbers[-1] - numbers[0] < len(numbers)
        return f"{f'{numbers[0]} to {numbers[-1]}' if is_range else listed(list(map(str, numbers)))} objectives"
    if len(shown) > _MOST_PLACES:
        shown[_MOST_PLACES - 1 :] = [f"{len(shown) - _MOST_PLACES + 1} other cases"]
    return ", and for ".join(shown) if any(" and " in each for each in shown) else listed(shown)
