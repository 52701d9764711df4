import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from core.shops.line.bounds import makespan_bound
from core.shops.line.timing import fill_gaps, line_of, timetable
from tests import lines
from tests.lines import line, releases_tick_by_tick, shortest_makespan, time_tables


@pytest.mark.parametrize(
    ("rows", "order", "releases", "makespan"),
    [
        (lines.TABLE_1_1, "1234", [0, 6, 10, 15], 27),
        (lines.TABLE_1_2, "1234", [0, 2, 7, 9], 19),
        (lines.TABLE_3_1, "1234", [0, 5, 1, 6], 15),
        (lines.TABLE_4_1, "13452", [0, 9, 1, 7, 12], 26),
        (lines.TABLE_5_1, "2536714", [54, 0, 15, 70, 2, 34, 41], 85),
    ],
)
def test_the_thesis_examples(rows, order, releases, makespan):
    schedule = timetable(line(rows), [int(job) - 1 for job in order])
    assert (schedule.releases().tolist(), schedule.makespan) == (releases, makespan)


def test_the_last_job_of_an_order_can_fill_an_early_gap():
    schedule = timetable(line(lines.TABLE_5_1), [1, 5, 3, 0, 4, 2, 6])
    assert (schedule.releases()[6], schedule.makespan) == (8, 88)


def test_the_final_order_that_the_thesis_misprints_takes_87():
    assert timetable(line(lines.TABLE_5_1), [1, 5, 6, 0, 4, 2, 3]).makespan == 87


def test_no_priority_order_reaches_the_traps_optimum():
    assert (lines.best_priority_order(lines.TRAP), shortest_makespan(lines.TRAP)) == (31, 30)


@given(time_tables(most_jobs=12, most_machines=6, longest=9), st.data())
def test_timing_equals_trying_every_tick(rows, data):
    order = data.draw(st.permutations(range(len(rows))))
    expected = releases_tick_by_tick(rows, order)
    assert timetable(line(rows), order).releases().tolist() == expected

    # As on a large line: without the gap table, and going on from a prefix.
    kept = data.draw(st.integers(0, len(rows)))
    releases = np.array([expected[job] if job in order[:kept] else -1 for job in range(len(rows))])
    no_table = np.empty((0, 0), np.int64)
    makespan = fill_gaps(line_of(np.array(rows)), no_table, np.array(order), kept, releases)
    assert (releases.tolist(), makespan) == (expected, lines.makespan_of(rows, expected))


@given(time_tables())
def test_the_quick_bound_is_valid(rows):
    assert max(map(sum, rows)) <= makespan_bound(np.array(rows)) <= shortest_makespan(rows)


def test_the_quick_bound_takes_head_and_tail_from_different_jobs():
    assert makespan_bound(np.array([(1, 10, 1), (3, 10, 4)])) == 3 + 20 + 1
