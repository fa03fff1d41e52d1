"""What is wrong with a front file, and where."""

CHOOSE = "choose the objectives with the option columns"
SKIP = "--skip-incomplete, or the option skip_incomplete, leaves such rows out"


class FrontFileError(ValueError):
    """A front file is damaged or ambiguous. The message names the file, the line and the cause."""


def at_line(line: int, cause: str) -> FrontFileError:
    """The error for one line. `read_file` adds the file."""
    return FrontFileError(f"line {line}: {cause}")


def ordinal(column: int) -> str:
    """A column's position in words that are right whether the user counts from 0 or from 1."""
    number = column + 1
    ending = "th" if 10 < number % 100 < 14 else {1: "st", 2: "nd", 3: "rd"}.get(number % 10, "th")
    return f"the {number}{ending} column"


def quoted(cell: str) -> str:
    """A cell, short enough for a message."""
    return repr(cell if len(cell) <= 40 else cell[:37] + "...")
