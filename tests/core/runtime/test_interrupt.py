import signal
import subprocess
import sys
import time

import pytest

ENDLESS = {
    "auto": "hypervolume(front(n), 2)",
    "threads": "hypervolume(front(n), 2, threads=2)",
    "wfg": "hypervolume(front(n), 2, algorithm='wfg', time_limit=1e9)",
    "contributions": "contributions(front(n), 2)",
    "optimise": "optimise('dtlz2', 'r2hca', evaluations=100 * n**3, snapshots=1)",
}


@pytest.mark.skipif(sys.platform == "win32", reason="needs SIGINT")
@pytest.mark.parametrize("call", ENDLESS.values(), ids=ENDLESS)
def test_ctrl_c_stops_a_calculation_that_would_take_days(call):
    program = f"""
import signal
from hvcore import *
signal.signal(signal.SIGINT, signal.default_int_handler)
front = lambda n: make_front("sphere", n, 20, seed=1)
run = lambda n: {call}
run(2)
try:
    print("running", flush=True)
    run(5000)
except KeyboardInterrupt:
    print("interrupted", flush=True)
"""
    with subprocess.Popen([sys.executable, "-c", program], stdout=subprocess.PIPE, text=True) as process:
        try:
            assert process.stdout.readline() == "running\n"
            time.sleep(0.3)
            process.send_signal(signal.SIGINT)
            assert process.communicate(timeout=30)[0] == "interrupted\n"
        finally:
            process.kill()
