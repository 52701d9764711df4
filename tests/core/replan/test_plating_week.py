import pytest

from core.replan.edits import Breakdown, replan
from core.search.search import Settings
from core.sheets.reading import read_draft
from core.shops.catalog import build_plan
from core.solve import solve
from resources import EXAMPLES

BRIEF = Settings(iterations=10, threads=1)


@pytest.mark.parametrize("machine", [None, 3, 4, 8])
def test_the_example_is_replanned_through_a_week_of_breakdowns(machine):
    draft = read_draft(EXAMPLES / "plating_week.xlsx").draft
    plan = build_plan(draft)
    schedule = solve(plan, settings=BRIEF).schedule
    interrupted = []
    for now in (300, 1900, 3300, 4700):
        breakdowns = [Breakdown(machine, now, now + 200)]
        replanned = replan(draft, plan, schedule, now, (), breakdowns)
        released = schedule.releases() < now
        kept = [operation for operation in schedule if released[operation.job]]
        draft, plan = replanned.draft, build_plan(replanned.draft)
        schedule = solve(plan, settings=BRIEF, start=replanned.start).schedule
        assert [operation for operation in schedule if released[operation.job]] == kept
        assert schedule.releases()[~released].min() >= now
        interrupted += replanned.interrupted
    assert interrupted
