from core.sheets.reading import read_draft
from core.sheets.saving import save_workbook
from tests.core.sheets.rules.values import INPUTS, value
from tests.schedgui.importing.test_importer import desk

__all__ = ["desk"]


def test_the_preview_offers_a_machine_only_its_own_hours(desk):
    preview = desk.open(INPUTS / "own_shift.xlsx")
    assert "Oven" in preview.findings.item(0).text()
    desk.click(preview.remedy)
    desk.settle()
    assert (preview.findings.count(), preview.remedy.isVisible()) == (0, False)
    imported = desk.accept()
    assert (value(imported.draft), imported.is_corrected) == (360, True)


def test_a_saved_plan_leaves_its_questions_to_the_editor(desk, tmp_path):
    save_workbook(tmp_path / "a.xlsx", read_draft(INPUTS / "own_shift.xlsx").draft)
    assert desk.open(tmp_path / "a.xlsx") is None
    assert len(desk.endings[0].warnings) == 1
