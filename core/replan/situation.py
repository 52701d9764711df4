"""The plan as it stands at some moment, given the schedule that the floor has been working to."""

from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np

from core.booking.consequences import straight_on
from core.booking.runs import is_under_way, runs_of
from core.errors import InputError, NoScheduleError
from core.model.plan import Plan
from core.model.result import Result
from core.model.schedule import Schedule
from core.model.translation import tr
from core.replan.anchoring import anchored
from core.replan.arrangement import OldSchedule
from core.replan.changes import ChangeKind, carried_over, change_list, names_in, positions
from core.replan.pins import unpin
from core.replan.recording import with_begun, with_standing, without_not_started
from core.replan.replanning import Keep, Replanning
from core.replan.runs import Run
from core.shops.catalog import build_plan
from core.tables.draft import Draft


@dataclass(frozen=True, eq=False)
class Situation:
    """The draft and plan with all that has begun. `unpinned` names the jobs whose pins gave way."""

    draft: Draft
    plan: Plan
    old_plan: Plan
    old_schedule: Schedule
    unpinned: tuple[str, ...] = ()

    @property
    def old(self) -> Schedule:
        """The floor's schedule, as far as it fits the plan."""
        return carried_over(self.old_schedule, self.old_plan, self.plan)

    def moved(self, schedule: Schedule) -> list[str]:
        """The jobs that the floor already had, and that this schedule has at other times."""
        scrapped = {self.plan.jobs[job] for job in self.plan.scrapped}
        changes = change_list(self.old_plan, self.old_schedule, self.plan, schedule)
        return [it.job for it in changes if it.kind is ChangeKind.MOVED and it.job not in scrapped]

    @property
    def remarks(self) -> list[str]:
        text = tr(
            "These pins can no longer be kept, and will go: {jobs}.", jobs=", ".join(self.unpinned)
        )
        return [text] if self.unpinned else []

    def edited(self, draft: Draft) -> "Situation":
        return replace(
            self, draft=draft, plan=_plan_holding(draft, self.old_plan, self.old_schedule)
        )


def _plan_holding(draft: Draft, old_plan: Plan, schedule: Schedule) -> Plan:
    """The draft's plan, with finer ticks if the old schedule's times need them."""
    plan, old = build_plan(draft), old_plan.clock
    step = int(np.gcd.reduce(np.append(schedule.start, schedule.leaves)))
    parts = (old.units(step) * plan.clock.ticks_per_unit).denominator
    if parts > 1 and old.unit == plan.clock.unit:
        with suppress(InputError):
            finer = build_plan(draft, parts)
            return finer if finer.clock == plan.clock.subdivided(parts) else plan
    return plan


def situation_at(draft: Draft, old_plan: Plan, schedule: Schedule, now: int) -> Situation:
    """The draft may have changed since the schedule was made. `now` is in the old plan's ticks."""
    if now < 0:
        raise InputError(tr("“Now” cannot be before the plan's start."))
    draft = with_begun(draft, old_plan, schedule, now)
    found = Situation(draft, plan := _plan_holding(draft, old_plan, schedule), old_plan, schedule)
    draft, names = without_not_started(draft)
    if not names:
        return found
    jobs = [job for job in positions(list(names), plan.jobs).tolist() if job >= 0]
    facts = [it for it in plan.facts.values() if plan.routes.job_of_step[it.step] in jobs]
    missed = [job for job in jobs if plan.pinned_start(job) is None]
    return found.edited(unpin(with_standing(draft, plan, jobs, facts), plan, missed))


def with_way_on(situation: Situation) -> Situation:
    """Running jobs that cannot all keep the rules go straight on, so that a schedule exists."""
    while (run := _in_trouble(situation)) is not None:
        plan = situation.plan
        job = int(plan.routes.job_of_step[run.start])
        own = {step: plan.facts[step] for step in plan.routes.steps_of(job) if step in plan.facts}
        own |= {fact.step: fact for fact in straight_on(plan, run)}
        changed = situation.edited(with_standing(situation.draft, plan, [job], [*own.values()]))
        if changed.plan == plan:
            break
        situation = changed
    return situation


def solvable(draft: Draft) -> tuple[Draft, Plan]:
    """Likewise, where there is no schedule to go by."""
    plan = build_plan(draft)
    found = with_way_on(Situation(draft, plan, plan, Schedule.of([]))) if plan.progress else None
    return (found.draft, found.plan) if found else (draft, plan)


def with_pins_giving_way(situation: Situation) -> Situation:
    """Without the pins that can no longer be kept, as when a breakdown covers one."""
    plan = situation.plan
    if all(map(plan.is_released, plan.pinned_jobs)) or _can_be_anchored(plan, situation.old):
        return situation
    old = OldSchedule(_without_pins(plan), situation.old)
    trial, lost, untried = anchored(old), [], []
    for job in (job for job in plan.pinned_jobs if not plan.is_released(job)):
        own = old.of_job[job][: 1 if plan.routes.in_order else None]
        if plan.pinned_start(job) not in map(old.start.get, own):
            untried.append(job)
        elif trial.keep_all(old.in_order(own)):
            lost.append(job)

    def without(jobs: list[int]) -> Situation:
        names = tuple(plan.jobs[job] for job in sorted(jobs))
        return replace(situation.edited(unpin(situation.draft, plan, jobs)), unpinned=names)

    # A pin that is newer than the schedule has no place in it, but may well find one.
    while untried:
        job = untried.pop(0)
        if not _can_be_anchored(without(lost + untried).plan, situation.old):
            lost.append(job)
    return without(lost)


def after_marking(draft: Draft, run: Run, now: int, job: str) -> tuple[Draft, Result] | None:
    """What follows from a report about one job, or None if any other job would have to move."""
    found = with_way_on(situation_at(draft, run.plan, run.schedule, now))
    try:
        result = Replanning(found.plan, found.old).result(Keep.TIMES)
    except NoScheduleError:
        return None
    plan, at = found.plan, positions([job], found.plan.jobs).item()
    is_waiting = at >= 0 and not plan.is_released(at)
    known = names_in(run.plan, plan)
    others = {*found.moved(result.schedule), *set(plan.jobs).difference(known)} - {job}
    if is_waiting or others:
        return None
    return found.draft, result


def _can_be_anchored(plan: Plan, old: Schedule) -> bool:
    try:
        anchored(OldSchedule(plan, old))
    except NoScheduleError:
        return False
    return True


def _without_pins(plan: Plan) -> Plan:
    return replace(plan, pins=(), progress=tuple(plan.facts.values())) if plan.pins else plan


def _in_trouble(situation: Situation) -> range | None:
    """If the running jobs have no way on together: the open run that gets furthest last."""
    plan = _without_pins(situation.plan)
    runs = [run for run in runs_of(plan) if is_under_way(plan, run) and run[-1] not in plan.facts]
    if not runs or _can_be_anchored(plan, situation.old):
        return None
    return max(runs, key=lambda run: straight_on(plan, run)[-1].start)
