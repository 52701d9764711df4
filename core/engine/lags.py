"""Jobs that never wait and have no choice of machines, each seen as one number: its release."""

from typing import NamedTuple

import numpy as np

from core.engine.arrays import PLACED, Records, record_type, records
from core.model.plan import Plan
from core.model.routes import Ints

# A job collides with `other` if it is released more than `low` and less than `high` after it.
_SPAN = record_type("other low high")


class Lags(NamedTuple):
    """A job's `spans` begin at its `first`. They are sorted, and no two of one pair overlap."""

    first: Ints
    spans: Records
    lengths: Ints


def from_release(plan: Plan) -> Records:
    """Each step's times, counted from its job's release."""
    routes = plan.routes
    ends = routes.time.cumsum()
    ends -= (ends - routes.time)[routes.first_step[routes.job_of_step]]
    times = {"start": ends - routes.time, "end": ends, "leaves": ends}
    return records(PLACED, len(ends), option=np.arange(len(ends)), **times)


def lags_of(plan: Plan) -> Lags:
    routes, placed, count = plan.routes, from_release(plan), len(plan.jobs)
    sharing = [np.flatnonzero(routes.machine == each) for each in range(len(plan.machines))]
    own = np.concatenate([steps.repeat(len(steps)) for steps in sharing])
    other = np.concatenate([np.tile(steps, len(steps)) for steps in sharing])
    own, other = own[own != other], other[own != other]
    pairs = routes.job_of_step[own] * count + routes.job_of_step[other]
    lows = placed["start"][other] - placed["end"][own]
    highs = placed["end"][other] - placed["start"][own]
    # With both ends sorted apart, the union breaks wherever a low has passed the high before it.
    lows, highs = (ends[np.lexsort((ends, pairs))] for ends in (lows, highs))
    pairs.sort()
    opens = (np.diff(pairs, prepend=-1) > 0) | (lows >= np.roll(highs, 1))
    jobs, others = np.divmod(pairs[opens], count)
    spans = records(_SPAN, len(jobs), other=others, low=lows[opens], high=highs[np.roll(opens, -1)])
    lengths = placed["end"][routes.first_step[1:] - 1]
    return Lags(np.searchsorted(jobs, np.arange(count + 1)), spans, lengths)
