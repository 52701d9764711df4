"""Orders that cannot be optimal.

Every test here finds a strictly better order. So none removes any optimum, and they can be used
together and with ties. In `gaps`, the last row stands for the empty line.
"""

from core.model.routes import Ints
from core.search.kernel import lean_inline_kernel


@lean_inline_kernel
def exchange_wins(gaps: Ints, b: Ints, before: int, first: int, second: int, behind: int) -> bool:
    """Whether two neighbours do better the other way round, whichever job follows them.

    `behind` jobs follow. The paper's dominance rules 3 to 6 are special cases of this one.
    """
    saving = (behind + 2) * (gaps[before, first] - gaps[before, second])
    saving += (behind + 1) * (gaps[first, second] - gaps[second, first])
    return saving > behind * max(b[first] - b[second], 0)


@lean_inline_kernel
def reinsertion_wins(gaps: Ints, path: Ints, last: int) -> bool:
    """Whether a prefix gets cheaper if one job moves to or from the place before its last one.

    `path[0]` is the empty line, and the gap in front of place p counts `len(gaps) - p` times.
    """
    if last < 3:
        return False
    size, final, mover = len(gaps), path[last], path[last - 1]
    head = path[last - 2]
    old_end = (size - last + 1) * gaps[head, mover] + (size - last) * gaps[mover, final]
    # The gaps of the jobs in between, each of which counts once less or once more after the move.
    passed = 0
    for place in range(last - 2, 0, -1):
        before, job, after = path[place - 1], path[place], path[place + 1]
        weight = size - place
        earlier = weight * (gaps[before, mover] - gaps[before, job]) - passed - old_end
        earlier += (weight - 1) * gaps[mover, job] + (size - last) * gaps[head, final]
        later = weight * (gaps[before, after] - gaps[before, job])
        later += passed + gaps[head, mover] - weight * gaps[job, after]
        later += (size - last + 1) * gaps[mover, job]
        later += (size - last) * (gaps[job, final] - gaps[mover, final])
        if earlier < 0 or later < 0:
            return True
        passed += gaps[before, job]
    return False
