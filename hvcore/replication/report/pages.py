"""The Markdown pages of a scale: one for each study, and a summary."""

import re
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from hvcore.replication.report.layout import Grid
from hvcore.replication.report.markup import markdown_table, markdown_text
from hvcore.replication.report.rules import OUTCOMES
from hvcore.replication.report.verdicts import Verdict

_MEANINGS = {
    "reproduced": "a mean is within 3 standard errors plus rounding, or a claim passes its test",
    "differs": "it is not, or does not",
    "not_comparable": "seconds on other hardware, or a setting that cannot be recovered",
    "published_impossible": "the printed value breaks a bound computed here",
    "too_few_runs": "this scale cannot decide it",
}


@dataclass(frozen=True)
class Part:
    """All that the pages and the check need to know of one table or figure."""

    id: str
    kind: str
    caption: str
    markdown: str  #: the table, or empty for a figure
    timed: list[str]
    cells: list[Verdict]
    claims: list[Verdict]

    @classmethod
    def from_dict(cls, content: dict[str, Any]) -> "Part":
        """The inverse of `dataclasses.asdict`, after a trip through JSON."""
        verdicts: dict[str, Any] = {name: [Verdict(*row) for row in content[name]] for name in ("cells", "claims")}
        return cls(**(content | verdicts))

    @property
    def name(self) -> str:
        """The id without its study."""
        return self.id.partition("/")[2]

    @property
    def verdicts(self) -> list[Verdict]:
        """Those on cells, then those on claims."""
        return self.cells + self.claims


def reading_order(identity: str) -> list[Any]:
    """A sort key that keeps a chapter's tables before its figures, and `figure_2` before `figure_10`."""
    words = identity.replace("table", "0table").replace("figure", "1figure").replace("extra", "2extra")
    return [int(piece) if piece.isdigit() else piece for piece in re.split(r"(\d+)", words)]


def _counts(verdicts: Iterable[Verdict]) -> list[int]:
    counts = Counter(each.verdict for each in verdicts)
    return [counts[outcome] for outcome in OUTCOMES]


def _verdict_table(verdicts: Sequence[Verdict], subject: str) -> str:
    rows = [[each.claim, each.published, each.ours, each.verdict, each.reason] for each in verdicts]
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
        tally = zip(_counts(part.cells), OUTCOMES, strict=True)
        blocks.append("Published cells: " + ", ".join(f"{count} `{name}`" for count, name in tally if count) + ".")
    if notable := [each for each in part.cells if each.verdict in ("differs", "published_impossible")]:
        blocks.append(_verdict_table(notable, "Cell"))
    if part.claims:
        blocks.append(_verdict_table(part.claims, "Claim"))
    return blocks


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
    blocks.append(f"Scale: {markdown_text(scale)}. The [summary](../README.md) explains the verdicts.")
    for part in sorted(parts, key=lambda part: reading_order(part.id)):
        blocks += _section(part, links[part.id], pictures=pictures)
    return "\n\n".join(blocks) + "\n"


def summary_page(
    scale: str, titles: Mapping[str, str], parts: Sequence[Part], sources: Sequence[dict[str, Any]]
) -> str:
    """The counts of verdicts by study, and where the records came from."""
    rows = []
    for study in titles:
        own = [part for part in parts if part.id.partition("/")[0] == study]
        kinds = Counter(part.kind for part in own)
        numbers = [kinds["table"], kinds["figure"], *_counts(each for part in own for each in part.verdicts)]
        rows.append([study, *map(str, numbers)])
    machines = dict.fromkeys(
        f"- hvcore {each['packages']['hvcore']} (commit {(each['commit'] or 'unknown')[:10]}), "
        f"numba {each['packages']['numba']}, {markdown_text(each['processor'])}"
        for each in sources
    )
    blocks = [
        f"# Results at scale {markdown_text(scale)}",
        "\n".join(f"- [{markdown_text(title)}]({study}/README.md)" for study, title in titles.items()),
        markdown_table(Grid(["Study", "Tables", "Figures", *OUTCOMES], rows, labels=1)),
        "Each published cell and claim has a row in [verdicts.csv](verdicts.csv):",
        "\n".join(f"- `{outcome}`: {_MEANINGS[outcome]}." for outcome in OUTCOMES),
        "The records come from the following. [manifest.json](manifest.json) has the details.",
        "\n".join(machines),
    ]
    return "\n\n".join(blocks).rstrip() + "\n"
