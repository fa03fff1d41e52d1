"""Optimisers' own files, whose comments say which columns are objectives and which points are feasible."""

import itertools
import math
import re
import warnings
from typing import NamedTuple

from hvcore.reading.errors import CHOOSE, FrontFileError, at_line
from hvcore.reading.numbers import is_number
from hvcore.reading.rows import Lines, Sheet

_PROPERTY = re.compile(r"\s*#\s*(?:NumberOf)?([\w.]+)\s*=\s*(.*?)\s*")
_DEB = re.compile(r"of (objectives|constraints|real_var|bits of bin_var) = (\d+)")
_COCO = re.compile(r"\s*%.*\bevaluations?\s*\|\s*(\d+) objectives")
_EVALUATIONS = re.compile(r"\s*//\s*NFE\s*=\s*(\d+)")
_GENERATION = re.compile(r"\s*# gen = (\d+)")
_DEFINITION = re.compile(r"(?:[\w.]*\.)?(\w+)\((.*)\)")

#: The least and the most that each constraint's column may hold.
Ranges = dict[int, tuple[float, float]]


class Declared(NamedTuple):
    """What a file says of its columns."""

    objectives: range
    feasible: Ranges


class Counts(NamedTuple):
    """The header of the MOEA Framework."""

    variables: int
    objectives: int
    constraints: int
    properties: dict[str, str]


def _heading(lines: Lines) -> list[str]:
    """The comments above the first row."""
    first = next((number for number, line in enumerate(lines.plain, 1) if line.strip()), math.inf)
    return [" ".join(line.split()) for number, line in lines.comments.items() if number < first]


def _framework_counts(lines: Lines) -> Counts | None:
    properties = {match[1]: match[2] for match in map(_PROPERTY.fullmatch, _heading(lines)) if match}
    counts = [properties.get(name, "0") for name in ("Variables", "Objectives", "Constraints")]
    if not all(map(str.isdecimal, counts)):
        return None
    variables, objectives, constraints = map(int, counts)
    return Counts(variables, objectives, constraints, properties) if objectives else None


def has_encoded_variables(lines: Lines) -> bool:
    """Whether the MOEA Framework's variables are there. The commas in a permutation do not divide cells."""
    counts = _framework_counts(lines)
    if counts is None or counts.variables == 0:
        return False
    words = next((line.split() for line in lines.plain if line.strip()), [])
    extra = len(words) - counts.variables - counts.objectives
    return extra in (0, counts.constraints) and all(map(is_number, words[counts.variables :]))


def without_odd_variables(lines: Lines, sheet: Sheet) -> Sheet:
    """COCO may write the variables of only some points."""
    counts = [int(match[1]) for match in map(_COCO.match, _heading(lines)) if match]
    if not counts or len({len(row.cells) for row in sheet.rows}) == 1:
        return sheet
    return sheet._replace(rows=[row._replace(cells=row.cells[: 1 + counts[0]]) for row in sheet.rows])


def _feasible_range(definition: str) -> tuple[float, float] | None:
    """Of a constraint such as `LessThanOrEqual(0.0,1.0E-10)`, whose last number is a tolerance."""
    match = _DEFINITION.fullmatch(definition)
    if match is None:
        return None
    relation, arguments = match.groups()
    numbers = [float(word) for word in re.findall(r"(?:^|,)\s*(-?\d+\.?\d*(?:[eE]-?\d+)?)\s*(?=,|$)", arguments)]
    bounds = 2 if relation == "Between" else 1
    if len(numbers) < bounds:
        return None
    low, high = numbers[0], numbers[bounds - 1]
    slack = numbers[bounds] if len(numbers) > bounds else 0.0
    return {
        "Equal": (low - slack, high + slack),
        "Between": (low - slack, high + slack),
        "LessThanOrEqual": (-math.inf, high + slack),
        "GreaterThanOrEqual": (low - slack, math.inf),
        "LessThan": (-math.inf, math.nextafter(high - slack, -math.inf)),
        "GreaterThan": (math.nextafter(low + slack, math.inf), math.inf),
    }.get(relation)


def _of_the_framework(counts: Counts, width: int, file: str) -> Declared | None:
    """Rows hold variables, objectives and constraints, and may lack the first or the last."""
    variables, objectives, constraints, properties = counts
    # Constraints are written from version 5 on, which decides where there are as many of them as variables.
    partial = [(0, constraints), (variables, 0)] if "Version" in properties else [(variables, 0), (0, constraints)]
    shapes = [(0, 0), (variables, constraints), *partial]
    fitting = [(before, after) for before, after in shapes if before + objectives + after == width]
    if not fitting:
        return None
    before, after = fitting[0]
    maximised = [k for k in range(1, objectives + 1) if "Maximize" in properties.get(f"Objective.{k}.Definition", "")]
    if maximised:
        listed = ",".join(map(str, maximised))
        said = f"the header maximises the objectives {listed}, which are read as they stand"
        warnings.warn(f"{file}: {said}; they need the option maximise, or --maximise-only {listed}", stacklevel=2)
    feasible = {}
    for k in range(after):
        if allowed := _feasible_range(properties.get(f"Constraint.{k + 1}.Definition", "")):
            feasible[before + objectives + k] = allowed
        else:
            warnings.warn(f"{file}: constraint {k + 1} is not checked, so points may be infeasible", stacklevel=2)
    return Declared(range(before, before + objectives), feasible)


def _of_deb(line: str, width: int) -> Declared | None:
    """Rows hold objectives, constraints, variables, bits, the violation, the rank and mostly the crowding distance."""
    counts = {name: int(count) for name, count in _DEB.findall(line)}
    if not 0 < counts.get("objectives", 0) <= width:
        return None
    violation = sum(counts.values())
    has_violation = "constr_violation" in line and width - violation in (2, 3)
    return Declared(range(counts["objectives"]), {violation: (0.0, 0.0)} if has_violation else {})


def declared_columns(lines: Lines, width: int, file: str) -> Declared | None:
    """From the header of the MOEA Framework, of Deb's NSGA-II or of COCO, if it fits rows of this width."""
    for line in _heading(lines):
        if declared := _of_deb(line, width):
            return declared
        match = _COCO.match(line)
        if match and 0 < int(match[1]) < width:
            return Declared(range(1, 1 + int(match[1])), {})
    counts = _framework_counts(lines)
    return _of_the_framework(counts, width, file) if counts else None


def check_guess(lines: Lines, guessed: int) -> None:
    """Refuse so many objectives if the comments speak against it."""
    if counts := _framework_counts(lines):
        if guessed != counts.objectives:
            stated = f"its header gives {counts.objectives} objectives"
            raise FrontFileError(f"has {guessed} columns of numbers, but {stated}; {CHOOSE}")
    elif guessed > 2:
        for number, line in lines.comments.items():
            if _EVALUATIONS.match(line):
                raise at_line(number, f"begins a runtime file, whose rows have the variables first; {CHOOSE}")


def is_history(lines: Lines) -> bool:
    """Whether the sets are stages of one run."""
    for pattern in (_EVALUATIONS, _GENERATION):
        stages = [int(match[1]) for match in map(pattern.match, lines.comments.values()) if match]
        rises = [earlier < later for earlier, later in itertools.pairwise(stages)]
        if sum(rises) > 0.75 * len(rises):
            return True
    return False
