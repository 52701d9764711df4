"""The line and all its rules as a CP-SAT model over release times."""

from collections import defaultdict
from collections.abc import Callable, Mapping
from itertools import combinations, permutations
from typing import Any, NamedTuple

import numpy as np
from ortools.sat.python import cp_model

from core.cpsat_worker import ValueOf
from core.model.schedule import Schedule
from core.nowait.general.goal import NEVER, Goal, goal_of
from core.nowait.plan import LinePlan, Visit
from core.nowait.rules.pins import shortcuts_exist
from core.nowait.rules.spans import Span, complement, merged
from core.nowait.rules.windows import open_releases, working_time

# Working periods that one job may choose from, beyond which a model is not worth building.
_MOST_WEEKS = 500


Reader = Callable[[ValueOf], Schedule]


def best_model(
    model: cp_model.CpModel, plan: LinePlan, best: Schedule, least: int, most: int, tie: bool
) -> Reader | None:
    """The objective or, with `tie`, the makespan among the schedules of the best value."""
    goal = goal_of(plan)
    latest = best.makespan if tie else max(plan.horizon, best.makespan)
    deadlines = np.minimum(_deadlines(plan, goal, most), latest).tolist()
    line = _ReleaseModel(model, plan, dict(enumerate(deadlines)))
    if not line.build():
        return None
    ends = [line.releases[job] + total for job, total in enumerate(plan.totals.tolist())]
    value = model.new_int_var(least, most, "")
    _define_value(model, goal, ends, deadlines, value)
    if tie:
        makespan = model.new_int_var(0, latest, "")
        model.add_max_equality(makespan, ends)
    model.minimize(makespan if tie else value)
    line.hint(best)
    return line.schedule


def any_model(model: cp_model.CpModel, plan: LinePlan, jobs: list[int]) -> Reader | None:
    """Any schedule of just these jobs."""
    line = _ReleaseModel(model, plan, dict.fromkeys(jobs, plan.horizon))
    return line.schedule if line.build() else None


def _deadlines(plan: LinePlan, goal: Goal, value: int) -> Any:
    """When each job must end if the schedule is to be no worse than `value`."""
    if not goal.summed:
        return goal.due + value
    delays = np.maximum(plan.earliest_releases + plan.totals - goal.due, 0)
    return goal.due + delays + (value - goal.weights @ delays) // goal.weights


def _define_value(
    model: Any, goal: Goal, ends: list[Any], deadlines: list[int], value: Any
) -> None:
    terms = []
    for job, (due, weight) in enumerate(zip(goal.due.tolist(), goal.weights.tolist(), strict=True)):
        if due == NEVER:
            continue
        if not goal.summed:
            model.add(value >= ends[job] - due)
        elif due <= 0:
            terms.append(weight * (ends[job] - due))
        elif deadlines[job] > due:
            delay = model.new_int_var(0, deadlines[job] - due, "")
            model.add(delay >= ends[job] - due)
            terms.append(weight * delay)
    if goal.summed:
        model.add(value >= sum(terms))


class _Use(NamedTuple):
    """A job's visit on one machine. `chosen` is empty if there is no other, or else one literal."""

    job: int
    visit: Visit
    chosen: list[Any]


class _ReleaseModel:
    """`deadlines` names the jobs to schedule, each with the latest end that need be considered."""

    def __init__(
        self, model: cp_model.CpModel, plan: LinePlan, deadlines: Mapping[int, int]
    ) -> None:
        self.model = model
        self.releases: dict[int, Any] = {}
        self._plan = plan
        self._ranges = {job: self._range(job, end) for job, end in deadlines.items()}
        self._uses: defaultdict[int, list[_Use]] = defaultdict(list)
        self._clashes: defaultdict[tuple[int, int], list[Span]] = defaultdict(list)

    def build(self) -> bool:
        """False if it would be too large."""
        week = self._plan.week
        for job, (since, until) in self._ranges.items():
            if week and until - since > _MOST_WEEKS * week:
                return False
            self._add_job(job)
        for machine, all_uses in self._uses.items():
            uses, facts_clash = self._outermost(machine, all_uses)
            in_turn = (facts_clash and bool(self._plan.changeover_times)) or shortcuts_exist(
                self._plan, uses[0].visit.stage, machine, self._ranges
            )
            if in_turn:
                self._add_turns(machine, uses)
            for first, second in combinations(uses, 2):
                if not self._are_facts(first, second):
                    self._keep_apart(machine, first, second, with_changeovers=not in_turn)
        for (before, after), clashes in self._clashes.items():
            self._forbid_lags(before, after, clashes, [])
        return True

    def schedule(self, value_of: ValueOf) -> Schedule:
        operations = []
        for machine, uses in self._uses.items():
            for job, visit, chosen in uses:
                if all(map(value_of, chosen)):
                    start = value_of(self.releases[job]) + visit.offset
                    operations.append((job, machine, start, start + visit.duration))
        return Schedule.of(operations)

    def hint(self, schedule: Schedule) -> None:
        for job, release in enumerate(schedule.releases().tolist()):
            self.model.add_hint(self.releases[job], release)
        used = {(operation.job, operation.machine) for operation in schedule}
        for machine, uses in self._uses.items():
            for job, _, chosen in uses:
                if chosen:
                    self.model.add_hint(chosen[0], (job, machine) in used)

    def _are_facts(self, *uses: _Use) -> bool:
        return all(self._plan.is_released(use.job) and not use.chosen for use in uses)

    def _start(self, fact: _Use) -> int:
        return self._ranges[fact.job][0] + fact.visit.offset

    def _outermost(self, machine: int, uses: list[_Use]) -> tuple[list[_Use], bool]:
        """Without the facts that lie within another, and whether any two facts are too close."""
        facts = [use for use in uses if self._are_facts(use)]
        facts.sort(key=lambda use: (self._start(use), -use.visit.duration, use.job))
        kept, clash = facts[:1], False
        for use in facts[1:]:
            gap = self._start(use) - self._start(kept[-1]) - kept[-1].visit.duration
            clash |= gap < self._plan.changeover(machine, kept[-1].job, use.job)
            kept += [use] * (gap + use.visit.duration > 0)
        return [*kept, *(use for use in uses if not self._are_facts(use))], clash

    def _range(self, job: int, deadline: int) -> Span:
        pin = self._plan.pinned_start(job)
        if pin is not None:
            return pin, pin + 1
        return self._plan.ready_time(job), deadline - int(self._plan.totals[job]) + 1

    def _add_job(self, job: int) -> None:
        plan, (since, until) = self._plan, self._ranges[job]
        visits = plan.visits(job)
        bound = [] if plan.is_released(job) else visits
        domain = _domain(open_releases(bound, working_time(plan), since, until))
        release = self.releases[job] = self.model.new_int_var_from_domain(domain, "")
        for visit in visits:
            if len(visit.machines) == 1:
                self._uses[visit.machines[0]].append(_Use(job, visit, []))
                continue
            choices = [self.model.new_bool_var("") for _ in visit.machines]
            self.model.add_exactly_one(choices)
            for machine, chosen in zip(visit.machines, choices, strict=True):
                self._uses[machine].append(_Use(job, visit, [chosen]))
                if bound and plan.calendar(machine):
                    alone = [visit._replace(machines=[machine])]
                    spans = open_releases(alone, working_time(plan), since, until)
                    self._require(release, spans, [chosen])

    def _keep_apart(self, machine: int, first: _Use, second: _Use, with_changeovers: bool) -> None:
        ahead, behind = _least_lag(second, first), _least_lag(first, second)
        if with_changeovers:
            ahead += self._plan.changeover(machine, second.job, first.job)
            behind += self._plan.changeover(machine, first.job, second.job)
        clash = (1 - ahead, behind)
        if first.chosen or second.chosen:
            self._forbid_lags(first.job, second.job, [clash], first.chosen + second.chosen)
        else:
            self._clashes[first.job, second.job].append(clash)

    def _forbid_lags(self, before: int, after: int, lags: list[Span], when: list[Any]) -> None:
        since, until = self._lags(before, after)
        allowed = complement(merged(lags), since, until)
        if allowed != [(since, until)]:
            self._require(self.releases[after] - self.releases[before], allowed, when)

    def _lags(self, before: int, after: int) -> Span:
        (first, last), (since, until) = self._ranges[before], self._ranges[after]
        return since - last + 1, until - first

    def _require(self, expression: Any, spans: list[Span], when: list[Any]) -> None:
        constraint = self.model.add_linear_expression_in_domain(expression, _domain(spans))
        constraint.only_enforce_if(when)

    def _add_turns(self, machine: int, uses: list[_Use]) -> None:
        """A tour through the machine's jobs, so that only neighbours owe a changeover."""
        new = self.model.new_bool_var
        arcs = [(0, 0, new(""))]
        for node, use in enumerate(uses, 1):
            arcs += [(0, node, new("")), (node, 0, new(""))]
            arcs += [(node, node, ~chosen) for chosen in use.chosen]
            self.model.add_bool_or([~arcs[0][2], *(~chosen for chosen in use.chosen)])
        for (tail, first), (head, second) in permutations(enumerate(uses, 1), 2):
            lag = _least_lag(first, second) + self._plan.changeover(machine, first.job, second.job)
            if self._are_facts(first, second):
                if self._start(first) < self._start(second):
                    arcs.append((tail, head, new("")))
            elif lag < self._lags(first.job, second.job)[1]:
                arcs.append((tail, head, new("")))
                difference = self.releases[second.job] - self.releases[first.job]
                self.model.add(difference >= lag).only_enforce_if(arcs[-1][2])
        self.model.add_circuit(arcs)


def _least_lag(first: _Use, second: _Use) -> int:
    """The least time between the releases if the second job follows the first on the machine."""
    return first.visit.offset + first.visit.duration - second.visit.offset


def _domain(spans: list[Span]) -> Any:
    return cp_model.Domain.from_intervals([[start, end - 1] for start, end in spans])
