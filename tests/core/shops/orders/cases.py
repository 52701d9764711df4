"""Tiny plans of customer orders, and their optimum by brute force."""

import random
from itertools import permutations, product

from tests.shops import orders

OBJECTIVES = ("makespan", "max-lateness", "total-completion")


def tiny(seed, objective, machines=None, most_tasks=7):
    draw = random.Random(seed)
    machines = machines or draw.choice([[1], [2], [2], [3], [2, 1], [2, 2], [1, 3]])
    top, count = draw.choice([2, 9, 50]), draw.randint(1, 4)
    jobs = [[] for _ in range(count)]
    for task in range(draw.randint(count, most_tasks)):
        order = task if task < count else draw.randrange(count)
        jobs[order].append((draw.randint(1, top), draw.randrange(len(machines))))
    due = [draw.randint(0, 2 * top) for _ in jobs]
    due[1:] = [None if draw.random() < 0.15 else each for each in due[1:]]
    weights = [draw.choice([0.5, 1, 1, 2, 5]) for _ in jobs]
    transports = [draw.choice([0, draw.randint(0, top)]) for _ in machines]
    return orders(jobs, machines, objective, due, weights, transports)


def tasks_of(plan):
    """Each task's job, and its time by machine."""
    return [(job, step) for job in range(len(plan.jobs)) for step in plan.steps(job)]


def brute_force(plan):
    """Every machine for every task, with the machines working in every sequence of the orders."""
    order_of = {job: order for order, each in enumerate(plan.deliveries) for job in each.jobs}
    steps = tasks_of(plan)
    choices = list(product(*(step for _, step in steps)))
    values = []
    for ranks in permutations(range(len(plan.deliveries))):
        tasks = sorted(enumerate(steps), key=lambda task: ranks[order_of[task[1][0]]])
        for machines in choices:
            free, done = [0] * len(plan.machines), [0] * len(plan.deliveries)
            for index, (job, step) in tasks:
                free[machines[index]] += step[machines[index]]
                arrival = free[machines[index]] + plan.transport(machines[index])
                done[order_of[job]] = max(done[order_of[job]], arrival)
            values.append(_value(plan, done))
        if plan.objective == "makespan":
            break
    return min(values)


def _value(plan, done):
    ends = list(zip(plan.deliveries, done, strict=True))
    if plan.objective == "total-completion":
        return sum(order.weight * end for order, end in ends)
    if plan.objective == "max-lateness":
        return max(end - order.due for order, end in ends if order.due is not None)
    return max(done)
