from pathlib import Path

import pytest
from PySide6.QtCore import QMimeData, QPoint, Qt, QUrl
from PySide6.QtGui import QDragEnterEvent, QDropEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from core.shops.catalog import SHOPS
from schedgui.dialogs.paths import last_folder
from schedgui.files import recent
from tests.lines import time_rows
from tests.schedgui.driving import CSV, press, type_cell


def click_line(lines, row):
    lines.scrollToItem(lines.item(row))
    place = lines.visualItemRect(lines.item(row)).center()
    QTest.mouseClick(lines.viewport(), Qt.MouseButton.LeftButton, pos=place)


def test_every_example_opens_from_the_welcome_page_and_has_no_path(planner):
    window = planner.start_window()
    shops = [shop for shop in SHOPS.values() for _ in shop.examples]
    click_line(window.welcome.examples, 0)
    assert window.workspace.isVisible()
    for row, shop in enumerate(shops):
        window.welcome.examples.itemClicked.emit(window.welcome.examples.item(row))
        document = window.document
        assert (document.plan.shop, document.path, document.modified) == (shop.name, None, False)


def test_new_asks_for_the_shop(planner):
    window = planner.start_window()
    planner.will_press("Customer orders")
    press("Ctrl+N")
    assert window.document.shop.name == "customer orders"


def test_a_pasted_table_is_unsaved_work(planner):
    window = planner.start_window()
    QApplication.clipboard().setText(CSV.replace(",", "\t"))
    press("Ctrl+V")
    planner.wait(lambda: window.document.plan)
    assert window.document.plan.jobs == ("A", "B", "C")
    assert window.isWindowModified()


@pytest.mark.filterwarnings("ignore:.*QDragEnterEvent:DeprecationWarning")
def test_a_dropped_file_is_opened(planner, source):
    window, data = planner.start_window(), QMimeData()
    data.setUrls([QUrl.fromLocalFile(source)])
    for kind in (QDragEnterEvent, QDropEvent):
        keys = (Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier)
        QApplication.sendEvent(window, kind(QPoint(9, 9), Qt.DropAction.CopyAction, data, *keys))
    planner.wait(lambda: window.document.plan)
    assert window.document.path == source


def test_a_recent_file_is_on_the_next_welcome_page(planner, window, source):
    second = planner.start_window()
    click_line(second.welcome.recent, 0)
    planner.wait(lambda: second.document.plan)
    assert second.document.path == source


def test_a_missing_recent_file_can_be_forgotten(planner, tmp_path):
    recent.remember(tmp_path / "gone, for good.xlsx")
    window = planner.start_window()
    planner.will_press("Remove from the list")
    click_line(window.welcome.recent, 0)
    assert recent.paths() == []
    assert "gone" not in window.welcome.recent.item(0).text()


def test_the_recent_list_is_short_and_has_no_repeats():
    for number in (*range(12), 9):
        recent.remember(Path(f"{number}.csv"))
    assert [int(path.stem) for path in recent.paths()] == [9, 11, 10, 8, 7, 6, 5, 4]


@pytest.mark.parametrize("replaced", [False, True])
def test_reload_is_offered_when_the_source_changes(planner, window, view, source, replaced):
    type_cell(view, 0, 1, "9")
    written = source.with_name("new.tmp") if replaced else source
    written.write_text(CSV + "D,1,1,1\n")
    written.replace(source)
    planner.wait(window.notices.reload.isVisible)
    planner.will_press("Reload")
    window.notices.reload.offer.click()
    planner.wait(lambda: len(window.document.plan.jobs) == 4)
    assert not window.notices.reload.isVisible()


def test_work_done_while_a_file_is_read_is_asked_about(planner, window, view, tmp_path):
    other = tmp_path / "other.csv"
    other.write_text(CSV)
    window.files.opener.open(other)
    view.cells.setData(view.cells.index(0, 1), "9")
    planner.will_press("Cancel")
    planner.wait(lambda: planner.read)
    assert time_rows(window.document.plan)[0][0] == 9


def test_dialogs_begin_in_a_folder_that_exists(planner, window, tmp_path):
    (folder := tmp_path / "stick").mkdir()
    planner.will_choose_file(folder / "plan.xlsx")
    window.files.save.trigger()
    assert last_folder() == folder
    folder.rename(tmp_path / "unplugged")
    assert last_folder().is_dir()
