"""The examples in the manual work."""

import re

import pytest

from tests.workflow.project import ROOT, Project

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def examples(language):
    return [text for page in PAGES for text in re.findall(rf"```{language}\n(.*?)```", page.read_text(), re.S)]


@pytest.mark.parametrize("code", examples("python"), ids=lambda code: code.splitlines()[-1][:40])
def test_python_examples_run(code, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    exec(code, {})


@pytest.mark.workflow
def test_the_example_study_and_algorithm_give_a_table(tmp_path):
    algorithm, study = (text for text in examples("yaml") if text.startswith(("algorithms:", "studies:")))
    project = Project.create(tmp_path)
    project.configure("format: 1\n" + algorithm.replace("[r2hca]", "[mine]") + study)
    project.snakemake("mine")
    page = (tmp_path / "results" / "quick" / "mine" / "README.md").read_text()
    assert "NSGA-II, index 30" in page and re.search(r"dtlz4 .* 0\.\d{4} \(", page)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    targets = re.findall(r"\]\((?!https?:|#)([^)#]+)", page.read_text())
    assert [target for target in targets if not (page.parent / target).exists()] == []
