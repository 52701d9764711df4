"""How a thread's time is shared once no improver gains any more."""

from collections import Counter

from core import Settings, check
from core.engine.portfolio import Improver, rounds
from core.engine.restarts import Restarts
from core.engine.search import first_solutions
from core.search.budget import budgets
from core.search.search import Candidate, Search
from tests.core.engine.test_improvers import classic
from tests.plants import random_plant


def begun(plan, iterations):
    search = Search(Settings(iterations=iterations, threads=1))
    return first_solutions(plan, search), budgets(search)[0]


def slices_given(gain_of):
    """To three stand-ins. `gain_of(name, slices so far)` is how far one gets below its start."""
    (problem, budget), given = begun(classic(0, 14, 5, "never"), 6000), Counter()

    def stand_in(name):
        class StandIn(Improver):
            longest_round = 100

            def improve(self, start, part):
                while not part.over:
                    part.worked()
                    given[name] += 1
                if gain := gain_of(name, given.total()):
                    part.offer(Candidate(part.best.value - gain, lambda: start.schedule))

        return lambda _: StandIn()

    turns = rounds(problem, [*map(stand_in, "abc")], budget)
    while not budget.over:
        next(turns)
    return given


def test_the_winner_of_the_race_keeps_most_of_the_time_and_the_others_get_turns():
    given = slices_given(lambda name, so_far: name == "b" and so_far < 130)
    assert given["b"] > 0.6 * given.total()
    assert min(given["a"], given["c"]) > 0.05 * given.total()


def test_one_that_gains_where_the_leader_is_stuck_takes_its_place():
    given = slices_given(lambda name, so_far: 500 * (name == "c" and 1000 < so_far < 1800))
    assert given["c"] > given["a"] > given["b"]


def test_restarts_keep_every_rule_and_differ():
    for seed in range(6):
        plan = random_plant(100 + seed, 14, 5, 4, 9, solvable=True)
        problem, budget = begun(plan, 10**6)
        restarts, values = Restarts(problem, budget), set()
        for _ in range(15):
            start = restarts.next_start()
            restarts.keep(start)
            values.add(start.schedule.start.tobytes())
            assert check(plan, start.schedule) == []
        assert len(values) > 3


def test_only_the_best_few_ends_are_kept_and_each_once():
    problem, budget = begun(classic(0, 5, 3, "never"), 10)
    restarts, best = Restarts(problem, budget), budget.best.value
    kept = [restarts.keep(Candidate(best + more, None)) for more in (0, 5, 5, 4, 3, 2, 6, 1)]
    assert kept == [False, True, False, True, True, True, False, True]
