"""The default scale decides main claims on some of the instances, at the published budgets."""

import pandas as pd
import pytest

from hvcore.replication.pages.study import answer_table
from hvcore.replication.planning.plan import Plan
from hvcore.replication.report.protocol import basis_of
from hvcore.replication.report.rules import Evidence
from hvcore.replication.verdicts.claims import judge_claim
from tests.project import ROOT
from tests.replication.verdicts.test_answers import answer, rows
from tests.replication.verdicts.test_claims import EXACT, FULL, RATIO

SUBSET = FULL._replace(runs=5, full_grid=False, subset="every other problem")


@pytest.fixture(scope="module")
def quick():
    with pytest.MonkeyPatch.context() as patch:
        patch.chdir(ROOT)
        yield Plan(ROOT / "workflow", {})


@pytest.mark.parametrize(
    ("on_subset", "evidence", "verdict"),
    [
        (True, SUBSET, "reproduced"),
        (False, SUBSET, "too_few_runs"),
        (True, SUBSET._replace(subset=""), "too_few_runs"),
        (True, SUBSET._replace(full_size=False), "too_few_runs"),
    ],
)
def test_only_a_stated_subset_at_full_size_decides_a_claim_that_allows_it(on_subset, evidence, verdict):
    claim = RATIO | {"at_least": 2, "full_size": True, "on_subset": on_subset}
    judgement = judge_claim(claim, EXACT, evidence).judgement
    assert judgement.verdict == verdict
    assert ("tested on every other problem" in judgement.reason) == (verdict == "reproduced")


def test_a_subset_is_of_the_published_cells(quick):
    subsets = [
        f"{study}/{name}"
        for study, about in quick.settings["studies"].items()
        for name, entry in about["experiments"].items()
        if "subset" in entry
    ]
    assert len(subsets) >= 10
    for key in subsets:
        published = quick.studies[key.partition("/")[0]].published[key].cells
        ours = quick.experiments[key].cells
        assert len(ours) < len(published) and all(cell in published for cell in ours), key


def test_an_entry_is_weighed_by_its_own_cells(quick):
    spherical, degenerate = (Evidence(**quick.entries.rendering(f"thesis/p5_table_{n}")["evidence"]) for n in (1, 5))
    assert basis_of(spherical) == "3 runs on the fewest objectives (4)"
    assert basis_of(degenerate) == "3 runs on the fewest objectives (4), smaller than published"


def test_the_published_scores_of_hype_pass_on_its_subset_too(quick):
    """Otherwise the subset would test what the paper does not claim."""
    printed = pd.read_csv(ROOT / "workflow/published/hype/table_5.csv")
    chosen = printed.merge(pd.DataFrame(quick.experiments["hype/comparison"].cells))
    totals = chosen.groupby("algorithm")["performance_score"].sum()
    assert len(chosen) == 17 * 7 and totals["hype"] < totals[["ibea", "shv", "spea2", "nsga2"]].min()


def test_the_page_says_on_what_it_decided_beside_the_archive_s_answer(quick):
    archived = pd.read_csv(ROOT / "results/archive/paper/answers.csv").set_index(["study", "name"])["answer"]
    assert quick.entries.contents["studies"]["hype"]["answers"]["removal"]["archived"] == archived["hype", "removal"]
    verdicts = rows("+", basis=basis_of(SUBSET)) + rows("?", basis="1 run")
    table = answer_table([answer(verdicts, 2, archived="holds in part")], "s/")
    assert "| [holds in part](../../archive/paper/s/README.md) |" in table
    assert table.endswith("| 5 runs on every other problem |")
    assert "At the published scale" not in answer_table([answer(verdicts, 2)])
