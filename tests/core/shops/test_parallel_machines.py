"""The examples and experiments of the shops with parallel machines."""

import pytest

from core.sheets.reading import read_plan
from core.shops.catalog import EXPERIMENTS, shop_named
from core.shops.orders.experiment import single_machine_bound
from core.solve import solve
from resources import EXAMPLES
from tests.shops import orders, searched


@pytest.mark.parametrize("name", ["two-stage line", "graded machines", "customer orders"])
def test_the_example_shows_a_gain_and_no_method_beats_auto(name):
    shop = shop_named(name)
    plan = read_plan(EXAMPLES / shop.examples[0].file)
    auto = searched(plan, 10)
    others = [each.name for each in shop.methods if not each.time_limit and not each.unfit(plan)]
    assert plan.shop == name
    assert auto.value <= min(solve(plan, method).value for method in others) < auto.baseline


@pytest.mark.parametrize("name", ["two-stage", "graded", "orders-makespan", "orders-lateness"])
def test_an_experiment_measures_all_that_its_paper_printed(name):
    experiment = EXPERIMENTS[name].load()()
    cell = experiment.cells[0]
    measures = experiment.trial(0, **cell.parameters)
    assert set(cell.printed) < set(measures)
    assert min(measures.values()) >= 0


def test_the_single_machine_bound_spreads_orders_by_due_date():
    assert single_machine_bound(orders([[6, 3], [3]], [3], "max-lateness", due=[2, 1])) == 2
