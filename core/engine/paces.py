"""Among unlike machines, the one that ends a step first is not always the best.

Another job may gain more from it, or a slower one may bridge the time until the next is free. So
the annealing can give a step a *pace*: a time, which leaves it only the options that take so long.
"""

from collections.abc import Callable

import numpy as np

from core.engine.arrays import PlanArrays, Records
from core.engine.chain import Chain
from core.engine.segments import Floor
from core.search.kernel import bare_inline_kernel
from core.search.random_draws import below


def has_unlike_options(plan: PlanArrays) -> bool:
    times, firsts = plan.options["time"], plan.steps["first_option"]
    return bool((np.minimum.reduceat(times, firsts) < np.maximum.reduceat(times, firsts)).any())


@bare_inline_kernel
def draw_pace(floor: Floor, chain: Chain, position: int) -> tuple[int, int]:
    """A step of the segment there and another pace for it, or else the one that it has."""
    row, steps = floor.segments.rows[chain.current.order[position].segment], floor.plan.steps
    step = row.first_step + below(row.end_step - row.first_step)
    if below(2):
        for _ in range(row.first_step, row.end_step):
            if steps[step].pace:
                return step, 0
            step = step + 1 if step + 1 < row.end_step else row.first_step
    option = steps[step].first_option + below(steps[step].end_option - steps[step].first_option)
    time = floor.plan.options[option].time
    is_new = time != floor.plan.options[chain.current.placed[step].option].time
    return step, time if is_new else steps[step].pace


def adopt_paces(
    floor: Floor, chain: Chain, model: Records, retime: Callable[[int, int], bool]
) -> bool:
    """Time the chain with no more paces than it takes for its steps to last as in the model."""
    times, paces, order = floor.plan.options["time"], floor.plan.steps["pace"], chain.current.order
    paces[:] = 0
    wanted, options = times[model["option"]], chain.current.placed["option"]
    limits = floor.segments.rows[["first_step", "end_step"]][order["segment"][1:]].tolist()
    for position, (first, end) in enumerate(limits, 1):
        while True:
            if not retime(position, position + 1):
                return False
            differs = times[options[first:end]] != wanted[first:end]
            if not differs.any():
                break
            step = first + differs.argmax()
            paces[step] = wanted[step]
    return True
