"""How finely a plan counts: exactly wherever its numbers allow, and otherwise in a stated step."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from fractions import Fraction
from math import lcm

from core.model.clock import SECONDS_PER_UNIT, Clock, Exact, is_nearly_whole, number_text
from core.model.limits import MAX_TICKS
from core.model.routes import UNLIMITED
from core.model.translation import tr

# Steps in seconds. The usual one keeps eight months below 2³¹ ticks.
_FINEST_STEP, _USUAL_STEP, _COARSEST_STEP = Fraction(1, 10**6), Fraction(1, 100), 1
_STEPS_IN_SHORTEST_TIME = 1000
_STEPS_IN_LARGEST_WEIGHT = 10_000


def exact_ticks_per_unit(durations: Iterable[Exact], moments: Iterable[Exact]) -> int | None:
    """The coarsest clock that holds all these times, or None if no plan could be that fine.

    A moment that is a sum of the other times needs no ticks of its own, although its cell holds
    only the first 15 digits of that sum.
    """
    ticks = 1
    for denominator in {time.denominator for time in durations}:
        if (ticks := lcm(ticks, denominator)) > MAX_TICKS:
            return None
    for moment in sorted(moments, key=lambda time: time.denominator):
        if ticks % moment.denominator and not is_nearly_whole(moment * ticks):
            ticks = lcm(ticks, moment.denominator)
        if ticks > MAX_TICKS:
            return None
    return ticks


def rounding_steps(durations: Collection[Exact], unit: str) -> Iterator[Fraction]:
    """The steps to try, in seconds and finest first."""
    shortest = min(durations, default=1) * SECONDS_PER_UNIT[unit]
    step = _USUAL_STEP
    while step > _FINEST_STEP and step * _STEPS_IN_SHORTEST_TIME > shortest:
        step /= 10
    while step <= _COARSEST_STEP:
        yield step
        step *= 10


def ticks_within(limit: Exact, clock: Clock) -> int:
    """The ticks of a longest time, which rounding must not lengthen. Past any schedule, none."""
    return UNLIMITED if limit * clock.ticks_per_unit > MAX_TICKS else -clock.ticks(-limit)


def rounded_weights(weights: Sequence[Exact]) -> list[Exact]:
    """Simple weights as they are; others to five digits of the largest, and never to nothing."""
    step, largest = Fraction(1), max(weights, default=1)
    while largest < step * _STEPS_IN_LARGEST_WEIGHT:
        step /= 10
    scale = exact_ticks_per_unit(weights, ())
    if scale is not None and scale * step <= 1:
        return list(weights)
    return [max(1, round(weight / step)) * step for weight in weights]


def rounding_remark(step: Exact, symbol: str) -> str:
    return tr(
        "Some times have too many decimals to be counted exactly, "
        "so they are rounded up to the next {step}.",
        step=f"{number_text(step)} {symbol}",
    )
