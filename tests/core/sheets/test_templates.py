from datetime import datetime

import openpyxl
import pytest

from core.sheets.reading import read_draft
from core.sheets.templates import write_template
from core.shops.catalog import SHOPS, build_plan

# What a planner types below the headings, by shop and sheet.
FILLED = {
    "no-wait line": {"Jobs": [{"Job": "007", "M1": 5, "M3": 2}, {"Job": "B", "M1": 1, "M2": 4}]},
    "two-stage line": {
        "Jobs": [{"Job": "007", "Stage 1": 5, "Stage 2": 2}],
        "Machines": [{"Machine": "A", "Stage": 1, "Speed": 2}, {"Machine": "B", "Stage": 2}],
    },
    "job shop": {
        "Jobs": [{"Job": "007", "Product": 1001, "Qty": 6}],
        "Routes": [{"Product": "1001", "Step": 10, "Machine": "A", "Rate": 7, "Max stay": "any"}],
    },
    "graded machines": {"Jobs": [{"Job": "007", "Time": 5}], "Machines": [{"Machine": "A"}]},
    "customer orders": {
        "Jobs": [{"Order": "O1", "Job": "007", "Time": 5}],
        "Machines": [{"Machine": "A"}],
        "Orders": [{"Order": "O1", "Due": datetime(2026, 3, 3)}],
    },
}


@pytest.fixture(params=SHOPS)
def shop(request):
    return SHOPS[request.param]


@pytest.fixture
def path(shop, tmp_path):
    write_template(shop, tmp_path / "template.xlsx")
    return tmp_path / "template.xlsx"


def test_a_filled_template_opens_without_a_question(shop, path):
    workbook = openpyxl.load_workbook(path)
    workbook["Plan"]["B5"] = datetime(2026, 3, 2, 6)
    for name, rows in FILLED[shop.name].items():
        headings = [cell.value for cell in workbook[name][1]]
        for row in rows:
            workbook[name].append([row.get(heading) for heading in headings])
    workbook.save(path)
    imported = read_draft(path)
    assert (imported.faults, imported.warnings) == ((), ())
    plan = build_plan(imported.draft)
    assert (plan.shop, plan.jobs[0], plan.clock.start.day) == (shop.name, "007", 2)


def test_a_blank_template_opens_as_an_empty_plan(shop, path):
    imported = read_draft(path)
    assert (imported.draft.shop, imported.can_open) == (shop.name, True)
    assert not any(table.rows for table in imported.draft.tables)


def test_every_column_has_its_help(shop, path):
    workbook = openpyxl.load_workbook(path)
    guide = "\n".join(cell.value or "" for cell in workbook["Plan"]["C"])
    for table in shop.tables:
        sheet = workbook[table.name]
        hints = {each.promptTitle: each.prompt for each in sheet.data_validations.dataValidation}
        assert list(hints) == [cell.value for cell in sheet[1]]
        for column in table.columns:
            assert hints[column.name] == column.help
            assert column.help in guide
