"""GFM-MOEA's model of the front: the sum of a_j x_j^p_j over the objectives is 1.

A model is the row of exponents p above the row of factors a.
"""

import math

import numpy as np

from hvcore.base.arrays import Floats, Ints
from hvcore.core.runtime.jit import kernel, subroutine
from hvcore.core.runtime.meter import spend
from hvcore.core.runtime.native import pointer

_EXPONENTS, _FACTORS = range(2)
_LEAST_VALUE = 1e-12
_LEAST_PARAMETER = 1e-3
_MOST_STEPS = 1000
_MOST_DAMPING = 1e8
_DAMPING_FACTOR = 1.1
_MOST_NEWTON_STEPS = 100


@subroutine
def _residuals(logs: Floats, model: Floats, powers: Floats, residuals: Floats) -> float:
    """Fill in each x^p and each point's residual, and return their sum of squares."""
    total = 0.0
    for i in range(len(logs)):
        residual = -1.0
        for k in range(logs.shape[1]):
            powers[i, k] = math.exp(model[_EXPONENTS, k] * logs[i, k])
            residual += model[_FACTORS, k] * powers[i, k]
        residuals[i] = residual
        total += residual * residual
    return total


@subroutine
def _normal_equations(logs: Floats, model: Floats, powers: Floats, residuals: Floats) -> Floats:
    """J'J, with J'E as one more column."""
    objectives = logs.shape[1]
    system = np.zeros((2 * objectives, 2 * objectives + 1))
    row = np.empty(2 * objectives + 1)
    for i in range(len(logs)):
        for k in range(objectives):
            row[k] = model[_FACTORS, k] * powers[i, k] * logs[i, k]
            row[objectives + k] = powers[i, k]
        row[-1] = residuals[i]
        for j in range(len(system)):
            factor = row[j]
            for k in range(len(row)):
                system[j, k] += factor * row[k]
    return system


@subroutine
def _damped_step(system: Floats, damping: float, model: Floats) -> Floats:
    """The model after a step. The matrix is positive definite, so elimination needs no pivoting."""
    size = len(system)
    system = system.copy()
    moved = model.copy()
    for j in range(size):
        system[j, j] += damping
    for j in range(size):
        for i in range(j + 1, size):
            factor = system[j, i] / system[j, j]
            for k in range(i, size + 1):
                system[i, k] -= factor * system[j, k]
    for j in range(size - 1, -1, -1):
        for k in range(j + 1, size):
            system[j, size] -= system[j, k] * system[k, size]
        system[j, size] /= system[j, j]
        row, k = divmod(j, model.shape[1])
        moved[row, k] -= system[j, size]
    return moved


@kernel
def fit_model(points: Floats, counters: Ints) -> Floats:
    """Least squares by Levenberg and Marquardt's method, from the unit simplex."""
    size, objectives = points.shape
    logs = np.empty((size, objectives))
    powers = np.empty((size, objectives))
    residuals = np.empty(size)
    for i in range(size):
        for k in range(objectives):
            logs[i, k] = math.log(max(points[i, k], _LEAST_VALUE))
    model = np.ones((2, objectives))
    damping = 1.0
    error = _residuals(logs, model, powers, residuals)
    for _ in range(_MOST_STEPS):
        system = _normal_equations(logs, model, powers, residuals)
        while True:
            spend(pointer(counters), objectives * (size * (16 + objectives) + objectives**2))
            trial = _damped_step(system, damping, model)
            trial_error = _residuals(logs, trial, powers, residuals) if trial.min() > _LEAST_PARAMETER else np.inf
            if trial_error < error:
                model = trial
                error = trial_error
                damping /= _DAMPING_FACTOR
                break
            if damping > _MOST_DAMPING:
                return model
            damping *= _DAMPING_FACTOR
    return model


@kernel
def stretches(points: Floats, model: Floats) -> Floats:
    """For each point x the t with t x on the model, or 1 at the origin.

    The logarithm of the sum is convex and rising in log t, so Newton's method converges from anywhere.
    """
    size, objectives = points.shape
    found = np.ones(size)
    logs = np.empty(objectives)
    for i in range(size):
        power = np.inf  # log t, at first where the largest term alone is 1
        for k in range(objectives):
            logs[k] = -np.inf
            if points[i, k] > 0.0:
                logs[k] = math.log(model[_FACTORS, k]) + model[_EXPONENTS, k] * math.log(points[i, k])
            power = min(power, -logs[k] / model[_EXPONENTS, k])
        if power == np.inf:
            continue
        for _ in range(_MOST_NEWTON_STEPS):
            total = slope = 0.0
            for k in range(objectives):
                term = math.exp(logs[k] + model[_EXPONENTS, k] * power)
                total += term
                slope += model[_EXPONENTS, k] * term
            power -= math.log(total) * total / slope
            if total < 1.0 + 1e-9:
                break
        found[i] = math.exp(min(power, 300.0)) if power < np.inf else 1.0  # its square must stay finite
    return found
