"""The pages that the archived parts give, and the words on them."""

import os
import re
import shutil

import pandas as pd
import pytest

from hvcore.replication.config.documents import Document
from hvcore.replication.pages.entry import Entry, entry_pages
from hvcore.replication.pages.parts import Part
from hvcore.replication.pages.study import MOST_BYTES, study_page
from hvcore.replication.pages.words import cell_names, title_of
from hvcore.replication.planning.plan import Plan
from hvcore.replication.planning.report_jobs import paging, summarising
from hvcore.replication.report.markup import markdown_text
from hvcore.replication.runs.formats import CONFIGURATION
from hvcore.replication.verdicts.rows import Verdict
from tests.project import ROOT

OWN = {"title": "Mine", "paper": None, "algorithms": ["NSGA-II", "a <b>"]}


@pytest.fixture(scope="module")
def plan(tmp_path_factory):
    """It has written the pages of the paper scale, beside links to the archive's other files."""
    results = tmp_path_factory.mktemp("pages")
    written = ("README.md", "pages", "verdicts.csv", "answers.csv", "controls.csv", "manifest.json")
    archive = ROOT / "results/archive/paper"
    shutil.copytree(archive, results / "paper", ignore=shutil.ignore_patterns(*written), copy_function=os.symlink)
    with pytest.MonkeyPatch.context() as patch:
        patch.chdir(ROOT)
        made = Plan(ROOT / "workflow", {}, Document({"format": CONFIGURATION, "scale": "paper"}), results=results)
        made.selected = [
            each
            for each in made.selected
            if all(
                path.exists()
                for path in [made.folder.part(each.id, each.kind), *map(made.folder.records, each.records)]
            )
        ]
        for study in made.selected_studies:
            paging(made, study).perform()
        summarising(made).perform()
    return made


def pages_of(plan):
    return [*plan.folder.root.rglob("README.md"), *plan.folder.root.glob("*/pages/*.md")]


def test_a_paper_s_page_opens_with_its_summary_and_contents_and_stays_under_40_kb(plan):
    assert {"thesis", "hype", "whype", "r2hca", "hvea"} <= set(plan.selected_studies)
    for study in plan.selected_studies:
        page = plan.folder.page(study)
        assert page.stat().st_size < 40_000, study
        assert re.findall(r"^## (.+)", page.read_text(), re.M)[:2] == ["Summary", "Contents"]
        assert all(f"(pages/{each.id.partition('/')[2]}.md)" in page.read_text() for each in plan.wanted(study))
    assert "![" in plan.folder.page("thesis").read_text()


def test_the_front_page_gives_each_main_claim_its_answer_and_sentence(plan):
    front = plan.folder.page().read_text()
    answers = pd.read_csv(plan.folder.answers, keep_default_na=False)
    assert {"beyond", "thesis"} <= set(answers["study"])
    for each in answers.itertuples():
        (row,) = (line for line in front.splitlines() if line.startswith(f"| {markdown_text(each.claim)} "))
        assert each.answer in row and each.sentence and markdown_text(each.sentence) in row


def test_headings_have_no_identifier(plan):
    headings = [line for page in pages_of(plan) for line in re.findall(r"^#+ ([^(\n]+)", page.read_text(), re.M)]
    assert len(headings) > len(plan.selected) and [each for each in headings if "_" in each] == []


def test_every_link_leads_somewhere(plan):
    links = {(page.parent, each) for page in pages_of(plan) for each in re.findall(r"\]\((.+?)\)", page.read_text())}
    assert (plan.folder.root, "hype/pages/table_5.md") in links
    assert [target for folder, target in links if not (folder / target).exists()] == []


def test_every_page_is_an_output_of_its_job_which_misses_a_deleted_one(plan):
    job = paging(plan, "hvea")
    assert set(job.outputs) == {page for page in pages_of(plan) if "hvea" in page.relative_to(plan.folder.root).parts}
    stray = plan.folder.entry_page("hvea/dropped")
    stray.write_text("An entry that has gone.")
    assert not job.is_stale()
    plan.folder.entry_page("hvea/table_1").unlink()
    assert job.is_stale()
    job.perform()
    assert not job.is_stale() and not stray.exists()


def table(number, rows, **fields):
    markdown = "\n".join([f"| table {number} |", "|---|", *["| 0.123456789 |"] * rows])
    return Entry(Part(f"mine/t{number}", "table", "Means.", markdown, [], [], [], **fields), f"T{number}", {}, None)


def test_a_user_s_page_sums_up_and_leaves_a_long_table_to_its_own_page():
    entries = [table(0, 3, finding="NSGA-II is best."), table(1, 2000)]
    page = study_page(OWN, "quick", entries, [])
    assert r"*NSGA-II* and *a \<b\>* has 2 tables" in page and "- NSGA-II is best." in page
    assert "| table 0 |" in page and "| table 1 |" not in page and "[Its own page](pages/t1.md) has the table" in page
    assert "| table 1 |" in [text for _, text in entry_pages("Mine", entries)][1]


def test_a_large_study_shows_its_first_entries_and_lists_all():
    page = study_page(OWN, "quick", [table(number, 100) for number in range(60)], [])
    assert 0.9 * MOST_BYTES < len(page.encode()) < MOST_BYTES
    assert "| table 0 |" in page and "| table 59 |" not in page and "[T59](pages/t59.md)" in page


@pytest.mark.parametrize(
    ("caption", "title"),
    [
        ("Mean ranks over the problems. 1 is best.", "Mean ranks over the problems"),
        ("Paper 3, Figure 9. Mean time at 0.5 s. More.", "Paper 3, Figure 9: Mean time at 0.5 s"),
        ("Table V. " + "Long " * 30, "Table V"),
        ("Long " * 30, "Each run"),
        ("", "Each run"),
    ],
)
def test_an_entry_without_a_title_is_headed_by_its_caption_or_its_name(caption, title):
    assert title_of("each_run", caption) == title


def test_differing_cells_are_grouped_under_their_cause():
    cells = [
        Verdict("mine/t0", f"mean: objectives {count}", "1", "2", "differs", f"Too far. {cause}", cause=cause)
        for count, cause in [(2, "The crossover."), (3, "No cause was found."), (4, "The crossover.")]
    ]
    entry = Entry(Part("mine/t0", "table", "", "", [], cells, []), "T", {}, None)
    ((_, page),) = entry_pages("Mine", [entry])
    order = re.findall(r"The crossover|No cause|Objectives \d", page)
    assert order == ["The crossover", "Objectives 2", "Objectives 4", "No cause", "Objectives 3"]


def test_a_cell_is_named_as_its_table_prints_it():
    names = [f"time_s: front random, objectives {count}, algorithm hso_mww" for count in (5, 7)]
    names.append("work_done: front random, objectives 7, algorithm hso")
    cells = [Verdict("s/t", name, "", "", "differs", "") for name in names]
    assert cell_names(cells, {"time_s": "Time (s)", "hso_mww": "HSO+MWW", "hso": "HSO"}) == [
        ("Objectives 5, HSO+MWW", "Time (s)"),
        ("Objectives 7, HSO+MWW", "Time (s)"),
        ("Objectives 7, HSO", "Work done"),
    ]
