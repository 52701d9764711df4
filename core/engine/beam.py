"""A beam search that builds release orders from the front, through one span of time after another.

Partial schedules compete only with those whose last release is in the same span. So one that has
just sat out a night is not measured against one that has yet to. See `Guide` for the score.
"""

from typing import NamedTuple

import numpy as np

from core.engine.arrays import FAR, Records, record_type
from core.engine.batch import Batches, place_batch
from core.engine.guide import Guide
from core.engine.segments import Floor, book_segment, clear_floor, extent, first_release
from core.model.routes import Floats, Ints
from core.search.kernel import bare_inline_kernel, bare_kernel
from core.search.kernel_references import by_reference
from core.search.vectors import WIDTH

# A partial schedule. Its last segment is in the way `until`, and all of them until `quiet`. `key`
# stands for its set of segments.
NODE = record_type("parent segment release until quiet end depth key")
# The span and the place in it that come next, the nodes kept and ever made, and the best whole one.
CURSOR = record_type("span place nodes made best last_span")
# Only so many spans ahead have a heap. A child that is released later still goes into the last.
HEAPS = 32
# A node tries more branches the better its place is, by this power.
_FAVOUR = 0.3
# With so many branches at hand, a long wait for a job to be ready is not worth a try.
_FEW = 4


@by_reference
class Beam(NamedTuple):
    """Each span has a heap of `children`, each a node and a segment, with the worst on top.

    `seen` and `seen_scores` hash the best child for each set of segments, last segment and span.
    `costs`, `members` and the last segment's `shapes` are by node. The last six are scratch.
    """

    cursor: Records
    nodes: Records
    costs: Floats
    members: Ints
    shapes: Records
    scores: Floats
    children: Ints
    counts: Ints
    seen: Ints
    seen_scores: Floats
    batches: Batches
    placed: Records
    listed: Ints
    picks: Ints
    fronts: Ints
    rests: Floats
    rest_of: Ints


@bare_inline_kernel
def _has(beam: Beam, node: int, segment: int) -> bool:
    return bool(beam.members[node, segment >> 6] >> (segment & 63) & 1)


@bare_inline_kernel
def _sift_down(scores: Floats, children: Ints, count: int, score: float, child: int) -> None:
    """Put this in the place of the heap's top."""
    at = 0
    while 2 * at + 1 < count:
        worse = 2 * at + 1
        worse += worse + 1 < count and scores[worse + 1] > scores[worse]
        if scores[worse] <= score:
            break
        scores[at], children[at], at = scores[worse], children[worse], worse
    scores[at], children[at] = score, child


@bare_inline_kernel
def _keep(beam: Beam, heap: int, score: float, child: int) -> None:
    scores, children, at = beam.scores[heap], beam.children[heap], beam.counts[heap]
    if at == len(scores):
        _sift_down(scores, children, at, score, child)
        return
    beam.counts[heap] += 1
    while at and scores[(at - 1) >> 1] < score:
        above = (at - 1) >> 1
        scores[at], children[at], at = scores[above], children[above], above
    scores[at], children[at] = score, child


@bare_inline_kernel
def _key(guide: Guide, parent_key: int, segment: int, span: int) -> int:
    return parent_key + guide.keys[segment] * (2 * span + 3)


@bare_inline_kernel
def _grow(floor: Floor, guide: Guide, beam: Beam, parent: int, segment: int) -> int:
    """Add a node, and leave its schedule booked. Returns its number."""
    nodes, rows, placed = beam.nodes, floor.segments.rows, beam.placed
    time, count, number = nodes[parent].release, 0, beam.cursor[0].nodes
    earlier = parent
    while nodes[earlier].quiet > time:
        beam.listed[count], earlier = earlier, nodes[earlier].parent
        count += nodes[beam.listed[count]].until > time
    clear_floor(floor)
    for at in range(count - 1, -1, -1):
        other = nodes[beam.listed[at]]
        first = rows[other.segment].first_step
        for step in range(first, rows[other.segment].end_step):
            placed[step] = beam.shapes[beam.listed[at], step - first]
        book_segment(floor, other.segment, placed, other.release)

    node, first = nodes[number], rows[segment].first_step
    node.parent, node.segment, node.depth = parent, segment, nodes[parent].depth + 1
    node.release = first_release(floor, segment, placed, time)[0]
    book_segment(floor, segment, placed, node.release)
    for step in range(first, rows[segment].end_step):
        beam.shapes[number, step - first] = placed[step]
    delivered, reach = extent(floor, segment, placed, node.release)
    node.until, node.key = node.release + reach, nodes[parent].key + guide.keys[segment]
    node.quiet = max(nodes[parent].quiet, node.until)
    node.end = max(nodes[parent].end, node.release + delivered)
    late = max(node.release + delivered - guide.due[segment], 0)
    beam.costs[number] = beam.costs[parent] + guide.weights[segment] * late
    for word in range(beam.members.shape[1]):
        beam.members[number, word] = beam.members[parent, word]
    beam.members[number, segment >> 6] |= 1 << (segment & 63)
    beam.cursor[0].nodes += 1
    beam.cursor[0].made += 1
    return number


@bare_inline_kernel
def _front(floor: Floor, guide: Guide, beam: Beam, segment: int, release: int) -> float:
    """How long after the release the machines are taken up, on a weighted average."""
    front, row = 0.0, floor.segments.rows[segment]
    for machine in range(len(guide.shares)):
        front += guide.shares[machine] * max(beam.fronts[machine] - release, guide.leads[machine])
    for step in range(row.first_step, row.end_step):
        machine = floor.plan.options[beam.placed[step].option].machine
        taken = max(beam.fronts[machine] - release, guide.leads[machine])
        front += guide.shares[machine] * max(beam.placed[step].leaves - taken, 0)
    return front


@bare_inline_kernel
def _pick(
    floor: Floor, guide: Guide, beam: Beam, node: int, span: int, most: int
) -> tuple[int, int]:
    """List the segments that are left, and pick the most urgent. Returns how many there are."""
    rows, before, left, picked = floor.segments.rows, floor.segments.before, 0, 0
    for segment in guide.ranked[guide.period[span]]:
        beam.listed[left] = segment
        left += not _has(beam, node, segment)
    soon = beam.nodes[node].release + beam.batches.reach // 2
    for segment in beam.listed[:left]:
        is_free = guide.elder[segment] < 0 or _has(beam, node, guide.elder[segment])
        is_free &= picked < _FEW or rows[segment].ready <= soon
        for at in range(rows[segment].first_before, rows[segment].end_before):
            is_free &= _has(beam, node, before[at])
        beam.picks[picked] = segment
        picked += is_free
        if picked == most:
            break
    return left, picked


@bare_inline_kernel
def _branch(floor: Floor, guide: Guide, beam: Beam, node: int, span: int, branches: int) -> int:
    """Score the most urgent segments as the node's next. Returns the work done."""
    rows, lanes, batches = floor.segments.rows, floor.lines.lanes, beam.batches
    time, work = beam.nodes[node].release, len(rows) // 16
    for machine in range(len(beam.fronts)):
        last = lanes[machine].end_row - 1
        is_used = last >= lanes[machine].first_row
        beam.fronts[machine] = floor.lines.rows[last].until if is_used else 0
    left, picked = _pick(floor, guide, beam, node, span, branches)
    for number, segment in enumerate(beam.picks[:picked]):
        place = number % WIDTH
        if place == 0 and len(batches.stages):
            for each in range(WIDTH):
                batches.picks[each] = beam.picks[min(number + each, picked - 1)]
            place_batch(floor, batches, time, beam.fronts, guide.shares, guide.leads)
            work += 6 + len(batches.choices)
        if batches.suits[segment] and batches.waits[0, place] >= 0:
            release = time + int(batches.waits[0, place])
            end, front = release + rows[segment].length, float(batches.fronts[0, place])
        else:
            work += 2 + rows[segment].end_step - rows[segment].first_step
            release = first_release(floor, segment, beam.placed, time)[0]
            if release == FAR:
                continue
            end = release + beam.placed[rows[segment].end_step - 1].end
            front = _front(floor, guide, beam, segment, release)
        own = span
        while own > 0 and guide.edges[own] > release:
            own -= 1
        while guide.edges[own + 1] <= release:
            own += 1
        target = min(max(own, span + 1), span + HEAPS - 1)
        period, heap = guide.period[target], target % HEAPS
        if beam.rest_of[period] != node:
            rest = 0.0
            for other in beam.listed[:left]:
                rest += guide.prospects[period, other]
            beam.rest_of[period], beam.rests[period] = node, rest
        clock = min(guide.clocks[own] + release - guide.edges[own], guide.clocks[own + 1])
        score = beam.costs[node] + guide.weights[segment] * max(end - guide.due[segment], 0)
        score += guide.rents[period] * (clock - guide.clocks[target] + front)
        score += beam.rests[period] - guide.prospects[period, segment]
        if beam.counts[heap] < beam.scores.shape[1] or score < beam.scores[heap, 0]:
            key = _key(guide, beam.nodes[node].key, segment, target)
            slot = (key >> 20) & (len(beam.seen) - 1)
            if beam.seen[slot] != key or score < beam.seen_scores[slot]:
                beam.seen[slot], beam.seen_scores[slot] = key, score
                _keep(beam, heap, score, node * len(rows) + segment)
    return work


@bare_inline_kernel
def _total(guide: Guide, beam: Beam, node: int) -> float:
    return beam.costs[node] + guide.least_rent * beam.nodes[node].end


@bare_kernel
def advance(floor: Floor, guide: Guide, beam: Beam, width: int, work: int) -> bool:
    """Expand the `width` best of each span, for about so many steps placed. True when done.

    It also returns when there is no room for another node.
    """
    cursor, count = beam.cursor[0], len(floor.segments.rows)
    while cursor.span < cursor.last_span and work > 0 and cursor.nodes < len(beam.nodes):
        span, heap = cursor.span, cursor.span % HEAPS
        scores, children = beam.scores[heap], beam.children[heap]
        if cursor.place == 0:
            for end in range(beam.counts[heap] - 1, 0, -1):
                score, child = scores[end], children[end]
                scores[end], children[end] = scores[0], children[0]
                _sift_down(scores, children, end, score, child)
        if cursor.place >= min(beam.counts[heap], width):
            cursor.span, cursor.place, beam.counts[heap] = span + 1, 0, 0
            continue
        score, (parent, segment) = scores[cursor.place], divmod(children[cursor.place], count)
        cursor.place += 1
        node = 0
        if span:
            key = _key(guide, beam.nodes[parent].key, segment, span)
            slot = (key >> 20) & (len(beam.seen) - 1)
            if beam.seen[slot] == key and beam.seen_scores[slot] < score:
                continue
            node, work = _grow(floor, guide, beam, parent, segment), work - 30
        else:
            clear_floor(floor)
        if beam.nodes[node].depth < count:
            branches = int(guide.branches * (width / cursor.place) ** _FAVOUR + 0.5)
            work -= _branch(floor, guide, beam, node, span, branches)
        elif not cursor.best or _total(guide, beam, node) < _total(guide, beam, cursor.best):
            cursor.best, cursor.last_span = node, min(span + 6, len(guide.edges) - 1)
    return cursor.span >= cursor.last_span


def forget_dead_ends(beam: Beam, segments: int) -> None:
    """Make room: keep only the nodes that lead to a waiting child or to the best whole one."""
    cursor, parents = beam.cursor[0], beam.nodes["parent"]
    is_waiting = np.arange(beam.children.shape[1]) < beam.counts[:, None]
    leading, next_segments = np.divmod(beam.children[is_waiting], segments)
    is_kept, found = np.arange(len(parents)) == 0, np.append(leading, cursor["best"])
    while len(found := np.unique(found[~is_kept[found]])):
        is_kept[found], found = True, parents[found]
    kept, numbers = np.flatnonzero(is_kept), is_kept.cumsum() - 1
    for by_node in (beam.nodes, beam.costs, beam.members, beam.shapes):
        by_node[: len(kept)] = by_node[kept]
    parents[: len(kept)] = numbers[parents[: len(kept)]]
    beam.children[is_waiting] = numbers[leading] * segments + next_segments
    cursor["nodes"], cursor["best"], beam.rest_of[:] = len(kept), numbers[cursor["best"]], -1
