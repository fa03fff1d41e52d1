import json

import hvcore


def test_the_command_runs_auto_and_says_what_it_chose(run):
    done = run("optimise", "zdt1", "-e", "200", "-p", "10", "--seed", "1", "--json")
    found = json.loads(done.out)
    assert (found["algorithm"], found["ran"]) == ("auto", "ibea+sms_emoa") and "auto chose ibea+sms_emoa" in done.err
    assert found["f"] == hvcore.optimise("zdt1", evaluations=200, population=10, seed=1).f.tolist()
