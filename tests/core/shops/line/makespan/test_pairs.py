from itertools import product

import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from core.shops.line.makespan.pairs import Tour, pairs_of
from tests.lines import busy_ticks, makespan_of, time_tables


@given(time_tables(most_jobs=4, most_machines=7, longest=9))
def test_spans_are_exactly_the_lags_that_collide(rows):
    pairs = pairs_of(np.array(rows))
    for earlier, job in product(range(len(rows)), repeat=2):
        busy = busy_ticks(rows[earlier], 0)
        colliding = {lag for lag in range(70) if busy & busy_ticks(rows[job], lag)}
        spans = pairs.spans[pairs.first[earlier, job] : pairs.first[earlier, job + 1]]
        assert {lag for low, high in spans for lag in range(low + 1, high)} == colliding
        assert pairs.least[earlier, job] == min(set(range(70)) - colliding)
        assert pairs.clear[earlier, job] == max(colliding, default=-1) + 1


@given(time_tables(most_jobs=12, most_machines=6, longest=9), st.data())
def test_each_job_is_released_as_soon_as_possible_after_the_one_before(rows, data):
    order = data.draw(st.permutations(range(len(rows))))
    busy, time, releases = set(), 0, [0] * len(rows)
    for job in order:
        while busy & busy_ticks(rows[job], time):
            time += 1
        busy |= busy_ticks(rows[job], time)
        releases[job] = time
    tour = Tour.timed(pairs_of(np.array(rows)), np.array(order))
    assert (tour.by_job().tolist(), tour.makespan) == (releases, makespan_of(rows, releases))
