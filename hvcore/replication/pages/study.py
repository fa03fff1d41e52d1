"""The first page of a study: a summary, its contents, and as many of its tables and figures as a reader can take in."""

import itertools
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from hvcore.replication.pages.entry import Entry, as_page, exhibit
from hvcore.replication.pages.parts import Part, timings_by_machine
from hvcore.replication.pages.words import MEANINGS, spaced, tally
from hvcore.replication.report.machines import FACTOR, median_speed_up
from hvcore.replication.report.markup import markdown_link, markdown_prose_table, markdown_table, markdown_text
from hvcore.replication.report.protocol import counted
from hvcore.replication.report.table import Grid, heading_of
from hvcore.replication.verdicts.answers import Answer, in_a_sentence
from hvcore.replication.verdicts.wording import listed

#: Tables and figures are shown on a study's first page only as long as it stays below this.
MOST_BYTES = 40_000
_LONGEST_TABLE = 8_000


def answer_table(answers: Sequence[Answer], start: str = "") -> str:
    """A row for each main claim. The links are for a page in the folder `start`, which ends with a slash."""
    archive = "../" * (start.count("/") + 1) + "archive/paper"

    def row(each: Answer) -> dict[str, str]:
        source = f" ({markdown_text(each.source)})" if each.source else ""
        answer = markdown_link(each.answer, each.link.removeprefix(start)) if each.link else each.answer
        archived = markdown_link(each.archived, f"{archive}/{each.study}/README.md")
        return {
            "Main claim": markdown_text(each.claim) + source,
            "Answer": f"**{answer}**",
            "At the published scale": archived if each.archived else "",
            "What was found": markdown_text(each.sentence),
            "Decided on": markdown_text(each.decided_on),
        }

    rows = list(map(row, answers))
    headings = [heading for heading in rows[0] if any(each[heading] for each in rows)]
    return markdown_prose_table(headings, [[each[heading] for heading in headings] for each in rows])


def extent(parts: Sequence[Part]) -> str:
    """How many tables and figures there are, such as "8 tables and 1 figure"."""
    kinds = Counter(part.kind for part in parts)
    return listed([counted(kinds[kind], kind) for kind in ("table", "figure") if kinds[kind]])


def findings(parts: Sequence[Part]) -> str:
    """A list of what the tables say of themselves."""
    return "\n".join(f"- {markdown_text(each)}" for each in dict.fromkeys(part.finding for part in parts) if each)


def _tallies(parts: Sequence[Part]) -> str:
    verdicts = [each for part in parts for each in part.verdicts]
    lines = []
    for is_reading, kind in itertools.product((False, True), ("claim", "cell")):
        if found := [each for each in verdicts if bool(each.reading_of) == is_reading and each.kind == kind]:
            subject = "Single claims" if kind == "claim" else "Published cells"
            lines.append(f"- {subject}{' under other readings' if is_reading else ''}: {tally(found)}.")
    return "\n".join(lines)


def _summary(about: Mapping[str, Any], scale: str, parts: Sequence[Part], answers: Sequence[Answer]) -> Iterator[str]:
    yield "## Summary"
    size = f"has {extent(parts)}, made at the scale *{markdown_text(scale)}*."
    if about["paper"]:
        paper = markdown_text(about["paper"])
        yield f"This is a replication of {paper}. It {size} The values marked *paper* in a table are its authors'."
    else:
        labels = [f"*{markdown_text(each)}*" for each in about["algorithms"]]  # which may have commas of their own
        subject = f" of {listed(labels)}" if labels else ""
        yield f"This study{subject} {size}"
    if answers:
        yield in_a_sentence([each.answer for each in answers])
        yield answer_table(answers, f"{parts[0].study}/")
    else:
        yield findings(parts)
    yield _tallies(parts)


def _contents(entries: Sequence[Entry]) -> Iterator[str]:
    yield "## Contents"
    links = [markdown_link(each.title, each.page) for each in entries]
    if not any(each.part.verdicts for each in entries):
        yield "\n".join(f"- {link}" for link in links)
        return
    rows = [[link, tally(each.part.claims), tally(each.part.cells)] for link, each in zip(links, entries, strict=True)]
    yield markdown_prose_table(["Table or figure", "Claims", "Published cells"], rows)
    yield "A claim or a cell has one of these verdicts:"  # here too, since a study may be built without the summary
    yield MEANINGS


def _section(entry: Entry) -> str:
    part = entry.part
    is_short = len(part.markdown) <= _LONGEST_TABLE
    blocks = [f"## {markdown_text(entry.title)}", *exhibit(entry, with_table=is_short)]
    blocks.append("\n".join(f"- {markdown_text(each.claim)}: *{spaced(each.verdict)}*." for each in part.claims))
    more = [*([] if is_short else ["the table"]), *(["the verdicts with their reasons"] if part.verdicts else [])]
    if more:
        blocks.append(f"[Its own page]({entry.page}) has {listed(more)}.")
    return as_page(blocks).rstrip()


def _telling(entries: Sequence[Entry], answers: Sequence[Answer]) -> list[Entry]:
    """The entries that test a main claim, beginning with those to which the answers lead, and then the figures."""
    led_to = {each.link.partition("/")[2] for each in answers}
    testing = [each for each in entries if any(claim.supports for claim in each.part.claims)]
    return sorted(testing, key=lambda each: (each.page not in led_to, each.part.kind != "figure"))


def _sections(entries: Sequence[Entry], answers: Sequence[Answer], room: int) -> list[str]:
    """All if they fit in so many bytes. If not, as many as do of those behind the main claims, or else of the first."""
    sections = {each.page: _section(each) for each in entries}
    sizes = {page: len(text.encode()) + len("\n\n") for page, text in sections.items()}
    if sum(sizes.values()) < room:
        return list(sections.values())
    telling = _telling(entries, answers)
    which = "the chief tables and figures behind the main claims" if telling else "the first tables and figures"
    note = f"Below are {which}. The contents lead to all the others."
    pages = [each.page for each in telling or entries]
    totals = itertools.accumulate(sizes[page] for page in pages)
    kept = {page for page, total in zip(pages, totals, strict=True) if total + len(note) + len("\n\n") < room}
    return [note, *(text for page, text in sections.items() if page in kept)] if kept else []


def _speed_rows(parts: Sequence[Part]) -> Iterator[list[str]]:
    for (_, machine), timings in timings_by_machine(parts).items():
        overall = median_speed_up(each.speed_up for each in timings)
        words = {name: word for part in parts if part.machine == machine for name, word in part.words.items()}
        for method in dict.fromkeys(each.method for each in timings):
            own = [each.speed_up for each in timings if each.method == method and each.speed_up.least]
            if overall and (median := median_speed_up(own)):
                fits = "yes" if 1 / FACTOR <= median / overall <= FACTOR else "no"
                name = words.get(method, heading_of(method))
                yield [machine or "This study", name, fits, f"{overall:.3g}", f"{median:.3g}", str(len(own))]


def _machines(parts: Sequence[Part]) -> list[str]:
    if not (rows := list(_speed_rows(parts))):
        return []
    headings = ["Source", "Method", f"Within a factor of {FACTOR}", "Machine factor", "The method's own", "Cells"]
    meaning = "A factor is the median of the published times over ours, among the tables of this study."
    return ["## Machine factors", meaning, markdown_table(Grid(headings, rows, labels=3))]


def study_page(about: Mapping[str, Any], scale: str, entries: Sequence[Entry], answers: Sequence[Answer]) -> str:
    """`<study>/README.md`. `about` has the study's `title`, its `paper` and its `algorithms`."""
    parts = [each.part for each in entries]
    opening = [f"# {markdown_text(about['title'])}", *_summary(about, scale, parts, answers), *_contents(entries)]
    closing = _machines(parts)
    room = MOST_BYTES - len(as_page(opening + closing).encode())
    return as_page([*opening, *_sections(entries, answers, room), *closing])
