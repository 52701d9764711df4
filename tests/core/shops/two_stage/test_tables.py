from fractions import Fraction

import pytest

from core.errors import InputError
from core.solve import solve
from tests.shops import draft, faults, searched, two_stage

JOBS = ("Job", "Stage 1", "Stage 2")
MACHINES = ("Machine", "Stage", "Speed")


def test_speeds_divide_exactly():
    plan = two_stage([(1, 0.1)], first=(1.5, 3), second=(7,))
    times = [[plan.clock.units(time) for time in step.values()] for step in plan.steps(0)]
    assert times == [[Fraction(2, 3), Fraction(1, 3)], [Fraction(1, 70)]]


@pytest.mark.parametrize(
    "speeds",
    [
        ("1.01", "1.03", "1.07", "1.09", "1.13", "1.27", "1.31", "1.37", "1.39"),
        ("0.318309886183791", "1.41421356237309"),
    ],
)
def test_unrelated_speeds_round_times_up_by_a_trifle(speeds):
    work = [(30 + job, 7) for job in range(12)]
    plan = two_stage(work, first=speeds)
    for speed, ticks in zip(speeds, plan.steps(0)[0].values(), strict=True):
        assert 0 <= plan.clock.units(ticks) - 30 / Fraction(speed) < Fraction(1, 10**9)
    assert searched(plan, 3).value <= solve(plan, "alg-a").value


def test_times_beyond_any_clock_are_refused():
    with pytest.raises(InputError, match="too large"):
        two_stage([(10**14, 1)], first=(3,))


def test_zero_skips_a_stage_and_an_empty_speed_is_one():
    plan = two_stage([(0, 4), (5, 0)], first=(None,))
    assert list(solve(plan).schedule) == [(0, 1, 0, 4), (1, 0, 0, 5)]


def test_every_fault_is_reported_at_its_cell():
    jobs = [JOBS, ("a", 0, 0), ("b", "?", 1), ("c", 1, None)]
    machines = [MACHINES, ("M1", 3, 1), ("M2", 2, 0)]
    assert set(faults(draft("two-stage line", Jobs=jobs, Machines=machines))) == {
        "Jobs, row 1, Job",
        "Jobs, row 2, Stage 1",
        "Jobs, row 3, Stage 2",
        "Machines, row 1, Stage",
        "Machines, row 2, Speed",
    }


def test_a_stage_without_a_machine_is_named():
    found = faults(draft("two-stage line", Jobs=[JOBS, ("a", 1, 1)], Machines=[MACHINES, "M11"]))
    assert found == {"Machines, Stage": "Stage 2 has no machine."}
