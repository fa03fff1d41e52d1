"""Printing a value with as many digits as its spread supports."""

import math

_SPREAD_DIGITS = 2
_DIGITS_WITHOUT_SPREAD = 4
_MOST_DIGITS = 6
_PLAIN_EXPONENTS = range(-3, 5)


def _exponent(value: float, digits: int) -> int:
    """The power of ten of a value's first digit, once it is rounded."""
    return int(f"{value:.{digits - 1}e}".partition("e")[2])


def with_spread(centre: float, spread: float) -> str:
    """A value as "centre (spread)". The spread has two digits, and the centre ends at the same place.

    Tiny and huge pairs share an exponent.

    >>> with_spread(0.742134, 0.00128), with_spread(1234.5, 321), with_spread(1.2341e-7, 5.6e-9), with_spread(0, 0)
    ('0.7421 (0.0013)', '1230 (320)', '1.234 (0.056)e-7', '0 (0)')
    """
    if not spread > 0:
        return f"{centre:.{_DIGITS_WITHOUT_SPREAD}g}" + ("" if math.isnan(spread) else " (0)")
    first = _exponent(max(abs(centre), spread), _MOST_DIGITS)
    last = max(_exponent(spread, _SPREAD_DIGITS) - _SPREAD_DIGITS, first - _MOST_DIGITS) + 1
    shift = 0 if first in _PLAIN_EXPONENTS else first
    centre_text, spread_text = (
        f"{round(each / 10.0**shift, shift - last):.{max(shift - last, 0)}f}" for each in (centre, spread)
    )
    return f"{centre_text} ({spread_text})" + (f"e{shift}" if shift else "")
