"""Any plan as a CP-SAT model. It is built in the solver's own process.

Steps whose times from one another are fixed share one variable, as CP-SAT's presolve is off. So a
job that never waits is one number, and two such jobs have a few forbidden differences.
"""

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from itertools import combinations, pairwise, permutations
from typing import NamedTuple

import numpy as np
from ortools.sat.python import cp_model

from core.engine.goal import NEVER, goal_of
from core.engine.shortcuts import shortcuts_exist
from core.model.calendar import Calendar, Span, complement, intersection, merged
from core.model.matching import matched_options, schedule_of
from core.model.plan import Plan
from core.model.routes import UNLIMITED, Option
from core.model.schedule import Schedule
from core.search.cpsat_worker import ValueOf

Reader = Callable[[ValueOf], Schedule]

# Beyond these, a model is not worth building.
_MOST_WEEKS = 500
_MOST_PERIODS = 300_000
_MOST_PAIRS = 300_000


class _TooLargeError(Exception):
    pass


def best_schedule(
    model: cp_model.CpModel, plan: Plan, best: Schedule, least: int, most: int, tie: bool
) -> Reader | None:
    """The objective or, with `tie`, the makespan among the schedules of the best value."""
    goal, routes = goal_of(plan), plan.routes
    # When each delivery must be complete if the schedule is to be no worse than `most`.
    deadlines = goal.due + (most // goal.weights if goal.summed else most)
    latest = best.makespan if tie else max(plan.horizon, best.makespan)
    try:
        shop = _Shop(
            model, plan, range(len(routes.follows)), deadlines.clip(max=latest)[goal.delivery]
        )
    except _TooLargeError:
        return None
    value = model.new_int_var(least, most, "")
    delays = (
        [
            model.new_int_var(
                0, max(0, min(at, latest + max(plan.transports, default=0)) - due), ""
            )
            for at, due in zip(deadlines.tolist(), goal.due.tolist(), strict=True)
        ]
        if goal.summed
        else []
    )
    makespan = model.new_int_var(0, latest, "") if tie else None
    for step, uses in shop.uses.items():
        delivery = goal.delivery[routes.job_of_step[step]]
        if routes.follows[(step + 1) % len(routes.follows)] and step not in plan.facts:
            continue
        if makespan is not None:
            model.add(makespan >= uses[0].end.value)
        for use in uses if goal.due[delivery] != NEVER else ():
            late = use.end.value + plan.transport(use.way.machine) - int(goal.due[delivery])
            model.add(late <= (delays[delivery] if delays else value)).only_enforce_if(
                use.chosen if plan.transports else []
            )
    if delays:
        model.add(value >= cp_model.LinearExpr.weighted_sum(delays, goal.weights.tolist()))
    model.minimize(value if makespan is None else makespan)
    shop.hint(best)
    return shop.schedule


def any_schedule(model: cp_model.CpModel, plan: Plan, steps: list[int]) -> Reader | None:
    """Any schedule of just these steps."""
    try:
        return _Shop(model, plan, steps, np.full(len(plan.jobs), plan.horizon)).schedule
    except _TooLargeError:
        return None


class _Time(NamedTuple):
    """A variable plus an offset. Two with the same `base` have the same variable."""

    variable: cp_model.IntVar
    base: int
    offset: int = 0

    @property
    def value(self) -> cp_model.LinearExpr:
        return self.variable + self.offset

    def plus(self, ticks: int) -> "_Time":
        return self._replace(offset=self.offset + ticks)


class _Use(NamedTuple):
    """One way to do a step. `chosen` is empty if there is no other, or else has one literal."""

    step: int
    option: int
    way: Option
    chosen: list[cp_model.IntVar]
    start: _Time
    end: _Time
    leaves: _Time

    @property
    def is_rigid(self) -> bool:
        return self.start.base == self.leaves.base


class _Shop:
    """`deadlines` has, by job, the latest end that need be considered."""

    def __init__(
        self,
        model: cp_model.CpModel,
        plan: Plan,
        steps: Iterable[int],
        deadlines: Sequence[int] | np.ndarray,
    ) -> None:
        self._model, self._plan, self._periods = model, plan, 0
        self.uses: dict[int, list[_Use]] = {}
        self._ranges: dict[int, list[Span]] = {}
        self._variables: dict[int, cp_model.IntVar] = {}
        self._worked: dict[tuple[int, int, Calendar], cp_model.IntVar] = {}
        self._clashes: defaultdict[tuple[int, int], list[Span]] = defaultdict(list)
        for step in steps:
            self._add_step(step, int(deadlines[plan.routes.job_of_step[step]]))
        self._add_jobs()
        lanes = defaultdict(list)
        for use in (use for own in self.uses.values() for use in own):
            lanes[use.way.machine].append(use)
        if sum(len(lane) ** 2 for lane in lanes.values()) > 2 * _MOST_PAIRS:
            raise _TooLargeError
        for machine, lane in lanes.items():
            self._add_machine(machine, lane)
        for crew in range(len(plan.crews)):
            self._add_crew(crew)
        for (one, other), lags in self._clashes.items():
            self._forbid_lags(one, other, lags, [])
        for base, spans in self._ranges.items():
            if spans:
                self._variables[base].with_domain(_domain(spans))
            else:
                model.add_bool_or([])

    def schedule(self, value_of: ValueOf) -> Schedule:
        rows = [
            (use.option, *(value_of(time.variable) + time.offset for time in use[-3:]))
            for own in self.uses.values()
            for use in own
            if all(map(value_of, use.chosen))
        ]
        return schedule_of(self._plan, *np.array(rows, np.int64).T)

    def hint(self, schedule: Schedule) -> None:
        known, options = dict[int, int](), matched_options(self._plan, schedule).tolist()
        for option, operation in zip(options, schedule, strict=True):
            for use in self.uses[int(self._plan.routes.step_of_option[option])]:
                for literal in use.chosen:
                    self._model.add_hint(literal, use.option == option)
                times = (operation.start, operation.end, operation.leaves)
                known |= {at.base: it - at.offset for at, it in zip(use[-3:], times, strict=True)}
        for base, time in known.items():
            self._model.add_hint(self._variables[base], time)

    def _new_time(self, since: int, until: int) -> _Time:
        """From `since` to `until`, both included."""
        variable = self._model.new_int_var(since, max(since, until), "")
        self._variables[variable.index], self._ranges[variable.index] = (
            variable,
            merged([(since, until + 1)]),
        )
        return _Time(variable, variable.index)

    def _range(self, time: _Time) -> Span:
        spans = self._ranges[time.base] or [(0, 1)]
        return spans[0][0] + time.offset, spans[-1][1] + time.offset

    def _confine(
        self, time: _Time, spans: list[Span], when: Sequence[cp_model.IntVar] = ()
    ) -> None:
        own = [(start - time.offset, end - time.offset) for start, end in spans]
        if when:
            self._model.add_linear_expression_in_domain(
                time.variable, _domain(own)
            ).only_enforce_if(when)
        else:
            self._ranges[time.base] = intersection(self._ranges[time.base], own)

    def _working(self, calendar: Calendar, since: int, until: int) -> list[Span]:
        if calendar.week and until - since > _MOST_WEEKS * calendar.week:
            raise _TooLargeError
        spans = calendar.working(since, until)
        self._periods += len(spans)
        if self._periods > _MOST_PERIODS:
            raise _TooLargeError
        return spans

    def _add_step(self, step: int, deadline: int) -> None:
        model, plan, routes = self._model, self._plan, self._plan.routes
        job, fact = int(routes.job_of_step[step]), plan.facts.get(step)
        options = plan.usable_options(step)
        ways = [*map(routes.option, options)]
        literals = [[model.new_bool_var("")] if len(ways) > 1 else [] for _ in ways]
        if len(ways) > 1:
            model.add_exactly_one(chosen for (chosen,) in literals)
        before = self.uses[step - 1][0].leaves if routes.follows[step] and fact is None else None
        waits = {wait for way in ways for wait in (way.min_wait, way.max_wait)}
        earliest, pin = max(plan.now, plan.ready_time(job)), plan.pinned_start(job)
        if fact is not None:
            start = self._new_time(fact.start, fact.start)
        elif before is not None and len(waits) == 1:
            start = before.plus(ways[0].min_wait)
        else:
            is_pinned = pin is not None and routes.in_order and before is None
            start = self._new_time(*((pin or 0, pin or 0) if is_pinned else (earliest, deadline)))
            for way, chosen in zip(ways, literals, strict=True) if before else ():
                assert before is not None
                most = min(way.max_wait, deadline)
                model.add_linear_constraint(
                    start.value - before.value, way.min_wait, most
                ).only_enforce_if(chosen)

        timings = [plan.working_time(way.machine, way.needs) for way in ways]
        if fact is not None:
            end = start.plus(fact.end - fact.start)
        elif len({way.time for way in ways}) == 1 and not any(each.pauses for each in timings):
            end = start.plus(ways[0].time)
        else:
            end = self._new_time(earliest, deadline)
            model.add(end.value >= start.value + min(way.time for way in ways))
        if fact is None:
            self._confine(start, [(earliest, deadline)])
            self._confine(end, [(0, deadline + 1)])
        may_stay = routes.is_tied[(step + 1) % len(routes.is_tied)] and any(
            way.max_stay for way in ways
        )
        if fact is not None and fact.leaves is not None:
            leaves = start.plus(fact.leaves - fact.start)
        elif may_stay:
            leaves = self._new_time(self._range(end)[0], deadline)
            model.add(leaves.value >= end.value)
        else:
            leaves = end
        self.uses[step] = uses = [
            _Use(step, *each, start, end, leaves)
            for each in zip(options, ways, literals, strict=True)
        ]
        for use in uses:
            if fact is None or fact.leaves is None:
                self._add_stay(use)
        if fact is None:
            fitting = [span for use in uses for span in self._add_work(use)]
            self._confine(start, merged(fitting))

    def _add_stay(self, use: _Use) -> None:
        if 0 < use.way.max_stay < UNLIMITED:
            self._model.add(use.leaves.value - use.start.value <= use.way.max_stay).only_enforce_if(
                use.chosen
            )
        elif not use.way.max_stay and use.leaves.base != use.end.base:
            self._model.add(use.leaves.value <= use.end.value).only_enforce_if(use.chosen)

    def _add_work(self, use: _Use) -> list[Span]:
        """Returns the starts that the calendars leave open."""
        model, time, (since, until) = self._model, use.way.time, self._range(use.start)
        to_start, to_work, pauses = self._plan.working_time(use.way.machine, use.way.needs)
        if pauses:
            starts = self._working(to_work, since, until)
            worked = self._worked_by(use.end, to_work) - self._worked_by(use.start, to_work)
            model.add(worked == time).only_enforce_if(use.chosen)
            self._confine(
                use.end.plus(-1), self._working(to_work, *self._range(use.end.plus(-1))), use.chosen
            )
        else:
            periods = self._working(to_work, since, until + time)
            starts = merged((first, end - time + 1) for first, end in periods)
            starts = intersection(starts, self._working(to_start, since, until))
            if use.end.base != use.start.base:
                model.add(use.end.value == use.start.value + time).only_enforce_if(use.chosen)
        if use.chosen and (to_start or to_work):
            self._confine(use.start, starts, use.chosen)
        return starts

    def _worked_by(self, time: _Time, calendar: Calendar) -> cp_model.LinearExprT:
        """The calendar's working time from 0 up to this time."""
        if not calendar:
            return time.value
        key, model, (since, until) = (
            (time.base, time.offset, calendar),
            self._model,
            self._range(time),
        )
        if key not in self._worked:
            self._worked[key] = worked = model.new_int_var(0, until, "")
            edges = [0, *(at for span in self._working(calendar, 0, until) for at in span), until]
            literals, total = [], 0
            for index, (first, end) in enumerate(pairwise(edges)):
                if first < end > since:
                    literals.append(within := model.new_bool_var(""))
                    model.add_linear_constraint(time.value, first, end - 1).only_enforce_if(within)
                    model.add(worked == total + index % 2 * (time.value - first)).only_enforce_if(
                        within
                    )
                total += index % 2 * (end - first)
            model.add_exactly_one(literals)
        return self._worked[key]

    def _add_jobs(self) -> None:
        plan, by_job = self._plan, defaultdict(list)
        for step, uses in self.uses.items():
            by_job[int(plan.routes.job_of_step[step])].append(uses[0])
        for job, uses in by_job.items():
            if plan.is_released(job):
                continue
            if (pin := plan.pinned_start(job)) is not None and not plan.routes.in_order:
                is_whole = len(uses) == len(plan.routes.steps_of(job))
                for use in uses:
                    self._model.add(use.start.value >= pin)
                if is_whole:
                    self._model.add_min_equality(pin, [use.start.value for use in uses])
            for other in plan.after[job] if plan.after else ():
                for earlier, use in ((one, two) for one in by_job.get(other, ()) for two in uses):
                    self._model.add(use.start.value >= earlier.end.value)

    def _is_frozen(self, use: _Use) -> bool:
        return use.step in self._plan.facts and self._plan.facts[use.step].is_frozen

    def _changeover(self, before: _Use, after: _Use) -> int:
        families = self._plan.routes.family[[before.option, after.option]]
        return int(self._plan.changeover_matrices.between(before.way.machine, *families))

    def _interval(self, use: _Use, until: _Time) -> cp_model.IntervalVar:
        size: cp_model.LinearExprT = until.offset - use.start.offset
        if until.base != use.start.base:
            size = self._model.new_int_var(0, max(0, self._range(until)[1]), "")
        present = use.chosen[0] if use.chosen else True
        return self._model.new_optional_interval_var(
            use.start.value, size, until.value, present, ""
        )

    def _add_machine(self, machine: int, lane: list[_Use]) -> None:
        model, calendar = self._model, self._plan.changeover_calendar(machine)
        # A frozen step that lies within another one is nobody's neighbour.
        frozen: list[_Use] = []
        for use in sorted(
            filter(self._is_frozen, lane),
            key=lambda at: (self._range(at.start)[0], -self._range(at.leaves)[0], at.step),
        ):
            if not frozen or self._range(use.leaves)[0] > self._range(frozen[-1].leaves)[0]:
                frozen.append(use)
        free = [use for use in lane if not self._is_frozen(use)]
        taken = merged((self._range(use.start)[0], self._range(use.leaves)[0]) for use in frozen)
        fixed = [model.new_fixed_size_interval_var(first, end - first, "") for first, end in taken]
        model.add_no_overlap([*fixed, *(self._interval(use, use.leaves) for use in free)])

        changes = bool(self._plan.changeover_matrices.matrix[machine])
        options = np.array([use.option for use in lane])
        in_turn = changes and (len(frozen) > 1 or shortcuts_exist(self._plan, options))
        if in_turn:
            self._add_turns([*frozen, *free], calendar)
        for one, other in combinations([*frozen, *free], 2):
            if self._is_frozen(one) and self._is_frozen(other):
                continue
            forth = back = 0
            if changes and not in_turn:
                forth, back = self._changeover(one, other), self._changeover(other, one)
            when = one.chosen + other.chosen
            if one.is_rigid and other.is_rigid and not (calendar and (forth or back)):
                lags = (
                    one.start.offset - other.leaves.offset - back + 1,
                    one.leaves.offset - other.start.offset + forth,
                )
                if not when:
                    self._clashes[one.start.base, other.start.base].append(lags)
                elif forth or back:
                    self._forbid_lags(one.start.base, other.start.base, [lags], when)
            elif forth or back:
                first = model.new_bool_var("")
                self._add_changeover(one, other, calendar, [first, *when])
                self._add_changeover(other, one, calendar, [~first, *when])

    def _add_changeover(
        self, before: _Use, after: _Use, calendar: Calendar, when: Sequence[cp_model.LiteralT]
    ) -> None:
        pause = self._changeover(before, after)
        self._model.add(after.start.value >= before.leaves.value + pause).only_enforce_if(when)
        if calendar and pause:
            worked = self._worked_by(after.start, calendar) - self._worked_by(
                before.leaves, calendar
            )
            self._model.add(worked >= pause).only_enforce_if(when)

    def _add_turns(self, lane: list[_Use], calendar: Calendar) -> None:
        """A tour through the machine's steps, so that only neighbours owe a changeover."""
        new = self._model.new_bool_var
        unused = new("")
        arcs: list[tuple[int, int, cp_model.LiteralT]] = [(0, 0, unused)]
        for node, use in enumerate(lane, 1):
            arcs += [(0, node, new("")), (node, 0, new(""))]
            arcs += [(node, node, ~chosen) for chosen in use.chosen]
            self._model.add_bool_or([~unused, *(~chosen for chosen in use.chosen)])
        for (tail, before), (head, after) in permutations(enumerate(lane, 1), 2):
            if self._is_frozen(before) and self._is_frozen(after):
                arcs += [(tail, head, new(""))] * (head == tail + 1)
            elif self._range(before.leaves)[0] < self._range(after.start)[1]:
                arcs.append((tail, head, follows := new("")))
                self._add_changeover(before, after, calendar, [follows])
        self._model.add_circuit(arcs)

    def _forbid_lags(
        self, one: int, other: int, lags: list[Span], when: list[cp_model.IntVar]
    ) -> None:
        """The lags are from one variable to the other."""
        (first, last), (since, until) = (
            self._range(_Time(self._variables[at], at)) for at in (one, other)
        )
        possible = (0, 1) if one == other else (since - last + 1, until - first)
        allowed = complement(merged(lags), *possible)
        if not allowed:
            self._model.add_bool_or([~chosen for chosen in when])
        elif allowed != [possible]:
            lag = self._variables[other] - self._variables[one]
            self._model.add_linear_expression_in_domain(lag, _domain(allowed)).only_enforce_if(when)

    def _add_crew(self, crew: int) -> None:
        size, intervals, numbers = self._plan.crews[crew].size, [], []
        changes: defaultdict[int, int] = defaultdict(int)
        for use in (use for own in self.uses.values() for use in own):
            number = sum(need.number for need in use.way.needs if need.crew == crew)
            if number and self._is_frozen(use):
                changes[self._range(use.start)[0]] += number
                changes[self._range(use.end)[0]] -= number
            elif number:
                intervals.append(self._interval(use, use.end))
                numbers.append(number)
        load = 0
        for first, end in pairwise(sorted(changes)):
            load += changes[first]
            intervals.append(self._model.new_fixed_size_interval_var(first, end - first, ""))
            numbers.append(min(load, size))
        self._model.add_cumulative(intervals, numbers, size)


def _domain(spans: list[Span]) -> cp_model.Domain:
    return cp_model.Domain.from_intervals([[start, end - 1] for start, end in spans])
