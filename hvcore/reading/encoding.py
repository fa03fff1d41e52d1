"""Text from bytes, for front files and the configuration alike."""

import re

# Latin-1 has the five bytes that Windows-1252 lacks, so a remark in any code page leaves the numbers readable.
_ENCODINGS = ["ascii", "utf_8", "utf_16", "utf_32", "cp1252", "latin_1"]
# Python's csv module doubles the carriage return on Windows.
_LINE_END = re.compile(r"\r\r\n|\r\n|\r")


def decode(raw: bytes) -> str:
    """The text, with plain line ends. A `ValueError` leaves the file's name to the caller."""
    from charset_normalizer import from_bytes

    # Names and units are too unlike prose to be scored as such, so the sample is one byte, and UTF-8 wins if it fits.
    found = from_bytes(raw, steps=1, chunk_size=1, threshold=99, cp_isolation=_ENCODINGS, preemptive_behaviour=False)
    text = str(found.best())
    if "\0" in text:
        raise ValueError("is not text, or is UTF-16 without a byte-order mark; save it as UTF-8")
    # Files that were joined have a mark in the middle, and some Windows tools end one with Ctrl-Z.
    return _LINE_END.sub("\n", text).replace("\ufeff", "").rstrip("\x1a")
