"""An example of results made elsewhere: `python config/examples/export.py` writes those of a random search."""

from pathlib import Path

import numpy as np

import hvcore

RUNS = 20
EVALUATIONS = 3000

if __name__ == "__main__":
    for objectives in (3, 5):
        problem = hvcore.get_problem("dtlz2", objectives)
        folder = Path(__file__).parents[1] / "elsewhere" / f"dtlz2_{objectives}"
        folder.mkdir(parents=True, exist_ok=True)
        for run in range(1, RUNS + 1):
            x = np.random.default_rng(run).uniform(problem.lower, problem.upper, (EVALUATIONS, problem.variables))
            f = problem.evaluate(x)
            np.savetxt(folder / f"run{run}.csv", f[hvcore.is_nondominated(f)], delimiter=",")
