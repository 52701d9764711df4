"""The CP-SAT models of a line without rules."""

from collections.abc import Callable
from itertools import combinations

import numpy as np
from numpy.typing import NDArray
from ortools.sat.python import cp_model

from core.cpsat_worker import ValueOf

Ints = NDArray[np.int64]


def tour_model(
    model: cp_model.CpModel, least: int, most: int, tails: Ints, heads: Ints, costs: Ints, base: int
) -> Callable[[ValueOf], NDArray[np.bool_]]:
    """A tour takes `base` plus the costs of its arcs. A solution marks the arcs that it uses."""
    used = [model.new_bool_var("") for _ in tails]
    model.add_circuit(list(zip(tails.tolist(), heads.tolist(), used, strict=True)))
    excess = cp_model.LinearExpr.weighted_sum(used, costs.tolist())
    model.add(excess <= most - base)
    model.minimize(excess + base)
    return lambda value_of: np.array([*map(value_of, used)], np.bool_)


def release_model(
    model: cp_model.CpModel, least: int, most: int, times: Ints, spans: Ints, first: Ints
) -> Callable[[ValueOf], Ints]:
    """One variable a job, and for each pair the differences at which they do not collide."""

    def free_lags(earlier: int, job: int) -> list[list[int]]:
        edges = [0, *spans[first[earlier, job] : first[earlier, job + 1]].ravel().tolist(), most]
        return [
            [low, high] for low, high in zip(edges[::2], edges[1::2], strict=True) if low <= high
        ]

    totals = times.sum(axis=1).tolist()
    makespan = model.new_int_var(least, most, "")
    releases = [model.new_int_var(0, most + 1 - total, "") for total in totals]
    for release, total in zip(releases, totals, strict=True):
        model.add(release + total <= makespan)
    for one, other in combinations(range(len(times)), 2):
        free = free_lags(one, other) + [[-high, -low] for low, high in free_lags(other, one)]
        model.add_linear_expression_in_domain(
            releases[other] - releases[one], cp_model.Domain.from_intervals(free)
        )
    for durations, ends in zip(times.T.tolist(), times.cumsum(axis=1).T.tolist(), strict=True):
        model.add_no_overlap(
            model.new_fixed_size_interval_var(release + end - duration, duration, "")
            for release, duration, end in zip(releases, durations, ends, strict=True)
            if duration
        )
    model.minimize(makespan)
    return lambda value_of: np.array([*map(value_of, releases)], np.int64)
