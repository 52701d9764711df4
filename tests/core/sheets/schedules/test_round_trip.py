from datetime import datetime

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from core.sheets.book import read_book
from core.sheets.export import export
from core.sheets.schedules import add_schedule_sheet, import_schedule, read_schedule
from core.sheets.writing import write_workbook
from tests.exports import edit, in_listed_order, line_draft, shop_draft, thesis_result

AWKWARD = [
    *("=A1", "'=A1", "@x", "-", "-5", "007", "7", "1E5", "1-2", "J1", "j1", "#N/A", "<b>", "工件"),
    *("Total", "Max", "Start", "Finish", "Job", "Machine", 'a,"b"', "a;b", "a\tb", "a\nb", "a\x01"),
]


def names(least, most):
    return st.lists(st.sampled_from(AWKWARD), min_size=least, max_size=most, unique=True)


TIMES = st.one_of(
    st.integers(1, 500).map(str),
    st.decimals("0.0001", "99", places=4).map(str),
    st.sampled_from(["0.1", "0.2", "1/3", "20 s"]),
)
CLOCKS = st.fixed_dictionaries(
    {
        "unit": st.sampled_from(["seconds", "minutes", "hours"]),
        "start": st.sampled_from([None, datetime(2026, 3, 2), datetime(2026, 12, 31, 23, 59, 7)]),
    }
)


@st.composite
def lines(draw):
    jobs, machines = draw(names(1, 4)), [name for name in draw(names(2, 4)) if name != "Job"]
    rows = [
        (job, draw(TIMES), *(draw(TIMES | st.just("")) for _ in machines[1:]), job) for job in jobs
    ]
    copies = [("Machine", "Copies"), (machines[0], draw(st.integers(1, 3)))]
    table = [("Job", *machines, "Remark"), *rows]
    return shop_draft(
        "no-wait line", machines=machines, Jobs=table, Machines=copies, **draw(CLOCKS)
    )


@st.composite
def two_stages(draw):
    speeds = st.sampled_from(["1", "3", "7", "1.5", "1.07", "1.13", "0.9731"])
    jobs = [(job, draw(TIMES), draw(TIMES)) for job in draw(names(1, 4))]
    machines = [(name, 1 if at else 2, draw(speeds)) for at, name in enumerate(draw(names(2, 4)))]
    return shop_draft(
        "two-stage line",
        Jobs=[("Job", "Stage 1", "Stage 2"), *jobs],
        Machines=[("Machine", "Stage", "Speed"), *machines],
        **draw(CLOCKS),
    )


@st.composite
def graded(draw):
    jobs = [(job, draw(TIMES)) for job in draw(names(1, 5))]
    machines = [(name,) for name in draw(names(1, 6))]
    tables = {"Jobs": [("Job", "Time"), *jobs], "Machines": [("Machine",), *machines]}
    return shop_draft("graded machines", **tables, **draw(CLOCKS))


@st.composite
def orders(draw):
    jobs = [
        (draw(st.sampled_from(["A", "=B"])), job, draw(TIMES), site)
        for job in draw(names(1, 3))
        for site in draw(st.sampled_from(["N", "S", "NS"]))
    ]
    machines = [(name, "NS"[at % 2]) for at, name in enumerate(draw(names(2, 4)))]
    return shop_draft(
        "customer orders",
        Jobs=[("Order", "Job", "Time", "Site"), *jobs],
        Machines=[("Machine", "Site"), *machines],
        Sites=[("Site", "Transport"), ("N", draw(TIMES))],
        **draw(CLOCKS),
    )


def save_schedule(path, result):
    with write_workbook(path) as workbook:
        add_schedule_sheet(workbook, result.plan, result.schedule)


@pytest.mark.parametrize("drafts", [lines, two_stages, graded, orders])
@settings(max_examples=30)
@given(data=st.data())
def test_any_schedule_survives_export_saving_and_import(tmp_path_factory, drafts, data):
    folder, draft = tmp_path_factory.mktemp("trip"), data.draw(drafts())
    result = in_listed_order(draft)
    for name in ("out.xlsx", "out.csv"):
        export(result, folder / name)
        imported = import_schedule(read_book(folder / name), draft)
        assert list(imported.schedule) == list(result.schedule)
        assert (imported.plan, imported.warnings) == (result.plan, ())
    save_schedule(folder / "saved.xlsx", result)
    assert read_schedule(read_book(folder / "saved.xlsx"), result.plan) == result.schedule


def test_a_saved_schedule_too_long_for_a_list_is_kept_by_job(tmp_path, monkeypatch):
    monkeypatch.setattr("core.sheets.schedules.saved.MAX_ROWS", 20)
    result = thesis_result(start=datetime(2026, 3, 2))
    save_schedule(tmp_path / "saved.xlsx", result)
    book = read_book(tmp_path / "saved.xlsx")
    assert len(book.sheet("Schedule").rows) == 9
    assert read_schedule(book, result.plan) == result.schedule


def test_a_saved_schedule_may_be_finer_than_its_plan(tmp_path):
    save_schedule(tmp_path / "saved.xlsx", thesis_result())
    edit(tmp_path / "saved.xlsx", "Schedule", C2=54.5)
    found = import_schedule(read_book(tmp_path / "saved.xlsx"), line_draft())
    assert (found.plan.clock.units(int(found.schedule.start[0])), found.warnings) == (54.5, ())
