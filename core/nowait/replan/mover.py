"""Where one job can be moved to while the others stand still."""

from bisect import bisect_right

import numpy as np
from numpy.typing import NDArray

from core.model.schedule import Schedule
from core.nowait.plan import LinePlan, Visit
from core.nowait.rules.spans import Span, intersection
from core.nowait.rules.windows import open_releases
from core.replanning import Conflict
from core.text import tr

_ENDLESS = 2**60


class LineMover:
    """Implements `core.replanning.Mover`."""

    def __init__(
        self, plan: LinePlan, schedule: Schedule, job: int, among_pins: bool = False
    ) -> None:
        self._plan, self._schedule, self._job = plan, schedule, job
        self._own = schedule.job == job
        self._in_the_way = ~self._own
        if among_pins:
            self._in_the_way &= np.isin(schedule.job, plan.pinned_jobs)
        # Moving a job lets go of the twins that it was pinned to.
        self._visits = [
            each._replace(machines=plan.stages[each.stage]) for each in plan.visits(job)
        ]
        self._ready = max(plan.now, plan.ready_time(job))
        self._gaps = {
            machine: self._gaps_on(machine, visit.duration)
            for visit in self._visits
            for machine in visit.machines
        }
        self._releases: list[Span] = []
        self._known_until = self._ready

    def nearest(self, wanted: int) -> int | None:
        found = [each for each in (self.earlier(wanted), self.later(wanted)) if each is not None]
        return min(found, key=lambda release: abs(release - wanted), default=None)

    def earlier(self, release: int) -> int | None:
        self._explore(release + 1)
        index = bisect_right(self._releases, (release, _ENDLESS))
        return min(release, self._releases[index - 1][1] - 1) if index else None

    def later(self, release: int) -> int | None:
        plan = self._plan
        empty = max(release, self._ready, self._schedule.makespan + plan.longest_changeover)
        for quiet in (empty, max(empty, plan.settled)):
            self._explore(quiet + plan.week + 1)
            index = bisect_right(self._releases, release, key=lambda span: span[1])
            if index < len(self._releases):
                return max(release, self._releases[index][0])
        return None

    def conflict(self, release: int) -> Conflict | None:
        plan = self._plan
        name = plan.jobs[self._job]
        if plan.is_released(self._job):
            return Conflict(tr("{job} is already released.", job=name))
        if release < self._ready:
            time = plan.clock.moment_text(self._ready)
            return Conflict(tr("{job} cannot start before {time}.", job=name, time=time))
        for visit in self._visits:
            if not self._free_machines(visit, release):
                return self._blocked(visit, release)
        return None

    def moved(self, release: int) -> Schedule:
        old, used = self._schedule, set(self._schedule.machine[self._own].tolist())
        operations = []
        for visit in self._visits:
            choices = self._free_machines(visit, release) or visit.machines
            machine = min(choices, key=lambda machine: machine not in used)
            start = release + visit.offset
            operations.append((self._job, machine, start, start + visit.duration))
        others = np.array([old.job, old.machine, old.start, old.end])[:, ~self._own]
        return Schedule(*np.hstack((others, np.array(operations).T)))

    def _explore(self, until: int) -> None:
        if until > self._known_until and not self._plan.is_released(self._job):
            # Looking further than asked saves doing this again at each step of a drag.
            since, self._known_until = self._known_until, until + until // 2
            self._releases += open_releases(self._visits, self._free, since, self._known_until)

    def _free(self, machine: int, since: int, until: int) -> list[Span]:
        gaps = self._gaps[machine]
        first = bisect_right(gaps, since, key=lambda gap: gap[1])
        nearby = gaps[first : bisect_right(gaps, (until, 0))]
        return intersection(nearby, self._plan.calendar(machine).working(since, until))

    def _free_machines(self, visit: Visit, release: int) -> list[int]:
        span = (release + visit.offset, release + visit.offset + visit.duration)
        return [machine for machine in visit.machines if self._free(machine, *span) == [span]]

    def _lane(self, machine: int) -> tuple[NDArray[np.int64], ...]:
        """The other jobs on a machine, and the span that each keeps this job out of."""
        schedule, changeover = self._schedule, self._plan.changeover
        lane = np.flatnonzero(self._in_the_way & (schedule.machine == machine))
        lane = lane[np.argsort(schedule.start[lane])]
        jobs, starts, ends = schedule.job[lane], schedule.start[lane], schedule.end[lane]
        if self._plan.changeover_times and len(lane):
            starts -= [changeover(machine, self._job, other) for other in jobs.tolist()]
            ends += [changeover(machine, other, self._job) for other in jobs.tolist()]
        return jobs, starts, ends

    def _gaps_on(self, machine: int, duration: int) -> list[Span]:
        _, starts, ends = self._lane(machine)
        since, until = np.append(0, ends), np.append(starts, _ENDLESS)
        wide = until - since >= duration
        return list(zip(since[wide].tolist(), until[wide].tolist(), strict=True))

    def _blocked(self, visit: Visit, release: int) -> Conflict:
        plan, start = self._plan, release + visit.offset
        end = start + visit.duration
        name = plan.stage_name(visit.stage)
        working = [at for at in visit.machines if not plan.calendar(at).closed(start, end)]
        if not working:
            message = tr("{machine} is not working then.", machine=name)
            return Conflict(message, machine=visit.machines[0])
        others: list[int] = []
        for jobs, starts, ends in map(self._lane, working):
            others += jobs[(starts < end) & (ends > start)].tolist()
        names = ", ".join(plan.jobs[other] for other in others)
        message = tr("{machine} is taken by {jobs} then.", machine=name, jobs=names)
        return Conflict(message, tuple(others), working[0])
