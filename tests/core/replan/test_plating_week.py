import pytest

from core.replan.interruptions import interruptions
from core.replan.recording import Breakdown, with_breakdown
from core.replan.replanning import Keep, Replanning
from core.replan.situation import situation_at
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
    for now, keep in zip((300, 1900, 3300, 4700), (*Keep, Keep.TIMES), strict=True):
        name = "" if machine is None else plan.machines[machine]
        draft = with_breakdown(draft, plan, Breakdown(name, now, now + 200))
        found = situation_at(draft, plan, schedule, now)
        released = schedule.releases() < now
        kept = [(job, start, end) for job, _, start, end in schedule if released[job]]
        draft, plan = found.draft, found.plan
        schedule = Replanning(plan, found.old).result(keep, BRIEF).schedule
        assert [(job, start, end) for job, _, start, end in schedule if released[job]] == kept
        assert schedule.releases()[~released].min() >= now
        interrupted += interruptions(plan, schedule)
    assert interrupted
