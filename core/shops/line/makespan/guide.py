"""How the beam search compares partial schedules that hold different jobs.

A partial schedule scores its *front*, less the *prices* of its jobs. The front is a soft maximum
over the machines of when each is free, so it tells how soon more jobs can follow. A job's price is
the time that it is thought to take up, so that awkward jobs are not all left for the end.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from core.model.routes import Floats, Ints
from core.shops.line.makespan.tuning import BEAM

# Rows are padded to a multiple of this, so that loops over them have no slow remainder.
SIMD_LANES = 8


class Guide(NamedTuple):
    """`fronts` is each job's front from its release, and `shapes` each machine's share in it."""

    fronts: Floats
    shapes: NDArray[np.float32]
    prices: Floats
    softness: float


def typical_time(times: Ints) -> float:
    """The mean operation, with the longest few capped so that one giant does not set the scale."""
    operations = times[times > 0]
    return float(np.minimum(operations, 5 * np.percentile(operations, 90)).mean())


def guide_of(times: Ints, makespan: int) -> Guide:
    """Machines count the more, the less idle time a schedule of that makespan leaves them."""
    used, ends = times > 0, times.cumsum(axis=1)
    loads = times.sum(axis=0)
    machines = len(loads)
    weights = (loads / np.maximum(makespan - loads, makespan / 100)) ** 2
    # Arrivals at later machines are more spread out, so those hold up fewer followers.
    weights *= np.exp(-0.5 * np.arange(machines) / machines)
    weights /= weights.sum()
    softness = BEAM.softness * typical_time(times) * min(1, used.mean() / BEAM.dense)
    skipped_weight = max(BEAM.skipped_weight, 1 - used.mean())
    usual_arrivals = ((ends - times) * used).sum(axis=0) / used.sum(axis=0)
    logs = (ends - usual_arrivals) / softness + np.log(weights * np.where(used, 1, skipped_weight))
    totals = np.logaddexp.reduce(logs, axis=1)
    shapes = np.exp(logs - totals[:, None]).astype(np.float32)
    shapes = np.pad(shapes, ((0, 0), (0, -machines % SIMD_LANES)))
    return Guide(softness * totals, np.ascontiguousarray(shapes), times @ weights, softness)


def affinity(guide: Guide, costs: Ints) -> Floats:
    """The score of each job straight behind each other one, the depot included."""
    scores = costs + np.append(guide.fronts - guide.prices, 0.0)
    own = costs[:-1, :-1] + guide.fronts
    higher = np.maximum(own, guide.fronts[:, None])
    earlier_scale = np.exp((guide.fronts[:, None] - higher) / guide.softness)
    own_scale = np.exp((own - higher) / guide.softness)
    total = np.zeros_like(own)
    for shares in guide.shapes.T:
        total += np.maximum(earlier_scale * shares[:, None], own_scale * shares)
    scores[:-1, :-1] = higher + guide.softness * np.log(total) - guide.prices
    return scores
