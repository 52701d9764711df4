from dataclasses import replace
from datetime import datetime

import pytest

from core.model.clock import Clock
from core.model.result import Result
from core.report.figures import elapsed_text, summary
from core.shops.catalog import build_plan
from core.shops.line.generate import random_draft
from core.tables.draft import Header, Table
from core.tables.spec import JOBS


def plan_with(objective):
    draft = random_draft(1, 1, 9, seed=0)
    jobs = Table(JOBS, (*draft.table(JOBS).headers, Header("Due")), (("A", "5", "50"),))
    return build_plan(replace(draft.with_table(jobs), objective=objective))


@pytest.mark.parametrize(
    ("objective", "value", "bound", "sentences"),
    [
        (
            "makespan",
            12345,
            1000,
            "Total time: 12,345 min. No schedule can be shorter than 1,000 min.",
        ),
        ("max-lateness", -105, -105, "Everything is at least 105 min early. Proven best."),
        (
            "max-lateness",
            3,
            -9,
            "Greatest lateness: 3 min. No schedule can have everything more than 9 min early.",
        ),
        ("tardiness", 0, 0, "Nothing is late. Proven best."),
        ("tardiness", 40, 0, "Sum of delays: 40 min."),
    ],
)
def test_the_summary_speaks_plainly(objective, value, bound, sentences):
    assert summary(Result(plan_with(objective), None, "auto", value, bound)) == sentences


def test_long_times_between_dates_are_in_days_and_hours():
    dated = Clock(start=datetime(2027, 3, 1))
    texts = [elapsed_text(dated, minutes) for minutes in (95, 240, 5285)]
    assert texts == ["95 min", "4 h", "3 d 16 h 5 min"]
    assert elapsed_text(Clock(ticks_per_unit=2), 10571) == "5,285.5 min"
