"""Facts about a schedule that the window, the exports and the command line all show."""

from datetime import date, time, timedelta
from decimal import Decimal
from fractions import Fraction
from functools import cache
from itertools import pairwise
from math import ceil
from typing import NamedTuple

import numpy as np

from core.model.checker import accepted_facts, completions
from core.model.clock import SECONDS_PER_UNIT, Clock, Exact, number_text
from core.model.objective import MAKESPAN, MAX_LATENESS, OBJECTIVES, TARDINESS
from core.model.plan import Plan
from core.model.result import Result
from core.model.routes import Ints
from core.model.schedule import Schedule
from core.model.translation import tr
from core.replan.interruptions import interruptions
from core.report import stretches

_LONG_SECONDS = 2 * 3600
_MOST_FACTS = 5
# Further from its bound than this, a result more likely shows a weak bound than a poor schedule.
_TELLING_GAP = Fraction(1, 5)


class Load(NamedTuple):
    """How a machine or crew is used. The shares are of its working time up to the makespan.

    `occupied` is `utilisation`, with changeovers and the stays of finished jobs added.
    """

    name: str
    busy: int
    utilisation: float
    occupied: float


class KeyFigures(NamedTuple):
    """What a planner asks first. `late` are positions in `plan.deliveries`, the latest first.

    `in_doubt` counts the deliveries that would be on time, but for a breakdown that hits them.
    """

    finish: int
    last_job: int
    with_due_date: int
    late: tuple[int, ...]
    in_doubt: int
    worst_delay: int
    changeovers: int
    changeover_time: int
    bottleneck: Load

    @property
    def on_time(self) -> Fraction | None:
        """The share of the deliveries with a due date that keep it."""
        missed = len(self.late) + self.in_doubt
        return 1 - Fraction(missed, self.with_due_date) if self.with_due_date else None


def key_figures(plan: Plan, schedule: Schedule) -> KeyFigures:
    """Of a schedule that keeps the plan's rules."""
    transport = np.array([plan.transport(machine) for machine in range(len(plan.machines))])
    ends = schedule.end + transport[schedule.machine]
    delays = {at: delay for at, delay in enumerate(lateness(plan, schedule)) if delay is not None}
    late = sorted((at for at in delays if delays[at] > 0), key=lambda at: -delays[at])
    changeovers = stretches.changeovers(plan, schedule)[0]
    loads = (*machine_loads(plan, schedule), *crew_loads(plan, schedule))
    return KeyFigures(
        finish=int(ends.max()),
        last_job=int(schedule.job[ends.argmax()]),
        with_due_date=len(delays),
        late=tuple(late),
        in_doubt=_count_in_doubt(plan, schedule),
        worst_delay=delays[late[0]] if late else 0,
        changeovers=int(np.count_nonzero(changeovers)),
        changeover_time=int(changeovers.sum()),
        bottleneck=max(loads, key=lambda load: load.occupied),
    )


def machine_loads(plan: Plan, schedule: Schedule) -> list[Load]:
    """Pauses and stays are no work. Work that runs on through a break is busy, but in no share."""
    work = stretches.work(schedule, stretches.pauses(plan, schedule))
    changing = stretches.changing_over(plan, schedule, stretches.changeovers(plan, schedule)[1])
    staying = np.flatnonzero(schedule.leaves > schedule.end)
    stays = stretches.Stretches(staying, schedule.end[staying], schedule.leaves[staying])
    kinds = [(each, schedule.machine[each.owner]) for each in (work, changing, stays)]
    working_time, loads = cache(lambda calendar: calendar.working(0, schedule.makespan)), []
    for machine, name in enumerate(plan.machines):
        working = working_time(plan.calendar(machine))
        hours = max(1, sum(end - start for start, end in working))
        own = [stretches.Stretches(*(part[on == machine] for part in each)) for each, on in kinds]
        used = [_length(each.within(working)) if len(each.owner) else 0 for each in own]
        loads.append(Load(name, _length(own[0]), used[0] / hours, min(1.0, sum(used) / hours)))
    return loads


def crew_loads(plan: Plan, schedule: Schedule) -> list[Load]:
    """Each member counts, so a crew of two that always has one at work is half used."""
    uses, loads = stretches.crew_uses(plan, schedule), []
    for crew, use, calendar in zip(plan.crews, uses, stretches.crew_calendars(plan), strict=True):
        working = calendar.working(0, schedule.makespan)
        held = stretches.whole(schedule, use.operations)._replace(owner=np.arange(len(use.number)))
        held = held.within(working)
        busy = int(use.number[held.owner] @ (held.end - held.start))
        share = busy / max(1, crew.size * sum(end - start for start, end in working))
        loads.append(Load(crew.name, busy, share, share))
    return loads


def _length(periods: stretches.Stretches) -> int:
    return int((periods.end - periods.start).sum())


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


def interrupted_deliveries(plan: Plan, schedule: Schedule) -> set[int]:
    """The positions of those with a running job that a breakdown hits."""
    jobs = [each.job for each in interruptions(plan, schedule)]
    return set(delivery_of_jobs(plan)[jobs].tolist()) if jobs else set()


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


def long_value_text(plan: Plan, value: int) -> str:
    """The same, in days and hours where the plan has dates."""
    if value < 0:
        return tr("{amount} early", amount=long_value_text(plan, -value))
    return span_text(plan.clock, plan.value_in_units(value))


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
        return tr("Everything is at least {amount} early.", amount=long_value_text(plan, -value))
    if _is_none_late(plan, value):
        return tr("Nothing is late.")
    measure = tr(OBJECTIVES[plan.objective].measure)
    return tr("{measure}: {value}.", measure=measure, value=long_value_text(plan, value))


def doubt(plan: Plan, schedule: Schedule) -> str | None:
    """What to say instead of “Nothing is late”, while a breakdown may yet make something late."""
    count = _count_in_doubt(plan, schedule)
    return tr("None late so far, {count:,} in doubt.", count=count) if count else None


def _count_in_doubt(plan: Plan, schedule: Schedule) -> int:
    if not (hit := interrupted_deliveries(plan, schedule)):
        return 0
    delays = lateness(plan, schedule)
    return sum(delay is not None and delay <= 0 for delay in (delays[at] for at in hit))


def _verdict(result: Result) -> str:
    plan, value = result.plan, result.value
    return (_is_none_late(plan, value) and doubt(plan, result.schedule)) or outcome(plan, value)


def _is_none_late(plan: Plan, value: int) -> bool:
    """An order without weight can be late at no cost."""
    is_about_dates = OBJECTIVES[plan.objective].needs_due_dates
    return is_about_dates and value <= 0 and all(each.weight for each in plan.deliveries)


def summary(result: Result) -> str:
    """The result in plain sentences: its value, what it saves, and how good it is known to be."""
    plan = result.plan
    sentences = [_verdict(result)]
    if result.baseline is not None:
        sentences.append(_saving(plan, result.value, result.baseline))
    if result.optimal:
        sentences.append(tr("Proven best."))
    elif result.lower_bound:
        sentences.append(_limit(plan, result.lower_bound))
    return " ".join(sentences)


def share_text(share: Fraction | float) -> str:
    """In whole percent, which are 0 or 100 only if that is exact."""
    percent = round(100 * share)
    return f"{min(99, max(1, percent)) if 0 < share < 1 else percent:,}%"


def gain(result: Result) -> str:
    """What the schedule gains over the sheet's own order, in a few of the planner's words."""
    plan, value, baseline = result.plan, result.value, result.baseline
    if baseline is None and value > 0:
        amount = long_value_text(plan, value)
        return tr(
            "{measure}: {value}", measure=tr(OBJECTIVES[plan.objective].measure), value=amount
        )
    if baseline is None:
        return _verdict(result).rstrip(".。")
    if value == baseline:
        return tr("As good as the sheet's order")
    amount = long_value_text(plan, abs(baseline - value))
    if value > baseline:
        return tr("{amount} worse than the sheet's order", amount=amount)
    if _is_none_late(plan, value) and baseline > 0:
        amount = long_value_text(plan, baseline)
        return tr("{amount} less delay than the sheet's order", amount=amount)
    if plan.objective == MAX_LATENESS:
        if value < 0:
            return tr("{amount} more to spare than the sheet's order", amount=amount)
        return tr("Worst delay {amount} less than the sheet's order", amount=amount)
    if plan.objective == MAKESPAN:
        return tr("{amount} sooner than the sheet's order", amount=amount)
    share = share_text(1 - Fraction(value, baseline))
    if plan.objective == TARDINESS:
        return tr("{share} less delay than the sheet's order", share=share)
    return tr("Jobs finish {share} sooner than in the sheet's order", share=share)


def proof(result: Result) -> str:
    """How good the schedule is known to be, in a few words."""
    if result.optimal:
        return tr("Proven best for this goal")
    bound = result.lower_bound
    if bound > 0 and (gap := Fraction(result.value - bound, bound)) <= _TELLING_GAP:
        return tr("Within {percent}% of the best possible", percent=ceil(100 * gap))
    return tr("Not proven best")


def remarks(plan: Plan, schedule: Schedule) -> list[str]:
    """What the planner should read with this schedule: breakdowns, rounding and broken rules."""
    interrupted = interruptions(plan, schedule)
    said = {("closed", (each.job,), each.step) for each in interrupted}
    facts = [
        it for it in accepted_facts(plan, schedule) if (it.rule, it.jobs[:1], it.step) not in said
    ]
    shown = [tr("Already released: {fact}", fact=each) for each in facts[:_MOST_FACTS]]
    if more := len(facts) - len(shown):
        shown.append(tr("Released jobs break {count:,} more rules.", count=more))
    return [*(each.warning(plan) for each in interrupted), *plan.remarks, *shown]


def _limit(plan: Plan, bound: int) -> str:
    amount = long_value_text(plan, abs(bound))
    if bound < 0:
        return tr("No schedule can have everything more than {bound} early.", bound=amount)
    if plan.objective == MAKESPAN:
        return tr("No schedule can be shorter than {bound}.", bound=amount)
    return tr("No schedule can do better than {bound}.", bound=amount)


def _saving(plan: Plan, value: int, baseline: int) -> str:
    amount = long_value_text(plan, abs(baseline - value))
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
