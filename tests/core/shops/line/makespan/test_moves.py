import numpy as np
import pytest

from core.shops.line.generate import random_line
from core.shops.line.makespan.moves import SIGHT, looks_affordable, time_move
from core.shops.line.makespan.pairs import Tour, pairs_of
from tests.lines import matrix


def moves_on(times, seed, count=400):
    """Random moves, each with the tour before it and, timed from scratch, after it."""
    random, pairs = np.random.default_rng(seed), pairs_of(times)
    tour = Tour.timed(pairs, random.permutation(len(times)))
    for _ in range(count):
        x, y, z = np.sort(random.choice(len(times) + 1, 3, replace=False) + 1).tolist()
        jobs = tour.jobs
        moved = Tour.timed(pairs, np.concatenate((jobs[1:x], jobs[y:z], jobs[x:y], jobs[z:-1])))
        yield pairs, tour, (x, y, z), moved
        tour = moved if moved.makespan <= tour.makespan else tour


@pytest.mark.parametrize("seed", range(12))
def test_a_move_is_timed_as_from_scratch(seed):
    random = np.random.default_rng(seed)
    shape = (60, 2 + seed % 6)
    # Heavy tails, and jobs that skip the first machine, make for far-reaching collisions.
    times = (1 + random.pareto(1 + seed % 3, shape) * 5).astype(np.int64)
    times *= random.random(shape) < 0.6
    for pairs, tour, cuts, moved in moves_on(times[times.any(axis=1)], seed):
        trial = tour.copy()
        assert time_move(pairs, tour, trial, *cuts) == moved.makespan
        assert np.array_equal(trial, moved)


def test_the_estimate_usually_tells_a_moves_true_cost():
    right = []
    for pairs, tour, cuts, moved in moves_on(matrix(random_line(60, 8, 100, 1)), 1):
        (jobs, releases), (x, y, z) = tour, cuts
        spare = moved.makespan - tour.makespan
        for cut, following in ((x, y), (y, z), (z, x)):
            spare += releases[cut] - releases[cut - 1] - pairs.least[jobs[cut - 1], jobs[following]]
        sketch = Tour(*np.zeros((2, 8 * SIGHT), np.int64))
        verdicts = [looks_affordable(pairs, tour, sketch, *cuts, spare + d) for d in (-1, 0)]
        right.append(verdicts == [False, True])
    assert np.mean(right) > 0.5
