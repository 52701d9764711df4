import pytest

from core.sheets.reading import read_draft
from tests.files import write_xlsx

JOBS = [["Job", "Family", "Mix", "Fill"], ["A", "dark", 30, 20], ["B", "light", 30, 20]]


@pytest.fixture
def read(tmp_path):
    """Reads these sheets, beside two jobs and a Start on Monday morning."""
    usual = {"Plan": [["Start", "2026-12-21 06:00"]], "Jobs": JOBS}
    return lambda **sheets: read_draft(write_xlsx(tmp_path / "a.xlsx", **(usual | sheets)))
