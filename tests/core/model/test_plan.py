from datetime import datetime
from fractions import Fraction

import pytest

from core import InputError
from core.model.clock import Clock, number_text
from tests.lines import line


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: line([(1, 2), (0, 0)]), "J2 has no time on any machine"),
        (lambda: line([(1, -2)]), "J1 has a step .* with impossible times"),
        (lambda: line([(1, 0), (1, 2)], machines=("m",), stages=()), "J2 has a step without a"),
        (lambda: line([(10**14, 1)]), "too large"),
        (lambda: line([(1,)], objective="tardiness"), "needs due dates"),
        (lambda: line([(10**11,)], clock=Clock(start=datetime(2026, 1, 1))), "9999"),
        (lambda: line([(1,), (1,)], jobs=("a", "a")), "named “a”"),
        (lambda: Clock("weeks"), "not “weeks”"),
    ],
)
def test_data_refuses_to_be_wrong(make, message):
    with pytest.raises(InputError, match=message):
        make()


def test_decimals_add_up_exactly():
    clock = Clock("hours", 10)
    assert clock.number(clock.ticks(Fraction("0.1")) + clock.ticks(Fraction("0.2"))) == 0.3
    assert number_text(Fraction("0.00015")) == "0.00015"
    assert number_text(Fraction(2, 3)) == "0.6667"


def test_a_start_turns_ticks_into_wall_clock_time():
    clock = Clock("hours", 3, datetime(2026, 12, 31, 23, 0))
    assert clock.moment_text(4) == "2027-01-01 00:20"
