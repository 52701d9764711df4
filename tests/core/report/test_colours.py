from itertools import pairwise

from core.report import colours
from core.report.colours import contrast
from core.solve import time_sequence
from tests.shops import orders


def test_labels_meet_the_wcag_contrast_on_every_colour():
    assert min(contrast(each, colours.text_colour(each)) for each in colours.PALETTE) >= 4.5


def test_neighbours_differ_in_a_grey_print():
    ring = [*colours.PALETTE, colours.PALETTE[0]]
    assert min(contrast(*pair) for pair in pairwise(ring)) > 1.5


def test_jobs_take_the_colour_of_their_order():
    first, second = colours.PALETTE[:2]
    plan = orders([[1, 2], [3]], [2])
    schedule = time_sequence(plan, plan.jobs).schedule
    assert colours.colouring(plan, schedule).of_jobs(plan, schedule) == [first, first, second]
