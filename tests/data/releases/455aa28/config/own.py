"""The archive's digests are of this file's very bytes."""

import numpy as np


def search(problem, evaluations, population, seed):
    return problem.evaluate(np.random.random((population, problem.variables)))


def truss(x):
    return x[0], 1 - x[0] + x[1]
