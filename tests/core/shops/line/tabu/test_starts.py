import numpy as np
import pytest

from core.shops.line.tabu import starts
from core.shops.line.timing import line_of, timetable
from tests.lines import TABLE_4_1, TABLE_5_1, line


@pytest.mark.parametrize(
    ("start", "rows", "order", "makespan"),
    [
        (starts.its_start, TABLE_4_1, "13452", 26),
        (starts.its_start, TABLE_5_1, "2741356", 104),
        (starts.bertolissi_start, TABLE_5_1, "2651437", 99),
        (starts.rajendran_start, TABLE_5_1, "2635174", 93),
    ],
)
def test_the_thesis_starts(start, rows, order, makespan):
    found = start(setup_of(rows))
    assert "".join(str(job + 1) for job in found) == order
    assert timetable(line(rows), found).makespan == makespan


def test_ts2_begins_with_the_smallest_total_and_then_the_least_delay():
    # Behind J3 (total 5), J1 ends 6 later and J2 4 later.
    assert starts.ts2_start(setup_of([(4, 6), (2, 4), (1, 4)])).tolist() == [2, 1, 0]


def test_idle_times_and_delays_are_those_of_tables_4_2_and_4_3():
    times = np.array(TABLE_4_1[:4])
    tables = [starts.idle_and_delay(times, line_of(times), job) for job in range(4)]
    assert [idle.tolist() for idle, _ in tables] == [
        [7, 6, 0, 6],
        [6, 5, 2, 11],
        [0, 4, 6, 0],
        [1, 0, 0, 3],
    ]
    # The thesis prints S(3, 4) as 2, but its own Table 4.4 uses -2.
    assert [delay.tolist() for _, delay in tables] == [
        [8, 13, 3, 5],
        [2, 7, 0, 5],
        [0, 10, 8, -2],
        [5, 10, 6, 5],
    ]


def setup_of(rows):
    times = np.array(rows)
    return starts.Setup(times, line_of(times), np.random.default_rng(0), lambda: None)
