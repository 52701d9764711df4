"""Lower bounds for the two-stage line."""

from collections.abc import Sequence
from fractions import Fraction
from itertools import accumulate, permutations
from math import ceil, gcd

import numpy as np

from core.model.clock import Exact
from core.model.plan import Plan
from core.shops.two_stage.instance import FIRST, SECOND, STAGES, TwoStageInstance
from core.shops.two_stage.tuning import TUNING


def paper_bound(plan: Plan) -> Fraction:
    """A stage's work at its combined speed, plus the shortest time in the other stage."""
    instance = plan.view(TwoStageInstance)
    return max(
        Fraction(sum(work[stage] for work in instance.work), sum(instance.speeds_of(stage)))
        + int(instance.durations[1 - stage].min())
        for stage in STAGES
    )


def lower_bound(plan: Plan) -> int:
    instance = plan.view(TwoStageInstance)
    quickest = [instance.durations[stage].min(axis=1) for stage in STAGES]
    longest_job = int((quickest[FIRST] + quickest[SECOND]).max())
    return max(
        longest_job, _johnson_bound(instance), *(_stage_bound(instance, each) for each in STAGES)
    )


def _johnson_bound(instance: TwoStageInstance) -> int:
    """The optimum if either stage were one machine with the combined speed of all of its own."""
    one, two = (Fraction(sum(instance.speeds_of(stage))) for stage in STAGES)
    scale = one.numerator * two.numerator
    factors = one.denominator * two.numerator, two.denominator * one.numerator
    times = [(first * factors[FIRST], second * factors[SECOND]) for first, second in instance.work]
    times.sort(key=lambda job: (0, job[FIRST]) if job[FIRST] < job[SECOND] else (1, -job[SECOND]))
    arrival = end = 0
    for first, second in times:
        arrival += first
        end = max(end, arrival) + second
    return -(-end // scale)


def _stage_bound(instance: TwoStageInstance, stage: int) -> int:
    """The stage's work must fit between the margins that the other stage leaves its machines."""
    jobs = np.flatnonzero(instance.durations[stage][:, 0])
    if not len(jobs):
        return 0
    work = [instance.work[job][stage] for job in jobs.tolist()]
    speeds = sorted(map(Fraction, instance.speeds_of(stage)), reverse=True)[: len(jobs)]
    other_times = np.sort(instance.durations[1 - stage][jobs].min(axis=1))[: len(speeds)].tolist()
    other_work = sorted(instance.work[job][1 - stage] for job in jobs.tolist())[: len(speeds)]
    other_speed = sum(instance.speeds_of(1 - stage))
    # The last jobs of k machines all pass the other stage after the first of those k has ended.
    margins = [
        max(time, ceil(Fraction(total, other_speed)))
        for time, total in zip(other_times, accumulate(other_work), strict=True)
    ]
    bound = _time_for(sum(work), speeds, margins)
    if len(speeds) <= TUNING.few_machines:
        grain = gcd(*work)
        bound = min(
            _time_for_grains(sum(work) // grain, [each / grain for each in order], margins, bound)
            for order in set(permutations(speeds))
        )
    return bound


def _time_for(work: int, speeds: Sequence[Exact], margins: Sequence[int]) -> int:
    """The least time for freely divisible work, with the least margin on the fastest machine."""
    lost = accumulate(speed * margin for speed, margin in zip(speeds, margins, strict=True))
    return min(
        ceil(Fraction(work + loss, speed))
        for loss, speed in zip(lost, accumulate(speeds), strict=True)
    )


def _time_for_grains(
    grains: int, rates: Sequence[Fraction], margins: Sequence[int], low: int
) -> int:
    """The least time from `low` up if each machine can only do whole grains of work."""
    machines = [(*rate.as_integer_ratio(), gap) for rate, gap in zip(rates, margins, strict=True)]
    high = max(low, margins[0] + ceil(grains / rates[0]))
    while low < high:
        time = (low + high) // 2
        if sum(max(0, time - gap) * done // ticks for done, ticks, gap in machines) >= grains:
            high = time
        else:
            low = time + 1
    return low
