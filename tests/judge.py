"""The best schedule of any tiny plan, by brute force. It shares no code with a solver.

It tries every machine and every member of a crew for every step, in every order. For given orders,
all rules only push times later, so the earliest times that keep them are best under every
objective. Pauses aside, the work does not grow with the size of the numbers.
"""

from itertools import combinations, pairwise, product
from typing import NamedTuple

from core.model.calendar import AtBreaks
from core.model.checker import check, evaluate
from core.model.objective import OBJECTIVES
from core.model.plan import Flow
from core.model.schedule import Operation, Schedule

START, END, LEAVES = range(3)


class Task(NamedTuple):
    job: int
    step: int
    way: object
    fact: object


def rank(plan, schedule):
    """The value, and the makespan where it breaks ties."""
    dated = OBJECTIVES[plan.objective].needs_due_dates
    return evaluate(plan, schedule), schedule.makespan if dated else 0


def brute_force(plan):
    """The best rank, or None if no schedule exists."""
    return _Judge(plan).best_rank()


def value_below(plan, bound):
    """The best value if it is below the bound, and else None. This is far quicker."""
    judge = _Judge(plan)
    judge.best = bound, -1
    return None if (value := judge.best_rank()[0]) == bound else value


class _Judge:
    """Tasks are numbered as they are added. Task k has the times 3k + START, END and LEAVES."""

    def __init__(self, plan):
        self.plan, self.best, self.tasks = plan, None, []
        jobs = range(len(plan.jobs))
        self.routes = [plan.steps(job) for job in jobs]
        urgent = sorted(jobs, key=lambda job: (plan.pinned_start(job) is None, -self._work(job)))
        self.order = [(job, step) for job in urgent for step in range(len(self.routes[job]))]
        self.limit = 2 * plan.horizon
        self.closed = [plan.closed_periods(at, 2 * self.limit) for at in range(len(plan.machines))]
        self.crew_closed = [crew.calendar.closed(0, 2 * self.limit) for crew in plan.crews]
        self.lanes = [[] for _ in plan.machines]
        self.members = [[[] for _ in range(crew.size)] for crew in plan.crews]
        self.in_order = plan.flow is not Flow.ANY_ORDER

    def best_rank(self):
        self._add_task([])
        return self.best

    def _work(self, job):
        return sum(min(step.values()) for step in self.routes[job])

    def _add_task(self, times):
        if len(self.tasks) == len(self.order):
            self._judge(times)
            return
        job, step = self.order[len(self.tasks)]
        fact = self.plan.facts.get(self.plan.routes.first_step[job] + step)
        ready = max(self.plan.now, self._ready(job))
        own = [fact.start, fact.end, fact.leaves or fact.end] if fact else [ready] * 3
        for way in self.routes[job][step].options.values():
            self.tasks.append(Task(job, step, way, fact))
            choices = [self._teams(crew, number, fact) for crew, number in way.needs]
            for teams in product(*choices):
                lanes = [self.lanes[way.machine], *(lane for team in teams for lane in team)]
                self._join(lanes, times + own)
            self.tasks.pop()

    def _teams(self, crew, number, fact):
        """Frozen steps may share a member, and need no more than the crew has."""
        members = self.members[crew]
        return combinations(members, min(number, len(members)) if _is_frozen(fact) else number)

    def _join(self, lanes, times):
        if not lanes:
            self._add_task(times)
            return
        for place in range(len(lanes[0]), -1, -1):
            lanes[0].insert(place, len(self.tasks) - 1)
            earliest = self._earliest(times, [])
            if earliest and (self.best is None or self._least_rank(earliest) < self.best):
                self._join(lanes[1:], earliest)
            lanes[0].pop(place)

    def _ready(self, job):
        return max(self.plan.ready_time(job), self.plan.pinned_start(job) or 0)

    def _judge(self, times):
        """Changeovers come last, as a job put in between can make one shorter."""
        given, changeovers = {each[:3]: each.time for each in self.plan.changeovers}, []
        for machine, lane in enumerate(self.lanes):
            before = None
            for at in lane:
                if before is not None and self._are_frozen(before, at):
                    before = max(before, at, key=lambda each: times[3 * each + LEAVES])
                    continue
                if before is not None:
                    families = self.tasks[before].way.family, self.tasks[at].way.family
                    changeovers.append((before, at, given.get((machine, *families), 0)))
                before = at
        if (times := self._earliest(times, changeovers)) and self._keeps_pins(times):
            schedule = Schedule.of(
                Operation(
                    job,
                    way.machine,
                    times[3 * at],
                    times[3 * at + END],
                    step,
                    times[3 * at + LEAVES],
                )
                for at, (job, step, way, _) in enumerate(self.tasks)
            )
            broken = check(self.plan, schedule)
            # Sharing a member can hide that frozen steps leave too few for another.
            assert all(each.rule == "crew" and self.plan.facts for each in broken), broken
            if not broken:
                self.best = min(filter(None, (self.best, rank(self.plan, schedule))))

    def _keeps_pins(self, times):
        """Of a job whose steps are independent, any one may be the step that keeps the pin."""
        return all(
            min(times[3 * at] for at, task in enumerate(self.tasks) if task.job == job)
            == self.plan.pinned_start(job)
            for job in self.plan.pinned_jobs
        )

    def _are_frozen(self, *tasks):
        return all(_is_frozen(self.tasks[at].fact) for at in tasks)

    def _arcs(self):
        """Each says that one time is at least so much after another."""
        for at, (job, step, way, fact) in enumerate(self.tasks):
            start, end, leaves = range(3 * at, 3 * at + 3)
            if not fact:
                yield start, end, way.time
                if self._at_breaks(way) is not AtBreaks.PAUSE:
                    yield end, start, -way.time
            if not (fact and fact.leaves):
                yield end, leaves, 0
                yield (leaves, start, -way.max_stay) if way.max_stay else (leaves, end, 0)
            if step and self.in_order and not fact:
                yield leaves - 3, start, way.min_wait
                yield start, leaves - 3, -way.max_wait
            if self.plan.after and not self.plan.is_released(job):
                for other, task in enumerate(self.tasks):
                    if task.job in self.plan.after[job]:
                        yield 3 * other + END, start, 0
        members = [(lane, END) for crew in self.members for lane in crew]
        for lane, until in [*((lane, LEAVES) for lane in self.lanes), *members]:
            for one, other in combinations(lane, 2):
                if not self._are_frozen(one, other):
                    yield 3 * one + until, 3 * other, 0

    def _earliest(self, times, changeovers):
        times = list(times)
        arcs = [*self._arcs(), *((3 * a + LEAVES, 3 * b, time) for a, b, time in changeovers)]
        while _follow_arcs(times, arcs) and self._within_limits(times):
            before = list(times)
            self._keep_working_time(times, changeovers)
            if times == before:
                turn = [
                    (times[3 * at], -times[3 * at + LEAVES], task.job)
                    for at, task in enumerate(self.tasks)
                ]
                in_turn = all(turn[a] < turn[b] for lane in self.lanes for a, b in pairwise(lane))
                return times if in_turn else None
        return None

    def _within_limits(self, times):
        for at, (job, step, _, fact) in enumerate(self.tasks):
            start, end, leaves = times[3 * at : 3 * at + 3]
            if fact and (start, end, leaves) != (fact.start, fact.end, fact.leaves or leaves):
                return False
            if self.in_order and step == 0 and self.plan.pinned_start(job) not in (None, start):
                return False
        return max(times) <= self.limit

    def _at_breaks(self, way):
        return self.plan.at_breaks[way.machine] if self.plan.at_breaks else AtBreaks.MUST_FIT

    def _keep_working_time(self, times, changeovers):
        for at, (_, _, way, fact) in enumerate(self.tasks):
            if fact:
                continue
            own, start = self.closed[way.machine], times[3 * at]
            crews = [span for crew, _ in way.needs for span in self.crew_closed[crew]]
            if self._at_breaks(way) is AtBreaks.PAUSE:
                closed = sorted([*own, *crews])
                start = _first_fit(closed, start, 1)
                if _after_work(closed, start, way.time) < times[3 * at + END]:
                    start += 1
                times[3 * at + END] = max(times[3 * at + END], _after_work(closed, start, way.time))
            else:
                if self._at_breaks(way) is AtBreaks.RUN_ON:
                    start, own = _first_fit(own, start, 1), self.plan.calendar(way.machine).downtime
                start = _first_fit(sorted([*own, *crews]), start, way.time)
            times[3 * at] = start
        for before, at, time in changeovers if self.plan.changeovers_in_working_time else ():
            done = _after_work(
                self.closed[self.tasks[at].way.machine], times[3 * before + LEAVES], time
            )
            times[3 * at] = max(times[3 * at], done)

    def _least_rank(self, times):
        """With every step that is still missing at its own earliest, on an empty machine."""
        plan, done, ends = self.plan, [0] * len(self.routes), {}
        work = [[] for _ in plan.machines]
        for at, (job, step, way, _) in enumerate(self.tasks):
            work[way.machine].append((times[3 * at], way.time))
            ends[job, step] = end = times[3 * at + END]
            done[job] = max(done[job], end + plan.transport(way.machine))
        for job, step in self.order[len(self.tasks) :]:
            start = ends[job, step - 1] if step and self.in_order else self._ready(job)
            is_sure = not plan.is_released(job)
            ends[job, step] = end = is_sure * (start + min(self.routes[job][step].values()))
            done[job] = max(done[job], end)
            if len(self.routes[job][step]) == 1:
                ((machine, time),) = self.routes[job][step].items()
                work[machine].append((start, time))
        objective = OBJECTIVES[plan.objective]
        dated = objective.needs_due_dates
        terms = [
            (each.weight, max(done[job] for job in each.jobs) - (each.due if dated else 0))
            for each in plan.deliveries
            if each.due is not None or not dated
        ]
        value = max(late for _, late in terms)
        if objective.weighted:
            value = sum(weight * max(0, late) for weight, late in terms)
        elif not dated and not plan.facts:
            # A machine does one thing at a time.
            loads = (min(own)[0] + sum(time for _, time in own) for own in work if own)
            value = max(value, *loads)
        return value, max(ends.values()) if dated else 0


def _is_frozen(fact):
    return fact is not None and fact.is_frozen


def _first_fit(closed, start, time):
    for since, until in closed:
        if since >= start + time:
            break
        start = max(start, until)
    return start


def _after_work(closed, time, work):
    for since, until in closed:
        if since >= time + work or not work:
            break
        work, time = work - max(0, since - time), max(time, until)
    return time + work


def _follow_arcs(times, arcs):
    """False if the arcs push each other round in a circle."""
    for _ in range(len(times) + 1):
        pushed = False
        for before, after, lag in arcs:
            if times[before] + lag > times[after]:
                times[after], pushed = times[before] + lag, True
        if not pushed:
            return True
    return False
