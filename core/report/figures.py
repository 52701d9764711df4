"""Facts about a schedule that the window, the exports and the command line all show."""

from datetime import date, time, timedelta
from decimal import Decimal
from itertools import pairwise

import numpy as np

from core.model.checker import accepted_facts, completions
from core.model.clock import SECONDS_PER_UNIT, Clock, Exact, number_text
from core.model.objective import MAKESPAN, OBJECTIVES
from core.model.plan import Plan
from core.model.result import Result
from core.model.routes import Ints
from core.model.schedule import Schedule
from core.model.translation import tr

_LONG_SECONDS = 2 * 3600
_MOST_FACTS = 5


def by_machine(schedule: Schedule) -> Ints:
    """The operations' positions, machine by machine and earliest first."""
    return np.lexsort((schedule.start, schedule.machine))


def machine_rows(plan: Plan, schedule: Schedule) -> list[range]:
    """Each machine's part of `by_machine`."""
    ends = np.bincount(schedule.machine, minlength=len(plan.machines)).cumsum().tolist()
    return [range(*limits) for limits in pairwise([0, *ends])]


def delivery_of_jobs(plan: Plan) -> Ints:
    """Each job's position in `plan.deliveries`."""
    owner = {job: at for at, each in enumerate(plan.deliveries) for job in each.jobs}
    return np.array([owner[job] for job in range(len(plan.jobs))], np.int64)


def lateness(plan: Plan, schedule: Schedule) -> list[int | None]:
    """By delivery: negative if it is early, and None without a due date."""
    done = zip(plan.deliveries, completions(plan, schedule), strict=True)
    return [None if each.due is None else end - each.due for each, end in done]


def late_jobs(plan: Plan, schedule: Schedule) -> list[bool]:
    """By job: whether its delivery is late."""
    delays = lateness(plan, schedule)
    return [(delays[at] or 0) > 0 for at in delivery_of_jobs(plan).tolist()]


def due_day(clock: Clock, due: int) -> date | None:
    """The day that ends at this time, if one does. That is what a bare date in Due means."""
    moment = clock.moment(due)
    if moment is None or moment.time() != time.min or moment.date() == date.min:
        return None
    return moment.date() - timedelta(days=1)


def value_text(plan: Plan, value: int) -> str:
    """Only lateness can be negative."""
    if value < 0:
        return tr("{amount} early", amount=value_text(plan, -value))
    return _amount_text(plan.clock, plan.value_in_units(value))


def elapsed_text(clock: Clock, ticks: int) -> str:
    return span_text(clock, clock.units(ticks))


def span_text(clock: Clock, units: Exact) -> str:
    """The time between two moments. Between dates, a long one is in days, hours and minutes."""
    seconds = units * SECONDS_PER_UNIT[clock.unit]
    if clock.start is None or seconds < _LONG_SECONDS or seconds % 60:
        return _amount_text(clock, units)
    hours, minutes = divmod(int(seconds // 60), 60)
    days, hours = divmod(hours, 24)
    parts = ((days, tr("d")), (hours, tr("h")), (minutes, tr("min")))
    return " ".join(f"{count:,} {symbol}" for count, symbol in parts if count)


def _amount_text(clock: Clock, units: Exact) -> str:
    return f"{Decimal(number_text(units)):,f} {clock.symbol}"


def outcome(plan: Plan, value: int) -> str:
    """An objective value as a sentence."""
    if value < 0:
        return tr("Everything is at least {amount} early.", amount=value_text(plan, -value))
    objective = OBJECTIVES[plan.objective]
    if objective.needs_due_dates and value == 0 and all(each.weight for each in plan.deliveries):
        return tr("Nothing is late.")
    measure = tr(objective.measure)
    return tr("{measure}: {value}.", measure=measure, value=value_text(plan, value))


def summary(result: Result) -> str:
    """The result in plain sentences: its value, what it saves, and how good it is known to be."""
    plan = result.plan
    sentences = [outcome(plan, result.value)]
    if result.baseline is not None:
        sentences.append(_saving(plan, result.value, result.baseline))
    if result.optimal:
        sentences.append(tr("Proven best."))
    elif result.lower_bound:
        sentences.append(_limit(plan, result.lower_bound))
    return " ".join(sentences)


def remarks(plan: Plan, schedule: Schedule) -> list[str]:
    """What the planner should read with this schedule: any rounding, and rules already broken."""
    facts = accepted_facts(plan, schedule)
    shown = [tr("Already released: {fact}", fact=each) for each in facts[:_MOST_FACTS]]
    if more := len(facts) - len(shown):
        shown.append(tr("Released jobs break {count:,} more rules.", count=more))
    return [*plan.remarks, *shown]


def _limit(plan: Plan, bound: int) -> str:
    amount = value_text(plan, abs(bound))
    if bound < 0:
        return tr("No schedule can have everything more than {bound} early.", bound=amount)
    if plan.objective == MAKESPAN:
        return tr("No schedule can be shorter than {bound}.", bound=amount)
    return tr("No schedule can do better than {bound}.", bound=amount)


def _saving(plan: Plan, value: int, baseline: int) -> str:
    amount = value_text(plan, abs(baseline - value))
    if value == baseline:
        return tr("The same as the sheet's own order.")
    if value > baseline:
        return tr("That is {amount} worse than the sheet's own order.", amount=amount)
    if value <= 0:
        return tr("That is {amount} better than the sheet's own order.", amount=amount)
    return tr(
        "That saves {amount} ({share:.1%}) against the sheet's own order.",
        amount=amount,
        share=1 - value / baseline,
    )
