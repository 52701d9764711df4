"""Pauses, changeovers and loads against counting tick by tick."""

import pytest

from core.model.calendar import AtBreaks, Calendar
from core.model.matching import matched_options
from core.model.routes import Option
from core.model.schedule import Operation, Schedule
from core.report import listings, stretches
from core.shops.catalog import build_plan
from core.solve import time_sequence
from tests.plants import plant, random_plant
from tests.schedgui.plans import bakery
from tests.shops import searched


def ticks(periods, owner):
    own = zip(*periods.of([owner]), strict=True)
    return [tick for _, start, end in own for tick in range(start, end)]


@pytest.mark.parametrize("seed", range(60))
def test_work_changeovers_and_loads_are_those_of_each_tick(seed):
    plan = random_plant(seed, jobs=6, steps=4, solvable=True)
    schedule = searched(plan, 1).schedule
    ways = [*map(plan.routes.option, matched_options(plan, schedule))]
    work = stretches.work(schedule, stretches.pauses(plan, schedule))
    length, begin = stretches.changeovers(plan, schedule)
    changing = stretches.changing_over(plan, schedule, begin)
    times, operations = {each[:3]: each.time for each in plan.changeovers}, list(schedule)
    for at, (each, way) in enumerate(zip(operations, ways, strict=True)):
        calendar = plan.working_time(each.machine, way.needs).to_work
        open_ticks = [t for t in range(each.start, each.end) if not calendar.closed(t, t + 1)]
        assert ticks(work, at) == open_ticks
        earlier = [
            (other.start, own.family)
            for other, own in zip(operations, ways, strict=True)
            if other.machine == each.machine and other.start < each.start
        ]
        needed = times.get((each.machine, max(earlier)[1], way.family), 0) if earlier else 0
        calendar = plan.changeover_calendar(each.machine)
        before = [t for t in range(each.start) if not calendar.closed(t, t + 1)]
        assert length[at] == needed
        assert ticks(changing, at) == before[len(before) - needed :]
        assert begin[at] == [*ticks(changing, at), each.start][0]
    for crew, use in enumerate(stretches.crew_uses(plan, schedule)):
        for tick in range(schedule.makespan + 1):
            running = (w for o, w in zip(operations, ways, strict=True) if o.start <= tick < o.end)
            held = sum(need.number for way in running for need in way.needs if need.crew == crew)
            assert use.load_at(tick) == held


def by_heading(listing):
    return {column.heading: list(column.values) for column in listing.columns}


def test_pauses_and_stays_are_no_work():
    plan = build_plan(bakery())
    schedule = time_sequence(plan, plan.jobs).schedule
    machines = by_heading(listings.utilisation(plan, schedule))
    assert machines["Busy"] == [40, 120]
    assert machines["Utilisation"] == [40 / 170, 120 / 140]
    assert machines["Held after work"] == [60, None]
    crews = by_heading(listings.crew_loads(plan, schedule))
    assert (crews["Busy"], crews["Utilisation"], crews["Most in use"]) == ([80], [80 / 340], [2])


def test_work_that_runs_on_through_a_break_is_not_over_a_hundred_percent():
    calendar = Calendar.of(week=20, shifts=[(0, 4)])
    plan = plant([[[Option(0, 10)]]], calendars=(calendar,), at_breaks=(AtBreaks.RUN_ON,))
    machines = by_heading(listings.utilisation(plan, Schedule.of([(0, 0, 0, 10)])))
    assert (machines["Busy"], machines["Utilisation"]) == ([10], [1])


def test_a_changed_operation_keeps_its_step_and_its_stay():
    later = Operation(0, 1, 2, 5, step=3, leaves=7)._replace(start=12, end=15)
    assert (*later, later.step, later.leaves) == (0, 1, 12, 15, 3, 17)
