"""Annealing by taking a few jobs out of the machines' orders and putting each back at its best.

This suits jobs that may wait little, or only on their machines, where hardly any small move is
feasible. With the orders fixed, earliest times are longest paths, and a positive cycle means that
there is no schedule. A job begins ahead of all others. Wherever one of its steps then lies on such
a cycle, or on too long a path, it goes behind the next step on its machine. So one sweep meets all
its best places (Gröflin and Klinkert).
"""

from typing import NamedTuple

import numpy as np

from core.engine.arrays import FAR, PLACED, Records, record_type, records
from core.engine.portfolio import Improver, try_out
from core.engine.timelines import machine_links
from core.engine.timetable import Problem
from core.model.routes import UNLIMITED, Ints
from core.search.annealing import Cooling, anneal
from core.search.budget import Budget
from core.search.kernel import as_int, lean_inline_kernel, lean_kernel
from core.search.random_draws import below, tolerance
from core.search.search import Candidate


class Tuning(NamedTuple):
    work_per_slice: int = 300_000
    most_removed: int = 4
    # In typical times of a step.
    hot: float = 0.5
    cold: float = 0.1
    noise: float = 0.5


TUNING = Tuning()

# The job's next step starts from `least` to `most` after this one. It lets go of this one's machine
# `hold` before it starts, if not at the end of the work. `least` is 0 for a job's last step.
# `head` is the earliest start, `pushed` the same with the job that is being inserted, and `tail`
# the longest path from the start on. A missing neighbour is -1, which is a spare row.
_NODE = record_type(
    "machine time least most hold ready own_tail before after head tail pushed origin is_queued "
    "is_out behind ahead best_behind"
)


class _Graph(NamedTuple):
    """`order` has the steps by their last known start. `queue` is a ring, and `log` scratch."""

    nodes: Records
    firsts: Ints
    first_steps: Ints
    order: Ints
    queue: Ints
    log: Ints


@lean_inline_kernel
def _raise(graph: _Graph, step: int, time: int, end: int, backward: bool) -> int:
    node = graph.nodes[step]
    if time <= (node.tail if backward else node.head) or step < 0:
        return end
    if backward:
        node.tail = time
    else:
        node.head = time
    if node.is_queued:
        return end
    node.is_queued, graph.queue[end & (len(graph.queue) - 1)] = 1, step
    return end + 1


@lean_kernel
def _longest_paths(graph: _Graph, backward: np.bool_) -> int:
    """All heads or all tails of the jobs that are in. Returns the work done."""
    nodes, begin, end = graph.nodes, 0, 0
    for at in range(len(graph.order)):
        step = graph.order[len(graph.order) - 1 - at if backward else at]
        if not nodes[step].is_out:
            if backward:
                nodes[step].tail = nodes[step].own_tail
            else:
                nodes[step].head = nodes[step].ready
            nodes[step].is_queued, graph.queue[end], end = 1, step, end + 1
    while begin < end:
        step, begin = graph.queue[begin & (len(graph.queue) - 1)], begin + 1
        node, earlier = nodes[step], nodes[step - 1]
        node.is_queued = 0
        if backward:
            before = nodes[node.before]
            end = _raise(graph, node.before, node.tail + before.time, end, True)
            end = _raise(graph, node.before + 1, node.tail - before.hold, end, True)
            end = _raise(graph, step + 1, node.tail - node.most, end, True)
            if earlier.least:
                end = _raise(graph, step - 1, node.tail + earlier.least, end, True)
        else:
            end = _raise(graph, node.after, node.head + node.time, end, False)
            end = _raise(graph, earlier.after, node.head - earlier.hold, end, False)
            end = _raise(graph, step - 1, node.head - earlier.most, end, False)
            if node.least:
                end = _raise(graph, step + 1, node.head + node.least, end, False)
    return end


@lean_inline_kernel
def _leaves(nodes: Records, step: int) -> int:
    node = nodes[step]
    return max(node.pushed + node.time, nodes[step + 1].pushed - node.hold)


@lean_inline_kernel
def _settle_job(nodes: Records, first: int, end: int) -> None:
    for step in range(first + 1, end):
        nodes[step].pushed = max(nodes[step].pushed, nodes[step - 1].pushed + nodes[step - 1].least)
    for step in range(end - 2, first - 1, -1):
        nodes[step].pushed = max(nodes[step].pushed, nodes[step + 1].pushed - nodes[step].most)


@lean_inline_kernel
def _push(graph: _Graph, step: int, time: int, origin: int, logged: int) -> int:
    node = graph.nodes[step]
    if step < 0 or time <= node.pushed:
        return logged
    node.pushed, node.origin = time, origin
    if node.is_queued:
        return logged
    node.is_queued, graph.log[logged] = 1, step
    return logged + 1


@lean_kernel
def _first_conflict(graph: _Graph, first: int, end: int, limit: int) -> tuple[int, int]:
    """Delay the others for the job. Returns a step that must fall back or -1, and the work."""
    nodes, done, logged, conflict = graph.nodes, 0, 0, -1
    for step in range(first, end):
        logged = _push(graph, nodes[step].ahead, _leaves(nodes, step), step, logged)
    while done < logged and conflict < 0:
        step, done = graph.log[done], done + 1
        node, earlier = nodes[step], nodes[step - 1]
        origin, node.is_queued = node.origin, 0
        if node.pushed + node.tail > limit or logged + 2 * (end - first) + 4 > len(graph.log):
            conflict = origin
            break
        for each in range(step - (earlier.least > 0), step + 1):
            # `behind` of another job's step is the inserted step that follows it.
            own = nodes[each].behind
            if own >= 0 and _leaves(nodes, each) > nodes[own].pushed:
                left = _leaves(nodes, origin)
                nodes[own].pushed = _leaves(nodes, each)
                _settle_job(nodes, first, end)
                conflict = origin if _leaves(nodes, origin) > left else conflict
                for mine in range(first, end):
                    logged = _push(graph, nodes[mine].ahead, _leaves(nodes, mine), mine, logged)
        logged = _push(graph, node.after, node.pushed + node.time, origin, logged)
        logged = _push(graph, earlier.after, node.pushed - earlier.hold, origin, logged)
        logged = _push(graph, step - 1, node.pushed - earlier.most, origin, logged)
        if node.least:
            logged = _push(graph, step + 1, node.pushed + node.least, origin, logged)
    for step in graph.log[:logged]:
        nodes[step].pushed, nodes[step].is_queued = nodes[step].head, 0
    return conflict, logged + end - first


@lean_inline_kernel
def _fall_behind(nodes: Records, step: int) -> None:
    node = nodes[step]
    nodes[node.behind].behind, node.behind = -1, node.ahead
    node.ahead, nodes[node.behind].behind = nodes[node.behind].after, step
    node.head = max(node.head, _leaves(nodes, node.behind))


@lean_kernel
def _insert(graph: _Graph, job: int, limit: int, noise: float, elsewhere: bool) -> tuple[bool, int]:
    """Link the job in where the longest path through it is least, give or take some noise.

    Returns whether any place keeps that path within the limit, and the work done.
    """
    nodes, first, end = graph.nodes, graph.first_steps[job], graph.first_steps[job + 1]
    for step in range(len(nodes) - 1):
        nodes[step].pushed, nodes[step].behind = nodes[step].head, -1
    for step in range(first, end):
        nodes[step].ahead, nodes[step].head = graph.firsts[nodes[step].machine], nodes[step].ready
    least, work = np.inf, len(nodes)
    while True:
        for step in range(first, end):
            nodes[step].pushed = nodes[step].head
        _settle_job(nodes, first, end)
        has_moved, work = False, work + end - first
        if nodes[end - 1].pushed + nodes[end - 1].own_tail > limit:
            break
        for step in range(first, end):
            while _leaves(nodes, step) + nodes[nodes[step].ahead].tail > limit:
                _fall_behind(nodes, step)
                has_moved = True
        if has_moved:
            continue
        conflict, spent = _first_conflict(graph, first, end, limit)
        work += spent
        if conflict < 0:
            longest, is_same = -FAR, elsewhere
            for step in range(first, end):
                is_same &= nodes[step].behind == nodes[step].before
                length = _leaves(nodes, step) + nodes[nodes[step].ahead].tail
                if nodes[step].ahead >= 0 and length > longest:
                    longest, conflict = length, step
            longest = max(longest, nodes[end - 1].pushed + nodes[end - 1].own_tail)
            cost = longest + noise * np.random.random()
            if longest <= limit and cost < least and not is_same:
                least, limit = cost, min(limit, int(cost))
                for step in range(first, end):
                    nodes[step].best_behind = nodes[step].behind
            if conflict < 0:
                break
        _fall_behind(nodes, conflict)
    if least < np.inf:
        for step in range(first, end):
            _link(graph, step, nodes[step].best_behind)
    return least < np.inf, work


@lean_inline_kernel
def _link(graph: _Graph, step: int, before: int) -> None:
    nodes, node = graph.nodes, graph.nodes[step]
    node.before, node.is_out = before, 0
    if before < 0:
        node.after, graph.firsts[node.machine] = graph.firsts[node.machine], step
    else:
        node.after, nodes[before].after = nodes[before].after, step
    if node.after >= 0:
        nodes[node.after].before = step


@lean_inline_kernel
def _unlink(graph: _Graph, step: int) -> None:
    nodes, node = graph.nodes, graph.nodes[step]
    node.is_out = 1
    if node.before < 0:
        graph.firsts[node.machine] = node.after
    else:
        nodes[node.before].after = node.after
    if node.after >= 0:
        nodes[node.after].before = node.before


@lean_inline_kernel
def _value(graph: _Graph, starts: Ints) -> int:
    """Also notes the heads as the `starts`, and sorts the order by them."""
    nodes, order, value = graph.nodes, graph.order, -FAR
    for step in range(len(order)):
        starts[step], value = nodes[step].head, max(value, nodes[step].head + nodes[step].own_tail)
    for place in range(1, len(order)):
        step, at = order[place], place
        while at > 0 and starts[order[at - 1]] > starts[step]:
            order[at], at = order[at - 1], at - 1
        order[at] = step
    return value


@lean_kernel
def _reinsert(
    graph: _Graph, jobs: Ints, starts: Ints, best: Ints, record: int, temperature: float,
    noise: float, seed: int, work: int,
) -> int:  # fmt: skip
    """`jobs` has each step's, and then room for those removed. Returns the value of `best`."""
    np.random.seed(seed)
    nodes, order, removed = graph.nodes, graph.order, jobs[len(graph.order) :]
    _longest_paths(graph, np.bool_(False))
    value = _value(graph, starts)
    while True:
        if value < record:
            record = value
            for step in range(len(starts)):
                best[step] = starts[step]
        if work <= 0:
            return record
        # Jobs that are in the shop together, and sometimes one from any other time.
        limit, centre, count = value + int(tolerance(temperature)), below(len(order)), 0
        for _ in range(1 + below(TUNING.most_removed)):
            near = centre + below(4 * len(graph.firsts)) - 2 * len(graph.firsts)
            job = jobs[order[near % len(order) if below(4) else below(len(order))]]
            if not nodes[graph.first_steps[job]].is_out:
                removed[count], count = job, count + 1
                for step in range(graph.first_steps[job], graph.first_steps[job + 1]):
                    _unlink(graph, step)
        fits = True
        for job in removed[:count]:
            if fits:
                work -= _longest_paths(graph, np.bool_(False)) + _longest_paths(
                    graph, np.bool_(True)
                )
                fits, spent = _insert(graph, job, limit, noise, count == 1)
                work -= spent
        if fits:
            work -= _longest_paths(graph, np.bool_(False)) + len(order)
            value = _value(graph, starts)
        else:
            for machine in range(len(graph.firsts)):
                graph.firsts[machine] = -1
            for place in range(len(order) - 1, -1, -1):
                _link(graph, order[place], as_int(-1))


class JobInsertion(Improver):
    def __init__(self, problem: Problem) -> None:
        self._problem, options = problem, problem.arrays.options
        goes_on, later = np.roll(problem.plan.routes.follows, -1), np.roll(options, -1)
        due = problem.goal.due[problem.goal.delivery[problem.plan.routes.job_of_step]]
        self._nodes = nodes = records(_NODE, len(options) + 1)
        nodes["hold"] = nodes["most"] = 2 * FAR
        nodes["before"] = nodes["after"] = nodes["behind"] = -1
        nodes["tail"] = nodes["pushed"] = -FAR
        real, is_tied = nodes[:-1], goes_on & (later["max_wait"] < UNLIMITED)
        real["machine"], real["time"] = options["machine"], options["time"]
        real["ready"], real["own_tail"] = problem.arrays.steps["earliest"], options["time"] - due
        real["least"] = (options["time"] + later["min_wait"]) * goes_on
        real["most"][is_tied] = (
            np.maximum(options["time"], options["max_stay"]) + later["max_wait"]
        )[is_tied]
        holds = is_tied & (options["max_stay"] > 0)
        real["hold"][holds] = later["max_wait"][holds]
        self.longest_round = len(problem.jobs) ** 2 * len(options) // 300

    def improve(self, start: Candidate, budget: Budget) -> None:
        plan, nodes, record = self._problem.plan, self._nodes, FAR
        starts = self._problem.placement(start)["start"].copy()
        links = machine_links(nodes["machine"][:-1], starts, len(plan.machines))
        nodes["before"][:-1], nodes["after"][:-1], firsts = links
        queue, log = np.zeros((2, 4 << len(starts).bit_length()), np.int64)
        graph = _Graph(nodes, firsts, plan.routes.first_step, np.argsort(starts), queue, log)
        jobs = np.append(plan.routes.job_of_step, np.zeros(TUNING.most_removed, np.int64))
        best, typical = starts.copy(), float(nodes["time"].mean())

        def sweep(temperature: float) -> Candidate:
            nonlocal record
            noise, work = TUNING.noise * typical, TUNING.work_per_slice
            found = _reinsert(
                graph, jobs, starts, best, record, temperature, noise, budget.seed(), work
            )
            shown, record = best if found < record else starts, found
            return self._candidate(shown)

        anneal(budget, Cooling.of(TUNING.hot * typical, TUNING.cold * typical), sweep)

    def _candidate(self, starts: Ints) -> Candidate:
        ends = starts + self._nodes["time"][:-1]
        leaves = np.maximum(ends, np.roll(starts, -1) - self._nodes["hold"][:-1])
        options = np.arange(len(starts))
        return self._problem.timed(
            records(PLACED, len(ends), option=options, start=starts, end=ends, leaves=leaves)
        )


def warm_up() -> None:
    try_out(JobInsertion)
