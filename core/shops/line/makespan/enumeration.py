"""Proves the best schedule of a small line. The threads share what they learn."""

import numpy as np

from core.engine.arrays import FAR
from core.model.routes import Ints
from core.search.budget import SLICE
from core.search.kernel import kernel
from core.search.search import Search
from core.shops.line.makespan.branching import EXTENDING, FRAME, Answers, Stack, descend
from core.shops.line.makespan.budget import BudgetOf, LineBudget, tiny_line
from core.shops.line.makespan.guide import typical_time
from core.shops.line.makespan.pairs import Pairs, Tour, identical_jobs_of, pairs_of
from core.shops.line.makespan.tuning import PROOFS
from core.shops.line.timing import Line, line_of


def can_enumerate(times: Ints, most_jobs: int) -> bool:
    """The answers take 8 n 2^n bytes, as 32-bit ticks."""
    return len(times) <= most_jobs and 2 * times.sum() < 2**31


def enumerate_schedules(times: Ints, search: Search, budget_of: BudgetOf) -> None:
    pairs, line, count = pairs_of(times), line_of(times), len(times)
    answers = Answers(
        np.zeros((1 << count, count), np.int32), np.zeros((1 << count, count), np.int32)
    )
    budget = budget_of(0)
    for first in range(1, 1 << count, PROOFS.sets_per_slice):
        if budget.over:
            return
        end = min(1 << count, first + PROOFS.sets_per_slice)
        _first_answers(pairs, line, answers, first, end)
        budget.worked((end - first) * count * 20)
    search.raise_bound(answers.needed[-1].min())
    search.in_threads(lambda thread: _descend(times, pairs, answers, budget_of(thread), thread))


def _descend(times: Ints, pairs: Pairs, answers: Answers, budget: LineBudget, thread: int) -> None:
    """Each thread searches the whole tree in its own order, so the first to end has the proof."""
    search, count = budget.search, len(times)
    stack = _stack(times, pairs)
    if thread:
        stack.bias[:] = budget.random.integers(1 + int(2 * typical_time(times)), size=count)
    top = 0
    while top >= 0 and not budget.over:
        top, makespan = descend(pairs, answers, stack, top, budget.best.value - 1)
        if makespan:
            budget.show(budget.candidate(Tour(stack.jobs, stack.releases[top]).by_job(), makespan))
        budget.worked(SLICE)
    if top < 0:
        search.raise_bound(budget.best.value)


def _stack(times: Ints, pairs: Pairs) -> Stack:
    count = len(times)
    # A path has a frame for each job and each question, and resolves no span twice.
    depth = 2 * count + len(pairs.spans) + 2
    frames = np.zeros(depth, FRAME)
    frames["state"][0], frames["least_miss"][0] = EXTENDING, FAR
    frames["left"][0] = frames["untried"][0] = (1 << count) - 1
    blockers = np.zeros(count, np.int64)
    for job, following in enumerate(identical_jobs_of(times).following):
        if following >= 0:
            blockers[following] = 1 << job
    releases = np.zeros((depth, count + 2), np.int64)
    jobs = np.full(count + 2, count, np.int64)
    return Stack(frames, releases, jobs, blockers, np.zeros(count, np.int64))


@kernel
def _first_answers(pairs: Pairs, line: Line, answers: Answers, first: int, end: int) -> None:
    """Held and Karp's shortest paths over the least gaps, and the load of the busiest machine."""
    count = len(line.totals)
    members = np.empty(count, np.int64)
    for jobs in range(first, end):
        size = 0
        for job in range(count):
            members[size] = job
            size += jobs >> job & 1
        busiest = _busiest(line, members[:size])
        for job in members[:size]:
            rest = jobs ^ 1 << job
            shortest = FAR if rest else 0
            for other in members[:size]:
                if other != job:
                    shortest = min(shortest, pairs.least[job, other] + answers.needed[rest, other])
            answers.needed[jobs, job] = max(shortest, line.totals[job], busiest)


@kernel
def _busiest(line: Line, jobs: Ints) -> int:
    bound = 0
    for machine in range(line.enters.shape[1]):
        head, load, tail = FAR, 0, FAR
        for job in jobs:
            enters, leaves = line.enters[job, machine], line.leaves[job, machine]
            head, tail = min(head, enters), min(tail, line.totals[job] - leaves)
            load += max(0, leaves - enters)
        if load:
            bound = max(bound, head + load + tail)
    return bound


def warm_up() -> None:
    times, budget_of = tiny_line()
    budget = budget_of(0)
    budget.show(budget.candidate_of(Tour.timed(pairs_of(times), np.arange(len(times)))))
    enumerate_schedules(times, budget.search, budget_of)
