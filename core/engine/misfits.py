"""Says why a job fits nowhere, however empty the shop is."""

import numpy as np

from core.engine.arrays import FAR, PLACED, PlanArrays, arrays_of
from core.engine.placing import StartRange, place_steps, tries_for
from core.engine.timelines import timelines_of
from core.model.plan import Plan
from core.model.translation import tr


def without_changeovers(arrays: PlanArrays) -> PlanArrays:
    machines = arrays.machines.copy()
    machines["matrix"] = 0
    return arrays._replace(machines=machines)


def misfit(plan: Plan, first: int, end: int, ruled: bool = True) -> str | None:
    """Names the job, the step and the rule. None if the steps fit, changeovers aside."""
    arrays, routes = without_changeovers(plan.view(arrays_of)), plan.routes
    placed, tries = np.zeros(end, PLACED), tries_for(arrays)
    lines, anywhere = timelines_of(arrays, placed[:0]), StartRange(0, 0, FAR, np.bool_(ruled))

    def fit(since: int, until: int) -> bool:
        return place_steps(arrays, lines, tries, placed, since, until, anywhere)

    last = next((step for step in range(first, end) if not fit(first, step + 1)), None)
    if last is None:
        return None
    first = next(step for step in range(last, first - 1, -1) if not fit(step, last + 1))
    job = int(routes.job_of_step[last])
    if first == last:
        return _misfit_alone(plan, job, last)
    return tr(
        "{job} cannot pass {machines} within their shifts without waiting in between "
        "for longer than it may (steps {first} to {last}).",
        job=plan.jobs[job],
        machines=", ".join(plan.place_name(step) for step in range(first, last + 1)),
        first=first - routes.first_step[job] + 1,
        last=last - routes.first_step[job] + 1,
    )


def _misfit_alone(plan: Plan, job: int, step: int) -> str:
    ways, span = [*map(plan.routes.option, plan.usable_options(step))], plan.clock.duration_text

    def longest_period(way: int) -> int:
        time = plan.working_time(ways[way].machine, ways[way].needs)
        return time.to_work.longest_period or 0

    best = max(range(len(ways)), key=longest_period)
    way, number = ways[best], step - plan.routes.first_step[job] + 1
    names = {"job": plan.jobs[job], "machine": plan.place_name(step), "step": number}
    for crew, needed in way.needs:
        name, size, _ = plan.crews[crew]
        if needed > size:
            return tr(
                "{job} needs {needed} of the crew {crew} on {machine} in step {step}, "
                "but its Count is {size}.",
                needed=needed,
                crew=name,
                size=size,
                **names,
            )
    times = {"needed": span(way.time), "longest": span(longest_period(best))}
    if way.needs:
        return tr(
            "{job} needs {needed} on {machine} in step {step}, with {crews}. "
            "They work together for at most {longest}.",
            crews=", ".join(plan.crews[need.crew].name for need in way.needs),
            **names,
            **times,
        )
    return tr(
        "{job} needs {needed} on {machine}, whose longest working period is {longest} "
        "(step {step}).",
        **names,
        **times,
    )
