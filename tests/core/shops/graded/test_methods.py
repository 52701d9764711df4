import random
from itertools import accumulate, product

import numpy as np
import pytest
from ortools.graph.python.min_cost_flow import SimpleMinCostFlow

from core.errors import InputError
from core.shops.graded.bounds import lower_bound
from core.shops.graded.generate import random_graded
from core.solve import solve
from tests.shops import graded, searched, values


def times_and_machines(plan):
    steps = [step for job in range(len(plan.jobs)) for step in plan.steps(job)]
    return [(min(step.values()), set(step)) for step in steps]


def brute_force(plan):
    jobs = sorted(times_and_machines(plan), key=lambda job: job[0])

    def total(machines):
        queues = {machine: [] for machine in machines}
        for (time, _), machine in zip(jobs, machines, strict=True):
            queues[machine].append(time)
        return sum(sum(accumulate(queue)) for queue in queues.values())

    return min(map(total, product(*(allowed for _, allowed in jobs))))


def by_flow(plan):
    """The assignment with every arc, solved by a library."""
    count, flow = len(plan.jobs), SimpleMinCostFlow()
    sink = count * (len(plan.machines) + 1)
    for job, (time, allowed) in enumerate(times_and_machines(plan)):
        flow.set_node_supply(job, 1)
        for machine, position in product(allowed, range(count)):
            slot, cost = count * (machine + 1) + position, time * (position + 1)
            flow.add_arc_with_capacity_and_unit_cost(job, slot, 1, cost)
    for slot in range(count, sink):
        flow.add_arc_with_capacity_and_unit_cost(slot, sink, 1, 0)
    flow.set_node_supply(sink, -count)
    assert flow.solve() == flow.OPTIMAL
    return flow.optimal_cost()


def random_plan(draw, jobs, groups, machines):
    top, shares = draw.choice([1, 3, 10, 500]), [draw.random() for _ in groups]
    chosen = draw.choices(groups, shares, k=jobs)
    return graded([(draw.randint(1, top), group) for group in chosen], machines)


def any_groups(draw, machines):
    return [draw.sample(range(machines), draw.randint(1, machines)) for _ in range(6)]


@pytest.mark.parametrize("seed", range(60))
def test_the_exact_methods_equal_brute_force(seed):
    draw = random.Random(seed)
    machines = draw.randint(1, 4)
    plan = random_plan(draw, draw.randint(1, 7), any_groups(draw, machines), machines)
    optimum = brute_force(plan)
    assert lower_bound(plan) <= optimum
    for method in ("auto", "exact", "assignment"):
        result = solve(plan, method)
        assert result.value == result.lower_bound == optimum


@pytest.mark.parametrize("seed", range(30))
def test_the_sparse_assignment_equals_the_full_one(seed):
    draw = random.Random(seed)
    machines = draw.randint(2, 7)
    plan = random_plan(draw, 50, any_groups(draw, machines), machines)
    assert lower_bound(plan) <= solve(plan, "assignment").value == by_flow(plan)


@pytest.mark.parametrize("seed", range(40))
def test_levels_is_optimal_for_two_grades(seed):
    draw = random.Random(seed)
    high, low = draw.randint(1, 3), draw.randint(1, 3)
    plan = random_plan(draw, draw.randint(1, 40), [range(high), range(high + low)], high + low)
    assert solve(plan, "levels").value == solve(plan, "assignment").value


@pytest.mark.parametrize("seed", range(40))
def test_levels_is_close_to_the_optimum_for_two_classes(seed):
    draw = random.Random(seed)
    split, machines = draw.randint(1, 3), draw.randint(4, 6)
    groups = [range(split), range(split, machines), range(machines)]
    plan = random_plan(draw, draw.randint(1, 40), groups, machines)
    assert 1 <= solve(plan, "levels").value / solve(plan, "assignment").value < 1.05


def test_repairing_one_class_after_the_other_can_miss_the_optimum():
    only_a, only_b = [(time, [0]) for time in (2, 3, 8, 12)], [(time, [1]) for time in (2, 20, 20)]
    plan = graded([*only_a, *only_b, (5, [0, 1])], 2)
    assert (solve(plan, "levels").value, brute_force(plan)) == (131, 128)


@pytest.mark.parametrize("seed", range(40))
def test_levels_keeps_every_job_within_its_grade(seed):
    draw = random.Random(seed)
    shuffled = draw.sample(range(8), 8)
    groups = [shuffled[:size] for size in draw.sample(range(1, 9), draw.randint(3, 5))]
    plan = random_plan(draw, draw.randint(1, 60), groups, 8)
    result = solve(plan, "levels")
    assert all(each.machine in plan.steps(each.job)[0] for each in result.schedule)
    assert 1 <= result.value / solve(plan).value < 1.05


def test_repairs_can_push_many_high_jobs_ahead_of_the_first_column():
    high = [(time, [0]) for time in (26, 145, 181, 200, 543)]
    plan = graded(high + [(time, [0, 1]) for time in (588, 589, 657, 704, 879, 938)], 2)
    assert solve(plan, "levels").value == brute_force(plan)


def test_repairing_grade_by_grade_can_miss_the_optimum():
    jobs = [(1, [0]), (1, [0]), (1, [0, 1, 2]), (3, [0, 1]), (5, [0, 1])]
    assert values(graded(jobs, 3), "levels", "assignment", "auto") == [15, 14, 14]


def test_levels_refuses_overlapping_sets_of_machines():
    with pytest.raises(InputError, match="grades, or two classes"):
        solve(graded([(1, [0, 1]), (1, [1, 2])], 3), "levels")


@pytest.mark.parametrize("method", ["auto", "levels", "assignment"])
def test_a_large_plan_stopped_at_once_still_gets_a_schedule(method):
    plan = random_graded([2000, 1000, 500], [1, 2, 3], seed=0)
    stopped = solve(plan, method, stop=lambda: True)
    assert stopped.iterations <= 1
    assert np.unique(stopped.schedule.job).size == 3500


def test_the_assignment_reports_its_steps_on_a_large_plan():
    plan, seen = random_graded([2000, 1000, 500], [1, 2, 3], seed=0), []
    result = searched(plan, 10_000, "assignment", on_progress=seen.append)
    assert result.optimal
    assert len(seen) > 1
    assert seen[0].current.value >= result.value == values(plan, "auto")[0]
