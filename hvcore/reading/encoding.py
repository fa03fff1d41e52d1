"""Text from bytes, for front files and the configuration alike."""

import re

# The lowest rank among the plausible readings wins: by its own score, the library takes UTF-8's "Δf" for Windows-1252.
# Latin-1 has the five bytes that Windows-1252 lacks, so a remark in any code page leaves the numbers readable.
_RANKS = {"utf_8": 0, "utf_16": 0, "utf_32": 0, "cp1252": 1, "latin_1": 2, "utf_16_le": 3, "utf_16_be": 3}
# A short header of units and symbols is far less tidy than prose. Only the zero bytes of UTF-16 score more than this.
_MOST_MESS = 2.5
# Python's csv module doubles the carriage return on Windows.
_LINE_END = re.compile(r"\r\r\n|\r\n|\r")


def decode(raw: bytes) -> str:
    """The text, with plain line ends. A `ValueError` leaves the file's name to the caller."""
    from charset_normalizer import from_bytes

    readings = from_bytes(raw, cp_isolation=list(_RANKS), threshold=_MOST_MESS, preemptive_behaviour=False)
    if not readings:
        raise ValueError("is not text in Unicode or Windows-1252")
    text = str(min(readings, key=lambda reading: _RANKS[reading.encoding]))
    # Files that were joined have a mark in the middle, and some Windows tools end one with Ctrl-Z.
    return _LINE_END.sub("\n", text).replace("\ufeff", "").rstrip("\x1a")
