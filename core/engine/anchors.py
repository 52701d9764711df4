"""Anchors: the steps that stand still while the others are arranged around them.

These are what has begun, the first run of each pinned job, and the jobs that a pinned one comes
after. Where two anchors are too close for their changeover, a job between them is one too.
"""

from collections.abc import Collection, Iterable, Iterator
from dataclasses import replace
from itertools import islice, pairwise

import numpy as np

from core.engine.arrays import FAR, PLACED, Records, arrays_of, records
from core.engine.misfits import misfit, without_changeovers
from core.engine.placing import StartRange, place_steps, tries_for
from core.engine.shortcuts import shortcuts_exist
from core.engine.timelines import book, timelines_of
from core.errors import NoScheduleError
from core.model.checker import Violation, check
from core.model.matching import matched_options, schedule_of
from core.model.plan import Plan
from core.model.routes import Flags
from core.model.schedule import Schedule
from core.model.translation import tr
from core.search.cpsat import Model, run_model
from core.search.kernel import unless_hurrying
from core.search.search import Candidate, Search

_place_steps, _book = unless_hurrying(place_steps), unless_hurrying(book)
_MOST_REASONS = 10
_MOST_BRIDGES = 40
_RULED = np.bool_(True)


def placement_of(plan: Plan, schedule: Schedule) -> tuple[Records, Flags]:
    """A row for each step of the plan, and which of them the schedule has."""
    options = matched_options(plan, schedule)
    times = {"start": schedule.start, "end": schedule.end, "leaves": schedule.leaves}
    rows = records(PLACED, len(options), option=plan.usable.cumsum()[options] - 1, **times)
    placed = records(PLACED, len(plan.routes.follows))
    placed[plan.routes.step_of_option[options[options >= 0]]] = rows[options >= 0]
    return placed, placed["end"] > 0


def schedule_from(plan: Plan, rows: Records) -> Schedule:
    """The schedule of these rows of a placement."""
    options = plan.view(arrays_of).options["source"][rows["option"]]
    return schedule_of(plan, options, rows["start"], rows["end"], rows["leaves"])


def find_anchors(
    plan: Plan, search: Search, awkward: Collection[int] = ()
) -> tuple[Records, Flags]:
    """A placement, and which of its steps are anchors. So are the `awkward` jobs.

    They come from the search's best schedule, if it has one. Raises a NoScheduleError.
    """
    wanted = _with_ancestors(
        plan, _pinned_steps(plan) | np.isin(plan.routes.job_of_step, [*awkward])
    )
    if search.best is not None and wanted.any():
        return _with_bridges(plan, search.best.schedule, wanted)
    placed, clashes = _one_after_another(plan, wanted)
    if not clashes:
        return placed, wanted
    # The jobs that clash are few, and often enough to show that there is no way.
    involved = np.isin(plan.routes.job_of_step, [job for each in clashes for job in each.jobs])
    for steps in (_with_ancestors(plan, wanted & involved), wanted):
        schedule, is_settled = _any_schedule(plan, steps, search)
        if schedule is None:
            break
    else:
        assert schedule is not None
        return _with_bridges(plan, schedule, wanted)
    if is_settled:
        lead = [tr("The pinned times cannot all be kept.")] if plan.pinned_jobs else []
        raise_reasons([*lead, *(_with_rivals(plan, placed, each) for each in clashes)])
    raise NoScheduleError(
        tr("No schedule was found, though there may be one. {cause}", cause=clashes[0])
    )


def raise_reasons(reasons: Iterable[str | None]) -> None:
    """Say why no schedule exists, if there is any reason."""
    first = list(islice(filter(None, reasons), _MOST_REASONS))
    if first:
        raise NoScheduleError("\n".join([tr("No schedule exists."), *first]))


def _with_rivals(plan: Plan, placed: Records, clash: Violation) -> str:
    """Also says why the job does not take another of its machines."""
    if len(clash.jobs) < 2 or clash.step is None:
        return clash.message
    step = plan.routes.first_step[clash.jobs[0]] + clash.step
    schedule, sentences = schedule_from(plan, placed[placed["end"] > 0]), [clash.message]
    for machine in plan.routes.machine[plan.usable_options(step)]:
        near = schedule.start < placed["leaves"][step] + plan.longest_changeover
        near &= schedule.leaves > placed["start"][step] - plan.longest_changeover
        jobs = schedule.job[near & (schedule.machine == machine)].tolist()
        if jobs and machine != clash.machine:
            names, name = ", ".join(plan.jobs[job] for job in jobs), plan.machines[machine]
            sentences.append(tr("{machine} is taken by {jobs} then.", machine=name, jobs=names))
    return " ".join(sentences)


def _pinned_steps(plan: Plan) -> Flags:
    routes = plan.routes
    # Of steps that do not wait for one another, any may be the one that keeps the pin.
    run = np.cumsum(~routes.is_tied) if routes.in_order else routes.job_of_step
    pinned = [*routes.first_step[list(plan.pinned_jobs)], *plan.facts]
    return np.isin(run, run[pinned])


def _with_ancestors(plan: Plan, steps: Flags) -> Flags:
    jobs = plan.routes.job_of_step
    return steps | np.isin(jobs, [*plan.ancestors(jobs[steps].tolist())])


def _one_after_another(plan: Plan, wanted: Flags) -> tuple[Records, list[Violation]]:
    """Place each run where it fits or, failing that, where the checker can say what is wrong."""
    arrays, routes = plan.view(arrays_of), plan.routes
    placed, tries = records(PLACED, len(wanted)), tries_for(arrays)
    if not wanted.any():
        return placed, []
    frozen = [step for step, fact in plan.facts.items() if fact.is_frozen]
    for step in frozen:
        fact = plan.facts[step]
        placed[step] = arrays.steps["first_option"][step], fact.start, fact.end, fact.leaves or 0
    lines, nothing = timelines_of(arrays, placed[frozen]), timelines_of(arrays, placed[:0])
    lenient = without_changeovers(arrays)
    for first, end in _runs(plan, wanted, placed["end"] > 0):
        job = int(routes.job_of_step[first])
        follows = routes.follows[first] and first not in plan.facts
        arrival = int(placed["leaves"][first - 1]) if follows else 0
        since = _end_of_jobs(plan, placed, plan.after[job] if plan.after else ())
        since *= not plan.is_released(job)
        pin = plan.facts[first].start if first in plan.facts else plan.pinned_start(job)
        for known, where, starts in (
            (arrays, lines, StartRange(arrival, since, FAR, _RULED)),
            (arrays, nothing, StartRange(arrival, since * (pin is None), FAR, _RULED)),
            (lenient, nothing, StartRange(arrival, since * (pin is None), FAR, _RULED)),
            (lenient, nothing, StartRange(arrival, pin or 0, FAR, ~_RULED)),
        ):
            if _place_steps(known, where, tries, placed, first, end, starts):
                break
            raise_reasons([] if pin is not None or known is arrays else [misfit(plan, first, end)])
        else:
            raise_reasons([misfit(plan, first, end, ruled=False)])
        _book(arrays, lines, placed, first, end, 0)
    for step, fact in plan.facts.items():
        placed[step]["end"] = fact.end
    broken = check(plan, schedule_from(plan, placed[wanted]))
    return placed, [each for each in broken if each.rule != "missing"]


def _runs(plan: Plan, wanted: Flags, done: Flags) -> list[tuple[int, int]]:
    """Facts come first, then pins, and then the other runs, each after those that it follows."""
    routes, steps = plan.routes, np.flatnonzero(wanted & ~done)
    # A begun step that has left its machine does not depend on the next, nor that on it.
    apart = ~routes.is_tied | np.roll(done, 1)
    for step, fact in plan.facts.items():
        apart[step : step + 1 + (fact.leaves is not None)] = True
    heads = np.flatnonzero(apart[steps])
    runs = zip(steps[heads].tolist(), np.diff(heads, append=len(steps)).tolist(), strict=True)

    def turn(run: tuple[int, int]) -> tuple[int, int]:
        job = int(routes.job_of_step[run[0]])
        if run[0] in plan.facts:
            return 0, plan.facts[run[0]].start
        if routes.is_tied[run[0]] or (run[0] == routes.first_step[job] and job in pinned):
            return 1, plan.pinned_start(job) or 0
        return 2, ranks[job]

    pinned, ranks = set(plan.pinned_jobs), np.argsort(plan.in_feasible_order(range(len(plan.jobs))))
    return [(first, first + size) for first, size in sorted(runs, key=turn)]


def _end_of_jobs(plan: Plan, placed: Records, jobs: Iterable[int]) -> int:
    return int(max((placed["end"][plan.routes.steps_of(job)].max() for job in jobs), default=0))


def _any_schedule(plan: Plan, steps: Flags, search: Search) -> tuple[Schedule | None, bool]:
    """A schedule of these steps and perhaps other jobs, and whether a failure is a proof."""

    def solve(chosen: Flags) -> tuple[Schedule | None, bool]:
        # These schedules lack jobs, so they go to a search of their own.
        trial = Search(replace(search.settings, time_limit=None), stop=lambda: search.stopped)
        model: Model[Schedule] = Model(
            "core.engine.exact_model:any_schedule",
            (plan, np.flatnonzero(chosen).tolist()),
            lambda schedule: Candidate(0, lambda: schedule),
        )
        outcome = run_model(model, trial, search.threads)
        return (None if trial.best is None else trial.best.schedule), outcome.complete

    schedule, is_settled = solve(steps)
    everything = np.flatnonzero(plan.usable)
    if schedule is not None or not shortcuts_exist(plan, everything):
        return schedule, is_settled
    jobs, routes = plan.routes.job_of_step, plan.routes
    others = np.unique(jobs[~steps])
    lengths = np.bincount(jobs, routes.least(routes.time))[others]
    bridges = others[np.argsort(lengths, kind="stable")[:_MOST_BRIDGES]]
    schedule, is_settled = solve(_with_ancestors(plan, steps | np.isin(jobs, bridges)))
    return schedule, is_settled and len(bridges) == len(others)


def _with_bridges(plan: Plan, schedule: Schedule, wanted: Flags) -> tuple[Records, Flags]:
    placed, present = placement_of(plan, schedule)
    while True:
        bridges = set(_bridges(plan, placed, present, wanted))
        if not bridges:
            return placed, wanted
        wanted = _with_ancestors(plan, wanted | np.isin(plan.routes.job_of_step, [*bridges]))


def _bridges(plan: Plan, placed: Records, present: Flags, wanted: Flags) -> Iterator[int]:
    """The jobs without which two anchors would be too close."""
    if not plan.longest_changeover:
        return
    routes, source = plan.routes, plan.view(arrays_of).options["source"][placed["option"]]
    for machine in np.flatnonzero(plan.changeover_matrices.matrix).tolist():
        lane = np.flatnonzero(present & (routes.machine[source] == machine))
        lane = lane[np.argsort(placed["start"][lane])]
        for left, right in pairwise(np.flatnonzero(wanted[lane])):
            families = routes.family[source[lane[[left, right]]]]
            pause = int(plan.changeover_matrices.between(machine, *families))
            free = plan.changeover_calendar(machine).after_work(placed["leaves"][lane[left]], pause)
            if free > placed["start"][lane[right]]:
                yield from routes.job_of_step[lane[left + 1 : right]].tolist()
