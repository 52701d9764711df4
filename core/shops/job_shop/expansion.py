"""Gives each load its product's steps, with the times that its quantity takes."""

from collections.abc import Mapping, Sequence
from functools import cache
from itertools import chain

import numpy as np

from core.errors import TooManyTicksError
from core.model.clock import Clock, Exact
from core.model.limits import MAX_TICKS
from core.model.routes import UNLIMITED, Ints, Need, Routes
from core.shops.job_shop.steps import Route, Way
from core.tables.precision import ticks_within
from core.tables.settings import Waiting

# A product and a quantity.
Load = tuple[int, Exact]


def expanded(
    loads: Sequence[Load],
    routes: Mapping[int, Route],
    times: Mapping[Load, Mapping[int, Exact]],
    waiting: Waiting,
    clock: Clock,
) -> tuple[Routes, Ints]:
    """The routes of all jobs, and each option's row in Routes. `times` are by that row."""
    needs: dict[tuple[Need, ...], int] = {(): 0}
    blocks = {at: _block(route, waiting, clock, needs) for at, route in routes.items()}
    sizes = {
        at: [sum(len(way.machines) for way in step) for step in route]
        for at, route in routes.items()
    }
    ticks = cache(clock.ticks)
    own_times = {
        load: [ticks(by_row[row]) for row in blocks[load[0]][0].tolist()]
        for load, by_row in times.items()
    }
    if max(map(max, own_times.values())) > MAX_TICKS:
        raise TooManyTicksError
    row, machine, least, most, stay, need = np.hstack([blocks[product] for product, _ in loads])
    time = np.fromiter(chain.from_iterable(own_times[load] for load in loads), np.int64)
    steps = [sizes[product] for product, _ in loads]
    made = Routes(
        first_step=np.cumsum([0, *map(len, steps)], dtype=np.int64),
        first_option=np.cumsum([0, *chain.from_iterable(steps)], dtype=np.int64),
        machine=machine,
        time=time,
        min_wait=least,
        max_wait=most,
        # Rounding may have lengthened the work past a stay that just held it.
        max_stay=np.where(stay > time, stay, time * (stay > 0)),
        family=np.zeros_like(time),
        need=need,
        needs=tuple(needs),
    )
    return made, row


def _block(
    route: Route, waiting: Waiting, clock: Clock, needs: dict[tuple[Need, ...], int]
) -> Ints:
    """All of a product's options but their times: a column for each, in the order of `Routes`."""
    options = []
    for number, step in enumerate(route):
        held = UNLIMITED if waiting.on_machine and number + 1 < len(route) else 0
        ways = {machine: way for way in step for machine in way.machines}
        for machine, way in sorted(ways.items()):
            waits = _waits(way, waiting, clock) if number else (0, 0)
            stay = held if way.max_stay is None else max(1, ticks_within(way.max_stay, clock))
            need = needs.setdefault(way.needs, len(needs))
            options.append((way.row, machine, *waits, stay, need))
    return np.array(options, np.int64).T


def _waits(way: Way, waiting: Waiting, clock: Clock) -> tuple[int, int]:
    least = clock.ticks(way.min_wait)
    if least > MAX_TICKS:
        raise TooManyTicksError
    most = way.min_wait + waiting.longest if way.max_wait is None else way.max_wait
    return least, max(least, ticks_within(most, clock))
