"""Among unlike machines, the one that ends a step first is not always the best.

Another job may gain more from it, or a slower one may bridge the time until the next is free. So
the annealing can hold a step to one *pace*: machines that take the same times for all jobs.
"""

from collections.abc import Callable

import numpy as np

from core.engine.arrays import PlanArrays, Records
from core.engine.chain import Chain
from core.engine.segments import Floor
from core.model.routes import Flags, Ints
from core.search.kernel import bare_inline_kernel
from core.search.random_draws import below


def has_unlike_options(plan: PlanArrays) -> bool:
    return bool(_differ(plan.options["time"], plan.steps).any())


def with_paces(floor: Floor) -> Floor:
    """A copy whose options know their paces, and whose steps can be given one."""
    plan, rows = floor.plan, floor.segments.rows.copy()
    steps, options = plan.steps.copy(), plan.options.copy()
    step = np.arange(len(steps)).repeat(steps["end_option"] - steps["first_option"])
    work, paces = np.column_stack((step, options["time"])), dict[bytes, int]()
    for machine in range(len(plan.machines)):
        own = options["machine"] == machine
        options["pace"][own] = paces.setdefault(work[own].tobytes(), len(paces) + 1)
    # Rigid segments are placed without regard to paces.
    choices = np.append(0, _differ(options["pace"], steps).cumsum())
    rows["is_rigid"] &= choices[rows["first_step"]] == choices[rows["end_step"]]
    return floor._replace(
        plan=plan._replace(steps=steps, options=options),
        segments=floor.segments._replace(rows=rows),
    )


def _differ(by_option: Ints, steps: Records) -> Flags:
    firsts = steps["first_option"]
    return np.minimum.reduceat(by_option, firsts) < np.maximum.reduceat(by_option, firsts)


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
    pace = floor.plan.options[option].pace
    is_new = pace != floor.plan.options[chain.current.placed[step].option].pace
    return step, pace if is_new else steps[step].pace


def adopt_paces(
    floor: Floor, chain: Chain, model: Records, retime: Callable[[int, int], bool]
) -> bool:
    """Time the chain with all steps at the model's paces, but hold only those that would stray."""
    own, paces, rows = floor.plan.options["pace"], floor.plan.steps["pace"], floor.segments.rows
    paces[:], order = 0, chain.current.order["segment"][1:]
    sizes = (rows["end_step"] - rows["first_step"])[order]
    limits = np.append(0, sizes.cumsum())
    steps = np.arange(limits[-1]) + (rows["first_step"][order] - limits[:-1]).repeat(sizes)
    wanted, done, ahead = own[model["option"][steps]], 0, 1
    while done < len(order):
        end = min(done + ahead, len(order))
        if not retime(1 + done, 1 + end):
            return False
        timed = slice(limits[done], limits[end])
        strays = own[chain.current.placed["option"][steps[timed]]] != wanted[timed]
        if strays.any():
            first = timed.start + strays.argmax()
            paces[steps[first]] = wanted[first]
            done, ahead = int(np.searchsorted(limits, first, "right")) - 1, 1 + ahead // 4
        else:
            done, ahead = end, 2 * ahead
    return True
