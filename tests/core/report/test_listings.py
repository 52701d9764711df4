from dataclasses import replace

import pytest

from core.model.calendar import Calendar
from core.model.changeovers import Changeover
from core.model.plan import Note
from core.model.routes import Option
from core.model.schedule import Schedule
from core.report import listings
from core.sheets.book import read_book
from core.sheets.export import export
from core.sheets.schedules import add_schedule_sheet, read_schedule
from core.sheets.writing import write_workbook
from core.solve import assess
from tests.plants import plant

WASHED_TWICE = plant(
    [[[Option(0, 2, max_stay=4, family="a")], [Option(1, 3)], [Option(0, 1, family="b")]]],
    changeovers=(Changeover(0, "a", "b", 2),),
    step_notes=(Note("Task", ("soak", "paint", "rinse")),),
)
SCHEDULE = Schedule([0, 0, 0], [0, 1, 0], [0, 3, 6], [2, 6, 7], leaves=[3, 6, 7])


def work(plan):
    return {each.heading: each.values for each in listings.work(plan, SCHEDULE).columns}


def test_each_visit_has_its_own_step_stay_changeover_and_note():
    columns = work(WASHED_TWICE)
    assert columns["Step"] == [1, 3, 2]
    assert columns["Leaves"] == [3, None, None]
    assert columns["Begin changeover by"] == [None, 4, None]
    assert columns["Goes on to"] == ["M1", None, "M0"]
    assert columns["Task"] == ["soak", "rinse", "paint"]


def test_a_changeover_in_working_time_begins_before_the_closure():
    calendars = (Calendar(downtime=((4, 5),)), Calendar())
    plan = replace(WASHED_TWICE, calendars=calendars, changeovers_in_working_time=True)
    assert work(plan)["Begin changeover by"] == [None, 3, None]


@pytest.mark.parametrize("name", ["out.xlsx", "out.csv", "saved.xlsx"])
def test_visits_and_stays_are_read_back(tmp_path, name):
    result, path = assess(WASHED_TWICE, SCHEDULE, "manual"), tmp_path / name
    if name == "saved.xlsx":
        with write_workbook(path) as workbook:
            add_schedule_sheet(workbook, result.plan, result.schedule)
    else:
        export(result, path)
    assert read_schedule(read_book(path), WASHED_TWICE) == SCHEDULE
