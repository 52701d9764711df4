"""A schedule together with its plan, and how it follows that plan through edits."""

from collections.abc import Sequence
from dataclasses import dataclass, fields, replace
from datetime import datetime

import numpy as np

from core.errors import InputError
from core.model.checker import Violation, check
from core.model.plan import Plan
from core.model.result import Result
from core.model.routes import Ints
from core.model.schedule import Schedule
from core.replan.changes import carried_over, on_clock, positions, renumbered, rescaled
from core.solve import assess
from core.tables.draft import Draft

SAVED, IMPORTED, REPLANNED = "saved", "imported", "replanned"
_LABELS = ("jobs", "machines", "notes", "step_notes")


@dataclass(frozen=True, eq=False)
class Run:
    """A schedule, with the draft and plan that it was made for.

    It has a `result` if it passed the checker, and otherwise `violations`: an imported schedule can
    be looked at even when it is wrong. `before` is the run that a drag or a replan started from.
    A run that has followed an edit of its plan was `made_as` another. A replan may have kept all
    work in place up to `frozen_until`.
    """

    title: str
    draft: Draft
    plan: Plan
    schedule: Schedule
    result: Result | None = None
    violations: tuple[Violation, ...] = ()
    before: "Run | None" = None
    made_as: "Run | None" = None
    frozen_until: int = 0

    @property
    def origin(self) -> "Run":
        """The run as it was made, before any edit that it has followed."""
        return self.made_as or self

    @property
    def frozen_end(self) -> int:
        """`frozen_until`, also after edits, as long as they have left the clock alone."""
        return self.origin.frozen_until if self.origin.plan.clock == self.plan.clock else 0

    def is_for(self, draft: Draft, plan: Plan | None) -> bool:
        if self.plan is plan or self.plan == plan:
            return True
        # An imported schedule may need finer ticks than the plan's own times do.
        return plan is not None and self.plan.clock != plan.clock and self.draft == draft


@dataclass(frozen=True, eq=False)
class Issue:
    """A schedule that the floor was given, and when."""

    run: Run
    time: datetime


def floor_run(shown: Run | None, issues: Sequence[Issue]) -> Run | None:
    """What the floor last got, unless the shown run was planned from later on."""
    runs = [*(issue.run for issue in issues[-1:]), *([shown] if shown else [])]
    return max(runs, key=lambda it: it.plan.clock.moment(it.plan.now) or datetime.min, default=None)


def judged_run(title: str, method: str, draft: Draft, plan: Plan, schedule: Schedule) -> Run:
    violations = tuple(check(plan, schedule))
    result = None if violations else assess(plan, schedule, method)
    return Run(title, draft, plan, schedule, result, violations)


def is_same_problem(one: Plan, other: Plan) -> bool:
    """Whether they differ at most in notes, and in what some jobs or machines are called."""
    if not (_keep_places(one.jobs, other.jobs) and _keep_places(one.machines, other.machines)):
        return False
    return _unlabelled(one) == _unlabelled(other)


def reworded(run: Run, draft: Draft, plan: Plan) -> Run | None:
    """The run with the plan's new texts, if nothing else has changed. A proof still holds then."""
    if run.origin.is_for(draft, plan):
        return run.origin
    if run.is_for(draft, plan):
        return run
    same = next((each for each in (run.origin, run) if is_same_problem(each.plan, plan)), None)
    if same is None:
        return None
    result = same.result and replace(same.result, plan=plan)
    violations = () if result else tuple(check(plan, same.schedule))
    return Run(run.title, draft, plan, same.schedule, result, violations, run.before, run.origin)


def following(run: Run, draft: Draft, plan: Plan) -> Run | None:
    """The run for an edited plan, or None if its schedule does not keep that plan's rules.

    Unless only texts have changed, it is judged afresh, and its search's figures and proof go.
    """
    if same := reworded(run, draft, plan):
        return same
    if run.plan.shop != plan.shop:
        return None
    # The origin still has a job whose removal has since been undone.
    for source in dict.fromkeys((run, run.origin)):
        if result := _judged_afresh(source, plan):
            return Run(run.title, draft, plan, result.schedule, result, (), run.before, run.origin)
    return None


def says_the_same(one: Run, other: Run) -> bool:
    """Whether the floor would do the same work at the same moments by either."""
    return len(one.schedule) == len(other.schedule) and all(
        carried_over(this.schedule, this.plan, that.plan) == that.schedule
        for this, that in ((one, other), (other, one))
    )


def thawed_jobs(frozen: Run, new: Run) -> set[str]:
    """The jobs whose work in the one run's frozen period is otherwise in the new run."""
    old = carried_over(frozen.schedule, frozen.plan, new.plan)
    end = on_clock(np.array([frozen.frozen_end]), frozen.plan.clock, new.plan.clock)[0]
    before, after = (
        set(own[(new.plan.now <= own.start) & (own.start < end)]) for own in (old, new.schedule)
    )
    return {new.plan.jobs[job] for job, *_ in before ^ after}


def _judged_afresh(run: Run, plan: Plan) -> Result | None:
    old = run.plan
    jobs, machines = _successors(old.jobs, plan.jobs), _successors(old.machines, plan.machines)
    schedule = renumbered(rescaled(run.schedule, old, plan), jobs, machines)
    if len(schedule) != len(plan.routes.job_of_step):
        return None
    # Rounded onto a coarser clock, it would be another schedule.
    if rescaled(rescaled(run.schedule, old, plan), plan, old) != run.schedule:
        return None
    try:
        return assess(plan, schedule, run.result.method if run.result else IMPORTED)
    except InputError:
        return None


def _successors(old: Sequence[str], new: Sequence[str]) -> Ints:
    """Each name's new position, or -1. A name that an unknown one has replaced was renamed."""
    found = positions(old, new)
    if len(old) == len(new):
        renamed = (found < 0) & (positions(new, old) < 0)
        found[renamed] = np.flatnonzero(renamed)
    return found


def _keep_places(old: Sequence[str], new: Sequence[str]) -> bool:
    return old == new or np.array_equal(_successors(old, new), np.arange(len(new)))


def _unlabelled(plan: Plan) -> dict[str, object]:
    compared = (each.name for each in fields(plan) if each.compare)
    values = {name: getattr(plan, name) for name in compared if name not in _LABELS}
    values["deliveries"] = [replace(each, name="") for each in plan.deliveries]
    values["stages"] = [each.machines for each in plan.stages]
    return values
