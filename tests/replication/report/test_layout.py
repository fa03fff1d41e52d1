import pandas as pd
from docutils.core import publish_doctree

from hvcore.replication.report import markup, plot
from hvcore.replication.report.layout import lay_out
from hvcore.replication.report.table import Column, Grid, Table

NASTY = r"my_algo & 50% | <b> *x* _y_ $\z$ [a](b) `c` #1 ~^{}"


def table(algorithms):
    rows = [{"size": 1, "algorithm": name, "mean": 2.0, "sign": "worse", "more": name == "b"} for name in algorithms]
    column = Column("mean", "", ".1f", sign="sign", bound="more")
    return Table(pd.DataFrame(rows), ["size", "algorithm"], {"size": "Size"}, [column], across=["algorithm"])


PUBLISHED = [{"size": "1", "algorithm": "a", "mean": "1.50e0", "sign": "better"}]
SIGNS = "+/\N{MINUS SIGN}/\N{ALMOST EQUAL TO}"


def test_published_values_stand_beside_ours_as_printed():
    grid = lay_out(table("ab"), PUBLISHED, {"a": "A"}, ())
    assert grid.headings == ["Size", "A: ours", "A: paper", "b"]
    assert grid.rows == [
        ["1", "2.0 \N{MINUS SIGN}", "1.50e0 +", "> 2.0 \N{MINUS SIGN}"],
        [SIGNS, "0/1/0", "1/0/0", "0/1/0"],
    ]


def test_in_a_wide_table_they_stand_below():
    grid = lay_out(table("abcde"), PUBLISHED, {}, ())
    assert grid.headings == ["Size", "Source", *"abcde"]
    assert grid.rows[1] == ["", "paper", "1.50e0 +", "", "", "", ""]


def test_text_stays_text():
    grid = Grid([NASTY], [[NASTY]], 1)
    assert markup.markdown_text(NASTY) == r"my_algo \& 50% \| \<b\> \*x\* \_y\_ \$\\z\$ \[a\](b) \`c\` \#1 \~^{}"
    assert markup.markdown_table(grid).count(markup.markdown_text(NASTY)) == 2
    assert markup.latex_text(r"a_b & 5% $\z$ #{}") == r"a\_b \& 5\% \$\textbackslash{}z\$ \#\{\}"
    assert markup.latex_table(grid, NASTY, "tab:a").count(markup.latex_text(NASTY)) == 4
    assert "<b>" not in markup.html_table(grid, NASTY, NASTY)
    assert publish_doctree(markup.rst_text(NASTY)).astext() == NASTY


def test_a_legend_takes_any_label_and_a_figure_repeats_exactly(tmp_path):
    for name in ("a.png", "b.png", "a.pdf", "b.pdf"):
        with plot.style():
            figure, _ = plot.panels(3)
            plot.add_legend(figure, [(NASTY, plot.line_style(0)), ("_hidden", plot.line_style(1))])
            plot.save(figure, tmp_path / name)
    assert len(figure.legends[0].get_texts()) == 2
    assert len({path.read_bytes() for path in tmp_path.iterdir()}) == 2


def test_totals_and_margins():
    data = pd.DataFrame({"size": [1, 1, 2, 2], "algorithm": list("abab"), "score": [0, 1, 2, 4], "rho": [7, 7, 8, 8]})
    columns, margins = [Column("score", "", "d", summed=True)], [Column("rho", "Rho")]
    grid = lay_out(Table(data, ["size"], {"size": "Size"}, columns, ["algorithm"], margins=margins), [], {}, ())
    assert grid.headings == ["Size", "a", "b", "Rho"]
    assert grid.rows == [["1", "0", "1", "7"], ["2", "2", "4", "8"], ["Total", "2", "5", ""]]
