"""One thread's solution: a release order, in which no job is released before its predecessor."""

from typing import NamedTuple

import numpy as np

from core.kernel import Ints
from core.nowait.general.lean import lean_inline_kernel, lean_kernel
from core.nowait.general.floor import END_VISIT, FIRST_VISIT, TOTAL, Floor
from core.nowait.general.placing import Lanes, book, clear, place
from core.nowait.timing import FAR

# An estimate re-times this many jobs behind each cut, and takes the rest to move as one.
_ESTIMATED_JOBS = 4
_PATIENCE = 30

# Three adjoining blocks of positions, given by four cuts. The outer blocks change places.
Move = tuple[int, int, int, int]


class Sequence(NamedTuple):
    """`order` and `releases` are by position. Position 0 is no job, and is released at 0."""

    order: Ints
    releases: Ints
    machines: Ints


class Chain(NamedTuple):
    """`quiet[p]` is when the jobs up to position p have stopped being in anybody's way.

    From `steady` on, the rules treat all times alike. `retimed` lists the trial's jobs that may
    have changed machines.
    """

    current: Sequence
    trial: Sequence
    quiet: Ints
    retimed: Ints
    steady: int


def chain_of(order: Ints, machines: Ints, steady: int) -> Chain:
    size = len(order) + 1
    current, trial = (
        Sequence(np.append(0, order), np.zeros(size, np.int64), machines.copy()) for _ in range(2)
    )
    return Chain(current, trial, np.zeros(size, np.int64), np.zeros(size, np.int64), steady)


@lean_inline_kernel
def _quiet_after(floor: Floor, job: int, release: int) -> int:
    return release + floor.jobs[job, TOTAL] + floor.longest_changeover


@lean_kernel
def _resume(floor: Floor, lanes: Lanes, chain: Chain, first: int, end: int, shift: int) -> None:
    """Book, with a shift, those of these positions that still matter after the last of them."""
    order, releases, machines = chain.current
    clear(lanes)
    time, oldest = releases[end - 1], end
    while oldest > first and chain.quiet[oldest - 1] > time:
        oldest -= 1
    for position in range(oldest, end):
        if _quiet_after(floor, order[position], releases[position]) > time:
            book(floor, lanes, order[position], releases[position] + shift, machines)


@lean_kernel
def retime(floor: Floor, lanes: Lanes, chain: Chain, first: int, end: int) -> None:
    """Time these positions of the current order afresh."""
    order, releases, machines = chain.current
    _resume(floor, lanes, chain, np.int64(1), first, np.int64(0))
    for position in range(first, end):
        job = order[position]
        releases[position] = place(floor, lanes, job, releases[position - 1], machines)
        quiet = _quiet_after(floor, job, releases[position])
        chain.quiet[position] = max(chain.quiet[position - 1], quiet)


@lean_inline_kernel
def block_of(move: Move, end: int, index: int) -> tuple[int, int]:
    """The old positions of the blocks in their new order. Block 3 is all that follows."""
    if index == 0:
        return move[2], move[3]
    if index == 1:
        return move[1], move[2]
    return (move[0], move[1]) if index == 2 else (move[3], end)


@lean_inline_kernel
def _same_machines(floor: Floor, chain: Chain, job: int) -> bool:
    same = True
    for visit in range(floor.jobs[job, FIRST_VISIT], floor.jobs[job, END_VISIT]):
        same &= chain.trial.machines[visit] == chain.current.machines[visit]
    return same


@lean_kernel
def try_move(
    floor: Floor,
    lanes: Lanes,
    chain: Chain,
    move: Move,
    end: int,
    longest_gap: int,
    exact: bool,
    allowed: Ints,
) -> tuple[int, int]:
    """Time the move into `chain.trial`, up to position `end`.

    Some way behind a cut the old pattern resumes, and the rest of the block is copied. Returns how
    many jobs were re-timed, and the change in the sum of gaps, each counted up to `longest_gap`.
    That is FAR for a hopeless move: an estimate is given up once it exceeds what is `allowed` for
    the block.
    """
    order, releases, _ = chain.current
    trial = chain.trial
    _resume(floor, lanes, chain, np.int64(1), move[0], np.int64(0))
    time, quiet = releases[move[0] - 1], chain.quiet[move[0] - 1]
    target, count, slack = move[0], 0, 0
    for index in range(4):
        first, stop = block_of(move, end, index)
        shift, old_quiet, new_quiet = FAR, 0, 0
        for position in range(first, stop):
            job, before = order[position], time
            time = place(floor, lanes, job, time, trial.machines)
            slack += min(time - before, longest_gap)
            slack -= min(releases[position] - releases[position - 1], longest_gap)
            trial.order[target], trial.releases[target], chain.retimed[count] = job, time, job
            target, count = target + 1, count + 1

            if not exact and (position > first or position + 1 == stop) and slack > allowed[index]:
                return count, FAR

            if time - releases[position] != shift:
                shift = time - releases[position]
                old_quiet, new_quiet = chain.quiet[position - 1], quiet
            quiet = max(quiet, _quiet_after(floor, job, time))
            if not _same_machines(floor, chain, job):
                old_quiet, new_quiet = chain.quiet[position], quiet
            resumed = old_quiet <= releases[position] and new_quiet <= time
            resumed &= shift == 0 or min(time, releases[position]) >= chain.steady
            guessed = not exact and position + 1 - first >= _ESTIMATED_JOBS
            if (resumed or guessed) and (index == 3 or stop - position > _ESTIMATED_JOBS):
                for copied in range(position + 1, stop):
                    trial.order[target] = order[copied]
                    trial.releases[target] = releases[copied] + shift
                    target += 1
                time, quiet = releases[stop - 1] + shift, max(quiet, chain.quiet[stop - 1] + shift)
                if index < 3:
                    _resume(floor, lanes, chain, first, stop, shift)
                break
            if index == 3 and position - first > _PATIENCE and shift > longest_gap:
                return count, FAR
    return count, slack


@lean_inline_kernel
def accept(floor: Floor, chain: Chain, first: int, end: int, count: int) -> None:
    """Make an exactly timed trial the current solution."""
    current, trial = chain.current, chain.trial
    for position in range(first, end):
        job, release = trial.order[position], trial.releases[position]
        current.order[position], current.releases[position] = job, release
        chain.quiet[position] = max(chain.quiet[position - 1], _quiet_after(floor, job, release))
    for index in range(count):
        job = chain.retimed[index]
        for visit in range(floor.jobs[job, FIRST_VISIT], floor.jobs[job, END_VISIT]):
            current.machines[visit] = trial.machines[visit]
