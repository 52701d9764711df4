"""The commands that write a plan: generate and template."""

import openpyxl
import pytest

from core.sheets.reading import read_draft, read_plan
from core.sheets.saving import save_workbook
from core.shops.line.generate import random_line
from tests.exports import edit, line_draft
from tests.lines import time_rows

GENERATE = "generate --jobs 9 --machines 4 --max-time 20 --seed 5 --out"


@pytest.mark.parametrize("name", ["line.csv", "line.xlsx"])
def test_generate_writes_the_seeds_line(schedgui, name):
    for _ in range(2):
        assert schedgui(GENERATE, name) == (0, "", "")
    plan, expected = read_plan(name), random_line(9, 4, 20, 5)
    assert (plan.jobs, time_rows(plan)) == (expected.jobs, time_rows(expected))


def test_generate_keeps_somebody_elses_workbook(schedgui):
    workbook = openpyxl.Workbook()
    workbook.active["A1"] = "=1+1"
    workbook.save("mine.xlsx")
    assert schedgui(GENERATE, "mine.xlsx").status == 2
    assert openpyxl.load_workbook("mine.xlsx").active["A1"].value == "=1+1"


def test_generate_keeps_a_saved_plan_and_an_edited_line(schedgui, folder):
    save_workbook("plan.xlsx", line_draft())
    schedgui(GENERATE, "line.xlsx")
    assert schedgui(GENERATE, "line.xlsx", "--seed", 6).status == 0
    edit("line.xlsx", "Jobs", B2=99)
    for path in (folder / "plan.xlsx", folder / "line.xlsx"):
        before = path.read_bytes()
        assert schedgui(GENERATE, path).status == 2
        assert path.read_bytes() == before


def test_a_template_is_written_once(schedgui):
    assert schedgui("template --out blank.xlsx --shop", "customer orders").status == 0
    assert "already exists" in schedgui("template --out blank.xlsx").err
    assert read_draft("blank.xlsx").draft.shop == "customer orders"


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        ("generate --jobs 0 --machines 2 --out a.csv", "number of jobs"),
        ("generate --jobs 2 --machines 201 --out a.csv", "number of machines"),
        ("generate --jobs 2 --machines 2 --out a.txt", "must end in"),
        ("generate --jobs 2 --machines 2", "--out"),
        ("template --out a.csv", "must end in"),
        ("template --shop bakery --out a.xlsx", "Choose from no-wait line"),
    ],
)
def test_bad_input_writes_nothing(schedgui, folder, words, cause):
    status, _, err = schedgui(words)
    assert (status, cause in err) == (2, True)
    assert not list(folder.glob("a.*"))
