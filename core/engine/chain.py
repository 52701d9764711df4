"""One thread's solution: a release order, in which no segment starts before its predecessor."""

from typing import NamedTuple

import numpy as np

from core.engine.arrays import FAR, Records, record_type
from core.engine.segments import (
    Floor,
    book_segment,
    clear_floor,
    earliest_release,
    extent,
    first_release,
)
from core.model.routes import Ints
from core.search.kernel import as_int, bare_inline_kernel, bare_kernel
from core.search.kernel_references import by_reference

# An estimate re-times this many segments behind each cut.
_ESTIMATED = 3
# A move is hopeless if it still delays segments by more than is bearable this far behind its cuts.
_PATIENCE = 6

# Three adjoining blocks of positions, given by four cuts. The outer blocks change places.
Move = tuple[int, int, int, int]

# `gap` is the wait behind the previous release, without any wait for the rules. `delivered` and
# `reach` count from the release, as `extent` gives them.
POSITION = record_type("segment release gap delivered reach")


@by_reference
class Timed(NamedTuple):
    """`order` has a row for each position. Position 0 is no segment, and is released at 0."""

    order: Records
    placed: Records

    def copy(self) -> "Timed":
        return Timed(self.order.copy(), self.placed.copy())


@by_reference
class Chain(NamedTuple):
    """`quiet[p]` is when the segments up to position p have stopped being in anybody's way.

    From `steady` on, the rules treat all times alike. `retimed` lists the trial's segments that may
    have changed their shapes, and `positions` is by segment.
    """

    current: Timed
    trial: Timed
    quiet: Ints
    retimed: Ints
    positions: Ints
    steady: int


def chain_of(count: int, anchors: Records, steady: int) -> Chain:
    timed = Timed(np.zeros(count + 1, POSITION), anchors)
    quiet, retimed, positions = (np.zeros(count + 1, np.int64) for _ in range(3))
    return Chain(timed.copy(), timed.copy(), quiet, retimed, positions, steady)


@bare_inline_kernel
def block_of(move: Move, end: int, index: int) -> tuple[int, int]:
    """The old positions of the blocks in their new order. Block 3 is all that follows."""
    if index == 0:
        return move[2], move[3]
    if index == 1:
        return move[1], move[2]
    return (move[0], move[1]) if index == 2 else (move[3], end)


@bare_inline_kernel
def keeps_precedence(floor: Floor, chain: Chain, move: Move) -> bool:
    rows, before = floor.segments.rows, floor.segments.before
    for position in range(move[1], move[3] if len(before) else 0):
        segment = chain.current.order[position].segment
        overtaken = move[1] if position < move[2] else move[2]
        for at in range(rows[segment].first_before, rows[segment].end_before):
            if move[0] <= chain.positions[before[at]] < overtaken:
                return False
    return True


@bare_inline_kernel
def copy_position(source: Timed, position: int, target: Timed, to: int, shift: int) -> None:
    target.order[to] = source.order[position]
    target.order[to].release += shift


@bare_inline_kernel
def copy_shape(floor: Floor, segment: int, source: Timed, target: Timed) -> None:
    rows = floor.segments.rows
    for step in range(rows[segment].first_step, rows[segment].end_step):
        target.placed[step] = source.placed[step]


@bare_inline_kernel
def _same_shape(floor: Floor, chain: Chain, segment: int) -> bool:
    same, rows = True, floor.segments.rows
    for step in range(rows[segment].first_step, rows[segment].end_step):
        new, old = chain.trial.placed[step], chain.current.placed[step]
        same &= (new.option == old.option) & (new.start == old.start)
        same &= (new.end == old.end) & (new.leaves == old.leaves)
    return same


@bare_kernel
def _resume(floor: Floor, chain: Chain, first: int, end: int, shift: int) -> int:
    """Book, with a shift, those of these positions that still matter after the last of them."""
    order, placed = chain.current.order, chain.current.placed
    clear_floor(floor)
    time, oldest = order[end - 1].release, end
    while oldest > first and chain.quiet[oldest - 1] > time:
        oldest -= 1
    for position in range(oldest, end):
        if order[position].release + order[position].reach > time:
            book_segment(floor, order[position].segment, placed, order[position].release + shift)
    return time + shift


@bare_inline_kernel
def _resume_before(floor: Floor, chain: Chain, position: int) -> int:
    return _resume(floor, chain, as_int(1), position, as_int(0))


@bare_inline_kernel
def _place(floor: Floor, timed: Timed, position: int, segment: int, since: int) -> int:
    order, placed = timed.order, timed.placed
    release, order[position].gap = first_release(floor, segment, placed, since)
    order[position].segment, order[position].release = segment, release
    if release < FAR:
        book_segment(floor, segment, placed, release)
        order[position].delivered, order[position].reach = extent(floor, segment, placed, release)
    return release


@bare_inline_kernel
def _note(chain: Chain, position: int) -> None:
    order = chain.current.order
    quiet = order[position].release + order[position].reach
    chain.quiet[position] = max(chain.quiet[position - 1], quiet)
    chain.positions[order[position].segment] = position


@bare_kernel
def retime(floor: Floor, chain: Chain, first: int, end: int) -> bool:
    """Time these positions of the current order afresh. False if some segment fits nowhere."""
    time = _resume_before(floor, chain, first)
    for position in range(first, end):
        time = _place(floor, chain.current, position, chain.current.order[position].segment, time)
        if time == FAR:
            return False
        _note(chain, position)
    return True


@bare_inline_kernel
def estimate(floor: Floor, chain: Chain, move: Move, end: int, allowed: Ints) -> tuple[int, int]:
    """How many segments were timed, and the change in their gaps, for a few behind each cut.

    The change is FAR as soon as it exceeds what is `allowed` up to that block.
    """
    order, placed = chain.current.order, chain.trial.placed
    time, count, slack = _resume_before(floor, chain, move[0]), 0, 0
    for index in range(4):
        first, stop = block_of(move, end, index)
        whole = index < 3 and stop - first <= 2 * _ESTIMATED
        for position in range(first, stop if whole else min(stop, first + _ESTIMATED)):
            segment, before = order[position].segment, time
            time = earliest_release(floor, segment, placed, time, np.bool_(False))
            slack += time - before - order[position].gap
            count += 1
            is_judged = position > first or position + 1 == stop
            if time == FAR or (slack > allowed[index] and is_judged):
                return count, FAR
            book_segment(floor, segment, placed, time)
        if index < 3 and not whole:
            # Only the block's own segments: the others are about to be booked in their new places.
            time = _resume(floor, chain, first, stop, as_int(0))
    return count, slack


@bare_kernel
def try_move(floor: Floor, chain: Chain, move: Move, end: int, bearable: int) -> tuple[int, int]:
    """Time the move exactly into `chain.trial`, up to position `end`. Returns as `estimate` does.

    Segments that keep their shapes and share one shift are the old pattern again. Once all those
    before them have left the shop, in the old and the new order, the rest is copied.
    """
    order, trial = chain.current.order, chain.trial
    time, quiet = _resume_before(floor, chain, move[0]), chain.quiet[move[0] - 1]
    target, count, slack = move[0], 0, 0
    for index in range(4):
        first, stop = block_of(move, end, index)
        shift, old_quiet, new_quiet = FAR, 0, 0
        for position in range(first, stop):
            segment, release = order[position].segment, order[position].release
            time = _place(floor, trial, target, segment, time)
            if time == FAR:
                return count, FAR
            slack += trial.order[target].gap - order[position].gap
            if time - release != shift:
                shift = time - release
                old_quiet, new_quiet = chain.quiet[position - 1], quiet
            quiet = max(quiet, time + trial.order[target].reach)
            chain.retimed[count] = segment
            target, count = target + 1, count + 1

            if not _same_shape(floor, chain, segment):
                old_quiet, new_quiet = chain.quiet[position], quiet
            may_shift = shift == 0 or min(time, release) >= chain.steady
            if may_shift and old_quiet <= release and new_quiet <= time:
                for copied in range(position + 1, stop):
                    copy_position(chain.current, copied, trial, target, shift)
                    target += 1
                time = order[stop - 1].release + shift
                quiet = max(quiet, chain.quiet[stop - 1] + shift)
                if index < 3 and position + 1 < stop:
                    _resume(floor, chain, first, stop, shift)
                break
            if index == 3 and position - first > _PATIENCE and shift > bearable:
                return count, FAR
    return count, slack


@bare_inline_kernel
def accept(floor: Floor, chain: Chain, first: int, end: int, count: int) -> None:
    """Make the trial, for which `count` segments were timed, the current solution."""
    for position in range(first, end):
        copy_position(chain.trial, position, chain.current, position, 0)
        _note(chain, position)
    for index in range(count):
        copy_shape(floor, chain.retimed[index], chain.trial, chain.current)
