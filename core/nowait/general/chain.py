"""One thread's solution: a release order, in which no job is released before its predecessor."""

from typing import NamedTuple

import numpy as np

from core.kernel import Ints, lean_inline_kernel, lean_kernel
from core.nowait.general.floor import END_VISIT, FIRST_VISIT, TOTAL, Floor
from core.nowait.general.placing import Lanes, book, clear, earliest_release, place
from core.nowait.timing import FAR

# An estimate re-times this many jobs behind each cut.
_ESTIMATED_JOBS = 3
# A move is hopeless if it still delays jobs by more than is bearable this far behind its last cut.
_PATIENCE = 6

# Three adjoining blocks of positions, given by four cuts. The outer blocks change places.
Move = tuple[int, int, int, int]


class Timed(NamedTuple):
    """All but `machines` are by position. Position 0 is no job, and is released at 0.

    A job's gap is its wait behind the previous release, without any wait for the rules.
    """

    order: Ints
    releases: Ints
    gaps: Ints
    machines: Ints

    def copy(self) -> "Timed":
        return Timed(*(array.copy() for array in self))


class Chain(NamedTuple):
    """`quiet[p]` is when the jobs up to position p have stopped being in anybody's way.

    From `steady` on, the rules treat all times alike. `retimed` lists the trial's jobs that may
    have changed machines.
    """

    current: Timed
    trial: Timed
    quiet: Ints
    retimed: Ints
    steady: int


def chain_of(order: Ints, machines: Ints, steady: int) -> Chain:
    zeros = np.zeros(len(order) + 1, np.int64)
    timed = Timed(np.append(0, order).astype(np.int64), zeros, zeros, machines)
    return Chain(timed.copy(), timed.copy(), zeros.copy(), zeros.copy(), steady)


@lean_inline_kernel
def block_of(move: Move, end: int, index: int) -> tuple[int, int]:
    """The old positions of the blocks in their new order. Block 3 is all that follows."""
    if index == 0:
        return move[2], move[3]
    if index == 1:
        return move[1], move[2]
    return (move[0], move[1]) if index == 2 else (move[3], end)


@lean_inline_kernel
def copy_position(source: Timed, position: int, target: Timed, to: int, shift: int) -> None:
    target.order[to], target.gaps[to] = source.order[position], source.gaps[position]
    target.releases[to] = source.releases[position] + shift


@lean_inline_kernel
def copy_machines(floor: Floor, job: int, source: Timed, target: Timed) -> None:
    for visit in range(floor.jobs[job, FIRST_VISIT], floor.jobs[job, END_VISIT]):
        target.machines[visit] = source.machines[visit]


@lean_inline_kernel
def _same_machines(floor: Floor, chain: Chain, job: int) -> bool:
    same = True
    for visit in range(floor.jobs[job, FIRST_VISIT], floor.jobs[job, END_VISIT]):
        same &= chain.trial.machines[visit] == chain.current.machines[visit]
    return same


@lean_inline_kernel
def _quiet_after(floor: Floor, job: int, release: int) -> int:
    return release + floor.jobs[job, TOTAL] + floor.longest_changeover


@lean_kernel
def _resume(floor: Floor, lanes: Lanes, chain: Chain, first: int, end: int, shift: int) -> None:
    """Book, with a shift, those of these positions that still matter after the last of them."""
    order, releases, _, machines = chain.current
    clear(lanes)
    time, oldest = releases[end - 1], end
    while oldest > first and chain.quiet[oldest - 1] > time:
        oldest -= 1
    for position in range(oldest, end):
        if _quiet_after(floor, order[position], releases[position]) > time:
            book(floor, lanes, order[position], releases[position] + shift, machines)


@lean_inline_kernel
def _resume_before(floor: Floor, lanes: Lanes, chain: Chain, position: int) -> int:
    # Plain numbers would have numba compile `_resume` once for each of them.
    _resume(floor, lanes, chain, np.int64(1), position, np.int64(0))  # type: ignore[arg-type]
    return chain.current.releases[position - 1]


@lean_kernel
def retime(floor: Floor, lanes: Lanes, chain: Chain, first: int, end: int) -> None:
    """Time these positions of the current order afresh."""
    order, releases, gaps, machines = chain.current
    time = _resume_before(floor, lanes, chain, first)
    for position in range(first, end):
        time, gaps[position] = place(floor, lanes, order[position], time, machines)
        releases[position] = time
        quiet = _quiet_after(floor, order[position], time)
        chain.quiet[position] = max(chain.quiet[position - 1], quiet)


@lean_inline_kernel
def estimate(
    floor: Floor, lanes: Lanes, chain: Chain, move: Move, end: int, allowed: Ints
) -> tuple[int, int]:
    """How many jobs were timed, and the change in their gaps, for a few jobs behind each cut.

    The change is FAR as soon as it exceeds what is `allowed` up to that block.
    """
    current = chain.current
    time, count, slack = _resume_before(floor, lanes, chain, move[0]), 0, 0
    for index in range(4):
        first, stop = block_of(move, end, index)
        whole = index < 3 and stop - first <= 2 * _ESTIMATED_JOBS
        for position in range(first, stop if whole else min(stop, first + _ESTIMATED_JOBS)):
            job, before = current.order[position], time
            time = earliest_release(floor, lanes, job, time, chain.trial.machines, np.bool_(False))
            book(floor, lanes, job, time, chain.trial.machines)
            slack += time - before - current.gaps[position]
            count += 1
            if slack > allowed[index] and (position > first or position + 1 == stop):
                return count, FAR
        if index < 3 and not whole:
            # Only the block's own jobs: the others are about to be booked in their new places.
            _resume(floor, lanes, chain, first, stop, np.int64(0))  # type: ignore[arg-type]
            time = current.releases[stop - 1]
    return count, slack


@lean_kernel
def try_move(
    floor: Floor, lanes: Lanes, chain: Chain, move: Move, end: int, bearable: int
) -> tuple[int, int]:
    """Time the move exactly into `chain.trial`, up to position `end`. Returns as `estimate` does.

    A run of jobs that keep their machines and share one shift is the old pattern again. Once all
    jobs before the run have left the line, in the old and the new order, the rest is copied.
    """
    order, releases, gaps, _ = chain.current
    trial = chain.trial
    time, quiet = _resume_before(floor, lanes, chain, move[0]), chain.quiet[move[0] - 1]
    target, count, slack = move[0], 0, 0
    for index in range(4):
        first, stop = block_of(move, end, index)
        shift, old_quiet, new_quiet = FAR, 0, 0
        for position in range(first, stop):
            job = order[position]
            time, trial.gaps[target] = place(floor, lanes, job, time, trial.machines)
            slack += trial.gaps[target] - gaps[position]
            trial.order[target], trial.releases[target], chain.retimed[count] = job, time, job
            target, count = target + 1, count + 1

            if time - releases[position] != shift:
                shift = time - releases[position]
                old_quiet, new_quiet = chain.quiet[position - 1], quiet
            quiet = max(quiet, _quiet_after(floor, job, time))
            if not _same_machines(floor, chain, job):
                old_quiet, new_quiet = chain.quiet[position], quiet
            may_shift = shift == 0 or min(time, releases[position]) >= chain.steady
            if may_shift and old_quiet <= releases[position] and new_quiet <= time:
                for copied in range(position + 1, stop):
                    copy_position(chain.current, copied, trial, target, shift)
                    target += 1
                time, quiet = releases[stop - 1] + shift, max(quiet, chain.quiet[stop - 1] + shift)
                if index < 3 and position + 1 < stop:
                    _resume(floor, lanes, chain, first, stop, shift)
                break
            if index == 3 and position - first > _PATIENCE and shift > bearable:
                return count, FAR
    return count, slack


@lean_inline_kernel
def accept(floor: Floor, chain: Chain, first: int, end: int, count: int) -> None:
    """Make the trial, for which `count` jobs were timed, the current solution."""
    current, trial = chain.current, chain.trial
    for position in range(first, end):
        copy_position(trial, position, current, position, 0)
        quiet = _quiet_after(floor, trial.order[position], trial.releases[position])
        chain.quiet[position] = max(chain.quiet[position - 1], quiet)
    for index in range(count):
        copy_machines(floor, chain.retimed[index], trial, current)
