"""The page of one table or figure: the thing itself, its files, and every verdict on it."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from hvcore.replication.pages.parts import Part
from hvcore.replication.pages.words import cell_names, spaced, tally
from hvcore.replication.report.markup import markdown_link, markdown_prose_table, markdown_text
from hvcore.replication.runs.folders import ENTRY_PAGES
from hvcore.replication.verdicts.rows import Verdict

_NOTABLE = {"differs": "Cells that differ", "published_impossible": "Cells that are impossible as published"}


class Entry(NamedTuple):
    """A table or a figure as the pages show it. Paths start from its study's folder."""

    part: Part
    title: str
    files: Mapping[str, str]  #: the path of each file behind it, by the words for its link
    picture: str | None

    @property
    def page(self) -> str:
        """The path of its own page."""
        return f"{ENTRY_PAGES}/{self.part.name}.md"


def exhibit(entry: Entry, to_study: str = "", *, with_table: bool = True) -> Iterator[str]:
    """The caption, the table or picture, and the links to its files. `to_study` leads to the study's folder."""
    label, _, rest = entry.part.caption.partition(". ")
    yield markdown_text(rest if entry.title.startswith(f"{label}:") else entry.part.caption)  # the heading has it
    if with_table:
        yield entry.part.markdown
    if entry.picture:
        yield f"!{markdown_link(entry.title, to_study + entry.picture)}"
    yield ", ".join(markdown_link(words, to_study + path) for words, path in entry.files.items())


def _claim(claim: Verdict) -> str:
    published = "" if claim.published == claim.claim else claim.published
    facts = {"Where the paper says it": claim.source, "Published": published, "Ours": claim.ours, "Why": claim.reason}
    lines = [f"- **{markdown_text(claim.claim)}**: *{spaced(claim.verdict)}*."]
    lines += [f"  - {name}: {markdown_text(text).rstrip('.')}." for name, text in facts.items() if text]
    return "\n".join(lines)


def _cells(part: Part) -> Iterator[str]:
    """The cells that do not agree, in groups that have one cause."""
    yield f"## Published cells\n\n{tally(part.cells)}."
    names = cell_names(part.cells, part.words)
    for verdict, heading in _NOTABLE.items():
        groups: dict[str, list[list[str]]] = {}
        for name, cell in zip(names, part.cells, strict=True):
            if cell.verdict == verdict:
                texts = (*name, cell.published, cell.ours, cell.reason.removesuffix(cell.cause))
                groups.setdefault(cell.cause, []).append(list(map(markdown_text, texts)))
        if groups:
            yield f"### {heading}"
        for cause, rows in groups.items():
            yield markdown_text(cause)
            yield markdown_prose_table(["Row", "Column", "Paper", "Ours", "Why"], rows)


def as_page(blocks: Sequence[str]) -> str:
    """Blocks of Markdown as a file's text, without those that are empty."""
    return "\n\n".join(filter(None, blocks)) + "\n"


def entry_pages(study_title: str, entries: Sequence[Entry]) -> Iterator[tuple[Entry, str]]:
    """Each entry with its page, which leads back to the study and on to its neighbours."""
    for place, entry in enumerate(entries):
        ways = [markdown_link(study_title, "../README.md")]
        for word, other in (("Previous", place - 1), ("Next", place + 1)):
            if 0 <= other < len(entries):
                ways.append(f"{word}: {markdown_link(entries[other].title, f'../{entries[other].page}')}")
        blocks = [f"# {markdown_text(entry.title)}", *exhibit(entry, "../")]
        if entry.part.claims:
            blocks += ["## Claims", "\n".join(map(_claim, entry.part.claims))]
        if entry.part.cells:
            blocks += _cells(entry.part)
        yield entry, as_page([*blocks, " \N{MIDDLE DOT} ".join(ways)])
