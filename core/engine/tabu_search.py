"""Tabu search on the critical path, for jobs that wait freely.

A step moves to either end of its critical block, or an end of the block moves inside (Balas and
Vazacopoulos; Zhang, Li, Guan and Rao), or a step goes to another machine (Mastrolilli and
Gambardella). Each move is judged by an estimate from the heads and tails.
"""

from typing import NamedTuple

import numpy as np

from core.engine.arrays import FAR, PLACED, Records, record_type, records
from core.engine.portfolio import Improver, try_out
from core.engine.timelines import machine_links
from core.engine.timetable import Problem
from core.model.routes import Ints
from core.search.budget import Budget
from core.search.kernel import lean_inline_kernel, lean_kernel
from core.search.random_draws import below
from core.search.search import Candidate


class Tuning(NamedTuple):
    work_per_slice: int = 500_000
    # A move may not be undone for this many iterations, up to twice as many.
    tenure: int = 4
    # After so many iterations a step without a new best, the search goes back to its best.
    patience: int = 400


TUNING = Tuning()

# `head` is the earliest start, and `tail` the longest path from the start on. `wait` is the least
# before it. A missing neighbour is -1, which is a spare row that delays nobody.
_NODE = record_type(
    "option machine time wait ready own_tail head tail job_before job_after before after place mark"
)
_TABU_SIZE = 1 << 16


class _Graph(NamedTuple):
    """`order` is topological. `firsts` has each machine's first step, and `path` is scratch."""

    nodes: Records
    order: Ints
    firsts: Ints
    steps: Records
    options: Records
    path: Ints
    tabu: Ints


@lean_inline_kernel
def _job_head(nodes: Records, step: int) -> int:
    earlier = nodes[nodes[step].job_before]
    return max(nodes[step].ready, earlier.head + earlier.time + nodes[step].wait)


@lean_inline_kernel
def _job_tail(nodes: Records, step: int) -> int:
    later = nodes[nodes[step].job_after]
    return max(nodes[step].own_tail, later.wait + later.tail)


@lean_inline_kernel
def _update(graph: _Graph, first: int, last: int) -> int:
    """Heads from one place of the order on, and tails up to another. Returns the value."""
    nodes, value = graph.nodes, -FAR
    for place in range(first, len(graph.order)):
        step = graph.order[place]
        before = nodes[nodes[step].before]
        nodes[step].head = max(_job_head(nodes, step), before.head + before.time)
    for place in range(last, -1, -1):
        node = nodes[graph.order[place]]
        node.tail = node.time + max(_job_tail(nodes, graph.order[place]), nodes[node.after].tail)
    for step in range(len(graph.order)):
        value = max(value, nodes[step].head + nodes[step].tail)
    return value


@lean_inline_kernel
def _may_reach(nodes: Records, one: int, other: int) -> bool:
    """False only if there is surely no path from one step to the other."""
    if one < 0 or other < 0 or one == other:
        return one == other and one >= 0
    early, late = nodes[one], nodes[other]
    is_possible = (early.place < late.place) & (early.head + early.time <= late.head)
    return is_possible & (early.tail - early.time >= late.tail)


@lean_inline_kernel
def _slot(one: int, other: int) -> int:
    return (one * 40_503 + other * 7) & (_TABU_SIZE - 1)


@lean_inline_kernel
def _critical_path(graph: _Graph, value: int) -> int:
    """A random one, into `path`. Returns its length."""
    nodes, step, found = graph.nodes, -1, 0
    for each in range(len(graph.order)):
        if nodes[each].head == nodes[each].ready and nodes[each].head + nodes[each].tail == value:
            found += 1
            step = each if below(found) == 0 else step
    length = 0
    while step >= 0:
        node = nodes[step]
        graph.path[length], length, rest = step, length + 1, node.tail - node.time
        later = nodes[node.job_after]
        by_job, by_machine = later.wait + later.tail == rest, nodes[node.after].tail == rest
        step = (
            node.after
            if by_machine and not (by_job and below(2))
            else node.job_after
            if by_job
            else -1
        )
    return length


@lean_inline_kernel
def _judge_shift(graph: _Graph, source: int, target: int, now: int) -> tuple[int, bool]:
    """The estimate for moving a step of the path just past another, and whether that is tabu."""
    nodes, path, step = graph.nodes, graph.path, graph.path[source]
    low, high, forward = min(source, target), max(source, target), target > source
    if forward and _may_reach(nodes, nodes[step].job_after, path[target]):
        return FAR, True
    if not forward and _may_reach(nodes, path[target], nodes[step].job_before):
        return FAR, True
    before = nodes[nodes[path[low]].before]
    end, longest, is_tabu = before.head + before.time, -FAR, False
    for at in range(low, high + 1):
        each = step if at == target else path[at + 1] if forward else path[at - 1]
        end = max(end, _job_head(nodes, each)) + nodes[each].time
        longest = max(longest, end + _job_tail(nodes, each))
        is_tabu |= graph.tabu[_slot(each, step) if forward else _slot(step, each)] > now
    return max(longest, end + nodes[nodes[path[high]].after].tail), is_tabu


@lean_inline_kernel
def _judge_transfer(graph: _Graph, step: int, option: int) -> tuple[int, int]:
    """The best estimate on another machine, and the step behind which that is."""
    nodes, head, tail = graph.nodes, _job_head(graph.nodes, step), _job_tail(graph.nodes, step)
    before, after, least, chosen = -1, graph.firsts[graph.options[option].machine], FAR, -1
    while not _may_reach(nodes, nodes[step].job_after, before):
        estimate = max(head, nodes[before].head + nodes[before].time) + max(tail, nodes[after].tail)
        if estimate < least and not _may_reach(nodes, after, nodes[step].job_before):
            least, chosen = estimate, before
        if after < 0 or nodes[after].tail <= tail:
            break
        before, after = after, nodes[after].after
    return least + graph.options[option].time * (least < FAR), chosen


@lean_inline_kernel
def _move(graph: _Graph, step: int, option: int, behind: int) -> int:
    """Relink the step, mend the topological order, and return the new value."""
    nodes, order, node = graph.nodes, graph.order, graph.nodes[step]
    if node.before < 0:
        graph.firsts[node.machine] = node.after
    nodes[node.before].after, nodes[node.after].before = node.after, node.before
    node.option, node.machine, node.time = (
        option,
        graph.options[option].machine,
        graph.options[option].time,
    )
    node.before, node.after = (
        behind,
        graph.firsts[node.machine] if behind < 0 else nodes[behind].after,
    )
    if behind < 0:
        graph.firsts[node.machine] = step
    nodes[behind].after = nodes[node.after].before = step
    origin = target = node.place
    if behind >= 0 and nodes[behind].place > origin:
        target = nodes[behind].place
    elif node.after >= 0 and nodes[node.after].place < origin:
        target = nodes[node.after].place
    # All that depends on the step, in the direction of its move, goes with it.
    direction, place, taken = 1 if target > origin else -1, origin, 0
    for at in range(origin, target + direction, direction):
        each = order[at]
        one, other = nodes[each].job_after, nodes[each].after
        if direction > 0:
            one, other = nodes[each].job_before, nodes[each].before
        if each == step or nodes[one].mark or nodes[other].mark:
            nodes[each].mark, graph.path[taken], taken = 1, each, taken + 1
        else:
            order[place], nodes[each].place, place = each, place, place + direction
    for each in graph.path[:taken]:
        order[place], nodes[each].place, nodes[each].mark, place = each, place, 0, place + direction
    return _update(graph, min(origin, target), max(origin, target))


@lean_kernel
def _iterate(
    graph: _Graph, best: Records, record: int, now: int, seed: int, work: int
) -> tuple[int, int, int]:
    """Returns the value of `best`, the present value, and the iteration reached."""
    np.random.seed(seed)
    nodes, path = graph.nodes, graph.path
    value = _update(graph, 0, len(graph.order) - 1)
    while True:
        if value < record:
            record = value
            for step in range(len(best)):
                best[step].option, best[step].start = nodes[step].option, nodes[step].head
        if work <= 0:
            return record, value, now
        length, now, first = _critical_path(graph, value), now + 1, 0
        least, ties, chosen = FAR, 0, (-1, -1, -1, -1)
        work -= len(nodes)
        while first < length:
            last = first
            while last + 1 < length and nodes[path[last]].after == path[last + 1]:
                last += 1
            for source in range(first, last + 1):
                step, is_end = path[source], source in (first, last)
                own = graph.steps[step]
                for move in range(first, last + 1 + own.end_option - own.first_option):
                    option, target = nodes[step].option, min(move, last)
                    if move > last:
                        option, target = own.first_option + move - last - 1, source
                        if option == nodes[step].option:
                            continue
                        estimate, behind = _judge_transfer(graph, step, option)
                        is_tabu, work = graph.tabu[_slot(-1, option)] > now, work - 10
                    elif target in (source, source - 1) or not (is_end or target in (first, last)):
                        continue
                    else:
                        estimate, is_tabu = _judge_shift(graph, source, target, now)
                        behind = path[target] if target > source else nodes[path[target]].before
                        work -= abs(target - source)
                    if estimate < FAR:
                        # Only if all moves are tabu is one of them taken, at random.
                        estimate = FAR - 1 if is_tabu and estimate >= record else estimate
                        ties = 1 if estimate < least else ties + (estimate == least)
                        if estimate <= least and below(ties) == 0:
                            least, chosen = estimate, (source, target, option, behind)
            first = last + 1
        source, target, option, behind = chosen
        if source >= 0:
            step, until = path[source], now + TUNING.tenure + below(TUNING.tenure + 1)
            if option != nodes[step].option:
                graph.tabu[_slot(-1, nodes[step].option)] = until + length // 2
            for at in range(min(source, target), max(source, target) + 1):
                if at != source:
                    graph.tabu[_slot(step, path[at]) if at > source else _slot(path[at], step)] = (
                        until
                    )
            value = _move(graph, step, option, behind)


class TabuSearch(Improver):
    def __init__(self, problem: Problem) -> None:
        self._problem, self._tabu, self._now = problem, np.zeros(_TABU_SIZE, np.int64), 0
        self.longest_round = 3 * len(problem.arrays.steps)

    def improve(self, start: Candidate, budget: Budget) -> None:
        best, record = self._problem.placement(start), FAR
        patience = TUNING.patience * len(best)
        while not budget.over:
            graph, found_at = self._graph(best), self._now
            while not budget.over and self._now - found_at < patience:
                found, _, self._now = _iterate(
                    graph, best, record, self._now, budget.seed(), TUNING.work_per_slice
                )
                if found < record:
                    record, found_at = found, self._now
                    budget.show(self._candidate(best["option"], best["start"]))
                else:
                    budget.show(
                        self._candidate(graph.nodes["option"][:-1], graph.nodes["head"][:-1])
                    )
                budget.worked()

    def _candidate(self, options: Ints, starts: Ints) -> Candidate:
        ends = starts + self._problem.arrays.options["time"][options]
        return self._problem.timed(
            records(PLACED, len(ends), option=options, start=starts, end=ends, leaves=ends)
        )

    def _graph(self, placed: Records) -> _Graph:
        arrays, routes, goal = self._problem.arrays, self._problem.plan.routes, self._problem.goal
        own, steps, nodes = (
            arrays.options[placed["option"]],
            np.arange(len(placed)),
            records(_NODE, len(placed) + 1),
        )
        order, real = np.argsort(placed["start"], kind="stable"), nodes[:-1]
        nodes["head"][-1] = nodes["tail"][-1] = -FAR
        real["option"], real["machine"], real["time"] = (
            placed["option"],
            own["machine"],
            own["time"],
        )
        real["wait"], real["ready"] = own["min_wait"], arrays.steps["earliest"]
        real["own_tail"], real["place"] = (
            -goal.due[goal.delivery[routes.job_of_step]],
            np.argsort(order),
        )
        real["job_before"] = np.where(routes.follows, steps - 1, -1)
        real["job_after"] = np.where(np.roll(routes.follows, -1), steps + 1, -1)
        real["before"], real["after"], firsts = machine_links(
            own["machine"], placed["start"], len(arrays.machines)
        )
        return _Graph(nodes, order, firsts, arrays.steps, arrays.options, steps, self._tabu)


def warm_up() -> None:
    try_out(TabuSearch)
