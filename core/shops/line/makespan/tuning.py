"""The tuning values of the line's searches for the makespan."""

from typing import NamedTuple

from core.search.annealing import Cooling


class Annealing(NamedTuple):
    near_jobs: int = 36  # the successors that a job's moves draw from
    strangers: int = 3  # random jobs that join them
    noise: float = 0.8  # in typical times, on the choice of the near jobs
    # Short tours have time to try moves that look too costly, by this many typical times / jobs.
    doubt: int = 15
    # At the hot end, this share of the moves on a line of 50 jobs is made although it is worse.
    hot_rate: float = 0.006
    # Temperatures as shares of the hot one, over the course of a cycle.
    full_cycle: Cooling = Cooling((0, 0.1, 0.85, 1), (1, 1, 0.35, 0.08))
    polish: Cooling = Cooling.of(0.5, 0.08)
    least_slices: int = 30


class Moves(NamedTuple):
    # The old pattern is taken to have resumed once this many jobs in a row keep their gaps.
    settled: int = 2
    # Of 256 moves, so many take a single job out of its place.
    single_job: int = 40


class BeamSearch(NamedTuple):
    narrow_width: int = 10
    # These keep the searches of all threads together within some 400 MB.
    most_nodes: int = 20_000_000
    widest: int = 100_000
    # A wide search is finished narrowly now and then, so that there is progress to see and to keep.
    preview_seconds: float = 0.1
    preview_share: float = 0.03
    # One parent in so many is tried first, to learn what score is good enough for a wide layer.
    sample: int = 16
    # So that the sample's own best still pass when all scores tie.
    lenience: float = 1e-3
    # The prefilter sees only a job's own front, and assumes this much of the usual overhang.
    caution: float = 0.4
    batch: int = 256  # parents that are scored between two looks at the slice's work
    # The prefilter takes so many of the last jobs into account.
    filter_depth: int = 4
    # The soft maximum blurs over this many typical operations.
    softness: int = 5
    # Where jobs use less than this share of the machines, they collide over shorter lags.
    dense: float = 0.65
    # A skipped machine is still awkward to use while the job passes it by: at least this much.
    skipped_weight: float = 0.3


class Race(NamedTuple):
    pricing_rounds: int = 20
    # Below this, many short annealing cycles from random orders beat anything else.
    few_jobs: int = 45
    # Below this, the beam search wins only short races, and by luck.
    least_jobs: int = 70
    growth: int = 3  # of the time, from one run to the next


class Populations(NamedTuple):
    near_jobs: int = 10  # the successors at which loops are joined
    first_size: int = 12
    largest_size: int = 1000
    growth: int = 3
    stale_generations: int = 12
    children: int = 30  # of each pair of parents, at most


class Blocks(NamedTuple):
    most_jobs: int = 1000
    least_jobs: int = 100
    # The first pass gives every job this long, so that a good schedule is there soon.
    quick_seconds_per_job: float = 1e-4
    growth: int = 5  # of the time, from one pass to the next


class Proofs(NamedTuple):
    # Up to this size, a tour is enumerated in less time than it takes to load CP-SAT.
    small_tour: int = 15
    most_enumerated: int = 22
    most_enumerated_by_auto: int = 20
    cycles_before: int = 20
    sets_per_slice: int = 4096
    # A question forgets the past only after this many jobs, or it would lose most collisions.
    least_past: int = 2
    most_arcs: int = 60_000


ANNEALING = Annealing()
MOVES = Moves()
BEAM = BeamSearch()
RACE = Race()
EVOLUTION = Populations()
BLOCKS = Blocks()
PROOFS = Proofs()
