import pytest

from core.sheets.choices import Choices
from core.sheets.reading import read_draft
from tests.core.sheets.plant.plants import rows_of
from tests.files import write_xlsx


@pytest.fixture
def read(tmp_path):
    """Reads a workbook whose sheets are given as tables in one line each."""

    def reading(choices=None, **sheets):
        rows = {name.replace("_", " "): rows_of(table) for name, table in sheets.items()}
        return read_draft(write_xlsx(tmp_path / "plant.xlsx", **rows), choices or Choices())

    return reading
