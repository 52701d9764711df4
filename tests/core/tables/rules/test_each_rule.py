"""Each rule, from its table to a proven schedule, on plans small enough to check by hand."""

from datetime import datetime

import pytest

from core.errors import InputError, NoScheduleError
from core.model.checker import check
from core.search.search import Settings
from core.shops.catalog import build_plan
from core.solve import solve, time_sequence
from tests.drafts import MONDAY, draft_of

TWO = "Job,M1 | A,3 | B,2"
FAMILIES = "Job,M1,Family | A,3,red | B,2,Blue"


def best(jobs, **rest):
    result = solve(build_plan(draft_of(jobs, **rest)), "exact", Settings(threads=1, time_limit=600))
    assert result.optimal
    return result


def releases(result):
    return [result.plan.clock.number(time) for time in result.schedule.releases()]


def test_a_job_waits_until_it_is_ready():
    assert releases(best("Job,M1,Ready | A,3,4 | B,2,3")) == [5, 3]


def test_others_make_way_for_a_pin():
    assert releases(best("Job,M1,Pinned start | A,3, | B,2,1")) == [3, 1]


def test_the_cheaper_direction_of_a_changeover_is_taken():
    assert releases(best(FAMILIES, changeovers="M1,red,blue,4 | M1,BLUE,red,1")) == [3, 0]


def test_a_changeover_is_done_before_the_job_arrives():
    jobs = "Job,M1,M2,Family,Pinned start | A,1,1,a,0 | B,4,1,b,"
    assert releases(best(jobs, changeovers="M2,a,b,3")) == [0, 1]


def test_only_neighbours_owe_a_changeover():
    jobs = "Job,M1,Family | A,1,a | B,1,b | Rinse,1,"
    assert best(jobs, changeovers=",a,b,9 | ,b,a,9").value == 3


def test_a_narrower_changeover_row_overrides_a_wider_one():
    rows = "M1#2,a,b,1 | M1,a,b,2 | ,a,b,3"
    jobs = "Job,M1,M2,Family | A,1,1,a | B,1,1,b"
    plan = build_plan(draft_of(jobs, machines="M1,2", changeovers=rows))
    assert [plan.changeover(machine, 0, 1) for machine in range(3)] == [2, 1, 3]


def test_twins_work_side_by_side():
    result = best("Job,M1,M2 | A,1,5 | B,1,5", machines="M2,2")
    assert result.plan.machines == ("M1", "M2#1", "M2#2")
    assert (result.value, set(result.schedule.machine)) == (7, {0, 1, 2})


def test_an_operation_never_spans_downtime():
    assert releases(best(TWO, downtime="M1,2.5,4")) == [4, 0]


def test_one_twin_can_be_down():
    assert best(TWO, machines="M1,2", downtime="M1#2,0,99").value == 5


def test_work_that_does_not_fit_on_friday_waits_for_monday():
    friday = datetime(2027, 3, 5, 11, 30)
    result = best(TWO, start=friday, shifts=",Mon-Fri,06:00,14:00")
    assert result.plan.clock.moment_text(result.value) == "2027-03-08 09:00"


def test_shifts_merge_across_midnight_and_the_end_of_the_week():
    shifts = "M1,Sun,22:00,06:00 | M1,Mon,06:00,08:00"
    assert releases(best("Job,M1 | A,10", start=MONDAY, shifts=shifts)) == [166]


def test_a_machine_without_shifts_always_works():
    assert releases(best("Job,M1,M2 | A,4,1", start=MONDAY, shifts="M2,,06:00,07:00")) == [2]


@pytest.mark.parametrize(
    ("objective", "value"), [("total-completion", 17), ("tardiness", 3), ("max-lateness", 1)]
)
def test_objectives(objective, value):
    assert best("Job,M1,Due,Weight | A,3,4,4 | B,2,2,1", objective=objective).value == value


@pytest.mark.parametrize("objective", ["tardiness", "max-lateness"])
def test_ties_go_to_the_shorter_makespan(objective):
    jobs = "Job,M1,M2,Due,Pinned start | P,1,-,1,0 | A,5,1,99, | B,1,5,99,"
    result = solve(
        build_plan(draft_of(jobs, objective=objective)), settings=Settings(time_limit=600)
    )
    assert (result.value, result.schedule.makespan) == (0, 8)


def test_a_sequence_is_timed_under_the_rules():
    plan = build_plan(draft_of("Job,M1,Ready | A,3,2 | B,2, | C,1,", downtime=",5,6"))
    assert releases(time_sequence(plan, ["A", "B", "C"])) == [2, 0, 6]


def test_rules_that_restrict_nothing_keep_the_fast_path():
    draft = draft_of(
        "Job,M1,Ready,Family,Pinned start | A,3,0,a, | B,2,-1,b,",
        start=MONDAY,
        machines="M1,1",
        changeovers="M1,a,b,0 | M1,a,absent,5",
        shifts=",,06:00,18:00 | ,Mon-Sun,18:00,06:00",
        downtime=",-5,0",
    )
    assert not build_plan(draft).has_floor_rules


def test_a_method_refuses_rules_that_it_does_not_know():
    with pytest.raises(InputError, match="cannot keep to ready times"):
        solve(build_plan(draft_of(TWO, downtime=",1,2")), "its")


# With two copies of a machine, any two of these jobs would fit.
ALL_THREE = r"(?=.*\bA\b)(?=.*\bB\b)(?=.*\bC\b)"


@pytest.mark.parametrize(
    ("jobs", "rest", "reason"),
    [
        (
            "Job,M1 | J7,9",
            {"shifts": ",,06:00,14:00"},
            "J7 needs 9 h on M1, whose longest working period is 8 h",
        ),
        ("Job,M1,M2 | A,5,5", {"shifts": ",,06:00,14:00"}, "A cannot pass M1, M2 within"),
        (
            "Job,M1,Ready,Pinned start | A,1,3,2",
            {},
            "pinned.*A starts on M1 at .* 02:00, before it is ready at .* 03:00",
        ),
        (
            "Job,M1,Pinned start | A,2,2",
            {"downtime": ",3,4"},
            "pinned.*A runs on M1 at .* 03:00, outside its working time",
        ),
        (
            "Job,M1,Pinned start | A,2,2 | B,2,3",
            {},
            "pinned.*B and A overlap on M1 for 1 h, from .* 03:00",
        ),
        (
            "Job,M1,Pinned start | A,4,0 | B,4,1 | C,4,2",
            {"machines": "M1,2"},
            f"pinned{ALL_THREE}.*M1.* 02:00",
        ),
        (
            "Job,M1,Family,Pinned start | A,1,a,0 | B,1,b,2 | C,2,,",
            {"changeovers": ",a,b,5"},
            "pinned.*B follows A on M1 after 1 h, but the changeover takes 5 h",
        ),
        (
            "Job,M1,Family,Pinned start | A,1,a,0 | B,1,a,0 | C,1,b,2",
            {"changeovers": ",a,b,5", "machines": "M1,2"},
            f"pinned{ALL_THREE}.*M1.*changeover",
        ),
    ],
)
@pytest.mark.parametrize("method", ["auto", "exact"])
def test_an_impossible_plan_is_explained(jobs, rest, reason, method):
    with pytest.raises(NoScheduleError, match=f"(?s)No schedule exists.*{reason}"):
        solve(build_plan(draft_of(jobs, start=MONDAY, **rest)), method, Settings(time_limit=600))


@pytest.mark.parametrize(
    ("jobs", "rest"),
    [
        # The first free twin would take A, and leave B only the one that is about to stop.
        (
            "Job,M1,Pinned start | A,2,0 | B,5,1 | C,1,",
            {"machines": "M1,2", "downtime": "M1#2,3,9"},
        ),
        # A and B are too close, unless C passes in between.
        (
            "Job,M1,Family,Pinned start | A,1,a,0 | B,1,b,2 | D,2,, | C,1,,",
            {"changeovers": ",a,b,5"},
        ),
    ],
)
def test_pins_that_defeat_a_greedy_choice_are_still_kept(jobs, rest):
    plan = build_plan(draft_of(jobs, **rest))
    assert check(plan, time_sequence(plan, plan.jobs).schedule) == []
    assert solve(plan, settings=Settings(time_limit=600)).optimal
