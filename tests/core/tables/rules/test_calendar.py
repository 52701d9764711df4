import random
from datetime import timedelta

import pytest

from core.shops.catalog import build_plan
from core.tables.cells import CellError
from core.tables.rules.week import parse_clock_time, parse_days
from tests.drafts import MONDAY, draft_of

DAYS = ("Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun")


@pytest.mark.parametrize(
    ("text", "days"),
    [
        ("Mon-Fri", [0, 1, 2, 3, 4]),
        ("fri – MON", [0, 4, 5, 6]),
        ("Tues, Thursday; Sat.", [1, 3, 5]),
        ("Mon to Wed and Sun", [0, 1, 2, 6]),
        ("Mo We", [0, 2]),
        ("週一至週三、星期日", [0, 1, 2, 6]),
        ("weekend", [5, 6]),
        ("", [0, 1, 2, 3, 4, 5, 6]),
    ],
)
def test_days(text, days):
    assert parse_days(text) == days


@pytest.mark.parametrize("text", ["T", "Mon-", "Mon-Wed-Fri", "1-5", ",", "-"])
def test_unclear_days_are_refused(text):
    with pytest.raises(CellError):
        parse_days(text)


@pytest.mark.parametrize(
    ("text", "hours"),
    [
        ("06:00", 6),
        ("6", 6),
        ("２２：３０", 22.5),
        ("24:00", 24),
        ("12 am", 0),
        ("1:15:00 PM", 13.25),
    ],
)
def test_clock_times(text, hours):
    assert parse_clock_time(text) == hours * 3600


@pytest.mark.parametrize("text", ["", "0.25", "6:60", "24:01", "13 pm", "-6"])
def test_unclear_clock_times_are_refused(text):
    with pytest.raises(CellError):
        parse_clock_time(text)


@pytest.mark.parametrize("seed", range(12))
def test_closed_periods_match_the_wall_clock_minute_by_minute(seed):
    draw = random.Random(seed)
    start = MONDAY + timedelta(minutes=draw.randrange(7 * 1440))
    marks = [0, 360, 845, 1320]
    shifts = [
        (
            draw.choice(("", "M1", "M2")),
            draw.sample(DAYS, 3),
            draw.choice(marks),
            draw.choice(marks),
        )
        for _ in range(draw.randint(1, 5))
    ]
    stop = start + timedelta(minutes=draw.randrange(-500, 9000))
    restart = stop + timedelta(minutes=draw.randint(1, 3000))
    rows = [
        f"{machine},{' '.join(days)},{begin // 60}:{begin % 60:02},{end // 60}:{end % 60:02}"
        for machine, days, begin, end in shifts
    ]
    draft = draft_of(
        "Job,M1,M2 | A,1,1",
        start=start,
        unit="minutes",
        shifts=" | ".join(rows),
        downtime=f"M1,{stop},{restart}",
    )
    own = [shift[1:] for shift in shifts if shift[0] != "M2"]

    def on_shift(moment, days, begin, end):
        minute, day = moment.hour * 60 + moment.minute, moment.weekday()
        if begin < end:
            return DAYS[day] in days and begin <= minute < end
        return (DAYS[day] in days and minute >= begin) or (DAYS[day - 1] in days and minute < end)

    def works(moment):
        return not stop <= moment < restart and (not own or any(on_shift(moment, *s) for s in own))

    minutes = range(16 * 1440)
    periods = build_plan(draft).closed_periods(0, len(minutes))
    closed = {minute for since, until in periods for minute in minutes[since:until]}
    assert closed == {minute for minute in minutes if not works(start + timedelta(minutes=minute))}
