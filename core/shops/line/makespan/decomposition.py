"""A line too large for the pair tables is cut into blocks, which are solved and joined up."""

import threading
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from core.engine.arrays import FAR
from core.model.routes import Ints
from core.search.search import Candidate, Search
from core.shops.line.makespan.budget import BudgetOf, LineBudget
from core.shops.line.makespan.tuning import BLOCKS
from core.shops.line.timing import Line, line_of

# Improves one block, from its times, a release order and a budget.
Improve = Callable[[Ints, Ints, LineBudget], None]


@dataclass(frozen=True)
class _Block:
    """A block's schedule, with when it first needs each machine and last leaves it."""

    jobs: Ints
    releases: Ints
    heads: Ints
    tails: Ints

    @classmethod
    def of(cls, line: Line, jobs: Ints, releases: Ints) -> "_Block":
        releases = releases - releases.min()
        heads = (line.enters[jobs] + releases[:, None]).min(axis=0)
        return cls(jobs, releases, heads, (line.leaves[jobs] + releases[:, None]).max(axis=0))

    @property
    def makespan(self) -> int:
        return int(self.tails.max())


class _Chain:
    """Blocks one behind the other on every machine."""

    def __init__(self, line: Line, blocks: list[_Block], whole: LineBudget) -> None:
        self.blocks, self._line, self._whole = blocks, line, whole
        self._lock = threading.Lock()
        self._joined = self._join()

    def candidate(self, index: int, releases: Ints, makespan: int) -> Candidate:
        """The whole line's schedule, with this one of a block taken in if it is shorter."""
        with self._lock:
            if makespan < self.blocks[index].makespan:
                self.blocks[index] = _Block.of(self._line, self.blocks[index].jobs, releases)
                self._joined = self._join()
            return self._joined

    def releases(self) -> Ints:
        return self._releases(self.blocks, self._offsets()[0])

    def _offsets(self) -> tuple[list[int], int]:
        offsets, free = [], np.full_like(self.blocks[0].tails, -FAR)
        for block in self.blocks:
            offsets.append(max(0, int((free - block.heads).max())))
            free = np.maximum(free, block.tails + offsets[-1])
        return offsets, int(free.max())

    def _releases(self, blocks: list[_Block], offsets: list[int]) -> Ints:
        releases = np.empty(len(self._line.totals), np.int64)
        for block, offset in zip(blocks, offsets, strict=True):
            releases[block.jobs] = block.releases + offset
        return releases

    def _join(self) -> Candidate:
        offsets, makespan = self._offsets()
        return self._whole.candidate(self._releases(self.blocks, offsets), makespan)


def improve_in_blocks(times: Ints, search: Search, budget_of: BudgetOf, improve: Improve) -> None:
    """Each pass has more time and larger blocks than the one before; the last has the rest."""
    line, budget = line_of(times), budget_of(0)
    if search.start is not None and search.best is not None:
        releases = search.best.schedule.releases()
    else:
        releases = _one_behind_another(line, budget.random.permutation(len(times)))
    budget.show(budget.candidate(releases, int((releases + line.totals).max())))
    seconds = BLOCKS.quick_seconds_per_job * len(times) / search.threads
    while not budget.over:
        seconds = budget.left if budget.left < 3 * seconds else seconds
        count = _block_count(times.shape, seconds, search.threads)
        stretches = np.array_split(np.argsort(releases, kind="stable"), count)
        blocks = [_Block.of(line, jobs, releases[jobs]) for jobs in stretches]
        chain = _Chain(line, blocks, budget)
        search.in_threads(partial(_work, times, chain, budget_of, improve, seconds))
        releases = chain.releases()
        seconds *= BLOCKS.growth


def _work(
    times: Ints,
    chain: _Chain,
    budget_of: BudgetOf,
    improve: Improve,
    seconds: float,
    thread: int,
) -> None:
    budget = budget_of(thread).part(seconds)
    # Spare threads double up, as one large block gains more than several small ones.
    indices = range(thread % len(chain.blocks), len(chain.blocks), budget.search.threads)
    for done, index in enumerate(indices):
        if budget.search.finished:
            return
        share = budget.part(budget.left / (len(indices) - done))
        jobs = chain.blocks[index].jobs
        own = replace(share, candidate=partial(chain.candidate, index))
        improve(times[jobs], np.arange(len(jobs)), own)


def largest_block(machines: int) -> int:
    """Tabulating all pairs cannot be stopped, so it must take no longer than on 25 machines."""
    return int(
        BLOCKS.most_jobs * min(1, _seconds_per_pair(25) / _seconds_per_pair(machines)) ** 0.5
    )


def _seconds_per_pair(machines: int) -> float:
    return (100 + 8 * machines) * 1e-9


def _block_count(shape: tuple[int, ...], seconds: float, threads: int) -> int:
    """Blocks are as large as they can be if their tables take a fifth of the time."""
    jobs, machines = shape
    size = np.clip(
        seconds * threads / jobs / 5 / _seconds_per_pair(machines),
        BLOCKS.least_jobs,
        largest_block(machines),
    )
    count = int(-(-jobs // size))
    return count if count < threads else count + -count % threads


def _one_behind_another(line: Line, order: Ints) -> Ints:
    releases = np.empty(len(order), np.int64)
    free = np.zeros(line.enters.shape[1], np.int64)
    for job in order:
        releases[job] = max(0, (free - line.enters[job]).max())
        free = np.maximum(free, line.leaves[job] + releases[job])
    return releases
