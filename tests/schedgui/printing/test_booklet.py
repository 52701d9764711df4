from dataclasses import replace
from functools import partial

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from core.report.columns import Listing, ResultColumn
from core.sheets.reading import read_draft
from core.shops.catalog import SHOPS
from core.shops.line.generate import random_draft
from core.tables.draft import Header, Role, Table
from core.tables.spec import JOBS
from resources import FOLDER
from schedgui.printing.booklet import Booklet, Changes, Contents, Subject
from schedgui.printing.tiling import Period, bars_in, spans, tiles
from tests.exports import broken_down, shop_draft
from tests.schedgui.desk import THESIS_ORDER
from tests.schedgui.plans import MONDAY, with_column, with_rows
from tests.schedgui.printing.pages import A4, below, booklet_of, texts_on, timed

pytestmark = pytest.mark.usefixtures("qapp")


def with_notes(draft, notes):
    jobs = draft.table(JOBS)
    headers = (*jobs.headers, *(Header(heading, Role.NOTE) for heading in notes))
    return draft.with_table(Table(JOBS, headers, tuple((*r, *notes.values()) for r in jobs.rows)))


def test_the_thesis_gets_a_chart_a_release_list_and_a_page_for_each_machine(draft):
    result = timed(draft, THESIS_ORDER)
    booklet = booklet_of(result, machines=(0, 1, 2, 3, 4))
    work = [f"Work list: M{number}" for number in range(1, 6)]
    assert [page.title for page in booklet.pages] == ["Gantt chart", "Release list", *work]
    assert {"Week 9", "Page 1 of 7", "M5", *THESIS_ORDER} <= set(texts_on(booklet, 0))
    texts, releases = texts_on(booklet, 1), result.schedule.releases().tolist()
    lines = dict(zip(below("Job", texts, 7), below("Release (min)", texts, 7), strict=True))
    assert lines == {job: str(time) for job, time in zip(result.plan.jobs, releases, strict=True)}
    assert list(map(int, lines.values())) == sorted(releases)


def test_a_period_keeps_the_numbers_of_releases_and_the_work_under_way(draft):
    result = timed(draft)
    releases = sorted(result.schedule.releases().tolist())
    booklet = booklet_of(result, Period(releases[2], releases[5]), chart=False)
    assert below("No.", texts_on(booklet, 0), 4) == ["3", "4", "5", "Job"]
    job, machine, start, end = next(each for each in result.schedule if each.end - each.start > 2)
    booklet = booklet_of(
        result, Period(start + 1, end - 1), chart=False, releases=False, machines=(machine,)
    )
    assert below("Job", texts_on(booklet, 0), 5) == [
        *(result.plan.jobs[job], "Start (min)", str(start), "Finish (min)", str(end))
    ]


def test_a_start_gives_dates_and_lateness_is_said_in_words(draft):
    draft = replace(with_column(draft, "Due", [1, *[""] * 6]), start=MONDAY)
    result = timed(draft)
    booklet = booklet_of(result)
    assert {"Late", "Due", "06:00", "Monday 1 March"} <= set(texts_on(booklet, 0))
    texts, end = texts_on(booklet, 1), result.schedule.end[result.schedule.job == 0].max()
    assert below("Release", texts, 1) == ["Mon 1 Mar 06:00"]
    assert below("Lateness", texts, 1) == [f"{end - 1} min late"]


def test_a_machine_is_told_when_to_begin_a_changeover(draft):
    draft = with_rows(with_column(draft, "Family", "abbbbbb"), "Changeovers", ("M1", "a", "b", 30))
    result = timed(draft)
    booklet = booklet_of(result, chart=False, releases=False, machines=(0,))
    second = sorted(result.schedule.start[result.schedule.machine == 0])[1]
    expected = [str(second - 30), "Changeover", "30 min"]
    assert below("Begin changeover by (min)", texts_on(booklet, 0), 3) == expected


def test_days_without_work_take_no_paper(draft):
    draft = replace(with_column(draft, "Ready", [0] * 6 + [5 * 1440 + 25]), start=MONDAY)
    booklet = booklet_of(timed(draft), span=240, releases=False)
    assert [page.period for page in booklet.pages] == [(0, 240), (7200, 7440)]


def test_long_lists_go_on_over_pages_and_lose_no_job():
    result = timed(random_draft(70, 3, 9, seed=1))
    booklet = booklet_of(result, chart=False)
    assert booklet.pages[-1].title == "Release list (3 of 3)"
    printed = [text for page in range(3) for text in texts_on(booklet, page)]
    assert all(printed.count(job) == 1 for job in result.plan.jobs)


def test_a_large_chart_is_split_both_ways_until_its_bars_have_names():
    result = timed(random_draft(25, 40, 99, seed=2))
    booklet = booklet_of(result, releases=False)
    assert len(booklet.pages) > len({page.period for page in booklet.pages}) > 1
    texts = [text for page in range(len(booklet.pages)) for text in texts_on(booklet, page)]
    assert set(result.plan.machines) <= set(texts)
    assert sum(text in result.plan.jobs for text in texts) >= 0.85 * len(result.schedule)


def test_notes_stay_text_and_give_way_before_times_do(draft):
    notes = {"<i>Note</i>": "<b>&", **{f"Remark {n}": "long words " * 30 for n in range(20)}}
    texts = texts_on(booklet_of(timed(with_notes(draft, notes)), chart=False), 0)
    assert below("<i>Note</i>", texts, 7) == ["<b>&"] * 7
    assert all(text.isdigit() for text in below("Finish (min)", texts, 7))
    assert any(text.startswith("No room for: Remark") for text in texts)


@pytest.mark.parametrize("shop", SHOPS.values(), ids=SHOPS)
def test_every_shop_has_each_operation_on_its_machines_list(shop):
    result = timed(read_draft(FOLDER / "examples" / shop.examples[-1].file).draft)
    plan = result.plan
    for machine in range(len(plan.machines)):
        booklet = booklet_of(result, chart=not machine, releases=False, machines=(machine,))
        pages = [texts_on(booklet, index) for index in range(len(booklet.pages))]
        listed = [
            t for texts in pages if "Gantt chart" not in texts for t in texts if t in plan.jobs
        ]
        work = sorted((each.start, each.job) for each in result.schedule if each.machine == machine)
        assert listed == [plan.jobs[job] for _, job in work]


@given(st.integers(0, 5), st.booleans(), st.booleans(), st.integers(1, 9), st.data())
def test_tiles_cover_every_bar_once_and_none_is_empty(seed, by_job, dated, most_rows, data):
    start = MONDAY.replace(minute=7) if dated else None
    subject = Subject("", timed(replace(random_draft(9, 6, 99, seed=seed), start=start)))
    scene, schedule = subject.scenes[by_job], subject.result.schedule
    begin = data.draw(st.integers(0, schedule.makespan))
    period = Period(begin, begin + data.draw(st.integers(1, schedule.makespan)))
    span = data.draw(st.sampled_from([period.length, *spans(scene.plan.clock, period)[:8]]))

    def time_inside(part):
        return (schedule.end.clip(*part) - schedule.start.clip(*part)).clip(0)

    covered = np.zeros(len(schedule), int)
    for tile in tiles(scene, period, span, most_rows):
        in_rows = np.isin(scene.row, tile.rows)
        assert len(tile.rows) <= most_rows
        assert in_rows[bars_in(scene, tile.period)].any()
        covered += in_rows * time_inside((tile.period.begin, min(tile.period.end, period.end)))
    assert covered.tolist() == time_inside(period).tolist()


def test_a_job_at_two_sites_is_on_the_release_list_for_each():
    draft = shop_draft(
        "customer orders",
        Jobs=[("Order", "Job", "Time", "Site"), ("O1", "a", 4, "S"), ("O1", "a", 6, "T")],
        Machines=[("Machine", "Site"), ("M1", "S"), ("M2", "T")],
    )
    texts = texts_on(booklet_of(timed(draft)), 1)
    assert below("First machine", texts, 2) == ["M1", "M2"]
    assert below("Finish (min)", texts, 2) == ["4", "6"]


def test_a_job_that_a_breakdown_hits_is_named_on_every_page_and_is_not_early():
    booklet = booklet_of(timed(broken_down()), machines=(0,))
    chart, releases, work = (texts_on(booklet, page) for page in range(3))
    assert all("Hit by a breakdown: A" in texts for texts in (chart, releases, work))
    assert below("Breakdown", releases, 1) == below("Breakdown", work, 1) == ["Hit on Oven"]
    assert [text for text in releases if "early" in text] == ["350 min early", "290 min early"]


def test_the_family_keeps_its_place_when_notes_have_no_room(draft):
    notes = {f"Remark {number}": "a long remark about this job" for number in range(12)}
    draft = replace(with_notes(draft, notes | {"Colour": "Red"}), family="Colour")
    texts = texts_on(booklet_of(timed(draft), chart=False), 0)
    assert any(text.startswith("No room for") for text in texts)
    assert below("Colour", texts, 1) == ["Red"]


def test_a_long_change_goes_on_in_further_lines(draft):
    result, steps = timed(draft), [f"on Machine {number} at 1{number}" for number in range(4)]
    column = partial(ResultColumn, result.plan.clock)
    columns = [column("Job", ["J1", "J2"]), column("Steps", ["; ".join(steps), "last"])]
    subject = Subject("", result, Changes(Listing(columns, late=[False] * 2), MONDAY))
    texts = texts_on(Booklet(subject, Contents(subject.whole, changes=True), A4), 0)
    assert (below("Job", texts, 2), below("Steps", texts, 5)) == (["J1", "J2"], [*steps, "last"])
