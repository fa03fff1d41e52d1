"""The benchmark's rules, from a copy of the workflow that has no package beside it, as in a wheel."""

import shutil

import pytest

from tests.project import ROOT, Project, rules_run
from workflow.benchmark.works import record_files

pytestmark = pytest.mark.workflow

ARCHIVED = ROOT / "results" / "archive" / "peers"


def test_the_report_is_made_from_the_records_and_every_target_has_its_jobs(tmp_path):
    shipped = tmp_path / "shipped"
    shutil.copytree(ROOT / "workflow", shipped / "workflow")
    for name in ("Snakefile", "environment.yml"):
        shutil.copy(ROOT / name, shipped)
    project = Project.create(tmp_path / "project").without_papers()
    project.write(
        "studies/own.yaml", "{title: Own, algorithms: {nsga2: {use: nsga2}}, compare: {problems: zdt1, runs: 2}}"
    )
    pages = ["peers-limits", "peers-defaults", "yardsticks", "optimiser_speed"]
    planned = rules_run(project.snakemake("peers-archive", *pages, "--dry-run", checkout=shipped))
    assert sorted(planned) == sorted(["peers", "peers-archive", *pages, *["race"] * len(record_files(ARCHIVED))])

    made = project.root / "results" / "peers"
    shutil.copytree(ARCHIVED / "records", made / "records")
    project.snakemake("peers", "--allowed-rules", "peers", checkout=shipped)
    assert (made / "README.md").read_text() == (ARCHIVED / "README.md").read_text()
