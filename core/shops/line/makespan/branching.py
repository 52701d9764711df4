"""The kernel of the proof: a depth-first search over release orders *and* release times.

A node has some jobs in order of release, each as early as the node's constraints allow. If two of
them collide, either the later one is released after the collision or the earlier one is held back,
and both are tried. That reaches schedules which delay a job on purpose.

Before a node is extended, the search asks whether its last job and the unplaced ones could meet the
deadline even on an empty line. That is the same search with the past forgotten, and its answers
are kept by set of jobs, where they cut off every other node with the same jobs left.
"""

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from core.engine.arrays import FAR
from core.model.routes import Ints
from core.search.budget import SLICE
from core.search.kernel import lean_inline_kernel, lean_kernel
from core.shops.line.makespan.pairs import Pairs, span_after
from core.shops.line.makespan.tuning import PROOFS

NEW, COLLIDED, EXTENDING, EXHAUSTED = range(4)

# `last` is a position, `left` and `untried` are sets of jobs, and `root` is the frame at which the
# present question began. Positions from `unchecked` on may collide. A frame's own constraint is
# release[later] >= release[earlier] + gap; the `held` fields are the branch that is still to try.
# At a root, `least_miss` is the smallest makespan of any branch that was cut off.
FRAME = np.dtype(
    [
        (name, np.int64)
        for name in (
            *("state", "last", "left", "untried", "root", "unchecked", "least_miss"),
            *("earlier", "later", "gap", "held", "held_by", "held_gap"),
        )
    ]
)


class Answers(NamedTuple):
    """By [set of jobs, the first of them]: bounds on their time. A `reached` of 0 is unknown."""

    needed: NDArray[np.int32]
    reached: NDArray[np.int32]


class Stack(NamedTuple):
    """`releases` is by [frame, position]. A job is blocked while one of its `blockers` is left."""

    frames: NDArray[Any]
    releases: Ints
    jobs: Ints
    blockers: Ints
    bias: Ints


@lean_kernel
def descend(
    pairs: Pairs, answers: Answers, stack: Stack, top: int, deadline: int
) -> tuple[int, int]:
    """Search for one slice, or until a schedule meets the deadline.

    Returns the new top frame, which is -1 once nothing is left, and that schedule's makespan or 0.
    """
    for _ in range(SLICE // 60):
        frame = stack.frames[top]
        if frame.state == NEW:
            makespan = _least_makespan(pairs, answers, stack, top)
            if makespan > deadline:
                _miss(stack, top, makespan)
                frame.state = EXHAUSTED
                continue
            gap = _find_collision(pairs, stack, top)
            if gap:
                top = _constrain(stack, top, gap, frame.held, frame.held_by)
            elif frame.left:
                top = _ask_or_extend(answers, stack, top, deadline)
            elif frame.root:
                _note_reached(answers, stack, top, makespan)
                top = frame.root - 1
            else:
                frame.state = EXHAUSTED
                return top, makespan
        elif frame.state == COLLIDED:
            frame.state = EXHAUSTED
            top = _constrain(stack, top, frame.held_gap, frame.held_by, frame.held)
        elif frame.state == EXTENDING:
            top = _next_child(pairs, answers, stack, top, deadline)
        else:
            if top == 0:
                return -1, 0
            if top == frame.root:
                job = stack.jobs[frame.last]
                needed = frame.least_miss - stack.releases[top, frame.last]
                known = answers.needed[frame.left | 1 << job, job]
                answers.needed[frame.left | 1 << job, job] = max(known, needed)
            top -= 1
    return top, 0


@lean_inline_kernel
def _least_makespan(pairs: Pairs, answers: Answers, stack: Stack, top: int) -> int:
    frame, releases, depot = stack.frames[top], stack.releases[top], len(stack.blockers)
    job = stack.jobs[frame.last]
    makespan = releases[frame.last] + answers.needed[frame.left | 1 << job, job]
    for position in range(stack.frames[frame.root].last, frame.last):
        makespan = max(makespan, releases[position] + pairs.least[stack.jobs[position], depot])
    return makespan


@lean_inline_kernel
def _miss(stack: Stack, top: int, makespan: int) -> None:
    root = stack.frames[stack.frames[top].root]
    root.least_miss = min(root.least_miss, makespan)


@lean_inline_kernel
def _find_collision(pairs: Pairs, stack: Stack, top: int) -> int:
    """Note the first collision in the frame, and return the gap that clears it; 0 if none."""
    frame, releases = stack.frames[top], stack.releases[top]
    while frame.unchecked <= frame.last:
        later = frame.unchecked
        job = stack.jobs[later]
        for earlier in range(later - 1, stack.frames[frame.root].last - 1, -1):
            lag = releases[later] - releases[earlier]
            if lag < pairs.clear[stack.jobs[earlier], job]:
                low, high = span_after(pairs, stack.jobs[earlier], job, lag)
                if low < lag:
                    frame.state = COLLIDED if low >= 0 else EXHAUSTED
                    frame.held, frame.held_by, frame.held_gap = earlier, later, -low
                    return high
        frame.unchecked += 1
    return 0


@lean_inline_kernel
def _push(stack: Stack, top: int, gap: int, earlier: int, later: int) -> Any:
    frame, child = stack.frames[top], stack.frames[top + 1]
    child.state, child.last, child.left = NEW, frame.last, frame.left
    child.root, child.unchecked = frame.root, frame.unchecked
    child.earlier, child.later, child.gap = earlier, later, gap
    for position in range(stack.frames[frame.root].last, frame.last + 1):
        stack.releases[top + 1, position] = stack.releases[top, position]
    return child


@lean_inline_kernel
def _constrain(stack: Stack, top: int, gap: int, earlier: int, later: int) -> int:
    """Add a frame with one more constraint, unless that would push its own cause along."""
    child, releases = _push(stack, top, gap, earlier, later), stack.releases[top + 1]
    releases[later] = releases[earlier] + gap
    child.unchecked = min(child.unchecked, later)
    moved = True
    while moved:
        moved = False
        for index in range(child.root + 1, top + 1):
            constraint = stack.frames[index]
            if releases[constraint.later] < releases[constraint.earlier] + constraint.gap:
                if constraint.later == earlier:
                    return top
                releases[constraint.later] = releases[constraint.earlier] + constraint.gap
                child.unchecked = min(child.unchecked, constraint.later)
                moved = True
    return top + 1


@lean_inline_kernel
def _ask_or_extend(answers: Answers, stack: Stack, top: int, deadline: int) -> int:
    frame = stack.frames[top]
    if frame.last - stack.frames[frame.root].last >= PROOFS.least_past:
        job = stack.jobs[frame.last]
        reached = answers.reached[frame.left | 1 << job, job]
        if reached == 0 or stack.releases[top, frame.last] + reached > deadline:
            question = _push(stack, top, 0, 0, 0)
            question.root, question.least_miss = top + 1, FAR
            return top + 1
    frame.state, frame.untried = EXTENDING, frame.left
    return top


@lean_inline_kernel
def _note_reached(answers: Answers, stack: Stack, top: int, makespan: int) -> None:
    """Every tail of a schedule is a schedule too."""
    frame, jobs = stack.frames[top], 0
    for position in range(frame.last, stack.frames[frame.root].last - 1, -1):
        job, taken = stack.jobs[position], makespan - stack.releases[top, position]
        jobs |= 1 << job
        if not 0 < answers.reached[jobs, job] <= taken:
            answers.reached[jobs, job] = taken


@lean_inline_kernel
def _next_child(pairs: Pairs, answers: Answers, stack: Stack, top: int, deadline: int) -> int:
    """Append the most promising job that has not been tried here."""
    frame = stack.frames[top]
    previous, release = stack.jobs[frame.last], stack.releases[top, frame.last]
    chosen, best = -1, FAR
    for job in range(len(stack.blockers)):
        if frame.untried >> job & 1 and not frame.left & stack.blockers[job]:
            makespan = release + pairs.least[previous, job] + answers.needed[frame.left, job]
            if makespan > deadline:
                _miss(stack, top, makespan)
                frame.untried ^= 1 << job
            elif makespan + stack.bias[job] < best:
                chosen, best = job, makespan + stack.bias[job]
    if chosen < 0:
        frame.state = EXHAUSTED
        return top
    frame.untried ^= 1 << chosen
    gap, position = pairs.least[previous, chosen], frame.last + 1
    child = _push(stack, top, gap, frame.last, position)
    child.last, child.unchecked, child.left = position, position, frame.left ^ 1 << chosen
    stack.jobs[position], stack.releases[top + 1, position] = chosen, release + gap
    return top + 1
