"""Decides pins for which a quick choice of machines has failed."""

from dataclasses import replace

from core.cpsat import Model, run_model
from core.model.schedule import Schedule
from core.nowait.plan import LinePlan
from core.nowait.rules.pins import shortcuts_exist
from core.search import Candidate, Search

_MOST_BRIDGES = 40


def rescue_pins(plan: LinePlan, search: Search) -> tuple[Schedule | None, bool]:
    """A schedule of the pins and perhaps other jobs, and whether a failure is a proof."""
    pinned = list(plan.pinned_jobs)
    schedule, settled = _any_schedule(plan, pinned, search)
    everyone = range(len(plan.jobs))
    if schedule is not None or not any(
        shortcuts_exist(plan, stage, machine, everyone)
        for stage, machines in enumerate(plan.stages)
        for machine in machines
    ):
        return schedule, settled
    last = _last_pinned_end(plan)
    free = [
        job for job in everyone if plan.pinned_start(job) is None and plan.ready_time(job) < last
    ]
    bridges = sorted(free, key=lambda job: plan.totals[job])[:_MOST_BRIDGES]
    schedule, settled = _any_schedule(plan, pinned + bridges, search)
    return schedule, settled and len(bridges) == len(free)


def _last_pinned_end(plan: LinePlan) -> int:
    return int((plan.earliest_releases + plan.totals)[list(plan.pinned_jobs)].max())


def _any_schedule(plan: LinePlan, jobs: list[int], search: Search) -> tuple[Schedule | None, bool]:
    # These schedules lack jobs, so they go to a search of their own.
    trial = Search(replace(search.settings, time_limit=None), stop=lambda: search.stopped)
    model: Model[Schedule] = Model(
        "core.nowait.general.model:any_model",
        (plan, jobs),
        lambda schedule: Candidate(0, lambda: schedule),
    )
    outcome = run_model(model, trial, search.threads)
    return (None if trial.best is None else trial.best.schedule), outcome.complete
