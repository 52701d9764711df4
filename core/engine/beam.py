"""A beam search that builds release orders from the front, through one span of time after another.

Partial schedules compete only with those whose last release is in the same span. So one that has
just sat out a night is not measured against one that has yet to. See `Guide` for the score.
"""

from typing import NamedTuple

from core.engine.arrays import FAR, Records, record_type
from core.engine.guide import Guide
from core.engine.segments import Floor, book_segment, clear_floor, extent, first_release
from core.model.routes import Floats, Ints
from core.search.kernel import lean_inline_kernel, lean_kernel

# A partial schedule. Its last segment is in the way `until`, and all of them until `quiet`. `key`
# stands for its set of segments, and `shape` is where the last one's steps are kept.
NODE = record_type("parent segment release until quiet end depth key shape")
# The span and the place in it that come next, how many nodes there are, and the best whole one.
CURSOR = record_type("span place nodes best last_span")


class Beam(NamedTuple):
    """Each span has a heap of `children`, each a node and a segment, with the worst on top.

    `seen` and `seen_scores` hash the best child for each set of segments, last segment and span.
    `costs` and `members` are by node. The last five are scratch.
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
    placed: Records
    listed: Ints
    fronts: Ints
    rests: Floats
    rest_of: Ints


@lean_inline_kernel
def _has(beam: Beam, node: int, segment: int) -> bool:
    return bool(beam.members[node, segment >> 6] >> (segment & 63) & 1)


@lean_inline_kernel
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


@lean_inline_kernel
def _keep(beam: Beam, span: int, score: float, child: int) -> None:
    scores, children, at = beam.scores[span], beam.children[span], beam.counts[span]
    if at == len(scores):
        _sift_down(scores, children, at, score, child)
        return
    beam.counts[span] += 1
    while at and scores[(at - 1) >> 1] < score:
        above = (at - 1) >> 1
        scores[at], children[at], at = scores[above], children[above], above
    scores[at], children[at] = score, child


@lean_inline_kernel
def _key(guide: Guide, parent_key: int, segment: int, span: int) -> int:
    return parent_key + guide.keys[segment] * (2 * span + 3)


@lean_inline_kernel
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
            placed[step] = beam.shapes[other.shape + step - first]
        book_segment(floor, other.segment, placed, other.release)

    node, last, first = nodes[number], nodes[number - 1], rows[segment].first_step
    node.parent, node.segment, node.depth = parent, segment, nodes[parent].depth + 1
    node.shape = last.shape + rows[last.segment].end_step - rows[last.segment].first_step
    node.release = first_release(floor, segment, placed, time)[0]
    book_segment(floor, segment, placed, node.release)
    for step in range(first, rows[segment].end_step):
        beam.shapes[node.shape + step - first] = placed[step]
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
    return number


@lean_inline_kernel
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


@lean_inline_kernel
def _branch(floor: Floor, guide: Guide, beam: Beam, node: int, span: int) -> int:
    """Score the most urgent segments as the node's next. Returns the work done."""
    rows, before, lanes = floor.segments.rows, floor.segments.before, floor.lines.lanes
    time, left, tried, work = beam.nodes[node].release, 0, 0, len(rows) // 16
    for machine in range(len(beam.fronts)):
        is_used = lanes[machine].end_row > lanes[machine].first_row
        beam.fronts[machine] = floor.lines.rows[lanes[machine].end_row - 1].until * is_used
    for segment in guide.ranked[guide.period[span]]:
        beam.listed[left] = segment
        left += not _has(beam, node, segment)
    for segment in beam.listed[:left]:
        is_free = guide.elder[segment] < 0 or _has(beam, node, guide.elder[segment])
        for at in range(rows[segment].first_before, rows[segment].end_before):
            is_free &= _has(beam, node, before[at])
        if not is_free:
            continue
        if tried == guide.branches:
            break
        last = rows[segment].end_step - 1
        tried, work = tried + 1, work + 2 + last - rows[segment].first_step
        release = first_release(floor, segment, beam.placed, time)[0]
        if release == FAR:
            continue
        own = span
        while own > 0 and guide.edges[own] > release:
            own -= 1
        while guide.edges[own + 1] <= release:
            own += 1
        target = max(own, span + 1)
        period = guide.period[target]
        if beam.rest_of[period] != node:
            rest = 0.0
            for other in beam.listed[:left]:
                rest += guide.prospects[period, other]
            beam.rest_of[period], beam.rests[period] = node, rest
        clock = min(guide.clocks[own] + release - guide.edges[own], guide.clocks[own + 1])
        front = clock - guide.clocks[target] + _front(floor, guide, beam, segment, release)
        late = max(release + beam.placed[last].end - guide.due[segment], 0)
        score = beam.costs[node] + guide.weights[segment] * late + guide.rents[period] * front
        score += beam.rests[period] - guide.prospects[period, segment]
        if beam.counts[target] < beam.scores.shape[1] or score < beam.scores[target, 0]:
            key = _key(guide, beam.nodes[node].key, segment, target)
            slot = (key >> 20) & (len(beam.seen) - 1)
            if beam.seen[slot] != key or score < beam.seen_scores[slot]:
                beam.seen[slot], beam.seen_scores[slot] = key, score
                _keep(beam, target, score, node * len(rows) + segment)
    return work


@lean_inline_kernel
def _total(guide: Guide, beam: Beam, node: int) -> float:
    return beam.costs[node] + guide.least_rent * beam.nodes[node].end


@lean_kernel
def advance(floor: Floor, guide: Guide, beam: Beam, width: int, work: int) -> bool:
    """Expand the `width` best of each span, for about so many steps placed. True when done."""
    cursor, count = beam.cursor[0], len(floor.segments.rows)
    while cursor.span < cursor.last_span and work > 0:
        span = cursor.span
        scores, children = beam.scores[span], beam.children[span]
        if cursor.place == 0:
            for end in range(beam.counts[span] - 1, 0, -1):
                score, child = scores[end], children[end]
                scores[end], children[end] = scores[0], children[0]
                _sift_down(scores, children, end, score, child)
        if cursor.place >= min(beam.counts[span], width) or cursor.nodes == len(beam.nodes):
            cursor.span, cursor.place = span + 1, 0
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
            work -= _branch(floor, guide, beam, node, span)
        elif not cursor.best or _total(guide, beam, node) < _total(guide, beam, cursor.best):
            cursor.best, cursor.last_span = node, min(span + 6, len(beam.counts))
    return cursor.span >= cursor.last_span
