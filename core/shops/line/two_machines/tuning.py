"""The tuning values of the branch and bound on two machines."""

from typing import NamedTuple


class Tuning(NamedTuple):
    # The relaxation's time and memory grow as the cube of this.
    most_jobs: int = 200
    # Each of these takes a few milliseconds.
    nodes_per_slice: int = 5000
    arcs_per_slice: int = 2_000_000
    slices_per_work: int = 10_000
    patience: int = 20  # price updates without a better bound, before their stride shrinks
    smallest_stride: float = 1e-3
    most_seen_bits: int = 21


TUNING = Tuning()
