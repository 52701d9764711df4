"""A plan without the steps that were over before its start, or will never be done."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import compress
from typing import TypeVar

import numpy as np

from core.errors import InputError
from core.model.plan import Delivery, Note, Plan
from core.model.routes import Flags, Routes
from core.model.translation import tr

_Value = TypeVar("_Value")


def with_only(plan: Plan, steps: Flags) -> Plan:
    """A job without any of these steps is left out. A scrapped one is not due any more."""
    routes = plan.routes
    sizes = np.bincount(routes.job_of_step[steps], minlength=len(plan.jobs))
    stays = (sizes > 0).tolist()
    if not any(stays):
        raise InputError(tr("Every job is done or scrapped, so there is nothing left to plan."))
    job_at, step_at = ((np.cumsum(flags) - 1).tolist() for flags in (stays, steps))
    before = [int(steps[routes.steps_of(job)].argmax()) for job in range(len(plan.jobs))]

    def by_job(values: Sequence[_Value]) -> tuple[_Value, ...]:
        return tuple(compress(values, stays))

    def renumbered(jobs: Sequence[int]) -> tuple[int, ...]:
        return tuple(job_at[job] for job in jobs if stays[job])

    scrapped = set(plan.scrapped)
    deliveries = [
        replace(each, jobs=jobs, due=None if scrapped.issuperset(each.jobs) else each.due)
        for each in plan.deliveries
        if (jobs := renumbered(each.jobs))
    ]
    # The pin of a job that has begun has done its work.
    pins = [None if count else pin for pin, count in zip(plan.pins, before, strict=False)]
    return replace(
        plan,
        jobs=by_job(plan.jobs),
        routes=_routes_with_only(routes, steps),
        deliveries=_with_a_date(plan, deliveries),
        ready=by_job(plan.ready),
        pins=by_job(pins),
        pinned_machines=by_job(plan.pinned_machines),
        after=by_job([*map(renumbered, plan.after)]),
        progress=tuple(fact._replace(step=step_at[fact.step]) for fact in plan.progress),
        scrapped=renumbered(plan.scrapped),
        steps_before=by_job(before) if any(before) and routes.in_order else (),
        left_out=tuple(name for name, kept in zip(plan.jobs, stays, strict=True) if not kept),
        notes=tuple(replace(note, texts=by_job(note.texts)) for note in plan.notes),
        step_notes=tuple(
            Note(note.heading, tuple(compress(note.texts, steps))) for note in plan.step_notes
        ),
    )


def _with_a_date(plan: Plan, deliveries: list[Delivery]) -> tuple[Delivery, ...]:
    """A goal that counts lateness needs a due date, so one that cannot be missed stands in."""
    had_one = any(each.due is not None for each in plan.deliveries)
    if had_one and all(each.due is None for each in deliveries):
        deliveries[0] = replace(deliveries[0], due=plan.horizon)
    return tuple(deliveries)


def _routes_with_only(routes: Routes, steps: Flags) -> Routes:
    options, sizes = steps[routes.step_of_option], np.bincount(routes.job_of_step[steps])
    names = ("machine", "time", "min_wait", "max_wait", "max_stay", "family", "need")
    return replace(
        routes,
        first_step=np.append(0, sizes[sizes > 0].cumsum()),
        first_option=np.append(0, np.diff(routes.first_option)[steps].cumsum()),
        **{name: getattr(routes, name)[options] for name in names},
    )
