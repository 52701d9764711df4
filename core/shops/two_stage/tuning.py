"""The tuning values of the two-stage line's search and bounds."""

from typing import NamedTuple


class Tuning(NamedTuple):
    # Beyond these, a proof is out of reach, and its model is slow to build.
    most_jobs_for_auto_proof: int = 30
    most_choices: int = 1500
    rounds_before_opening_bound: int = 2
    rows_per_slice: int = 600_000
    shortest_stretch: int = 100
    # As shares of a typical operation's time.
    hot: float = 0.1
    cold: float = 0.001
    nearby: int = 4
    most_openings: int = 2000
    most_cells: int = 1_000_000
    # Up to this many machines, every way of sharing out the margins among them is tried.
    few_machines: int = 4


TUNING = Tuning()
