"""What the planner sees and does in a shop with routes, waits, breaks and crews."""

import pytest
from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtGui import QColor
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from core.errors import SchedguiError
from core.report.colours import CREW, PALETTE
from core.sheets.reading import read_draft
from core.sheets.saving import save_workbook
from core.shops.catalog import SHOPS, build_plan, shop_named
from core.solve import time_sequence
from resources import FOLDER
from schedgui.editor.names import type_into_cell
from schedgui.editor.panel import Editor
from schedgui.editor.starters import starter_draft
from tests.core.shops.job_shop.test_random_drafts import random_draft
from tests.schedgui.desk import cells
from tests.schedgui.driving import press, type_cell, type_text
from tests.schedgui.plans import bakery, with_column, with_rows

MIXER, OVEN, BAKERS = range(3)
OFF_THE_MIDDLE = QPoint(0, 10)


@pytest.fixture
def editor(planner, qtbot, document):
    document.replace(bakery())
    editor = Editor(document)
    qtbot.addWidget(editor)
    planner.show(editor)
    return editor


@pytest.fixture
def baking(desk):
    desk.document.replace(bakery())
    desk.show_order("AB")
    return desk


def tip(desk, time, row):
    return desk.chart.text_at(QPointF(desk.point(time, row)))


def test_pauses_stays_and_loads_are_drawn_and_explained(baking):
    def colour(time, row):
        return baking.colour_at(baking.point(time, row) + OFF_THE_MIDDLE)

    first, second = PALETTE[:2]
    assert colour(25, OVEN) == colour(92, OVEN) == first != colour(70, OVEN)
    assert baking.colour_at(baking.point(70, OVEN)) == first
    assert colour(22, MIXER) == second != colour(70, MIXER) != colour(130, MIXER)
    assert colour(12, BAKERS) == CREW != colour(50, BAKERS)
    keys = {key.name for key in baking.area.legend.keys}
    assert {"Waits", "Stays on the machine", "Paused", "Whole crew in use"} <= keys
    assert {"Paused for 30 min", "Product: Rye", "Qty: 40", "Step: 20", "Family: Dark"} <= set(
        tip(baking, 30, OVEN).splitlines()
    )
    assert "A is due by the end of Mon 1 Mar: on time" in tip(baking, 30, OVEN)
    assert "Stays on the machine for 60 min, until 07:40" in tip(baking, 70, MIXER)
    assert "Waits 10 min before Oven, of at most 10 min" in tip(baking, 140, OVEN)
    assert tip(baking, 30, BAKERS) == "Baker: 2 of 2 in use\nB on Mixer"
    assert cells(baking.results.crews) == [["Baker", "2", "80 min", "23.5%", "2", "2"]]
    assert "Mon 1 Mar" in cells(baking.results.deliveries)[0]
    baking.area.controls.by_job.trigger()
    assert tip(baking, 105, 1).startswith("Waits 10 min")


def test_selecting_a_job_links_its_steps(baking):
    def between_the_rows():
        middle = baking.point(105, MIXER + 0.5)
        return {baking.colour_at(middle + QPoint(x, y)) for x in range(-3, 4) for y in (-3, 3)}

    before = between_the_rows()
    QTest.mouseClick(baking.chart.viewport(), Qt.MouseButton.LeftButton, pos=baking.point_on("B"))
    assert between_the_rows() > before


def test_downtime_shows_through_a_released_job(desk, draft):
    draft = with_column(draft, "Pinned start", [0, *[""] * 6])
    desk.document.replace(with_rows(with_rows(draft, "Replanning", (1,)), "Downtime", ("M1", 1, 6)))
    desk.show_order(desk.document.plan.jobs)
    clear, veiled = (desk.colour_at(desk.point(time, 0) + OFF_THE_MIDDLE) for time in (0.6, 2))
    assert clear == PALETTE[0] != veiled
    assert QColor(veiled).hue() == pytest.approx(QColor(clear).hue(), abs=5)


@pytest.mark.parametrize(
    "example", [shop.examples[-1] for shop in SHOPS.values()], ids=lambda each: each.file
)
def test_a_job_of_any_shop_is_moved_pinned_and_put_back(desk, example):
    document, replanner = desk.document, desk.area.replanner
    document.replace(read_draft(FOLDER / "examples" / example.file).draft)
    first = desk.show_order(document.plan.jobs)
    name = first.plan.jobs[0]
    document.select_job(name)
    replanner.later.trigger()
    release = replanner.drag.placement.release
    QTest.keyClick(desk.chart, Qt.Key.Key_Return)
    assert document.result is not None
    assert document.plan.pinned_start(0) == desk.release_of(name) == release
    assert release > first.schedule.releases()[0]
    document.undo_stack.undo()
    assert document.run is first
    assert document.result is first.result


def test_a_job_is_dragged_with_its_stay_and_crew(baking):
    baking.pick_up("B", 130)
    baking.let_go()
    assert abs(baking.release_of("B") - 130) <= 1
    assert baking.document.result is not None


def test_waiting_is_one_choice_that_can_be_undone(editor, document):
    bar = editor.rule_bar
    assert (bar.waiting.currentText(), bar.longest.isVisible()) == ("Never", False)
    QTest.keyClick(bar.waiting, Qt.Key.Key_Down)
    type_text("soon")
    press("Return")
    assert document.plan is None
    bar.longest.selectAll()
    type_text("15")
    document.end_typing()
    assert (document.draft.waiting, document.faults) == ("15", ())
    QTest.keyClick(bar.waiting, Qt.Key.Key_Down)
    assert document.draft.waiting == "on machine"
    assert "holds its machine" in bar.meaning.text()
    document.undo_stack.undo()
    assert (bar.waiting.currentText(), bar.longest.text()) == ("Up to a time", "15")
    document.replace(starter_draft(shop_named("graded machines")))
    assert not bar.waiting.isVisible()


def test_changeovers_of_a_new_plan_need_working_time(editor, document):
    box, draft = editor.changeovers.in_working_time, starter_draft(document.shop)
    document.replace(with_rows(draft, "Changeovers", ("", "*", "*", 5)))
    editor.show_rule("Changeovers")
    assert box.isVisible()
    box.click()
    assert document.draft.changeovers == "any time"
    document.undo_stack.undo()
    assert box.isChecked()


def test_a_new_job_shop_is_typed_and_orders_without_a_route_are_left_out(editor, document):
    document.replace(starter_draft(document.shop))
    for table, rows in (("Routes", ["Rye 10 Oven 5"]), ("Jobs", ["A Rye", "B Cake", "C Pie"])):
        view = editor.tabs.show_table(table)
        for row, texts in enumerate(rows):
            for column, text in enumerate(texts.split()):
                view.cells.setData(view.cells.index(row, column), text)
    assert editor.faults.remedy.isVisible()
    editor.faults.remedy.click()
    assert document.plan.jobs == ("A",)


@pytest.mark.parametrize(
    ("table", "column", "typed", "completed"),
    [
        ("Jobs", 1, "r", "Rye"),
        ("Routes", 2, "o", "Oven"),
        ("Routes", 6, "Jig, 2 b", "Jig, 2 Baker"),
        ("Shifts", 0, "b", "Baker"),
        ("Machines", 1, "r", "run on"),
    ],
)
def test_names_and_choices_are_completed(editor, table, column, typed, completed):
    view = editor.tabs.show_table(table)
    view.go_to(view.cells.rowCount() - 1, column)
    view.edit(view.currentIndex())
    cell = view.indexWidget(view.currentIndex())
    QTest.keyClicks(cell, typed)
    popup = cell.completer().popup()
    if popup.currentIndex().row() < 0:
        QTest.keyClick(popup, Qt.Key.Key_Down)
    QTest.keyClick(popup, Qt.Key.Key_Return)
    QApplication.processEvents()
    view.end_typing()
    assert view.cells.table.rows[-1][column] == completed


def test_a_renamed_crew_or_job_is_renamed_wherever_it_is_named(editor, document):
    draft = with_rows(with_column(bakery(), "After", ["", "A"]), "Downtime", ("Baker", 500, 510))
    document.replace(with_rows(draft, "Pins", ("A/2", 9)))
    type_cell(editor.tabs.show_table("Crews"), 0, 0, "Cook")
    type_cell(editor.tabs.show_table("Jobs"), 0, 0, "Z")
    table = document.draft.table
    assert table("Routes").cells("Needs")[0] == "2 Cook"
    assert table("Downtime").cells("Machine")[0] == "Cook"
    assert (table("Jobs").cells("After")[1], table("Pins").cells("Job")[0]) == ("Z", "Z/2")


def test_typing_over_a_pin_renames_no_job():
    draft = with_rows(bakery(), "Pins", ("A", 9))
    assert type_into_cell(draft, "Pins", (0, 0), "Q").table("Jobs") == draft.table("Jobs")


def test_saved_job_shops_open_with_their_schedules(planner, tmp_path):
    window, opened = planner.start_window(), 0
    for seed in range(12):
        draft, path = random_draft(seed), tmp_path / f"{seed}.xlsx"
        try:
            plan = build_plan(draft)
            result = time_sequence(plan, plan.jobs)
        except SchedguiError:
            continue
        save_workbook(path, draft, result)
        window.files.opener.open_recent(path)
        planner.qtbot.waitUntil(lambda path=path: window.document.path == path)
        assert window.document.plan == plan
        assert window.document.result.schedule == result.schedule
        opened += 1
    assert opened > 5
