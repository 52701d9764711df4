"""Random two-stage lines by the paper's recipe."""

import numpy as np

from core.model.clock import Clock
from core.twostage.plan import FIRST, SECOND, TwoStagePlan


def random_two_stage(jobs: int, speed: int, max_time: int, seed: int) -> TwoStagePlan:
    """Speeds 1 and `speed`, then one machine. The first stage's work is (speed + 2) times wider."""
    highest = [(speed + 2) * max_time, max_time]
    work = np.random.default_rng(seed).integers(1, highest, (jobs, 2), endpoint=True) * speed
    return TwoStagePlan(
        jobs=tuple(f"J{job + 1}" for job in range(jobs)),
        machines=("Slow", "Fast", "Final"),
        work=tuple((first, second) for first, second in work.tolist()),
        stages=(FIRST, FIRST, SECOND),
        speeds=(1, speed, 1),
        clock=Clock(ticks_per_unit=speed),
    )
