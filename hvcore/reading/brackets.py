"""Points in brackets, as Python, NumPy, JSON, Julia, MATLAB and R print them."""

import re
from collections import Counter

from hvcore.reading.delimiters import SPACES
from hvcore.reading.errors import at_line
from hvcore.reading.numbers import is_number
from hvcore.reading.rows import Lines, Row, Sheet

_INNERMOST = re.compile(r"\[[^\[\](){}]*\]|\([^\[\](){}]*\)|\{[^\[\](){}]*\}")
_NAME = r"[ \t]*([^\W\d][\w. ]{0,60}?) *(?:=|<-|:)[ \t]*"
# A line that opens a list, perhaps as in `F = np.array([` or `Front: Any[`.
_OPENING = re.compile(
    rf"(?:{_NAME}|\s*)" r"(?:(?:\w+\.)?(?:array|matrix|tensor)\(|Any|Float\d+)?[\[({]|Vector\{\w+\}\["
)
_SCALAR = re.compile(r"\b(?:np|numpy)\.(?:float|u?int)\d+\(([^()]*)\)")
_ARRAY = re.compile(r"\b(?:\w+\.)?(?:array|matrix|tensor)\(((?:[^()]|\((?:[^()]|\([^()]*\))*+\))*+)\)")
_ARRAY_END = re.compile(r",(\s*)(?:dtype=[\w.']+|shape=\([\d, ]*\)|device='[\w:]+')")
_TYPE = re.compile(r"\b(?:Any|Float\d+|Vector\{\w+\})(?=\[)")
_ASSIGNMENT = re.compile(rf"^{_NAME}(?=[\[({{])", re.MULTILINE)
_CELL = re.compile(r"\"([^\"]*)\"|'([^']*)'|([^\s,]+)")
_CONTINUED = re.compile(r"(,|\.\.\.)[ \t]*\n")
_LEFT_OUT = frozenset(("...", "\u2026", "\u22ee"))
_R_LABEL = re.compile(r"^\s*\[\d+,\]|\[,\d+\]")
_NUMPY_LINE = range(55, 76)  # the lengths at which NumPy wraps a row


def without_matrix_labels(lines: Lines) -> Lines:
    """The lines without the `[1,]` that R prints before each row, and the `[,1]` above each column."""
    if not any(line.lstrip().startswith("[1,]") for line in lines.plain[:100]):
        return lines
    firsts = [number for number, line in enumerate(lines.plain, 1) if re.match(r"\s*\[,(?!1\])\d+\]", line)]
    if firsts:
        raise at_line(firsts[0], "R has wrapped the matrix; save it with write.table")
    return lines._replace(plain=[_R_LABEL.sub("", line) for line in lines.plain])


def _row(line: int, text: str) -> Row:
    cells = ["".join(parts) for parts in _CELL.findall(text)]
    if _LEFT_OUT.intersection(cells):
        raise at_line(line, "the brackets hold '...' for values that were not printed; save the whole array")
    return Row(line, cells, " ".join(cells))


def _innermost_rows(group: str, line: int, nested: bool, decimal: str | None) -> list[Row]:
    """One point, or the rows of a matrix such as `[1 3; 2 2]`."""
    text = group[1:-1]
    if ";" in text and (group[0] == "(" or decimal == ","):
        return [Row(line, [cell.strip() for cell in text.split(";")], text)]
    lines = [text] if nested and ";" not in text else _CONTINUED.sub(" ", text).split("\n")
    rows = [_row(number, part) for number, each in enumerate(lines, line) for part in each.split(";")]
    rows = [row for row in rows if row.cells]
    if len(rows) > 1 and not re.search("[;,]", text) and all(len(each) in _NUMPY_LINE for each in lines[:-1]):
        if len(rows[-1].cells) >= len(rows[0].cells):
            raise at_line(line, "the brackets may hold one wrapped point, or a matrix; end each row with ;")
        return [_row(line, text)]
    return rows


def _deeper(text: str) -> int:
    return sum(map(text.count, "[({")) - sum(map(text.count, "])}"))


def _body(lines: Lines) -> str:
    """The text without titles and the languages' own words, or nothing if a row of numbers is outside brackets."""
    kept = []
    depth = 0
    for line in lines.plain:
        if depth <= 0 and not _OPENING.match(line):
            words = re.findall(r'[^\s,;|"\[\](){}]+', line[:1000])
            if words and (is_number(words[0]) or sum(map(is_number, words)) > 1):
                return ""
            line = ""
        kept.append(line.partition(" #")[0].partition(" %")[0])
        depth += _deeper(kept[-1])
    return _ARRAY.sub(r"\1", _TYPE.sub("", _ARRAY_END.sub(r"\1", _SCALAR.sub(r"\1", "\n".join(kept)))))


def _is_all_inside(text: str) -> bool:
    """Whether all values stand in brackets. One that has no partner is refused."""
    outside, found = text, 1
    while found:
        outside, found = _INNERMOST.subn(lambda match: "\n" * match[0].count("\n"), outside)
    stray = re.search(r"[^\s,;]", outside)
    if stray and stray[0] in "[({])}":
        cause = "is not closed" if stray[0] in "[({" else "closes none"
        raise at_line(outside.count("\n", 0, stray.start()) + 1, f"the bracket {stray[0]} {cause}")
    return not stray


def _check_names(named: str) -> None:
    """Refuse variables and objectives that are printed in turn. Names that differ in a number are runs or points."""
    names = list(_ASSIGNMENT.finditer(named))
    for other in (each for each in names if re.sub(r"\d", "", each[1]) != re.sub(r"\d", "", names[0][1])):
        cause = f"the lists in brackets are named {names[0][1]!r} and {other[1]!r}; keep only that of the objectives"
        raise at_line(named.count("\n", 0, other.start()) + 1, cause)
    if keyed := re.search(r"\{\s*[\"']\w[^\"']*[\"']\s*:", named):
        cause = "has named fields in brackets, as in a JSON object; save only the list of points, or a CSV file"
        raise at_line(named.count("\n", 0, keyed.start()) + 1, cause)


def bracketed_rows(lines: Lines, decimal: str | None) -> Sheet | None:
    """The rows, if all numbers stand in brackets. Each innermost list is a point, and each list of them a set."""
    named = _body(lines)
    text = _ASSIGNMENT.sub("", named)
    if not re.search(r"\d", text) or not _is_all_inside(text):
        return None
    _check_names(named)
    rows: list[Row] = []
    ends = set()
    empty = []  # the place and depth of each empty list
    loose: Counter[int] = Counter()  # by line, the points that are in no list of points
    line, depth, deepest = 1, 0, 0
    for gap, group in zip(_INNERMOST.split(text), [*_INNERMOST.findall(text), "[]"], strict=True):
        if _row(line, re.sub(r"[;\[\](){}]", " ", gap)).cells:
            raise at_line(line, "the brackets hold both values and lists; keep only the objectives")
        line += gap.count("\n")
        depth += _deeper(gap)
        found = _innermost_rows(group, line, depth > 0, decimal)
        if len(found) > 1 or re.search(r"[\])}]", gap) or (not depth and gap.count("\n") > 1):
            ends.add(len(rows))
        rows += found
        if len(found) > 1:
            ends.add(len(rows))
        if found:
            deepest = max(deepest, depth + (len(found) > 1))
            loose.update([line] * (len(found) == 1 and not depth))
        else:
            empty.append((len(rows), depth))
        line += group.count("\n")
    if len(loose) > 1 and len(set(loose.values())) == 1 and loose.total() > len(loose):
        raise at_line(min(loose), "each line has several lists in brackets; keep only that of the objectives")
    empty_sets = [place for place, level in empty[:-1] if level < deepest]
    return Sheet(SPACES, rows, [], ends=sorted([*{*ends, *empty_sets, len(rows)} - {0}, *empty_sets]))
