"""Text from bytes, for front files and the configuration alike."""

import codecs
import re
import warnings

_MARKS = {
    "utf-32": (codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE),  # first, as one begins like a mark of UTF-16
    "utf-16": (codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE),
    "utf-8": (codecs.BOM_UTF8,),
}
# Python's csv module doubles the carriage return on Windows.
_LINE_END = re.compile(r"\r\r\n|\r\n|\r")


def _declared(raw: bytes) -> str | None:
    for encoding, marks in _MARKS.items():
        if raw.startswith(marks):
            return encoding
    if len(raw) > 1 and b"\0" in raw[:2]:
        return "utf-16-be" if raw[0] == 0 else "utf-16-le"
    return None


def decode(raw: bytes, name: str) -> str:
    """The text, with plain line ends. A `ValueError` names the line, and leaves the file's `name` to the caller."""
    declared = _declared(raw)
    try:
        text = raw.decode(declared or "utf-8")
    except UnicodeDecodeError as error:
        line = _LINE_END.sub("\n", raw[: error.start].decode(declared or "utf-8", "replace")).count("\n") + 1
        if declared or b"\0" in raw:
            raise ValueError(f"line {line}: not {(declared or 'utf-8').upper()} text") from None
        warnings.warn(f"{name}, line {line}: not UTF-8, so read as Windows-1252. Save it as UTF-8.", stacklevel=2)
        text = raw.decode("cp1252", "replace")
    # Files that were joined have a mark in the middle, and some Windows tools end one with Ctrl-Z.
    return _LINE_END.sub("\n", text).replace("\ufeff", "").rstrip("\x1a")
