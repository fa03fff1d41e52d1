"""The check itself: it must name each kind of file that was edited, and notice broken code."""

import csv
import io
import re
import shutil
from pathlib import Path

import pytest
from PIL import Image, ImageDraw

from hvcore.replication.archive import check as checking
from hvcore.replication.archive import repeating
from hvcore.replication.archive.check import CheckFailedError, check
from hvcore.replication.verdicts import claims
from tests.project import ROOT, Project, rules_run

pytestmark = pytest.mark.workflow

SMALL = """
format: 2
scale: ci
archive_figures: true
only: [r2hca/table_3, thesis/p5_table_1, thesis/p7_figure_7, mine]
studies:
  r2hca:
    experiments:
      variants: {algorithms: [r2hca, unnormalised], grid: {problem: [dtlz2]}}
    tables:
      table_4: {algorithms: [r2hca], claims: []}
  thesis:
    experiments:
      wfg_variants: {grid: {front: [spherical]}}
  mine:
    title: Mine
    paper: A paper
    answers: {helps: Selection helps}
    algorithms: {nsga2: {use: nsga2}, blind: {use: random_selection}}
    experiments:
      runs:
        kind: optimisation
        runs: 4
        algorithms: [nsga2, blind]
        grid: {problem: [zdt1], objectives: [2]}
        settings: {population: 10, evaluations: 300, reference: 11}
    tables:
      means:
        build: comparison
        records: runs
        options: {baseline: nsga2}
        caption: Means.
        claims:
          - says: NSGA-II is ahead
            across: algorithm
            column: hypervolume_mean
            by: [problem]
            measure: nsga2 / blind
            over: min
            at_least: 1
            supports: helps
    figures:
      ends: {build: median_runs, records: runs, caption: Ends., where: {problem: zdt1}}
"""
ARCHIVE = Path("results/archive/ci")


@pytest.fixture(scope="module")
def original(tmp_path_factory):
    made = Project.create(tmp_path_factory.mktemp("archived") / "my project")
    made.configure(SMALL)
    made.snakemake("archive", "--set-threads", "time_batch=1")
    return made


@pytest.fixture
def copy(original, tmp_path, monkeypatch):
    made = original.copy(tmp_path / "a copy")
    monkeypatch.chdir(made.root)
    return made


def complaints():
    with pytest.raises(CheckFailedError) as raised:
        check(ROOT / "workflow", cores=1)
    return str(raised.value)


def named(text):
    return {line.partition(":")[0].removeprefix(f"{ARCHIVE}/") for line in text.splitlines()[1:]}


def replace(name, old, new):
    text = (ARCHIVE / name).read_text()
    assert old in text
    (ARCHIVE / name).write_text(text.replace(old, new, 1))


def alter(name, column, line, by):
    rows = list(csv.reader(io.StringIO((ARCHIVE / name).read_text())))
    at = rows[0].index(column)
    rows[line - 1][at] = repr(float(rows[line - 1][at]) * (1 + by))
    with (ARCHIVE / name).open("w", newline="") as file:
        csv.writer(file, lineterminator="\n").writerows(rows)


def test_it_passes_and_says_its_mode(original):
    output = original.snakemake("check")
    assert "exact mode" in output and "The archive regenerates" in output


def test_it_names_each_file_that_was_edited_and_no_other(copy):
    texts = {
        "README.md": ("holds", "does not hold"),
        "answers.csv": ("holds", "does not hold"),
        "verdicts.csv": ("reproduced", "differs"),
        "controls.csv": (",1", ",2"),
        "manifest.json": ('"processor": "', '"processor": "Other '),
        "mine/README.md": ("Means.", "Medians."),
        "mine/pages/means.md": ("Means.", "Medians."),
        "mine/means.md": ("Means.", "Medians."),
        "mine/means.tex": ("1", "2"),
        "parts/mine/means.table.json": ("reproduced", "differs"),
        "records/mine/runs.json": ('"label": "blind"', '"label": "other"'),
        "statistics/mine/means.json": ("mine/runs", "mine/other"),
    }
    for name, (old, new) in texts.items():
        replace(name, old, new)
    alter("mine/means.csv", "hypervolume_mean", 2, by=1e-11)
    alter("statistics/mine/means.csv", "p_value", 2, by=1e-6)
    alter("thesis/p7_figure_7.csv", "seconds", 2, by=1e-6)
    (ARCHIVE / "r2hca/table_3.tex").unlink()
    (ARCHIVE / "mine/stray.md").write_text("All holds.")
    (ARCHIVE / "mine/ends.png").write_bytes(b"")
    with Image.open(ARCHIVE / "thesis/p7_figure_7.png") as image:
        ImageDraw.Draw(image).line([(100, 100), (200, 150)], fill="red", width=2)
        image.save(ARCHIVE / "thesis/p7_figure_7.png")
    others = {"mine/means.csv", "statistics/mine/means.csv", "thesis/p7_figure_7.csv", "r2hca/table_3.tex"}
    found = complaints()
    assert named(found) == {*texts, *others, "mine/stray.md", "mine/ends.png", "thesis/p7_figure_7.png"}
    assert "means.csv: line 2, hypervolume_mean" in found and "ends.png: it does not open" in found


def test_it_lets_last_bits_move_but_no_count_and_no_other_value(copy):
    alter("thesis/p5_table_1.csv", "full_time_s", 2, by=1e-11)
    alter("records/thesis/wfg_variants.csv", "hypervolume", 3, by=1e-13)
    alter("records/thesis/wfg_variants.csv", "hypervolume", 4, by=1e-11)
    alter("records/thesis/wfg_variants.csv", "work", 5, by=1)
    alter("points/mine/runs.csv", "f1", 2, by=1e-3)
    found = complaints()
    assert "wfg_variants.csv: line 4, hypervolume" in found and "wfg_variants.csv: line 5, work" in found
    assert "(1 of " in found and "p5_table_1.csv" not in found and "points/mine/runs.csv: line 2, f1" in found


def test_it_notices_a_broken_rule(copy, monkeypatch):
    passes = claims.passes
    monkeypatch.setattr(claims, "passes", lambda *arguments: not passes(*arguments))
    assert {"verdicts.csv", "answers.csv", "README.md", "mine/README.md"} <= named(complaints())


def test_it_notices_a_study_that_asks_for_other_runs(copy):
    study = copy.root / "config/studies/r2hca.yaml"
    study.write_text(study.read_text().replace("direction_vectors: 100", "direction_vectors: 99"))
    assert "asks for other runs of r2hca/variants" in complaints()


def test_a_large_archive_s_sample_follows_the_commit(copy, monkeypatch):
    monkeypatch.setattr(checking, "FROM_SCRATCH", "none")
    seeds = []
    rows_again = repeating.rows_again

    def noted(kind, chosen, **how):
        seeds[-1].add(chosen.runs[0].seed)
        return rows_again(kind, chosen, **how)

    monkeypatch.setattr(repeating, "rows_again", noted)
    monkeypatch.setattr(checking, "rebuild", lambda *_: [])
    monkeypatch.setattr(checking, "_from_records", lambda *_, **__: [])
    for commit in ("a", "a", "b"):
        monkeypatch.setattr(checking, "commit", lambda commit=commit: commit)
        seeds.append(set())
        check(ROOT / "workflow", cores=1)
    assert seeds[0] == seeds[1] != seeds[2]
    for line in range(2, 10):
        alter("records/mine/runs.csv", "hypervolume", line, by=1e-9)
    assert named(complaints()) == {"records/mine/runs.csv"}


def test_it_fails_when_a_kernel_is_wrong(copy, tmp_path):
    checkout = tmp_path / "checkout"
    for name in ("hvcore", "workflow"):
        shutil.copytree(ROOT / name, checkout / name)
    for name in ("Snakefile", "environment.yml"):
        shutil.copy2(ROOT / name, checkout)
    kernel = checkout / "hvcore" / "core" / "exact" / "wfg.py"
    kernel.write_text(kernel.read_text().replace("exclusive = 1.0", "exclusive = 1.0 + 1e-12"))
    planned = rules_run(copy.snakemake("--dry-run", "--config", "only=[mine, thesis/p7_figure_7]", checkout=checkout))
    assert "time_batch" in planned and "run_batch" not in planned
    assert re.search(r"wfg_variants.csv: line \d+, hypervolume", copy.snakemake("check", fails=True, checkout=checkout))


def test_the_benchmark_s_pages_follow_from_its_records(copy):
    shutil.copytree(ROOT / "results/archive/peers", "results/archive/peers")
    shutil.rmtree(ARCHIVE)
    page = Path("results/archive/peers/README.md")
    page.write_text(page.read_text().replace("x", "0x", 1))
    output = copy.snakemake("check", fails=True)
    assert f"{page}: line" in output and "ratios.csv" not in output
