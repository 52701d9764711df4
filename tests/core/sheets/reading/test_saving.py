import subprocess
import sys
from dataclasses import replace
from datetime import datetime
from pathlib import Path

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from openpyxl.chart import BarChart

from core.model.clock import SECONDS_PER_UNIT
from core.sheets.reading import read_draft
from core.sheets.saving import save_workbook, would_lose_content
from core.sheets.schedules import read_schedule
from core.shops.catalog import SHOPS, build_plan
from core.shops.review import review
from core.solve import time_sequence
from core.tables.draft import Draft, Header, Role, Table
from tests import files
from tests.exports import edit

AWKWARD = [
    *("007", "=A1", "@x", "Total", "Qty", "Job", "Due", "1E5", "1-2", "#N/A", "TRUE", "<b>", "nan"),
    *("", " ", " 5", "5", "5.0", "0.1", "-0", "1e-07", "1,250", "15 min", "1_0", "９", "06:00"),
    *("0.30000000000000004", "12345678901234567", "2026-12-21 06:00", "1900-01-01 01:00"),
    *("_x0041_", "a\r\nb", "\t", "\x01", "機台", "<r>x</r>"),
]
TEXTS = st.sampled_from(AWKWARD) | st.text(max_size=6)
# A file of Format 1, as the first release wrote it. Never write it again: it must go on opening.
FROZEN = Path(__file__).with_name("format_1.xlsx")


@st.composite
def tables(draw, spec):
    declared = [Header(each.name) for each in spec.columns if each.required or draw(st.booleans())]
    roles = st.sampled_from([Role.NOTE, Role.MACHINE] if spec.machine_columns else [Role.NOTE])
    own = draw(st.lists(st.builds(Header, TEXTS, roles), max_size=3))
    headers = draw(st.permutations(declared + own))
    rows = draw(st.lists(st.tuples(*[TEXTS] * len(headers)), max_size=3))
    return Table(spec.name, tuple(headers), tuple(rows))


@st.composite
def drafts(draw):
    shop = draw(st.sampled_from(list(SHOPS.values())))
    return Draft(
        shop.name,
        draw(st.sampled_from(shop.objectives)),
        tuple(draw(tables(spec)) for spec in shop.tables),
        draw(st.sampled_from(list(SECONDS_PER_UNIT))),
        draw(st.none() | st.datetimes(datetime(1890, 1, 1), datetime(2200, 1, 1))),
    )


@pytest.fixture
def draft():
    rows = files.with_column("Lot", [1, 2, 3, 4], [["Job", "Total", "Qty", "M3"], *files.JOBS])
    roles = {"Total": "times", "Qty": "times", "Lot": "note"}
    return files.read_rows(files.with_cell(1, 0, "007", rows), roles=roles).draft


@pytest.fixture
def saved(tmp_path, draft):
    save_workbook(tmp_path / "plan.xlsx", draft)
    return tmp_path / "plan.xlsx"


def edit_elsewhere(path, edit):
    workbook = openpyxl.load_workbook(path)
    edit(workbook)
    workbook.save(path)


@settings(max_examples=40)
@given(drafts())
def test_any_draft_survives_unchanged(tmp_path_factory, any_draft):
    path = tmp_path_factory.getbasetemp() / "any.xlsx"
    save_workbook(path, any_draft)
    imported = read_draft(path)
    assert imported.draft == any_draft
    assert (imported.can_open, imported.is_saved, imported.is_unchanged) == (True, True, True)
    assert [each.question.cause for each in imported.warnings] == [
        each.cause for each in review(any_draft).questions
    ]
    assert not would_lose_content(path)


def test_numbers_are_numbers_and_names_are_text(saved):
    workbook = openpyxl.load_workbook(saved)
    assert [cell.value for cell in workbook["Jobs"][2]] == ["007", 7, None, 15, 1]
    assert [cell.value for cell in workbook["Plan"][1]] == ["Format", 2]


def test_columns_keep_their_roles_after_editing_elsewhere(saved):
    def edit(workbook):
        sheet = workbook["Jobs"]
        sheet.append(["J5", 1, 2, 3, 5])
        sheet.insert_cols(4)
        sheet["D1"], sheet["D2"] = "M2", 8
        sheet.insert_rows(1)
        sheet["A1"] = "Week 51"

    edit_elsewhere(saved, edit)
    imported = read_draft(saved)
    assert files.times(imported)["007"] == {"Total": 7, "M2": 8, "M3": 15}
    assert files.times(imported)["J5"] == {"Total": 1, "Qty": 2, "M3": 3}
    assert imported.warnings == ()


def test_the_schedule_is_saved_with_the_plan(saved, draft):
    plan = build_plan(draft)
    result = time_sequence(plan, ["J3", "007", "J4", "J2"])
    save_workbook(saved, draft, result)
    imported = read_draft(saved)
    assert imported.draft == draft
    assert sorted(read_schedule(imported.book, plan).start) == sorted(result.schedule.start)
    assert not would_lose_content(saved)


@pytest.mark.parametrize(
    "edit",
    [
        lambda workbook: workbook.create_sheet("Costs").append([1]),
        lambda workbook: workbook["Jobs"].cell(2, 2, "=3+4"),
        lambda workbook: workbook["Jobs"].cell(9, 1, "Note: ask the foreman."),
        lambda workbook: workbook["Plan"].cell(9, 1, "Ask the foreman"),
        lambda workbook: workbook["Plan"].cell(1, 2, 3),
        lambda workbook: workbook["Jobs"].add_chart(BarChart()),
    ],
)
def test_what_a_save_would_lose(saved, edit):
    edit_elsewhere(saved, lambda workbook: workbook["Jobs"].cell(2, 2, 99))
    assert not would_lose_content(saved)
    edit_elsewhere(saved, edit)
    assert would_lose_content(saved)


def test_only_a_missing_file_of_another_kind_loses_nothing(tmp_path):
    assert not would_lose_content(tmp_path / "a.xlsx")
    assert would_lose_content(files.write_xlsx(tmp_path / "a.xlsx", files.TABLE))
    assert would_lose_content(files.write_csv(tmp_path / "a.csv", files.TABLE))


def test_a_process_killed_while_saving_leaves_the_old_file_whole(saved, draft):
    script = """
import os, sys
from dataclasses import replace
from core.sheets.reading import read_draft
from core.sheets.saving import save_workbook

def halt(descriptor):
    print("writing", flush=True)
    sys.stdin.read()

os.fsync = halt
save_workbook(sys.argv[1], replace(read_draft(sys.argv[1]).draft, unit="hours"))
"""
    before, pipe = saved.read_bytes(), subprocess.PIPE
    command = [sys.executable, "-c", script, saved]
    with subprocess.Popen(
        command, stdin=pipe, stdout=pipe, cwd=Path(files.__file__).parents[1]
    ) as child:
        said = child.stdout.readline()
        child.kill()
        child.wait()
    assert said.strip() == b"writing"
    assert saved.read_bytes() == before
    save_workbook(saved, replace(draft, unit="seconds"))
    assert read_draft(saved).draft.unit == "seconds"


def test_format_1_opens_in_every_release():
    imported = read_draft(FROZEN)
    draft, plan = imported.draft, build_plan(imported.checked_draft())
    assert (draft.objective, draft.unit) == ("tardiness", "hours")
    assert draft.start == datetime(2026, 12, 21, 6)
    assert files.times(imported) == {"007": {"Total": 1.5, "Qty": 2}, "Sum": {"Qty": 0.5}}
    assert [plan.clock.units(each.due) for each in plan.deliveries] == [4, 3]
    assert [(note.heading, note.texts) for note in plan.notes] == [("Lot", ("12", "=A1"))]
    assert draft.table("Shifts").rows == (("", "Mon-Fri", "06:00", "22:00"),)
    starts = sorted(map(plan.clock.units, read_schedule(imported.book, plan).start))
    assert starts == [0, 0, 1.5]


@pytest.mark.parametrize("name", ["Total", "Average"])
@pytest.mark.parametrize("row", [0, 3])
def test_a_job_with_a_misleading_name_survives_an_edit_in_excel(tmp_path, name, row):
    draft = files.read_rows(files.TABLE).draft
    jobs = draft.table("Jobs")
    rows = tuple(map(tuple, files.with_cell(row, 0, name, jobs.rows)))
    save_workbook(tmp_path / "a.xlsx", draft.with_table(replace(jobs, rows=rows)))
    edit(tmp_path / "a.xlsx", "Jobs", B3=9)
    imported = read_draft(tmp_path / "a.xlsx")
    assert list(files.times(imported)) == [each[0] for each in rows]
    assert imported.warnings == ()
