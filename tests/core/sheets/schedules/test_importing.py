from datetime import datetime, timedelta
from fractions import Fraction

import pytest

from core.errors import InputError
from core.model.checker import check
from core.sheets.book import book_from_text, read_book
from core.sheets.export import export
from core.sheets.schedules import import_schedule, is_schedule, read_schedule
from core.sheets.schedules.names import match_names
from core.sheets.writing import write_workbook
from core.shops.catalog import build_plan
from tests.exports import TABLE_5_2, edit, line_draft, thesis_result

TWO_JOBS = line_draft([(2, 3), (4, 0)])
HEADINGS = ",M1,,M2,\nJob,Start,Finish,Start,Finish\n"
MONDAY = datetime(2026, 3, 2, 6)


def imported(text, draft=TWO_JOBS):
    return import_schedule(book_from_text(text), draft)


def verdict(found):
    return [violation.message for violation in check(found.plan, found.schedule)]


def faults(text, draft=TWO_JOBS):
    with pytest.raises(InputError) as caught:
        imported(text, draft)
    return [str(fault) for fault in caught.value.faults]


def test_table_5_2_is_read_and_the_matching_is_told():
    found = imported(TABLE_5_2, line_draft())
    assert found.schedule == thesis_result().schedule
    assert "1 = J1, 2 = J2" in found.warnings[0]
    assert "Machine1 = M1" in found.warnings[1]
    with pytest.warns(UserWarning, match="taken as"):
        assert read_schedule(book_from_text(TABLE_5_2), found.plan) == found.schedule


@pytest.mark.parametrize(
    "text",
    [
        HEADINGS + "J2,2,6,,\n\nJ1,0,2,2,5\n\nChecked on Monday\n",
        HEADINGS + "J1,0,2,2,5\nJ2,2,6,0,0\n",
        "Week 10\n\n,,,M2,,,M1,\n,No.,Job,start,END,,Begin,Finish\n,1,J1,2,5,,0,2\n,2,J2,x,x,,2,6",
        "工件;M1;M1;M2;M2\n;開始;結束;開始;結束\nJ1;0;2,0;2;5\nJ2;２;6 min;–;–\n",
        "Job,M1 Start,M1 Finish,Start M2,End M2\nJ1,0,2,2,5\nJ2,2,6,-,-\n",
        "Machine\tJob\tStart\tEnd\nM1\tJ1\t0\t2\nM1\tJ2\t2\t6\nM2\tJ1\t2\t5\n",
        HEADINGS + "J1,0:00,0:02,0:02,0:05\nJ2,0:02,0:06,-,-\n",
    ],
)
def test_typed_tables(text):
    assert is_schedule(book_from_text(text))
    found = imported(text)
    assert list(found.schedule) == [(0, 0, 0, 2), (0, 1, 2, 5), (1, 0, 2, 6)]
    assert found.warnings == ()


@pytest.mark.parametrize(
    "text",
    [
        "Job,M1,M2\nJ1,2,3\n",
        "Job,Start,Finish\nJ1,2,3\n",
        "Job,Machine,Time,Start,End\nJ1,M1,2,0,2\n",
        "Job,M1,M2,Planned start,Planned end\nJ1,2,3,0,5\n",
        ",Times,,,\nJob,Start,Cut,Paint,Finish\nJ1,1,2,3,4\n",
        ",,,,,,Promised,\nJob,M1,M2,M3,M4,M5,Start,Finish\nJ1,1,2,3,4,5,0,20\n",
    ],
)
def test_job_tables_are_not_schedules(text):
    assert not is_schedule(book_from_text(text))


def test_what_is_left_out_is_told():
    text = ",M1,,M2,\nJob,Start,Finish,Start,Finsh\nJ1,0,2,2,5\nJ2,2,6,,\nTotal,,6,,\n"
    found = imported(text)
    assert [warning[:2] for warning in found.warnings] == ["D2", "A5"]
    assert verdict(found) == ["J1 has no operation on M2."]


def test_every_faulty_cell_is_listed():
    assert sorted(faults(HEADINGS + "J1,0,soon,#N/A,5\nJ9,2,,-,7\n,1,2,,\nJ2,0,1e30,,\n")) == [
        "A4: The plan has no job “J9”. Its jobs are J1, J2.",
        "A5: This row has times, but no job.",
        "C3: “soon” is neither a number nor a date.",
        "C4: There is a Start, but no Finish.",
        "C6: “1e30” is too far from the plan's start.",
        "D3: The cell holds the error #N/A instead of a value.",
        "D4: There is a Finish, but no Start.",
    ]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("Job,M1\nJ1,2\n", "No schedule was found"),
        (HEADINGS, "no times"),
        (HEADINGS + "J1,2026-03-02 06:00,2026-03-02 06:02,,\nJ2,2026-03-02 06:02,6,,", "a Start"),
    ],
)
def test_one_cause_is_given_once(text, cause):
    [fault] = faults(text)
    assert cause in fault


def test_several_schedules_in_a_book_are_not_guessed_between(tmp_path):
    with write_workbook(tmp_path / "two.xlsx") as workbook:
        for name in ("Monday", "Tuesday"):
            workbook.add_table(name, ["Job", "Machine", "Start", "End"], [["J1", "M1", 0, 2]])
    with pytest.raises(InputError, match="Monday, Tuesday"):
        import_schedule(read_book(tmp_path / "two.xlsx"), TWO_JOBS)


def test_broken_rules_are_left_to_the_checker():
    found = imported(HEADINGS + "J1,0,2,3,6\nJ2,1,4,,\nJ2,9,13,,\n")
    rules = [violation.rule for violation in check(found.plan, found.schedule)]
    assert sorted(rules) == ["duration", "extra", "overlap", "wait"]


class TestHandEdits:
    def judged(self, tmp_path, start=None, **cells):
        export(thesis_result(start=start), tmp_path / "out.xlsx")
        edit(tmp_path / "out.xlsx", "Release times", **cells)
        return import_schedule(read_book(tmp_path / "out.xlsx"), line_draft(start=start))

    def test_the_release_times_are_what_is_judged(self, tmp_path):
        assert verdict(self.judged(tmp_path, B4=-1, C4=1)) == [
            "J2 waits 1 min before M3.",
            "J2 starts on M1 at -1, before it is ready at 0.",
        ]

    def test_spoilt_release_times_do_not_fall_back_on_the_machine_lists(self, tmp_path):
        with pytest.raises(InputError, match="Release times: No schedule"):
            self.judged(tmp_path, **{f"{column}2": None for column in "BDFHJ"})

    @pytest.mark.parametrize("shift", ["0.4", "0.001", "0.000001"])
    def test_a_finer_time_is_not_rounded_into_feasibility(self, tmp_path, shift):
        messages = verdict(self.judged(tmp_path, C4=2 + float(shift)))
        assert f"J5 and J2 overlap on M1 for {shift} min, from 2." in messages

    def test_nor_is_a_finer_date(self, tmp_path):
        found = self.judged(tmp_path, MONDAY, C4=MONDAY + timedelta(minutes=2, seconds=1))
        assert "J2 runs 2.0167 min on M1, but needs 2 min." in verdict(found)

    def test_a_finer_time_can_be_right(self, tmp_path):
        found = self.judged(
            tmp_path, B6=70.5, C6=74.5, D6=74.5, E6=76.5, F6=76.5, G6=81.5, J6=81.5, K6=85.5
        )
        assert verdict(found) == []
        assert found.plan.clock.units(found.schedule.makespan) == Fraction("85.5")

    def test_a_formula_without_a_result_is_no_skip(self, tmp_path):
        with pytest.raises(InputError, match=r"Release times!D3: The formula"):
            self.judged(tmp_path, D3="=C3", E3="=D3+1")


def test_a_time_that_cannot_be_judged_is_refused_by_its_cell():
    text = HEADINGS + "J1,0.00000000000000001,2,2,5\nJ2,2,6,,\n"
    assert faults(text) == ["B3: “0.00000000000000001” has too many decimals to be judged exactly."]
    with pytest.raises(InputError, match=r"B3: .* finer than any time"):
        read_schedule(book_from_text(text), build_plan(TWO_JOBS))


@pytest.mark.parametrize(("third", "right"), [("0.333333333", True), ("0.33", False)])
def test_a_third_as_excel_saves_it_is_a_third(third, right):
    found = imported(f",M1,\nJob,Start,Finish\nJ1,0,{third}\n", line_draft([("1/3",)]))
    assert (verdict(found) == []) is right


@pytest.mark.parametrize(
    ("found", "planned", "expected"),
    [
        (["b", "B"], ["B", "b"], {"b": 1, "B": 0}),
        (["oven 1"], ["Saw", "Oven1"], {"oven 1": 1}),
        (["7", "8"], ["008", "007"], {"7": 1, "8": 0}),
        (["Machine3#2", "機台1"], ["M1", "M3#1", "M3#2"], {"Machine3#2": 2, "機台1": 0}),
        (["M2", "M1"], ["Saw", "Oven"], {"M1": 0, "M2": 1}),
        (["M1"], ["Saw", "Oven"], {}),
        (["1"], ["A1", "B1"], {}),
        (["1", "J1"], ["J1", "J2"], {"J1": 0}),
        (["Oven1"], ["Saw1"], {}),
        (["ab"], ["AB", "Ab"], {}),
        (["1", "2"], ["J10", "J20"], {}),
    ],
)
def test_names_match_only_where_there_is_no_doubt(found, planned, expected):
    assert match_names(found, planned) == expected
