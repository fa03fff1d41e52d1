"""Words in place of identifiers: headings, the names of cells, and counts of verdicts."""

import re
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence

from hvcore.replication.report.rules import OUTCOMES
from hvcore.replication.report.table import heading_of
from hvcore.replication.verdicts.rows import Verdict

_LONGEST_HEADING = 90
_LABEL = re.compile(r"(?:\w+ \w+, )?(?:Table|Figure) \w+")
# The value of such a key says what it is.
_SPEAKING_KEYS = ("algorithm", "problem")

_VERDICTS = {
    "reproduced": "it agrees, and the rule could have told otherwise",
    "inconclusive": "it agrees, but the rule is too wide to tell",
    "differs": "it does not agree",
    "not_comparable": "a definition or a setting cannot be recovered",
    "published_impossible": "the printed value breaks a bound computed here",
    "too_few_runs": "this scale has too few or too small runs",
}
_COUNTED = {"differs": "differing", "published_impossible": "impossible as published"}
_COUNTED |= {"too_few_runs": "with too few runs"}


def spaced(name: str) -> str:
    """An identifier with spaces for its underscores."""
    return name.replace("_", " ")


#: What each verdict says, as a list.
MEANINGS = "\n".join(f"- *{spaced(outcome)}*: {_VERDICTS[outcome]}." for outcome in OUTCOMES)


def title_of(name: str, caption: str) -> str:
    """For an entry without a `title`: its caption's first sentence if that is short and plain, or else its name."""
    first, *others = (each.rstrip(".") for each in re.split(r"(?<=\.) (?=[A-Z0-9])", " ".join(caption.split())))
    choices = [first]
    if others and _LABEL.fullmatch(first):
        choices.insert(0, f"{first}: {others[0]}")
    return next((each for each in choices if 0 < len(each) <= _LONGEST_HEADING and "_" not in each), heading_of(name))


def tally(verdicts: Iterable[Verdict]) -> str:
    """The count of each verdict that occurs, such as "25 reproduced, 6 differing"."""
    counts = Counter(each.verdict for each in verdicts)
    return ", ".join(f"{counts[name]:,} {_COUNTED.get(name, spaced(name))}" for name in OUTCOMES if counts[name])


def cell_names(cells: Sequence[Verdict], words: Mapping[str, str]) -> list[tuple[str, str]]:
    """Each cell's row and column, as its table prints them. What all the rows share is left out."""

    def worded(pair: str) -> str:
        key, _, value = pair.partition(" ")
        value = words.get(value, spaced(value))
        return value if key in _SPEAKING_KEYS else f"{words.get(key, heading_of(key))} {value}".strip()

    columns = [each.claim.partition(": ")[0] for each in cells]
    places = [each.claim.partition(": ")[2].split(", ") for each in cells]
    shared = set.intersection(*map(set, places)) if places else set()
    rows = [", ".join(map(worded, [pair for pair in place if pair not in shared] or place)) for place in places]
    return [(row, words.get(column, heading_of(column))) for row, column in zip(rows, columns, strict=True)]
