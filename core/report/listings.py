"""Each result table, defined once. Exports promise their headings, so add but never rename."""

from collections import defaultdict
from collections.abc import Sequence
from fractions import Fraction
from functools import partial
from itertools import accumulate, pairwise

import numpy as np

from core.model.checker import Violation, completions
from core.model.matching import matched_options, numbered
from core.model.objective import OBJECTIVES
from core.model.plan import Flow, Plan
from core.model.routes import Flags, Ints
from core.model.schedule import Schedule
from core.model.translation import phrase, tr
from core.replan.interruptions import interruptions
from core.report import figures, labels, stretches
from core.report.columns import Listing, Purpose, ResultColumn, ValueKind
from core.report.labels import at, has_orders, job_names, job_notes

_NUMBER, _MOMENT, _DURATION = ValueKind.NUMBER, ValueKind.MOMENT, ValueKind.DURATION


def releases(plan: Plan, schedule: Schedule) -> Listing:
    """What to start, earliest first. Steps that do not wait for one another each have a row."""
    column = partial(ResultColumn, plan.clock)
    firsts = np.unique(schedule.job, return_index=True)[1]
    firsts = np.arange(len(schedule)) if plan.flow is Flow.ANY_ORDER else firsts
    ends = np.maximum.reduceat(schedule.end, firsts) if len(firsts) else firsts
    order = np.lexsort((schedule.machine[firsts], schedule.start[firsts]))
    firsts, jobs = firsts[order], schedule.job[firsts[order]]
    delays = _delays(plan, schedule, figures.delivery_of_jobs(plan)[jobs])
    if delays and has_orders(plan):
        # Beside a job, its order's figures must not pass for its own.
        headings = phrase("Order due"), phrase("Order lateness"), "Order status"
        due, lateness, status = (
            each._replace(heading=heading) for each, heading in zip(delays, headings, strict=True)
        )
        delays = [status, due, lateness]
    # A job that was released before now stands too, but nobody has pinned it.
    starts = map(plan.pinned_start, jobs.tolist())
    pins = [None if start is None or start < plan.now else tr("yes") for start in starts]
    columns = [
        column(phrase("No."), range(1, len(jobs) + 1), _NUMBER),
        *job_names(plan, jobs),
        *mishaps(plan, schedule, jobs),
        column(phrase("Release"), schedule.start[firsts].tolist(), _MOMENT, Purpose.WHEN),
        column(phrase("First machine"), at(plan.machines, schedule.machine[firsts])),
        column(phrase("Finish"), ends[order].tolist(), _MOMENT),
        *delays,
        *_unless_empty(column(phrase("Pinned"), pins)),
        *job_notes(plan, jobs),
    ]
    return _by_job(plan, schedule, columns, jobs)


def work(plan: Plan, schedule: Schedule) -> Listing:
    """Every operation, machine by machine. `figures.machine_rows` says which rows are whose."""
    column = partial(ResultColumn, plan.clock)
    order = figures.by_machine(schedule)
    jobs, machines = schedule.job[order], schedule.machine[order]
    start, end, leaves = schedule.start[order], schedule.end[order], schedule.leaves[order]
    length, begin = (each[order] for each in stretches.changeovers(plan, schedule))
    changeover = partial(column, purpose=Purpose.CHANGEOVER)
    before = [
        changeover(phrase("Begin changeover by"), _where(length > 0, begin), _MOMENT),
        changeover(phrase("Changeover"), _where(length > 0, length), _DURATION),
    ]
    goes_on = np.append(np.diff(schedule.job) == 0, False) & (plan.flow is not Flow.ANY_ORDER)
    following = np.where(goes_on, np.roll(schedule.machine, -1), -1)[order]
    revisits = len(np.unique(machines * len(plan.jobs) + jobs)) < len(jobs)
    step = numbered(plan, schedule).step[order] if revisits or plan.step_notes else jobs[:0]
    steps = plan.routes.first_step[jobs] + step if len(step) else step
    names = labels.work_names(plan, jobs, steps)
    is_named = any(not labels.is_own(plan, note) for note in plan.step_notes)
    rests, paused = stretches.pauses(plan, schedule), np.zeros_like(order)
    np.add.at(paused, rests.owner, rests.end - rests.start)
    paused = paused[order]
    needs = plan.routes.need[matched_options(plan, schedule)[order]] if plan.crews else jobs[:0]
    crews = [labels.needs_text(plan, each) or None for each in plan.routes.needs]
    columns = [
        column(phrase("Machine"), at(plan.machines, machines)),
        *names,
        *mishaps(plan, schedule, jobs),
        *(before if length.any() else ()),
        column(phrase("Start"), start.tolist(), _MOMENT, Purpose.WHEN),
        column(phrase("Finish"), end.tolist(), _MOMENT),
        column(phrase("Time"), (end - start - paused).tolist(), _DURATION),
        *_unless_empty(
            column(phrase("Paused"), _where(paused > 0, paused), _DURATION),
            column(phrase("Leaves"), _where(leaves > end, leaves), _MOMENT),
            column(labels.STEP, [] if is_named else (step + 1).tolist(), _NUMBER),
            column(phrase("Needs"), at(crews, needs)),
            column(phrase("Goes on to"), at((*plan.machines, None), following)),
        ),
        *job_notes(plan, jobs),
        *labels.step_notes(plan, steps),
    ]
    return _by_job(plan, schedule, columns, jobs)


def crew_work(plan: Plan, schedule: Schedule) -> tuple[Listing, list[range]]:
    """The operations that need a crew, crew by crew, and which rows are whose."""
    column, uses = partial(ResultColumn, plan.clock), stretches.crew_uses(plan, schedule)
    order = np.concatenate([use.operations for use in uses])
    counts, jobs = [len(use.operations) for use in uses], schedule.job[order]
    steps = plan.routes.first_step[jobs] + numbered(plan, schedule).step[order]
    loads = [use.load_at(schedule.start[use.operations]) for use in uses]
    crews = np.arange(len(uses)).repeat(counts)
    columns = [
        column(phrase("Crew"), at([crew.name for crew in plan.crews], crews)),
        *labels.work_names(plan, jobs, steps),
        *mishaps(plan, schedule, jobs),
        column(phrase("Machine"), at(plan.machines, schedule.machine[order])),
        column(phrase("Start"), schedule.start[order].tolist(), _MOMENT, Purpose.WHEN),
        column(phrase("Finish"), schedule.end[order].tolist(), _MOMENT),
        column(phrase("Needed"), np.concatenate([use.number for use in uses]).tolist(), _NUMBER),
        column(phrase("In use then"), np.concatenate(loads).tolist(), _NUMBER),
        *job_notes(plan, jobs),
        *labels.step_notes(plan, steps),
    ]
    rows = [range(*limits) for limits in pairwise(accumulate(counts, initial=0))]
    return _by_job(plan, schedule, columns, jobs), rows


def utilisation(plan: Plan, schedule: Schedule) -> Listing:
    """The share of its working time, up to the makespan, in which each machine works.

    Pauses and stays are no work. Work that runs on through a break is busy, but not in that share.
    """
    column, count = partial(ResultColumn, plan.clock), len(plan.machines)
    pieces = stretches.work(schedule, stretches.pauses(plan, schedule))
    machines, busy, shares = schedule.machine[pieces.owner], [], []
    for machine in range(count):
        own = stretches.Stretches(*(each[machines == machine] for each in pieces))
        working = plan.calendar(machine).working(0, schedule.makespan)
        busy.append(_length(own))
        shares.append(_length(own.within(working)) / max(1, sum(b - a for a, b in working)))
    held, counts = np.zeros(count, np.int64), np.bincount(schedule.machine, minlength=count)
    np.add.at(held, schedule.machine, schedule.leaves - schedule.end)
    return Listing(
        [
            column(phrase("Machine"), plan.machines),
            column(phrase("Operations"), counts.tolist(), _NUMBER),
            column(phrase("Busy"), busy, _DURATION),
            column(phrase("Utilisation"), shares, ValueKind.SHARE),
            *_unless_empty(column(phrase("Held after work"), _where(held > 0, held), _DURATION)),
        ]
    )


def crew_loads(plan: Plan, schedule: Schedule) -> Listing | None:
    """How much of each crew is in use in its working time, up to the makespan."""
    if not plan.crews:
        return None
    column, uses = partial(ResultColumn, plan.clock), stretches.crew_uses(plan, schedule)
    busy, shares = [], []
    for crew, use, calendar in zip(plan.crews, uses, stretches.crew_calendars(plan), strict=True):
        working = calendar.working(0, schedule.makespan)
        held = stretches.whole(schedule, use.operations)._replace(owner=np.arange(len(use.number)))
        held = held.within(working)
        busy.append(int(use.number[held.owner] @ (held.end - held.start)))
        shares.append(busy[-1] / max(1, crew.size * sum(b - a for a, b in working)))
    return Listing(
        [
            column(phrase("Crew"), [crew.name for crew in plan.crews]),
            column(phrase("Operations"), [len(use.operations) for use in uses], _NUMBER),
            column(phrase("Busy"), busy, _DURATION),
            column(phrase("Utilisation"), shares, ValueKind.SHARE),
            column(phrase("Count"), [crew.size for crew in plan.crews], _NUMBER),
            column(phrase("Most in use"), [int(use.load.max(initial=0)) for use in uses], _NUMBER),
        ]
    )


def deliveries(plan: Plan, schedule: Schedule) -> Listing | None:
    """In the plan's order. None if it would only repeat when each job finishes."""
    column, everything = partial(ResultColumn, plan.clock), plan.deliveries
    delays = _delays(plan, schedule, np.arange(len(everything)))
    if not (delays or has_orders(plan) or any(plan.transports)):
        return None
    weights = [Fraction(each.weight, plan.weight_scale) for each in everything]
    complete = phrase("Complete, with transport") if any(plan.transports) else phrase("Complete")
    noun = phrase("Order") if has_orders(plan) else phrase("Job")
    columns = [
        column(noun, [each.name for each in everything], purpose=Purpose.NAME),
        *_breakdowns(plan, schedule, figures.delivery_of_jobs(plan), range(len(everything))),
        *[column(phrase("Weight"), weights, _NUMBER)] * OBJECTIVES[plan.objective].weighted,
        column(complete, completions(plan, schedule), _MOMENT, Purpose.DELAY),
        *delays,
    ]
    late = [(each or 0) > 0 for each in figures.lateness(plan, schedule)]
    return Listing(columns, [each.jobs for each in everything], late)


def violations(plan: Plan, found: Sequence[Violation]) -> Listing:
    """Every broken rule."""
    column = partial(ResultColumn, plan.clock)
    machines = [None if each.machine is None else plan.machines[each.machine] for each in found]
    columns = [
        column(phrase("Job"), [plan.jobs[each.jobs[0]] if each.jobs else None for each in found]),
        column(phrase("Machine"), machines),
        column(phrase("What is wrong"), [each.message for each in found]),
    ]
    return Listing(columns, [each.jobs for each in found])


def mishaps(plan: Plan, schedule: Schedule, jobs: Ints) -> list[ResultColumn]:
    """Columns that mark which of these jobs a breakdown hits, or are scrapped, if any are."""
    rows, scrapped = jobs.tolist(), dict.fromkeys(plan.scrapped, tr("Scrapped"))
    columns = _breakdowns(plan, schedule, np.arange(len(plan.jobs)), rows)
    if scrapped:
        texts = list(map(scrapped.get, rows))
        columns.append(ResultColumn(plan.clock, phrase("Progress"), texts, purpose=Purpose.WARNING))
    return columns


def _breakdowns(
    plan: Plan, schedule: Schedule, owners: Ints, rows: Sequence[int]
) -> list[ResultColumn]:
    """`owners` says what each job belongs to, and `rows` which of those each row is about."""
    machines: defaultdict[int, dict[str, None]] = defaultdict(dict)
    for each in interruptions(plan, schedule):
        machines[int(owners[each.job])][plan.machines[each.machine]] = None
    if not machines:
        return []
    texts = {key: tr("Hit on {machine}", machine=", ".join(own)) for key, own in machines.items()}
    values = list(map(texts.get, rows))
    return [ResultColumn(plan.clock, phrase("Breakdown"), values, purpose=Purpose.WARNING)]


def _delays(plan: Plan, schedule: Schedule, rows: Ints) -> list[ResultColumn]:
    """For these deliveries, if the plan has due dates. Nobody can promise an interrupted one."""
    dues = [each.due for each in plan.deliveries]
    if all(due is None for due in dues):
        return []
    column = partial(ResultColumn, plan.clock, purpose=Purpose.DELAY)
    lateness, late, on_time = figures.lateness(plan, schedule), tr("Late"), tr("On time")
    words = [None if each is None else late if each > 0 else on_time for each in lateness]
    for delivery in figures.interrupted_deliveries(plan, schedule):
        if words[delivery] != late:
            lateness[delivery], words[delivery] = None, tr("Interrupted")
    return [
        column(phrase("Due"), at(dues, rows), ValueKind.DUE),
        column(phrase("Lateness"), at(lateness, rows), ValueKind.LATENESS),
        column("Status", at(words, rows), purpose=Purpose.STATUS),
    ]


def _by_job(plan: Plan, schedule: Schedule, columns: list[ResultColumn], jobs: Ints) -> Listing:
    alone = [(job,) for job in range(len(plan.jobs))]
    return Listing(columns, at(alone, jobs), at(figures.late_jobs(plan, schedule), jobs))


def _length(periods: stretches.Stretches) -> int:
    return int((periods.end - periods.start).sum())


def _where(filled: Flags, values: Ints) -> list[int | None]:
    return list(np.where(filled, values, np.array(None))) if filled.any() else []


def _unless_empty(*columns: ResultColumn) -> list[ResultColumn]:
    return [each for each in columns if any(value is not None for value in each.values)]
