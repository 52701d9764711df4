"""The independent judge of any schedule. It knows the plan, and shares no code with a solver."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache

import numpy as np

from core.model.calendar import AtBreaks, Span, merged
from core.model.matching import matched_options
from core.model.objective import MAKESPAN, MAX_LATENESS, TOTAL_COMPLETION
from core.model.plan import Plan
from core.model.routes import Flags, Ints
from core.model.schedule import Schedule
from core.model.translation import phrase, tr


@dataclass(frozen=True)
class Violation:
    """A broken rule.

    Attributes:
        rule: A fixed word for programs: unknown, missing, extra, duration, stay, wait, order,
            early, after, pin, overlap, changeover, crew or closed.
        message: A sentence for people.
        jobs: The jobs concerned, by position. The first is the one that breaks the rule.
        machine: The machine on which it does so.
        step: The step in which it does so, counted from 0.
    """

    rule: str
    message: str
    jobs: tuple[int, ...] = ()
    machine: int | None = None
    step: int | None = None

    def __str__(self) -> str:
        return self.message


# Naming every overlapping pair of a badly broken schedule would take quadratic time.
_MOST_PARTNERS = 20

_MISSING = phrase("{job} has no operation on {machines}.")
_EXTRA = phrase("{job} has an operation on {machine} that the plan does not ask for.")
_DURATION = phrase("{job} runs {actual} on {machine}, but needs {needed}.")
_LEAVES_EARLY = phrase("{job} leaves {machine} {actual} before its work there ends.")
_STAY = phrase("{job} stays {actual} on {machine}, but may stay only {needed}.")
_WAIT = phrase("{job} waits {actual} before {machine}.")
_LONG_WAIT = phrase("{job} waits {actual} before {machine}, but may wait only {needed}.")
_SHORT_WAIT = phrase("{job} waits {actual} before {machine}, but must wait {needed}.")
_ORDER = phrase("{job} starts on {machine} {actual} before its previous operation ends.")
_EARLY = phrase("{job} starts on {machine} at {time}, before it is ready at {until}.")
_AFTER = phrase("{job} starts at {time}, but must wait for {other}, which ends at {until}.")
_PIN = phrase("{job} starts at {time}, but is pinned to {until}.")
_FACT = phrase("{job} has already begun on {machine}, and runs there from {time} to {until}.")
_OVERLAP = phrase("{job} and {other} overlap on {machine} for {actual}, from {time}.")
_CHANGEOVER = phrase(
    "{job} follows {other} on {machine} after {actual}, but the changeover takes {needed}."
)
_WORKING_CHANGEOVER = phrase(
    "{job} follows {other} on {machine} after {actual} of working time, "
    "but the changeover takes {needed}."
)
_CREW = phrase("{job} needs {crew} on {machine} at {time}, when {load} are needed, of {size}.")
_CLOSED = phrase("{job} runs on {machine} at {time}, outside its working time.")
_CREW_CLOSED = phrase("{job} needs {crew} on {machine} at {time}, outside its working time.")


def check(plan: Plan, schedule: Schedule) -> list[Violation]:
    """Every way in which a schedule breaks a plan's rules; empty if it is feasible.

    Args:
        plan: The rules.
        schedule: Any schedule, in the ticks of that plan's clock.
    """
    return _Inspection(plan, schedule).violations


def accepted_facts(plan: Plan, schedule: Schedule) -> list[Violation]:
    """The rules that have been broken already. No schedule could mend that, so it is a warning.

    It ends when the planner has reported the steps concerned as over.
    """
    return _Inspection(plan, schedule).accepted if plan.facts else []


def completions(plan: Plan, schedule: Schedule) -> list[int]:
    """When each of the plan's deliveries is complete."""
    transport = np.array([plan.transport(machine) for machine in range(len(plan.machines))])
    job_ends = np.zeros(len(plan.jobs), dtype=np.int64)
    np.maximum.at(job_ends, schedule.job, schedule.end + transport[schedule.machine])
    ends = job_ends.tolist()
    return [max(ends[job] for job in delivery.jobs) for delivery in plan.deliveries]


def evaluate(plan: Plan, schedule: Schedule) -> int:
    """The schedule's value under the plan's objective."""
    done = list(zip(plan.deliveries, completions(plan, schedule), strict=True))
    if plan.objective == MAKESPAN:
        return max(end for _, end in done)
    if plan.objective == TOTAL_COMPLETION:
        return sum(each.weight * end for each, end in done)
    lateness = [(each.weight, end - each.due) for each, end in done if each.due is not None]
    if plan.objective == MAX_LATENESS:
        return max(late for _, late in lateness)
    return sum(weight * max(late, 0) for weight, late in lateness)


class _Closed:
    """Some closed periods, for asking about many operations at once."""

    def __init__(self, spans: Iterable[Span]) -> None:
        self._since, self._until = np.array([(-1, -1), *merged(spans)], np.int64).T
        self._total = (self._until - self._since).cumsum()

    def within(self, start: Ints, end: Ints) -> Ints:
        return self._before(end) - self._before(start)

    def first_from(self, time: int) -> int:
        return int(max(time, self._since[np.searchsorted(self._until, time, "right")]))

    def _before(self, time: Ints) -> Ints:
        last = np.searchsorted(self._since, time.clip(min=0)) - 1
        return self._total[last] - (self._until[last] - time.clip(min=0)).clip(min=0)


class _Inspection:
    """Operations are referred to by their position in the schedule."""

    def __init__(self, plan: Plan, schedule: Schedule) -> None:
        self.violations: list[Violation] = []
        self.accepted: list[Violation] = []
        known = (schedule.job < len(plan.jobs)) & (schedule.machine < len(plan.machines))
        if not (known & (schedule.job >= 0) & (schedule.machine >= 0)).all():
            self.violations.append(
                Violation("unknown", tr("The schedule belongs to another plan."))
            )
            return
        self._plan, self._schedule, self._routes = plan, schedule, plan.routes
        self._option = matched_options(plan, schedule)
        self._matched = self._option >= 0
        self._step = np.where(self._matched, plan.routes.step_of_option[self._option], -1)
        self._begun = np.isin(self._step, list(plan.facts))
        self._frozen = np.isin(self._step, [at for at, it in plan.facts.items() if it.is_frozen])
        confirmed = [step for step, fact in plan.facts.items() if fact.is_confirmed]
        self._confirmed = np.isin(self._step, confirmed)
        self._until = int(schedule.leaves.max(initial=0)) + 1
        self._closed = cache(lambda calendar: calendar.closed(0, self._until))
        self._check_routes()
        self._check_releases()
        by_job = len(self.violations)
        for lane in _grouped(schedule.machine, schedule.start, -schedule.leaves):
            self._check_sharing(lane)
        needs = np.where(self._matched, plan.routes.need[self._option], 0)
        for alike in _grouped(schedule.machine * len(plan.routes.needs) + needs, schedule.start):
            self._check_work(alike, int(needs[alike[0]]))
        for crew in range(len(plan.crews)):
            self._check_crew(crew, needs)
        self.violations[:by_job] = sorted(self.violations[:by_job], key=lambda at: at.jobs[0])

    def _check_routes(self) -> None:
        plan, routes, schedule = self._plan, self._routes, self._schedule
        doing = np.full(len(routes.follows), -1)
        doing[self._step[self._matched]] = np.flatnonzero(self._matched)
        for step in np.flatnonzero(doing < 0).tolist():
            job, machines = int(routes.job_of_step[step]), routes.machine[plan.usable_options(step)]
            names = " / ".join(self._machine_name(step, machine) for machine in machines)
            message = tr(_MISSING, job=plan.jobs[job], machines=names)
            own = step - int(routes.first_step[job])
            self.violations.append(Violation("missing", message, (job,), int(machines[0]), own))
        for at in np.flatnonzero(~self._matched):
            self._report("extra", _EXTRA, at)
        for step, fact in plan.facts.items():
            at = doing[step]
            times = schedule.start[at], schedule.end[at], fact.leaves and schedule.leaves[at]
            if at >= 0 and times != (fact.start, fact.end, fact.leaves):
                self._report("pin", _FACT, at, time=fact.start, until=fact.leaves or fact.end)

        stay, work = schedule.leaves - schedule.start, schedule.end - schedule.start
        longest = np.where(routes.max_stay[self._option] > 0, routes.max_stay[self._option], work)
        for at in np.flatnonzero(stay < work):
            self._report("stay", _LEAVES_EARLY, at, actual=work[at] - stay[at])
        for at in np.flatnonzero(self._matched & (stay > longest)):
            self._report("stay", _STAY, at, [at], self._frozen, actual=stay[at], needed=longest[at])

        steps = np.flatnonzero(routes.follows & (doing >= 0) & (np.roll(doing, 1) >= 0))
        after = doing[steps]
        wait = schedule.start[after] - schedule.leaves[doing[steps - 1]]
        least, most = routes.min_wait[self._option[after]], routes.max_wait[self._option[after]]
        for index in np.flatnonzero((wait < least) | (wait > most)):
            rule, text, needed = "wait", _LONG_WAIT if most[index] else _WAIT, most[index]
            if wait[index] < least[index]:
                rule, text = ("order", _ORDER) if wait[index] < 0 else ("wait", _SHORT_WAIT)
                needed = least[index]
            at = after[index]
            self._report(rule, text, at, [at], self._begun, actual=abs(wait[index]), needed=needed)

    def _check_releases(self) -> None:
        plan, schedule = self._plan, self._schedule
        is_first = np.diff(schedule.job, prepend=-1) > 0
        firsts = np.flatnonzero(is_first)
        jobs = schedule.job[firsts].tolist()
        for at in np.flatnonzero(~is_first & ~self._begun & (schedule.start < plan.now)):
            if plan.is_released(int(schedule.job[at])):
                self._report("early", _EARLY, at, time=schedule.start[at], until=plan.now)
        lasts = {schedule.job[at]: at for at in np.argsort(schedule.end)} if plan.after else {}
        for at, job, start in zip(firsts, jobs, schedule.start[firsts].tolist(), strict=True):
            ready, pin = plan.ready_time(job), plan.pinned_start(job)
            if start < ready:
                self._report("early", _EARLY, at, time=start, until=ready)
            if pin is not None and start != pin and not self._begun[at]:
                self._report("pin", _PIN, at, time=start, until=pin)
            for last in (
                lasts[it] for it in (plan.after[job] if plan.after else ()) if it in lasts
            ):
                if start < (end := schedule.end[last]):
                    has_begun = np.full(len(schedule), self._begun[at])
                    self._report("after", _AFTER, at, [at, last], has_begun, time=start, until=end)

    def _check_sharing(self, lane: Ints) -> None:
        """`lane` has one machine's operations by start. A changeover follows the last to leave."""
        plan, schedule, machine = self._plan, self._schedule, int(self._schedule.machine[lane[0]])
        start, leaves = schedule.start[lane], schedule.leaves[lane]
        free = np.maximum.accumulate(leaves)
        before = np.searchsorted(free, free[:-1])
        idle = start[1:] - free[:-1]
        for index in (np.flatnonzero(idle < 0) + 1).tolist():
            near = range(max(0, index - _MOST_PARTNERS), index)
            for other in sorted({before[index - 1], *near}):
                if (shared := min(leaves[other], leaves[index]) - start[index]) > 0:
                    pair, time = lane[[index, other]], start[index]
                    self._report("overlap", _OVERLAP, pair[0], pair, actual=shared, time=time)
        family = self._routes.family[self._option[lane]] * self._matched[lane]
        needed = plan.changeover_matrices.between(machine, family[before], family[1:])
        spare = idle
        if plan.changeovers_in_working_time:
            closed = _Closed(self._closed(plan.calendar(machine)))
            spare = idle - closed.within(free[:-1], start[1:])
        for index in np.flatnonzero((idle >= 0) & (spare < needed)).tolist():
            pair = lane[[index + 1, before[index]]]
            text = _CHANGEOVER if spare[index] == idle[index] else _WORKING_CHANGEOVER
            self._report(
                "changeover", text, pair[0], pair, actual=spare[index], needed=needed[index]
            )

    def _check_work(self, alike: Ints, need: int) -> None:
        """Durations and working time, for operations that share their machine and needs."""
        plan, schedule, machine = self._plan, self._schedule, int(self._schedule.machine[alike[0]])
        at_breaks = plan.at_breaks[machine] if plan.at_breaks else AtBreaks.MUST_FIT
        start, end = schedule.start[alike], schedule.end[alike]
        crews = [plan.crews[each.crew] for each in self._routes.needs[need]]
        owners = [("", plan.calendar(machine)), *((crew.name, crew.calendar) for crew in crews)]
        demands = [(name, self._closed(calendar), start, end) for name, calendar in owners]
        worked = end - start
        if at_breaks is AtBreaks.RUN_ON:
            downtime = list(plan.calendar(machine).downtime)
            demands[:1] = [("", demands[0][1], start, start + 1), ("", downtime, start, end)]
        elif at_breaks is AtBreaks.PAUSE:
            worked -= _Closed(at for _, spans, _, _ in demands for at in spans).within(start, end)
            edges = ((start, start + 1), (end - 1, end))
            demands = [(name, spans, *edge) for name, spans, _, _ in demands for edge in edges]

        needed = self._routes.time[self._option[alike]]
        for index in np.flatnonzero(
            (worked != needed) & self._matched[alike] & ~self._begun[alike]
        ):
            at = alike[index]
            self._report("duration", _DURATION, at, actual=worked[index], needed=needed[index])
        reported = np.zeros(len(alike), np.bool_)
        for crew, spans, since, until in demands:
            closed = _Closed(spans)
            for index in np.flatnonzero((closed.within(since, until) > 0) & ~reported):
                at, time, reported[index] = alike[index], closed.first_from(since[index]), True
                text = _CREW_CLOSED if crew else _CLOSED
                self._report("closed", text, at, [at], self._begun, crew=crew, time=time)

    def _check_crew(self, crew: int, needs: Ints) -> None:
        name, size, _ = self._plan.crews[crew]
        numbers = [sum(at.number for at in own if at.crew == crew) for own in self._routes.needs]
        users = np.flatnonzero(np.array(numbers)[needs])
        users = users[np.argsort(self._schedule.start[users], kind="stable")]
        start, end = self._schedule.start[users], self._schedule.end[users]
        number, by_end = np.array(numbers)[needs[users]], np.argsort(end)
        ended = np.append(0, number[by_end].cumsum())[np.searchsorted(end[by_end], start, "right")]
        load = number.cumsum() - ended
        for index in np.flatnonzero(load > size):
            # Those that could still move come first, as one of them makes this a violation.
            others = users[:index][end[:index] > start[index]]
            others = others[np.argsort(self._frozen[others], kind="stable")][:_MOST_PARTNERS]
            at, counts = users[index], {"load": str(load[index]), "size": str(size)}
            self._report("crew", _CREW, at, [at, *others], crew=name, time=start[index], **counts)

    def _report(
        self,
        rule: str,
        template: str,
        at: int | np.integer,
        involved: Sequence[int | np.integer] | Ints = (),
        excusing: Flags | None = None,
        /,
        **values: int | str,
    ) -> None:
        """It is accepted if all the `involved` operations are `excusing`; by default, frozen."""
        plan, schedule, clock = self._plan, self._schedule, self._plan.clock
        jobs = tuple(schedule.job[np.array(involved if len(involved) else [at])].tolist())
        machine, step = int(schedule.machine[at]), int(self._step[at])
        texts = {
            key: value
            if isinstance(value, str)
            else (clock.moment_text if key in ("time", "until") else clock.duration_text)(value)
            for key, value in values.items()
        }
        names = {"job": plan.jobs[jobs[0]], "other": plan.jobs[jobs[-1]]}
        message = tr(template, machine=self._machine_name(step, machine), **names, **texts)
        own = None if step < 0 else step - int(self._routes.first_step[jobs[0]])
        excused = (
            len(involved)
            and (self._frozen if excusing is None else excusing)[np.array(involved)].all()
        )
        if not excused:
            self.violations.append(Violation(rule, message, jobs, machine, own))
        elif not self._confirmed[np.array(involved)].all():
            self.accepted.append(Violation(rule, message, jobs, machine, own))

    def _machine_name(self, step: int, machine: int) -> str:
        """With the step's number, if the job comes to this machine more than once."""
        routes, name = self._routes, self._plan.machines[machine]
        steps = routes.steps_of(routes.job_of_step[step])
        own = routes.machine[routes.first_option[steps.start] : routes.first_option[steps.stop]]
        if step < 0 or (own == machine).sum() < 2:
            return name
        return tr("{machine} (step {number})", machine=name, number=step - steps.start + 1)


def _grouped(group: Ints, *keys: Ints) -> Iterator[Ints]:
    """The positions of each group's members, sorted by the keys."""
    order = np.lexsort((*reversed(keys), group))
    return filter(len, np.split(order, np.flatnonzero(np.diff(group[order])) + 1))
