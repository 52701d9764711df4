import numpy as np
import pytest

from core import Settings, check, solve
from tests.lines import line


@pytest.mark.parametrize("seed", range(4))
def test_machines_with_few_jobs_have_room_for_every_booking(seed):
    """With many jobs on the line at once, an estimate must not book one of them twice."""
    random = np.random.default_rng(seed)
    times = random.integers(1, 101, (35, 20)) * (random.random((35, 20)) > 0.85)
    times[~times.any(axis=1), 0] = 7
    times[:, -1] = 0
    times[:2, -1] = 300
    plan = line(times, ready=(1,) * 35)
    shown = []
    solve(plan, "auto", Settings(iterations=40, threads=1), on_progress=shown.append)
    assert shown
    for candidate in (progress.current for progress in shown):
        assert check(plan, candidate.schedule) == []
        assert candidate.value == candidate.schedule.makespan
