"""An algorithm that cannot take a problem is refused while the configuration is read."""

import pytest

from hvcore.replication.config.documents import ConfigurationError
from tests.replication.plugins.test_plugins import study


@pytest.mark.parametrize(
    ("place", "problem", "message"),
    [
        ("moead:MOEAD", "bnh", "MOEAD cannot run on bnh, which has constraints"),
        ("moead:ParallelMOEAD", "bnh", "ParallelMOEAD cannot run on bnh, which has constraints"),
        ("dnsga2:DNSGA2", "bnh", "DNSGA2 cannot run on bnh, which has constraints"),
        ("gde3:GDE3", "knapsack", "GDE3 searches real variables, and knapsack has bits"),
    ],
)
def test_an_algorithm_that_cannot_take_a_problem_is_refused_with_its_line(project, place, problem, message):
    text = study(f"pymoo: 'pymoo.algorithms.moo.{place}'", ["zdt1", problem], "problems: {bnh: {pymoo: bnh}}")
    with pytest.raises(ConfigurationError, match=f"line 3: studies.mine.algorithms.own.pymoo: {message}"):
        project.plan(text)


def test_an_added_algorithm_is_refused_at_its_own_line(project):
    with pytest.raises(ConfigurationError, match=r"algorithms\.own\.pymoo: GDE3 searches real variables"):
        project.plan("algorithms: {own: {pymoo: 'pymoo.algorithms.moo.gde3:GDE3', studies: whype}}")


def test_one_that_takes_constraints_stands(project):
    text = study("pymoo: 'pymoo.algorithms.moo.nsga3:NSGA3'", "bnh", "problems: {bnh: {pymoo: bnh}}")
    assert [each.name for each in project.plan(text).experiments["mine/runs"].algorithms] == ["own"]
