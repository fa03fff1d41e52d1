"""Optimisers' own files, which say which columns are objectives, which points count, and where a run ends."""

import bisect
import itertools
import math
import re
from collections.abc import Callable, Iterable
from typing import NamedTuple

from hvcore.reading.delimiters import SPACES
from hvcore.reading.errors import CHOOSE, FrontFileError, at_line
from hvcore.reading.numbers import is_number, number
from hvcore.reading.rows import Lines, Sheet, split_rows
from hvcore.reading.table import Table

_PROPERTY = re.compile(r"\s*#\s*(?:NumberOf)?([\w.]+)\s*=\s*(.*?)\s*")
_DEB = re.compile(r"of (objectives|constraints|real_var|bits of bin_var) = (\d+)")
_COCO = re.compile(r"\s*%.*\bevaluations?\s*\|\s*(\d+) objectives")
_EVALUATIONS = re.compile(r"\s*//\s*NFE\s*=\s*(\d+)")
_GENERATION = re.compile(r"\s*# gen = (\d+)")
_OF_OPTUNA = ("number", "state", "datetime_start", "params_.+", "(user|system)_attrs_.+")

#: Whether a point counts, by its cell in one column.
Rule = Callable[[str], bool]


class Declared(NamedTuple):
    """What a file says of its columns."""

    objectives: list[int]
    rules: dict[int, Rule | None]  #: by column, with None for a constraint of an unknown kind
    maximised: frozenset[int] = frozenset()


def _framework_header(comments: Iterable[str]) -> tuple[list[int], dict[str, str]] | None:
    """The MOEA Framework's counts of variables, objectives and constraints, and all its properties."""
    properties = {match[1]: match[2] for match in map(_PROPERTY.fullmatch, comments) if match}
    counts = [properties.get(name, "0") for name in ("Variables", "Objectives", "Constraints")]
    return (list(map(int, counts)), properties) if all(map(str.isdecimal, counts)) and int(counts[1]) else None


def framework_sheet(lines: Lines) -> Sheet | None:
    """The rows of a file of the MOEA Framework or Borg, in which a lone `#` ends each entry, even an empty one."""
    header = _framework_header(lines.comments.values())
    if not header and not any(map(_EVALUATIONS.match, lines.comments.values())):
        return None
    words = next((line.split() for line in lines.plain if line.strip()), [])
    # The commas in a permutation do not divide cells.
    sheet = split_rows(lines, SPACES if len(words) > 1 and is_number(words[-1]) and words[-2][-1] not in ",;" else None)
    first = next((i for i in itertools.count(1) if not lines.comments.get(i, "").startswith("#")), 0)
    starts = [row.line for row in sheet.rows]
    ends = [bisect.bisect(starts, i) for i, line in lines.comments.items() if i > first and line.strip() == "#"]
    return sheet._replace(ends=ends if ends[-1] == len(starts) else [*ends, len(starts)]) if ends else sheet


def tidied(sheet: Sheet, lines: Lines) -> Sheet:
    """The rows without the variables that COCO writes for only some, and with Optuna's two header rows as one."""
    rows = sheet.rows
    counts = [int(match[1]) for match in map(_COCO.match, lines.comments.values()) if match]
    if counts and len({len(row.cells) for row in rows}) > 1:
        return sheet._replace(rows=[row._replace(cells=row.cells[: 1 + counts[0]]) for row in rows])
    levels = list(zip(rows[0].cells, rows[1].cells, strict=False)) if len(rows) > 2 else []
    if ("number", "") in levels and {"value", "values"} & set(rows[0].cells):
        names = ["_".join(filter(None, pair)) for pair in levels]
        return sheet._replace(rows=[rows[0]._replace(cells=names, text=f"{rows[0].text}\n{rows[1].text}"), *rows[2:]])
    return sheet


def _framework_rule(definition: str) -> Rule | None:
    """The rule of a constraint such as `LessThanOrEqual(0.0,1.0E-10)`, whose last number is a tolerance."""
    relation, _, arguments = definition.removesuffix(")").partition("(")
    relation = relation.rpartition(".")[2]
    numbers = [float(word) for word in re.findall(r"(?:^|,)\s*(-?\d+\.?\d*(?:[eE]-?\d+)?)\s*(?=,|$)", arguments)]
    bounds = 2 if relation in ("Between", "Outside") else 1
    numbers += [0.0] * 3
    low, high = numbers[0] - numbers[bounds], numbers[bounds - 1] + numbers[bounds]
    # Each holds either within a closed range, or outside it.
    for within, outside, least, most in (
        ("Equal", "NotEqual", low, high),
        ("Between", "Outside", low, high),
        ("LessThanOrEqual", "GreaterThan", -math.inf, high),
        ("GreaterThanOrEqual", "LessThan", low, math.inf),
    ):
        if relation in (within, outside):
            return _range_rule(least, most, within=relation == within)
    return None


def _range_rule(least: float, most: float, *, within: bool = True) -> Rule:
    return lambda cell: not is_number(cell) or (least <= number(cell) <= most) == within


def _of_the_framework(counts: list[int], properties: dict[str, str], width: int) -> Declared | None:
    """The MOEA Framework's columns: variables, objectives and constraints, perhaps without the first or the last."""
    variables, objectives, constraints = counts
    # Constraints are written from version 5 on, which decides where there are as many of them as variables.
    partial = [(0, constraints), (variables, 0)] if "Version" in properties else [(variables, 0), (0, constraints)]
    for before, after in [(0, 0), (variables, constraints), *partial]:
        if before + objectives + after == width:
            own = list(range(before, before + objectives))
            larger = (
                at for k, at in enumerate(own, 1) if "Maximize" in properties.get(f"Objective.{k}.Definition", "")
            )
            definitions = {k: properties.get(f"Constraint.{k}.Definition", "Equal") for k in range(1, after + 1)}
            rules = {own[-1] + k: _framework_rule(definition) for k, definition in definitions.items()}
            return Declared(own, rules, frozenset(larger))
    return None


def _optuna_constraints_hold(cell: str) -> bool:
    """Whether a cell's value, or each in its list, is at most 0."""
    values = [cell] if is_number(cell) else re.split(r"[\s,\[\]()]+", cell)
    return "nan" not in values and all(number(each) <= 0 for each in values if is_number(each))


def _of_optuna(header: list[str]) -> Declared | None:
    """The columns of Optuna's trials. A lone `value` is a common name, so it needs more of Optuna's beside it."""
    names = [name.lower().replace(" ", "_") for name in header]

    def columns(pattern: str) -> list[int]:
        return [column for column, name in enumerate(names) if re.fullmatch(pattern, name)]

    values = columns("values_.*") or columns("value(_.+)?")
    several = bool(columns("values_.*"))
    if not values or (len(values) > 1 and not several) or sum(map(bool, map(columns, _OF_OPTUNA))) < 2 - several:
        return None
    rules: dict[int, Rule | None] = {}
    rules |= dict.fromkeys(columns("state"), lambda cell: cell.upper() not in ("PRUNED", "FAIL", "RUNNING", "WAITING"))
    rules |= dict.fromkeys(columns("(system_attrs_)?constraints([:_].+)?"), _optuna_constraints_hold)
    return Declared(values, rules)


def declared_columns(table: Table) -> Declared | None:
    """What a header of Optuna, Deb's NSGA-II, COCO or the MOEA Framework says, if it fits the table."""
    if table.header:
        return _of_optuna(table.header)
    for line in table.comments.values():
        # Deb's rows hold objectives, constraints, variables, bits, the violation, the rank and mostly the crowding.
        counts = {name: int(count) for name, count in _DEB.findall(" ".join(line.split()))}
        if 0 < counts.get("objectives", 0) <= table.width:
            violation = sum(counts.values())
            has_violation = "constr_violation" in line and table.width - violation in (2, 3)
            return Declared(list(range(counts["objectives"])), {violation: _range_rule(0, 0)} if has_violation else {})
        if (match := _COCO.match(line)) and 0 < int(match[1]) < table.width:
            return Declared(list(range(1, 1 + int(match[1]))), {})
    header = _framework_header(table.comments.values())
    return _of_the_framework(*header, table.width) if header else None


def check_guess(comments: dict[int, str], guessed: int) -> None:
    """Refuse so many objectives if the comments speak against it."""
    if header := _framework_header(comments.values()):
        if guessed != (stated := header[0][1]):
            raise FrontFileError(
                f"has {guessed} columns of numbers, but its header gives {stated} objectives; {CHOOSE}"
            )
    elif guessed > 2 and (stages := [line for line, text in comments.items() if _EVALUATIONS.match(text)]):
        raise at_line(stages[0], f"begins a runtime file, whose rows have the variables first; {CHOOSE}")


def is_history(comments: dict[int, str]) -> bool:
    """Whether the comments say that the sets are stages of one run."""
    for pattern in (_EVALUATIONS, _GENERATION):
        stages = [int(match[1]) for match in map(pattern.match, comments.values()) if match]
        rises = [earlier < later for earlier, later in itertools.pairwise(stages)]
        if sum(rises) > 0.75 * len(rises):
            return True
    return False
