import pytest

from core.answers.new_order import OrderForm, promised_due
from core.answers.offers import promise
from core.errors import InputError
from core.model.checker import check, completions
from core.shops.catalog import SHOPS
from core.tables.draft import Header, Role
from tests.core.answers.shops import QUICK, as_listed, overloaded


def enquiry_like_the_first(draft, typed=()):
    present = as_listed(draft)
    form = OrderForm(draft, present.plan)
    rows = form.like(form.orders[0])
    shared = {each: rows[0].get(each, "") for each in form.shared}
    shared |= {form.shared[0]: form.free_name, **dict(typed)}
    rows = [{each: row.get(each, "") for each in form.by_row} for row in rows]
    return present, form.enquiry(present.schedule, shared, rows)


@pytest.mark.parametrize("shop", SHOPS)
def test_an_order_is_promised_in_every_shop(shop):
    present, asked = enquiry_like_the_first(overloaded(shop))
    plan = asked.plan
    assert plan.deliveries[asked.delivery].name == "New 1"
    assert plan.jobs[: len(present.plan.jobs)] == present.plan.jobs
    unmoved, harmless = promise(plan, asked.schedule, asked.delivery, settings=QUICK)
    old = completions(present.plan, present.schedule)
    assert completions(plan, unmoved.schedule) == [*old, unmoved.finish]
    assert not check(plan, harmless.schedule)
    ends = completions(plan, harmless.schedule)
    for order, before, after in zip(present.plan.deliveries, old, ends, strict=False):
        assert order.due is None or after <= max(order.due, before)
    assert ends[-1] == harmless.finish <= unmoved.finish


def test_a_product_on_a_machine_that_stood_idle_moves_nothing():
    routes = "Product,Step,Machine,Time | Q,1,W,7.25 | P0,1,X,30 | P1,1,Y,20"
    draft = overloaded("job shop", routes=routes)
    present, asked = enquiry_like_the_first(draft, {Header("Product"): "Q"})

    def named(plan, schedule):
        return [(plan.machines[it.machine], plan.clock.units(it.start)) for it in schedule]

    assert named(asked.plan, asked.schedule) == named(present.plan, present.schedule)
    offer = promise(asked.plan, asked.schedule, asked.delivery, settings=None).unmoved
    assert (asked.plan.clock.units(offer.finish), offer.is_soonest) == (7.25, True)


@pytest.mark.parametrize(
    ("shop", "header", "text"),
    [
        ("no-wait line", Header("Job"), "j1"),
        ("no-wait line", Header("Job"), " "),
        ("no-wait line", Header("M2", Role.MACHINE), "soon"),
        ("no-wait line", Header("Due"), "31 February"),
        ("customer orders", Header("Due"), "whenever"),
        ("job shop", Header("Product"), "P9"),
        ("job shop", Header("Qty"), "-3"),
    ],
)
def test_a_fault_names_its_field(shop, header, text):
    with pytest.raises(InputError) as caught:
        enquiry_like_the_first(overloaded(shop), {header: text})
    assert [each.place for each in caught.value.faults] == [header.name]


def test_a_finish_at_midnight_is_promised_for_the_day_that_ends():
    plan = as_listed(overloaded("no-wait line")).plan
    midnight = plan.clock.ticks(24 * 60)
    assert promised_due(plan, midnight) == "2027-03-01"
    assert promised_due(plan, midnight + 1) == "2027-03-02"
