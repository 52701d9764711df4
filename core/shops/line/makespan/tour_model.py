"""The CP-SAT model of a tour."""

from collections.abc import Callable

import numpy as np
from ortools.sat.python import cp_model

from core.model.routes import Flags, Ints
from core.search.cpsat_worker import ValueOf


def tour_model(
    model: cp_model.CpModel, least: int, most: int, tails: Ints, heads: Ints, costs: Ints, base: int
) -> Callable[[ValueOf], Flags]:
    """A tour takes `base` plus the costs of its arcs. A solution marks the arcs that it uses."""
    used = [model.new_bool_var("") for _ in tails]
    model.add_circuit(list(zip(tails.tolist(), heads.tolist(), used, strict=True)))
    excess = cp_model.LinearExpr.weighted_sum(used, costs.tolist())
    model.add(excess <= most - base)
    model.minimize(excess + base)
    return lambda value_of: np.array([*map(value_of, used)], np.bool_)
