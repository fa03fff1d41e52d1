"""Points in brackets, as Python, NumPy, JSON, Julia, MATLAB and R print them."""

import re
from collections import Counter
from dataclasses import dataclass, field

from hvcore.reading.delimiters import SPACES
from hvcore.reading.errors import at_line
from hvcore.reading.numbers import is_number
from hvcore.reading.rows import Lines, Row, Sheet

_CLOSING = {"[": "]", "(": ")", "{": "}"}
_PARTS = re.compile(r"[\[\](){}]|[^\[\](){}]+")
_NAME = r"[ \t]*([^\W\d][\w. ]{0,60}?) *(?:=|<-|:)[ \t]*"
# A line that opens a list, perhaps as in `F = np.array([` or `Front: Any[`.
_OPENING = re.compile(
    rf"(?:{_NAME}|\s*)" r"(?:(?:\w+\.)?(?:array|matrix|tensor)\(|Any|Float\d+)?[\[({]|Vector\{\w+\}\["
)
_SCALAR = re.compile(r"\b(?:np|numpy)\.(?:float|u?int)\d+\(([^()]*)\)")
_ARRAY = re.compile(r"\b(?:\w+\.)?(?:array|matrix|tensor)\((?=[\[(])")
_ARRAY_END = re.compile(r",(\s*)(?:dtype=[\w.']+|shape=\([\d, ]*\)|device='[\w:]+')")
_TYPE = re.compile(r"\b(?:Any|Float\d+|Vector\{\w+\})(?=\[)")
_ASSIGNMENT = re.compile(rf"^{_NAME}(?=[\[({{<])", re.MULTILINE)
_CELL = re.compile(r"\"([^\"]*)\"|'([^']*)'|([^\s,]+)")
_CONTINUED = re.compile(r"(,|\.\.\.)[ \t]*\n")
_LEFT_OUT = frozenset(("...", "\u2026", "\u22ee"))
_R_LABEL = re.compile(r"^\s*\[\d+,\]|\[,\d+\]")
_CALL = "<"  # marks the parenthesis of `array(`, which holds a list and is not one
_NUMPY_LINE = range(55, 76)  # the lengths at which NumPy wraps a row


@dataclass
class _Open:
    """A bracket that is not closed yet."""

    mark: str
    line: int
    is_call: bool
    parts: list[str] = field(default_factory=list)
    has_lists: bool = False

    @property
    def text(self) -> str:
        """What it holds outside the lists within it."""
        return "".join(self.parts)


def without_matrix_labels(lines: Lines) -> Lines:
    """R prints a matrix with `[1,]` before each row, and `[,1]` above each column."""
    if not any(line.lstrip().startswith("[1,]") for line in lines.plain[:100]):
        return lines
    firsts = [number for number, line in enumerate(lines.plain, 1) if re.match(r"\s*\[,(?!1\])\d+\]", line)]
    if firsts:
        raise at_line(firsts[0], "R has wrapped the matrix; save it with write.table")
    return lines._replace(plain=[_R_LABEL.sub("", line) for line in lines.plain])


def _cells(text: str, line: int) -> list[str]:
    if '"' in text or "'" in text:
        cells = ["".join(parts) for parts in _CELL.findall(text)]
    else:
        cells = text.replace(",", " ").split()
    if _LEFT_OUT.intersection(cells):
        raise at_line(line, "the brackets hold '...' for values that were not printed; save the whole array")
    return cells


def _innermost_rows(group: _Open, nested: bool, decimal: str | None) -> list[Row]:
    """One point, or the rows of a matrix such as `[1 3; 2 2]`."""
    if ";" in group.text and (group.mark == "(" or decimal == ","):
        return [Row(group.line, [cell.strip() for cell in group.text.split(";")])]
    if nested and ";" not in group.text:
        return [Row(group.line, _cells(group.text, group.line))]
    lines = _CONTINUED.sub(" ", group.text).split("\n")
    rows = [
        Row(number, _cells(part, number)) for number, line in enumerate(lines, group.line) for part in line.split(";")
    ]
    rows = [row for row in rows if row.cells]
    wrapped = not re.search("[;,]", group.text) and all(len(line) in _NUMPY_LINE for line in lines[:-1])
    if len(rows) > 1 and wrapped:
        if len(rows[-1].cells) >= len(rows[0].cells):
            raise at_line(group.line, "the brackets may hold one wrapped point, or a matrix; end each row with ;")
        return [Row(group.line, _cells(group.text, group.line))]
    return rows


def _body(lines: Lines) -> str | None:
    """The text without titles and the languages' own words, unless a row of numbers stands outside brackets."""
    kept = []
    depth = 0
    for line in lines.plain:
        if depth <= 0 and not _OPENING.match(line):
            words = [word for word in re.split(r'[\s,;|"\[\](){}]+', line[:1000]) if word]
            numbers = sum(map(is_number, words))
            if words and (is_number(words[0]) or numbers > 1):
                return None
            line = ""
        line = line.partition(" #")[0].partition(" %")[0]
        depth += sum(map(line.count, _CLOSING)) - sum(map(line.count, _CLOSING.values()))
        kept.append(line)
    text = _TYPE.sub("", _ARRAY_END.sub(r"\1", _SCALAR.sub(r"\1", "\n".join(kept))))
    return _ARRAY.sub(_CALL + "(", text)


def _is_all_inside(text: str) -> bool:
    depth = 0
    for match in _PARTS.finditer(text):
        if match[0] in _CLOSING:
            depth += 1
        elif match[0] in _CLOSING.values():
            depth -= 1
        elif depth <= 0 and re.search(r"[^\s,;<]", match[0]):
            return False
    return bool(re.search(r"\d", text))


def _check_one_kind_of_list(text: str) -> None:
    """Variables and objectives may be printed in turn. Names that differ only in a number are runs or points."""
    first = None
    for match in _ASSIGNMENT.finditer(text):
        first = first or match[1]
        if re.sub(r"\d", "", match[1]) != re.sub(r"\d", "", first):
            cause = f"the lists in brackets are named {first!r} and {match[1]!r}; keep only that of the objectives"
            raise at_line(text.count("\n", 0, match.start()) + 1, cause)


def _check_one_point_to_a_line(rows: list[Row]) -> None:
    counts = Counter(row.line for row in rows)
    if len(counts) > 1 and len(set(counts.values())) == 1 and len(rows) > len(counts):
        raise at_line(rows[0].line, "each line has several lists in brackets; keep only that of the objectives")


def _rows(text: str, decimal: str | None) -> list[Row]:
    rows: list[Row] = []
    loose: list[Row] = []  # the points that are in no list of points
    stack: list[_Open] = []
    line = 1
    divided = False
    before = ""
    for match in _PARTS.finditer(text):
        part = match[0]
        if part in _CLOSING:
            stack.append(_Open(part, line, is_call=before.endswith(_CALL)))
        elif part in _CLOSING.values():
            if not stack or _CLOSING[stack[-1].mark] != part:
                raise at_line(line, f"the bracket {part} closes none")
            group = stack.pop()
            nested = any(not each.is_call for each in stack[-2:])
            if stack:
                stack[-1].has_lists = True
            if group.has_lists:
                if _cells(group.text.replace(";", " "), group.line):
                    raise at_line(group.line, "the brackets hold both values and lists; keep only the objectives")
                divided = divided or not group.is_call
            else:
                found = _innermost_rows(group, nested, decimal)
                for row in found:
                    if row.cells:
                        rows.append(row._replace(after="comment") if divided else row)
                        divided = False
                if len(found) > 1:
                    divided = True
                elif found and not nested:
                    loose += rows[-1:]
        else:
            ends = part.count("\n")
            if stack:
                stack[-1].parts.append(part.rstrip(_CALL))
            divided = divided or (not stack and ends > 1)  # by a blank line, a comment or a title
            line += ends
        before = part
    if stack:
        raise at_line(stack[-1].line, f"the bracket {stack[-1].mark} is not closed")
    _check_one_point_to_a_line(loose)
    return rows


def bracketed_rows(lines: Lines, decimal: str | None) -> Sheet | None:
    """The rows, if all numbers stand in brackets. Each innermost list is a point, and each list of them a set."""
    named = _body(lines) or ""
    text = _ASSIGNMENT.sub("", named)
    if not _is_all_inside(text):
        return None
    _check_one_kind_of_list(named)
    if keyed := re.search(r"\{\s*[\"']\w[^\"']*[\"']\s*:", text):
        cause = "has named fields in brackets, as in a JSON object; save only the list of points, or a CSV file"
        raise at_line(text.count("\n", 0, keyed.start()) + 1, cause)
    return Sheet(SPACES, _rows(text, decimal), [])
