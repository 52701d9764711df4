import re
from dataclasses import replace

import pytest
from PySide6.QtGui import QImage, QPageLayout, QPageRanges, QPageSize
from PySide6.QtPrintSupport import QPrinter
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QDialog

from core.model.checker import check
from core.model.schedule import Schedule
from core.shops.line.generate import random_draft
from schedgui.document import Run
from schedgui.printing import output
from schedgui.printing.dialog import MANY_PAGES, PrintDialog
from tests.schedgui.driving import Planner, press
from tests.schedgui.plans import MONDAY, with_first_time
from tests.schedgui.printing.pages import below, booklet_of, texts_in, texts_on, timed


class PlannerInPreview(Planner):
    """Answers only the dialogs on top of the preview."""

    def _look(self):
        if not isinstance(QApplication.activeModalWidget(), PrintDialog):
            super()._look()


def show(window, draft):
    result = timed(draft)
    window.document.replace(draft)
    window.document.add_run(Run("Timed", draft, result.plan, result.schedule, result))
    QApplication.processEvents()


def pages_in(path):
    content = path.read_bytes()
    assert content.startswith(b"%PDF")
    assert content.rstrip().endswith(b"%%EOF")
    return len(re.findall(rb"/Type /Page\b", content))


@pytest.fixture
def window(planner, draft):
    window = planner.start_window()
    show(window, draft)
    return window


@pytest.fixture
def in_preview(planner, window, qtbot):
    """Runs `work(dialog, planner)` in the preview."""

    def run(work, command="print"):
        def answer(dialog):
            inner = PlannerInPreview(qtbot)
            try:
                work(dialog, inner)
            finally:
                inner.leave()

        planner.will(answer)
        getattr(window.menus.printing, command).trigger()

    return run


def test_a_pdf_has_the_pages_of_the_preview_and_the_choices_are_remembered(in_preview, tmp_path):
    def save(dialog, planner):
        assert dialog.preview.count.text() == "of 7"
        first = dialog.preview.sheet.grab().toImage()
        dialog.preview.forward.trigger()
        assert dialog.preview.sheet.grab().toImage() != first
        dialog.form.releases.click()
        dialog.form.paper.setCurrentText("A3")
        QTest.keyClicks(dialog.form.machine, "M3")
        planner.wait(lambda: dialog.preview.count.text() == "of 2")
        planner.will_choose_file(tmp_path / "week")
        dialog.pdf_button.click()

    def look_again(dialog, planner):
        assert (dialog.form.paper.currentText(), dialog.preview.count.text()) == ("A3", "of 6")
        dialog.reject()

    in_preview(save)
    assert pages_in(tmp_path / "week.pdf") == 2
    assert b"/MediaBox [0 0 1191" in (tmp_path / "week.pdf").read_bytes()
    in_preview(look_again)


def test_the_printer_gets_the_pages_that_its_dialog_names(in_preview, tmp_path):
    def choose(chooser):
        chooser.printer().setOutputFileName(str(tmp_path / "printed.pdf"))
        chooser.printer().setPrintRange(QPrinter.PrintRange.PageRange)
        chooser.printer().setPageRanges(QPageRanges.fromString("1,3-4"))
        QDialog.done(chooser, QDialog.DialogCode.Accepted)

    def send(dialog, planner):
        planner.will(choose)
        dialog.print_button.click()

    in_preview(send)
    assert pages_in(tmp_path / "printed.pdf") == 3


def test_a_file_that_cannot_be_written_is_kept_and_another_offered(in_preview, tmp_path):
    locked = tmp_path / "locked.pdf"
    locked.write_text("old")
    locked.chmod(0o444)

    def save(dialog, planner):
        planner.will_choose_file(locked).will_press("Retry").will_press("Save as…")
        planner.will_choose_file(tmp_path / "other.pdf")
        dialog.pdf_button.click()
        assert "read-only" in planner.read[1]

    in_preview(save)
    assert (locked.read_text(), pages_in(tmp_path / "other.pdf")) == ("old", 7)


def test_an_empty_choice_says_why_and_prints_nothing(in_preview):
    def try_out(dialog, planner):
        form = dialog.form
        for begin, end, remark in ((9, 5, "must end after"), (900, 990, "nothing to print")):
            form.begin.setValue(begin)
            form.end.setValue(end)
            planner.wait(lambda remark=remark: remark in dialog.remark.text())
            assert not dialog.print_button.isEnabled()
            assert not dialog.pdf_button.isEnabled()
        dialog.reject()

    in_preview(try_out)


def test_many_pages_need_a_yes(window, in_preview):
    show(window, random_draft(3, MANY_PAGES + 30, 9, seed=0))

    def decline(dialog, planner):
        planner.will(lambda question: question.defaultButton().click())
        dialog.pdf_button.click()
        assert f"That makes {len(dialog.booklet.pages)} pages." in planner.read[0]
        assert dialog.isVisible()
        dialog.reject()

    in_preview(decline)


def test_cancelling_leaves_no_half_pdf(qapp, draft):
    layout = output.page_layout(QPageSize(), QPageLayout.Orientation.Landscape)
    assert output.pdf(booklet_of(timed(draft)), layout, lambda done: done < 1) is None


def test_fields_in_whole_minutes_do_not_cut_off_the_last_job(window, in_preview, draft):
    show(window, replace(with_first_time(draft, "4.25"), start=MONDAY))

    def look(dialog, planner):
        assert dialog.booklet.contents.period == (0, window.document.result.schedule.makespan)
        dialog.reject()

    in_preview(look)


def test_only_a_current_and_checked_schedule_goes_out(planner, window, draft):
    document, run = window.document, window.document.run
    schedule = run.schedule
    piled = Schedule(schedule.job, schedule.machine, schedule.start * 0, schedule.end)
    document.add_run(Run("Typed", draft, run.plan, piled, violations=tuple(check(run.plan, piled))))
    planner.will_press("OK")
    press("Ctrl+P")
    assert "breaks the plan's rules" in planner.read[-1]
    document.show_run(run)
    document.edit(with_first_time(draft, "50"), "Edit")
    for command in window.menus.printing.all_actions:
        planner.will_press("OK")
        command.trigger()
        assert "The plan has changed" in planner.read[-1]


def test_the_chart_is_saved_as_png_and_as_svg_for_the_period_in_view(planner, window, tmp_path):
    def save(name):
        planner.will_choose_file(tmp_path / name)
        window.menus.printing.picture.trigger()
        return tmp_path / name

    image = QImage(str(save("chart.png")))
    across = {image.pixel(x, image.height() // 5) for x in range(image.width())}
    assert image.width() > 2000
    assert len(across) > 4
    whole = f"0 to {window.document.result.schedule.makespan} min"
    assert {"J1", "J7", "M5", whole} <= set(texts_in(save("chart.svg").read_bytes()))
    window.workspace.chart.chart.zoom_by(4)
    assert whole not in texts_in(save("part.svg").read_bytes())


def test_a_day_is_chosen_by_name_or_typed_as_it_is_written(window, in_preview, draft):
    show(window, replace(draft, start=MONDAY, unit="hours"))

    def choose(dialog, planner):
        form = dialog.form
        QTest.keyClicks(form.named, "Tue")
        assert (form.period(), form.begin.text()) == ((18, 42), "2027-03-02 00:00")
        planner.wait(lambda: dialog.booklet.contents.period == (18, 42))
        form.end.setFocus()
        form.end.setSelectedSection(form.end.Section.YearSection)
        QTest.keyClicks(form.end, "2027-03-02 12:00")
        assert (form.named.currentText(), form.period()) == ("Another period", (18, 30))
        dialog.reject()

    in_preview(choose)


def test_the_change_list_compares_with_what_was_printed_last(planner, window, in_preview, tmp_path):
    document, pages = window.document, []

    def save(dialog, planner):
        pages.append([page.title for page in dialog.booklet.pages])
        pages.append(texts_on(dialog.booklet, 0))
        planner.will_choose_file(tmp_path / f"{len(pages)}.pdf")
        dialog.pdf_button.click()

    in_preview(lambda dialog, _: dialog.reject())
    planner.will_press("OK")
    window.menus.printing.print_changes.trigger()
    assert "has had no other schedule" in planner.read[-1]
    in_preview(save)
    swapped = timed(document.draft, ["J1", "J2", "J3", "J4", "J5", "J7", "J6"])
    document.add_run(Run("Swapped", document.draft, swapped.plan, swapped.schedule, swapped))
    in_preview(save, "print_changes")
    assert (pages[2], pages_in(tmp_path / "4.pdf")) == (["Change list"], 1)
    assert (sorted(below("Job", pages[3], 3)), document.issued) == (
        ["Change", "J6", "J7"],
        document.run,
    )
    in_preview(save)
    assert pages[4] == ["Change list", *pages[0]]
