"""The first release's configurations and archives name no preset, and keep the runs that they meant."""

import re
import shutil
from dataclasses import asdict

import pytest

from hvcore.replication.archive.assembly import archive
from hvcore.replication.config.documents import ConfigurationError
from hvcore.replication.runs.formats import read_versioned, write_versioned
from hvcore.replication.runs.names import kind_named
from hvcore.replication.runs.records import read_records, write_records
from hvcore.replication.runs.run import digest
from tests.project import ROOT

OWN = """
algorithms:
  hype: {use: hype, studies: [r2hca/three, mine/second]}
studies:
  mine:
    title: Mine
    algorithms: {own: {use: hype%s}, fixed: {use: hype, bound: 9}}
    experiments:
      first: &first
        kind: optimisation
        runs: %d
        algorithms: [own, fixed]
        grid: {problem: [zdt1], objectives: [2]}
        settings: {population: 10, evaluations: 200, reference: 11}
      second: *first
    tables:
      first: {build: scores, records: first, caption: First.}
      second: {build: scores, records: second, caption: Second.}
"""


def own_plan(project, runs=2, options="", **overrides):
    return project.plan(OWN % (options, runs), scale="ci", **overrides)


def presets(plan, experiment):
    return {each.name: each.options.get("preset") for each in plan.experiments[experiment].algorithms}


def archive_as_the_first_release(plan, experiment):
    """Its digests were of the runs just as they were written."""
    digests = {name: digest(runs) for name, runs in plan.runs(experiment).items()}
    about = {"experiment": asdict(plan.experiments[experiment]), "runs": digests}
    write_records(plan.archive.records(experiment), [{"run": 0}], about)


def reused(plan, experiment):
    return {name: len(seeds) for name, seeds in plan.schedule(experiment).reuse.taken.items()}


def forget_presets(project):
    studies = project.root / "config" / "studies"
    for path in set(studies.rglob("*.yaml")) - {studies / "beyond.yaml"}:  # which the first release did not have
        path.write_text(re.sub(r", options: \{preset: published\}|, preset: published", "", path.read_text()))
        assert "preset" not in path.read_text()


def test_the_studies_mean_the_same_without_their_presets(project):
    named = project.plan(scale="paper")
    forget_presets(project)
    assert project.plan(scale="paper").studies == named.studies


def test_studies_that_name_no_preset_find_their_archived_runs(project):
    forget_presets(project)
    shutil.copytree(ROOT / "results/archive/ci/records", project.root / "results/archive/ci/records")
    plan = project.plan(scale="ci", reuse_archive=True)
    assert plan.as_published == []
    for key in ("r2hca/five", "hvea/zdt", "hype/comparison", "hype_readings/moving", "whype/knapsack"):
        assert plan.digests(key) == read_records(plan.archive.records(key)).about["runs"]
        assert plan.schedule(key).unarchived == []


def test_a_new_study_is_robust_even_beside_an_old_archive(project):
    archive_as_the_first_release(own_plan(project), "mine/first")
    plan = own_plan(project)
    assert presets(plan, "mine/first") == {"own": None, "fixed": None}
    archived = read_versioned(plan.archive.records("mine/first").with_suffix(".json"))["runs"]
    assert plan.digests("mine/first")["own"] != archived["own"]
    assert plan.digests("mine/first")["fixed"] == archived["fixed"]


def test_an_old_archive_gives_its_preset_to_all_runs_of_that_name(project, caplog):
    archive_as_the_first_release(own_plan(project), "mine/first")
    plan = own_plan(project, runs=3, reuse_archive=True)
    assert reused(plan, "mine/first") == {"own": 2, "fixed": 2}
    assert presets(plan, "mine/second") == {"own": "published", "fixed": None, "hype": None}
    assert "studies.mine.algorithms.own: its runs in" in caplog.text

    further = plan.runs("mine/first")["own"][2]
    constant = further._replace(options={"reference": 1 + 1 / 9})
    default = further._replace(options={})
    volumes = [next(kind_named("optimisation").rows(run))["hypervolume"] for run in (further, constant, default)]
    assert volumes[0] == volumes[1] != volumes[2]


def test_so_it_does_for_an_added_algorithm_whose_name_a_study_has(project):
    archive_as_the_first_release(own_plan(project), "r2hca/three")
    plan = own_plan(project, reuse_archive=True)
    assert reused(plan, "r2hca/three") == {"hype_added": 1}
    assert presets(plan, "mine/second") == {"own": None, "fixed": None, "hype": "published"}


def test_the_robust_preset_takes_nothing_from_an_old_archive(project):
    archive_as_the_first_release(own_plan(project), "mine/first")
    assert reused(own_plan(project, options=", preset: robust", reuse_archive=True), "mine/first") == {"fixed": 2}


def test_a_new_archive_stays_robust(project, caplog):
    plan = own_plan(project)
    write_records(plan.archive.records("mine/first"), [{"run": 0}], plan.merger("mine/first")["about"])
    plan = own_plan(project, reuse_archive=True)
    assert (reused(plan, "mine/first"), plan.as_published, caplog.text) == ({"own": 2, "fixed": 2}, [], "")
    assert reused(own_plan(project, options=", preset: published", reuse_archive=True), "mine/first") == {"fixed": 2}


def test_robust_runs_do_not_join_an_old_archive_under_the_same_name(project):
    plan = own_plan(project, only="mine/second")
    archive_as_the_first_release(plan, "mine/first")
    write_versioned(plan.archive.manifest, {"artefacts": ["mine/first"], "settings": plan.chosen})
    with pytest.raises(ConfigurationError, match=r"studies\.mine\.algorithms\.own with preset: published"):
        archive(plan)
