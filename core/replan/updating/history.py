"""How far each job has come, by the plan's last replanning or by a new Start."""

from collections.abc import Iterator
from datetime import datetime, timedelta
from enum import Enum, auto
from fractions import Fraction
from math import ceil

from core.model.clock import SECONDS_PER_UNIT
from core.model.plan import Plan
from core.model.progress import Status
from core.replan.recording import with_begun, with_standing
from core.replan.runs import Run
from core.replan.updating.headings import PINS
from core.replan.updating.merging import Key
from core.replan.updating.references import JobNames, naming_tables
from core.replan.updating.times import moment_of
from core.shops.review import review
from core.tables.dates import date_text
from core.tables.draft import Draft
from core.tables.rows import Row, cell, rows_of, with_cells, with_rows
from core.tables.rules import columns
from core.tables.rules.progress import status_named
from core.tables.spec import JOB, JOBS, MACHINE

_PROGRESS = columns.PROGRESS_TABLE.name
_REPLANNING, _PIN_TABLE = columns.REPLANNING_TABLE.name, columns.PIN_TABLE.name


class State(Enum):
    WAITING = auto()
    RUNNING = auto()
    OVER = auto()  # as planned, or scrapped
    DONE = auto()  # as the floor has reported


def as_of(draft: Draft, run: Run | None, now: datetime) -> Draft:
    """The draft with all that has begun by then. What is not reported went as in the `run`."""
    latest = date_text(max(now, _now(draft) or now))
    if run is not None and (clock := run.plan.clock).start is not None:
        seconds = Fraction((now - clock.start) // timedelta.resolution, 10**6)
        ticks = ceil(seconds * clock.ticks_per_unit / SECONDS_PER_UNIT[clock.unit])
        draft = with_begun(draft, run.plan, run.schedule, max(ticks, run.plan.now))
    draft = with_rows(draft, _REPLANNING, [with_cells({}, (columns.NOW, latest))])
    # A job that is pinned before now has begun, and its pin will not outlast the old Start.
    if (plan := review(draft).plan) is not None:
        reported = {fact.step for fact in plan.progress}
        pinned = [fact for fact in plan.facts.values() if fact.step not in reported]
        draft = with_standing(draft, plan, (), pinned)
    return draft


def without_the_past(draft: Draft) -> Draft:
    """Without the pins and the replanning that lie before the Start."""

    def is_past(row: Row) -> bool:
        pin = moment_of(cell(row, columns.PINNED_START), draft)
        return pin is not None and draft.start is not None and pin < draft.start

    jobs = (
        {**row, **dict.fromkeys(PINS, "")} if is_past(row) else row for row in rows_of(draft, JOBS)
    )
    draft = with_rows(draft, JOBS, jobs)
    if pins := rows_of(draft, _PIN_TABLE):
        draft = with_rows(draft, _PIN_TABLE, (row for row in pins if not is_past(row)))
    now = _now(draft)
    return (
        with_rows(draft, _REPLANNING, ()) if now and draft.start and now <= draft.start else draft
    )


def states(draft: Draft, names: JobNames) -> dict[Key, State]:
    """An order in loads is over when all its loads are."""
    plan = review(draft).plan
    found: dict[Key | None, set[State]] = {}
    for name, state in _by_rows(draft) if plan is None else _by_facts(plan, _scrapped(draft)):
        found.setdefault(names.owner(name), set()).add(state)
    return {key: _joint(found.get(key, {State.WAITING})) for key in names.of}


def _joint(own: set[State]) -> State:
    if len(own) == 1:
        return next(iter(own))
    return State.OVER if own == {State.OVER, State.DONE} else State.RUNNING


def _by_facts(plan: Plan, scrapped: set[str]) -> Iterator[tuple[str, State]]:
    yield from ((name, State.OVER if name in scrapped else State.DONE) for name in plan.left_out)
    for job, name in enumerate(plan.jobs):
        facts = [plan.facts.get(step) for step in plan.routes.steps_of(job)]
        if job in plan.scrapped:
            yield name, State.OVER
        elif all(fact and fact.is_confirmed for fact in facts):
            yield name, State.DONE
        elif all(fact and (fact.is_confirmed or fact.end <= plan.now) for fact in facts):
            yield name, State.OVER
        else:
            yield (
                name,
                State.RUNNING if any(facts) or _has_steps_before(plan, job) else State.WAITING,
            )


def _has_steps_before(plan: Plan, job: int) -> bool:
    return bool(plan.steps_before and plan.steps_before[job])


def _by_rows(draft: Draft) -> Iterator[tuple[str, State]]:
    """Without a plan, a job counts as running unless it is said to be over as a whole."""
    found = {
        cell(row, JOB): State.RUNNING
        for table in naming_tables(draft)
        if table != _PIN_TABLE
        for row in rows_of(draft, table)
        if _status(row) is not Status.NOT_STARTED
    }
    for row in rows_of(draft, _PROGRESS):
        is_of_job = not (cell(row, columns.REPORTED_STEP) or cell(row, MACHINE))
        if is_of_job and _status(row) is Status.DONE:
            found[cell(row, JOB)] = State.DONE
    yield from (found | dict.fromkeys(_scrapped(draft), State.OVER)).items()


def _scrapped(draft: Draft) -> set[str]:
    return {cell(row, JOB) for row in rows_of(draft, _PROGRESS) if _status(row) is Status.SCRAPPED}


def _status(row: Row) -> Status | None:
    return status_named(cell(row, columns.STATUS))


def _now(draft: Draft) -> datetime | None:
    moments = (moment_of(cell(row, columns.NOW), draft) for row in rows_of(draft, _REPLANNING))
    return max(filter(None, moments), default=None)
