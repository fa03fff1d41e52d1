"""The built-in NSGA-III, MOEA/D and RVEA in a study, beside a plug-in that has one of their names."""

from tests.replication.jobs import perform

STUDY = """
studies:
  mine:
    title: Mine
    algorithms:
      nsga3: {pymoo: "pymoo.algorithms.moo.nsga3:NSGA3"}
      ours: {use: nsga3}
      moead: {use: moead, neighbours: 5}
      rvea: {use: rvea}
    compare: {problems: dtlz2, runs: 2, population: 12, evaluations: 105}
"""


def test_a_name_given_to_a_plug_in_stays_the_plug_in_s(bare):
    batches = bare.plan(STUDY, scale="ci").schedule("mine/runs").batches
    jobs = [batch.job() for batch in batches.values()]
    uses = {task["run"]["algorithm"]: task["run"]["use"] for job in jobs for task in job["tasks"]}
    assert uses == {
        "nsga3": "pymoo:pymoo.algorithms.moo.nsga3:NSGA3",
        "ours": "nsga3",
        "moead": "moead",
        "rvea": "rvea",
    }
    for job in jobs:
        assert perform(job)
