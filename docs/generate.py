"""Bring the generated parts of the manual up to date. `make docs` runs it.

Each part stands between a comment that names it and `<!-- end -->`.
"""

import re
import subprocess
import sys
from collections.abc import Callable, Iterator
from functools import cache, partial
from pathlib import Path

import pandas as pd
import yaml

from hvcore.base.files import write_text
from hvcore.replication.pages.study import answer_table
from hvcore.replication.report.markup import markdown_link, markdown_prose_table, markdown_table, markdown_text
from hvcore.replication.report.rules import OUTCOMES
from hvcore.replication.report.table import Grid
from hvcore.replication.runs.formats import RECORDS, read_versioned
from hvcore.replication.verdicts.answers import Answer, in_a_sentence
from workflow.benchmark import report
from workflow.benchmark.works import GOALS, record_files

ROOT = Path(__file__).resolve().parents[1]
ARCHIVE = ROOT / "results" / "archive" / "paper"
RACES = ROOT / "results" / "archive" / "peers"

_PART = re.compile(r"<!-- (?!end )(.+?) -->.*?<!-- end -->", re.S)


@cache
def _verdicts() -> pd.DataFrame:
    return pd.read_csv(ARCHIVE / "verdicts.csv", dtype=str, keep_default_na=False)


def _rows(artefact: str, claim: str) -> pd.DataFrame:
    rows = _verdicts()
    rows = rows[rows["artefact"].str.match(artefact) & rows["claim"].str.match(claim)]
    if rows.empty:
        raise ValueError(f"verdicts.csv has no row for {artefact} {claim}")
    return rows


def count(outcome: str, artefact: str, claim: str = "") -> str:
    """So many of so many, among the rows whose artefact and claim begin with these patterns."""
    rows = _rows(artefact, claim)
    return f"{(rows['verdict'] == outcome).sum():,} of {len(rows):,}"


def figure(artefact: str, claim: str) -> str:
    """Our figure for one claim: the first number that its reason gives as a result."""
    (reason,) = _rows(artefact, claim)["reason"]
    return f"{float(re.findall(r'cells? is (.+?), ', reason)[0]):.3g}"


def rejected(artefact: str, control: str = "") -> str:
    """So many of so many wrong candidates."""
    rows = pd.read_csv(ARCHIVE / "controls.csv")
    rows = rows[rows["artefact"].str.match(artefact) & rows["control"].str.match(control)]
    return f"{rows['rejected'].sum():,} of {rows['candidates'].sum():,}"


def verdict_table() -> str:
    """The count of each verdict by study, for claims and for cells, without the further readings."""
    first = _verdicts()[_verdicts()["reading_of"] == ""]
    groups = [first["artefact"].str.partition("/")[0], first["kind"] + "s"]
    counts = pd.crosstab(groups, first["verdict"]).reindex(columns=list(OUTCOMES), fill_value=0)
    rows = [[*key, *(f"{each:,}" for each in row)] for key, *row in counts.itertuples()]
    return f"\n\n{markdown_table(Grid(['Study', 'Of', *OUTCOMES], rows, 2))}\n\n"


@cache
def _answers() -> dict[str, list[Answer]]:
    """Each study's answers, with links that start from `docs`."""
    rows = pd.read_csv(ARCHIVE / "answers.csv", keep_default_na=False).reindex(columns=Answer._fields, fill_value="")
    rows["link"] = [link and f"../{ARCHIVE.relative_to(ROOT).as_posix()}/{link}" for link in rows["link"]]
    return {str(study): list(map(Answer._make, own.to_numpy())) for study, own in rows.groupby("study", sort=False)}


def _papers() -> dict[str, str]:
    """The title of each study that replicates a paper."""
    studies = {name: yaml.safe_load((ROOT / "config" / "studies" / f"{name}.yaml").read_bytes()) for name in _answers()}
    return {name: each["title"] for name, each in studies.items() if "paper" in each}


def answers(study: str = "") -> str:
    """A study's main claims with their answers. Without a study, a row for each paper."""
    if study:
        return f"\n\n{answer_table(_answers()[study])}\n\n"
    rows = []
    for name, title in _papers().items():
        chief, *_ = own = _answers()[name]
        page = markdown_link(title, f"{ARCHIVE.relative_to(ROOT).as_posix()}/{name}/README.md")
        counts = in_a_sentence([each.answer for each in own])
        rows.append([page, markdown_text(chief.claim), f"**{chief.answer}**", counts])
    return f"\n\n{markdown_prose_table(['Paper', 'Its chief claim', 'Answer', 'In all'], rows)}\n\n"


def answer_counts() -> str:
    """The answers to all the papers' main claims, counted in a sentence."""
    return in_a_sentence([each.answer for name in _papers() for each in _answers()[name]])


def cost_table() -> str:
    """The processor hours of each study."""
    rows = []
    for study in sorted((ARCHIVE / "records").iterdir()):
        spent = {path.stem: read_versioned(path, RECORDS)["processor_seconds"] for path in sorted(study.glob("*.json"))}
        hours = {name: sum(each.values()) / 3600 for name, each in spent.items()}
        longest = max(hours, key=hours.__getitem__)
        rows.append([study.name, longest, f"{sum(hours.values()):.2f}", f"{hours[longest]:.2f}"])
    headings = ["Study", "Longest experiment", "Hours in all", "Hours of the longest"]
    return f"\n\n{markdown_table(Grid(headings, rows, 2))}\n\n"


def rule_graph() -> str:
    """Snakemake's own graph, without the edges that a longer path implies."""
    command = [sys.executable, "-m", "snakemake", "archive", "--forceall", "--rulegraph", "mermaid-js", "--config"]
    command += ["scale=ci", "only=[r2hca/table_3, r2hca/figure_5, thesis/p7_figure_7]"]  # these use every rule
    drawn = subprocess.run(command, cwd=ROOT, check=True, capture_output=True, text=True).stdout
    names = dict(re.findall(r"(id\d+)\[(\w+)\]", drawn))
    edges = sorted((names[start], names[end]) for start, end in re.findall(r"(id\d+) --> (id\d+)", drawn))

    def beyond(rule: str) -> Iterator[str]:
        for following in (end for start, end in edges if start == rule):
            yield from (end for start, end in edges if start == following)
            yield from beyond(following)

    lines = "".join(f"  {start} --> {end}\n" for start, end in edges if end not in beyond(start))
    return f"\n\n```mermaid\nflowchart LR\n{lines}```\n\n"


@cache
def _cells() -> pd.DataFrame:
    return report.all_cells(record_files(RACES))


def race_table(make: Callable[[pd.DataFrame], Grid]) -> str:
    """One of the benchmark's tables, from its archived records."""
    return f"\n\n{markdown_table(make(_cells()))}\n\n"


def race_circumstances() -> str:
    """The processor and the packages' versions."""
    return markdown_text("{}, with {}".format(*report.circumstances(record_files(RACES)[0])))


def ratio(work: str, objectives: str) -> str:
    """The geometric mean on the grid, for the goal that has this number of objectives."""
    (goal,) = (each for each in GOALS if each.work == work and int(objectives) in each.objectives)
    mean, _ = report.mean_and_worst(report.cells_of(goal, _cells(), "grid"))
    return mean


def cells_behind() -> str:
    """So many of so many."""
    return f"{(_cells()['ratio'] < 1).sum():,} of {len(_cells()):,}"


def limits_table(word: str) -> str:
    """The table of the archived limits whose heading has this word."""
    _, *sections = (RACES / "limits.md").read_text("utf-8").split("\n## ")
    (table,) = (table for heading, _, table in (each.partition("\n") for each in sections) if word in heading)
    return f"\n\n{table.strip()}\n\n"


_MAKERS: dict[str, Callable[..., str]] = {"verdicts": verdict_table, "costs": cost_table, "rules": rule_graph}
_MAKERS |= {"answers": answers, "answer_counts": answer_counts, "figure": figure, "rejected": rejected}
_MAKERS |= {"races": partial(race_table, report.summary), "confirmation": partial(race_table, report.confirmation)}
_MAKERS |= {"raced": race_circumstances, "ratio": ratio, "behind": cells_behind, "limits": limits_table}
_MAKERS |= {outcome: partial(count, outcome) for outcome in OUTCOMES}


def refreshed(text: str) -> str:
    """A page with each generated part made again."""

    def remade(part: re.Match[str]) -> str:
        name, *arguments = part[1].split()
        return f"<!-- {part[1]} -->{_MAKERS[name](*arguments)}<!-- end -->"

    return _PART.sub(remade, text)


if __name__ == "__main__":
    for page in [ROOT / "README.md", *ROOT.glob("docs/*.md")]:
        write_text(page, refreshed(page.read_text("utf-8")))
