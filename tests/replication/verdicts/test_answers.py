"""From the verdicts on claims to a main claim's answer, its sentence and its control."""

import pandas as pd
import pytest

from hvcore.replication.archive.rebuilding import rebuild
from hvcore.replication.config.documents import Document
from hvcore.replication.pages.parts import read_parts
from hvcore.replication.planning.plan import Plan
from hvcore.replication.verdicts.answers import answers_of, in_a_sentence
from hvcore.replication.verdicts.opposites import altered
from hvcore.replication.verdicts.rows import Verdict
from tests.project import ROOT

OUTCOMES = {"+": "reproduced", "-": "differs", "~": "inconclusive", "?": "too_few_runs"}
AUTHORS = {"reading_of": "s/t", "reading": "authors", "setting": "their mutation", "covers": True}
WITH_THEIRS = "holds with the authors' settings"


def rows(signs, artefact="s/t", **fields):
    return [
        Verdict(artefact, f"It wins {i}", "By 3", "By 2", OUTCOMES[sign], "", "claim", supports="main", **fields)
        for i, sign in enumerate(signs)
    ]


def answer(verdicts, tests, **claim):
    (found,) = answers_of("s", {"main": {"says": "It wins", "tests": tests} | claim}, verdicts)
    return found


@pytest.mark.parametrize(
    ("signs", "expected"),
    [
        ("++++", "holds"),
        ("++~?", "holds"),
        ("+~~~", "undecided"),
        ("+", "undecided"),
        ("", "undecided"),
        ("++-~", "holds in part"),
        ("+-~~", "does not hold"),
        ("--??", "does not hold"),
        ("-???", "undecided"),
        ("-", "undecided"),
    ],
)
def test_the_rule_for_four_tests(signs, expected):
    found = answer(rows(signs), 4)
    assert found.answer == expected and found.sentence and not found.control


def test_a_reversed_central_comparison_outweighs_the_rest():
    *others, last = rows("+++-")
    assert answer([*others, last._replace(reversed=True)], 4).answer == "does not hold"


@pytest.mark.parametrize(
    ("text", "reading", "fields", "expected", "setting"),
    [
        ("+--", "+++", {}, WITH_THEIRS, "their mutation"),
        ("++-", "+++", {}, WITH_THEIRS, "their mutation"),
        ("-++", "+", {}, WITH_THEIRS, "their mutation"),
        ("---", "+", {}, "does not hold", ""),
        ("---", "++-", {}, "holds in part", "their mutation"),
        ("+++", "---", {}, "holds", ""),
        ("---", "???", {}, "does not hold", ""),
        ("---", "+++", {"covers": False}, "does not hold", ""),
        ("---", "+++", {"reading": "fitted"}, "does not hold", ""),
        ("---", "+++", {"reading": "", "setting": ""}, "does not hold", ""),
        ("---", "+++", {"reading_of": "s/another"}, "does not hold", ""),
    ],
)
def test_only_a_whole_reading_of_the_authors_changes_an_answer(text, reading, fields, expected, setting):
    found = answer(rows(text) + rows(reading, "s/r", **AUTHORS | fields), 3)
    assert (found.answer, found.setting) == (expected, setting) and setting in found.sentence


def test_the_sentence_has_both_figures_the_setting_and_the_place_of_failure():
    by_text = rows("---", central=True, figure=1)
    *others, last = rows("++-", "s/r", central=True, figure=2, **AUTHORS)
    claim = {"reads": "It wins {} of 7", "over": "sum", "published": 7, "central": 3, "note": "We may have misread."}
    assert answer([*by_text, *others, last._replace(fails_for=["ZDT4"])], 3, **claim).sentence == (
        "It wins 6 of 7, with their mutation (paper: 7). We get 3 with the settings in its text. "
        "It fails for ZDT4. We may have misread."
    )


def test_the_sentence_tells_of_a_reading_that_is_too_small_to_count():
    found = answer(rows("-") + rows("+", "s/r", **AUTHORS | {"covers": False}), 1)
    assert "With their mutation, it passes 1 of 1 test, but" in found.sentence


def test_the_sentence_quotes_no_figure_that_decided_nothing():
    found = answer(rows("??", central=True, figure=1), 2, reads="It wins {} of 7", central=2)
    assert found.sentence == "All 2 of its tests are in need of more or larger runs."


def test_the_control_shows_tests_that_pass_anything():
    assert answer(rows("++", opposite="reproduced"), 2).control == "holds"
    assert answer(rows("++", opposite="differs"), 2).control == "does not hold"


def test_an_opposite_changes_only_what_it_names():
    records = pd.DataFrame({"algorithm": ["a", "b"], "curve_1": [2, 2], "curve_2": [4.0, 4.0], "seconds": [1, 1]})
    changes = [{"where": {"algorithm": "a"}, "times": {"curve_*": 0.5}}, {"where": {"x": 1}, "times": {"seconds": 9}}]
    assert altered(records, changes).to_numpy().tolist() == [["a", 1, 2, 1], ["b", 2, 4, 1]]
    assert records["curve_1"].tolist() == [2, 2]


def test_archived_records_give_the_answers_and_their_opposites_fail(tmp_path, monkeypatch):
    """W-HypE's knapsack needs its tests of significance made again for the control."""
    monkeypatch.chdir(ROOT)
    only = ["whype/table_5", "hype/table_2"]
    plan = Plan(ROOT / "workflow", Document({"scale": "paper", "from_archive": True, "only": only}), results=tmp_path)
    assert rebuild(plan, 1) == []
    verdicts = [each for part in read_parts([plan.folder.part(key, "table") for key in only]) for each in part.claims]
    studies = plan.entries.contents["studies"].items()
    found = {each.name: each for name, about in studies for each in answers_of(name, about["answers"], verdicts)}
    assert (found["knapsack"].answer, found["knapsack"].control) == ("holds", "does not hold")
    assert (found["removal"].answer, found["removal"].control) == ("does not hold", "does not hold")


def test_planning_knows_which_readings_have_all_instances(monkeypatch):
    monkeypatch.chdir(ROOT)
    entries = Plan(ROOT / "workflow", {"scale": "paper"}).entries
    readings = ["whype/table_2c_polynomial", "hvea/table_2_ordered", "hype/table_5_suite", "hype/table_5_released"]
    assert [entries.rendering(key)["artefact"]["covers"] for key in readings] == [True, True, True, False]


def test_answers_in_a_sentence():
    assert in_a_sentence(["undecided", "holds", "holds"]) == "Of 3 main claims, 2 hold and 1 is undecided."
    assert in_a_sentence([WITH_THEIRS, "does not hold", "does not hold"]) == (
        f"Of 3 main claims, 1 {WITH_THEIRS} and 2 do not hold."
    )
