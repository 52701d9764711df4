from fractions import Fraction

import pytest

from core.errors import InputError
from core.model.checker import accepted_facts, check
from core.replan.changes import MovedRelease, moved_releases
from core.replan.edits import Breakdown, RushJob, pin, replan, unpin
from core.search.search import Settings
from core.shops.catalog import build_plan
from core.solve import solve, time_sequence
from tests.drafts import MONDAY, draft_of

PATIENT = Settings(threads=1, time_limit=600)


def in_order(draft):
    plan = build_plan(draft)
    return draft, plan, time_sequence(plan, plan.jobs).schedule


@pytest.mark.parametrize(
    ("time", "start", "text"),
    [("1.5", None, "1.5"), ("1.5", MONDAY, "2027-03-01 01:30"), ("0:20", None, None)],
)
def test_a_pin_is_written_exactly_and_can_be_taken_back(time, start, text):
    draft, plan, schedule = in_order(draft_of(f"Job,M1 | A,{time} | , | B,2", start=start))
    pinned = pin(draft, plan, schedule, [1])
    assert text in (None, pinned.table("Jobs").rows[2][2])
    assert build_plan(pinned).pins == (None, schedule.releases()[1])
    assert build_plan(unpin(pinned, build_plan(pinned), [0, 1])) == plan


def test_unpinning_a_free_job_changes_nothing():
    draft, plan, _ = in_order(draft_of("Job,M1 | A,1"))
    assert unpin(draft, plan, [0]) == draft


@pytest.fixture
def running():
    """A on M2#1 from 1 to 5, B on M2#2 from 2 to 6, and C released at 4."""
    return in_order(draft_of("Job,M1,M2 | A,1,4 | B,1,4 | C,1,4", machines="M2,2"))


def test_replanning_keeps_what_is_released_and_reports_what_moved(running):
    _, old_plan, old = running
    replanned = replan(*running, 3, [RushJob(("Rush", "0.5", "-"))], [Breakdown(1, 4, 20)])
    plan = build_plan(replanned.draft)
    new = solve(plan, "exact", PATIENT, start=replanned.start).schedule

    assert replanned.released == ("A", "B")
    assert replanned.interrupted == (
        "A is already released, and needs M2#1 from 1 to 5, during the breakdown.",
    )
    assert list(new)[:4] == list(replanned.start)[:4]
    assert min(new.releases()[2:]) >= plan.clock.ticks(3)
    moved = {each.job: each for each in moved_releases(old_plan, old, plan, new)}
    assert moved.keys() == {"C", "Rush"}
    assert moved["C"] == MovedRelease("C", Fraction(4), Fraction(5))
    assert (moved["C"].shift, moved["Rush"].shift) == (1, None)


def test_a_breakdown_holds_in_full_once_the_job_that_it_hit_is_unpinned(running):
    draft = replan(*running, 3, breakdowns=[Breakdown(1, 4, 20)]).draft
    plan, schedule = build_plan(draft), running[2]
    again = build_plan(unpin(draft, plan, [0]))

    def closed(broken):
        return [each.jobs for each in broken if each.rule == "closed"]

    assert (0,) in closed(accepted_facts(plan, schedule))
    assert (0,) not in closed(check(plan, schedule))
    assert (0,) in closed(check(again, schedule))
    assert (again.closed_periods(1, 30), again.ready_time(0)) == ([(4, 20)], 3)


def test_a_replanned_plan_can_be_replanned(running):
    first = replan(*running, 1, breakdowns=[Breakdown(None, 2, 7)])
    draft, plan, schedule = in_order(first.draft)
    second = replan(draft, plan, schedule, 8)
    assert (second.released, second.interrupted) == (("A", "B"), ())
    assert check(build_plan(second.draft), second.start) == []


def test_a_faulty_rush_job_is_refused(running):
    with pytest.raises(InputError, match="already in an earlier row"):
        replan(*running, 3, [RushJob(("A", "1", "1"))])
