"""The table Progress: what is reported stands, and the rest went as planned."""

import warnings
from dataclasses import replace
from datetime import timedelta

import pytest

import core
from core.errors import InputError
from core.model.progress import Status
from core.replan.changes import ChangeKind, carried_over, change_list
from core.replan.interruptions import interruptions
from core.replan.pins import pin
from core.replan.recording import Breakdown, Mark, with_breakdown, with_mark
from core.replan.replanning import Keep, Replanning
from core.replan.runs import judged_run
from core.replan.situation import situation_at, solvable, with_way_on
from core.sheets.book import read_book
from core.sheets.reading import read_draft
from core.sheets.reopening import saved_schedules
from core.sheets.saving import save_with_schedules, save_workbook
from core.sheets.schedules import import_schedule
from core.shops.catalog import SHOPS, build_plan
from core.solve import time_sequence
from resources import EXAMPLES
from tests.drafts import MONDAY, shop_draft

JOBS = "Job,M1,M2 | A,10,10 | B,10,10 | C,10,10"
HEADINGS = "Job,Step,Machine,Actual start,Actual finish,Status | "


def line(progress, waiting="never", jobs=JOBS, **tables):
    return shop_draft(
        "no-wait line", waiting=waiting, jobs=jobs, progress=HEADINGS + progress, **tables
    )


def timed(draft):
    plan = build_plan(draft)
    return plan, time_sequence(plan, plan.jobs).schedule


def replanned(draft, plan, schedule, now, keep=Keep.ORDER):
    found = with_way_on(situation_at(draft, plan, schedule, now))
    return found.draft, found.plan, Replanning(found.plan, found.old).result(keep).schedule


def times(plan, schedule, name):
    return [(it.start, it.end) for it in schedule if plan.jobs[it.job] == name]


@pytest.mark.parametrize(
    ("progress", "expected"),
    [
        ("B,,,12", [(12, 22), (22, 32)]),
        ("B,,M1,,23", [(10, 23), (23, 33)]),
        ("B,2,,21,35", [(10, 20), (21, 35)]),
        ("B,1,,,16,scrapped", [(10, 16)]),
        ("B,,,,,not started", [(25, 35), (35, 45)]),
    ],
)
def test_what_is_reported_stands(progress, expected):
    old = timed(line(""))
    _, plan, schedule = replanned(line(progress + " | C,,,,,not started"), *old, 25)
    assert times(plan, schedule, "A") == [(0, 10), (10, 20)]
    assert times(plan, schedule, "B") == expected


def test_not_started_holds_only_until_the_next_schedule():
    first = replanned(line("B,,,,,not started"), *timed(line("")), 15)
    assert times(*first[1:], "B")[0] == (15, 25)
    assert times(*replanned(*first, 20)[1:], "B")[0] == (15, 25)


@pytest.mark.parametrize("waiting", ["never", "5", "on machine", "any"])
def test_facts_that_break_rules_still_leave_a_schedule(waiting):
    jobs = "Job,M1,M2,Pinned start | A,10,10 | B,10,10 | C,10,10,8"
    draft = line("A,,,3 | B,,,5", waiting, jobs, downtime="Machine,From,To | M2,10,17")
    plan = solvable(draft)[1]
    assert time_sequence(plan, plan.jobs).schedule.releases().tolist()[:2] == [3, 5]


@pytest.mark.parametrize(
    ("progress", "cause"),
    [
        ("X,,,5", "There is no job “X”"),
        ("A,3,,5", "A has no step “3”"),
        ("A,,,5,4", "finish must be after the start"),
        ("A,,,5,,lost", "Status cannot be “lost”"),
        ("A,1,,9 | A,2,,5", "before an earlier step"),
        ("A,,,5 | A,,,6", "earlier row says otherwise"),
    ],
)
def test_a_faulty_report_is_named(progress, cause):
    with pytest.raises(InputError, match=cause):
        build_plan(line(progress))


def test_a_job_is_pinned_in_its_own_row_when_an_earlier_one_is_over():
    plan, schedule = timed(draft := line("A,,,,,done"))
    assert plan.jobs == ("B", "C")
    assert pin(draft, plan, schedule, [1]).table("Jobs").cells("Pinned start") == ["", "", "10"]


@pytest.mark.parametrize("shop", SHOPS.values(), ids=SHOPS)
def test_every_shop_is_replanned_after_a_breakdown_and_told_what_became_of_the_job(shop):
    draft = read_draft(EXAMPLES / shop.examples[0].file).draft
    plan, old = timed(draft)
    hit = max(old, key=lambda it: (it.start < old.makespan // 3, it.end - it.start))
    now = hit.start + 1
    draft = with_breakdown(draft, plan, Breakdown(plan.machines[hit.machine], hit.start, hit.end))
    draft, plan, new = replanned(draft, plan, old, now, Keep.TIMES)
    assert new[new.start < now] == old[old.start < now]
    assert (hit.job, hit.step) in [each[:2] for each in interruptions(plan, new)]

    draft = with_mark(draft, plan, Mark(hit.job, hit.step, Status.SCRAPPED, now))
    _, plan, newer = replanned(draft, plan, new, now)
    assert hit.job not in [each.job for each in interruptions(plan, newer)]


@pytest.mark.parametrize(("name", "more"), [("Lid", " | Lid,O2,5"), ("O1/Lid", "")])
def test_begun_work_stands_when_another_order_takes_or_gives_up_its_name(name, more):
    draft = shop_draft(
        "customer orders",
        jobs="Job,Order,Time | Lid,O1,5" + more,
        machines="Machine | X",
        replanning="Now | 9",
        begun=f"Job,Step,Machine,Planned start,Planned finish | {name},1,X,7,12",
    )
    assert [fact[:3] for fact in build_plan(draft).facts.values()] == [(0, 7, 12)]


def orders(jobs, **tables):
    return shop_draft(
        "customer orders", jobs="Job,Order,Time | " + jobs, machines="Machine | X", **tables
    )


def test_a_job_keeps_its_place_when_an_order_above_it_takes_its_name():
    plan, old = timed(orders("Lid,O1,5 | Box,O1,7"))
    found = situation_at(orders("Lid,O2,3 | Lid,O1,5 | Box,O1,7"), plan, old, 2)
    assert [found.plan.is_released(job) for job in range(3)] == [False, True, False]
    new = Replanning(found.plan, found.old).result(Keep.TIMES).schedule
    changes = change_list(plan, old, found.plan, new)
    assert [(each.job, each.kind) for each in changes] == [("O2/Lid", ChangeKind.NEW)]


@pytest.mark.parametrize(
    ("waiting", "status", "now", "expected"),
    [
        ("never", "scrapped", 8, [(5, 8)]),
        ("never", "scrapped", 20, [(5, 15), (15, 20)]),
        ("any", "scrapped", 20, [(5, 15)]),
        ("never", "done", 30, [(5, 15), (15, 25)]),
    ],
)
def test_a_pin_in_the_past_says_when_a_job_without_times_ran(waiting, status, now, expected):
    jobs = "Job,M1,M2,Pinned start | A,10,10,5 | B,10,10"
    draft = line(f"A,,,,,{status}", waiting, jobs, replanning=f"Now | {now}")
    assert times(*timed(draft), "A") == expected


def test_running_jobs_that_cannot_both_keep_their_waits_have_a_schedule_from_python(tmp_path):
    jobs, downtime = "Job,M1,M2,M3 | A,10,,10 | B,,10,10", "Machine,From,To | M3,5,14"
    draft = line("A,,,0 | B,,,0", "5", jobs, downtime=downtime)
    save_workbook(tmp_path / "plan.xlsx", draft)
    tables = {
        each.name: [[header.name for header in each.headers], *each.rows]
        for each in draft.tables
        if each.rows
    }
    with warnings.catch_warnings(action="ignore"):
        plans = (
            core.read_plan(tmp_path / "plan.xlsx"),
            core.plan_from_tables({**tables, "Plan": [["Waiting", "5"]]}),
        )
    for plan in plans:
        schedule = core.solve(plan, settings=core.Settings(iterations=1, threads=1)).schedule
        assert (schedule.releases().tolist(), core.check(plan, schedule)) == ([0, 0], [])


def odd_speeds(start):
    jobs, machines = (
        "Job,Stage 1,Stage 2 | A,10,20 | B,30,7",
        "Machine,Stage,Speed | X,1,1.18 | Y,2",
    )
    return shop_draft("two-stage line", start=start, jobs=jobs, machines=machines + ",1.07")


def test_begun_work_keeps_its_moments_when_the_start_has_moved():
    plan, old = timed(odd_speeds(MONDAY))
    found = situation_at(odd_speeds(MONDAY - timedelta(hours=1)), plan, old, old.makespan)
    assert sorted(it.start for it in found.plan.facts.values()) == sorted(found.old.start)


@pytest.mark.parametrize(
    ("start", "change"),
    [(MONDAY, {"start": MONDAY - timedelta(hours=1)}), (None, {"unit": "seconds"})],
)
def test_a_saved_schedule_keeps_its_moments_under_another_start_or_unit(tmp_path, start, change):
    plan, old = timed(draft := odd_speeds(start))
    moved, path = replace(draft, **change), tmp_path / "plan.xlsx"
    save_with_schedules(path, moved, judged_run("", "saved", draft, plan, old))
    found = import_schedule(read_book(path), moved)
    assert found.schedule == carried_over(old, plan, found.plan)
    assert saved_schedules(read_book(path), moved).run.schedule == old


def test_the_floors_file_is_matched_when_another_order_takes_or_gives_up_a_name(tmp_path):
    def read(name, jobs):
        (path := tmp_path / "floor.csv").write_text(
            f"Job,Machine,Start,Finish\n{name},X,0,5\nBox,X,5,12\n"
        )
        found = import_schedule(read_book(path), orders(jobs), skip_unknown_jobs=True)
        return found.plan.jobs[found.schedule.job[found.schedule.start.argmin()]]

    assert read("Lid", "Lid,O2,5 | Lid,O1,5 | Box,O1,7") == "O1/Lid"
    assert read("O1/Lid", "Lid,O1,5 | Box,O1,7") == "Lid"
    with pytest.raises(InputError, match="no job “Lid”"):
        read("Lid", "Lid,O2,5 | Lid,O1,5 | Box,O3,7")
