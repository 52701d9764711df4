"""Where one job can be moved to while the others stand still."""

from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from core.engine.anchors import placement_of, schedule_from
from core.engine.arrays import FAR, Records, arrays_of
from core.engine.placing import StartRange, place_steps, tries_for
from core.engine.timelines import Timelines, timelines_of
from core.model.plan import Plan
from core.model.schedule import Schedule
from core.model.translation import tr
from core.search.kernel import without_compiling

_place_steps = without_compiling(place_steps)


@dataclass(frozen=True)
class Conflict:
    """What stands in a job's way: a sentence, and any jobs and machine that it is about."""

    message: str
    jobs: tuple[int, ...] = ()
    machine: int | None = None


def _unpinned(plan: Plan) -> Plan:
    """Moving a job lets go of its pin, and of the machines that it was pinned to."""
    facts = tuple(plan.facts.values())
    return replace(plan, pins=(), pinned_machines=(), progress=facts) if plan.pins else plan


class Mover:
    """Make one for each drag. Times are ticks of the plan.

    With `among_pins`, only pinned jobs are in the way, and the others must make room afterwards.
    """

    def __init__(self, plan: Plan, schedule: Schedule, job: int, among_pins: bool = False) -> None:
        self._plan, self._job, self._others = (
            plan.view(_unpinned),
            job,
            schedule[schedule.job != job],
        )
        self._in_the_way = self._others
        if among_pins:
            self._in_the_way = self._others[np.isin(self._others.job, plan.pinned_jobs)]
        self._arrays = self._plan.view(arrays_of)
        self._placed, present = placement_of(self._plan, self._in_the_way)
        self._lines = timelines_of(self._arrays, self._placed[present])
        self._tries, self._steps = tries_for(self._arrays), plan.routes.steps_of(job)
        earlier = np.isin(self._others.job, plan.after[job] if plan.after else ())
        self._ready = max(plan.ready_time(job), int(self._others.end[earlier].max(initial=0)))
        followers = [other for other, own in enumerate(plan.after) if job in own]
        self._followers = self._in_the_way[np.isin(self._in_the_way.job, followers)]

    def nearest(self, wanted: int) -> int | None:
        """The feasible release that is closest to the wanted one; None if there is none at all."""
        later = self.later(wanted)
        earlier = self.earlier(wanted, 0 if later is None else 2 * wanted - later)
        return later if earlier is None else earlier

    def earlier(self, release: int, since: int = 0) -> int | None:
        """The closest feasible release that is not after this one, nor before `since`."""
        since, reach = max(since, self._ready), 0
        while (found := self._first(max(since, release - reach), release)) is None:
            if release - reach <= since:
                return None
            reach = 4 * reach + 1
        while found < release:
            middle = (found + release + 1) // 2
            later = self._first(middle, release)
            found, release = (found, middle - 1) if later is None else (later, release)
        return found

    def later(self, release: int) -> int | None:
        """The closest feasible release that is not before this one."""
        # Left to itself, placing would rather wait for a faster machine.
        found = self._first(release, FAR)
        while found is not None and (sooner := self._first(release, found - 1)) is not None:
            found = sooner
        return found

    def conflict(self, release: int) -> Conflict | None:
        """What stands in the way of this release, if anything."""
        plan, name = self._plan, self._plan.jobs[self._job]
        if plan.is_released(self._job):
            return Conflict(tr("{job} is already released.", job=name))
        if release < self._ready:
            time = plan.clock.moment_text(self._ready)
            return Conflict(tr("{job} cannot start before {time}.", job=name, time=time))
        if self._first(release, release) is not None:
            return None
        for step in self._steps:
            if self._rows(self._lines, release, release, step + 1) is None:
                return self._blocked(step, release)
        first = int(self._followers.job[self._followers.start.argmin()])
        message = tr("{job} must end before {other} starts.", job=name, other=plan.jobs[first])
        return Conflict(message, (first,))

    def moved(self, release: int) -> Schedule:
        """The schedule with the job released then, on free machines where there are any."""
        rows = self._rows(self._lines, release, release, self._steps.stop)
        rows = self._alone(release) if rows is None else rows
        return self._others + schedule_from(self._plan, rows)

    def _first(self, since: int, until: int) -> int | None:
        since = max(since, self._ready)
        if since > until or self._plan.is_released(self._job):
            return None
        rows = self._rows(self._lines, since, until, self._steps.stop)
        if rows is None or rows["end"].max() > self._followers.start.min(initial=FAR):
            return None
        return int(rows["start"].min())

    def _rows(
        self, lines: Timelines, since: int, until: int, end: int, ruled: bool = True
    ) -> Records | None:
        """The job's steps up to `end`, if the first of them can start in this time."""
        first, in_order = self._steps.start, self._plan.routes.in_order
        starts = StartRange(0, int(since), int(until) if in_order else FAR, np.bool_(ruled))
        for steps in [(first, end)] if in_order else pairwise(range(first, end + 1)):
            if not _place_steps(self._arrays, lines, self._tries, self._placed, *steps, starts):
                return None
        rows = self._placed[first:end].copy()
        return rows if rows["start"].min() <= until else None

    def _alone(self, release: int) -> Records:
        """The job in an empty shop that has no rules."""
        nothing = timelines_of(self._arrays, self._placed[:0])
        rows = self._rows(nothing, release, release, self._steps.stop, ruled=False)
        return self._placed[:0] if rows is None else rows

    def _blocked(self, step: int, release: int) -> Conflict:
        plan, others = self._plan, self._in_the_way
        ways, name = [*map(plan.routes.option, plan.usable_options(step))], plan.place_name(step)
        rows = self._rows(timelines_of(self._arrays, self._placed[:0]), release, release, step + 1)
        if rows is None:
            return Conflict(tr("{machine} is not working then.", machine=name), (), ways[0].machine)
        start, leaves = int(rows[-1]["start"]), int(rows[-1]["leaves"])
        on_them = np.isin(others.machine, [way.machine for way in ways])
        for margin in (0, plan.longest_changeover):
            near = on_them & (others.start < leaves + margin) & (others.leaves > start - margin)
            if jobs := tuple(dict.fromkeys(others.job[near].tolist())):
                names = ", ".join(plan.jobs[job] for job in jobs)
                message = tr("{machine} is taken by {jobs} then.", machine=name, jobs=names)
                return Conflict(message, jobs, int(others.machine[near][0]))
        crews = dict.fromkeys(plan.crews[need.crew].name for way in ways for need in way.needs)
        message = tr("{machine} is not free then.", machine=", ".join(crews) or name)
        return Conflict(message, (), ways[0].machine)
