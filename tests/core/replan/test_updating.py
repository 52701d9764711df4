from dataclasses import replace
from datetime import datetime, timedelta
from itertools import product

import pytest

from core.errors import InputError
from core.model.checker import check
from core.model.schedule import Schedule
from core.replan.changes import ChangeKind, carried_over, change_list
from core.replan.runs import Run
from core.replan.updating.update import Fate, next_start, updated
from core.sheets.book import book_from_text, read_book
from core.sheets.choices import Choices
from core.sheets.order_list import read_order_list, rules_lost_by_opening
from core.sheets.reading import read_draft
from core.shops.catalog import SHOPS, build_plan
from core.solve import time_sequence
from core.tables.draft import Header, Role
from resources import EXAMPLES
from tests.drafts import MONDAY, shop_draft
from tests.files import write_xlsx
from tests.week import START, WEEK_52, WEEK_53, week_draft

NEXT_WEEK = START + timedelta(weeks=1)
JOBS = "Job,M1,M2 | A,30,60 | B,20,40 | C,10,10"
ROUTES = (
    "Product,Step,Machine,Time per piece,Max wait"
    " | Lid,10,Saw,2, | Lid,20,Drill,1,any | Box,10,Drill,3,"
)
MACHINES = "Machine | P | Q"


def line(jobs=JOBS, start=MONDAY, **tables):
    return shop_draft("no-wait line", start=start, jobs=jobs, **tables)


def plant(jobs="Job,Product,Qty | S1,Lid,10 | S2,Box,5", **tables):
    return shop_draft("job shop", start=MONDAY, jobs=jobs, routes=ROUTES, **tables)


def read(draft, text, **choices):
    return read_order_list(draft, book_from_text(text.replace(" | ", "\n")), Choices(**choices))


def update(draft, text, *more, **options):
    return updated(draft, read(draft, text).checked_draft(), *more, **options)


def fates(outcome):
    return {entry.job: entry.fate for entry in outcome.entries}


def details(outcome, job):
    return next(entry.details for entry in outcome.entries if entry.job == job)


def cells(outcome, column, table="Jobs"):
    return outcome.draft.table(table).cells(column)


def in_order(draft):
    plan = build_plan(draft)
    result = time_sequence(plan, plan.jobs)
    return Run("", draft, plan, result.schedule, result)


def after(minutes):
    return MONDAY + timedelta(minutes=minutes)


def test_jobs_are_matched_by_name():
    outcome = update(line(), "Job,M1,M2 | D,5,5 | C,10,10 | A,30,75")
    assert fates(outcome) == {"A": Fate.CHANGED, "D": Fate.NEW, "B": Fate.GONE, "C": Fate.SAME}
    assert details(outcome, "A") == "M2: 60 → 75"
    assert outcome.summary == "New: 1. Changed: 1. Gone: 1. Unchanged: 1."
    assert build_plan(outcome.draft) == build_plan(line("Job,M1,M2 | D,5,5 | C,10,10 | A,30,75"))


def test_another_spelling_is_the_same_job_and_the_same_time():
    draft = line("Job,M1,M2 | 007,90,5 | ab,1,1")
    outcome = update(draft, "Job,m1,M2 | 7,1.5 h,5 | AB,1,1")
    assert fates(outcome) == {"007": Fate.SAME, "ab": Fate.SAME}


def test_two_spellings_in_the_list_stay_two_jobs():
    outcome = update(line("Job,M1,M2 | 007,9,5"), "Job,M1,M2 | 7,1,1 | 007,9,5")
    assert fates(outcome) == {"7": Fate.NEW, "007": Fate.SAME}


def test_what_the_list_does_not_say_stays():
    draft = line("Job,M1,M2,Weight,Pinned start,#Note | A,30,60,3,100,fragile | B,20,40,,300,")
    outcome = update(draft, "Job,M1,M2 | N,1,1 | A,30,60")
    plan = build_plan(outcome.draft)
    assert plan.pins == (None, 100)
    assert [each.weight for each in plan.deliveries] == [1, 3]
    assert plan.notes[0].texts == ("", "fragile")
    assert "Weight, Note" in outcome.remarks[0]
    assert "pin" in details(outcome, "B")


def test_an_empty_cell_of_a_given_column_clears_the_old_one():
    draft = line("Job,M1,M2,Due | A,30,60,100 | B,20,40,200")
    outcome = update(draft, "Job,M1,M2,Due | A,30,,100 | B,20,40,")
    assert [details(outcome, job) for job in "AB"] == ["M2: 60 → empty", "Due: 200 → empty"]


def test_the_line_keeps_its_order_and_takes_in_a_new_machine():
    draft = line("Job,M1,M2,M3 | A,1,2,3")
    listed = line("Job,M2,M9,M1 | A,2,9,1")
    outcome = updated(draft, listed)
    assert build_plan(outcome.draft).machines == ("M1", "M2", "M9", "M3")
    assert [dict(step) for step in build_plan(outcome.draft).steps(0)] == [{0: 1}, {1: 2}, {2: 9}]
    assert all(map(str.__contains__, outcome.remarks, ("M9", "M3", "another order")))


@pytest.mark.parametrize(
    ("unit", "text", "seconds"),
    [
        ("minutes", "Job,M1 (h),M2 (h) | A,1.5,2", [5400, 7200]),
        ("hours", "Job,M1 (min),M2 (min) | A,20,90", [1200, 5400]),
        ("hours", "Job,M1,M2 | A,1,2", [3600, 7200]),
    ],
)
def test_times_keep_their_length_in_the_plans_unit(unit, text, seconds):
    plan = build_plan(update(replace(line(), unit=unit), text).draft)
    assert plan.clock.unit == unit
    ticks = [next(iter(step.values())) for step in plan.steps(0)]
    assert [plan.clock.moment(each) - MONDAY for each in ticks] == [
        timedelta(seconds=each) for each in seconds
    ]


def test_running_work_stays_and_finished_work_goes():
    draft = line(progress="Job,Actual start,Status | A,,done | B,95,", replanning="Now | 100")
    outcome = update(draft, "Job,M1,M2 | D,5,5")
    assert fates(outcome) == {"B": Fate.RUNNING, "D": Fate.NEW, "A": Fate.GONE, "C": Fate.GONE}
    plan = build_plan(outcome.draft)
    assert (plan.jobs, plan.pinned_start(1), plan.now) == (("D", "B"), 95, 100)


def test_a_running_job_takes_a_new_date_but_not_new_times():
    draft = line(progress="Job,Actual start | B,95", replanning="Now | 100")
    outcome = update(draft, "Job,M1,M2,Due | B,1,40,500")
    plan = build_plan(outcome.draft)
    assert (dict(plan.steps(0)[0]), plan.deliveries[0].due) == ({0: 20}, 500)
    assert "Not taken from the list: M1: 20 → 1" in details(outcome, "B")


def test_a_plan_in_which_everything_is_done_takes_a_new_list():
    draft = line(progress="Job,Status | A,done | B,done | C,scrapped")
    assert build_plan(update(draft, "Job,M1,M2 | D,5,5").draft).jobs == ("D",)


def test_a_new_start_keeps_the_job_that_runs_across_it():
    draft = line()
    run = in_order(draft)  # A 0-90, B 70-130, C 120-140
    outcome = update(draft, "Job,M1,M2 | C,10,10 | D,5,5", after(100), run)
    assert fates(outcome) == {"B": Fate.RUNNING, "D": Fate.NEW, "A": Fate.GONE, "C": Fate.SAME}
    plan = build_plan(outcome.draft)
    assert [(it.start, it.end, it.machines) for it in plan.facts.values()] == [(0, 30, (1,))]
    schedule = time_sequence(plan, ["B", "C", "D"]).schedule
    assert not check(plan, schedule)
    changes = change_list(run.plan, run.schedule, plan, schedule)
    assert [(each.job, each.kind) for each in changes] == [("D", ChangeKind.NEW)]


def test_a_job_that_is_pinned_across_the_new_start_runs_on_without_a_schedule():
    draft = line("Job,M1,M2,Pinned start | A,30,60,0 | B,20,40,200")
    plan = build_plan(update(draft, "Job,M1,M2 | B,20,40", after(40)).draft)
    assert plan.jobs == ("B", "A")
    assert [(it.start, it.end) for it in plan.facts.values()] == [(0, 50)]
    assert plan.pins[0] == 160


@pytest.mark.parametrize(("repeat", "jobs"), [(True, ("A", "D")), (False, ("D",))])
def test_a_listed_job_that_should_be_over(repeat, jobs):
    draft = line()
    outcome = update(
        draft, "Job,M1,M2 | A,30,60 | D,5,5", after(500), in_order(draft), repeat=repeat
    )
    plan = build_plan(outcome.draft)
    assert (plan.jobs, plan.facts, plan.now) == (jobs, {}, 0)
    assert fates(outcome)["A"] is (Fate.AGAIN if repeat else Fate.OVER)


def test_a_job_that_was_reported_done_is_not_made_twice():
    draft = line(progress="Job,Status | A,done")
    outcome = update(draft, "Job,M1,M2 | A,30,60 | D,5,5", after(500), in_order(draft))
    assert (fates(outcome)["A"], build_plan(outcome.draft).jobs) == (Fate.OVER, ("D",))


def test_times_since_the_old_start_stay_where_they_are():
    draft = line("Job,M1,M2,Due | A,30,60,900", downtime="Machine,From,To | M1,600,11 h")
    plan = build_plan(update(draft, "Job,M1,M2 | A,30,60", after(500)).draft)
    assert (plan.deliveries[0].due, plan.calendar(0).closures) == (400, [(100, 160)])


def test_a_faulty_cell_is_placed_in_the_list():
    imported = read(line(), "M2,Job,M1 | 5,A,1 | -3,B,2 | 5,A,1")
    assert [fault.place for fault in imported.faults] == ["A3", "B4"]


def test_a_list_without_orders_is_refused():
    with pytest.raises(InputError):
        read(plant(), "Job,Product,Qty").checked_draft()


def test_a_list_for_another_shop_is_refused():
    example = SHOPS["graded machines"].examples[0]
    with pytest.raises(InputError, match="but the plan is for"):
        read_order_list(line(), read_book(EXAMPLES / example.file))


def with_colour_as_a_note():
    draft = week_draft()
    jobs = draft.table("Jobs")
    headers = [Header("Colour", Role.NOTE) if it == Header("Family") else it for it in jobs.headers]
    return replace(draft.with_table(replace(jobs, headers=tuple(headers))), family="Colour")


@pytest.mark.parametrize("roles", [{}, {"Colour": "Family"}])
@pytest.mark.parametrize("make", [week_draft, with_colour_as_a_note])
def test_next_week_is_as_if_it_had_been_set_up_anew(make, roles):
    draft = make()
    listed = read_order_list(draft, read_book(WEEK_53), Choices(roles=roles)).checked_draft()
    assert next_start(draft, listed, datetime(2027, 6, 1)) == (NEXT_WEEK, True)
    outcome = updated(draft, listed, NEXT_WEEK, in_order(draft))
    assert outcome.summary == "New: 38. Changed: 0. Gone: 40."
    jobs = read_draft(WEEK_53, Choices(start=NEXT_WEEK, roles={"Colour": "Family"})).draft
    expected = build_plan(replace(week_draft().with_table(jobs.table("Jobs")), start=NEXT_WEEK))
    plan = build_plan(outcome.draft)
    assert plan.longest_changeover == 30
    assert replace(plan, notes=()) == replace(expected, notes=())
    assert len(plan.notes) == len(expected.notes)


def test_the_same_week_again_changes_nothing_and_advises_no_new_start():
    draft = week_draft()
    listed = read_order_list(draft, read_book(WEEK_52)).checked_draft()
    assert updated(draft, listed).draft == draft
    assert next_start(draft, listed, START) == (NEXT_WEEK, False)


@pytest.mark.parametrize("shop", SHOPS.values(), ids=SHOPS)
def test_every_shop_gets_back_a_job_that_it_had_lost(shop):
    path = EXAMPLES / shop.examples[0].file
    whole = read_draft(path).draft
    listed = read_order_list(whole, read_book(path)).checked_draft()
    assert set(fates(updated(whole, listed)).values()) == {Fate.SAME}
    jobs = updated(whole, listed).draft.table("Jobs")
    fewer = updated(whole, listed.with_table(replace(jobs, rows=jobs.rows[:1]))).draft
    assert len(build_plan(fewer).deliveries) == 1
    assert build_plan(updated(fewer, listed).draft) == build_plan(whole)


@pytest.mark.parametrize("share", [0.13, 0.5])
@pytest.mark.parametrize(
    ("shop", "waiting"),
    [
        *((name, "never") for name in SHOPS),
        *product(("no-wait line", "job shop"), ("15", "on machine", "any")),
    ],
)
def test_the_rest_of_a_schedule_is_still_good_after_a_new_start(shop, waiting, share):
    draft = read_draft(EXAMPLES / SHOPS[shop].examples[0].file).draft
    draft = replace(draft, start=draft.start or MONDAY, waiting=waiting)
    run = in_order(draft)
    clock = run.plan.clock
    start = clock.moment(int(run.schedule.end.max() * share)).replace(microsecond=0)
    plan = build_plan(updated(draft, draft, start, run, repeat=False).draft)

    left = [each for each in run.schedule if clock.moment(each.end) > start]
    assert set(plan.jobs) == {run.plan.jobs[each.job] for each in left}
    begun = [each for each in left if clock.moment(each.start) < start]
    assert len(plan.facts) >= len(begun)
    old = carried_over(Schedule.of(left), run.plan, plan)
    rest = Schedule(old.job, old.machine, old.start.clip(0), old.end, leaves=old.leaves)
    assert not check(plan, rest)
    assert not change_list(run.plan, run.schedule, plan, rest)


def test_a_plants_order_list_is_read_beside_the_plans_routes():
    draft = plant()
    text = "Order No,Client,Part,Quantity,Due | S2,Ace,Box,7,2027-03-02 | S3,Bo,lid,4,2027-03-03"
    outcome = update(draft, text)
    assert fates(outcome) == {"S2": Fate.CHANGED, "S3": Fate.NEW, "S1": Fate.GONE}
    assert outcome.draft.table("Routes") == draft.table("Routes")
    plan = build_plan(outcome.draft)
    assert [[*step.values()] for job in (0, 1) for step in plan.steps(job)] == [[21], [8], [4]]


def test_an_order_without_a_quantity_is_questioned():
    imported = read(plant(), "Job,Product,Qty | S2,Box,7 | S3,Lid,")
    assert [each.position for each in imported.warnings if "one piece" in each] == [(2, 2)]


def test_a_flat_export_brings_orders_and_routes_at_once():
    text = "Order,Step,Machine,Time | X,1,Saw,4 | X,2,Drill,5 | Y,1,Saw,6 | Y,2,Drill,7"
    outcome = update(plant(), text)
    plan = build_plan(outcome.draft)
    assert (plan.jobs, [*plan.steps(1)[1].values()]) == (("X", "Y"), [7])
    assert {"Lid", "Box"} < set(cells(outcome, "Product", "Routes"))


def test_an_order_without_a_route_is_a_fault_or_is_left_out():
    text = "Job,Product,Qty | S2,Box,7 | S3,Cog,4"
    imported = read(plant(), text)
    assert imported.unrouted
    assert [fault.place for fault in imported.faults] == ["B3"]
    listed = read(plant(), text, skip_unrouted=True).checked_draft()
    assert cells(updated(plant(), listed), "Job") == ["S2"]


def test_new_routes_join_the_plans_and_keep_their_waits(tmp_path):
    path = tmp_path / "erp.xlsx"
    write_xlsx(
        path,
        Orders=[["Order", "Product", "Qty"], ["S1", "Lid", 10], ["S4", "Cog", 1], ["S5", "Box", 1]],
        Routes=[
            ["Product", "Step", "Machine", "Time"],
            *(["Lid", 10, "Saw", 7], ["Lid", 20, "Drill", 8], ["Cog", 10, "Saw", 9]),
        ],
    )
    outcome = updated(plant(), read_order_list(plant(), read_book(path)).checked_draft())
    plan = build_plan(outcome.draft)
    times = [[*step.values()] for job in range(3) for step in plan.steps(job)]
    assert times == [[7], [8], [9], [3]]
    assert cells(outcome, "Max wait", "Routes") == ["", "any", "", ""]
    assert outcome.remarks == ("The list brings new or changed routes: Lid, Cog.",)


def test_an_order_stays_while_one_of_its_loads_runs():
    draft = plant(
        'Job,Product,Qty,Load size,After | S1,Lid,10,5, | S2,Box,6,3, | S3,Box,1,,"S1, S2"',
        progress="Job,Actual start | S1/1,0",
        pins="Job,Pinned start | S2/2,300",
        replanning="Now | 5",
    )
    outcome = update(draft, "Job,Product,Qty | S3,Box,1")
    plan = build_plan(outcome.draft)
    assert (plan.jobs, plan.after[0]) == (("S3", "S1/1", "S1/2"), (1, 2))
    assert not outcome.draft.table("Pins").rows


def test_progress_follows_a_job_whose_name_another_order_now_uses():
    draft = shop_draft(
        "customer orders",
        jobs="Order,Job,Time | O1,Lid,10 | O2,Box,5",
        machines=MACHINES,
        orders="Order,Due | O1,50 | O2,60",
        progress="Job,Machine,Actual start | Lid,Q,0",
        replanning="Now | 3",
    )
    outcome = update(draft, "Order,Job,Time | O1,Lid,10 | O3,Lid,4")
    plan = build_plan(outcome.draft)
    assert (plan.jobs, plan.is_released(0)) == (("O1/Lid", "O3/Lid"), True)
    assert [each.due for each in plan.deliveries] == [50, None]
    assert "no due date" in outcome.remarks[0]


def test_work_at_an_odd_speed_runs_across_a_new_start():
    draft = shop_draft(
        "two-stage line",
        start=MONDAY,
        jobs="Job,Stage 1,Stage 2 | A,50,70",
        machines="Machine,Stage,Speed | P,1,1.18 | Q,2,1.18",
    )
    outcome = update(draft, "Job,Stage 1,Stage 2 | B,5,5", after(60), in_order(draft))
    plan = build_plan(outcome.draft)
    (fact,) = plan.facts.values()
    assert float(plan.clock.units(fact.end)) == pytest.approx(120 / 1.18 - 60, abs=0.02)


def test_only_a_list_for_the_same_line_would_lose_its_rules():
    draft = week_draft()
    lost = rules_lost_by_opening(draft, read_book(WEEK_53))
    assert lost == ["Changeovers", "Shifts", "Holidays", "Goal"]
    assert not rules_lost_by_opening(draft, book_from_text("Job,M1,M2\nA,1,2"))
    assert rules_lost_by_opening(plant(), book_from_text("Job,Product\nA,Lid")) == ["Routes"]
    assert not rules_lost_by_opening(plant(), book_from_text("Job,M1,M2\nA,1,2"))
