"""Random two-stage lines by the paper's recipe."""

import numpy as np

from core.model.clock import Clock
from core.model.plan import Plan
from core.shops.two_stage.instance import FIRST, NAME, SECOND, stages_of, two_stage_routes


def random_two_stage(jobs: int, speed: int, max_time: int, seed: int) -> Plan:
    """Speeds 1 and `speed`, then one machine. The first stage's work is (speed + 2) times wider."""
    highest = [(speed + 2) * max_time, max_time]
    work = np.random.default_rng(seed).integers(1, highest, (jobs, 2), endpoint=True) * speed
    stages, speeds = stages_of((FIRST, FIRST, SECOND)), (1, speed, 1)
    return Plan(
        shop=NAME,
        jobs=tuple(f"J{job + 1}" for job in range(jobs)),
        machines=("Slow", "Fast", "Final"),
        routes=two_stage_routes(work.tolist(), stages, speeds),
        stages=stages,
        speeds=speeds,
        clock=Clock(ticks_per_unit=speed),
    )
