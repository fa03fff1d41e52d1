"""Spelling out a comparison's `population`, `evaluations` and `variables`, which may depend on the instance."""

from hvcore.base.names import nearest
from hvcore.core.problems.names import PROBLEMS
from hvcore.replication.config.documents import Document, Key
from hvcore.replication.runs.model import Settings
from hvcore.replication.runs.titles import listed, problem_title

_UNITS = {"population": "members", "evaluations": "evaluations"}
_DEFAULT = "default"


def _by_text(values: Settings) -> Settings:
    return {str(name): _by_text(value) if isinstance(value, dict) else value for name, value in values.items()}


def _check_keys(document: Document, here: Key, values: Settings, problems: list[str]) -> None:
    for name, value in values.items():
        if name in problems:
            _check_keys(document, (*here, name), value if isinstance(value, dict) else {}, [])
        elif not name.isdecimal() and name != _DEFAULT:
            choices = (
                f"a problem or {_DEFAULT}. {nearest(name, [_DEFAULT, *problems])}" if problems else f"or {_DEFAULT}"
            )
            raise document.mistake((*here, name), f"must be a number of objectives, {choices}")
        elif isinstance(value, dict):
            raise document.mistake((*here, name), "must be a whole number. Only a problem's value may be a mapping")


def _found(values: Settings, cell: Settings) -> tuple[tuple[str, ...], int] | None:
    """A cell's value with the keys that lead to it: its problem's, or else its objectives', or else the default."""
    problem, count = cell["problem"], str(cell["objectives"])
    if isinstance(own := values.get(problem), int):
        return (problem,), own
    for start, within in (((problem,), own or {}), ((), values)):
        for name in (count, _DEFAULT):
            if name in within:
                return (*start, name), within[name]
    return None


def spell_budgets(document: Document, here: Key, settings: Settings, cells: list[Settings], own: Settings) -> Settings:
    """The special cases for the sizes that vary, which leave the `settings`. `own` has the study's own problems."""
    general: Settings = {}
    of_instances: Settings = {}
    for name in (each for each in (*_UNITS, "variables") if isinstance(settings.get(each), dict)):
        values = _by_text(settings.pop(name))
        _check_keys(document, (*here, name), values, [*own, *PROBLEMS])
        for cell in cells:
            count = cell["objectives"]
            if not (found := _found(values, cell)):
                if name not in _UNITS:  # a problem has its own number of variables
                    continue
                message = f"has no value for the {count} objectives of {cell['problem']}, and no {_DEFAULT}"
                raise document.mistake((*here, name), message)
            keys, value = found
            cases, case, where = general, f"objectives_{count}", {"objectives": count}
            if keys[0] == cell["problem"]:
                cases, case, where = of_instances, f"instance_{cell['problem']}_{count}", cell
            cases.setdefault(case, {"where": where, "settings": {}})["settings"][name] = value
            document.written_as[*here[:-1], "experiments", "runs", "special", case, "settings", name] = (
                *here,
                name,
                *keys,
            )
    return general | of_instances


def _by_objectives(sizes: dict[int, int], unit: str) -> str:
    if len(set(sizes.values())) == 1:
        return f"{min(sizes.values()):,} {unit}"
    counts = sorted(sizes)
    return f"{' / '.join(f'{sizes[count]:,}' for count in counts)} {unit} in {' / '.join(map(str, counts))} objectives"


def _in_words(given: int | Settings, unit: str, cells: list[Settings]) -> str:
    if not isinstance(given, dict):
        return f"{given:,} {unit}"
    values = _by_text(given)
    sizes: dict[str, dict[int, int]] = {}
    for cell in cells:
        found = _found(values, cell)
        assert found is not None
        sizes.setdefault(cell["problem"] if cell["problem"] in values else "", {})[cell["objectives"]] = found[1]
    usual = sizes.pop("", {})
    named: dict[str, list[str]] = {}
    for problem, own in sizes.items():
        named.setdefault(_by_objectives(own, unit), []).append(
            problem_title(problem) if problem in PROBLEMS else problem
        )
    apart = "; ".join(f"{words} on {listed(problems)}" for words, problems in named.items())
    if not usual:
        return apart
    return _by_objectives(usual, unit) + (f" (but {apart})" if apart else "")


def describe_budgets(given: Settings, cells: list[Settings]) -> str:
    """The population and the evaluations, as a sentence."""
    members, evaluations = (_in_words(given[name], unit, cells) for name, unit in _UNITS.items())
    return f"A run has {members}, and {evaluations}."
