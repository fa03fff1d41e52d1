"""The examples in the manual work."""

import os
import re
import runpy
import subprocess
import sys
from pathlib import Path

import pytest

from tests.manual import PAGES, ROOT, examples
from tests.project import Project


@pytest.fixture(autouse=True)
def files_of_the_examples(tmp_path, request):
    if "workflow" not in request.keywords:
        (designs,) = examples("csv", "designs")
        (tmp_path / "designs.csv").write_text(designs)
        (tmp_path / "results").symlink_to(ROOT / "results")


@pytest.mark.parametrize("code", examples("python"), ids=lambda code: code.splitlines()[-1][:40])
def test_python_examples_run(code, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    exec(code, {})


@pytest.mark.parametrize("transcript", examples("console"), ids=lambda text: text[:30])
def test_commands_print_what_is_shown(transcript, tmp_path):
    environment = os.environ | {"PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"}
    for step in transcript.split("$ ")[1:]:
        command, _, shown = step.partition("\n")
        ended = subprocess.run(command, shell=True, cwd=tmp_path, env=environment, capture_output=True, text=True)
        assert (ended.returncode, ended.stderr + ended.stdout) == (0, shown), command


@pytest.mark.workflow
def test_the_study_that_is_written_out_gives_a_table(tmp_path):
    (study,) = (text for text in examples("yaml", "configuration") if text.startswith("studies:"))
    project = Project.create(tmp_path)
    added = "algorithms: {own: {use: nsga2, options: {crossover_index: 30}, label: 'NSGA-II, index 30', studies: mine}}"
    project.configure(f"format: 1\n{added}\n{study}")
    project.snakemake("mine")
    page = (tmp_path / "results" / "quick" / "mine" / "README.md").read_text()
    assert "NSGA-II, index 30" in page and re.search(r"DTLZ4 .* 0\.\d{4} \(", page)


@pytest.mark.parametrize(
    "page", [*PAGES, ROOT / "CONTRIBUTING.md", ROOT / "config" / "README.md"], ids=lambda page: page.name
)
def test_links_lead_somewhere(page):
    targets = re.findall(r"\]\((?!https?:|#)([^)#]+)", page.read_text())
    assert [target for target in targets if not (page.parent / target).exists()] == []


@pytest.mark.workflow
def test_the_generated_parts_are_up_to_date():
    refreshed = runpy.run_path(ROOT / "docs" / "generate.py")["refreshed"]
    for page in PAGES:
        assert refreshed(page.read_text()) == page.read_text(), f"run `make docs` for {page.name}"
    assert "-->7 of 7<!--" in refreshed("<!-- reproduced hype/table_3 \\w+: -->1 of 2<!-- end -->")


def test_the_readme_s_table_is_the_archive_s():
    def rows(text):
        return [[cell.strip().replace(",", "") for cell in line.split("|")[1:-1]] for line in text.splitlines()]

    shown = [row[1:] for row in rows(PAGES[0].read_text()) if row[:1] in (["Samples"], ["Ours"], ["Published"])]
    archived = rows((ROOT / "results/archive/paper/hype/table_3.md").read_text())[4:]
    assert shown == [list(column) for column in zip(*archived, strict=True)] != []
