"""Works out the facts from what the floor reports. What is not reported went as planned."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from enum import StrEnum
from functools import cache
from typing import NamedTuple

import numpy as np

from core.model.calendar import Calendar
from core.model.facts import Fact
from core.model.plan import Plan
from core.model.routes import UNLIMITED, Need, Option
from core.model.translation import phrase
from core.model.trimming import with_only


class Status(StrEnum):
    STARTED = phrase("started")
    DONE = phrase("done")
    SCRAPPED = phrase("scrapped")
    NOT_STARTED = phrase("not started")


class Report(NamedTuple):
    """What is known of one step. It is on one of `machines`, if any are named."""

    start: int | None = None
    end: int | None = None
    machines: tuple[int, ...] = ()
    status: Status = Status.STARTED

    @property
    def has_begun(self) -> bool:
        return self.status is not Status.NOT_STARTED

    @property
    def is_over(self) -> bool:
        return self.end is not None or self.status in (Status.DONE, Status.SCRAPPED)


class Work(NamedTuple):
    """When a step works, on one of `machines`."""

    start: int
    end: int
    machines: tuple[int, ...]


def with_progress(
    plan: Plan,
    planned: Mapping[int, Work],
    reports: Mapping[int, Report],
    scrapped: Mapping[int, int | None],
) -> Plan:
    """The plan with its facts, and without the steps that it need not show or do any more.

    `planned` and `reports` are by step of the routes. A planned step stands if it begins before
    `plan.now`, or was planned for later. `scrapped` has the jobs that were given up as a whole, and
    when, if that is known.
    """
    routes, history = plan.routes, _History(plan, planned, reports)
    given_up = dict(scrapped)
    for step, report in reports.items():
        if report.status is Status.SCRAPPED:
            given_up[int(routes.job_of_step[step])] = None
    facts, ready = list[Fact](), list(plan.ready or [0] * len(plan.jobs))
    kept = np.ones(len(routes.follows), np.bool_)
    for job in sorted({*routes.job_of_step[[*planned, *reports]].tolist(), *given_up}):
        steps = routes.steps_of(job)
        for chain in [steps] if routes.in_order else [range(at, at + 1) for at in steps]:
            works = history.works(chain, job in given_up, given_up.get(job))
            kept[chain.start + len(works) : chain.stop] = job not in given_up
            for step, work in zip(chain, works, strict=False):
                kept[step] = work is not None and work.end > 0
                if work is not None and not kept[step] and step + 1 in chain:
                    wait = min(routes.min_wait[routes.options_of(step + 1)].tolist())
                    ready[job] = max(0, work.end + wait)
            facts += history.facts(chain, works, job in given_up)
    # A pin that lies in the past would say that the job has begun.
    missed = {int(routes.job_of_step[step]) for step in reports}
    pins = (
        None if job in missed and pin is not None and pin < plan.now else pin
        for job, pin in enumerate(plan.pins)
    )
    plan = replace(
        plan,
        pins=tuple(pins),
        progress=tuple(fact for fact in facts if kept[fact.step]),
        scrapped=tuple(sorted(given_up)),
        ready=tuple(ready) if any(ready) else (),
    )
    return plan if kept.all() and not given_up else with_only(plan, kept)


class _History:
    """A chain is some steps of a job that follow one another."""

    def __init__(
        self, plan: Plan, planned: Mapping[int, Work], reports: Mapping[int, Report]
    ) -> None:
        self._plan, self._planned, self._reports = plan, planned, reports
        self._ways = cache(self._ways_of)
        self._pauses_in = cache(self._calendar_of)

    def works(self, chain: range, is_scrapped: bool, scrapped_at: int | None) -> list[Work | None]:
        """For the first steps, as far as they stand. None for one that is over, who knows when."""
        reported = self._reported(chain)
        works: list[Work | None] = []
        for step in range(chain.start, max(reported, default=-1) + 1):
            works.append(self._as_reported(step, works[-1] if works else None))
        self._imply_earlier(chain, works)
        if reported and self._reports[reported[-1]].status is Status.SCRAPPED:
            return works
        until = self._plan.now if scrapped_at is None else scrapped_at
        for step in chain[len(works) :]:
            before = works[-1] if works else None
            work, planned = self._as_planned(step, before), self._planned.get(step)
            if work is None or step in self._reports:
                break
            stands = planned is not None and not work.start >= until > planned.start
            if is_scrapped:
                is_pinned = self._pin(chain.start) is not None and (
                    step == chain.start or bool(self._plan.routes.is_tied[step])
                )
                is_known = planned is not None or scrapped_at is not None or is_pinned
                stands = is_known and work.start < until
            elif before is not None:
                stands |= self._is_rigid(step, before)
            if not stands:
                break
            works.append(work)
        if is_scrapped and works and (last := works[-1]) and last.start < until < last.end:
            works[-1] = last._replace(end=until)
        return works

    def facts(self, chain: range, works: Sequence[Work | None], is_over: bool) -> Iterator[Fact]:
        last = max(self._reported(chain), default=-1)
        confirmed = last + (last in self._reports and self._reports[last].is_over)
        for at, (step, work) in enumerate(zip(chain, works, strict=False)):
            if work is None:
                continue
            leaves: int | None = work.end
            if step + 1 in chain and self._way(step, work.machines).max_stay:
                if at + 1 < len(works) and (after := works[at + 1]):
                    longest = self._way(step + 1, after.machines).max_wait
                    leaves = max(work.end, after.start - longest)
                elif not is_over and self._plan.routes.is_tied[step + 1]:
                    leaves = None
            said = is_over or step < confirmed, step <= last
            yield Fact(step, max(0, work.start), work.end, leaves, work.machines, *said)

    def _reported(self, chain: range) -> list[int]:
        said = ((step, self._reports.get(step)) for step in chain)
        return [step for step, it in said if it and it.has_begun]

    def _as_reported(self, step: int, before: Work | None) -> Work | None:
        report, now = self._reports.get(step), self._plan.now
        work = self._as_planned(step, before, report.machines if report else ())
        if report is None:
            return work
        machines = self._machines(step, report.machines)
        if report.start is not None:
            work = self._from(step, report.start, machines)
        if report.end is not None:
            if work is None or work.start >= report.end:
                return self._until(step, report.end, machines)
            return Work(work.start, report.end, machines)
        if not report.is_over:
            is_known = work is not None and (report.start is not None or not 0 < now < work.start)
            return work if is_known else self._from(step, now, machines)
        if work is not None and work.start < now < work.end:
            return work._replace(end=now)
        if work is not None and report.start is None and 0 < now <= work.start:
            return self._until(step, now, machines)
        return work

    def _imply_earlier(self, chain: range, works: list[Work | None]) -> None:
        """Each step was over by the time that the next one began."""
        for at in range(len(works) - 2, -1, -1):
            step, work, after = chain[at], works[at], works[at + 1]
            report = self._reports.get(step, Report())
            if after is None or report.end is not None or (work and work.end <= after.start):
                continue
            end = after.start - self._way(step + 1, after.machines).min_wait
            if work is not None and work.start < end:
                works[at] = work._replace(end=end)
            elif report.start is None:
                works[at] = self._until(step, end, self._machines(step, report.machines))

    def _as_planned(
        self, step: int, before: Work | None, named: tuple[int, ...] = ()
    ) -> Work | None:
        """As near to its planned start as its waits allow, after what happened before it."""
        planned, machines = self._planned.get(step), self._machines(step, named)
        if before is None:
            start = planned.start if planned else self._pin(step)
            return None if start is None else self._from(step, start, machines)
        way, stay = self._way(step, machines), self._way(step - 1, before.machines).max_stay
        start = before.end + way.min_wait
        if planned is not None:
            latest = max(before.end, before.start + stay) + way.max_wait
            is_on_plan = before == self._planned.get(step - 1)
            start = planned.start if is_on_plan else min(max(start, planned.start), latest)
        return self._from(step, start, machines)

    def _pin(self, step: int) -> int | None:
        plan = self._plan
        job = int(plan.routes.job_of_step[step])
        return plan.pins[job] if plan.pins and step == plan.routes.first_step[job] else None

    def _is_rigid(self, step: int, before: Work) -> bool:
        """Whether the step's times follow from the one before, whichever machine it takes."""
        if self._way(step - 1, before.machines).max_stay:
            return False
        ways = [self._way(step, (machine,)) for machine in self._machines(step, ())]
        waits = {wait for way in ways for wait in (way.min_wait, way.max_wait)}
        if len(waits) > 1 or UNLIMITED in waits:
            return False
        return len({self._end(way, before.end + way.min_wait) for way in ways}) == 1

    def _from(self, step: int, start: int, machines: tuple[int, ...]) -> Work:
        planned = self._planned.get(step)
        if planned is not None and (planned.start, planned.machines) == (start, machines):
            return planned
        ends = [self._end(self._way(step, (machine,)), start) for machine in machines]
        alike = (at for at, end in zip(machines, ends, strict=True) if end == ends[0])
        return Work(start, ends[0], tuple(alike))

    def _until(self, step: int, end: int, machines: tuple[int, ...]) -> Work:
        return Work(end - self._way(step, machines).time, end, machines)

    def _end(self, way: Option, start: int) -> int:
        calendar = self._pauses_in(way.machine, way.needs)
        return start + way.time if calendar is None else calendar.after_work(start, way.time)

    def _machines(self, step: int, named: tuple[int, ...]) -> tuple[int, ...]:
        """Of the named machines, or else of all: the planned or pinned ones, if there are any."""
        plan, planned, machines = self._plan, self._planned.get(step), named or (*self._ways(step),)
        pinned = plan.pinned_machines[plan.routes.job_of_step[step]] if plan.pinned_machines else ()
        likely = planned.machines if planned else pinned
        return tuple(machine for machine in machines if machine in likely) or machines

    def _way(self, step: int, machines: tuple[int, ...]) -> Option:
        return self._ways(step)[machines[0]]

    def _ways_of(self, step: int) -> dict[int, Option]:
        routes = self._plan.routes
        return {way.machine: way for way in map(routes.option, routes.options_of(step))}

    def _calendar_of(self, machine: int, needs: tuple[Need, ...]) -> Calendar | None:
        time = self._plan.working_time(machine, needs)
        return time.to_work if time.pauses else None
