import threading

import pytest
from PySide6.QtCore import QSettings, Qt
from PySide6.QtWidgets import QApplication, QPushButton, QWidget

from core.sheets.book import read_books
from core.sheets.layout.found import Part
from schedgui.importing import Importer
from schedgui.importing.sheet_view import background
from tests import files
from tests.files import CLEAN, TABLE, times, with_cell, with_column, write_csv, write_xlsx

PATIENCE = 60_000
WITH_QTY = with_column("Qty", [10, 20, 5, 5])


class Desk:
    """Drives an importer as a planner would."""

    def __init__(self, qtbot):
        self.qtbot, self.window = qtbot, QWidget()
        qtbot.addWidget(self.window)
        self.importer, self.endings = Importer(self.window), []
        self.importer.opened.connect(lambda imported, path: self.endings.append(imported))
        self.importer.abandoned.connect(lambda: self.endings.append(None))

    @property
    def preview(self):
        return self.importer.preview

    def open(self, source, **options):
        self.endings.clear()
        opener = self.importer.open_text if isinstance(source, str) else self.importer.open_file
        opener(source, **options)
        self.qtbot.waitUntil(lambda: bool(self.endings or self.preview), timeout=PATIENCE)
        return self.preview

    def settle(self):
        QApplication.processEvents()
        self.qtbot.waitUntil(lambda: self.preview.summary.text() != "Reading…", timeout=PATIENCE)

    def pick(self, box, text):
        box.setCurrentIndex(box.findText(text))
        box.activated.emit(box.currentIndex())
        self.settle()

    def type(self, line, text):
        line.selectAll()
        self.qtbot.keyClicks(line, text)
        self.qtbot.keyClick(line, Qt.Key.Key_Return)
        self.settle()

    def click(self, button):
        self.qtbot.mouseClick(button, Qt.MouseButton.LeftButton)

    def click_finding(self, row):
        findings = self.preview.findings
        centre = findings.visualItemRect(findings.item(row)).center()
        self.qtbot.mouseClick(findings.viewport(), Qt.MouseButton.LeftButton, pos=centre)

    def accept(self):
        self.click(self.preview.open_button)
        (imported,) = self.endings
        return imported


@pytest.fixture
def desk(qtbot):
    desk = Desk(qtbot)
    yield desk
    desk.importer.shutdown()


def test_a_clean_file_or_paste_opens_with_no_questions(desk, tmp_path):
    for source in (write_xlsx(tmp_path / "a.xlsx", TABLE), files.as_text(TABLE, "\t")):
        assert desk.open(source) is None
        assert times(desk.endings[0]) == CLEAN


def test_the_preview_colours_what_each_cell_was_taken_for(desk, tmp_path):
    preview = desk.open(
        write_xlsx(tmp_path / "a.xlsx", [["Week 51"], *with_cell(2, 1, "?", WITH_QTY)])
    )
    parts = {(0, 0): Part.IGNORED, (1, 1): Part.HEADER, (2, 0): Part.NAME, (2, 2): Part.TIME}
    parts |= {(2, 4): Part.OTHER, (3, 1): None}
    colours = [preview.view.cells.index(*at).data(Qt.ItemDataRole.BackgroundRole) for at in parts]
    assert colours == [background(preview.palette(), part) for part in parts.values()]
    assert len({colour.name() for colour in colours}) == len(parts)


def test_a_click_leads_to_a_faulty_cell_where_it_is_corrected(desk, tmp_path):
    machines = [["Machine", "Copies"], ["M1", "one"]]
    path = write_xlsx(tmp_path / "a.xlsx", Jobs=with_cell(2, 2, "#N/A"), Machines=machines)
    before, preview = path.read_bytes(), desk.open(path)
    assert not preview.open_button.isEnabled()
    for place, text in (("Jobs!C3", "13"), ("Machines!B2", "1")):
        assert preview.findings.item(0).text().startswith(place)
        desk.click_finding(0)
        index = preview.view.currentIndex()
        assert preview.view.cells.sheet.place(index.row(), index.column()) == place
        desk.qtbot.keyClick(preview.view, Qt.Key.Key_F2)
        desk.type(preview.view.indexWidget(index), text)
    imported = desk.accept()
    assert (times(imported), imported.is_corrected) == (CLEAN, True)
    assert path.read_bytes() == before


def test_delete_empties_a_row_that_is_no_job(desk):
    preview = desk.open(files.as_text([*TABLE, ["Available", 8, 8, 8]]))
    preview.view.selectRow(5)
    desk.qtbot.keyClick(preview.view, Qt.Key.Key_Delete)
    desk.settle()
    assert times(desk.accept()) == CLEAN


def test_sheet_range_orientation_and_unit_can_be_corrected(desk, tmp_path):
    rows = [[None, "Gear", "Shaft", "Spare"], ["Cut", 1, 2, 9], ["Weld", 3, 5, 7]]
    form = desk.open(write_xlsx(tmp_path / "a.xlsx", Old=TABLE, New=rows)).form
    desk.pick(form.boxes["sheet"], "New")
    desk.type(form.range, "nonsense")
    assert not desk.preview.open_button.isEnabled()
    desk.type(form.range, "a1:c3")
    desk.pick(form.boxes["orientation"], "A column for each job")
    desk.pick(form.boxes["unit"], "hours")
    imported = desk.accept()
    assert times(imported) == {"Gear": {"Cut": 1, "Weld": 3}, "Shaft": {"Cut": 2, "Weld": 5}}
    assert imported.draft.unit == "hours"


def test_choices_are_remembered_for_the_same_headings(desk, tmp_path):
    desk.pick(
        desk.open(write_csv(tmp_path / "51.csv", WITH_QTY)).roles.boxes["Qty"], "A machine's times"
    )
    desk.accept()
    next_week = [*WITH_QTY, ["J5", 1, 2, 3, 4]]
    assert desk.open(write_csv(tmp_path / "52.csv", next_week)) is None
    assert times(desk.endings[0])["J5"]["Qty"] == 4

    assert desk.open(files.as_text([*next_week, ["Total", 1, 1, 1, 1]])), "a new doubt is raised"
    assert desk.open(files.as_text(with_cell(0, 1, "Saw", WITH_QTY))), "other headings"
    desk.click(desk.open(tmp_path / "52.csv", ask=True).reset_button)
    desk.settle()
    assert "Qty" not in times(desk.accept())["J5"]


def test_an_accepted_assumption_is_not_asked_again_unless_so_wished(desk):
    desk.open(files.as_text(WITH_QTY)).remember.setChecked(False)
    desk.accept()
    assert desk.open(files.as_text(WITH_QTY))
    desk.accept()
    assert desk.open(files.as_text(WITH_QTY)) is None


def test_a_remembered_range_grows_with_the_table(desk):
    desk.type(desk.open(files.as_text(WITH_QTY)).form.range, "A1:D5")
    desk.accept()
    assert desk.open(files.as_text([*WITH_QTY, ["J5", 1, 2, 3, 4]])).form.range.text() == "A1:D6"


def test_damaged_settings_are_forgotten(desk):
    QSettings().setValue("import/choices", '{"x": 1')
    desk.open(files.as_text(WITH_QTY))
    assert times(desk.accept()) == CLEAN


def test_an_encoding_can_be_chosen(desk, tmp_path):
    path = write_csv(tmp_path / "a.csv", with_cell(1, 0, "Łożysko"), encoding="cp1250")
    desk.pick(desk.open(path, ask=True).form.boxes["encoding"], "Central European (Windows-1250)")
    assert "Łożysko" in times(desk.accept())


def test_cancelling_the_preview_opens_nothing(desk):
    desk.qtbot.keyClick(desk.open(files.as_text(WITH_QTY)), Qt.Key.Key_Escape)
    assert desk.endings == [None]


def test_an_unreadable_file_gets_a_message(desk, tmp_path, monkeypatch):
    said = []
    monkeypatch.setattr("schedgui.dialogs.messages.warn", lambda parent, *texts: said.extend(texts))
    (tmp_path / "a.xlsx").write_bytes(b"PK\x03\x04")
    desk.open(tmp_path / "a.xlsx")
    assert desk.endings == [None]
    assert "a.xlsx" in said[0]
    assert "damaged" in said[1]


def test_a_slow_file_shows_progress_and_can_be_cancelled(desk, tmp_path, monkeypatch):
    go_on, finished = threading.Event(), []

    def slow(path, progress, encoding):
        go_on.wait(PATIENCE / 1000)
        finished.append(read_books(path, progress, encoding))

    monkeypatch.setattr("schedgui.importing.importer.read_books", slow)
    desk.importer.open_file(write_xlsx(tmp_path / "a.xlsx", TABLE))
    desk.qtbot.waitUntil(lambda: desk.importer.progress is not None, timeout=PATIENCE)
    desk.click(desk.importer.progress.findChild(QPushButton))
    go_on.set()
    desk.importer.shutdown()
    QApplication.processEvents()
    assert (desk.endings, finished) == ([None], [])


def test_the_order_of_machines_and_the_meaning_of_a_clock_can_be_chosen(desk):
    boxes = desk.open("Job,M1 (min),M10 (min),M2 (min)\nA,2:30,4,5\n").form.boxes
    desk.pick(boxes["sort_machines"], "By their numbers")
    desk.pick(boxes["minutes_first"], "2 minutes 30 seconds")
    assert desk.preview.summary.text().startswith("1 job, 3 machines, minutes, jobs never wait.")
    assert list(times(desk.accept())["A"].items()) == [("M1", 2.5), ("M2", 5), ("M10", 4)]
