from collections import Counter

import numpy as np
import pytest

from core.shops.line.tabu.moves import Neighbourhood, sharing_weights
from tests.lines import TABLE_4_1

TIMES = np.array(TABLE_4_1)
ORDER = np.array([0, 2, 3, 4, 1])


def neighbourhood():
    """The schedule of the thesis's §4.3: its first machine idles 0, 4, 2 and 1."""
    releases = np.array([0, 14, 1, 7, 11])
    return Neighbourhood(TIMES, TIMES.sum(axis=1), ORDER, releases, np.random.default_rng(0))


def drawn(move, times=3000):
    return Counter("".join(str(job + 1) for job in move().order) for _ in range(times))


@pytest.mark.parametrize(
    ("move", "example"), list(enumerate(["13254", "13245", "13542", "31452", "14523"]))
)
def test_each_its_move_reaches_the_thesis_example(move, example):
    orders = drawn(neighbourhood().idle_gap_moves()[move], 300)
    assert example in orders
    assert all(sorted(order) == list("12345") for order in orders)


def test_gaps_are_drawn_by_idle_time_plus_one():
    orders = drawn(neighbourhood().idle_gap_moves()[0])
    # The gaps before J4 and J2 weigh 5 and 2 of 11, and either may be drawn first.
    assert orders["13254"] / 3000 == pytest.approx(5 / 11 * 2 / 6 + 2 / 11 * 5 / 9, abs=0.03)


def test_sharing_weights_are_those_of_table_4_6():
    assert sharing_weights(TIMES, 2)[[0, 1, 3, 4]].tolist() == [21, 17, 21, 17]


@pytest.mark.parametrize(("move", "moved", "neighbours"), [(0, 2, 10), (1, 3, 10), (2, 4, 5)])
def test_random_exchanges_move_that_many_jobs(move, moved, neighbours):
    orders = drawn(neighbourhood().random_moves()[move], 300)
    assert len(orders) == neighbours
    assert {sum(a != b for a, b in zip(order, "13452", strict=True)) for order in orders} == {moved}


def test_random_insertion_moves_the_later_job_forward_and_inversion_reverses():
    moves = neighbourhood().random_moves()
    assert "12345" in drawn(moves[3], 300)
    assert "14523" not in drawn(moves[3], 300)
    assert "12543" in drawn(moves[4], 300)


@pytest.mark.parametrize(
    ("move", "example", "sentence", "moved"),
    [
        (0, "13254", "Swapped J4 and J2.", (3, 1)),
        (1, "13245", "Exchanged J4, J5, J2: each took the place of the next.", (3, 4, 1)),
        (2, "13542", "Reversed the order from J4 to J5.", (3, 4)),
        (3, "13245", "Moved J2 into the gap behind J3.", (1,)),
        (4, "14523", "Moved J3 behind J2, which had finished last.", (2,)),
    ],
)
def test_a_move_says_what_it_did(move, example, sentence, moved):
    draw, names = neighbourhood().idle_gap_moves()[move], [f"J{job}" for job in range(1, 6)]
    order = [int(digit) - 1 for digit in example]
    found = (each for each in (draw() for _ in range(300)) if each.order.tolist() == order)
    assert (sentence, moved) in {each.report(names) for each in found}


def test_the_jobs_that_a_move_does_not_name_keep_their_order():
    around = neighbourhood()
    for draw in (*around.random_moves(), *around.idle_gap_moves()):
        for each in (draw() for _ in range(30)):
            before, after = (order[~np.isin(order, each.moved)] for order in (ORDER, each.order))
            assert before.tolist() == after.tolist()
            assert bool(len(each.moved)) == (each.order != ORDER).any()
