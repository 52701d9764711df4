"""The change list as a result table, in the words of the floor."""

from collections.abc import Sequence
from fractions import Fraction
from functools import partial

from core.model.clock import Clock
from core.model.plan import Plan
from core.model.schedule import Schedule
from core.model.translation import phrase, tr
from core.replan.changes import Change, ChangeKind, Visit, change_list
from core.report import figures, labels
from core.report.columns import Listing, Purpose, ResultColumn, ValueKind

_MOST_STEPS_NAMED = 4


def changes(old_plan: Plan, old: Schedule, plan: Plan, schedule: Schedule) -> Listing:
    """A row for each job that is new, gone or moved. One that is gone has no `jobs`."""
    rows, clock = change_list(old_plan, old, plan, schedule), plan.clock
    moments = partial(_moments, clock)
    columns = [
        ResultColumn(clock, phrase("Job"), [row.job for row in rows], purpose=Purpose.NAME),
        ResultColumn(clock, phrase("Change"), [_headline(clock, row) for row in rows]),
        moments(phrase("Old release"), [row.old_release for row in rows]),
        moments(phrase("New release"), [row.release for row in rows]),
        moments(phrase("New finish"), [row.finish for row in rows]),
    ]
    if any(row.steps for row in rows):
        texts = [_steps_text(clock, row) or None for row in rows]
        columns.append(ResultColumn(clock, phrase("Steps"), texts))
    position = {name: job for job, name in enumerate(plan.jobs)}
    jobs = [() if row.kind is ChangeKind.GONE else (position[row.job],) for row in rows]
    late = figures.late_jobs(plan, schedule)
    columns[1:1] = labels.families(plan, [own[0] if own else None for own in jobs])
    return Listing(columns, jobs, [any(late[job] for job in own) for own in jobs])


def _moments(clock: Clock, heading: str, times: Sequence[Fraction | None]) -> ResultColumn:
    """An old time may lie between two of the new plan's ticks, and is then given as a text."""
    ticks = [None if time is None else time * clock.ticks_per_unit for time in times]
    if any(each and each.denominator > 1 for each in ticks):
        return ResultColumn(clock, heading, [_when(clock, time) or None for time in times])
    values = [None if each is None else int(each) for each in ticks]
    return ResultColumn(clock, heading, values, ValueKind.MOMENT)


def _when(clock: Clock, time: Fraction | None) -> str:
    if time is None:
        return ""
    return Clock(clock.unit, time.denominator, clock.start).moment_text(time.numerator)


def _headline(clock: Clock, change: Change) -> str:
    if change.kind is ChangeKind.NEW:
        return tr("New job")
    if change.kind is ChangeKind.GONE:
        return tr("Taken out")
    if shift := change.shift:
        amount = figures.span_text(clock, abs(shift))
        if shift > 0:
            return tr("Starts {amount} later", amount=amount)
        return tr("Starts {amount} earlier", amount=amount)
    if not all(old and new for old, new in change.steps):
        return tr("Same release, other steps")
    if any(old and new and old.machine != new.machine for old, new in change.steps):
        return tr("Same release, other machine")
    return tr("Same release, other times")


def _steps_text(clock: Clock, change: Change) -> str:
    texts = [_step_text(clock, *pair) for pair in change.steps[:_MOST_STEPS_NAMED]]
    if rest := len(change.steps) - len(texts):
        texts.append(tr("and {count:,} more", count=rest))
    return "; ".join(texts)


def _step_text(clock: Clock, old: Visit | None, new: Visit | None) -> str:
    if new is None:
        return tr("no longer on {machine}", machine=old and old.machine)
    values = {"machine": new.machine, "time": _when(clock, new.start)}
    if old is None:
        return tr("also on {machine}, at {time}", **values)
    if old.machine != new.machine:
        return tr("on {machine} instead of {old}, at {time}", old=old.machine, **values)
    if old.leaves - old.start == new.leaves - new.start and old.start != new.start:
        return tr("on {machine} at {time}", **values)
    return tr("on {machine} from {time} to {end}", end=_when(clock, new.leaves), **values)
