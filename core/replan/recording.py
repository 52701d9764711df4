"""Writes what has happened into a draft. Times are ticks of the plan that is passed in."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import cache, partial
from typing import NamedTuple

import numpy as np

from core.errors import InputError
from core.model.facts import Fact
from core.model.matching import numbered
from core.model.plan import Plan
from core.model.progress import Status
from core.model.schedule import Schedule
from core.model.translation import tr
from core.replan.cells import moment_text_in, with_new_rows, with_only_rows
from core.tables.draft import Draft, Table
from core.tables.rules import columns
from core.tables.rules.progress import status_named, step_label
from core.tables.spec import JOB, MACHINE

_BEGUN, _PROGRESS = columns.BEGUN_TABLE, columns.PROGRESS_TABLE
_DOWNTIME_COLUMNS = (columns.ANY_MACHINE, columns.DOWN_FROM, columns.DOWN_TO)


class Breakdown(NamedTuple):
    """`name` is a machine's or a crew's. Without one, everything stops."""

    name: str
    start: int
    end: int


class Mark(NamedTuple):
    """What the planner says of a job, or of one of its steps, counted from 0."""

    job: int
    step: int | None
    status: Status
    time: int | None = None


def with_breakdown(draft: Draft, plan: Plan, breakdown: Breakdown) -> Draft:
    name, start, end = breakdown
    if end <= start:
        raise InputError(tr("The breakdown must end after it begins."))
    row = name, moment_text_in(draft, plan.clock, start), moment_text_in(draft, plan.clock, end)
    table = draft.table(columns.DOWNTIME_TABLE.name)
    return draft.with_table(with_new_rows(table, _DOWNTIME_COLUMNS, [row]))


def with_mark(draft: Draft, plan: Plan, mark: Mark) -> Draft:
    """It replaces what Progress said of the same start or finish."""
    table, name = draft.table(_PROGRESS.name), plan.jobs[mark.job]
    steps = plan.routes.steps_of(mark.job)
    label = "" if mark.step is None else step_label(plan, steps[mark.step])
    place = plan.place_name(steps[mark.step or 0])
    names = {*(plan.machines[at] for at in plan.steps(mark.job)[mark.step or 0]), place}

    def is_meant(job: str, step: str, machine: str, status: str) -> bool:
        if job.strip() != name:
            return False
        if mark.step is None:
            return mark.status is Status.NOT_STARTED or status_named(status) is mark.status
        if step.strip() or machine.strip():
            return step.strip() == label if step.strip() else machine.strip() in names
        return mark.step == 0

    key_columns = (JOB, columns.REPORTED_STEP, MACHINE, columns.STATUS)
    keys = zip(*(table.cells(column.name) for column in key_columns), strict=True)
    meant = [is_meant(*key) for key in keys]

    def said(column: str) -> str:
        texts = zip(table.cells(column), meant, strict=True)
        return next((text for text, is_own in texts if is_own and label and text.strip()), "")

    time = "" if mark.time is None else moment_text_in(draft, plan.clock, mark.time)
    start, end = said(columns.ACTUAL_START.name), time
    if mark.status in (Status.STARTED, Status.NOT_STARTED):
        start, end = time, ""
    row = name, label, said(MACHINE.name), start, end, str(mark.status)
    table = with_only_rows(table, (not each for each in meant))
    return draft.with_table(with_new_rows(table, _PROGRESS.columns, [row]))


def not_yet_started(plan: Plan, schedule: Schedule, mark: Mark, now: int) -> list[int]:
    """The jobs that were to be released by now behind a step that was late, on its machine."""
    own = schedule[(schedule.job == mark.job) & (schedule.step == (mark.step or 0))]
    if not len(own) or mark.status is Status.SCRAPPED:
        return []
    planned = own.end[0] if mark.status is Status.DONE else own.start[0]
    if mark.time is not None and mark.time <= planned:
        return []
    is_behind = (schedule.machine == own.machine[0]) & (schedule.start > own.start[0])
    is_release = np.diff(schedule.job, prepend=-1) > 0
    jobs = schedule.job[is_behind & is_release & (schedule.start < now)].tolist()
    said = {int(plan.routes.job_of_step[at]) for at, it in plan.facts.items() if it.is_reported}
    return [job for job in jobs if job not in said]


def last_report(plan: Plan) -> int:
    """The latest start of a step that is reported."""
    return max((fact.start for fact in plan.facts.values() if fact.is_reported), default=0)


def with_begun(draft: Draft, plan: Plan, schedule: Schedule, now: int) -> Draft:
    """It is `now`, and the steps that the schedule starts before then have begun."""
    first_step, facts = plan.routes.first_step, []
    for each in numbered(plan, schedule):
        step = int(first_step[each.job]) + (each.step or 0)
        if step >= first_step[each.job + 1]:
            continue
        if each.start < now or (step in plan.facts and plan.facts[step].is_reported):
            facts.append(Fact(step, each.start, each.end, each.leaves, (each.machine,)))
    draft = with_standing(draft, plan, range(len(plan.jobs)), facts)
    blank = Table.empty(columns.REPLANNING_TABLE)
    return draft.with_table(replace(blank, rows=((moment_text_in(draft, plan.clock, now),),)))


def with_standing(draft: Draft, plan: Plan, jobs: Iterable[int], facts: Sequence[Fact]) -> Draft:
    """Of these jobs, Begun has just the facts, and any work from before the plan's Start."""
    table, routes = draft.table(_BEGUN.name), plan.routes

    def key(step: int) -> tuple[str, str]:
        return plan.jobs[routes.job_of_step[step]], step_label(plan, step)

    texts = (table.cells(column.name) for column in (JOB, columns.REPORTED_STEP))
    listed = [(job.strip(), step.strip()) for job, step in zip(*texts, strict=True)]
    # A fact that starts at 0 may have begun earlier, as only its row knows.
    older = {key(fact.step) for fact in facts if not fact.start}.intersection(listed)
    replaced = {key(step) for job in jobs for step in routes.steps_of(job)} - older
    text = cache(partial(moment_text_in, draft, plan.clock))
    rows = [
        (*key(fact.step), plan.machines[fact.machines[0]], text(fact.start), text(fact.end))
        for fact in facts
        if key(fact.step) not in older
    ]
    table = with_only_rows(table, (each not in replaced for each in listed))
    return draft.with_table(with_new_rows(table, _BEGUN.columns, rows))


def without_not_started(draft: Draft) -> tuple[Draft, set[str]]:
    """Such a row is true only until the next schedule. Also returns the jobs that had one."""
    table = draft.table(_PROGRESS.name)
    waits = [status_named(it) is Status.NOT_STARTED for it in table.cells(columns.STATUS.name)]
    names = {name.strip() for name, it in zip(table.cells(JOB.name), waits, strict=True) if it}
    return draft.with_table(with_only_rows(table, (not each for each in waits))), names
