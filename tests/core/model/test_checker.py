import pytest

from core import Schedule, check
from core.model.checker import evaluate
from tests.lines import changed, line, released_at

PLAN = line([(2, 0, 3), (1, 4, 2)])
GOOD = [(0, 0, 0, 2), (0, 2, 2, 5), (1, 0, 2, 3), (1, 1, 3, 7), (1, 2, 7, 9)]


def messages(operations, plan=PLAN):
    return [violation.message for violation in check(plan, Schedule.of(operations))]


def test_operations_may_touch():
    assert messages(GOOD) == []


@pytest.mark.parametrize(
    ("index", "operation", "message"),
    [
        (4, (1, 2, 8, 10), "J2 waits 1 min before M3."),
        (4, (1, 2, 6, 8), "J2 starts on M3 1 min before its previous operation ends."),
        (4, (1, 2, 7, 10), "J2 runs 3 min on M3, but needs 2 min."),
        (4, None, "J2 has no operation on M3."),
        (5, (0, 1, 20, 21), "J1 has an operation on M2 that the plan does not ask for."),
        (5, (0, 0, 20, 22), "J1 has an operation on M1 that the plan does not ask for."),
        (5, (2, 0, 20, 21), "The schedule belongs to another plan."),
        (5, (0, -1, 20, 21), "The schedule belongs to another plan."),
    ],
)
def test_each_fault_is_named(index, operation, message):
    operations = [*GOOD[:index], *filter(None, [operation]), *GOOD[index + 1 :]]
    assert messages(operations) == [message]


def test_nothing_starts_before_zero():
    assert messages(released_at(PLAN, [-1, 2])) == [
        "J1 starts on M1 at -1, before it is ready at 0."
    ]


def test_a_long_operation_overlaps_all_that_lie_within_it():
    plan = line([(10,), (1,), (1,)])
    assert messages(released_at(plan, [0, 2, 9]), plan) == [
        "J2 and J1 overlap on M1 for 1 min, from 2.",
        "J3 and J1 overlap on M1 for 1 min, from 9.",
    ]


def test_an_empty_schedule_misses_everything():
    assert len(messages([])) == 5


@pytest.mark.parametrize(
    ("objective", "value"),
    [("makespan", 9), ("total-completion", 37), ("tardiness", 6), ("max-lateness", 2)],
)
def test_objectives(objective, value):
    plan = changed(PLAN, objective=objective, due=(6, 7), weights=(2, 3))
    assert evaluate(plan, Schedule.of(GOOD)) == value
