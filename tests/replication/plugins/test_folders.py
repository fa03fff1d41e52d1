"""Which files and sets of a folder of results are runs."""

import pytest

from hvcore.replication.config.documents import ConfigurationError
from hvcore.replication.plugins.folders import run_files
from tests.replication.jobs import perform
from tests.replication.plugins.test_plugins import job, study

RUNS = ["0.9 0.1 0.1\n", "0.8 0.1 0.1\n0.9 0.9 0.9\n", "0.7 0.1 0.1\n"]


@pytest.mark.parametrize(
    ("runs", "others"),
    [
        ("FUN2.tsv FUN10.tsv", "VAR2.tsv BEST_HV_FUN.tsv BEST_R2_VAR.tsv MEDIAN_IGD+_FUN.tsv HV EP IGD+ FUN.tsv"),
        ("FUN.2.tsv FUN.10.tsv", "VAR.2.tsv TIME.2 QualityIndicatorSummary.csv"),
        ("FUN.NSGAII.DTLZ2", "VAR.NSGAII.DTLZ2"),
        ("final_pop1.out final_pop2.out", "initial_pop1.out all_pop1.out best_pop1.out params1.out"),
        ("FUNNEL1.txt best_2.txt", "README.md MEDIAN_HV_FUN.csv"),
    ],
)
def test_only_final_objectives_are_runs(tmp_path, runs, others):
    for name in f"{runs} {others}".split():
        (tmp_path / name).touch()
    assert [path.name for path in run_files(tmp_path)] == runs.split()


@pytest.mark.parametrize(
    ("text", "entry"),
    [
        ("\n".join(RUNS), "fronts: made"),
        (
            "seed a b c\n1 0.9 0.1 0.1\n2 0.8 0.1 0.1\n2 NA NA NA\n3 0.7 0.1 0.1\n",
            "fronts: made, by: seed, skip_incomplete: true",
        ),
    ],
)
@pytest.mark.filterwarnings("ignore:.*incomplete")
def test_the_sets_of_an_only_file_are_runs(project, text, entry):
    project.write("made/dtlz2_3/all.txt", text)
    assert [row["hypervolume"] for row in perform(job(project, study(entry)))] == pytest.approx([0.2, 0.3, 0.4])


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("\n".join(RUNS[:2]), "has 3 runs, but .* has one file with sets for 2"),
        ("".join(f"# gen = {i}\n{run}" for i, run in enumerate(RUNS)), "holds the stages of a run"),
    ],
)
def test_an_only_file_must_hold_enough_runs(project, text, message):
    project.write("made/dtlz2_3/all.txt", text)
    with pytest.raises(ConfigurationError, match=message):
        job(project, study("fronts: made"))


def volumes(project, text):
    return [row["hypervolume"] for row in perform(job(project, text))]


def write_runs(project, *texts, folder="made"):
    for number, text in enumerate(texts):
        project.write(f"{folder}/dtlz2_3/run{number}.csv", text)


ORDERED = "cost,mass,eff\n0.9,0.1,-0.1\n"
SHUFFLED = "eff,cost,mass\n-0.1,0.9,0.1\n"


@pytest.mark.parametrize("maximise", ["[false, false, true]", "[eff]"])
def test_runs_are_matched_by_header_and_may_have_mixed_directions(project, maximise):
    write_runs(project, ORDERED, SHUFFLED, "f3,f1,f2\n-0.1,0.9,0.1\n" if "true" in maximise else SHUFFLED)
    assert volumes(project, study(f"fronts: made, maximise: {maximise}")) == pytest.approx([0.2] * 3)


@pytest.mark.parametrize(
    ("last", "entry", "message"),
    [
        (ORDERED.replace("mass", "risk"), "", "has the objectives cost, risk, eff, but .* has cost, mass, eff"),
        (ORDERED, "maximise: [true]", "has 3 objectives, so maximise lists as many"),
        (ORDERED, "maximise: [efff]", "Did you mean 'eff'"),
    ],
)
def test_headers_and_directions_that_do_not_fit_are_refused_at_once(project, last, entry, message):
    write_runs(project, ORDERED, ORDERED, last)
    with pytest.raises(ConfigurationError, match=message):
        job(project, study(f"fronts: made, {entry}"))


@pytest.mark.parametrize("empty", ["", "a,b,c,cv\n", "a,b,c,cv\n0.1,0.1,0.1,0.5\n"])
def test_a_run_without_a_feasible_point_is_a_run(project, empty):
    run = "a,b,c,cv\n0.9,0.1,0.1,0.0\n"
    write_runs(project, run, empty, run)
    first, second, third = volumes(project, study("fronts: made, where: cv<=0"))
    assert [first, third] == pytest.approx([0.2, 0.2]) and second is None
