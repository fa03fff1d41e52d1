"""The Markdown page of a study."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence

from hvcore.replication.pages.parts import Part, timings_by_machine
from hvcore.replication.report.machines import FACTOR, median_speed_up
from hvcore.replication.report.markup import markdown_table, markdown_text
from hvcore.replication.report.rules import OUTCOMES
from hvcore.replication.report.table import Grid
from hvcore.replication.verdicts.rows import Verdict

_MEANINGS = {
    "reproduced": "it agrees, and the rule could have told otherwise",
    "inconclusive": "it agrees, but the rule is too wide to tell",
    "differs": "it does not agree",
    "not_comparable": "a definition or a setting cannot be recovered",
    "published_impossible": "the printed value breaks a bound computed here",
    "too_few_runs": "this scale has too few or too small runs",
}
#: What each verdict says, as a list.
MEANINGS = "\n".join(f"- `{outcome}`: {_MEANINGS[outcome]}." for outcome in OUTCOMES)


def tally(verdicts: Iterable[Verdict]) -> str:
    """The count of each verdict that occurs."""
    counts = Counter(each.verdict for each in verdicts)
    return ", ".join(f"{counts[name]:,} `{name}`" for name in OUTCOMES if counts[name])


def _verdict_table(verdicts: Sequence[Verdict], subject: str) -> str:
    rows = [
        [each.claim, "" if each.published == each.claim else each.published, each.ours, each.verdict, each.reason]
        for each in verdicts
    ]
    return markdown_table(Grid([subject, "Paper", "Ours", "Verdict", "Reason"], rows, labels=5))


def _section(part: Part, links: Mapping[str, str], *, pictures: bool) -> list[str]:
    blocks = [f"## {part.name}", markdown_text(part.caption)]
    if part.kind == "table":
        blocks.append(part.markdown)
    elif pictures:
        blocks.append(f"![{part.name}]({part.name}.png)")
    if links:
        blocks.append(", ".join(f"[{markdown_text(words)}]({target})" for words, target in links.items()))
    if part.cells:
        blocks.append(f"Published cells: {tally(part.cells)}.")
    if notable := [each for each in part.cells if each.verdict in ("differs", "published_impossible")]:
        blocks.append(_verdict_table(notable, "Cell"))
    if part.claims:
        blocks.append(_verdict_table(part.claims, "Claim"))
    return blocks


def _speed_rows(parts: Sequence[Part]) -> Iterator[list[str]]:
    for (study, machine), timings in timings_by_machine(parts).items():
        overall = median_speed_up(each.speed_up for each in timings)
        for method in dict.fromkeys(each.method for each in timings):
            own = [each.speed_up for each in timings if each.method == method and each.speed_up.least]
            if overall and (median := median_speed_up(own)):
                fits = "yes" if 1 / FACTOR <= median / overall <= FACTOR else "no"
                yield [machine or study, method, fits, f"{overall:.3g}", f"{median:.3g}", str(len(own))]


def _machines(parts: Sequence[Part]) -> list[str]:
    if not (rows := list(_speed_rows(parts))):
        return []
    headings = ["Source", "Method", f"Within a factor of {FACTOR}", "Machine factor", "The method's own", "Cells"]
    meaning = "A factor is the median of the published times over ours, among the tables on this page."
    return ["## Machine factors", meaning, markdown_table(Grid(headings, rows, labels=3))]


def study_page(
    title: str,
    paper: str | None,
    scale: str,
    parts: Sequence[Part],
    links: Mapping[str, Mapping[str, str]],
    pictures: bool = True,
) -> str:
    """Every table and figure of a study, with its caption, its verdicts, and the links that are given for its id."""
    blocks = [f"# {markdown_text(title)}"]
    if paper:
        blocks.append(f"A replication of {markdown_text(paper)}. The values marked *paper* are its authors'.")
    blocks.append(f"Scale: {markdown_text(scale)}.")
    if any(part.verdicts for part in parts):  # here too, since a study may be built without the summary
        blocks += ["The verdicts are these:", MEANINGS]
    blocks += _machines(parts)
    for part in parts:
        blocks += _section(part, links[part.id], pictures=pictures)
    return "\n\n".join(blocks) + "\n"
