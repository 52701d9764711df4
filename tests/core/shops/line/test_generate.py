import pytest

from core.errors import InputError
from core.shops.catalog import build_plan
from core.shops.line.generate import random_draft, random_line
from tests.lines import matrix, time_rows


def test_lines_follow_the_recipe():
    times = matrix(random_line(2000, 10, 20, seed=1))
    assert (times[:, 0].min(), times.max()) == (1, 20)
    assert times[:, 1:].any(axis=1).all()
    assert (times[:, 1:] == 0).mean() == pytest.approx(0.3, abs=0.02)


def test_two_machines_are_never_skipped():
    assert matrix(random_line(50, 2, 9, seed=1)).all()


def test_a_seed_gives_one_line_as_plan_or_as_draft():
    assert time_rows(build_plan(random_draft(9, 4, 50, 3))) == time_rows(random_line(9, 4, 50, 3))
    assert random_line(9, 4, 50, 3) != random_line(9, 4, 50, 4)


def test_sizes_beyond_the_limits_are_refused():
    with pytest.raises(InputError, match="machines must be from 1 to 200"):
        random_line(5, 201, 9, 0)
