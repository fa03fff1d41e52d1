"""The examples of docs/adding.md, through Snakemake."""

import csv
import re
import shutil
import subprocess
import sys

import pytest
import yaml

from hvcore.replication.config.documents import Document
from hvcore.replication.runs.store import latest
from tests.manual import examples
from tests.project import ROOT, Project

pytestmark = pytest.mark.workflow

LABEL = "my_algo & 50% | <b>"
SHOWN = ["r2hca/table_1", "r2hca/figure_5", "r2hca/figure_6", "hvea/table_1", "hype/table_5", "whype/table_2a"]
SHOWN += ["thesis/p7_table_1", "thesis/p3_table_1", "thesis/p4_table_1"]


def rows(path):
    return list(csv.DictReader(path.read_text().splitlines()))


@pytest.fixture(scope="module")
def results(tmp_path_factory):
    project = Project.create(tmp_path_factory.mktemp("added") / "my project")
    shutil.copytree(ROOT / "results/archive/ci", project.root / "results/archive/ci")
    subprocess.run([sys.executable, "config/examples/export.py"], cwd=project.root, check=True)
    own = {"format": 1, "scale": "ci", "reuse_archive": True, "only": [*SHOWN, "mine", "real"]}
    own["algorithms"] = {"odd": {"use": "nsga2", "label": LABEL, "studies": "mine"}}
    blocks = [Document(yaml.safe_load(text)) for text in examples("yaml", "adding") + examples("yaml", "outputs")]
    project.configure(yaml.safe_dump(Document(own).overlaid(*blocks).content, sort_keys=False))
    project.snakemake("--set-threads", "time_batch=1")
    return project.root / "results" / "ci"


def test_only_the_new_algorithms_run(results):
    packs = [path for path in results.glob("batches/*/*/*.npz") if path.parts[-3] not in ("mine", "real")]
    ran = {stored.entry.algorithm for stored in latest(packs).values()}
    assert ran == {"quick_hype", "spread", "evolution", "ctaea", "sampled", "subtraction", "least", "farthest"}


def test_no_verdict_changes(results):
    archived = [row for row in rows(ROOT / "results/archive/ci/verdicts.csv") if row["artefact"] in SHOWN]
    assert len(archived) > 100 and rows(results / "verdicts.csv") == archived


@pytest.mark.parametrize(
    ("table", "column", "names"),
    [
        ("r2hca/table_1", "similar", {"quick_hype", "spread", "evolution", "ctaea", "sampled"}),
        ("hvea/table_1", "std", {"spread"}),
        ("hype/table_5", "performance_score", {"evolution"}),
        ("whype/table_2a", "mean_rank_normalised", {"evolution"}),
        ("thesis/p7_table_1", "points", {"subtraction"}),
        ("thesis/p3_table_1", "points", {"least"}),
    ],
)
def test_each_has_its_statistics(results, table, column, names):
    assert names <= {row["algorithm"] for row in rows(results / f"{table}.csv") if row[column]}


def test_a_subset_scheme_is_scored_and_timed(results):
    for row in rows(results / "thesis/p4_table_1.csv"):
        assert 0.5 < float(row["farthest_hv_ratio"]) <= 1 and float(row["farthest_time_s"]) > 0


def test_an_own_study_has_its_tables_and_figures(results):
    table = rows(results / "mine/hypervolume.csv")
    assert {(row["problem"], row["objectives"]) for row in table} == {("dtlz2", "3"), ("zdt1", "2"), ("truss", "2")}
    assert all(bool(row["versus_baseline"]) == (row["algorithm"] != "nsga2") for row in table) and len(table) == 12
    assert all(0.8 < float(row["hypervolume_mean"]) < 1.21 for row in table if row["problem"] == "truss")
    assert len(rows(results / "mine/hypervolume_scores.csv")) == 12
    page = (results / "mine/README.md").read_text()
    assert "hypervolume_boxes.png" in page and "convergence.png" in page and "not in the paper" not in page
    assert re.search(r"## Summary\n.* has the best mean hypervolume on \d of 3 instances.*## Contents", page, re.S)


def test_the_general_builders_and_the_users_functions_are_on_its_page(results):
    assert len(rows(results / "mine/medians.csv")) == 12
    assert sum(float(row["mean_rank"]) for row in rows(results / "mine/ranks.csv")) == pytest.approx(1 + 2 + 3 + 4)
    page = (results / "mine/README.md").read_text()
    assert "each_run.png" in page and "cost.png" in page


def test_every_algorithm_is_timed_on_the_user_s_front(results):
    largest = [row for row in rows(results / "records/real/times.csv") if row["points"] == "40"]
    assert [float(row["hypervolume"]) for row in largest] == pytest.approx([float(largest[0]["hypervolume"])] * 15)
    assert {row["algorithm"] for row in rows(results / "real/times.csv")} == {"wfg", "iihso", "fpl", "hoy", "hso"}


def test_every_link_of_a_page_leads_somewhere(results):
    targets = {
        (page.parent, target)
        for page in [*results.rglob("README.md"), *results.glob("*/pages/*.md")]
        for target in re.findall(r"\]\((.+?)\)", page.read_text())
    }
    assert [target for folder, target in targets if not (folder / target).exists()] == []
    own = {target for folder, target in targets if folder.name == "mine"}
    assert {"../records/mine/runs.csv", "../statistics/mine/hypervolume.csv", "convergence.csv", "cost.csv"} <= own


def test_the_tables_have_the_stored_tests(results):
    tests = [row for row in rows(results / "statistics/mine/hypervolume.csv") if row["test"] != "wilcoxon_best"]
    assert [row["p_value"] for row in tests] == [
        row["p_value"] for row in rows(results / "mine/hypervolume.csv") if row["p_value"]
    ]
    assert {(row["test"], row["sizes"], row["sidedness"]) for row in tests} == {("wilcoxon", "6; 6", "two-sided")}
    assert re.search(
        r"Scheirer-Ray-Hare.*Interaction.*Residual.*Total", (results / "whype/table_2a.md").read_text(), re.S
    )


def test_a_label_stays_text_everywhere(results):
    assert LABEL in {row["algorithm_label"] for row in rows(results / "mine/hypervolume.csv")}
    assert r"my_algo \& 50% \| \<b\>" in (results / "mine/README.md").read_text()
    assert "my_algo &amp; 50% | &lt;b&gt;" in (results / "parts/mine/hypervolume.html").read_text()
    assert r"my\_algo \& 50\% \textbar{} \textless{}b\textgreater{}" in (results / "mine/hypervolume.tex").read_text()


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="pdflatex is not installed")
def test_the_latex_compiles(results, tmp_path):
    tables = "".join(path.read_text() for path in results.glob("*/*.tex"))
    start = r"\documentclass{article}\usepackage{booktabs,graphicx,longtable}\begin{document}"
    (tmp_path / "all.tex").write_text(f"{start}\n{tables}\\end{{document}}\n")
    ended = subprocess.run(["pdflatex", "-interaction=nonstopmode", "all.tex"], cwd=tmp_path, capture_output=True)
    assert ended.returncode == 0 and tables.count("endhead") > 8, ended.stdout[-2000:]
