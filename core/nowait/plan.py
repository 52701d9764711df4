"""The no-wait line's plan."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate, pairwise
from typing import ClassVar, NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from core.errors import InputError
from core.model.plan import Delivery, Flow, Plan, Step
from core.model.schedule import Schedule
from core.nowait.rules.calendar import Calendar
from core.nowait.rules.released import ReleasedVisit, released_choices
from core.nowait.rules.spans import Span
from core.text import tr

_ALWAYS_OPEN = Calendar()
# The solver keeps a table of all pairs of families for each machine.
_MOST_CHANGEOVER_CELLS = 50_000_000
# Every shift up to the end of a schedule is listed, to check it and to draw it.
_MOST_WEEKS_OF_A_JOB = 5218


class Changeover(NamedTuple):
    machine: int
    before: str
    after: str
    time: int


class Visit(NamedTuple):
    """A job's stay at one stage: `offset` after its release, on any one of `machines`."""

    stage: int
    offset: int
    duration: int
    machines: Sequence[int]


@dataclass(frozen=True, kw_only=True)
class LinePlan(Plan):
    """`times` has a row for each job and a column for each stage; 0 skips the stage.

    A stage has `copies` machines, which follow one another in `machines`. `calendars` has an entry
    for each machine, and the fields from `due` to `families` one for each job. Any may be empty.
    A job pinned before `now` is already released; no other job may start before `now`.
    """

    shop: ClassVar[str] = "no-wait line"
    flow: ClassVar[Flow] = Flow.NO_WAIT

    times: tuple[tuple[int, ...], ...]
    due: tuple[int | None, ...] = ()
    weights: tuple[int, ...] = ()
    ready: tuple[int, ...] = ()
    pins: tuple[int | None, ...] = ()
    pinned_machines: tuple[tuple[int, ...], ...] = ()
    families: tuple[str, ...] = ()
    changeovers: tuple[Changeover, ...] = ()
    copies: tuple[int, ...] = ()
    calendars: tuple[Calendar, ...] = ()

    def __post_init__(self) -> None:
        count = len(self.jobs)
        by_job = (
            self.due,
            self.weights,
            self.ready,
            self.pins,
            self.pinned_machines,
            self.families,
        )
        if len(self.times) != count or set(map(len, by_job)) - {0, count}:
            raise InputError(tr("The plan needs one row of values for each job."))
        if {sum(self.copies), len(self.calendars)} - {0, len(self.machines)} or 0 in self.copies:
            raise InputError(tr("The plan's copies and calendars do not match its machines."))
        if {calendar.week for calendar in self.calendars} - {0, self.week}:
            raise InputError(tr("The shifts of all machines must repeat together."))
        for name, row in zip(self.jobs, self.times, strict=True):
            if len(row) != len(self.stages):
                raise InputError(tr("{job} needs one time for each machine.", job=name))
            if not any(row):
                raise InputError(tr("{job} has no time on any machine.", job=name))
            if min(row) < 0:
                raise InputError(tr("{job} has a negative time.", job=name))
        if len(self.machines) * len(self.changing_families) ** 2 > _MOST_CHANGEOVER_CELLS:
            raise InputError(tr("The changeovers name too many families. Merge similar ones."))
        super().__post_init__()
        if self.week and self.totals.max() > _MOST_WEEKS_OF_A_JOB * self.week:
            job = self.jobs[self.totals.argmax()]
            raise InputError(tr("{job} would take over a century. Check its times.", job=job))

    @cached_property
    def has_rules(self) -> bool:
        """Whether anything but the jobs' times restricts when they can be released."""
        return bool(
            self.settled
            or self.week
            or self.changeover_times
            or self.pinned_jobs
            or len(self.stages) < len(self.machines)
        )

    @cached_property
    def stages(self) -> tuple[range, ...]:
        """The machines of each stage."""
        limits = accumulate(self.copies or (1,) * len(self.machines), initial=0)
        return tuple(range(first, end) for first, end in pairwise(limits))

    @cached_property
    def pinned_jobs(self) -> tuple[int, ...]:
        return tuple(job for job, pin in enumerate(self.pins) if pin is not None)

    @cached_property
    def week(self) -> int:
        """The time after which the shifts repeat; 0 without shifts."""
        return max((calendar.week for calendar in self.calendars), default=0)

    @cached_property
    def changeover_times(self) -> dict[tuple[int, str, str], int]:
        """By machine and the two families, and only between families that some job has."""
        present = set(self.families)
        return {
            (machine, before, after): time
            for machine, before, after, time in self.changeovers
            if time and before in present and after in present
        }

    @cached_property
    def changing_families(self) -> list[str]:
        return sorted({family for _, *pair in self.changeover_times for family in pair})

    @cached_property
    def longest_changeover(self) -> int:
        return max(self.changeover_times.values(), default=0)

    @cached_property
    def settled(self) -> int:
        """The last ready time, pin or end of downtime. From then on, all weeks are alike."""
        reopenings = [each.downtime[-1][1] for each in self.calendars if each.downtime]
        return max(0, self.now, *self.ready, *filter(None, self.pins), *reopenings)

    @cached_property
    def horizon(self) -> int:
        # Were the line empty for longer than this, all that follows could move a week earlier.
        pause = self.longest_changeover + self.week
        return self.settled + sum(map(sum, self.times)) + len(self.jobs) * pause

    @cached_property
    def deliveries(self) -> tuple[Delivery, ...]:
        due = self.due or (None,) * len(self.jobs)
        weights = self.weights or (1,) * len(self.jobs)
        return tuple(
            Delivery(name, (job,), due[job], weights[job]) for job, name in enumerate(self.jobs)
        )

    @cached_property
    def matrix(self) -> NDArray[np.int64]:
        """`times` as an array, which nobody may change."""
        return np.array(self.times, dtype=np.int64)

    @cached_property
    def totals(self) -> NDArray[np.int64]:
        """Each job's time on the line, as an array that nobody may change."""
        return self.matrix.sum(axis=1)

    @cached_property
    def earliest_releases(self) -> NDArray[np.int64]:
        """Each job's pin or else its ready time, as an array that nobody may change."""
        jobs = range(len(self.jobs))
        return np.array([self.pinned_start(job) or self.ready_time(job) for job in jobs], np.int64)

    def stage_name(self, stage: int) -> str:
        name = self.machines[self.stages[stage][0]]
        return name.removesuffix("#1") if len(self.stages[stage]) > 1 else name

    def visits(self, job: int) -> list[Visit]:
        row = self.times[job]
        return [
            Visit(stage, end - time, time, self._choices(job, stage))
            for stage, (time, end) in enumerate(zip(row, accumulate(row), strict=True))
            if time
        ]

    def steps(self, job: int) -> Sequence[Step]:
        if not self.copies:
            return [{machine: time} for machine, time in enumerate(self.times[job]) if time]
        return [dict.fromkeys(visit.machines, visit.duration) for visit in self.visits(job)]

    def ready_time(self, job: int) -> int:
        if self.is_released(job):
            return 0
        return max(self.now, self.ready[job] if self.ready else 0)

    def pinned_start(self, job: int) -> int | None:
        return self.pins[job] if self.pins else None

    def changeover(self, machine: int, before: int, after: int) -> int:
        if not self.changeover_times:
            return 0
        return self.changeover_times.get((machine, self.families[before], self.families[after]), 0)

    def calendar(self, machine: int) -> Calendar:
        return self.calendars[machine] if self.calendars else _ALWAYS_OPEN

    def closed_periods(self, machine: int, until: int) -> Sequence[Span]:
        return self.calendar(machine).closed(0, until)

    def released_at(self, releases: ArrayLike, machines: ArrayLike | None = None) -> Schedule:
        """The schedule that follows from each job's release time.

        With twins, `machines` gives each operation's machine, by job and then by stage.
        """
        job, stage = np.nonzero(self.matrix)
        end = np.asarray(releases)[job] + self.matrix.cumsum(axis=1)[job, stage]
        machine = stage if machines is None else machines
        return Schedule(job, machine, end - self.matrix[job, stage], end)

    def _choices(self, job: int, stage: int) -> Sequence[int]:
        twins = self.stages[stage]
        if len(twins) == 1 or self.pinned_start(job) is None:
            return twins
        if self.is_released(job):
            return self._released_choices[stage][job]
        return self._pinned_twins(job, stage)

    def _pinned_twins(self, job: int, stage: int) -> Sequence[int]:
        named = self.pinned_machines[job] if self.pinned_machines else ()
        return [machine for machine in named if machine in self.stages[stage]] or self.stages[stage]

    @cached_property
    def _released_choices(self) -> list[dict[int, Sequence[int]]]:
        visits: list[list[ReleasedVisit]] = [[] for _ in self.stages]
        for job in filter(self.is_released, self.pinned_jobs):
            end = self.pins[job] or 0
            for stage, time in enumerate(self.times[job]):
                start, end = end, end + time
                if time and len(self.stages[stage]) > 1:
                    twins = self._pinned_twins(job, stage)
                    working = [at for at in twins if not self.calendar(at).closed(start, end)]
                    visits[stage].append(ReleasedVisit(start, end, job, twins, working))
        return [released_choices(own, self.changeover) for own in visits]
