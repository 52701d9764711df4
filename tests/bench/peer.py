"""A plan as a PyJobShop model. It knows no stays, pauses or After."""

from itertools import pairwise, permutations

from pyjobshop import Model, ScheduledTask, Solution

from core.engine.timetable import timetable
from core.model.objective import MAKESPAN, MAX_LATENESS, OBJECTIVES, TARDINESS, TOTAL_COMPLETION
from core.model.routes import UNLIMITED
from core.model.schedule import Schedule
from core.solve import assess

THREADS = 2
# Flow time differs from completion by a constant, and the plans are too tight to be all on time.
_OBJECTIVES = {
    MAKESPAN: "weight_makespan",
    TOTAL_COMPLETION: "weight_total_flow_time",
    TARDINESS: "weight_total_tardiness",
    MAX_LATENESS: "weight_max_tardiness",
}


def peer_value(plan, seconds, from_sheet_order=False):
    """The value of PyJobShop's schedule once our checker has passed it; None if it has none.

    Building the model is not counted. Given the sheet's order, it is never worse than that.
    """
    listed = timetable(plan, range(len(plan.jobs)))
    model, modes = _model(plan, horizon=2 * listed.makespan)
    start = None
    if from_sheet_order:
        tasks = [
            ScheduledTask(*modes[step, each.machine], each.start, each.end)
            for step, each in enumerate(listed)
        ]
        start = Solution(model.data(), tasks)
    solved = model.solve(
        time_limit=seconds, num_workers=THREADS, display=False, initial_solution=start
    )
    found = [listed] * from_sheet_order
    if solved.best.tasks:
        rows = zip(plan.routes.job_of_step.tolist(), solved.best.tasks, strict=True)
        found.append(Schedule.of((job, at.resources[0], at.start, at.end) for job, at in rows))
    return min((assess(plan, each, "pyjobshop").value for each in found), default=None)


def _model(plan, horizon):
    """Also gives the number and the resources of each step's mode on each machine."""
    model, routes, count = Model(), plan.routes, len(plan.machines)
    resources = [model.add_machine(list(plan.closed_periods(at, horizon))) for at in range(count)]
    resources += [model.add_renewable(at.size, at.calendar.closed(0, horizon)) for at in plan.crews]
    modes, users = {}, [[] for _ in range(count)]
    for job, delivery in enumerate(plan.deliveries):
        weight = delivery.weight if OBJECTIVES[plan.objective].weighted else 1
        peer_job = model.add_job(weight, plan.ready_time(job), horizon, delivery.due)
        pin, tasks = plan.pinned_start(job), []
        for step in routes.steps_of(job):
            fixed = {} if tasks or pin is None else {"earliest_start": pin, "latest_start": pin}
            task = model.add_task(peer_job, **fixed)
            for option in map(routes.option, routes.options_of(step)):
                used = [option.machine, *(count + need.crew for need in option.needs)]
                demands = [0, *(need.number for need in option.needs)]
                model.add_mode(task, [resources[at] for at in used], option.time, demands)
                modes[step, option.machine] = len(modes), used
                users[option.machine].append((job, task))
            tasks.append((task, option))
        for (before, _), (after, option) in pairwise(tasks):
            if option.max_wait == option.min_wait:
                model.add_end_at_start(before, after, option.min_wait)
                continue
            model.add_end_before_start(before, after, option.min_wait)
            if option.max_wait < UNLIMITED:
                model.add_start_before_end(after, before, -option.max_wait)
    for machine, own in enumerate(users if plan.changeovers else ()):
        for (before, first), (after, second) in permutations(own, 2):
            if time := plan.changeover(machine, before, after):
                model.add_setup_time(resources[machine], first, second, time)
    model.set_objective(**{_OBJECTIVES[plan.objective]: 1})
    return model, modes
