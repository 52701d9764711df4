"""Facts about a schedule that the window, the exports and the command line all show."""

from dataclasses import dataclass
from decimal import Decimal

import numpy as np
from numpy.typing import NDArray

from core.model.checker import accepted_facts, completions
from core.model.clock import SECONDS_PER_UNIT, Clock, Exact, number_text
from core.model.objective import MAKESPAN, OBJECTIVES
from core.model.plan import Delivery, Flow, Plan
from core.model.result import Result
from core.model.schedule import Operation, Schedule
from core.model.translation import tr

_LONG_SECONDS = 2 * 3600
_MOST_FACTS = 5


@dataclass(frozen=True)
class MachineLoad:
    """`utilisation` is the busy share of the machine's working time up to the makespan."""

    machine: int
    operations: int
    busy: int
    utilisation: float


@dataclass(frozen=True)
class Release:
    job: int
    machine: int
    start: int
    end: int


@dataclass(frozen=True)
class Completion:
    delivery: Delivery
    end: int

    @property
    def lateness(self) -> int | None:
        return None if self.delivery.due is None else self.end - self.delivery.due

    @property
    def late(self) -> bool:
        return (self.lateness or 0) > 0


def machine_loads(plan: Plan, schedule: Schedule) -> list[MachineLoad]:
    makespan = schedule.makespan
    durations = schedule.end - schedule.start
    loads = []
    for machine in range(len(plan.machines)):
        own = durations[schedule.machine == machine]
        closed = sum(
            max(0, min(end, makespan) - max(start, 0))
            for start, end in plan.closed_periods(machine, makespan)
        )
        busy = int(own.sum())
        loads.append(MachineLoad(machine, len(own), busy, busy / max(1, makespan - closed)))
    return loads


def released_operations(plan: Plan, schedule: Schedule) -> NDArray[np.intp]:
    """The operations that no earlier step leads to, so that someone must start them."""
    if plan.flow is Flow.ANY_ORDER:
        return np.arange(len(schedule))
    return np.unique(schedule.job, return_index=True)[1]


def release_order(plan: Plan, schedule: Schedule) -> list[Release]:
    """Earliest first. A job whose parts do not wait for each other has a release for each."""
    firsts = released_operations(plan, schedule)
    ends = np.maximum.reduceat(schedule.end, firsts) if len(firsts) else firsts
    columns = (schedule.job[firsts], schedule.machine[firsts], schedule.start[firsts], ends)
    releases = map(Release, *(column.tolist() for column in columns))
    return sorted(releases, key=lambda release: (release.start, release.machine))


def machine_lists(plan: Plan, schedule: Schedule) -> list[list[Operation]]:
    """Each machine's operations, earliest first."""
    lists: list[list[Operation]] = [[] for _ in plan.machines]
    for operation in sorted(schedule, key=lambda operation: operation.start):
        lists[operation.machine].append(operation)
    return lists


def delivery_completions(plan: Plan, schedule: Schedule) -> list[Completion]:
    return list(map(Completion, plan.deliveries, completions(plan, schedule)))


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
