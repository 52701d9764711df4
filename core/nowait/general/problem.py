"""A plan made ready for the search."""

from collections.abc import Sequence
from functools import cached_property

import numpy as np

from core.kernel import Ints
from core.model.objective import MAKESPAN
from core.model.schedule import Operation
from core.nowait.general.chain import Timed
from core.nowait.general.floor import anchored, floor_of
from core.nowait.general.gaps import pair_gaps
from core.nowait.general.goal import NEVER, Goal, candidate_of, goal_of, value_of
from core.nowait.general.pricing import Window
from core.nowait.plan import LinePlan
from core.search import Candidate


class Problem:
    """`anchors` places the jobs that stand still, and `free` lists the others."""

    def __init__(self, plan: LinePlan, anchors: Sequence[Operation]) -> None:
        self.plan, self.goal, self.floor = plan, goal_of(plan), floor_of(plan, anchors)
        self.anchors, self.free = anchored(self.floor, anchors)
        self.has_obstacles = bool(plan.settled or plan.week or plan.pinned_jobs)
        releases = self.anchors.releases
        self._anchor_ends = np.where(releases < 0, -NEVER, releases + plan.totals)

    @cached_property
    def steady(self) -> int:
        """The time from which the rules treat all times alike."""
        plan = self.plan
        clear = int(self._anchor_ends.max()) + plan.longest_changeover
        return NEVER if plan.week else max(plan.settled, clear)

    def goal_before(self, end: int) -> Goal:
        """What a window that ends at this position strives for.

        Among pins and breaks, its own makespan says little, so it gets work done early instead.
        """
        if self.plan.objective != MAKESPAN or not self.has_obstacles or end > len(self.free):
            return self.goal
        totals = self.plan.totals
        return self.goal._replace(weights=1 + totals * 30 // totals.max(), summed=True)

    def order_of(self, keys: np.ndarray) -> Ints:
        return self.free[np.argsort(keys[self.free], kind="stable")]

    def candidate(self, timed: Timed) -> Candidate:
        releases = self.anchors.releases.copy()
        releases[timed.order[1:]] = timed.releases[1:]
        machines = timed.machines.copy() if self.plan.copies else None
        return candidate_of(self.plan, self.goal, releases, machines)

    def window(self, timed: Timed, first: int, end: int) -> Window:
        plan, goal = self.plan, self.goal_before(end)
        jobs, behind = timed.order[first - 1 : end].copy(), timed.order[end:]
        gaps = pair_gaps(self.floor, jobs)
        rows = np.zeros(len(plan.jobs), np.int64)
        rows[jobs] = np.arange(len(jobs))
        # Twins and skips can make every guess 0, which would leave no scale for the temperature.
        typical = max(gaps.mean(), plan.totals[jobs].mean() / len(plan.machines) / 2, 1)
        excess = timed.gaps[first:end] - np.diagonal(gaps, 1)
        late = timed.releases[end:] + plan.totals[behind] > goal.due[behind]
        return Window(
            first=first,
            end=end,
            gaps=gaps,
            rows=rows,
            allowance=round(excess.mean() - excess.std() / 2),
            typical_gap=round(typical),
            anchor_value=value_of(goal, self._anchor_ends),
            anchor_end=int(self._anchor_ends.max()),
            unit_weight=float(goal.weights[jobs].mean()),
            tail=float(goal.weights[behind] @ late) if goal.summed else 0.0,
            slopes=np.zeros(end + 1),
            scales=np.zeros(end + 1),
            slacks=np.zeros(4, np.int64),
        )
