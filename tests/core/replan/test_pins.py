import pytest

from core.replan.pins import pin, unpin
from core.shops.catalog import build_plan
from core.solve import time_sequence
from tests.drafts import MONDAY, draft_of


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
