"""Which step each row of a schedule is, and how long its job must have stayed on the machine."""

from collections.abc import Sequence
from itertools import groupby

import numpy as np

from core.model.matching import matched_options
from core.model.plan import Plan
from core.model.routes import Ints
from core.model.schedule import Schedule
from core.report.labels import STEP
from core.tables.cells import fold


def step_positions(plan: Plan, jobs: Ints, starts: Ints, texts: Sequence[str]) -> Ints:
    """A job's steps go by the route's own numbers, or count from 1, or else follow their starts."""
    numbers = next((note.texts for note in plan.step_notes if note.heading == STEP), None)
    positions = np.zeros_like(jobs)
    for job, group in groupby(np.lexsort((starts, jobs)).tolist(), jobs.item):
        rows, steps = list(group), plan.routes.steps_of(job)
        given = [_plain(texts[row]) for row in rows]
        own = {_plain(numbers[step]): at for at, step in enumerate(steps)} if numbers else {}
        counted = {str(at + 1): at for at in range(len(steps))}
        known = next((each for each in (own, counted) if each.keys() >= set(given)), None)
        positions[rows] = [known[text] for text in given] if known else range(len(rows))
    return positions


def with_needed_stays(plan: Plan, schedule: Schedule) -> Schedule:
    """A job that may stay on its machine does so for as long as it may not wait off it.

    A stay that the schedule gives is judged as it is.
    """
    routes = plan.routes
    if not (routes.in_order and routes.max_stay.any()):
        return schedule
    options = matched_options(plan, schedule)
    steps = np.where(options < 0, -1, routes.step_of_option[options])
    doing = np.full(len(routes.follows), -1)
    doing[steps[steps >= 0]] = np.flatnonzero(steps >= 0)
    later = np.flatnonzero(routes.follows & (doing >= 0) & (np.roll(doing, 1) >= 0))
    later = later[~np.isin(later - 1, [at for at, fact in plan.facts.items() if fact.leaves])]
    before, after, leaves = doing[later - 1], doing[later], schedule.leaves.copy()
    earliest = schedule.start[after] - routes.max_wait[options[after]]
    stays = (routes.max_stay[options[before]] > 0) & (leaves[before] == schedule.end[before])
    leaves[before[stays]] = np.maximum(earliest, leaves[before])[stays]
    return Schedule(
        schedule.job, schedule.machine, schedule.start, schedule.end, schedule.step, leaves
    )


def _plain(number: str) -> str:
    """A spreadsheet makes 10 of 0010."""
    return fold(number).removesuffix(".0").lstrip("0") or "0" * bool(number.strip())
