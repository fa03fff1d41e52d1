import codecs
import re

import pytest

from hvcore.replication.config.documents import ConfigurationError, read_document
from hvcore.replication.planning.plan import Plan
from tests.project import ROOT

VARIANTS = "studies:\n  r2hca:\n    experiments:\n      variants:\n        "


@pytest.mark.parametrize("scale", ["ci", "quick", "paper"])
def test_every_scale_plans_every_artefact(project, scale):
    plan = project.plan(scale=scale)
    assert len(plan.selected) == len(plan.artefacts)
    assert all(plan.entries.rendering(key)["caption"] for key in plan.artefacts)
    assert 0 < sum(len(plan.schedule(key).batches) for key in plan.experiments) < 3000


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("sead: 2", "config.yaml, line 2: sead: unknown key. Did you mean 'seed'?"),
        ("seed: two", "line 2: seed: must be a whole number, not 'two'"),
        ("seed: -1", "seed: -1 is less than the minimum of 0"),
        ("scale: papre", "unknown scale 'papre'. Did you mean 'paper'?"),
        ("scale: [ci]", "unknown scale ['ci']"),
        ("only: [r2hca/tabel_3]", "Did you mean 'r2hca/table_3'?"),
        ("seed: 1\nseed: 2", "line 3: 'seed' is given twice"),
        ("seed: [1", "not valid YAML"),
        ("only: [hype\nseed: 1", "did not find expected ',' or ']' (while parsing a flow sequence, line 2)"),
        ("seed: &a 1\njob_seconds: &a 2", "line 3: not valid YAML: second occurrence (found duplicate anchor"),
        ("seed:\xa01\nscale: ci", "line 2: has a no-break space"),
        ("studies:\n\xa0\xa0r2hca: {}", "line 3: is indented with a no-break space"),
        ("seed: '1'", "line 2: seed: must be a whole number, not '1'"),
        ("studies:\n\tr2hca: {}", "line 3: not valid YAML: found character '\\t' that cannot start any token (indent"),
        ("studies: {r2hac: {experiments: {}}}", "studies.r2hac: unknown name, and a new entry would need title. Did"),
        ("studies: {records: {title: Mine}}", "keeps this name for itself"),
        (VARIANTS + "run: 3", "line 6: studies.r2hca.experiments.variants.run: unknown key. Did you mean 'runs'?"),
        (
            "studies: {r2hca: {tables: {table_3: {claims: "
            "[{says: a, measure: b, over: min, at_least: 1, rests_on: c}]}}}}",
            "claims[0].rests_on: unknown experiment 'c'",
        ),
        (VARIANTS + "runs: many", "variants.runs: must be a whole number"),
        (VARIANTS + "kind: optimization", "Did you mean 'optimisation'?"),
        (VARIANTS + "algorithms: [r2hca, r2hac]", "algorithms[1]: unknown algorithm 'r2hac'. Did you mean 'r2hca'?"),
        (VARIANTS + "grid: {problem: [dtlz2, wgf4]}", "grid.problem[1]: unknown problem 'wgf4'. Did you mean 'wfg4'?"),
        (VARIANTS + "grid: {problem: [zdt1]}", "zdt1"),
        (VARIANTS + "settings: {evaluation: 10}", "has no option 'evaluation'. Did you mean 'evaluations'?"),
        (VARIANTS + "settings: {evaluations: 10}", "evaluations must be at least the population of 100"),
        (VARIANTS + "settings: {population: 1.5}", "settings.population: population must be a whole number"),
        (
            "algorithms: {mine: {use: nsga_2, studies: r2hca}}",
            "algorithms.mine.use: unknown method 'nsga_2'. Did you mean 'nsga2'?",
        ),
        (
            "algorithms: {mine: {use: nsga2, studies: [r2]}}",
            "algorithms.mine.studies: unknown study or experiment 'r2'",
        ),
        ("algorithms: {mine: {use: whype, studies: r2hca}}", "algorithms.mine: whype needs the options weight"),
        (
            "algorithms: {mine: {use: whype, options: {weight: {kind: box, lower: [1, 1], upper: 0}}, studies: whype}}",
            "algorithms.mine.options.weight: upper must be no less than lower",
        ),
        ("algorithms: {mine: {use: nsga2}}", "algorithms.mine: needs studies"),
        ("algorithms: {My Own: {use: nsga2, studies: r2hca}}", "algorithms.My Own: a name is made of lower-case"),
        ("studies: {r2hca: {experiments: {many: {closed_to: [sms]}}}}", "closed_to[0]: unknown method 'sms'"),
        ("studies: {hvea: {experiments: {zdt: {settings: {shared_options: {epsilo: 1}}}}}}", "no option 'epsilo'"),
        ("algorithms: {mine: {use: wfg, options: {variant: slice}, studies: thesis}}", "Did you mean 'sliced'?"),
        ("studies: {r2hca: {tables: {table_3: {options: {baseline: none}}}}}", "baseline: unknown algorithm 'none'"),
        ("studies: {r2hca: {tables: {table_3: {records: variant}}}}", "Did you mean 'variants'?"),
    ],
)
def test_a_mistake_is_named_with_its_place(project, text, message):
    with pytest.raises(ConfigurationError, match=re.escape(message)):
        project.plan(text)


def test_a_later_format_is_refused(project):
    with pytest.raises(ConfigurationError, match="Upgrade hvcore"):
        project.plan(format=3)


def test_a_file_may_end_in_yml_but_not_in_both(bare):
    bare.write("scales/tiny.yml", "job_seconds: 7")
    bare.write("studies/second.yml", "title: Second")
    bare.write("config.yml", "format: 2\nscale: tiny")
    with pytest.raises(ConfigurationError, match=r"config\.yml: config/config\.yaml has the same name"):
        bare.plan()
    (bare.root / "config/config.yaml").unlink()
    plan = Plan(ROOT / "workflow", {})
    assert plan.settings["job_seconds"] == 7 and list(plan.studies) == ["second"]


def test_later_layers_win(project):
    def runs(text="", **overrides):
        return project.plan(text, **overrides).experiments["r2hca/variants"].runs

    assert [runs(scale="paper"), runs(), runs("scale: paper", scale="ci"), runs(VARIANTS + "runs: 7")] == [20, 20, 2, 7]


TEXT = "label: Pérez\nnumbers: [1e5, 1e-3, 010, 30_000]\n"


@pytest.mark.parametrize(
    "raw",
    [
        *(TEXT.encode(encoding) for encoding in ("utf-8", "utf-8-sig", "utf-16", "utf-32", "cp1252")),
        codecs.BOM_UTF16_BE + TEXT.encode("utf-16-be"),
        TEXT.replace("\n", "\r\n").encode(),
        TEXT.replace("\n", "\r").encode(),
    ],
)
def test_a_file_means_the_same_however_it_was_saved(tmp_path, raw):
    (tmp_path / "a.yaml").write_bytes(raw)
    assert (
        repr(read_document(tmp_path / "a.yaml").content) == "{'label': 'Pérez', 'numbers': [100000, 0.001, 10, 30000]}"
    )


def test_a_no_break_space_in_text_is_kept(tmp_path):
    (tmp_path / "a.yaml").write_text("caption: |\n  Note:\xa010\xa0s", encoding="utf-8")
    assert read_document(tmp_path / "a.yaml").content == {"caption": "Note:\xa010\xa0s"}


@pytest.mark.parametrize("text", ["a: &a [*a]", "a: " + "[" * 5000 + "]" * 5000, "#" * 1_000_001], ids=len)
def test_an_absurd_file_is_refused(tmp_path, text):
    (tmp_path / "a.yaml").write_text(text)
    with pytest.raises(ConfigurationError, match=r"more than 30 levels|nesting depth|larger than the limit"):
        read_document(tmp_path / "a.yaml")


def test_a_caption_says_what_was_run(project):
    assert (
        project.plan(scale="paper")
        .entries.caption("r2hca/table_3")
        .endswith("Run at full scale: 20 runs, as in the paper.")
    )
    assert "2 runs (paper: 20); 1,000 evaluations (full scale: 30,000)" in project.plan(scale="ci").entries.caption(
        "r2hca/table_3"
    )


def test_timing_share_thins_timing_experiments_alone(project):
    plan = project.plan(scale="paper", timing_share=0.15)
    assert [plan.experiments[key].runs for key in ("thesis/capacity", "thesis/domination")] == [3, 20]
    assert plan.experiments["thesis/order_spread"].settings["order_share"] == 0.075
    assert [plan.experiments[f"thesis/{name}_race"].settings["search_share"] for name in ("hso", "ihso")] == [0.15] * 2
    assert "thinned to 15% of" in plan.entries.caption("thesis/p7_table_1")
    assert "timing_share" not in plan.entries.caption("thesis/ch3_table_1")
    assert plan.entries.caption("r2hca/figure_5").endswith("1 run, as in the paper.")


@pytest.mark.parametrize(
    ("scale", "share", "runs", "budget", "decides"),
    [
        ("paper", 1, 20, 10, True),
        ("paper", 0.5, 10, 5, True),
        ("paper", 0.01, 3, 2, True),
        ("ci", 0.5, 1, 0.001, False),
    ],
)
def test_thinning_stops_at_what_decides_the_verdicts(project, scale, share, runs, budget, decides):
    plan = project.plan(scale=scale, timing_share=share)
    experiment = plan.experiments["thesis/capacity"]
    assert (experiment.runs, experiment.settings["budget"]) == (runs, budget)
    assert plan.entries.rendering("thesis/p7_table_1")["evidence"]["full_size"] is decides


def test_a_user_s_lower_floor_does_not_pass_for_the_published_sizes(project):
    text = "studies: {thesis: {experiments: {capacity: {at_least: {budget: 1}}}}}"
    plan = project.plan(text, scale="paper", timing_share=0.01)
    assert plan.experiments["thesis/capacity"].settings["budget"] == 1
    assert not plan.entries.rendering("thesis/p7_table_1")["evidence"]["full_size"]


def test_an_experiment_replaces_an_algorithm_s_options_for_itself_alone(project):
    plan = project.plan("studies: {thesis: {experiments: {rivals: {options_of: {hoy: {shortcuts: true}}}}}}")
    options = [plan.schedule(f"thesis/{name}").runs["hoy"][0].options for name in ("rivals", "pathological")]
    assert options == [{"shortcuts": True}, {"shortcuts": False}]


@pytest.mark.parametrize(("given", "cause"), [("{hoi: {}}", "algorithm 'hoi'"), ("{hoy: {shortcut: 1}}", "shortcut")])
def test_a_mistake_in_an_experiment_s_options_is_refused(project, given, cause):
    with pytest.raises(ConfigurationError, match=f"options_of.*{cause}"):
        project.plan(f"studies: {{thesis: {{experiments: {{rivals: {{options_of: {given}}}}}}}}}")


def test_seeds_depend_on_a_run_s_own_names_alone(project):
    def seeds(text="", **overrides):
        runs = project.plan(text, **overrides).schedule("r2hca/variants").runs
        return {(name, run.cell["problem"], run.number): run.seed for name in runs for run in runs[name]}

    full = seeds(scale="paper")
    assert len(set(full.values())) == len(full) == 4 * 13 * 20
    assert seeds(VARIANTS + "grid: {problem: [wfg9, dtlz1]}").items() < full.items()
    assert not set(seeds(seed=2).values()) & set(full.values())
    assert full["r2hca", "dtlz1", 0] == 269973074076467  # archives depend on this never changing


def test_timed_algorithms_share_their_fronts(project):
    runs = project.plan().schedule("thesis/wfg_variants").runs
    assert len({tuple(run.seed for run in own) for own in runs.values()}) == 1


def test_the_papers_keep_variables_on_request(project):
    kept = [project.plan(**given).schedule("hvea/zdt").variables for given in ({}, {"keep_variables": "true"})]
    assert kept == [False, True]
