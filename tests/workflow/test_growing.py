"""A researcher adds one line to an archived comparison, through the workflow itself."""

import shutil
from pathlib import Path

import pandas as pd
import pytest

from hvcore.replication.runs.store import latest

STUDY = """
title: Baselines
algorithms: {nsga2: {use: nsga2}, other: {use: nsga2, crossover_index: 5, sits_out: [{objectives: 3, problem: wfg4}]}}
indicators: {spacing: {function: examples/spacing.py:spacing, better: lower}}
compare: {problems: [dtlz5, wfg4], objectives: [3, 4], runs: 2, population: 6, evaluations: {default: 12, wfg4: 18}}
"""
SHOWN = (
    "[base/hypervolume, base/spacing, base/hypervolume_ranks_by_group, base/settings, base/seconds, base/front_dtlz5_4]"
)


@pytest.mark.workflow
def test_only_the_new_algorithm_runs_and_the_grown_archive_regenerates(bare):
    bare.write("studies/base.yaml", STUDY)
    bare.configure(f"format: 2\nscale: quick\nonly: {SHOWN}\n")
    bare.snakemake("archive")
    shutil.rmtree("results/quick")
    before = pd.read_csv("results/archive/quick/base/spacing.csv")

    line = "algorithms: {mine: {survival: examples/spread.py:survive, studies: base}}"
    bare.configure(f"format: 2\nscale: quick\nfrom_archive: true\n{line}\n")
    bare.snakemake("archive")
    ran = latest(Path("results/quick/batches/base/runs").glob("*.npz"))
    assert {each.entry.algorithm for each in ran.values()} == {"mine"}
    after = pd.read_csv("results/quick/base/spacing.csv")
    assert after.query("algorithm != 'mine'")["spacing_mean"].tolist() == before["spacing_mean"].tolist()
    assert len(after) == len(before) + 4 == 11
    assert "the archived runs, without those of mine" in Path("results/quick/base/README.md").read_text()
    assert "The archive regenerates" in bare.snakemake("check")
