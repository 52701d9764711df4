"""A bound from the idle time that a single machine cannot avoid while the line fills or empties."""

from collections.abc import Iterator
from heapq import heappop, heappush
from itertools import count
from typing import NamedTuple

import numpy as np

from core.model.routes import Ints
from core.shops.two_stage.instance import STAGES, TwoStageInstance
from core.shops.two_stage.tuning import TUNING


class _Opening(NamedTuple):
    """The first few jobs. `idle` is the single machine's so far, and `end` its last finish."""

    idle: int
    end: int
    arrival: int
    loads: Ints
    jobs: tuple[int, ...]


def opening_bound(instance: TwoStageInstance, enough: int) -> int:
    """Gives up improving the bound once it is `enough`."""
    singles = [stage for stage in STAGES if len(instance.machines_of(stage)) == 1]
    return max((_bound(instance, stage, enough) for stage in singles), default=0)


def _bound(instance: TwoStageInstance, single: int, enough: int) -> int:
    """Openings grow in order of idle time, so the one in hand has the least that is still possible.

    Where the single machine comes first, this runs backwards from the end.
    """
    users = instance.durations[single][:, 0] > 0
    times, feeding = instance.durations[single][users, 0], instance.durations[1 - single][users]
    busy, serial = int(times.sum()), count()
    frontier: list[tuple[int, int, int, _Opening, Iterator[_Opening]]] = []
    opening = _Opening(0, 0, 0, np.zeros(feeding.shape[1], np.int64), ())
    siblings: Iterator[_Opening] = iter(())
    for _ in range(min(TUNING.most_openings, TUNING.most_cells // (1 + feeding.size))):
        if len(opening.jobs) == len(times) or busy + opening.idle >= enough:
            break
        for family in (siblings, _longer(opening, times, feeding)):
            if (first := next(family, None)) is not None:
                heappush(frontier, (first.idle, -len(first.jobs), next(serial), first, family))
        *_, opening, siblings = heappop(frontier)
    return busy + opening.idle


def _longer(opening: _Opening, times: Ints, feeding: Ints) -> Iterator[_Opening]:
    """The opening with one more job, earliest arrival first. Jobs are taken as they arrive."""
    arrivals = opening.loads + feeding
    arrivals[list(opening.jobs)] = -1
    cells = np.flatnonzero(arrivals >= opening.arrival)
    for cell in cells[np.argsort(arrivals.flat[cells], kind="stable")]:
        job, machine = divmod(int(cell), len(opening.loads))
        loads = opening.loads.copy()
        loads[machine] = arrival = int(arrivals[job, machine])
        start = max(opening.end, arrival)
        idle = opening.idle + start - opening.end
        yield _Opening(idle, start + int(times[job]), arrival, loads, (*opening.jobs, job))
