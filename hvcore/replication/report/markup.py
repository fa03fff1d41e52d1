"""Plain text and grids as Markdown, LaTeX, HTML and reStructuredText. Text always stays text."""

import html
import math
import re
from collections.abc import Callable, Sequence

from tabulate import tabulate

from hvcore.replication.report.table import Grid

_LATEX = {character: f"\\{character}" for character in "&%$#_{}"} | {
    "\\": r"\textbackslash{}",
    "~": r"\textasciitilde{}",
    "^": r"\textasciicircum{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "|": r"\textbar{}",
    # At the start of a row these would be read as arguments of the line break before it.
    "[": "{[}",
    "*": "{*}",
    "\N{MINUS SIGN}": "$-$",
    "\N{ALMOST EQUAL TO}": r"$\approx$",
    "\N{LESS-THAN OR EQUAL TO}": r"$\leq$",
    "\N{GREATER-THAN OR EQUAL TO}": r"$\geq$",
    "\N{INFINITY}": r"$\infty$",
    "\N{DAGGER}": r"$^\dagger$",
    '"': r"\texttt{\char34}",
}
# Labels such as (mu + lambda) are common, and pdfLaTeX has Greek letters only in mathematics.
_GREEK = "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau phi chi psi omega"
_CAPITALS = "Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega"
_LATEX |= {html.unescape(f"&{name};"): f"$\\{name}$" for name in f"{_GREEK} {_CAPITALS}".split()}

_CHARACTERS_IN_A_COLUMN = 66
_ROWS_ON_A_PAGE = 48

# An underscore inside a word, as in most names, means nothing in Markdown.
_MARKDOWN = re.compile(r"[\\`*\[\]<>|&~$#]|(?<![^\W_])_|_(?![^\W_])")


def _one_line(text: str) -> str:
    return " ".join(text.split())


def markdown_text(text: str) -> str:
    """Text that is safe in a heading, a paragraph or a table's cell."""
    return _MARKDOWN.sub(r"\\\g<0>", _one_line(text))


def latex_text(text: str) -> str:
    """Text that needs no package."""
    return "".join(_LATEX.get(character, character) for character in _one_line(text))


def csv_text(text: str) -> str:
    """Text that a spreadsheet will not take for a formula."""
    return f"'{text}" if text.lstrip().startswith(tuple("=+-@")) else text


def rst_text(text: str) -> str:
    """Text for the captions of Snakemake's report."""
    return re.sub(r"[!-/:-@\[-`{-~]", r"\\\g<0>", _one_line(text))


def _alignments(grid: Grid) -> list[str]:
    return ["left"] * grid.labels + ["right"] * (len(grid.headings) - grid.labels)


def _rows(grid: Grid, escape: Callable[[str], str], bold: str) -> list[list[str]]:
    """A grid's rows, ready to print. `bold` is a format for a bold cell."""
    return [
        [bold.format(escape(text)) if (i, j) in grid.bold else escape(text) for j, text in enumerate(row)]
        for i, row in enumerate(grid.rows)
    ]


def markdown_table(grid: Grid) -> str:
    """A pipe table, padded so that it can be read as plain text too."""
    headings = [markdown_text(text) for text in grid.headings]
    rows = _rows(grid, markdown_text, "**{}**")
    return tabulate(rows, headings, "pipe", colalign=_alignments(grid), disable_numparse=True)


def markdown_prose_table(headings: Sequence[str], rows: Sequence[Sequence[str]]) -> str:
    """A pipe table whose cells are Markdown already. Padding would make each as long as the longest sentence."""
    return "\n".join(f"| {' | '.join(row)} |" for row in [headings, ["---"] * len(headings), *rows])


def markdown_link(words: str, target: str) -> str:
    """A link whose words stay text."""
    return f"[{markdown_text(words)}]({target})"


def _latex_parts(grid: Grid) -> tuple[str, list[str], list[str]]:
    """The columns, the head and the rows. Headings are stacked at their commas, to keep the table narrow."""
    sides = [side[0] for side in _alignments(grid)]
    stacked = [r"\\".join(map(latex_text, re.split(r"(?<=[,:]) ", heading))) for heading in grid.headings]
    head = " & ".join(rf"\shortstack[{side}]{{{text}}}" for side, text in zip(sides, stacked, strict=True))
    rows = [" & ".join(row) + r" \\" for row in _rows(grid, latex_text, r"\textbf{{{}}}")]
    if grid.footers:
        rows[-grid.footers] = r"\midrule " + rows[-grid.footers]
    return "".join(sides), ["\\toprule", head + r" \\", "\\midrule"], rows


def latex_table(grid: Grid, caption: str, label: str) -> str:
    """A table that may run over pages."""
    columns, head, rows = _latex_parts(grid)
    lines = [
        "% Needs the packages booktabs and longtable.",
        r"{\footnotesize\setlength{\tabcolsep}{3pt}",
        rf"\begin{{longtable}}{{{columns}}}",
        rf"\caption{{{latex_text(caption)}}}\label{{{label}}} \\",
        *head,
        r"\endfirsthead",
        *head,
        r"\endhead",
        *rows,
        r"\bottomrule",
        r"\end{longtable}}",
    ]
    return "\n".join(lines) + "\n"


def latex_float(grid: Grid, caption: str, label: str) -> str:
    """A table as floats for a paper in two columns: in one column if it is narrow, and shrunk if it is too wide."""
    columns, head, rows = _latex_parts(grid)
    width = sum(max(map(len, column)) + 2 for column in zip(grid.headings, *grid.rows, strict=True))
    environment = "table" if width <= _CHARACTERS_IN_A_COLUMN else "table*"
    length = math.ceil(len(rows) / math.ceil(len(rows) / _ROWS_ON_A_PAGE)) if rows else 1
    lines = ["% Needs the packages booktabs and graphicx."]
    for start in range(0, len(rows), length):
        continued = rf"\caption{{Table~\ref{{{label}}}, continued.}}"
        lines += [
            rf"\begin{{{environment}}}[tp]",
            continued if start else rf"\caption{{{latex_text(caption)}}}\label{{{label}}}",
            r"\smallskip\centering\footnotesize\setlength{\tabcolsep}{3pt}",
            r"\resizebox{\ifdim\width>\linewidth\linewidth\else\width\fi}{!}{%",
            rf"\begin{{tabular}}{{{columns}}}",
            *head,
            *rows[start : start + length],
            r"\bottomrule",
            r"\end{tabular}}",
            rf"\end{{{environment}}}",
        ]
    return "\n".join(lines) + "\n"


def _html_block(grid: Grid, caption: str) -> str:
    rows = _rows(grid, html.escape, "<b>{}</b>")
    headings = [html.escape(text) for text in grid.headings]
    table = tabulate(rows, headings, "unsafehtml", colalign=_alignments(grid), disable_numparse=True)
    return f"<p>{html.escape(caption)}</p>\n{table}\n"


def html_table(grid: Grid, caption: str, title: str, *further: tuple[Grid, str]) -> str:
    """A table as a page of its own, with any further grids and their captions."""
    style = "body{font:14px sans-serif}table{border-collapse:collapse}td,th{padding:3px 9px;border-top:1px solid #ccc}"
    style += "td[style*=right]{white-space:nowrap}"  # or a number may break at its exponent's sign
    head = f'<!doctype html>\n<meta charset="utf-8">\n<title>{html.escape(title)}</title>\n<style>{style}</style>'
    return f"{head}\n" + "".join(_html_block(*each) for each in [(grid, caption), *further])
