import pytest
from PySide6.QtCore import QSizeF

from core.shops.catalog import build_plan
from core.solve import time_sequence
from schedgui.gantt.choices import choose_basis, choose_folding
from schedgui.printing.booklet import Subject
from schedgui.printing.chart import Chart
from tests.schedgui.plans import with_rows
from tests.week import week_draft

pytestmark = pytest.mark.usefixtures("qapp")

PAGE = QSizeF(1030, 630)


def subject_of(draft):
    plan = build_plan(draft)
    return Subject("Week", time_sequence(plan, plan.jobs))


def test_paper_follows_the_windows_folding_and_colours():
    choose_basis("own:Customer")
    subject, nights = subject_of(week_draft()), []
    hour = 60 * subject.plan.clock.ticks_per_unit
    for folding in (True, False):
        choose_folding(folding)
        chart = Chart(subject.scenes[False], PAGE)
        (tile,) = chart.tiles(subject.whole, subject.whole.length)
        nights.append(chart.frame(tile).x(24 * hour) - chart.frame(tile).x(16 * hour))
    assert nights[0] == 0 < nights[1]
    assert subject.scenes[False].colouring.title == "Customer"


def test_a_page_begins_with_the_breakdown_that_delays_its_day():
    breakdown = ("", "2026-12-22 06:00", "2026-12-22 09:00")
    subject = subject_of(with_rows(week_draft(), "Downtime", breakdown))
    hour = 60 * subject.plan.clock.ticks_per_unit
    tiles = Chart(subject.scenes[False], PAGE).tiles(subject.whole, 16 * hour)
    assert tiles[1].period.begin == 24 * hour
