"""The tuning values of the methods for graded machines."""

from typing import NamedTuple


class Tuning(NamedTuple):
    arcs_per_slice: int = 400_000
    seats_per_slice: int = 1_000_000
    # A grid of this many seats is repaired too quickly to be worth stopping.
    always_finished: int = 2000
    most_groups_in_bound: int = 16


TUNING = Tuning()
