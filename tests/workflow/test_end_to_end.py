"""Snakemake itself, on a few small entries."""

import csv
import json
import os
import shutil

import pytest

from hvcore.replication.config.documents import ConfigurationError
from hvcore.replication.runs.names import kind_named
from hvcore.replication.runs.records import as_table, read_records
from tests.project import ROOT, Project, rules_run
from tests.replication.jobs import missing

pytestmark = pytest.mark.workflow

SMALL = """
format: 2
scale: ci
only: [r2hca/table_3, thesis/ch3_table_1, thesis/p7_figure_7]
studies:
  r2hca:
    experiments:
      variants: {algorithms: [r2hca, unnormalised], grid: {problem: [dtlz2, wfg1]}}
    tables:
      table_4: {algorithms: [r2hca], claims: []}
  thesis:
    experiments:
      wfg_variants: {grid: {front: [spherical]}}
"""

ADDED = """
algorithms:
  mine: {use: r2hca, options: {direction_vectors: 7}, label: "my_algo & 50% | <b>", studies: r2hca}
"""


@pytest.fixture(scope="module")
def original(tmp_path_factory):
    made = Project.create(tmp_path_factory.mktemp("built") / "my project")
    made.configure(SMALL)
    made.snakemake("archive")
    return made


@pytest.fixture
def built(original, tmp_path):
    return original.copy(tmp_path / "a copy")


def test_every_output_is_written_and_a_second_run_has_nothing_to_do(original):
    results = original.root / "results" / "ci"
    names = ["r2hca/table_3.csv", "r2hca/table_3.md", "r2hca/table_3.tex", "thesis/p7_figure_7.png"]
    names += [
        "thesis/p7_figure_7.pdf",
        "thesis/p7_figure_7.csv",
        "statistics/r2hca/table_3.csv",
        "thesis/README.md",
        "README.md",
        "verdicts.csv",
        "answers.csv",
    ]
    assert all((results / name).stat().st_size > 300 for name in names)
    manifest = json.loads((results / "manifest.json").read_text())
    assert manifest["format"] == 2 and {"commit", "packages", "processor"} <= set(manifest["run_with"][0])
    assert "Nothing to be done" in original.snakemake()
    assert "0 runs are missing." in original.snakemake("--dry-run", "thesis")


def test_a_table_joins_its_published_one(original):
    def rows(path):
        return list(csv.DictReader(path.read_text().splitlines()))

    ours, theirs = (
        rows(root / "r2hca/table_3.csv") for root in (original.root / "results/ci", ROOT / "workflow/published")
    )
    assert set(theirs[0]) <= set(ours[0])
    keys = [{(row["problem"], row["objectives"], row["normalisation"]) for row in table} for table in (ours, theirs)]
    assert len(keys[0]) == 4 and keys[0] <= keys[1]


def test_the_report_holds_the_tables_and_figures(built):
    built.snakemake("--report", "report.html", cores=None)
    text = (built.root / "report.html").read_text()
    assert "table_3.html" in text and "p7_figure_7.png" in text


def test_records_do_not_depend_on_cores_batching_or_processor(original, tmp_path):
    other = Project.create(tmp_path / "other")
    other.configure(SMALL + "job_seconds: 0.15\n")
    other.snakemake(cores=1, NUMBA_CPU_NAME="generic", NUMBA_CPU_FEATURES="")
    assert len(list(other.root.glob("results/ci/batches/*/*/*"))) > len(
        list(original.root.glob("results/ci/batches/*/*/*"))
    )
    assert len(original.records()) == 3
    assert other.records() == original.records()


def test_an_added_algorithm_runs_alone_and_changes_no_verdict(original, built):
    built.configure(SMALL + ADDED)
    ran = rules_run(built.snakemake())
    assert ran.count("run_batch") == 1 and "time_batch" not in ran and "figure" not in ran
    results = built.root / "results" / "ci"
    assert (results / "verdicts.csv").read_text() == (original.root / "results/ci/verdicts.csv").read_text()
    assert r"my_algo \& 50% \| \<b\>" in (results / "r2hca/README.md").read_text()
    assert r"my\_algo \& 50\% \textbar{} \textless{}b\textgreater{}" in (results / "r2hca/table_3.tex").read_text()


def test_archived_records_stand_in_for_runs(original, built):
    shutil.rmtree(built.root / "results" / "ci")
    ran = rules_run(built.snakemake("--config", "reuse_archive=true"))
    assert "table" in ran and not {"run_batch", "time_batch"} & set(ran)
    for path in (original.root / "results/ci/records").glob("*/*.csv"):
        assert (built.root / path.relative_to(original.root)).read_text() == path.read_text()
    about = "results/ci/records/r2hca/variants.json"
    before, after = (json.loads((each.root / about).read_text())["processor_seconds"] for each in (original, built))
    assert before == after and set(before) == {"r2hca", "unnormalised"}


def test_from_archive_builds_what_it_holds_and_runs_only_an_added_algorithm(original, built):
    shutil.rmtree(built.root / "results" / "ci")
    built.configure(SMALL.replace("only:", "seed: 2\n#") + ADDED)
    ran = rules_run(built.snakemake("--config", "from_archive=true"))
    assert [ran.count(rule) for rule in ("run_batch", "time_batch", "table", "figure")] == [1, 0, 2, 1]
    verdicts = "results/ci/verdicts.csv"
    assert (built.root / verdicts).read_text() == (original.root / verdicts).read_text()


def test_more_runs_add_to_the_archived_ones_and_from_archive_then_asks_for_them(built, monkeypatch):
    monkeypatch.chdir(built.root)
    longer = SMALL.replace("format: 2", "").replace("variants: {", "variants: {runs: 5, ")
    plan = built.plan(longer, reuse_archive="true")
    assert {run.number for run in missing(plan, "r2hca/variants")} == {2, 3, 4}
    assert not plan.schedule("thesis/wfg_variants").taken  # a timing is of one machine
    built.configure(SMALL.replace(" variants: {", " variants: {runs: 5, "))
    built.snakemake("archive", "--config", "reuse_archive=true")

    rows = [
        row
        for runs in plan.schedule("r2hca/variants").runs.values()
        for run in runs
        for row in kind_named("optimisation").rows(run)
    ]
    archived = read_records(plan.archive.records("r2hca/variants")).table
    assert archived.drop(columns="seconds").equals(as_table(rows).drop(columns="seconds"))

    plan = built.plan(SMALL.replace("format: 2", ""), from_archive="true")
    assert plan.experiments["r2hca/variants"].runs == 5 and not missing(plan, "r2hca/variants")
    assert built.plan(longer.replace("runs: 5", "runs: 6"), from_archive="true").experiments["r2hca/variants"].runs == 6


def test_from_archive_yields_to_only_and_names_the_archived_scales(built, monkeypatch):
    monkeypatch.chdir(built.root)
    plan = built.plan("scale: ci\nonly: hvea/table_1", from_archive="true")
    assert [each.id for each in plan.selected] == ["hvea/table_1"]
    with pytest.raises(ConfigurationError, match=r"--config: from_archive: there is no .*quick.*scales are: ci$"):
        built.plan(from_archive="true")


def test_a_mistake_stops_before_any_job(project):
    output = project.snakemake("--config", "scale=quik", fails=True)
    assert "scale: unknown scale 'quik'. Did you mean 'quick'?" in output
    assert "Traceback" not in output and not (project.root / "results").exists()


def test_a_copy_without_snakemake_s_memory_has_nothing_to_do_and_notices_every_edit(built):
    shutil.rmtree(built.root / ".snakemake")
    assert "Nothing to be done" in built.snakemake()
    results = built.root / "results" / "ci"
    tampered = results / "thesis/ch3_table_1.tex"
    whole, then = tampered.read_text(), tampered.stat()
    tampered.write_text(whole.replace("1", "2"))
    os.utime(tampered, ns=(then.st_atime_ns, then.st_mtime_ns))
    built.configure(SMALL.replace("table_4: {", "table_3: {caption: Other words.}\n      table_4: {"))
    shutil.rmtree(built.root / ".snakemake")
    assert sorted(rules_run(built.snakemake())) == ["all", "page", "page", "summary", "table", "table"]
    assert "Other words." in (results / "r2hca/README.md").read_text() and tampered.read_text() == whole


def test_a_study_may_have_the_name_of_a_rule(bare):
    bare.write("studies/score.yml", "title: Mine\nalgorithms: {a: {use: nsga2}}\ncompare: {problems: zdt1, runs: 2}")
    assert "results/quick/score/hypervolume.csv" in bare.snakemake("--dry-run")
