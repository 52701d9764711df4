"""One thread's annealing of a priority list of runs, for plans in which jobs wait or cross."""

from typing import NamedTuple

import numpy as np

from core.engine.arrays import FAR, records
from core.engine.goal import NEVER, STRICT
from core.engine.portfolio import Improver, try_out
from core.engine.priority_list import RUN, TIMING, TRACE, Pricing, PriorityList, Solution, reorder
from core.engine.shortcuts import shortcuts_exist
from core.engine.timetable import Problem
from core.search.annealing import Cooling, anneal, steered
from core.search.budget import Budget
from core.search.search import Candidate


class Tuning(NamedTuple):
    work_per_slice: int = 40_000
    # Worsening moves to be made in a slice, at a round's start and end, in rounds that take turns.
    climbs: tuple[tuple[float, float], ...] = ((30, 1), (10, 0.5))
    # What a tick of all runs together counts for, against a tick of the objective.
    flow_weight: float = 0.5
    makespan_flow_weight: float = 4.0
    # Under the makespan, a run's delay counts by its load, which is this for a mean length.
    typical_load: int = 16
    # Temperatures, in typical times.
    coldest: float = 0.001
    first_temperature: float = 0.1
    hottest: float = 20.0


TUNING = Tuning()


class RunOrder(Improver):
    def __init__(self, problem: Problem) -> None:
        problem = problem.by_runs()
        self.longest_round, self._rounds = len(problem.jobs) ** 2 // 8, 0
        self._problem, goal, rows = problem, problem.goal, problem.segments.rows
        floor, count, arrays = problem.empty_floor(), len(rows), problem.arrays
        self._floor = floor._replace(plan=arrays._replace(steps=arrays.steps.copy()))
        self._typical = float(rows["length"].sum() / (rows["end_step"] - rows["first_step"]).sum())
        self._unit_weight = float(goal.weights.mean())
        self._temperature = TUNING.first_temperature
        delivery, follows = goal.delivery[problem.jobs], problem.plan.routes.follows
        # What is left of a job after each run, so that a hopeless delay shows early.
        total = rows["length"].cumsum()
        is_final = ~follows[rows["end_step"] % len(follows)]
        rest = total[np.flatnonzero(is_final)[is_final.cumsum() - is_final]] - total
        loads, flow_weight = np.ones(count, np.int64), TUNING.flow_weight
        if not (goal.summed or goal.dated):
            # Counting all runs alike would favour short ones first, and leave long ones to the end.
            loads += TUNING.typical_load * count * rows["length"] // total[-1]
            flow_weight = TUNING.makespan_flow_weight
        self._flow_weight = flow_weight / float(loads.sum())
        runs = records(
            RUN,
            count,
            delivery=delivery,
            due=goal.due[delivery] - rest,
            weight=goal.weights[delivery],
            load=loads,
            is_final=is_final,
            followers=np.bincount(problem.segments.before, minlength=count),
        )
        done = np.full((2, len(goal.due)), -NEVER)
        np.maximum.at(done[0], goal.delivery[problem.anchor_jobs], problem.anchor_ends)
        solution = Solution(np.arange(count), records(TIMING, count), problem.anchors)
        self._state = PriorityList(
            solution.copy(),
            solution.copy(),
            runs,
            records(TRACE, floor.lines.fixed),
            arrays.steps,
            quiet=np.zeros(count + 1, np.int64),
            changed=np.zeros(count + 1, np.int64),
            pressure=np.zeros(count),
            done=done,
            due=goal.due,
            weights=goal.weights,
            summed=goal.summed,
            has_shortcuts=shortcuts_exist(problem.plan, arrays.options["source"]),
            trials=np.zeros(1, np.int64),
        )

    def improve(self, start: Candidate, budget: Budget) -> None:
        """Anneal once. The temperature is steered by the number of worsening moves."""
        state, record = self._state, (FAR, FAR)
        if not self._load(start):
            budget.worked()
            return
        best = state.current.copy()

        def sweep(climbs: float) -> Candidate:
            nonlocal record
            is_strict = self._problem.goal.dated and budget.search.proven
            found, climbed = reorder(
                self._floor,
                state,
                self._pricing(is_strict),
                best,
                record,
                budget.seed(),
                TUNING.work_per_slice,
            )
            if found < record:
                record = found
                budget.offer(self._candidate(best))
            self._temperature = steered(
                self._temperature, climbs, climbed, TUNING.coldest, TUNING.hottest
            )
            return self._candidate(state.current)

        self._rounds += 1
        climbs = TUNING.climbs[(self._rounds + budget.thread) % len(TUNING.climbs)]
        anneal(budget, Cooling.of(*climbs), sweep)

    def _pricing(self, is_strict: bool) -> Pricing:
        temperature, dated = self._temperature * self._typical, self._problem.goal.dated
        if is_strict:
            return Pricing(temperature, STRICT, self._flow_weight, 1.0, self._typical)
        return Pricing(
            temperature, 1 / self._unit_weight, self._flow_weight, 0.01 * dated, self._typical
        )

    def _load(self, start: Candidate) -> bool:
        """False if the schedule has other anchors, as one from the exact model may."""
        problem, (order, timings, placed) = self._problem, self._state.current
        rows, anchors = problem.segments.rows, problem.is_anchor
        placed[:] = problem.placement(start)
        if (placed[anchors] != problem.anchors[anchors]).any():
            return False
        timings["release"] = placed["start"][rows["first_step"]]
        for time in ("start", "end", "leaves"):
            placed[time][~anchors] -= timings["release"].repeat(
                rows["end_step"] - rows["first_step"]
            )
        order[:] = np.argsort(timings["release"], kind="stable")
        return True

    def _candidate(self, solution: Solution) -> Candidate:
        return self._problem.candidate(solution.placed.copy(), solution.timings["release"].copy())


def warm_up() -> None:
    try_out(RunOrder)
