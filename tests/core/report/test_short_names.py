from hypothesis import given
from hypothesis import strategies as st

from core.report.short_names import short_names


def test_a_shared_prefix_goes_unless_another_name_would_read_the_same():
    assert short_names(["SO-2026-17", "SO-2026-18", "Rush"]) == [("17",), ("18",), ()]
    assert short_names(["A-1", "A-2", "B-1", "B-3"]) == [()] * 4


def test_a_long_name_keeps_the_end_that_tells_it_apart():
    left, _, other = short_names(["Bracketleft", "Bracketright", "Flange plate"])
    assert (left[-1], other[-1]) == ("…left", "Flan…")


def test_a_load_keeps_its_beginning_and_its_number():
    forms = short_names(["Sourdough/1", "Sourdough/2", "Seed loaves/1", "Hotel rolls/1", "Rye 1"])
    assert forms[0] == ("Sourd…/1", "So…/1")


@given(st.lists(st.text("ab1-", min_size=1, max_size=9), unique=True))
def test_no_form_stands_for_two_names(names):
    forms = [*names, *(form for own in short_names(names) for form in own)]
    assert len(set(forms)) == len(forms)
