"""Which time can be folded away: the shop rests in it, and nothing runs."""

import numpy as np

from core.model.calendar import complement, intersection, merged
from core.report.round_times import ticks_per_second
from schedgui.gantt.facts import SHORTEST_REST
from schedgui.gantt.scene import Scene
from schedgui.gantt.timeline import UNFOLDED, Timeline


def folded(scene: Scene, earlier: Timeline = UNFOLDED) -> Timeline:
    """What an `earlier` timeline shows stays shown, which keeps a live chart from jumping."""
    plan = scene.plan
    horizon = earlier.horizon if earlier.horizon >= scene.end else 2 * scene.end + plan.week
    resting = earlier.folds if horizon == earlier.horizon else scene.facts.resting(horizon)
    if not resting:
        return UNFOLDED
    busy = [scene.pieces(np.arange(len(scene.schedule))).within(resting)]
    if plan.longest_changeover and not plan.changeovers_in_working_time:
        busy.append(scene.changing_over.within(resting))
    _, start, end = np.hstack(busy).tolist()
    until, least = resting[-1][1], SHORTEST_REST * ticks_per_second(plan.clock)
    idle = intersection(resting, complement(merged(zip(start, end, strict=True)), 0, until))
    folds = [span for span in idle if span[1] - span[0] >= least]
    return earlier if folds == earlier.folds else Timeline(folds, horizon)
