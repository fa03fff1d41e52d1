"""A researcher's own study: constraints, pooled fronts, sweeps, sizes, and the table that is to be printed."""

import re
import subprocess
import sys
import warnings
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
import yaml
from matplotlib import font_manager

from hvcore import hypervolume, is_nondominated, read_fronts
from hvcore.replication.config.documents import ConfigurationError, Document
from hvcore.replication.report import plot
from hvcore.replication.report.builders.results import effects, results
from hvcore.replication.report.builders.significance import against_baseline_and_best
from hvcore.replication.report.digits import with_spread
from hvcore.replication.report.markup import latex_float, markdown_table
from hvcore.replication.report.source import Source
from hvcore.replication.report.statistics import Statistics
from hvcore.replication.report.table import Grid
from hvcore.replication.runs.model import Algorithm
from tests.manual import examples
from tests.replication.jobs import carry_out, missing

KEY = "mine/runs"
BEAM = "beam: {function: examples/beam.py:evaluate, lower: [0.1, 0], upper: [1, 5], constraints: 2}"


def study(compare="", algorithms="nsga2: {use: nsga2}", problems=BEAM, names="beam"):
    return (
        "studies:\n  mine:\n    title: Mine\n"
        f"    algorithms: {{{algorithms}}}\n"
        f"    problems: {{{problems}}}\n"
        f"    compare:\n      problems: [{names}]\n      runs: 3\n      {compare}\n"
    )


SMALL = "population: 10\n      evaluations: 100"


def dead_links(page):
    return [each for each in re.findall(r"\]\(([^)#]+)", page.read_text()) if not (page.parent / each).exists()]


@pytest.mark.workflow
def test_the_example_runs_to_its_page_at_a_small_size(bare):
    small = "{runs: 4, evaluations: 120, objectives: [5], problems: [dtlz5, mw3], population: {2: 12, 5: 15}}"
    small = f"studies={{mine: {{compare: {small}}}}}"
    bare.snakemake("mine", "--configfile", "config/examples/paper.yaml", "--config", small)
    page = Path("results/quick/mine/README.md")
    text = page.read_text()
    assert dead_links(page) == [] and "| DTLZ5 " in text and "| MW3 " in text
    assert "HypE, samples 10,000" in text and "NSGA-III" in text and "Holm's correction" in text
    assert "A run has 12 / 15 members in 2 / 5 objectives, and 120 evaluations." in text
    assert "For DTLZ5 with 5 objectives, the nadir and front are pooled" in text and "MW3 with" not in text
    shown = set(re.findall(r"\(pages/(\w+)\.md\)", text))
    assert "## The median runs on DTLZ5 with 5 objectives" in text and not re.search(r"^#.*_", text, re.M)
    assert {"igd_plus_convergence", "hypervolume_critical_difference", "igd_plus_sweep_hype_samples"} < shown
    assert {"hypervolume_effects", "front_dtlz5_5", "attainment_mw3_2"} < shown


@pytest.mark.workflow
def test_init_writes_a_study_that_builds_without_the_papers_and_takes_the_manual_s_edits(tmp_path):
    def command(*words, **options):
        return subprocess.run([sys.executable, "-m", "hvcore", *words], cwd=tmp_path, capture_output=True, **options)

    command("init", check=True)
    assert b"is not empty" in command("init").stderr
    command("reproduce", "--config", "only=[first/hypervolume]", check=True)
    assert [path.name for path in (tmp_path / "config/studies").iterdir()] == ["first.yaml"]
    page = tmp_path / "results/quick/first/README.md"
    assert "My survival step" in page.read_text()

    own = tmp_path / "config/studies/first.yaml"
    edits = [Document(yaml.safe_load(text)) for text in [own.read_text(), *examples("yaml", "first-study")]]
    small = Document({"compare": {"runs": 2, "objectives": [3], "population": 10, "evaluations": 100}})
    own.write_text(yaml.safe_dump(Document().overlaid(*edits, small).content, sort_keys=False))
    (tmp_path / "config/can.py").write_text(*examples("python", "first-study"))
    command("reproduce", "--config", "only=[first/igd_plus]", check=True)
    assert "| can " in page.read_text() and "pooled" in page.read_text()


def test_another_algorithm_scores_the_pooled_cells_again_and_runs_none_of_their_runs(bare):
    before = carry_out(bare.plan(study(SMALL, names="beam, zdt1")), KEY)
    plan = bare.plan(study(SMALL, "nsga2: {use: nsga2}, ibea: {use: ibea}", names="beam, zdt1"))
    assert {run.algorithm for run in missing(plan, KEY)} == {"ibea"}
    after = carry_out(plan, KEY)
    changed = before["hypervolume"] != after["hypervolume"][: len(before)]
    assert changed.tolist() == (before["problem"] == "beam").tolist()

    (pool,) = read_fronts("results/quick/pooled/mine/runs/beam_2.csv")
    assert is_nondominated(pool).all() and not Path("results/quick/pooled/mine/runs/zdt1_2.csv").exists()
    best = hypervolume((pool - pool.min(axis=0)) / np.ptp(pool, axis=0), 1.1)
    assert 0.7 * best < after.query("problem == 'beam'")["hypervolume"].max() <= best


def test_only_the_feasible_points_of_a_user_s_optimiser_are_scored(bare):
    bare.write(
        "own.py",
        """
        def half(x):
            return x, [0.5 - x[0]]

        def corners(problem, evaluations, population, seed, feasible):
            return problem.evaluate([[0, 0], [0.5 * feasible, 0.5]])
        """,
    )
    problem = (
        "half: {function: own.py:half, lower: [0, 0], upper: [1, 1], constraints: 1, ideal: [0, 0], nadir: [1, 1]}"
    )
    algorithms = "one: {optimiser: own.py:corners, feasible: 1}, none: {optimiser: own.py:corners, feasible: 0}"
    records = carry_out(bare.plan(study(SMALL, algorithms, problem, "half")), KEY)
    assert records["feasible_members"].tolist() == [1, 1, 1, 0, 0, 0]
    assert records["hypervolume"].tolist() == pytest.approx([0.36] * 3 + [np.nan] * 3, nan_ok=True)


def test_sweeps_and_sizes_become_algorithms_and_settings(bare):
    compare = "objectives: [3, 5]\n      population: {2: 10, 3: 12, 5: 14}\n      evaluations: {2: 20, 3: 30, 5: 50}"
    compare += "\n      sweep: {ibea: {kappa: [0.05, 0.1], crossover_index: [5, 20]}}"
    compare += "\n      baseline: ibea_kappa_0_1_crossover_index_5"
    problems = "c1: {pymoo: c1dtlz1, n_var: 9}, tnk: {pymoo: tnk}"
    plan = bare.plan(study(compare, "ibea: {use: ibea}", problems, "c1, tnk"))
    experiment = plan.experiments[KEY]
    assert [each.options for each in experiment.algorithms][1] == {"kappa": 0.05, "crossover_index": 20}
    assert experiment.algorithms[3].label == "IBEA, kappa 0.1, crossover index 20"
    given = [experiment.settings_of(cell) | cell for cell in experiment.cells]
    sizes = [(each["problem"], each["objectives"], each["population"], each["evaluations"]) for each in given]
    assert sizes == [("c1", 3, 12, 30), ("c1", 5, 14, 50), ("tnk", 2, 10, 20)]


@pytest.mark.parametrize(
    ("options", "values", "baseline"),
    [("{crossover_index: 20}", "[5, 20]", "nsga2_crossover_index_20"), ("{}", "[5, 9]", "nsga2")],
)
def test_a_swept_baseline_is_the_algorithm_that_its_entry_describes(bare, options, values, baseline):
    sweep = f"sweep: {{nsga2: {{crossover_index: {values}}}}}"
    plan = bare.plan(study(sweep, f"nsga2: {{use: nsga2, options: {options}}}, ibea: {{use: ibea}}"))
    assert plan.artefacts["mine/hypervolume"].options["baseline"] == baseline


@pytest.mark.parametrize(
    ("text", "line", "message"),
    [
        (study("correction: hom"), 10, "Did you mean 'holm'?"),
        (study("statistic: medain"), 10, "Did you mean 'median'?"),
        (study("population: {3: 91}"), 10, "no value for the 2 objectives of beam"),
        (study("population: {two: 91}"), 10, "must be a number of objectives"),
        (study("population: {2: 0}"), 10, "population must be at least"),
        (study("evaluations: {2: many}"), 10, "must be a whole number"),
        (study("sweep: {nsga: {form: [pisa]}}"), 10, "Did you mean 'nsga2'?"),
        (study("sweep: {nsga2: {from: [pisa]}}"), 10, "has no option 'from'"),
        (
            study("sweep: {ibea: {crossover_index: [5, -1]}}", "nsga2: {use: nsga2}, ibea: {use: ibea}"),
            10,
            "must be at least 0",
        ),
        (study("evaluations: {bean: 500}"), 10, "Did you mean 'beam'?"),
        (study("evaluations: {2: {beam: 500}}"), 10, "must be a whole number"),
        (study("evaluations: {beam: {3: 500}}"), 10, "no value for the 2 objectives of beam, and no default"),
        (study("evaluations: {beam: 0}"), 10, "evaluations must be at least"),
        (study("convention: platmo"), 10, "Did you mean 'platemo'?"),
        (study("indicators: {own: {better: lower}}"), 10, "beside compare"),
        (study(algorithms="nsga2: {use: nsga2, sits_out: [bean]}"), 5, "Did you mean 'beam'?"),
        (study(algorithms="nsga2: {use: nsga2, sits_out: [{objective: 2}]}"), 5, "Did you mean 'objectives'?"),
        (study(algorithms="nsga2: {use: nsga2, sits_out: beam}"), 8, "every algorithm sits out beam"),
        (study(algorithms="nsga2: {use: nsga2}, ibea: {use: ibea, sits_out: beam}"), 5, "leaves it no instance"),
        (study("sweep: {nsga2: {form: pisa}}"), 10, "must be a list"),
        (study("sweep: {own: {depth: [1]}}", "own: {survival: examples/spread.py:survive}"), 10, "depth"),
        (study(problems=BEAM.replace("constraints: 2", "constraints: 3")), 6, "has 3 constraints"),
        (study(problems=BEAM.replace("constraints: 2", "constraint: 2")), 6, "Did you mean 'constraints'?"),
        (study(problems="beam: {pymoo: mw99}"), 6, "pymoo cannot make the problem 'mw99'"),
        (study(problems="beam: {pymoo: dtlz2, nvar: 9}"), 6, "has no option 'nvar'"),
    ],
    ids=lambda value: value if isinstance(value, str) and "\n" not in value else "",
)
def test_a_mistake_in_a_new_key_is_refused_with_its_line(bare, text, line, message):
    with pytest.raises(ConfigurationError, match=re.escape(message)) as raised:
        bare.plan(text)
    assert f"config.yaml, line {line}:" in str(raised.value)


def source_of(samples, **options):
    rows = [
        {"problem": "dtlz2", "objectives": 3, "algorithm": name, "hypervolume": value}
        for name, values in samples.items()
        for value in values
    ]
    records = pd.DataFrame(rows)
    if records["hypervolume"].isna().any():
        records["feasible_members"] = records["hypervolume"].notna() * 10
    source = Source(records, [], [Algorithm(name, name, {}, name, extra=False) for name in samples], {})
    tests = Statistics.of(list(against_baseline_and_best(source, baseline="nsga2", **options)))
    return Source(records, [], source.algorithms, {}, statistics=tests)


def test_holm_s_correction_takes_away_a_sign_that_only_just_holds():
    """With 4 runs that do not overlap, p is 0.029."""
    source = source_of({"nsga2": [1, 2, 3, 4], "ibea": [5, 6, 7, 8], "spea2": [0.5, 2.5, 3.5, 4.5]})
    plain, corrected = (results(source, baseline="nsga2", correction=each).grid for each in ("none", "holm"))
    assert plain.headings == ["Problem", "Objectives", "NSGA-II", "IBEA", "SPEA2"] and plain.bold == {(0, 3)}
    assert plain.rows[0] == ["DTLZ2", "3", "2.5 (1.3)", "6.5 (1.3) +", "2.8 (1.7) ≈"]
    assert corrected.rows[0][2:] == ["2.5 (1.3)(?)", "6.5 (1.3) ?", "2.8 (1.7) ?"]
    assert [row[2:] for row in plain.rows[1:]] == [["0", "1", "0"], ["", "1/0/0", "0/0/1"]]
    assert effects(source, baseline="nsga2").data["a12"].tolist() == [1, 9 / 16]
    assert "**6.5 (1.3) +**" in markdown_table(plain) and r"\textbf{6.5 (1.3) +}" in latex_float(plain, "", "a")


def test_a_run_without_a_feasible_member_ranks_last_however_good_the_others_are():
    source = source_of({"nsga2": [0.0, 1, 2, 3, 4, 5, 6, 7], "ibea": [9.0] + [np.nan] * 7}, statistic="median")
    table = results(source, baseline="nsga2", statistic="median")
    assert table.grid.rows[0][2:] == ["3.5 (3.5)", "9 (0) [12%] \N{MINUS SIGN}"] and table.grid.bold == {(0, 2)}
    assert table.data["feasible_share"].tolist() == [1, 0.125] and table.data["hypervolume_iqr"].tolist() == [3.5, 0]


@pytest.mark.parametrize(
    ("centre", "spread", "text"),
    [
        (0.5, 0.0996, "0.50 (0.10)"),
        (1.6105, 1e-12, "1.61050 (0.00000)"),
        (-2.5e7, 1.2e6, "-2.50 (0.12)e7"),
        (3, np.nan, "3"),
    ],
)
def test_digits_follow_the_spread(centre, spread, text):
    assert with_spread(centre, spread) == text


def test_a_long_wide_table_becomes_several_floats_across_the_page():
    text = latex_float(Grid(["a" * 40] * 2, [["1", "2"]] * 100, 1), "Long", "tab:long")
    assert text.count(r"\begin{table*}") == 3 and text.count(r"\label") == 1 and text.count("1 & 2") == 100


def test_a_label_is_drawn_with_an_installed_font_that_has_its_characters(tmp_path, monkeypatch):
    """matplotlib ships this font, and its usual one lacks the character."""
    stix = font_manager.findfont("STIXGeneral")
    monkeypatch.setattr(font_manager, "findSystemFonts", lambda: [stix])
    with plot.style(), warnings.catch_warnings(action="error"):
        figure, (panel,) = plot.panels(1)
        panel.set_yticks([0], ["\N{CIRCLED LATIN CAPITAL LETTER A}"])
        plot.save(figure, tmp_path / "figure.png")
    assert "STIXGeneral" in panel.get_yticklabels()[0].get_fontfamily()
