from datetime import datetime
from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from core.tables.cells import CellError, exact_text, parse_cell, parse_moment
from core.tables.spec import Kind

START = datetime(2026, 12, 21, 6)


def duration(text, unit="minutes"):
    return parse_cell(text, Kind.DURATION, unit, None)


@pytest.mark.parametrize(
    ("text", "minutes"),
    [
        *((text, 15) for text in ("15", " 15\xa0", "１５", "15.0", "1.5E1", "15 min", "15分鐘")),
        *((text, 90) for text in ("1.5h", "1,5 H", "1:30", "01:30:00", "1h 30min", "5400 s")),
        *((text, Fraction(2501, 2)) for text in ("1,250.5", "1.250,5", "1\u202f250,5")),
        ("25:00", 1500),
        ("1900-01-01 01:00", 1500),
        ("0,250", Fraction(1, 4)),
        ("1.250", Fraction(5, 4)),
        ("1,250,000", 1_250_000),
        ("0.0104", Fraction(104, 10_000)),
        ("0.123456789", Fraction(123456789, 10**9)),
        ("0.30000000000000004", Fraction(3, 10)),
        ("0.0999999999999943", Fraction(1, 10)),
        ("14.999999999999998", 15),
        ("0.333333333333333", Fraction(1, 3)),
        ("1/3", Fraction(1, 3)),
        ("1e-20", Fraction(1, 10**20)),
    ],
)
def test_a_time_is_read_exactly(text, minutes):
    assert duration(text) == minutes


def test_twenty_minutes_are_exactly_a_third_of_an_hour():
    assert duration("20 min", "hours") == duration("0:20", "hours") == Fraction(1, 3)


@pytest.mark.parametrize("text", ["", " ", "-", "–", "—", "－", "x", "X", "n/a", "N/A"])
def test_skip_marks(text):
    assert duration(text) is None


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        *((text, "not a number") for text in ("tbd", "5²", "1½", "1 5", "5-7", "nan", "inf", "2d")),
        *((text, "not a number") for text in ("1:75", "30min 1h", "1.2.3", "50%", "(5)", "1e999")),
        *((text, "negative") for text in ("-5", "−5", "-0:30", "-1 h")),
        ("#N/A", "error #N/A"),
        ("=A1*2", "formula"),
        ("1,250", "1250 or 1.250"),
        ("2026-01-02", "is a date"),
    ],
)
def test_what_is_not_a_time_says_why(text, cause):
    with pytest.raises(CellError, match=cause):
        duration(text)


@pytest.mark.parametrize(
    "text",
    [
        *("2026-12-21 14:30", "2026-12-21T14:30:00", "2026/12/21 下午 02:30", "21.12.2026 14:30"),
        *("21/12/2026 14:30", "12/21/2026 2:30 PM", "21 Dec 2026 14:30", "2026年12月21日 14:30"),
        *("510", "8.5 h"),
    ],
)
def test_a_moment_counts_from_the_start(text):
    assert parse_cell(text, Kind.MOMENT, "minutes", START) == 510


@pytest.mark.parametrize(
    ("text", "start", "cause"),
    [
        ("2026-12-21", None, "needs the plan to have a Start"),
        ("01/02/2027", START, "could be the month"),
        ("08:00", START, "needs its date"),
        ("12/21", START, "neither"),
        ("2026-02-30", START, "neither"),
        ("2026-12-21 08:00+01:00", START, "neither"),
    ],
)
def test_an_unclear_moment_is_refused(text, start, cause):
    with pytest.raises(CellError, match=cause):
        parse_cell(text, Kind.MOMENT, "minutes", start)


def test_a_start_must_be_a_date():
    assert parse_moment(" 2026-12-21 06:00 ") == START
    with pytest.raises(CellError):
        parse_moment("Monday")


@given(st.fractions(0, 10_000, max_denominator=3600))
def test_exact_text_reads_back(value):
    assert duration(exact_text(value)) == value


@given(st.text("0123456789.,:/-+e hmins#=١²", max_size=14), st.sampled_from(Kind))
def test_any_text_gives_a_number_or_a_cause(text, kind):
    try:
        value = parse_cell(text, kind, "hours", START)
    except CellError as error:
        value = str(error)
    assert value is None or isinstance(value, int | Fraction | str)
