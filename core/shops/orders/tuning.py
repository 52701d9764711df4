"""The tuning values of the searches for customer orders. Work counts looks at a task."""

from typing import NamedTuple


class Loads(NamedTuple):
    work_per_slice: int = 2_000_000
    slices_per_round: int = 8
    # Every split of so many tasks between two machines is tried.
    most_in_split: int = 10
    most_in_refill: int = 60
    work_per_refill: int = 30_000


class Deadlines(NamedTuple):
    work_per_slice: int = 1_500_000
    few_tasks: int = 250
    nearby: int = 4
    most_tries: int = 60


class Completion(NamedTuple):
    work_per_slice: int = 2_000_000
    # Above this, the sequence of single tasks is too slow to search, and whole orders stand in.
    most_tasks_to_sequence: int = 150
    stalled: float = 1e-4  # a round that gains less than this share has stalled
    # Tasks x orders x machines, beyond which the model for completion takes too long to build.
    most_choices: int = 15_000


class Bounds(NamedTuple):
    # The array cells that a bound may visit, which keeps it quick at any size.
    work: int = 400_000
    most_rounds: int = 200


LOADS = Loads()
DEADLINES = Deadlines()
COMPLETION = Completion()
BOUNDS = Bounds()
